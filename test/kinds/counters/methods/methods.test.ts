import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Budget } from "../../../../src/engine/base/budget";
import { drain } from "../../../../src/engine/base/steps";
import { readFast } from "../../../../src/kinds/counters/language/fast/read";
import { checkCounters } from "../checking";
import { certify } from "../../../../src/kinds/counters/certify";

const loop = (guard, action, init, bad) => `model m { var x, y; states q;
  transition t := { from := q; to := q; guard := ${guard}; action := ${action}; }; }
  strategy s { Region init := {${init}}; Region bad := {${bad}}; }`;
const resultOf = (text, options) => checkCounters({ name: "m.fst", text }, options).properties[0];
const accelerated = (...parts) => resultOf(loop(...parts), { method: "acceleration" });

test.each([
  ["two-strides.fst", [true]],
  ["reservoir.fst", [false]],
  ["ferry.fst", [true, true, false]],
  ["doubling.fst", [true]],
  ["shared-file.spec", [true]],
  ["workshop.spec", [false]],
])("the example %s has its verdicts", (name, verdicts) => {
  const { diagnostics, properties } = checkCounters({
    name,
    text: readFileSync(`examples/counters/${name}`, "utf8"),
  });
  expect(diagnostics).toEqual([]);
  expect(properties.map(({ verdict }) => verdict)).toEqual(verdicts);
});

test("a closure keeps periods, holes in the guard, and swaps", () => {
  const start = "x = 0 && y = 0";
  expect(accelerated("true", "x' = x + 3", start, "x = 1000000").verdict).toBe(true);
  expect(accelerated("x != 6000", "x' = x + 3", start, "x > 6000").verdict).toBe(true);
  expect(accelerated("x != 6001", "x' = x + 3", start, "x > 6001").verdict).toBe(false);
  expect(accelerated("true", "x' = y + 2, y' = x", start, "x - y = 1 || y > x").verdict).toBe(true);
  expect(accelerated("true", "x' = y + 2, y' = x", start, "y = 5000").verdict).toBe(false);
  expect(accelerated("true", "x' = x + y", "x = 0 && y = 7", "x = 7001").verdict).toBe(true);
});

test("a run of a million million steps is folded and replayed", () => {
  const { trace } = accelerated("x < 5000000000000", "x' = x + 2", "x = 0 && y = 0", "x = 2000000000000");
  expect(trace.inputs).toEqual([{ transition: "t × 1000000000000" }]);
});

test("an unfolded trace has every state", () => {
  const { trace } = resultOf(loop("true", "x' = x + 2", "x = 0 && y = 0", "x = 6"), { unfold: true });
  expect(trace.states.map(({ x }) => x)).toEqual(["0", "2", "4", "6"]);
});

test("a loop without a closure says why, and running out of time is unknown", () => {
  const text = loop("true", "x' = 2x", "x = 1 && y = 0", "x < 1");
  const { verdict, reason } = resultOf(text, { method: "acceleration", timeoutSeconds: 0.5 });
  expect(verdict).toBe("unknown");
  expect(reason).toMatch(/time limit.*t cannot be accelerated.*x′ = 2x/);
});

test("over the naturals a step below zero is disabled", () => {
  const text = loop("true", "x' = x - 1, y' = y + 1", "x = 3 && y = 0", "y > 3");
  expect([resultOf(text).verdict, resultOf(text, { naturals: true }).verdict]).toEqual([false, true]);
});

test("a wrong invariant or run is not believed", () => {
  const propertyOf = (bad) =>
    readFast(loop("x < 5000", "x' = x + 1", "x = 0 && y = 0", bad)).model.properties[0];
  const property = propertyOf("x > 5000");
  const judge = (outcome) => drain(certify(property, outcome, new Budget()));
  const invariant = (text) => judge({ verdict: true, invariant: propertyOf(text).claim.bad });
  expect(invariant("x <= 5000")).toBe("certified");
  expect(invariant("true").fault).toMatch(/bad state/);
  expect(invariant("x >= 1 && x <= 5000").fault).toMatch(/initial state/);
  expect(invariant("x <= 4999").fault).toMatch(/t leads out/);
  expect(invariant("x <= 5000 && !(x >= 7 && y >= 0)").fault).toMatch(/t leads out/);
  const at = (x) => new Map([["x", x]]);
  const run = (start, times, end) =>
    judge({
      verdict: false,
      run: {
        start: at(start),
        segments: [{ transitions: property.system.transitions, times, end: at(end) }],
      },
    });
  expect(run(0n, 5001n, 5001n).fault).toMatch(/does not lead/);
  expect(run(0n, 1n, 5001n).fault).toMatch(/does not lead/);
  expect(run(5000n, 1n, 5001n).fault).toMatch(/initial state/);
  expect(run(0n, 5000n, 5000n).fault).toMatch(/bad state/);
});

test("a false place invariant in a file prunes nothing", () => {
  const text = "vars a b rules a >= 1 -> b' = b + 1; init a = 1, b = 0 target b >= 3 invariants a = 1, b = 1";
  const { properties } = checkCounters({ name: "n.spec", text }, { method: "coverability" });
  expect(properties[0].trace.inputs).toEqual([{ transition: "t1 × 3" }]);
});
