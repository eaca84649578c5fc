import { type JSX, useRef } from "react";
import { useRevealCurrent } from "../../player/useRevealCurrent";
import { MathText } from "../../shell/MathText";
import { formatCount } from "../../shell/notation";
import { nameOf, type Round } from "./round";

/** The abstract counterexample, with the number of concrete states that reach each of its states. */
export function TraceStrip({ step, model, trace, reached }: Round): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useRevealCurrent(list, String(step.index));
  return (
    <div className="trace-strip">
      {trace && (
        <ol ref={list} aria-label="Abstract counterexample">
          {trace.states.map((id, position) => {
            const size = reached.get(position);
            return (
              <li
                key={position}
                aria-current={"position" in step && step.position === position ? "step" : undefined}
                data-empty={size?.isEmpty || undefined}
                data-loop={position >= (trace.loopStart ?? Infinity) || undefined}
              >
                <MathText>{nameOf(model, id)}</MathText>
                {size && (
                  <small title="Concrete states reached here">
                    {size.isEmpty ? "∅" : size.count === undefined ? "✓" : formatCount(size.count)}
                  </small>
                )}
              </li>
            );
          })}
        </ol>
      )}
      {trace && trace.loopStart !== null && (
        <small>
          and back to <MathText>{nameOf(model, trace.states[trace.loopStart])}</MathText>
        </small>
      )}
    </div>
  );
}
