/**
 * The coarsest bisimulation of one system, by Kanellakis and Smolka's partition refinement. A fairness
 * constraint on states counts as a label, and one on transitions as a kind of edge, so that the quotient
 * has the same fair paths.
 */
import type { Steps } from "../../base/steps";
import type { StateSpace } from "../../systems/stateSpace";

/** Blocks are numbered as they are made, and a block that splits keeps its number. */
export type PartitionStep<S> = { readonly algorithm: "partition" } & (
  | { readonly line: "start"; readonly blocks: readonly S[] }
  | {
      readonly line: "splitter";
      readonly splitter: number;
      /** The fairness constraint that the edges must meet. */
      readonly through: string | null;
      readonly members: S;
      readonly before: S;
      readonly splits: number;
    }
  /** `moved` has no edge into the splitter, and becomes the block `fresh`. */
  | { readonly line: "split"; readonly block: number; readonly fresh: number; readonly moved: S }
  | { readonly line: "done" }
);

export function* refinePartition<S>(
  space: StateSpace<S>,
  labels: readonly S[],
): Steps<S[], PartitionStep<S>> {
  const algorithm = "partition";
  const cuts = (set: S, block: S): boolean =>
    !space.isEmpty(space.intersect(block, set)) && !space.subset(block, set);
  let blocks = [space.all];
  for (const label of [
    ...labels,
    ...space.justice.flatMap(({ states }) => (states === null ? [] : [states])),
  ])
    blocks = blocks.flatMap((block) =>
      cuts(label, block) ? [space.difference(block, label), space.intersect(block, label)] : [block],
    );
  yield { algorithm, line: "start", blocks: [...blocks] };

  const kindsOfEdge = [undefined, ...space.justice.filter(({ states }) => states === null)];
  const waiting = new Set(blocks.keys());
  for (const splitter of waiting) {
    waiting.delete(splitter);
    const members = blocks[splitter];
    for (const guard of kindsOfEdge) {
      const before = space.pre(members, guard);
      const cut = [...blocks.keys()].filter((block) => cuts(before, blocks[block]));
      const through = guard?.label ?? null;
      yield { algorithm, line: "splitter", splitter, through, members, before, splits: cut.length };
      for (const block of cut) {
        const moved = space.difference(blocks[block], before);
        blocks[block] = space.intersect(blocks[block], before);
        const fresh = blocks.push(moved) - 1;
        waiting.add(block).add(fresh);
        yield { algorithm, line: "split", block, fresh, moved };
      }
    }
  }
  yield { algorithm, line: "done" };
  return blocks;
}
