/** With `@seed student`, another name means other questions. No answer leaves the screen without the student's word. */
import { create } from "zustand";
import type { TextDocument } from "../../engine";
import type { Exercise, PosedQuestion } from "../courseTypes";
import { saveAnswer } from "../../app/store/savedAnswers";
import { answersTo, enterAttempt, isAnswered, placeOf, poseFor, setStudent, useAttempt } from "./attempt";

export interface NameChange {
  readonly source: TextDocument;
  readonly student: string;
  /** As it is under the new name. */
  readonly exercise: Exercise;
  readonly answers: readonly string[];
  /** The numbers of the questions whose present answers do not come along. */
  readonly leftBehind: readonly number[];
}

/** The change that waits for the student's word. */
export const useNameChange = create<{ readonly change: NameChange | null }>(() => ({ change: null }));

let latest: Promise<unknown> = Promise.resolve();

export function isName(typed: string): boolean {
  return /[\p{L}\p{N}]/u.test(typed);
}

function isSameQuestion(first: PosedQuestion, second?: PosedQuestion): boolean {
  const asked = (question?: PosedQuestion): string => JSON.stringify([question?.paragraphs, question?.task]);
  return asked(first) === asked(second);
}

async function consider(student: string): Promise<void> {
  const { source, student: before } = useAttempt.getState();
  if (!source || student === before || !isName(student)) return;
  const exercise = await poseFor(source, student, "");
  const now = useAttempt.getState();
  if (now.source !== source || !now.exercise) return;
  const { questions } = now.exercise;
  const answers = answersTo(exercise).map(
    (own, index) =>
      own || (isSameQuestion(exercise.questions[index], questions[index]) ? now.answers[index] : ""),
  );
  const leftBehind = now.answers.flatMap((answer, index) =>
    isAnswered(answer) && answer !== answers[index] ? index + 1 : [],
  );
  const change = { source, student, exercise, answers, leftBehind };
  if (leftBehind.length > 0) useNameChange.setState({ change });
  else acceptName(change);
}

/** Takes the name at once if every answer can come along, and else asks. One without a letter or digit is ignored. */
export function proposeName(student: string): Promise<void> {
  const considered = latest.then(() => (useNameChange.getState().change ? undefined : consider(student)));
  latest = considered.catch(() => undefined);
  return considered;
}

/** Whether the attempt has the name that was last typed, once that is known. */
export async function isNameSettled(): Promise<boolean> {
  await latest;
  return useNameChange.getState().change === null;
}

/** The answers under the old name stay saved. */
export function acceptName({ source, student, exercise, answers }: NameChange): void {
  answersTo(exercise).forEach((own, index) => {
    if (own === "" && answers[index] !== "") saveAnswer(placeOf(exercise, index), answers[index]);
  });
  setStudent(student);
  enterAttempt(source, exercise, student);
  dropNameChange();
}

export function dropNameChange(): void {
  useNameChange.setState({ change: null });
}
