import { Ban, Check, CircleHelp, Equal } from "lucide-react";
import type { JSX } from "react";
import type { NamedWord } from "../language/ltl/read";
import type { SubjectSummary, WordSearch } from "../labTypes";
import { type GutterMark, lightSpan } from "../../../app/editor/editorLink";
import { WordButton } from "./WordButton";

const ICONS = { holds: Check, fails: Ban, value: Equal, unknown: CircleHelp, pending: CircleHelp };

export function statusOf({ model, countermodel }: SubjectSummary): Pick<GutterMark, "kind" | "message"> {
  if (model.kind === "none") return { kind: "fails", message: countermodel ? "unsatisfiable" : "empty" };
  if (countermodel?.kind === "none") return { kind: "holds", message: "valid" };
  if (model.kind === "unknown")
    return { kind: "unknown", message: countermodel?.kind === "found" ? "not valid" : "unknown" };
  return { kind: "value", message: countermodel ? "satisfiable" : "not empty" };
}

interface FormulaListProps {
  readonly subjects: readonly SubjectSummary[];
  readonly chosen: number;
  readonly stale: boolean;
  readonly onChoose: (index: number) => void;
  readonly onOpenWord: (word: NamedWord) => void;
}

/** Each formula with its verdict, and under the chosen one the words that prove it. */
export function FormulaList({
  subjects,
  chosen,
  stale,
  onChoose,
  onOpenWord,
}: FormulaListProps): JSX.Element {
  const proof = (search: WordSearch, verb: string): JSX.Element => (
    <p className="formula-proof">
      {search.kind === "found" && (
        <>
          {verb} <WordButton word={search.word} onOpen={onOpenWord} />
        </>
      )}
      {search.kind === "none" && `${verb} no word.`}
      {search.kind === "unknown" && `Not known whether it ${verb.toLowerCase()} any word: ${search.reason}.`}
    </p>
  );
  return (
    <ul className="formula-list" aria-label="Verdicts" data-stale={stale}>
      {subjects.map((subject, index) => {
        const { kind, message } = statusOf(subject);
        const Icon = ICONS[kind];
        return (
          <li key={index} data-chosen={index === chosen}>
            <button
              type="button"
              className="list-row"
              aria-current={index === chosen}
              onClick={() => onChoose(index)}
              onMouseEnter={() => lightSpan(stale ? null : subject.span)}
              onMouseLeave={() => lightSpan(null)}
            >
              <Icon data-verdict={kind} aria-hidden />
              <code>
                {subject.name && <b>{subject.name}: </b>}
                {subject.label}
              </code>
              <small data-verdict={kind}>{message}</small>
            </button>
            {index === chosen && proof(subject.model, subject.countermodel ? "Holds on" : "Accepts")}
            {index === chosen && subject.countermodel && proof(subject.countermodel, "Fails on")}
          </li>
        );
      })}
    </ul>
  );
}
