/** Lessons and exercises as the page and the command line see them. */
import type { Diagnostic } from "../engine/base/diagnostic";
import type { Span, TextDocument } from "../engine/base/source";
import type { StateGraph } from "../engine/runtime/stateGraph";

/** A document, and what its lab is asked to show of it. */
export interface LessonFigure {
  readonly document: TextDocument;
  readonly shown: Readonly<Record<string, unknown>>;
}

export interface Prediction {
  readonly question: string;
  readonly form: "one" | "several" | "number";
  readonly options: readonly string[];
  /** The right options, or the number. */
  readonly answer: readonly string[];
  readonly explanation: readonly string[];
  readonly figure: LessonFigure;
}

export interface LessonPage {
  readonly title: string;
  readonly span: Span;
  readonly paragraphs: readonly string[];
  readonly figure: LessonFigure;
  readonly prediction: Prediction | null;
}

export interface Lesson {
  readonly title: string;
  readonly paragraphs: readonly string[];
  readonly pages: readonly LessonPage[];
  /** With any, the lesson is not to be taken. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface PosedQuestion<Task = unknown> {
  readonly kind: string;
  readonly title: string;
  readonly span: Span;
  readonly points: number;
  /** Tells it from a question of another exercise with the same title. */
  readonly fingerprint: string;
  readonly paragraphs: readonly string[];
  /** What the view of its kind draws. */
  readonly task: Task;
}

export interface Exercise {
  readonly title: string;
  readonly paragraphs: readonly string[];
  /** Who sets the seed: the file, the student's name, or the student. */
  readonly seeding: "fixed" | "student" | "free";
  readonly seed: string;
  readonly questions: readonly PosedQuestion[];
  /** With any, the exercise is not to be taken. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface Candidate {
  readonly student: string;
  readonly seed: string;
}

/** The question that a saved answer belongs to. */
export interface AnswerPlace {
  /** Of the exercise. */
  readonly title: string;
  readonly seed: string;
  /** From 1. */
  readonly number: number;
  readonly kind: string;
  /** The first release saved none. */
  readonly fingerprint?: string;
}

export interface SavedAnswer extends AnswerPlace {
  readonly text: string;
}

export interface TruthTimeline {
  readonly rows: readonly { label: string; depth: number; values: readonly boolean[] }[];
  readonly length: number;
  readonly loopStart: number;
  readonly names?: readonly string[];
}

export interface Judgement {
  /** `unfinished` ran into a limit. `unchecked` needs the solution, which this copy lacks. */
  readonly verdict: "right" | "wrong" | "blank" | "unreadable" | "unfinished" | "unchecked";
  /** Complete in itself. What follows is the same reason, for a picture. */
  readonly message: string;
  readonly state?: number;
  readonly path?: { readonly states: readonly number[]; readonly loopStart: number | null };
  readonly graph?: StateGraph;
  readonly timeline?: TruthTimeline;
  readonly assignment?: readonly (readonly [string, boolean])[];
  readonly nodes?: readonly string[];
}
