import { CircleAlert, Info, TriangleAlert } from "lucide-react";
import type { JSX, ReactNode } from "react";
import type { Diagnostic } from "../../engine";
import { editDocument, revealSpan } from "../editor/editorLink";
import { Button } from "./Button";
import { counted } from "./notation";
import { Prose } from "./Prose";

const ICONS = { error: CircleAlert, warning: TriangleAlert, hint: Info };
const MAX_LISTED = 100;

interface ProblemListProps<Problem extends Diagnostic> {
  readonly problems: readonly Problem[];
  /** The text that their spans refer to. */
  readonly text: string;
  /** Whether that is still the editor's text. If not, fixes would land in the wrong place. */
  readonly current: boolean;
  /** Further buttons for one problem. */
  readonly actions?: (problem: Problem) => ReactNode;
}

export function ProblemList<Problem extends Diagnostic>({
  problems,
  text,
  current,
  actions,
}: ProblemListProps<Problem>): JSX.Element | null {
  if (problems.length === 0) return null;
  return (
    <ul className="problems" aria-label="Problems">
      {problems.slice(0, MAX_LISTED).map((problem, index) => {
        const Icon = ICONS[problem.severity];
        return (
          <li key={index} data-severity={problem.severity}>
            <button type="button" className="list-row" onClick={() => revealSpan(problem.span)}>
              <Icon role="img" aria-label={problem.severity} />
              <span>
                <Prose>{problem.message}</Prose>
              </span>
              <small>line {text.slice(0, problem.span.start).split("\n").length}</small>
            </button>
            <div className="list-actions">
              {problem.fixes?.map((fix) => (
                <Button key={fix.title} disabled={!current} onClick={() => editDocument(fix.edits)}>
                  <span>
                    <Prose>{fix.title}</Prose>
                  </span>
                </Button>
              ))}
              {actions?.(problem)}
            </div>
          </li>
        );
      })}
      {problems.length > MAX_LISTED && (
        <li className="list-note">and {counted(problems.length - MAX_LISTED, "other")}</li>
      )}
    </ul>
  );
}
