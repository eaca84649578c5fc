import { type JSX, useEffect } from "react";
import { shorten } from "../../../../../drawing/text";
import type { ValueTexts } from "../../../../../engine";
import type { FiniteWalkOptions } from "../../../simulation/simulator";
import { lightSpan, revealSpan } from "../../../../../app/editor/editorLink";
import { activeDocument, useDocuments } from "../../../../../app/store/documents";

const MAX_VALUES = 8;
const KINDS = { transition: "TRANS", invariant: "INVAR, in the next state", assignment: "ASSIGN" };

interface DeadlockProps {
  readonly state: ValueTexts;
  readonly obstacles: FiniteWalkOptions["obstacles"];
  /** The text that the obstacles' spans refer to. */
  readonly text: string;
}

/** Why a state cannot move. */
export function Deadlock({ state, obstacles, text }: DeadlockProps): JSX.Element {
  const textIsCurrent = useDocuments((documents) => activeDocument(documents).text === text);
  useEffect(() => () => lightSpan(null), []);
  const mentioned = new Set(obstacles.flatMap(({ variables }) => variables));
  const values = Object.entries(state)
    .filter(([name]) => mentioned.has(name))
    .map(([name, value]) => `${name} = ${value}`);
  const rules = obstacles.length === 1 ? "this rule" : `these ${obstacles.length} rules at once`;
  return (
    <div className="deadlock">
      <p role="alert">
        <strong>Deadlock.</strong>{" "}
        {obstacles.length === 0 ? (
          "No edge leaves this state."
        ) : (
          <>
            {values.length > 0 && values.length <= MAX_VALUES ? (
              <>
                With <code>{values.join(", ")}</code>, no
              </>
            ) : (
              "No"
            )}{" "}
            next state within the variables’ types keeps {rules}.
            {obstacles.length > 1 && " Without any one of them, the others can be kept."}
          </>
        )}
      </p>
      <ul className="move-list" aria-label="Rules that forbid a move">
        {obstacles.map(({ kind, span }, index) => (
          <li key={index}>
            <button
              type="button"
              disabled={!textIsCurrent}
              onPointerEnter={() => lightSpan(textIsCurrent ? span : null)}
              onPointerLeave={() => lightSpan(null)}
              onClick={() => revealSpan(span)}
            >
              <span>
                <small>
                  {KINDS[kind]}, line {text.slice(0, span.start).split("\n").length}
                </small>
                <code>{shorten(text.slice(span.start, span.end).replace(/\s+/g, " "), 240)}</code>
              </span>
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
