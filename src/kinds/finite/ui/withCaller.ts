import type { Recorded } from "../../../engine";

/** The doubly nested fixpoints, each with the line of its listing that comes after the inner one. */
const RESUMING_LINES: Readonly<Record<string, string | undefined>> = {
  fairGlobally: "iterate",
  emersonLei: "stable",
};

/** A step of an inner fixpoint, with its pseudo-code unfolded inside the outer one's, as a slide has the two. */
export function withCaller(step: Recorded, steps: readonly Recorded[]): Recorded {
  const opening = step.nest === "enter" ? step : steps[step.call];
  const caller = step.depth > 1 ? steps[opening.call] : null;
  const resuming = caller && RESUMING_LINES[caller.algorithm];
  if (!caller || !resuming) return step;
  const at = caller.code.findIndex(({ lines }) => lines.includes(resuming));
  const outer = caller.code.map((line) => ({ ...line, lines: [] }));
  const inner = step.code.map((line) => ({ ...line, indent: line.indent + outer[at - 1].indent + 1 }));
  return { ...step, code: [...outer.slice(0, at), ...inner, ...outer.slice(at)] };
}
