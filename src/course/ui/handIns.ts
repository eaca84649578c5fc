/** Hand-ins as files: the one to send, those of the archive, and one that is opened again. */
import type { TextDocument } from "../../engine";
import { counted } from "../../app/shell/notation";
import { ownDocuments } from "../../app/store/documents";
import { downloadFile } from "../../app/store/download";
import { isExercise, isSameText, startGuide, useGuide } from "../../app/store/guide";
import { notify } from "../../app/store/notices";
import { saveAnswer, savedAnswers } from "../../app/store/savedAnswers";
import {
  answersTo,
  enterAttempt,
  isAnswered,
  placeOf,
  poseFor,
  replaceAnswers,
  setStudent,
  useAttempt,
} from "./attempt";
import { units } from "./catalogue";
import { askCourse } from "./courseWorker";

const MAX_STEM_LENGTH = 100;

function fileNameOf(stem: string, student: string): string {
  const parts = [stem, ...student.split(/[^\p{L}\p{M}\p{N}]+/u)];
  return `${parts.filter(Boolean).join("-").slice(0, MAX_STEM_LENGTH)}.answers`;
}

/** "question 2", or "questions 1, 2 and 4". */
export function questionsNamed(numbers: readonly number[]): string {
  const list = new Intl.ListFormat("en-GB").format(numbers.map(String));
  return `${numbers.length === 1 ? "question" : "questions"} ${list}`;
}

export async function downloadHandIn(): Promise<void> {
  const { source, exercise, student, answers } = useAttempt.getState();
  if (!source || !exercise) return;
  const { title, seed, questions } = exercise;
  const headings = questions.map((question) => question.title);
  const text = await askCourse((course) => course.handIn({ title, student, seed, answers }, headings));
  const name = fileNameOf(source.name.replace(/\.\w+$/, ""), student);
  downloadFile(name, text);
  const blank = answers.flatMap((answer, index) => (isAnswered(answer) ? [] : index + 1));
  const rest =
    blank.length > 0 ? `It has no answer to ${questionsNamed(blank)}.` : "It has all your answers.";
  notify({ topic: "hand-in", tone: "plain", text: `Downloaded ${name}. ${rest}` });
}

function runningExercise(): TextDocument | null {
  const { source } = useGuide.getState();
  return source && isExercise(source) ? source : null;
}

function knownExercises(): TextDocument[] {
  return [...ownDocuments(), ...units].filter(isExercise).map(({ name, text }) => ({ name, text }));
}

/** Of every exercise and variant that this browser has answers to. */
export async function allHandIns(): Promise<TextDocument[]> {
  const { student } = useAttempt.getState();
  const handIns = await askCourse((course) => course.handInsOf(savedAnswers(), knownExercises(), student));
  return handIns.map(({ title, student, text }) => ({ name: fileNameOf("", `${title} ${student}`), text }));
}

/** Starts the hand-in's exercise with its name, variant and answers. Gives the reason if it cannot. */
export async function openHandIn({ name, text }: TextDocument): Promise<string | null> {
  const matched = await askCourse((course) => course.matchHandIn(text, runningExercise(), knownExercises()));
  if ("refusal" in matched) return matched.refusal;
  const { source, seed } = matched;
  const student = matched.student || useAttempt.getState().student;
  const exercise = await poseFor(source, student, seed);
  if (exercise.diagnostics.length > 0) return `its exercise, ${source.name}, has a mistake`;
  const answers = exercise.questions.map((_, index) => matched.answers[index] ?? "");
  const opened = `Opened ${counted(answers.filter(isAnswered).length, "answer")} from ${name}.`;
  const enter = (): void => {
    setStudent(student);
    enterAttempt(source, exercise, student);
    if (!isSameText(runningExercise(), source)) startGuide(source);
  };
  const differing = answersTo(exercise).flatMap((own, index) =>
    isAnswered(own) && own.trim() !== answers[index].trim() ? index + 1 : [],
  );
  if (differing.length === 0) {
    answers.forEach((answer, index) => saveAnswer(placeOf(exercise, index), answer));
    enter();
    notify({ topic: "hand-in", tone: "plain", text: opened });
    return null;
  }
  const replace = (): void => {
    const before = useAttempt.getState().student;
    // Where the name decides the variant, the answers that come back are still the file's student's.
    const restoreName = (): void => (exercise.seeding === "student" ? undefined : setStudent(before));
    replaceAnswers(exercise, new Map(answers.entries()), opened, restoreName);
    enter();
  };
  notify({
    topic: "hand-in",
    tone: "warning",
    text: `${name} differs from what this browser has for ${questionsNamed(differing)} of “${exercise.title}”.`,
    action: { label: "Use the file", run: replace },
  });
  return null;
}
