/** What a step of partition refinement shows. */
import { namedNode } from "../../../../../drawing/graph/namedStates";
import type { Minimised, BlockStep } from "../../../bisimulation/types";
import type { Recorded } from "../../../../../engine";
import { indexed } from "../../../../../app/shell/notation";
import type { Graph, NodeLook } from "../../../../../app/views/graph/graphTypes";
import { nameOfState } from "../../../../../app/views/graph/stateGraph";
import type { Marks } from "../../MarkedGraph";
import { listed } from "./wording";

export type Step = Recorded<BlockStep>;
export type Blocks = readonly (readonly number[])[];
type Splitter = Extract<Step, { line: "splitter" }>;

/** A graph of more blocks is drawn too small for their labels to be read. */
const MAX_LABELLED = 60;

export const blockName = (block: number): string => indexed("B", block);

export function blocksAfter(steps: readonly Step[], position: number): Blocks {
  const blocks: (readonly number[])[] = [];
  for (const step of steps.slice(0, position + 1)) {
    if (step.line === "start") blocks.push(...Object.values(step.sets).map(({ states }) => states));
    if (step.line !== "split") continue;
    blocks[step.block] = step.sets.kept.states;
    blocks[step.fresh] = step.sets.moved.states;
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
      ...namedNode({ name: blockName(id), labels: labels[members[0]] }, blocks.length <= MAX_LABELLED),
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

/** Each state wears the number of its block. */
export function marksOf(
  step: Step,
  blocks: Blocks,
  splitter: Splitter | undefined,
  chosen: number | null,
): Marks {
  const [members, before] = [new Set(splitter?.sets.members.states), new Set(splitter?.sets.before.states)];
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
