import type { CheckingServices, EditorServices } from "../../engine";
import { reportFault } from "./failure";
import { type Question, WorkerClient } from "./WorkerClient";

/** Runs the algorithms. */
export const checkingWorker = new WorkerClient<CheckingServices>(
  () =>
    new Worker(new URL("../../../workers/checking.ts", import.meta.url), {
      type: "module",
      name: "checking",
    }),
  reportFault,
);

/** A way to put a question to the checking worker. */
export type Ask = <T>(question: Question<CheckingServices, T>) => Promise<T>;

/** The one Stop: it ends all that the checking worker is doing, or the worker itself if that does not listen. */
export function stopWork(): Promise<void> {
  return checkingWorker.interrupt(({ stop }) => stop());
}

/** Answers the editor, even while a check runs. */
export const editorWorker = new WorkerClient<EditorServices>(
  () =>
    new Worker(new URL("../../../workers/editor.ts", import.meta.url), { type: "module", name: "editor" }),
  reportFault,
);
