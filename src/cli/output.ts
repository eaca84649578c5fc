// Everything that the command prints passes through here, so that the progress line is wiped first
// and a closed pipe is noticed even while a check keeps the event loop from turning.
import type { Progress } from "../engine";
import { ExitStatus } from "./exitStatus";

/** What a shell reports for a program that SIGPIPE ended. It cannot be taken for a verdict. */
const CLOSED_PIPE_STATUS = 141;
const WIPE_LINE = "\r\x1b[K";

let progressShown = false;

function abandon(error: NodeJS.ErrnoException): never {
  if (error.code === "EPIPE") process.exit(CLOSED_PIPE_STATUS);
  process.stderr.write(`error: cannot write the results: ${error.message}\n`);
  process.exit(ExitStatus.badInput);
}

process.stdout.on("error", abandon);
// The results are still wanted when nobody reads the diagnostics.
process.stderr.on("error", () => {});

/** A hand-in must not be able to steer the terminal of whoever checks it. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

export function wipeProgress(): void {
  if (progressShown) process.stderr.write(WIPE_LINE);
  progressShown = false;
}

export function printResult(text: string): void {
  wipeProgress();
  process.stdout.write(printable(text));
  if (process.stdout.errored) abandon(process.stdout.errored);
}

export function printError(text: string): void {
  wipeProgress();
  process.stderr.write(printable(text));
}

function isWatched(): boolean {
  return process.stderr.isTTY && process.env.TERM !== "dumb";
}

export function showProgress({ phase, iteration, nodes, seconds }: Progress): void {
  // The first use of a locale takes 20 ms, which a script should not pay.
  if (!isWatched()) return;
  const round = iteration > 0 ? `, iteration ${iteration}` : "";
  showProgressLine(`${seconds.toFixed(1)} s, ${nodes.toLocaleString("en")} nodes${round}: ${phase}`);
}

/** Keeps one line up to date on a terminal, and prints nothing anywhere else. */
export function showProgressLine(line: string): void {
  if (!isWatched()) return;
  process.stderr.write(WIPE_LINE + printable(line).slice(0, (process.stderr.columns || 80) - 1));
  progressShown = true;
}
