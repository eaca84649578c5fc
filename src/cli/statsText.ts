import type { CheckReport, Chores } from "../engine";
import type { Cost } from "./reportJson";

const MAX_PHASES = 8;

const inSeconds = (seconds: number): string => `${seconds.toFixed(3)} s`;
const chores = ({ count, seconds }: Chores): string => `${count}, in ${inSeconds(seconds)}`;

/** What `--stats` adds to the plain output. */
export function statsText({ reachable, profile }: CheckReport, cost: Cost): string {
  const lines = [
    `reachable states: ${reachable ?? "unknown"}`,
    `time: ${cost.seconds} s`,
    `peak memory: ${cost.peakMegabytes} MB`,
  ];
  if (profile) {
    const costliest = new Set(profile.phases.toSorted((a, b) => b.seconds - a.seconds).slice(0, MAX_PHASES));
    lines.push(
      `peak nodes: ${profile.peakNodes}`,
      `collections: ${chores(profile.collections)}`,
      `reorderings: ${chores(profile.reorderings)}`,
      // Scripts read this heading, so it keeps its released wording.
      "dearest phases:",
      ...profile.phases
        .filter((phase) => costliest.has(phase))
        .map(
          ({ name, seconds, iterations }) =>
            `${inSeconds(seconds).padStart(11)}  ${name}${iterations > 0 ? ` (${iterations} rounds)` : ""}`,
        ),
    );
  }
  return `${lines.join("\n")}\n`;
}
