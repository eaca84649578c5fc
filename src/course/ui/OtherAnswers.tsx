import type { JSX } from "react";
import type { TextDocument } from "../../engine";
import type { Exercise } from "../courseTypes";
import { Button } from "../../app/shell/Button";
import { savedAnswers } from "../../app/store/savedAnswers";
import { beginAttempt, setAnswer } from "./attempt";
import { proposeName } from "./nameChange";

interface OtherAnswersProps {
  readonly source: TextDocument;
  readonly exercise: Exercise;
  /** A question that has no answer. */
  readonly index: number;
  readonly isUntouched: boolean;
}

/** Offers an answer that may be this question's, but was given to another wording, or under another name or variant. */
export function OtherAnswers({
  source,
  exercise,
  index,
  isUntouched,
}: OtherAnswersProps): JSX.Element | null {
  const { title, seed, seeding, questions } = exercise;
  const titled = savedAnswers().filter((answer) => answer.title === title);
  const reworded = titled.find(
    (answer) => answer.seed === seed && answer.number === index + 1 && answer.kind === questions[index].kind,
  );
  if (reworded)
    return (
      <aside className="other-answers">
        <p>
          You answered question {index + 1} of another exercise with this title, or of an earlier version.
        </p>
        <Button onClick={() => setAnswer(index, reworded.text)}>Copy that answer</Button>
      </aside>
    );
  const elsewhere = titled.find(
    ({ seed: other, number, fingerprint }) =>
      other !== seed && [undefined, questions.at(number - 1)?.fingerprint].includes(fingerprint),
  )?.seed;
  if (elsewhere === undefined || !isUntouched || seeding === "fixed") return null;
  const isByName = seeding === "student";
  return (
    <aside className="other-answers">
      <p>
        This browser has answers {isByName ? `under the name “${elsewhere}”` : `to variant ${elsewhere}`}.
      </p>
      <Button onClick={() => void (isByName ? proposeName(elsewhere) : beginAttempt(source, elsewhere))}>
        Go back to them
      </Button>
    </aside>
  );
}
