import type { createCheckingServices, createEditorServices } from "../../engine";
import { WorkerClient } from "./WorkerClient";

/** Runs the algorithms. Each lab has its own member of the services. */
export const checkingWorker = new WorkerClient<ReturnType<typeof createCheckingServices>>(
  () =>
    new Worker(new URL("../../../workers/checking.ts", import.meta.url), {
      type: "module",
      name: "checking",
    }),
);

/** Answers the editor, even while a check runs. */
export const editorWorker = new WorkerClient<ReturnType<typeof createEditorServices>>(
  () =>
    new Worker(new URL("../../../workers/editor.ts", import.meta.url), { type: "module", name: "editor" }),
);
