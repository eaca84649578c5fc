/**
 * The sizes of a diagram under all n! orders, in time 3ⁿ, after Friedman and Supowit. How many nodes a
 * variable has depends only on the set of variables below it, so orders are counted subset by subset.
 */
import type { Steps } from "../../base/steps";
import type { Bdd, BddManager } from "../manager";

export const MAX_EXACT_VARIABLES = 12;

export interface SizeClass {
  /** Nodes, terminals included. */
  readonly size: number;
  readonly orders: number;
  /** One of those orders, top first. */
  readonly example: readonly number[];
}

/** Takes the variable at `bit` out of a table of subfunctions. Gives the new table, and the nodes that it took. */
function compact(table: Int32Array, bit: number): { table: Int32Array; width: number } {
  const made = new Map<number, number>();
  const result = new Int32Array(table.length >> 1);
  const first = table.reduce((most, id) => Math.max(most, id), 1) + 1;
  const below = (1 << bit) - 1;
  for (let row = 0; row < result.length; row++) {
    const at = ((row & ~below) << 1) | (row & below);
    const [low, high] = [table[at], table[at | (1 << bit)]];
    let id = low === high ? low : made.get(low * first + high);
    if (id === undefined) made.set(low * first + high, (id = first + made.size));
    result[row] = id;
  }
  return { table: result, width: made.size };
}

/** Every size that the roots take over the orders of their support, smallest first. */
export function* sizesOverAllOrders(bdd: BddManager, roots: readonly Bdd[]): Steps<SizeClass[], undefined> {
  const variables = bdd.support(roots);
  const n = variables.length;
  const bitOf = new Map(variables.map((variable, bit) => [variable, bit]));
  const values = Int32Array.from({ length: roots.length << n }, (_, row) =>
    Number(bdd.evaluate(roots[row >> n], (variable) => ((row >> bitOf.get(variable)!) & 1) === 1)),
  );

  /** At `below * n + v`: the nodes of v when just the set `below` is under it. */
  const widths = new Int32Array(n << n);
  const outside = (set: number): number[] => [...variables.keys()].filter((v) => !(set & (1 << v)));
  const open = [{ below: 0, table: values as Int32Array }];
  for (let next = open.pop(); next; next = open.pop()) {
    for (const [bit, v] of outside(next.below).entries()) {
      const { table, width } = compact(next.table, bit);
      widths[next.below * n + v] = width;
      if (1 << v > next.below) open.push({ below: next.below | (1 << v), table });
    }
    yield;
  }

  /** For each set at the bottom: how many of its orders give each size. */
  const tallies = Array.from({ length: 1 << n }, () => new Map<number, number>());
  tallies[0].set(new Set(values).size, 1);
  for (const [below, tally] of tallies.entries()) {
    for (const v of outside(below)) {
      const [grown, width] = [tallies[below | (1 << v)], widths[below * n + v]];
      for (const [size, orders] of tally) grown.set(size + width, (grown.get(size + width) ?? 0) + orders);
    }
    yield;
  }

  const exampleOf = (size: number): number[] => {
    const order: number[] = [];
    for (let set = (1 << n) - 1; set > 0;) {
      const rest = (v: number): number => set & ~(1 << v);
      const left = (v: number): number => size - widths[rest(v) * n + v];
      const top = variables.findIndex((_, v) => rest(v) !== set && tallies[rest(v)].has(left(v)));
      order.push(variables[top]);
      [size, set] = [left(top), rest(top)];
    }
    return order;
  };
  return Array.from(tallies[(1 << n) - 1], ([size, orders]) => ({
    size,
    orders,
    example: exampleOf(size),
  })).sort((a, b) => a.size - b.size);
}
