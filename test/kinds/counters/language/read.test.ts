import { expect, test } from "vitest";
import { evaluate } from "../../../../src/engine/arithmetic/evaluate";
import { describeFast } from "../../../../src/kinds/counters/language/describe";
import { checkCounters } from "../checking";
import { compileCounters } from "../checking";

const ASKING = "Region init := {x = 0}; Region bad := {x < 0};";
const fast = (guard, action = "x' = x + 1", strategy = ASKING) => ({
  name: "m.fst",
  text: `model m { var x, count; states q;
    transition t := { from := q; to := q; guard := ${guard}; action := ${action}; }; }
    strategy s { ${strategy} }`,
});
const mist = (rule, target = "x >= 1") => ({
  name: "m.spec",
  text: `vars x y\nrules ${rule}\ninit x = 0\ntarget ${target}`,
});

test.each([
  [fast("x * count > 0"), "non-linear", "x * count"],
  [fast("x / 2 > 0"), "non-linear", "x / 2"],
  [fast("cuont > 0"), "undeclared-name", "cuont"],
  [fast("state = p"), "undeclared-name", "p"],
  [fast("x + 1"), "type-mismatch", "x + 1"],
  [fast("0 < x < 3"), "type-mismatch", "0 < x"],
  [fast("x' > 0"), "misplaced-prime", "'"],
  [fast("true", "x = 1"), "missing-prime", "x"],
  [fast("true", "x' = 1, x' = 2"), "duplicate-update", "x"],
  [fast("true", "", "Transitions all := {t, u};"), "undeclared-name", "u"],
  [fast("true", "", "Region r := !post*({true}, {t});"), "unsupported-region", "post*({true}, {t})"],
  [mist("x >= 1 -> z' = 0;"), "undeclared-name", "z"],
  [mist("x >= 1 -> x' = x * y;"), "non-linear", "x * y"],
  [mist("x >= 1 x' = 0;"), "syntax", "x"],
])("bad input %# is one error at its place", (document, code, place) => {
  const { model, diagnostics } = compileCounters(document);
  expect(model).toBeNull();
  expect(diagnostics.map(({ code, span }) => [code, document.text.slice(span.start, span.end)])).toEqual([
    [code, place],
  ]);
});

test("&& binds tighter than ||, and a number may stand before a counter", () => {
  const { guard } = compileCounters(fast("x > 9 && x < 0 || 6x = 12")).model.system.transitions[0].command;
  expect([2n, 3n].map((x) => evaluate(guard, new Map([["x", x]])))).toEqual([true, false]);
});

test("a target without a comma before it is another target", () => {
  const { bad } = compileCounters(mist("true -> ;", "x >= 1, y = 0 y in [2, 3]")).model.properties[0].claim;
  const points = [
    [1n, 0n],
    [0n, 2n],
    [1n, 1n],
    [0n, 4n],
  ];
  expect(
    points.map(([x, y]) =>
      evaluate(
        bad,
        new Map([
          ["x", x],
          ["y", y],
        ]),
      ),
    ),
  ).toEqual([true, true, false, false]);
});

test("each test of a strategy is a property, with what the script prints", () => {
  const strategy = `setMaxState(0); Region zero := {x = 0};
    if (isEmpty(post*(zero, {t, t}, 2) && {x = 5})) then print("no"); else print("yes"); endif
    boolean still := subSet(post*(zero, {}), zero);
    boolean back := isEmpty(pre*({x = -1}, {t}) && zero);`;
  const { properties } = checkCounters(fast("true", "x' = x + 1, count' = ?", strategy));
  expect(properties.map(({ verdict }) => verdict)).toEqual([false, true, true]);
  expect(properties[0].notes).toContain("The script prints: yes");
});

test("a property with no initial state is flagged", () => {
  const { diagnostics } = checkCounters(fast("true", "", "Region init := {x < x}; Region bad := {true};"));
  expect(diagnostics.map(({ code }) => code)).toEqual(["no-initial-state"]);
});

test("a long guard is read without recursion, and the editor knows each use", () => {
  const { text } = fast(Array.from({ length: 10_000 }, (_, at) => `count != ${at}`).join(" && "));
  expect(
    describeFast(text)
      .symbols()
      .find(({ name }) => name === "count").references,
  ).toHaveLength(10_000);
});
