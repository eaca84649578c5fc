/** The sizes of a diagram under random orders, where there are too many to count them all. */
import { BudgetExceeded } from "../../base/budget";
import type { Steps } from "../../base/steps";
import type { Bdd, BddManager } from "../manager";
import type { SizeClass } from "./allOrders";

const MAX_SAMPLES = 1000;
/** In nodes visited by swaps, roughly. No decision reads the clock, so a sample is the same on every machine. */
const EFFORT = 60_000_000;

export interface Sample {
  readonly classes: readonly SizeClass[];
  /** Whether it ended at an order that passed the budget, so that the largest sizes are missing. */
  readonly cutShort: boolean;
}

export function* sizesOverRandomOrders(bdd: BddManager, roots: readonly Bdd[]): Steps<Sample, undefined> {
  const order = bdd.support(roots);
  const classes = new Map<number, SizeClass>();
  let cutShort = false;
  let seed = 1;
  for (let samples = 0, work = 0; samples < MAX_SAMPLES && work < EFFORT; samples++) {
    for (let last = order.length - 1; last > 0; last--) {
      seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
      const other = Math.floor((seed / 2 ** 32) * (last + 1));
      [order[last], order[other]] = [order[other], order[last]];
    }
    try {
      bdd.setOrder(order);
    } catch (error) {
      if (!(error instanceof BudgetExceeded)) throw error;
      cutShort = true;
      break;
    }
    const size = bdd.nodeCount(roots);
    const known = classes.get(size);
    classes.set(size, { size, orders: (known?.orders ?? 0) + 1, example: known?.example ?? [...order] });
    work += order.length * (size + 4 * order.length);
    yield;
  }
  return { classes: [...classes.values()].sort((a, b) => a.size - b.size), cutShort };
}
