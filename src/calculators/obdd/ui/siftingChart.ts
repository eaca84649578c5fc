/** What a step of sifting shows: its order, its chart and its caption. */
import type { Recorded, SiftingStep } from "../../../engine";
import type { CodeLine } from "../../../app/player/PseudoCode";
import { counted, formatCount } from "../../../app/shell/notation";
import type { Chart } from "../../../app/views/chart/chartLayout";

export type Sift = Recorded<SiftingStep>;
type Pick = Extract<Sift, { line: "pick" }>;

export const SIFTING_CODE: readonly CodeLine[] = [
  { text: "repeat", runs: ["start"] },
  { text: "for each variable x, widest row first", indent: 1, runs: ["pick"] },
  { text: "swap x up to the top", indent: 2, runs: ["up"] },
  { text: "swap x down to the bottom", indent: 2, runs: ["down"] },
  { text: "leave x where the size was least", indent: 2, runs: ["settle"] },
  { text: "until a whole pass gains nothing", runs: ["done"] },
];

export function pickOf(step: Sift, steps: readonly Sift[]): Pick | null {
  const pick = step.line === "pick" ? step : steps[step.call];
  return pick?.line === "pick" ? pick : null;
}

export function orderAt(step: Sift, steps: readonly Sift[]): readonly string[] {
  if ("order" in step) return step.order;
  const { order, variable } = pickOf(step, steps)!;
  return order.filter((name) => name !== variable).toSpliced(step.position, 0, variable);
}

/** Size against position for the variable in hand, or else the size after each variable. */
export function chartAt(step: Sift, steps: readonly Sift[]): Chart {
  const pick = pickOf(step, steps);
  if (!pick) {
    const settled = steps
      .slice(0, step.index + 1)
      .filter(({ line }) => line === "start" || line === "settle");
    const points = settled.map(({ size: y }, x) => ({ x, y }));
    return { kind: "line", series: [{ label: "size", points }], xLabel: "variables sifted", yLabel: "nodes" };
  }
  const sizes = new Map(
    steps
      .slice(pick.index, step.index + 1)
      .flatMap((each) => ("position" in each ? [[each.position + 1, each.size]] : [])),
  );
  const tried = Array.from(sizes, ([x, y]) => ({ x, y }));
  const best = tried.reduce((least, point) => (point.y < least.y ? point : least));
  return {
    kind: "line",
    series: [{ label: "size", points: tried.toSorted((a, b) => a.x - b.x) }],
    xLabel: `position of ${pick.variable}`,
    yLabel: "nodes",
    xRange: [1, pick.order.length],
    marks: [{ ...best, label: "least" }],
  };
}

export function siftingCaption(step: Sift, steps: readonly Sift[]): string {
  const size = counted(step.size, "node");
  const pick = pickOf(step, steps);
  switch (step.line) {
    case "start":
      return `The diagram has ${size}. Sifting tries each variable in every position, while the others keep their order.`;
    case "pick":
      return `Pass ${step.pass}: ${step.variable} is next. At position ${step.position + 1}, the diagram has ${size}.`;
    case "up":
    case "down":
      return `${pick?.variable} goes ${step.line} past ${step.passed}: ${size}.${step.givesUp ? " That is over twice the least, so it goes no further this way." : ""}`;
    case "settle":
      return step.position === pick?.position
        ? `No position is better, so ${pick.variable} goes back to position ${step.position + 1}: ${size}.`
        : `${pick?.variable} settles at position ${step.position + 1}: ${size}, down from ${formatCount(pick?.size ?? 0)}.`;
    case "done":
      return step.size < step.before
        ? `Sifting is done: from ${formatCount(step.before)} to ${size}. No move of one variable helps now.`
        : `Sifting is done. No move of one variable improves on ${size}.`;
  }
}
