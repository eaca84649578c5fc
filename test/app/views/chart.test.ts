import { expect, test } from "vitest";
import { layoutChart } from "../../../src/app/views/chart/chartLayout";

const lay = (ys, log = false) =>
  layoutChart(
    {
      kind: "line",
      log,
      xLabel: "",
      yLabel: "",
      series: [{ label: "", points: ys.map((y, x) => ({ x, y })) }],
    },
    { width: 400, height: 300 },
  );

test("a log scale has room for 0 and for 10³⁰", () => {
  const { series, top, bottom } = lay([0, 1e15, Infinity, 1e30], true);
  expect(series[0].points.map((point) => Math.round(point.y))).toEqual([bottom, (top + bottom) / 2, top]);
});

test("a long series is thinned without losing its peak", () => {
  const { series, top } = lay(Array.from({ length: 20_000 }, (_, i) => (i === 14_321 ? 100 : i % 7)));
  expect(series[0].points.length).toBeLessThan(800);
  expect(series[0].points.filter((point) => point.y === top)).toHaveLength(1);
});
