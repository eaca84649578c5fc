import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget, BudgetExceeded } from "../../../src/engine/base/budget";
import { type Bdd, BddManager, FALSE, TRUE } from "../../../src/engine/bdd/manager";
import {
  bit,
  dependsOn,
  distinctCofactors,
  existsIn,
  fromTable,
  type Table,
  tableOf,
  tabulate,
  withBit,
} from "./truthTable";

const VARIABLES = 7;
const REGISTERS = 5;
const table = (value: (row: number) => boolean) => tabulate(VARIABLES, value);

interface Known {
  node: Bdd;
  rows: Table;
}

/** A call's raw material. Each call uses what it needs. */
interface Operands {
  bdd: BddManager;
  f: Known;
  g: Known;
  h: Known;
  variable: number;
  subset: number[];
  numbers: number[];
}

const calls: Record<string, (operands: Operands) => [Bdd, Table] | void> = {
  random({ bdd, numbers }) {
    const rows = table((row) => bit(numbers[(row % 2 ** bdd.variableCount) >> 4], row % 16));
    return [fromTable(bdd, rows), rows];
  },
  variable: ({ bdd, variable }) => [bdd.variable(variable), table((row) => bit(row, variable))],
  not: ({ bdd, f }) => [bdd.not(f.node), table((row) => !f.rows[row])],
  and: ({ bdd, f, g }) => [bdd.and(f.node, g.node), table((row) => f.rows[row] && g.rows[row])],
  xor: ({ bdd, f, g }) => [bdd.xor(f.node, g.node), table((row) => f.rows[row] !== g.rows[row])],
  ite: ({ bdd, f, g, h }) => [bdd.ite(f.node, g.node, h.node), table((r) => (f.rows[r] ? g : h).rows[r])],
  orAll: ({ bdd, f, g, h }) => [
    bdd.orAll([f.node, g.node, h.node]),
    table((row) => f.rows[row] || g.rows[row] || h.rows[row]),
  ],
  exists: ({ bdd, f, subset }) => [bdd.exists(f.node, bdd.cube(subset)), existsIn(f.rows, subset)],
  forall({ bdd, f, subset }) {
    const refuted = existsIn(
      f.rows.map((value) => !value),
      subset,
    );
    return [bdd.forall(f.node, bdd.cube(subset)), refuted.map((value) => !value)];
  },
  andExists({ bdd, f, g, subset }) {
    const both = table((row) => f.rows[row] && g.rows[row]);
    return [bdd.andExists(f.node, g.node, bdd.cube(subset)), existsIn(both, subset)];
  },
  restrict: ({ bdd, f, subset, numbers }) => [
    bdd.restrict(f.node, bdd.literals(subset.map((v) => [v, bit(numbers[0], v)]))),
    table((row) => f.rows[subset.reduce((fixed, v) => withBit(fixed, v, bit(numbers[0], v)), row)]),
  ],
  simplify({ bdd, f, g }) {
    const result = bdd.simplify(f.node, g.node);
    expect(bdd.support(result).every((v) => dependsOn(f.rows, v))).toBe(true);
    const free = tableOf(bdd, result, VARIABLES);
    return [result, table((row) => (g.rows[row] ? f.rows[row] : free[row]))];
  },
  compose: ({ bdd, f, g, variable }) => [
    bdd.compose(f.node, variable, g.node),
    table((row) => f.rows[withBit(row, variable, g.rows[row])]),
  ],
  rename({ bdd, f, subset, numbers }) {
    const pairs = subset.map((v) => [v, numbers[v] % bdd.variableCount] as const);
    return [
      bdd.rename(f.node, bdd.renaming(pairs)),
      table((row) => f.rows[pairs.reduce((source, [from, to]) => withBit(source, from, bit(row, to)), row)]),
    ];
  },
  high({ bdd, f }) {
    const top = bdd.topVariable(f.node);
    return [bdd.high(f.node), top < 0 ? f.rows : table((row) => f.rows[withBit(row, top, true)])];
  },
  bounded({ bdd, f, g, numbers }) {
    const result = bdd.bounded(numbers[0] % 20, () => bdd.iff(f.node, g.node));
    return result === null ? undefined : [result, table((row) => f.rows[row] === g.rows[row])];
  },
  compare({ bdd, f, g }) {
    expect(bdd.intersects(f.node, g.node)).toBe(f.rows.some((value, row) => value && g.rows[row]));
    expect(bdd.entails(f.node, g.node)).toBe(f.rows.every((value, row) => !value || g.rows[row]));
  },
  inspect({ bdd, f, numbers }) {
    const order = bdd.order();
    const models = [...Array(2 ** order.length).keys()]
      .filter((row) => f.rows[row])
      .map((row) => order.map((v) => bit(row, v)))
      .sort();
    const offset = numbers[0] % 40;
    expect(bdd.count(f.node, order)).toBe(BigInt(models.length));
    expect(bdd.assignments(f.node, order, BigInt(offset), 9)).toEqual(models.slice(offset, offset + 9));
    expect(bdd.support(f.node)).toEqual(order.filter((v) => dependsOn(f.rows, v)));
    expect(bdd.nodeCount(f.node)).toBe(distinctCofactors(f.rows, order));
    const cube = bdd.pickCube(f.node);
    expect(cube && order.map((v) => cube.get(v) ?? false)).toEqual(models[0] ?? null);
  },
  collect: ({ bdd }) => bdd.collect(),
  swap: ({ bdd, variable }) => bdd.swapLevels(variable % (bdd.variableCount - 1)),
  setOrder({ bdd, numbers }) {
    const order = bdd.order().sort((a, b) => numbers[a] - numbers[b]);
    bdd.setOrder(order);
    expect(bdd.order()).toEqual(order);
  },
  sift({ bdd }) {
    bdd.collect();
    const before = bdd.liveNodes;
    bdd.sift();
    const after = bdd.liveNodes;
    expect(after).toBeLessThanOrEqual(before);
    bdd.collect();
    expect(bdd.liveNodes).toBe(after);
  },
  group: ({ bdd, variable }) => bdd.group(bdd.order().slice(variable, variable + 2)),
  addVariable({ bdd, numbers }) {
    if (bdd.variableCount < VARIABLES) bdd.addVariable("late", numbers[0] % (bdd.variableCount + 1));
  },
};

const register = fc.nat(REGISTERS - 1);
const call = fc.record({
  name: fc.constantFrom("random", "random", "addVariable", ...Object.keys(calls)),
  registers: fc.tuple(register, register, register, register),
  choice: fc.noBias(fc.nat(0xffffff)),
  numbers: fc.array(fc.noBias(fc.nat(0xffff)), { minLength: 8, maxLength: 8 }),
});

// A tight budget makes collections, reorderings and failures happen in the middle of operations.
test.each([
  { nodes: [1e6, 1e6], autoReorder: false, runsOut: false },
  { nodes: [30, 160], autoReorder: false, runsOut: true },
  { nodes: [30, 160], autoReorder: true, runsOut: true },
])("random calls agree with truth tables: %j", ({ nodes: [min, max], autoReorder, runsOut }) => {
  let failures = 0;
  const sequence = fc.array(fc.noBias(call), { maxLength: 150, size: "max" });
  const property = fc.property(fc.integer({ min, max }), sequence, (nodes, steps) => {
    const bdd = new BddManager(new Budget({ nodes, seconds: Infinity }));
    bdd.autoReorder = autoReorder;
    for (const label of "abcde") bdd.addVariable(label);
    const known = Array.from({ length: REGISTERS }, (_, index): Known => {
      return { node: index % 2 ? TRUE : FALSE, rows: table(() => index % 2 === 1) };
    });
    const mark = bdd.mark();
    for (const { name, registers, choice, numbers } of steps) {
      const [f, g, h, target] = registers.map((index) => known[index]);
      const subset = bdd.order().filter((v) => bit(choice & (choice >> 8), v));
      try {
        const result = calls[name]({ bdd, f, g, h, variable: choice % bdd.variableCount, subset, numbers });
        if (result) {
          bdd.drop(target.node);
          target.node = bdd.retain(result[0]);
          target.rows = result[1];
        }
      } catch (error) {
        if (!(error instanceof BudgetExceeded)) throw error;
        failures++;
      }
      bdd.release(mark);
      for (const { node, rows } of known) {
        expect(tableOf(bdd, node, VARIABLES).every((value, row) => value === rows[row])).toBe(true);
      }
    }
    for (const { node, rows } of known)
      expect(bdd.nodeCount(node)).toBe(distinctCofactors(rows, bdd.order()));
    for (const { node } of known) bdd.drop(node);
    bdd.collect();
    expect(bdd.liveNodes).toBe(bdd.variableCount);
  });
  fc.assert(property, { seed: 1986, numRuns: 60 });
  expect(failures > 0).toBe(runsOut);
});
