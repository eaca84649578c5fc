import { type JSX, useMemo } from "react";
import { MathText } from "../../../../../app/shell/MathText";
import type { Frame } from "./frames";
import { type Question, useAnswer } from "./pulls";

const MAX_NAME_LETTERS = 12;

/** The step's set as a short formula over the model's own variables. */
export function SetFormula({ frame }: { readonly frame: Frame | undefined }): JSX.Element {
  const question = useMemo<Question<{ name: string; text: string | null; dontCares: boolean }>>(() => {
    if (!frame) return null;
    return async (stepper) => {
      const formula = await stepper.formula(frame.current.handle);
      return formula && { ...formula, name: frame.name };
    };
  }, [frame]);
  const { value } = useAnswer(question);
  const label =
    value && value.name.length <= MAX_NAME_LETTERS ? `${value.name} as a formula` : "As a formula";
  return (
    <p className="set-formula" role="note" aria-label="As a formula" tabIndex={0}>
      {frame && value && (
        <span>
          <small>
            <MathText>{`${label}:`}</MathText>
          </small>{" "}
          {value.text === null ? <small>no short one was found</small> : <MathText>{value.text}</MathText>}{" "}
          {value.text !== null && value.dontCares && <small>(among reachable states)</small>}
        </span>
      )}
    </p>
  );
}
