/** What the course worker offers. It is kept out of the engine's index, so that only those who learn load it. */
import { type HandIn, writeHandIn } from "./language/handIn";
import { SheetError } from "./language/sheet";
import type { Candidate, Exercise, Judgement, Lesson } from "./courseTypes";
import { ExerciseFile, poseExercise } from "./exercises";
import { readLesson } from "./lessons";
import { handInsOf, matchHandIn } from "./savedWork";

/** One question of the exercise with this text. */
export interface Asked {
  readonly text: string;
  readonly seed: string;
  readonly index: number;
}

export type Preview<T = unknown> = { readonly value: T } | { readonly problem: string };

export interface CourseServices {
  lesson(text: string): Lesson;
  exercise(text: string, candidate: Candidate): Exercise;
  judge(asked: Asked, answer: string, seconds: number): Judgement;
  preview(asked: Asked, answer: string): Preview;
  withoutSolutions(text: string): string;
  handIn(handIn: HandIn, headings: readonly string[]): string;
  handInsOf: typeof handInsOf;
  matchHandIn: typeof matchHandIn;
}

export function createCourseServices(): CourseServices {
  let last: ExerciseFile | null = null;
  const open = (text: string): ExerciseFile => (last = last?.text === text ? last : new ExerciseFile(text));
  return {
    lesson: readLesson,
    exercise: (text, candidate) => poseExercise(() => open(text), candidate),
    judge: ({ text, index, seed }, answer, seconds) => open(text).judge(index, seed, answer, seconds),
    preview({ text, index, seed }, answer) {
      try {
        return { value: open(text).question(index, seed).posed.preview?.(answer) };
      } catch (error) {
        if (error instanceof SheetError) return { problem: error.message };
        throw error;
      }
    },
    withoutSolutions: (text) => open(text).withoutSolutions(),
    handIn: writeHandIn,
    handInsOf,
    matchHandIn,
  };
}
