import { CircleHelp } from "lucide-react";
import { type JSX, useCallback, useEffect, useRef } from "react";
import { useQuestion } from "../../../app/calculator/useQuestion";
import { FailureNotice } from "../../../app/shell/Working";
import type { FormulaOutline, NumberValues } from "../lab/labTypes";
import { checkingWorker } from "../../../app/connection/workers";
import { annotate, lightSpan } from "../../../app/editor/editorLink";
import { counted } from "../../../app/shell/notation";
import { Prose } from "../../../app/shell/Prose";
import { reveal } from "../../../app/views/canvas/reveal";
import { VERDICTS } from "./verdicts";

const MAX_INDENT = 12;

interface FormulaTreeProps {
  readonly outline: FormulaOutline;
  readonly chosen: number;
  /** The row that the player is at. */
  readonly running: number | null;
  readonly stale: boolean;
  readonly onChoose: (row: number) => void;
  readonly onRun: (model: NumberValues) => void;
}

/** The verdict, and under it each subformula with the size of its automaton. */
export function FormulaTree({
  outline,
  chosen,
  running,
  stale,
  onChoose,
  onRun,
}: FormulaTreeProps): JSX.Element {
  const { document, check, rows, isCut } = outline;
  const solved = useQuestion(
    useCallback(
      () => checkingWorker.call(({ arithmetic }) => arithmetic.solve(document, check)),
      [document, check],
    ),
  );
  const sizes = useQuestion(
    useCallback(
      () => checkingWorker.call(({ arithmetic }) => arithmetic.sizes(document, check)),
      [document, check],
    ),
  );
  const answer = solved.current ? solved.value : null;
  const [{ variables, span }] = rows;
  const verdict = answer && VERDICTS[answer.verdict];
  const word =
    verdict?.[variables.length > 0 ? "open" : "closed"] ?? (solved.failure ? "no answer" : "solving…");
  const Icon = verdict?.Icon ?? CircleHelp;
  const list = useRef<HTMLUListElement>(null);

  useEffect(() => {
    const marks = span ? [{ span, kind: verdict?.kind ?? ("pending" as const), message: word }] : [];
    if (!stale) annotate({ text: document.text, marks, diagnostics: [] });
  }, [document, span, verdict, word, stale]);
  useEffect(() => () => annotate(null), []);
  useEffect(() => {
    reveal(list.current?.querySelector("[data-running=true]"));
  }, [running]);

  return (
    <div data-stale={stale}>
      <FailureNotice
        failure={solved.failure ?? sizes.failure}
        retry={() => [solved, sizes].forEach(({ retry }) => retry?.())}
      />
      <ul aria-label="Verdicts" aria-busy={!answer && !solved.failure}>
        <li className="list-row arithmetic-verdict">
          <Icon data-verdict={verdict?.kind ?? "pending"} aria-hidden />
          <span>
            {answer?.verdict === "unknown" && <Prose>{answer.reason}</Prose>}
            {answer?.verdict === "unsat" && variables.length > 0 && "No solution"}
            {answer?.verdict === "sat" && variables.length > 0 && (
              <button
                type="button"
                className="arithmetic-values"
                title="Run it through the automaton"
                onClick={() => onRun(answer.model)}
              >
                {answer.text}
              </button>
            )}
            {answer && answer.verdict !== "unknown" && variables.length === 0 && "No free variable"}
          </span>
          <small data-verdict={verdict?.kind ?? "pending"}>{word}</small>
        </li>
      </ul>
      <ul
        ref={list}
        className="arithmetic-tree"
        aria-label="Subformulas"
        aria-busy={!sizes.current && !sizes.failure}
      >
        {rows.map((row, index) => {
          const size = sizes.current ? sizes.value?.[index] : undefined;
          return (
            <li key={index}>
              <button
                type="button"
                title={row.text}
                aria-current={index === chosen}
                data-running={index === running}
                style={{ paddingLeft: `${0.75 + 0.9 * Math.min(row.depth, MAX_INDENT)}rem` }}
                onClick={() => onChoose(index)}
                onMouseEnter={() => lightSpan(stale ? null : row.span)}
                onMouseLeave={() => lightSpan(null)}
              >
                {row.connective && <b>{row.connective}</b>}
                <code className="clipped">{row.text}</code>
                <small>
                  {size === undefined ? "…" : size === null ? "not built" : counted(size, "state")}
                </small>
              </button>
            </li>
          );
        })}
        {isCut && <li className="list-note">Only the first {rows.length} parts are listed.</li>}
      </ul>
    </div>
  );
}
