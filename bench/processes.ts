/** Whole processes, timed from outside: the built `munu` command, and NuSMV. */
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import type { Command } from "./measure";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const TIME_LIMIT_SECONDS = 60;

export interface Outcome {
  /** By the clock, from the start of the process to its end; the limit, if it had to be ended. */
  readonly seconds: number;
  readonly timedOut: boolean;
  /** NaN where the system does not tell. */
  readonly megabytes: number;
  readonly output: string;
}

export async function buildMunu(): Promise<Command> {
  await build({ root: ROOT, configFile: join(ROOT, "vite.cli.config.ts"), logLevel: "error" });
  return [process.execPath, join(ROOT, "dist/cli/munu.js")];
}

export function findNusmv(): Command | null {
  if (process.env.NUSMV) return [process.env.NUSMV];
  console.log("NuSMV is skipped: set NUSMV to its path.\n");
  return null;
}

/** The SMV folder of the corpus that `MUNU_CORPUS` names, or of the one beside the project. */
export function findCorpus(): string | null {
  const folder = resolve(ROOT, process.env.MUNU_CORPUS ?? "../shared/corpus", "smv");
  if (existsSync(folder)) return folder;
  console.log("Skipped: set MUNU_CORPUS to the folder of the corpus.");
  return null;
}

export function readRows<Row>(file: string): Row[] {
  const lines = readFileSync(file, "utf8").split("\n");
  return lines.filter((line) => line.trim()).map((line) => JSON.parse(line) as Row);
}

function peakMegabytes(pid: number | undefined): number {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;
  } catch {
    return NaN;
  }
}

export function runProcess(
  [program, ...parameters]: Command,
  { cwd = ROOT, limit = TIME_LIMIT_SECONDS } = {},
): Promise<Outcome> {
  return new Promise((finish, fail) => {
    const started = performance.now();
    const child = spawn(program, parameters, {
      cwd,
      stdio: ["ignore", "pipe", "ignore"],
      timeout: 1000 * limit,
      killSignal: "SIGKILL",
    });
    const chunks: Buffer[] = [];
    let megabytes = NaN;
    const watch = setInterval(() => (megabytes = peakMegabytes(child.pid) || megabytes), 20);
    child.stdout.on("data", (chunk: Buffer) => chunks.push(chunk));
    child.on("error", fail);
    child.on("close", () => {
      clearInterval(watch);
      const seconds = child.killed ? limit : (performance.now() - started) / 1000;
      finish({ seconds, timedOut: child.killed, megabytes, output: Buffer.concat(chunks).toString() });
    });
  });
}

/** Both tools print a line for each answer, though not in one order, so the answers are sorted. */
export function answersOf({ output }: Outcome): string[] {
  // NuSMV leaves out the space before "is" after the instance of a COMPUTE.
  const lines = output.matchAll(/^-- (specification|invariant|the result of) .*is (\S+) *$/gm);
  return Array.from(lines, ([, kind, answer]) => `${kind} ${answer}`).sort();
}

export function isAnswered(outcome: Outcome): boolean {
  const answers = answersOf(outcome);
  return !outcome.timedOut && answers.length > 0 && !answers.some((answer) => answer.endsWith("unknown"));
}

export function secondsText({ seconds, timedOut }: Outcome): string {
  return timedOut ? `> ${seconds}` : seconds.toFixed(2);
}

export function megabytesText({ megabytes }: Outcome): string {
  return Number.isNaN(megabytes) ? "-" : megabytes.toFixed(0);
}
