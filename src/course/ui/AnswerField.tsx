import type { JSX } from "react";
import type { AnswerProps } from "./answerView";

interface AnswerFieldProps extends Pick<AnswerProps<unknown>, "answer" | "onAnswer" | "onCheck"> {
  readonly label: string;
  readonly placeholder: string;
}

/** The answer as text. Enter checks it. */
export function AnswerField({
  label,
  placeholder,
  answer,
  onAnswer,
  onCheck,
}: AnswerFieldProps): JSX.Element {
  return (
    <label className="answer-field">
      {label}
      <input
        className="field"
        value={answer}
        placeholder={placeholder}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        onChange={({ target }) => onAnswer(target.value)}
        onKeyDown={({ key }) => key === "Enter" && onCheck()}
      />
    </label>
  );
}
