/** A student's work on the running exercise. Each answer is saved by itself, at every change. */
import { create } from "zustand";
import type { TextDocument } from "../../engine";
import type { Asked } from "../../engine/services/course/api";
import type { Exercise, Judgement } from "../../engine/services/course/courseTypes";
import { downloadFile } from "../store/download";
import { notify } from "../store/notices";
import { readStored, writeStored } from "../store/storage";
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

/** What storage refused, for as long as the page lives. */
const unsaved = new Map<string, string>();
let turn = 0;

function keyOf({ title, seed, questions }: Exercise, index: number): string {
  return `munu.answer.${JSON.stringify([title, seed, index + 1, questions[index].kind])}`;
}

/** Without `seed`, the variant that was last worked on. */
export async function beginAttempt(source: TextDocument, seed?: string): Promise<void> {
  const mine = ++turn;
  const seedKey = `munu.seed.${source.name}`;
  if (seed !== undefined) writeStored(seedKey, seed);
  const candidate = { student: useAttempt.getState().student, seed: seed ?? readStored(seedKey) ?? "" };
  const exercise = await askCourse((course) => course.exercise(source.text, candidate));
  if (mine !== turn) return;
  const keys = exercise.questions.map((_, index) => keyOf(exercise, index));
  const answers = keys.map((key) => unsaved.get(key) ?? readStored(key) ?? "");
  useAttempt.setState({ source, exercise, answers, judgements: answers.map(() => null) });
}

export function setStudent(student: string): void {
  const { source, exercise, student: before } = useAttempt.getState();
  if (student === before) return;
  writeStored(STUDENT, student);
  useAttempt.setState({ student });
  if (source && exercise?.seeding === "student") void beginAttempt(source);
}

function take(index: number, answer: string): void {
  useAttempt.setState(({ answers, judgements }) => ({
    answers: answers.with(index, answer),
    judgements: judgements.with(index, null),
  }));
}

export function setAnswer(index: number, answer: string): void {
  const { exercise, answers } = useAttempt.getState();
  if (!exercise || answers[index] === answer) return;
  take(index, answer);
  const key = keyOf(exercise, index);
  if (writeStored(key, answer === "" ? null : answer)) return void unsaved.delete(key);
  unsaved.set(key, answer);
  notify({
    topic: "answers",
    tone: "warning",
    text: "This browser’s storage is full or denied, so your answers are not saved.",
    action: { label: "Download them", run: () => void downloadHandIn() },
  });
}

// Two tabs on one exercise hold the same answers, so neither hands in, or builds on, an old one.
addEventListener("storage", ({ key, newValue }) => {
  const { exercise } = useAttempt.getState();
  const index = exercise?.questions.findIndex((_, at) => keyOf(exercise, at) === key) ?? -1;
  if (index >= 0) take(index, newValue ?? "");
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

export async function downloadHandIn(): Promise<void> {
  const { source, exercise, student, answers } = useAttempt.getState();
  if (!source || !exercise) return;
  const { title, seed, questions } = exercise;
  const headings = questions.map((question) => question.title);
  const text = await askCourse((course) => course.handIn({ title, student, seed, answers }, headings));
  const parts = [source.name.replace(/\.\w+$/, ""), ...student.split(/[^\p{L}\p{N}]+/u)];
  downloadFile(`${parts.filter(Boolean).join("-")}.answers`, text);
}
