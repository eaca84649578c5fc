import { format, scaleLinear, scaleSymlog } from "d3";
import type { Box, Point, Size } from "../../../drawing/geometry";
import { textWidth } from "../../../drawing/text";

export interface Series {
  readonly label: string;
  /** In order of x. Points that are not finite are left out. */
  readonly points: readonly Point[];
  /** In a line chart: only the line, or only the symbols. Left out, it has both. */
  readonly style?: "line" | "symbols";
}

/** A named stretch of x, shaded behind the series. */
export interface Band {
  readonly label: string;
  readonly from: number;
  readonly to: number;
}

export interface ChartMark extends Point {
  readonly label: string;
}

export interface Chart {
  readonly kind: "line" | "bar";
  readonly series: readonly Series[];
  readonly xLabel: string;
  readonly yLabel: string;
  /** A scale of log(1 + y), which has a place for a count of 0. */
  readonly log?: boolean;
  readonly marks?: readonly ChartMark[];
  readonly bands?: readonly Band[];
  /** Keeps the x axis still while points are added. */
  readonly xRange?: readonly [number, number];
  /** Writes each bar's value over it, and marks the current bar by fading the others. */
  readonly barValues?: boolean;
  /** How many whole values of x a bar stands for, from its own upwards. */
  readonly barSpan?: number;
}

export interface Tick {
  readonly at: number;
  readonly text: string;
}

export interface ChartLayout {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  readonly xTicks: readonly Tick[];
  readonly yTicks: readonly Tick[];
  /** Every x that has a point, in order. */
  readonly xs: readonly number[];
  readonly place: (point: Point) => Point;
  readonly xAt: (pixel: number) => number;
  readonly series: readonly { readonly points: readonly Point[]; readonly bars: readonly Box[] }[];
}

export const TICK_FONT = 11;

export function numberText(value: number): string {
  const size = Math.abs(value);
  return format(size >= 1e12 ? ".3~e" : size >= 1e6 ? ",d" : ",.6~r")(value).replace("e+", "e");
}

/** All ticks of an axis are written in one way, which the largest decides. */
function ticksOf(values: readonly number[], place: (value: number) => number): Tick[] {
  const largest = Math.max(0, ...values.map(Math.abs));
  const write = largest < 1e6 ? numberText : format(largest < 1e12 ? ".6~s" : ".3~e");
  return values.map((value) => ({ at: place(value), text: value ? write(value).replace("e+", "e") : "0" }));
}

/** Keeps the lowest and the highest point in each column of pixels, which draws the same line. */
function thinned(points: readonly Point[]): Point[] {
  const columns = new Map<number, [Point, Point]>();
  for (const point of points) {
    const [low, high] = columns.get(Math.round(point.x)) ?? [point, point];
    columns.set(Math.round(point.x), [point.y < low.y ? point : low, point.y > high.y ? point : high]);
  }
  return [...columns.values()].flatMap((pair) => [...new Set(pair)].sort((a, b) => a.x - b.x));
}

export function layoutChart(chart: Chart, size: Size): ChartLayout {
  const data = chart.series.map(({ points }) => points.filter(({ x, y }) => Number.isFinite(x + y)));
  const all = data.flat();
  const xs = [...new Set(all.map((point) => point.x))].sort((a, b) => a - b);
  const lowest = all.reduce((y, point) => Math.min(y, point.y), 0);
  const highest = all.reduce((y, point) => Math.max(y, point.y), 0) || 1;
  const [top, bottom] = [chart.barValues ? 40 : 28, Math.max(29, size.height - 36)];
  const rows = Math.max(2, Math.floor((bottom - top) / (chart.log ? 18 : 40)));

  const decades = Math.max(1, Math.ceil(Math.log10(highest)));
  const linear = scaleLinear([lowest, highest], [bottom, top]).nice(rows);
  const y = chart.log
    ? scaleSymlog([lowest, Math.min(10 ** decades, Number.MAX_VALUE)], [bottom, top])
    : linear;
  const stride = Math.ceil(decades / rows);
  const powers = Array.from({ length: Math.floor(decades / stride) }, (_, i) => 10 ** ((i + 1) * stride));
  const whole = all.every((point) => Number.isInteger(point.y));
  const yValues = chart.log
    ? [0, ...powers]
    : linear.ticks(rows).filter((tick) => !whole || Number.isInteger(tick));
  const yTicks = ticksOf(yValues, y);

  const left = 16 + Math.max(0, ...yTicks.map((tick) => textWidth(tick.text, TICK_FONT)));
  const right = Math.max(left + 1, size.width - 20);
  const gap = xs.slice(1).reduce((least, x, i) => Math.min(least, x - xs[i]), xs.length > 1 ? Infinity : 1);
  const margin = chart.kind === "bar" || xs.length < 2 ? 0.6 * gap : 0;
  const x = scaleLinear(chart.xRange ?? [(xs[0] ?? 0) - margin, (xs.at(-1) ?? 0) + margin], [
    left + 6,
    right,
  ]);
  const wholeX = xs.every(Number.isInteger);
  const xValues = (
    chart.barValues && x(gap) - x(0) > 24 ? xs : x.ticks(Math.max(2, (right - left) / 60))
  ).filter((tick) => !wholeX || Number.isInteger(tick));

  const place = (point: Point): Point => ({ x: x(point.x), y: y(point.y) });
  const width = Math.max(1, Math.min(36, (0.8 * (x(gap) - x(0))) / data.length));
  const series = data.map((values, i) => {
    const points = thinned(values.map(place));
    const shift = (i - (data.length - 1) / 2) * width;
    const bar = (point: Point): Box => ({
      x: point.x + shift,
      y: (point.y + y(0)) / 2,
      width,
      height: Math.abs(y(0) - point.y),
    });
    return { points, bars: chart.kind === "bar" ? points.map(bar) : [] };
  });
  const xTicks = ticksOf(xValues, x);
  return { left, right, top, bottom, xTicks, yTicks, xs, place, xAt: (pixel) => x.invert(pixel), series };
}
