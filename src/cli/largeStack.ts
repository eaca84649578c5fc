// BDD operations recurse once a variable, and a process cannot enlarge its own stack. So the rare model
// with very many variables is checked by a second process that is started with a large one.
import { createRequire } from "node:module";
import type { CheckReport } from "../engine";
import { ExitStatus } from "./exitStatus";

/** In kilobytes, under the 8 MB that the systems give a process. */
const LARGE_STACK = "--stack-size=7000";

/** How many BDD variables this process can bear, where that is more than usual. */
export const maxVariables = process.execArgv.includes(LARGE_STACK) ? 16_000 : undefined;

export function needsLargeStack({ diagnostics }: CheckReport): boolean {
  return maxVariables === undefined && diagnostics.some(({ code }) => code === "limit-state-bits");
}

/** Runs the same command on one of its files. */
export function checkOnLargeStack(file: string, files: readonly string[]): ExitStatus {
  const { spawnSync } = createRequire(import.meta.url)(
    "node:child_process",
  ) as typeof import("node:child_process");
  const command = process.argv.slice(1).filter((word) => word !== "--" && !files.includes(word));
  const { status } = spawnSync(process.execPath, [...process.execArgv, LARGE_STACK, ...command, "--", file], {
    stdio: "inherit",
  });
  return Object.values(ExitStatus).find((known) => known === status) ?? ExitStatus.unknown;
}
