/**
 * An irredundant sum of products, by the method of Minato and Morreale. It covers `lower` and stays
 * within `upper`, so whatever lies between the two is free to make the products short.
 */
import type { Budget } from "../base/budget";
import { FALSE, TRUE, type Bdd, type BddManager } from "./manager";

export type Product = readonly (readonly [variable: number, value: boolean])[];

/**
 * Null if it takes more than `limit` products. No product is false; the empty product is true. The kernel counts no
 * work for results that it has cached, as most of these are, so a long cover needs the `budget`.
 * There each literal counts as a node.
 */
export function irredundantCover(
  bdd: BddManager,
  lower: Bdd,
  upper = lower,
  limit = Infinity,
  budget?: Budget,
): Product[] | null {
  const products: Product[] = [];
  let literals = 0;

  /** Adds products that begin with `prefix`, and returns the function that the rest of them cover. */
  const cover = (least: Bdd, most: Bdd, prefix: Product): Bdd => {
    if (least === FALSE || products.length > limit) return FALSE;
    budget?.countWork(1 + prefix.length);
    if (most === TRUE) {
      products.push(prefix);
      literals += prefix.length;
      if (budget && literals > budget.limits.nodes) throw budget.exceeded("nodes");
      return TRUE;
    }
    const tops = [bdd.topVariable(least), bdd.topVariable(most)];
    const variable = bdd.levelOf(tops[0]) <= bdd.levelOf(tops[1]) ? tops[0] : tops[1];
    const split = (f: Bdd): Bdd[] => (bdd.topVariable(f) === variable ? [bdd.low(f), bdd.high(f)] : [f, f]);
    const [least0, least1] = split(least);
    const [most0, most1] = split(most);
    const when0 = cover(bdd.difference(least0, most1), most0, [...prefix, [variable, false]]);
    const when1 = cover(bdd.difference(least1, most0), most1, [...prefix, [variable, true]]);
    if (products.length > limit) return FALSE;
    const left = bdd.or(bdd.difference(least0, when0), bdd.difference(least1, when1));
    const either = cover(left, bdd.and(most0, most1), prefix);
    return bdd.or(bdd.ite(bdd.variable(variable), when1, when0), either);
  };

  const mark = bdd.mark();
  const { autoReorder } = bdd;
  bdd.autoReorder = false;
  try {
    cover(lower, upper, []);
    return products.length > limit ? null : products;
  } finally {
    bdd.autoReorder = autoReorder;
    bdd.release(mark);
  }
}
