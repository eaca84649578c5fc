import { describe, expect, test } from "vitest";
import { Budget, BudgetExceeded } from "../../../src/engine/base/budget";
import { type Bdd, BddManager, FALSE, MAX_VARIABLES, TRUE } from "../../../src/engine/bdd/manager";
import { fromTable, tableOf, tabulate, bit } from "./truthTable";
import { withVariables } from "./withVariables";

/** The first half of `x` equals the second: exponential in the order given. */
function halvesEqual(bdd: BddManager, x: Bdd[]): Bdd {
  const half = x.length / 2;
  return bdd.scope(() => bdd.andAll(x.slice(0, half).map((a, index) => bdd.iff(a, x[half + index]))));
}

/** Runs out of time at a chosen tick. */
class CountdownBudget extends Budget {
  ticksLeft = Infinity;
  override tick() {
    if (--this.ticksLeft === 0) throw this.exceeded("seconds");
  }
}

describe("connectives", () => {
  const { bdd } = withVariables(2);
  const tables = Array.from({ length: 16 }, (_, code) => tabulate(2, (row) => bit(code, row)));
  const nodes = tables.map((table) => fromTable(bdd, table));
  const nodeOf = (value: (row: number) => boolean) => fromTable(bdd, tabulate(2, value));

  test("the 16 functions of two variables have their tables", () => {
    expect(nodes.map((node) => tableOf(bdd, node, 2))).toEqual(tables);
  });

  test.each([
    ["and", (a: boolean, b: boolean) => a && b],
    ["or", (a: boolean, b: boolean) => a || b],
    ["xor", (a: boolean, b: boolean) => a !== b],
    ["iff", (a: boolean, b: boolean) => a === b],
    ["implies", (a: boolean, b: boolean) => !a || b],
    ["difference", (a: boolean, b: boolean) => a && !b],
  ] as const)("%s of every pair", (name, meaning) => {
    expect(nodes.map((f) => nodes.map((g) => bdd[name](f, g)))).toEqual(
      tables.map((f) => tables.map((g) => nodeOf((row) => meaning(f[row], g[row])))),
    );
  });

  test("if-then-else of every triple", () => {
    expect(nodes.map((f) => nodes.map((g) => nodes.map((h) => tableOf(bdd, bdd.ite(f, g, h), 2))))).toEqual(
      tables.map((f) => tables.map((g) => tables.map((h) => f.map((value, row) => (value ? g : h)[row])))),
    );
  });

  test("empty lists and contradictory literals", () => {
    expect([bdd.andAll([]), bdd.orAll([]), bdd.cube([])]).toEqual([TRUE, FALSE, TRUE]);
    expect(bdd.literals([false, true].map((value) => [0, value]))).toBe(FALSE);
  });
});

describe("large inputs", () => {
  test("20,000 conjuncts take near-linear work", () => {
    const { bdd, variables, x } = withVariables(1000);
    const steps = Array.from({ length: 20_000 }, (_, k) => (k * 7919) % 999);
    const chain = bdd.andAll(steps.map((at) => bdd.implies(x[at], x[at + 1])));
    expect(bdd.count(chain, variables)).toBe(1001n);
    expect(bdd.statistics.steps).toBeLessThan(100_000);
  });

  test("operations reach through the most variables allowed, and one more is refused", () => {
    const { bdd, variables, x } = withVariables(MAX_VARIABLES);
    const parity = x.reduceRight((rest, next) => bdd.xor(next, rest));
    const odd = variables.filter((variable) => variable % 2 === 1);
    expect(bdd.count(parity, variables)).toBe(2n ** BigInt(MAX_VARIABLES - 1));
    expect(bdd.diagram([{ label: "parity", node: parity }]).nodeCount).toBe(2 * MAX_VARIABLES + 1);
    expect(bdd.nodeCount(bdd.andExists(bdd.not(parity), bdd.andAll(x), bdd.cube(odd)))).toBe(odd.length + 2);
    expect(() => bdd.addVariable("extra")).toThrow(/limit of 1,600 variables/);
  });
});

describe("diagrams", () => {
  test("a function and its negation are drawn apart, over the rows asked for", () => {
    const { bdd, x } = withVariables(3);
    const node = bdd.xor(x[0], x[2]);
    const drawing = bdd.diagram([{ label: "f", node }], { variables: [2, 1, 0] });
    expect(drawing.levels.map((row) => `${row.label}:${row.nodeCount}`)).toEqual(["x0:1", "x1:0", "x2:2"]);
    expect(drawing.nodes).toEqual([
      { id: node, level: 0, low: x[2], high: bdd.not(x[2]) },
      { id: x[2], level: 2, low: FALSE, high: TRUE },
      { id: bdd.not(x[2]), level: 2, low: TRUE, high: FALSE },
    ]);
    expect(drawing).toMatchObject({ nodeCount: 5, truncated: false });
    expect(bdd.diagram([{ label: "f", node }]).levels.map((row) => row.variable)).toEqual([0, 2]);
  });

  test("a node limit leaves a connected part, and the whole drawing's counts", () => {
    const { bdd, x } = withVariables(12);
    const node = halvesEqual(bdd, x);
    const { nodes, levels, nodeCount, truncated } = bdd.diagram([{ label: "f", node }], { nodeLimit: 20 });
    expect([nodes.length, nodeCount, truncated]).toEqual([20, 191, true]);
    expect(levels.map((row) => row.nodeCount)).toEqual([1, 2, 4, 8, 16, 32, 64, 32, 16, 8, 4, 2]);
    const reached = new Set([node, ...nodes.flatMap(({ low, high }) => [low, high])]);
    expect(reached).toEqual(new Set([null, ...nodes.map(({ id }) => id)]));
  });
});

describe("lifetimes and budgets", () => {
  test("survivors and retained functions outlive a release, and nothing else does", () => {
    const { bdd, x } = withVariables(6);
    const mark = bdd.mark();
    const [survivor, retained] = [0, 2, 4].map((at) => bdd.and(x[at], x[at + 1]));
    bdd.retain(retained);
    bdd.release(mark, [survivor]);
    bdd.collect();
    expect(bdd.liveNodes).toBe(6 + 2);
    expect([bdd.and(x[0], x[1]), bdd.and(x[2], x[3])]).toEqual([survivor, retained]);
  });

  test("past the node budget an operation throws, and the manager goes on", () => {
    const { bdd, variables, x } = withVariables(32, new Budget({ nodes: 5000, seconds: Infinity }));
    expect(() => halvesEqual(bdd, x)).toThrow(/5,000 nodes/);
    expect(bdd.count(halvesEqual(bdd, x.slice(0, 16)), variables)).toBe(2n ** 24n);
  });

  test("time runs out inside one operation and inside sifting", () => {
    const budget = new CountdownBudget();
    const { bdd, variables, x } = withVariables(30, budget);
    budget.ticksLeft = 2;
    expect(() => halvesEqual(bdd, x)).toThrow(BudgetExceeded);
    const equal = halvesEqual(bdd, x);
    budget.ticksLeft = 2;
    expect(() => bdd.sift()).toThrow(BudgetExceeded);
    expect(halvesEqual(bdd, x)).toBe(equal);
    expect(bdd.count(equal, variables)).toBe(2n ** 15n);
  });

  test("of nested bounds, the one that is passed gives up", () => {
    const { bdd, x } = withVariables(20);
    expect(bdd.bounded(1e6, () => bdd.bounded(50, () => halvesEqual(bdd, x)) ?? TRUE)).toBe(TRUE);
    expect(bdd.bounded(50, () => bdd.bounded(1e6, () => halvesEqual(bdd, x)) ?? TRUE)).toBeNull();
    expect(bdd.bounded(1e6, () => halvesEqual(bdd, x))).toBe(halvesEqual(bdd, x));
  });

  test("misuse is named", () => {
    const { bdd, x } = withVariables(3);
    expect(() => bdd.variable(3)).toThrow("no variable 3");
    expect(() => bdd.setOrder([1, 1])).toThrow("repeats x1");
    expect(() => bdd.group([0, 2])).toThrow("adjacent");
    expect(() => bdd.count(x[0], [1, 2])).toThrow("not counted over");
    expect(() => bdd.drop(x[0])).toThrow("dropped more often");
  });
});

describe("reordering", () => {
  test("sifting moves groups whole", () => {
    const { bdd, variables, x } = withVariables(24);
    const firsts = variables.filter((variable) => variable % 2 === 0);
    for (const first of firsts) bdd.group([first, first + 1]);
    const equal = halvesEqual(bdd, x);
    bdd.sift();
    expect(bdd.nodeCount(equal)).toBe(6 * 9 + 2);
    for (const first of firsts) expect(bdd.levelOf(first + 1)).toBe(bdd.levelOf(first) + 1);
  });

  test("automatic reordering builds what the first order could never hold, the same way each time", () => {
    const orders = [1, 2].map(() => {
      const { bdd, variables, x } = withVariables(80, new Budget({ nodes: 200_000, seconds: Infinity }));
      bdd.autoReorder = true;
      expect(bdd.count(halvesEqual(bdd, x), variables)).toBe(2n ** 40n);
      return bdd.order();
    });
    expect(orders[0]).toEqual(orders[1]);
  });
});
