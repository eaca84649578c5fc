import { type JSX, useMemo } from "react";
import type { DiagramSummary } from "../../../stepper/stepperTypes";
import type { Chart } from "../../../../../app/views/chart/chartLayout";
import { ChartView } from "../../../../../app/views/chart/ChartView";
import { evenSample } from "./sampling";

const MAX_POINTS = 300;
/** Series that reach past this share a logarithmic scale. */
const MAX_LINEAR = 1000;

type Summary = DiagramSummary & { readonly count?: string };

/** The sets of a fixpoint's rounds, or of a detail's steps. */
export interface Growth {
  readonly title: string;
  readonly unit: "round" | "step";
  readonly steps: readonly { readonly index: number; readonly sets: { readonly current: Summary } }[];
  /** `steps` grows in place; this says that it has. */
  readonly length: number;
  /** If the sets are not all of states, and so have no counts. */
  readonly nodesOnly?: boolean;
  /** An index into `steps`. */
  readonly current: number | null;
  readonly onSeek: (position: number) => void;
}

export function GrowthChart({ unit, steps, length, nodesOnly, current, onSeek }: Growth): JSX.Element {
  const first = unit === "round" ? 0 : 1;
  // The cursor's own point is among the sampled ones, so that its figures can be read.
  const extra = length > MAX_POINTS ? current : null;
  const chart = useMemo((): Chart => {
    const places = [...new Set([...evenSample(length, MAX_POINTS), extra ?? 0])].sort((a, b) => a - b);
    const series = (label: string, size: (set: Summary) => number): Chart["series"][number] => ({
      label,
      points: places.map((at) => ({ x: at + first, y: size(steps[at].sets.current) })),
    });
    const all = [
      ...(nodesOnly ? [] : [series("states", ({ count }) => Number(count))]),
      series("nodes", ({ nodes }) => nodes),
    ];
    const log = all.some(({ points }) => points.some(({ y }) => y > MAX_LINEAR));
    return { kind: "line", series: all, xLabel: unit, yLabel: nodesOnly ? "nodes" : "states and nodes", log };
  }, [steps, length, extra, first, unit, nodesOnly]);
  return (
    <ChartView
      chart={chart}
      current={current === null ? null : current + first}
      onChoose={(x) => onSeek(steps[x - first].index)}
    />
  );
}
