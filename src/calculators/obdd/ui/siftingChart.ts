/** What a step of sifting shows: its order and its chart. */
import type { Recorded, SiftingStep } from "../../../engine";
import type { Chart } from "../../../app/views/chart/chartLayout";

export type Sift = Recorded<SiftingStep>;
type Pick = Extract<Sift, { line: "pick" }>;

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
