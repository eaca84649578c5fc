/**
 * Bryant's reduce (1986), from the decision tree to the OBDD. It goes up a row at a time. Below the row at hand, equal
 * functions are already one node, so two nodes of the row are the same function just if they have the same children.
 */
import { listing, SAME_LINE } from "../../base/listing";
import { counted } from "../../base/numbers";
import { DecisionTree } from "./decisionTree";
import type { NodeTable } from "./nodeTable";
import type { ReductionStep, Teaching } from "./stepTypes";

const size = ({ diagram }: ReductionStep): string => counted(diagram.nodeCount, "node");

const step = listing("obdd-reduce", {
  tree: [
    "start with the decision tree",
    (now: ReductionStep) =>
      `The decision tree has a leaf for each row of the truth table, and ${size(now)} in all.`,
  ],
  leaves: ["merge equal leaves", () => "One leaf of each value is enough. The others can go."],
  leavesMerged: [SAME_LINE, (now: ReductionStep) => `The leaves are merged: ${size(now)}.`],
  rows: ["for each row, bottom up"],
  redundant: [
    "  remove nodes with low = high",
    ({ going, level }: ReductionStep, { labels }: NodeTable) =>
      `${going.length > 1 ? `${going.length} tests of ${labels[level]} are` : `A test of ${labels[level]} is`} redundant: both edges lead to the same node.`,
  ],
  removed: [
    SAME_LINE,
    (now: ReductionStep, { labels }: NodeTable) =>
      `Edges now go straight past ${now.going.length > 1 ? "those tests" : "that test"} of ${labels[now.level]}: ${size(now)}.`,
  ],
  duplicate: [
    "  merge nodes with equal children",
    ({ going, level }: ReductionStep, { labels }: NodeTable) =>
      `${going.length + 1} tests of ${labels[level]} have the same low child and the same high child, so they are the same function.`,
  ],
  merged: [SAME_LINE, (now: ReductionStep) => `They are now one node: ${size(now)}.`],
  reduced: [
    "return the OBDD",
    (now: ReductionStep) => `No rule applies any more. This is the OBDD, with ${size(now)}.`,
  ],
});

export function* reduceTree(table: NodeTable, f: number): Teaching<void, ReductionStep> {
  const tree = new DecisionTree(table, f);
  yield step.tree(tree.shown());

  const leaves = new Map(Array.from(tree.leaves, ([id, value]) => [id, Number(value)]));
  if (leaves.size > 0) {
    yield step.leaves(tree.shown(table.levels, leaves));
    tree.replace(leaves);
    yield step.leavesMerged(tree.shown(table.levels, leaves));
  }

  for (let level = table.levels - 1; level >= 0; level--) {
    const redundant = new Map(
      tree.row(level).flatMap(([id, { low, high }]) => (low === high ? [[id, low]] : [])),
    );
    if (redundant.size > 0) {
      yield step.redundant(tree.shown(level, redundant));
      tree.replace(redundant);
      yield step.removed(tree.shown(level, redundant));
    }
    for (const [id, { low, high }] of tree.row(level)) {
      const twins = tree.row(level).filter(([, node]) => node.low === low && node.high === high);
      if (twins.length === 1) continue;
      const duplicates = new Map(twins.slice(1).map(([twin]) => [twin, id]));
      yield step.duplicate(tree.shown(level, duplicates));
      tree.replace(duplicates);
      yield step.merged(tree.shown(level, duplicates));
    }
  }
  yield step.reduced(tree.shown());
}
