import type { JSX } from "react";
import type { TextDocument } from "../../engine";
import { isExercise } from "../../app/store/guide";
import { ExerciseGuide } from "./ExerciseGuide";
import { LessonGuide } from "./LessonGuide";

export function Guide({ source }: { readonly source: TextDocument }): JSX.Element {
  return isExercise(source) ? <ExerciseGuide source={source} /> : <LessonGuide source={source} />;
}
