/** A student's work on the running exercise. The answers are those of `store/savedAnswers`, which all tabs share. */
import { create } from "zustand";
import type { TextDocument } from "../../engine";
import type { Asked } from "../api";
import type { AnswerPlace, Exercise, Judgement } from "../courseTypes";
import { notify } from "../../app/store/notices";
import { progressOf, recordProgress } from "../../app/store/progress";
import { claimAnswer, readAnswer, saveAnswer, useSavedAnswers } from "../../app/store/savedAnswers";
import { readStored, writeStored } from "../../app/store/storage";
import { askCourse, courseWorker } from "./courseWorker";

interface Attempt {
  readonly source: TextDocument | null;
  readonly exercise: Exercise | null;
  readonly student: string;
  readonly answers: readonly string[];
  /** Of the answers as they stand. */
  readonly judgements: readonly (Judgement | "pending" | null)[];
}

const SECONDS_TO_JUDGE = 10;
const PATIENCE_MS = 20_000;
const STUDENT = "munu.student";

export const useAttempt = create<Attempt>(() => ({
  source: null,
  exercise: null,
  student: readStored(STUDENT) ?? "",
  answers: [],
  judgements: [],
}));

/** The chosen variants by key, for when storage refuses them. */
const heldSeeds = new Map<string, string>();
let turn = 0;

export function placeOf({ title, seed, questions }: Exercise, index: number): AnswerPlace {
  const { kind, fingerprint } = questions[index];
  return { title, seed, number: index + 1, kind, fingerprint };
}

export function answersTo(exercise: Exercise): string[] {
  return exercise.questions.map((_, index) => readAnswer(placeOf(exercise, index)));
}

export function isAnswered(answer: string): boolean {
  return answer.trim() !== "";
}

/** The exercise as this candidate gets it. Nothing on screen changes. */
export async function poseFor(source: TextDocument, student: string, seed: string): Promise<Exercise> {
  const exercise = await askCourse((course) => course.exercise(source.text, { student, seed }));
  if (exercise.diagnostics.length === 0)
    exercise.questions.forEach((_, index) => claimAnswer(placeOf(exercise, index)));
  return exercise;
}

function seedKeyOf({ name }: TextDocument): string {
  return `munu.seed.${name}`;
}

/** Makes this the running attempt, and the one that the exercise opens with from now on. */
export function enterAttempt(source: TextDocument, exercise: Exercise, student: string): void {
  turn++;
  if (exercise.seeding === "student") recordProgress(source, { student });
  if (exercise.seeding === "free" && exercise.diagnostics.length === 0) {
    const key = seedKeyOf(source);
    if (writeStored(key, exercise.seed)) heldSeeds.delete(key);
    else heldSeeds.set(key, exercise.seed);
  }
  const answers = answersTo(exercise);
  useAttempt.setState({ source, exercise, student, answers, judgements: answers.map(() => null) });
}

/** Without `seed`, the variant that was last worked on, even if another name has since been typed elsewhere. */
export async function beginAttempt(source: TextDocument, seed?: string): Promise<void> {
  const mine = ++turn;
  const key = seedKeyOf(source);
  const student = progressOf(source).student || useAttempt.getState().student;
  const exercise = await poseFor(source, student, seed ?? heldSeeds.get(key) ?? readStored(key) ?? "");
  if (mine !== turn) return;
  enterAttempt(source, exercise, exercise.seeding === "student" ? student : useAttempt.getState().student);
}

/** Where the name decides the variant, `proposeName` comes first. */
export function setStudent(student: string): void {
  writeStored(STUDENT, student);
  useAttempt.setState({ student });
}

export function setAnswer(index: number, answer: string): void {
  const { exercise, answers } = useAttempt.getState();
  if (exercise && answers[index] !== answer) saveAnswer(placeOf(exercise, index), answer);
}

/** Changes several answers at once, and offers to undo that. `changes` are by question, from 0. */
export function replaceAnswers(
  exercise: Exercise,
  changes: ReadonlyMap<number, string>,
  text: string,
  onUndo?: () => void,
): void {
  const before = answersTo(exercise);
  for (const [index, answer] of changes) saveAnswer(placeOf(exercise, index), answer);
  const undo = (): void => {
    const now = answersTo(exercise);
    const back = new Map([...changes.keys()].map((index) => [index, before[index]]));
    onUndo?.();
    // An Undo that is pressed late must not lose what has been answered since.
    const isOvertaken = [...changes].some(([index, answer]) => now[index] !== answer);
    if (isOvertaken) replaceAnswers(exercise, back, "Went back to what you had before.");
    else for (const [index, answer] of back) saveAnswer(placeOf(exercise, index), answer);
  };
  const topic = `answers ${[...changes.keys()].join()}`;
  notify({ topic, tone: "plain", text, action: { label: "Undo", run: undo } });
}

// Two tabs on one exercise hold the same answers, so neither hands in, or builds on, an old one.
useSavedAnswers.subscribe(() => {
  const { exercise, answers: before, judgements } = useAttempt.getState();
  const answers = exercise ? answersTo(exercise) : [];
  const isSame = answers.map((answer, index) => answer === before[index]);
  if (isSame.every(Boolean)) return;
  useAttempt.setState({
    answers,
    judgements: judgements.map((judged, index) => (isSame[index] ? judged : null)),
  });
});

export async function judgeAnswer(asked: Asked): Promise<void> {
  const { index } = asked;
  const { exercise, answers } = useAttempt.getState();
  const tell = (judgement: Judgement | "pending"): void =>
    useAttempt.setState((now) =>
      now.exercise === exercise && now.answers[index] === answers[index]
        ? { judgements: now.judgements.with(index, judgement) }
        : now,
    );
  tell("pending");
  const timer = setTimeout(() => courseWorker.discard(), PATIENCE_MS);
  const judging = askCourse((course) => course.judge(asked, answers[index], SECONDS_TO_JUDGE));
  tell(await judging.catch((): Judgement => ({ verdict: "unfinished", message: "The check did not end." })));
  clearTimeout(timer);
}
