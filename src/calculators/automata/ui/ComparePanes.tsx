import { type JSX, useCallback, useState } from "react";
import { useQuestion } from "../../../app/calculator/useQuestion";
import { FailureNotice } from "../../../app/shell/Working";
import type { FormulaComparison, Outline, WordSearch } from "../labTypes";
import type { NamedWord } from "../language/ltl/read";
import { checkingWorker } from "../../../app/connection/workers";
import { EmptyState } from "../../../app/shell/EmptyState";
import { Pane } from "../../../app/shell/Pane";
import { WordButton } from "./WordButton";

const PAGE = 20;

interface ComparePanesProps {
  readonly outline: Outline;
  readonly first: number;
  readonly onOpenWord: (word: NamedWord) => void;
}

/** The chosen formula against each of the others, nearest first. */
export function ComparePanes({ outline, first, onOpenWord }: ComparePanesProps): JSX.Element {
  const [shown, setShown] = useState(PAGE);
  const { length } = outline.subjects;
  const others = Array.from({ length: length - 1 }, (_, index) => (first + 1 + index) % length);
  return (
    <Pane label="Comparison" title="This formula, f, against each other one, g">
      {others.length === 0 ? (
        <EmptyState title="There is only one formula">
          Write another on a line of its own, to see whether either implies the other.
        </EmptyState>
      ) : (
        <ul className="comparisons">
          {others.slice(0, shown).map((second) => (
            <Comparison key={second} {...{ outline, first, second, onOpenWord }} />
          ))}
          {others.length > shown && (
            <li>
              <button type="button" className="word-button" onClick={() => setShown(shown + PAGE)}>
                Compare with more
              </button>
            </li>
          )}
        </ul>
      )}
    </Pane>
  );
}

function relationOf({ onlyFirst, onlySecond, both }: FormulaComparison): string {
  const [forward, backward] = [onlyFirst.kind, onlySecond.kind];
  if (forward === "none")
    return { none: "equivalent", found: "f is strictly stronger", unknown: "f implies g" }[backward];
  if (backward === "none") return forward === "found" ? "f is strictly weaker" : "g implies f";
  if (both.kind === "none") return "they exclude each other";
  return forward === "found" && backward === "found" ? "neither implies the other" : "unknown";
}

function Comparison({
  outline: { document, subjects },
  first,
  second,
  onOpenWord,
}: ComparePanesProps & { readonly second: number }): JSX.Element {
  const { value, current, failure, retry } = useQuestion(
    useCallback(
      () => checkingWorker.call(({ automata }) => automata.compare(document, first, second)),
      [document, first, second],
    ),
  );
  const line = (question: string, search: WordSearch, none: string, found: string): JSX.Element => (
    <div>
      <dt>{question}</dt>
      <dd>
        {search.kind === "found" && (
          <>
            {found} <WordButton word={search.word} onOpen={onOpenWord} />
          </>
        )}
        {search.kind === "none" && none}
        {search.kind === "unknown" && `Unknown: ${search.reason}.`}
      </dd>
    </div>
  );
  return (
    <li>
      <h3>
        <code className="clipped">g = {subjects[second].label}</code>
        <span>{value && current ? relationOf(value) : !failure && "comparing…"}</span>
      </h3>
      <FailureNotice {...{ failure, retry }} />
      {value && current && (
        <dl>
          {line("f implies g?", value.onlyFirst, "Yes: no word satisfies f ∧ ¬g.", "No: only f holds on")}
          {line("g implies f?", value.onlySecond, "Yes: no word satisfies g ∧ ¬f.", "No: only g holds on")}
          {line("Both at once?", value.both, "No: no word satisfies f ∧ g.", "Yes: both hold on")}
        </dl>
      )}
    </li>
  );
}
