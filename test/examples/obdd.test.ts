import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { example, lab } from "../calculators/obdd/lab";

const sized = (name, sizes) =>
  lab(
    Object.entries(sizes).reduce(
      (text, [size, value]) => text.replace(new RegExp(`param ${size} = \\d+`), `param ${size} = ${value}`),
      example(name),
    ),
  );

/** The models of the last function shown. */
const MODELS = {
  "adder.bool": (16 * 17) / 2,
  "at-least.bool": 638,
  "colouring.cnf": 2,
  "comparator.bool": 8,
  "contradiction.bool": 0,
  "full-adder.bool": 4,
  "hidden-weighted-bit.bool": 32,
  "multiplier.bool": Array.from({ length: 64 }, (_, row) => ((row >> 3) * (row & 7)) & 4).filter(Boolean)
    .length,
  "parity.bool": 16,
  "queens.bool": 2,
  "two-products.bool": 7,
  "wide-or.bool": 2n ** 1100n - 1n,
};

test.each(readdirSync("examples/obdd"))("%s reads cleanly and has its known count of models", (name) => {
  const { diagnostics, catalogue, models } = lab(example(name), name);
  expect(diagnostics).toEqual([]);
  expect(models(catalogue.shown.at(-1))).toBe(String(MODELS[name]));
});

test("the comparator grows as 3n + 2 interleaved and 3·2ⁿ − 1 separated", async () => {
  const { obdd, document } = lab(example("comparator.bool").replace("1..16", "1..10"));
  const [interleaved, separated] = await obdd.growth(document, "n", ["equal"]);
  const ns = Array.from({ length: 10 }, (_, i) => i + 1);
  expect(interleaved.points).toEqual(ns.map((x) => ({ x, y: 3 * x + 2 })));
  expect(separated.points).toEqual(ns.map((x) => ({ x, y: 3 * 2 ** x - 1 })));
});

test("the comparator's 720 orders fall into four sizes", async () => {
  const { obdd, select } = lab(example("comparator.bool"));
  const { exact, classes } = await obdd.distribution(select());
  expect(exact).toBe(true);
  expect(classes.map(({ size, orders }) => [size, orders])).toEqual([
    [11, 48],
    [14, 192],
    [17, 192],
    [23, 288],
  ]);
});

test("the 16-bit comparator in its bad order is counted whole and listed in part", () => {
  const { picture, catalogue } = sized("comparator.bool", { n: 16 });
  const diagram = picture(catalogue.pins[1].order).frames.at(-1);
  expect([diagram.nodeCount, diagram.truncated, diagram.nodes.length]).toEqual([196_607, true, 400]);
  const focus = { root: "equal", literals: catalogue.pins[1].order.slice(0, 16).map((name) => [name, true]) };
  expect(picture(catalogue.pins[1].order, undefined, { focus }).frames.at(-1).nodeCount).toBe(18);
});

test("(a∧b) ∨ (c∧d): a tree of 31 nodes, diagrams of 6 and 8, and ∃b,c of it is a ∨ d", () => {
  const { size, run, obdd, select } = lab(example("two-products.bool"));
  expect([size([..."abcd"]), size([..."acbd"])]).toEqual([6, 8]);
  const { steps } = run({ algorithm: "reduce", operands: ["f"] });
  expect([steps[0].diagram.nodeCount, steps.at(-1).diagram.nodeCount]).toEqual([31, 6]);
  expect(obdd.nodeFacts(select(), "main", { root: "g", literals: [] }).formula).toBe("a ∨ d");
});

test("the four clauses are the terminal 0, though their parts are larger", () => {
  const { size } = lab(example("contradiction.bool"));
  expect(["c1", "left", "right", "whole"].map((name) => size(undefined, [name]))).toEqual([4, 3, 3, 1]);
});

test.each([
  [10, 5, 32],
  [7, 1, 9],
  [7, 3, 17],
  [6, 6, 8],
])("at least k of n, for n = %i and k = %i, has %i nodes", (n, k, nodes) => {
  expect(sized("at-least.bool", { n, k }).size()).toBe(nodes);
});

test("x = y + z has 32 nodes interleaved and 111 word after word", () => {
  const { size, catalogue } = lab(example("adder.bool"));
  expect(catalogue.order.slice(0, 4)).toEqual(["x0", "y0", "z0", "x1"]);
  expect(catalogue.pins.map(({ order }) => size(order))).toEqual([32, 111]);
});

test("Queens has its known numbers of solutions", () => {
  expect([1, 2, 3, 5, 6].map((n) => sized("queens.bool", { n }).models())).toEqual([
    "1",
    "0",
    "0",
    "10",
    "4",
  ]);
});
