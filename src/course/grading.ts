/** A hand-in against its exercise. */
import { LineMap } from "../engine/base/source";
import { readHandIn } from "./language/handIn";
import { SheetError } from "./language/sheet";
import { type ExerciseFile, folded } from "./exercises";

export interface Submission {
  readonly student: string;
  readonly seed: string;
  readonly answers: readonly (string | undefined)[];
  /** Why it cannot be graded. */
  readonly problem?: string;
}

export function submissionOf(exercise: ExerciseFile, text: string): Submission {
  try {
    const handIn = readHandIn(text);
    const { title, student, answers } = handIn;
    const { head, sections } = exercise.sheet;
    const seed = exercise.seedOf(handIn);
    const problems = [
      title !== "" && folded(title) !== folded(head.title) && `It answers another exercise, "${title}".`,
      answers.length === 0 && "It has no answers.",
      answers.length > sections.length && `The exercise has no question ${answers.length}.`,
      exercise.seeding === "student" &&
        seed === "" &&
        "It names no student, and the name decides the variant.",
      handIn.seed !== "" &&
        folded(handIn.seed) !== folded(seed) &&
        `It answers variant "${handIn.seed}", not "${seed}".`,
    ];
    return { student, seed, answers, problem: problems.find((problem) => problem !== false) };
  } catch (error) {
    if (!(error instanceof SheetError)) throw error;
    const place = error.span.start > 0 ? `Line ${new LineMap(text).positionOf(error.span.start).line}: ` : "";
    return { student: "", seed: "", answers: [], problem: place + error.message };
  }
}
