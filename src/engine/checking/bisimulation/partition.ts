/**
 * The coarsest bisimulation of one system, by partition refinement (Kanellakis and Smolka, 1990). Bisimilar states
 * always share a block, and a block that is not waiting splits no other. A fairness constraint on states counts as
 * a label, and one on transitions as a kind of edge, so that the quotient has the same fair paths.
 */
import { type Listed, listing } from "../../base/listing";
import { listedUpTo, type Naming } from "../../base/naming";
import { counted, subscripted } from "../../base/numbers";
import type { Steps } from "../../base/steps";
import type { StateSpace } from "../../systems/stateSpace";

/** `through` is the fairness constraint that the edges into the splitter must meet. */
type Edges = { readonly splitter: number; readonly through: string | null };
type Start<S> = { readonly sets: Readonly<Record<string, S>> };
type Splitter<S> = Edges & {
  readonly splits: number;
  readonly sets: { readonly members: S; readonly before: S };
};
/** `moved` has no edge into the splitter, and becomes the block `fresh`. */
type Split<S> = Edges & {
  readonly block: number;
  readonly fresh: number;
  readonly sets: { readonly kept: S; readonly moved: S };
};

/** Blocks are numbered as they are made, and a block that splits keeps its number. */
export type PartitionStep<S> = { readonly algorithm: "partition" } & (
  | ({ readonly line: "start" } & Start<S>)
  | ({ readonly line: "splitter" } & Splitter<S>)
  | ({ readonly line: "split" } & Split<S>)
  | { readonly line: "done"; readonly blocks: number }
);

/** The summary of a set that is listed. */
export interface Members {
  readonly states: readonly number[];
}

/** `size` is the model's number of states. */
export type NamedModel = Naming & { readonly size: number };

const MAX_NAMED = 4;
const B = (block: number): string => subscripted("B", block);
const edge = ({ splitter, through }: Edges): string =>
  `edge into ${B(splitter)}${through === null ? "" : ` that meets ${through}`}`;
const have = ({ states }: Members, { name }: NamedModel): string =>
  `${listedUpTo(states.map(name), MAX_NAMED)} ${states.length === 1 ? "has" : "have"}`;

const step = listing("partition", {
  start: [
    "blocks := states by their labels",
    ({ sets }: Start<Members>, { size }: NamedModel) =>
      `The labels sort ${counted(size, "state")} into ${counted(Object.keys(sets).length, "block")}.`,
  ],
  loop: ["while a block C is waiting"],
  splitter: [
    "  P := the states with an edge into C",
    ({ sets: { before }, splits, ...edges }: Splitter<Members>, model: NamedModel) =>
      before.states.length === 0
        ? `No state has an ${edge(edges)}, so nothing splits.`
        : `${have(before, model)} an ${edge(edges)}. That cuts ${splits === 0 ? "no block" : counted(splits, "block")}.`,
  ],
  cut: ["  for each block B that P cuts"],
  split: [
    "    split B; both parts wait",
    ({ sets: { kept, moved }, block, fresh, ...edges }: Split<Members>, model: NamedModel) =>
      `${B(block)} splits: ${have(kept, model)} an ${edge(edges)}, ` +
      `but ${have(moved, model)} none, which makes ${B(fresh)}.`,
  ],
  done: [
    "return one state per block",
    ({ blocks }: { blocks: number }, { size }: NamedModel) =>
      `No block splits another. The quotient has ${counted(blocks, "state")} for the model’s ${size}, ` +
      "and the same CTL verdicts over these labels.",
  ],
});

export function* refinePartition<S>(
  space: StateSpace<S>,
  labels: readonly S[],
): Steps<S[], Listed<PartitionStep<S>, NamedModel>> {
  const cuts = (set: S, block: S): boolean =>
    !space.isEmpty(space.intersect(block, set)) && !space.subset(block, set);
  const fairSets = space.justice.flatMap(({ states }) => (states === null ? [] : [states]));
  let blocks = [space.all];
  for (const label of [...labels, ...fairSets])
    blocks = blocks.flatMap((block) =>
      cuts(label, block) ? [space.difference(block, label), space.intersect(block, label)] : [block],
    );
  yield step.start({ sets: Object.fromEntries(blocks.entries()) });

  const kindsOfEdge = [undefined, ...space.justice.filter(({ states }) => states === null)];
  const waiting = new Set(blocks.keys());
  for (const splitter of waiting) {
    waiting.delete(splitter);
    const members = blocks[splitter];
    for (const guard of kindsOfEdge) {
      const before = space.pre(members, guard);
      const cut = [...blocks.keys()].filter((block) => cuts(before, blocks[block]));
      const through = guard?.label ?? null;
      yield step.splitter({ splitter, through, splits: cut.length, sets: { members, before } });
      for (const block of cut) {
        const [kept, moved] = [
          space.intersect(blocks[block], before),
          space.difference(blocks[block], before),
        ];
        const fresh = blocks.length;
        blocks[block] = kept;
        blocks[fresh] = moved;
        waiting.add(block).add(fresh);
        yield step.split({ splitter, through, block, fresh, sets: { kept, moved } });
      }
    }
  }
  yield step.done({ blocks: blocks.length });
  return blocks;
}
