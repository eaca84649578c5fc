import { type ComponentType, useCallback } from "react";
import type { TextDocument } from "../../engine";
import type { Asked, Preview } from "../api";
import type { Judgement } from "../courseTypes";
import { usePulled } from "../../app/connection/usePulled";
import { courseWorker } from "./courseWorker";

export interface AnswerProps<Task> {
  readonly task: Task;
  readonly asked: Asked;
  /** As the hand-in will have it. It is empty at first. */
  readonly answer: string;
  readonly judgement: Judgement | null;
  readonly onAnswer: (answer: string) => void;
  readonly onCheck: () => void;
}

/** What `answers/KIND.tsx` exports as `view`: a picture to answer on, or a document to change in its own lab. */
export type AnswerView<Task> =
  | { readonly Stage: ComponentType<AnswerProps<Task>> }
  | { readonly documentOf: (task: Task) => TextDocument };

const views = import.meta.glob<AnswerView<unknown>>("./answers/*.tsx", { import: "view", eager: true });

export function viewOf(kind: string): AnswerView<unknown> {
  return views[`./answers/${kind}.tsx`];
}

/** What the engine's kind makes of an answer that is still being written. */
export function usePreview<T>({ text, seed, index }: Asked, answer: string): Preview<T> | null {
  const pull = useCallback(
    () => courseWorker.call((course) => course.preview({ text, seed, index }, answer)),
    [text, seed, index, answer],
  );
  return usePulled(pull).value as Preview<T> | null;
}
