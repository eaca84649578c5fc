/**
 * Early quantification: the order in which an image conjoins clusters, and the variables that it can
 * quantify after each. The order is greedy, after Ranjan and others (IWLS 1995): next comes the cluster
 * that lets the most variables go and brings in the fewest.
 */
import type { Bdd, BddManager } from "../../../engine/bdd/manager";
import type { Cluster } from "./clusters";

export interface Stage {
  readonly cluster: Cluster;
  /** The BDD variables that no later cluster reads. The first stage also has those that none reads. */
  readonly quantified: readonly number[];
  readonly cube: Bdd;
}

/**
 * `present` are the variables that the set may depend on, and `doomed` those to be quantified.
 * The cubes are left on the manager's stack.
 */
export function schedule(
  bdd: BddManager,
  clusters: readonly Cluster[],
  present: readonly number[],
  doomed: readonly number[],
): Stage[] {
  const waiting = new Map(clusters.map((cluster) => [cluster, bdd.support(cluster.bdd)]));
  const readers = new Map(doomed.map((bit) => [bit, 0]));
  const count = (support: readonly number[], change: number): void => {
    for (const bit of support) {
      const known = readers.get(bit);
      if (known !== undefined) readers.set(bit, known + change);
    }
  };
  for (const support of waiting.values()) count(support, 1);
  const inProduct = new Set(present);
  const merit = (support: readonly number[]): number =>
    support.reduce((sum, bit) => sum + 1 / (readers.get(bit) ?? Infinity) - (inProduct.has(bit) ? 0 : 1), 0);

  const stages: Stage[] = [];
  while (waiting.size > 0) {
    const { cluster, support } = [...waiting]
      .map(([cluster, support]) => ({ cluster, support, merit: merit(support) }))
      .reduce((best, other) => (other.merit > best.merit ? other : best));
    bdd.budget.countWork(waiting.size);
    waiting.delete(cluster);
    count(support, -1);
    for (const bit of support) inProduct.add(bit);
    const quantified = (stages.length === 0 ? doomed : support).filter((bit) => readers.get(bit) === 0);
    stages.push({ cluster, quantified, cube: bdd.cube(quantified) });
  }
  return stages;
}
