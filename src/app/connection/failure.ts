/** The one shape of work that gave no answer, and the way to report a fault in Munu itself. */
import { version } from "../../../package.json";
import { activeDocument } from "../store/documents";
import { downloadFile } from "../store/download";
import { notify } from "../store/notices";
import { useShownValues } from "../store/shown";
import { WorkerLost } from "./WorkerClient";

export interface Failure {
  /** A "fault" is an exception: a mistake in Munu, not in the user's text. */
  readonly kind: "stopped" | "crashed" | "fault";
  /** In sentences. */
  readonly message: string;
}

export const STOPPED: Failure = { kind: "stopped", message: "The work was stopped." };
export const CRASHED: Failure = {
  kind: "crashed",
  message: "The worker crashed twice on this. It may need more memory than the browser allows.",
};

export function failureOf(error: unknown): Failure {
  if (error instanceof WorkerLost) return error.crashed ? CRASHED : STOPPED;
  const cause = error instanceof Error ? error.message : String(error);
  return { kind: "fault", message: `Munu itself failed: ${cause.replace(/\.?$/, ".")}` };
}

/** Saves all that it takes to meet the fault again. */
export function faultReporter(error: unknown): () => void {
  const { name, text } = activeDocument();
  const report = [
    `Munu ${version} in ${navigator.userAgent}`,
    error instanceof Error ? `${String(error)}\n${error.stack}` : String(error),
    `Shown: ${JSON.stringify(useShownValues.getState())}`,
    `Document: ${name}`,
    text,
  ].join("\n\n");
  return () => downloadFile("munu-fault.txt", report);
}

export function reportFault(error: unknown): void {
  notify({
    topic: "fault",
    tone: "warning",
    text: `${failureOf(error).message} Your text is safe. A report, with the text in it, will help Munu’s makers.`,
    action: { label: "Save a report", run: faultReporter(error) },
  });
}
