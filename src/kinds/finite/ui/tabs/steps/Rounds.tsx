import { Fragment, type JSX, type ReactNode } from "react";
import type { FormulaNode } from "../../../stepper/stepperTypes";
import { MathText } from "../../../../../app/shell/MathText";
import { counted, formatCount } from "../../../../../app/shell/notation";
import { equation } from "./equations";
import { type Call, isInside, iterateName, roundAt } from "./runIndex";

/** Of a longer chain, the ends and the rounds around the present one are listed. */
const MAX_LISTED = 12;

function roundsToList(count: number, present: number): number[] {
  if (count <= MAX_LISTED) return [...Array(count).keys()];
  const middle = Math.max(3, Math.min(present, count - 4));
  return [0, middle - 2, middle - 1, middle, middle + 1, middle + 2, count - 1];
}

interface RoundsProps {
  readonly call: Call;
  /** Its subformula, which need not be repeated as an equation. */
  readonly node?: FormulaNode;
  /** Stands in place of the call's equation. */
  readonly heading?: string;
  readonly position: number;
  readonly onSeek: (position: number) => void;
  /** Shown while the player is in this fixpoint. */
  readonly children?: ReactNode;
}

/** A fixpoint's equation and iterates. While the player is inside, the fixpoints nested in its round unfold. */
export function Rounds({ call, node, heading, position, onSeek, children }: RoundsProps): JSX.Element {
  const round = roundAt(call, position);
  const inside = isInside(call, position);
  const unfolded = Math.max(1, round);
  const inner = inside ? call.inner.get(unfolded) : undefined;
  const rounds = roundsToList(call.iterates.length, round);
  const text = heading ?? equation(call);
  return (
    <div className="rounds">
      {text !== node?.text && (
        <p className="tree-note">
          <MathText>{text}</MathText>
        </p>
      )}
      <div className="iterates">
        {rounds.map((each, at) => {
          const { index, sets } = call.iterates[each];
          const name = iterateName(call, each);
          return (
            <Fragment key={each}>
              {at > 0 && each > rounds[at - 1] + 1 && <span aria-hidden>…</span>}
              <button
                type="button"
                aria-current={index === position ? "step" : undefined}
                data-ahead={index > position}
                title={`${name}: ${counted(sets.current.count, "state")}`}
                onClick={() => onSeek(index)}
              >
                <MathText>{name}</MathText>
                <small>
                  <MathText>{formatCount(sets.current.count, 6)}</MathText>
                </small>
              </button>
            </Fragment>
          );
        })}
      </div>
      {inner && (
        <section className="nested" aria-label={`Round ${unfolded}`}>
          <small>
            <MathText>{`Round ${formatCount(unfolded)}, from ${iterateName(call, unfolded - 1)}`}</MathText>
          </small>
          {inner.map((each) => (
            <Rounds
              key={each.start.index}
              call={each}
              {...{ position, onSeek }}
              heading={call.algorithm === "fairGlobally" ? `Y = ${each.start.heading.title}` : undefined}
            />
          ))}
        </section>
      )}
      {inside && children}
    </div>
  );
}
