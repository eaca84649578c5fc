import type { CheckingServices, EditorServices } from "../../engine";
import { reportFault } from "./failure";
import { type Question, WorkerClient, WorkerLost } from "./WorkerClient";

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

let stops = 0;

/** The one Stop: it ends all that the checking worker is doing, or the worker itself if that does not listen. */
export function stopWork(): Promise<void> {
  stops++;
  return checkingWorker.interrupt(({ stop }) => stop());
}

/** A question that the worker ends answers null. If Stop ended it, this rejects, as it would had the worker been ended. */
export async function unlessStopped<T>(ask: () => Promise<T | null>): Promise<T | null> {
  const before = stops;
  const answer = await ask();
  if (answer === null && stops > before) throw new WorkerLost(false);
  return answer;
}

/** Answers the editor, even while a check runs. */
export const editorWorker = new WorkerClient<EditorServices>(
  () =>
    new Worker(new URL("../../../workers/editor.ts", import.meta.url), { type: "module", name: "editor" }),
  reportFault,
);
