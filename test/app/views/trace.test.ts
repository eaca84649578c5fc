import { expect, test } from "vitest";
import { changedAt, layoutTrace, stateCentre, traceRows } from "../../../src/app/views/trace/traceLayout";

test.each([
  [1, 0],
  [5, 2],
  [10_000, 9_999],
])("a lasso of %i states closes on state %i", (length, loopStart) => {
  const states = Array.from({ length }, (_, i) => ({ x: String(i >> 1) }));
  const trace = { states, inputs: states.map(() => ({})), movers: null, loopStart };
  const rows = traceRows(trace);
  const layout = layoutTrace(trace, rows);
  expect(layout.back.curve.at(-1).x).toBe(stateCentre(layout, loopStart).x);
  expect(Math.max(...layout.back.curve.map((point) => point.x))).toBeLessThan(layout.width);
  expect(states.filter((_, i) => changedAt(rows[0], i))).toHaveLength((length - 1) >> 1);
});
