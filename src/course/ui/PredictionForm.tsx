import { type JSX, useState } from "react";
import type { Prediction } from "../courseTypes";
import { Button } from "../../app/shell/Button";
import { Chips, toggled } from "./Chips";
import { Feedback } from "./Feedback";
import { Paragraphs, Sentence } from "./Paragraphs";

interface PredictionFormProps {
  readonly prediction: Prediction;
  /** What the reader has committed to. */
  readonly guess: readonly string[] | undefined;
  readonly onGuess: (guess: readonly string[]) => void;
}

export function PredictionForm({ prediction, guess, onGuess }: PredictionFormProps): JSX.Element {
  const { question, form, options, answer, explanation } = prediction;
  const [draft, setDraft] = useState<readonly string[]>([]);
  const told = (choice: readonly string[]): string =>
    form === "several"
      ? `\`{${options.filter((option) => choice.includes(option)).join(", ")}}\``
      : choice[0];
  const isRight = guess && told(guess) === told(answer);
  return (
    <form
      className="prediction"
      onSubmit={(event) => {
        event.preventDefault();
        onGuess(form === "number" ? [String(Number(draft[0]))] : draft);
      }}
    >
      <p className="prediction-question">
        <Sentence>{question}</Sentence>
      </p>
      {guess ? (
        <Feedback verdict={isRight ? "right" : "wrong"}>
          <Paragraphs
            texts={[
              isRight
                ? `You said: ${told(guess)}.`
                : `You said: ${told(guess)}. The answer: ${told(answer)}.`,
              ...explanation,
            ]}
          />
        </Feedback>
      ) : (
        <div className="prediction-choice">
          {form === "number" ? (
            <input
              className="field"
              type="number"
              min={0}
              aria-label="Your prediction"
              onChange={({ target }) => setDraft(target.value ? [target.value] : [])}
            />
          ) : (
            <Chips
              label="Your prediction"
              options={options}
              chosen={draft}
              onToggle={(option) => setDraft(form === "one" ? [option] : toggled(draft, option))}
            />
          )}
          <Button type="submit" variant="primary" disabled={form !== "several" && draft.length === 0}>
            Show me
          </Button>
        </div>
      )}
    </form>
  );
}
