/** What a step of partition refinement shows. */
import { namedNode } from "../../../../../drawing/graph/namedStates";
import type { Minimised, BlockStep } from "../../../bisimulation/types";
import type { Recorded } from "../../../../../engine";
import type { CodeLine } from "../../../../../app/player/PseudoCode";
import { counted, indexed } from "../../../../../app/shell/notation";
import type { Graph, NodeLook } from "../../../../../app/views/graph/graphTypes";
import { nameOfState } from "../../../../../app/views/graph/stateGraph";
import type { Marks } from "../../MarkedGraph";
import { listed } from "./wording";

export type Step = Recorded<BlockStep>;
export type Blocks = readonly (readonly number[])[];
type Splitter = Extract<Step, { line: "splitter" }>;

export const CODE: readonly CodeLine[] = [
  { text: "blocks := states by their labels", runs: ["start"] },
  { text: "while a block C is waiting" },
  { text: "P := the states with an edge into C", indent: 1, runs: ["splitter"] },
  { text: "for each block B that P cuts", indent: 1 },
  { text: "split B; both parts wait", indent: 2, runs: ["split"] },
  { text: "return one state per block", runs: ["done"] },
];

export const blockName = (block: number): string => indexed("B", block);

export function blocksAfter(steps: readonly Step[], position: number): Blocks {
  const blocks: (readonly number[])[] = [];
  for (const step of steps.slice(0, position + 1)) {
    if (step.line === "start") blocks.push(...step.blocks);
    if (step.line !== "split") continue;
    const moved = new Set(step.moved);
    blocks[step.block] = blocks[step.block].filter((state) => !moved.has(state));
    blocks.push(step.moved);
  }
  return blocks;
}

export function membersText({ graph }: Minimised, states: readonly number[]): string {
  return listed(states.map((state) => nameOfState(graph, state)));
}

/** A node for each block, and an edge where some state has one. */
export function graphOfBlocks(minimised: Minimised, blocks: Blocks): Graph {
  const { successors, initial, labels } = minimised;
  const blockOf = new Map(blocks.flatMap((members, block) => members.map((state) => [state, block])));
  return {
    nodes: blocks.map((members, id) => ({
      ...namedNode({ name: blockName(id), labels: labels[members[0]] }, blocks.length <= 60),
      id,
      initial: initial.some((state) => blockOf.get(state) === id),
    })),
    edges: blocks.flatMap((members, from) =>
      [...new Set(members.flatMap((state) => successors[state].map((to) => blockOf.get(to) as number)))].map(
        (to) => ({ from, to }),
      ),
    ),
  };
}

export function splitterAt(steps: readonly Step[], { index, line }: Step): Splitter | undefined {
  if (line === "start" || line === "done") return undefined;
  return steps.findLast((step): step is Splitter => step.index <= index && step.line === "splitter");
}

export function captionOf(
  minimised: Minimised,
  step: Step,
  blocks: Blocks,
  splitter: Splitter | undefined,
): string {
  const states = counted(minimised.successors.length, "state");
  if (!splitter)
    return step.line === "start"
      ? `The labels sort ${states} into ${counted(blocks.length, "block")}.`
      : `No block splits another. The quotient has ${counted(blocks.length, "state")} for the model’s ${minimised.successors.length}, and the same CTL verdicts over these labels.`;
  const edge = `edge into ${blockName(splitter.splitter)}${splitter.through ? ` that meets ${splitter.through}` : ""}`;
  const have = (members: readonly number[]): string =>
    `${membersText(minimised, members)} ${members.length === 1 ? "has" : "have"}`;
  if (step.line === "split")
    return `${blockName(step.block)} splits: ${have(blocks[step.block])} an ${edge}, but ${have(step.moved)} none, which makes ${blockName(step.fresh)}.`;
  if (splitter.before.length === 0) return `No state has an ${edge}, so nothing splits.`;
  return `${have(splitter.before)} an ${edge}. That cuts ${splitter.splits === 0 ? "no block" : counted(splitter.splits, "block")}.`;
}

/** Each state wears the number of its block. */
export function marksOf(
  step: Step,
  blocks: Blocks,
  splitter: Splitter | undefined,
  chosen: number | null,
): Marks {
  const [members, before] = [new Set(splitter?.members), new Set(splitter?.before)];
  const toneOf = (state: number, block: number): NodeLook["tone"] => {
    if (chosen !== null) return block === chosen ? "lit" : undefined;
    if (step.line === "split" && block === step.fresh) return "added";
    return members.has(state) ? "lit" : before.has(state) ? "path" : undefined;
  };
  const isCutting = splitter !== undefined && chosen === null;
  return {
    states: new Map(
      blocks.flatMap((states, block) =>
        states.map((state) => [
          state,
          { tone: toneOf(state, block), badge: String(block), status: `in ${blockName(block)}` },
        ]),
      ),
    ),
    edge: (from, to) => (isCutting && before.has(from) && members.has(to) ? { tone: "path" } : undefined),
    legend: [
      { sign: "node", badge: "0", text: "block" },
      isCutting && { sign: "node", tone: "lit", text: "C" },
      isCutting && { sign: "node", tone: "path", text: "P" },
      isCutting && step.line === "split" && { sign: "node", tone: "added", text: "split off" },
    ],
  };
}
