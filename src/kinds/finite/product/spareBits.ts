/**
 * BDD variables beyond the model's. The kernel cannot remove a variable and allows only so many, so
 * each product of a system takes the same ones again, from the first on.
 */
import { groupDigits } from "../../../engine/base/numbers";
import type { BddManager } from "../../../engine/bdd/manager";
import type { Layout } from "../symbolic/layout";

/** Where new bits enter the order. Sifting may move them later, like any others. */
export type Placement = "top" | "bottom";

export interface BitPair {
  readonly now: number;
  readonly next: number;
}

export class OutOfVariables extends RangeError {
  constructor(limit: number) {
    super(
      `The model and the formula together need more than the ${groupDigits(limit)} BDD variables that Munu allows.`,
    );
  }
}

const POOLS = new WeakMap<Layout, SpareBits>();

export class SpareBits {
  private readonly bdd: BddManager;
  private readonly pairs: Record<Placement, BitPair[]> = { top: [], bottom: [] };
  private readonly singles: number[] = [];
  private readonly copies = new Map<number, number>();

  private constructor(layout: Layout) {
    this.bdd = layout.bdd;
  }

  static of(layout: Layout): SpareBits {
    const pool = POOLS.get(layout) ?? new SpareBits(layout);
    POOLS.set(layout, pool);
    return pool;
  }

  /** Refuses before any variable is spent, so that later properties still find room. */
  reservePairs(placement: Placement, count: number): void {
    this.requireRoom(2 * (count - this.pairs[placement].length));
  }

  pair(placement: Placement, index: number): BitPair {
    const { bdd } = this;
    const pairs = this.pairs[placement];
    while (pairs.length <= index) {
      this.requireRoom(2);
      const level = placement === "top" ? 0 : bdd.variableCount;
      const label = `${placement === "top" ? "ltl-top" : "ltl"}.${pairs.length}`;
      const pair = { now: bdd.addVariable(label, level), next: bdd.addVariable(`${label}′`, level + 1) };
      bdd.group([pair.now, pair.next]);
      pairs.push(pair);
    }
    return pairs[index];
  }

  /** A bit without a next-state twin, on top. */
  single(index: number): number {
    while (this.singles.length <= index) {
      this.requireRoom(1);
      this.singles.push(this.bdd.addVariable(`ltl-tag.${this.singles.length}`, 0));
    }
    return this.singles[index];
  }

  /** A third bit for each pair, right under it: an equality between distant bits would be exponential. */
  copiesOf(pairs: readonly BitPair[]): number[] {
    const { bdd, copies } = this;
    const missing = pairs.filter(({ now }) => !copies.has(now));
    this.requireRoom(missing.length);
    for (const { now, next } of missing) {
      const copy = bdd.addVariable(`saved ${bdd.labelOf(now)}`, bdd.levelOf(next) + 1);
      bdd.group([next, copy]);
      copies.set(now, copy);
    }
    return pairs.map(({ now }) => copies.get(now) as number);
  }

  private requireRoom(count: number): void {
    if (this.bdd.variableCount + count > this.bdd.maxVariables)
      throw new OutOfVariables(this.bdd.maxVariables);
  }
}
