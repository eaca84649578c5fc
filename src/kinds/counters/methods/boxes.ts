/** Products of intervals, over variables by their positions, and a trie that finds one around a given box. */
import { addWork } from "../../../engine/base/work";
import type { Bound } from "../../../engine/arithmetic/polyhedra/bounds";

export interface Box {
  readonly low: number[];
  readonly high: number[];
}

/** Σ factor · variable ≥ least, with positive factors. */
export interface Demand {
  readonly places: readonly number[];
  readonly factors: readonly number[];
  readonly least: number;
}

/** Sums of products of such numbers are still exact. */
export function isSmall(value: bigint | null): boolean {
  return value === null || (-1_000_000n < value && value < 1_000_000n);
}

export function copyOf({ low, high }: Box): Box {
  addWork(0.2 + 0.01 * low.length);
  return { low: low.slice(), high: high.slice() };
}

export function isEmptyBox({ low, high }: Box): boolean {
  return low.some((least, place) => least > high[place]);
}

export function shortfall({ places, factors, least }: Demand, values: readonly number[]): number {
  addWork(0.02 * places.length);
  return places.reduce((rest, place, at) => rest - factors[at] * values[place], least);
}

/** A box and demands that hold wherever `within` and the bounds do. `isExact` says whether nothing was left out. */
export function boxAround(
  bounds: Iterable<Bound>,
  places: ReadonlyMap<string, number>,
  within: Box,
): { box: Box; demands: Demand[]; isExact: boolean } {
  const box = copyOf(within);
  const demands: Demand[] = [];
  let isExact = true;
  for (const bound of bounds) {
    const { names, factors } = bound.form;
    if (
      bound.kind !== "interval" ||
      ![bound.low, bound.high, ...factors].every(isSmall) ||
      factors.some((factor) => factor < 0n)
    ) {
      isExact = false;
      continue;
    }
    const own = names.map((name) => places.get(name) ?? 0);
    if (own.length === 1) {
      box.low[own[0]] = Math.max(box.low[own[0]], Number(bound.low ?? -Infinity));
      box.high[own[0]] = Math.min(box.high[own[0]], Number(bound.high ?? Infinity));
      continue;
    }
    if (bound.low !== null)
      demands.push({ places: own, factors: factors.map(Number), least: Number(bound.low) });
    if (bound.high === null) continue;
    isExact = false;
    if (own.every((place) => within.low[place] >= 0))
      for (const place of own) box.high[place] = Math.min(box.high[place], Math.max(Number(bound.high), -1));
  }
  return { box, demands, isExact };
}

interface Branch<Item> {
  readonly place: number;
  readonly low: number;
  readonly high: number;
  readonly children: Branch<Item>[];
  item: Item | null;
}

export class BoxIndex<Item extends Box> {
  private readonly root: Branch<Item> = { place: 0, low: 0, high: 0, children: [], item: null };

  /** Every box lies within `whole`. */
  constructor(private readonly whole: Box) {}

  add(item: Item): void {
    let branch = this.root;
    item.low.forEach((low, place) => {
      const high = item.high[place];
      if (low <= this.whole.low[place] && high >= this.whole.high[place]) return;
      const { children } = branch;
      const known = children.find(
        (child) => child.place === place && child.low === low && child.high === high,
      );
      branch = known ?? { place, low, high, children: [], item: null };
      if (!known) children.push(branch);
    });
    branch.item ??= item;
  }

  /** An item, other than the box itself, that has all of its points. */
  around(box: Box): Item | null {
    const { low, high } = box;
    const waiting = [this.root];
    for (let branch = waiting.pop(); branch; branch = waiting.pop()) {
      if (branch.item && branch.item !== box) return branch.item;
      addWork(0.03 * branch.children.length);
      for (const child of branch.children)
        if (child.low <= low[child.place] && high[child.place] <= child.high) waiting.push(child);
    }
    return null;
  }
}
