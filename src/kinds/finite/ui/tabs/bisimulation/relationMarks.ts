/** What a step of the relation's fixpoint shows. */
import type { Both, Challenge, Pair, Recorded, RelationStep, Side } from "../../../../../engine";
import type { RelatedModels } from "../../../bisimulation/types";
import type { NodeLook } from "../../../../../app/views/graph/graphTypes";
import type { Marks } from "../../MarkedGraph";
import { pairAfter, stateName } from "./wording";

export type Step = Recorded<RelationStep>;

/** Whether a pair is still in the relation after a step. A round drops pairs in their order. */
export function isIn({ rounds }: RelatedModels, step: Step, [s, t]: Pair): boolean {
  if (rounds[s][t] !== step.round) return rounds[s][t] > step.round;
  if (!("pair" in step)) return step.line === "round";
  return (s - step.pair[0] || t - step.pair[1]) > 0;
}

const eachSide = (make: (side: Side) => Marks): Both<Marks> => [make(0), make(1)];

/** With a chosen state, its partners; otherwise the step's pair, the move, and the answers that fail. */
export function marksOf(related: RelatedModels, step: Step, chosen: Challenge | null): Both<Marks> {
  const focus = chosen ?? (step.line === "verdict" ? step.unmatched : null);
  if (focus)
    return eachSide((side) => {
      if (side === focus.side)
        return { states: new Map([[focus.state, { tone: chosen ? "path" : "fails" }]]), legend: [] };
      const partners = [...related.models[side].successors.keys()].filter((state) =>
        isIn(related, step, pairAfter(focus, state)),
      );
      const text = `related to ${stateName(related, focus.side, focus.state)}`;
      return {
        states: new Map(partners.map((state) => [state, { tone: "lit", status: text }])),
        legend: [partners.length > 0 && { sign: "node", tone: "lit", text }],
      };
    });
  if (!("pair" in step)) return eachSide(() => ({ states: new Map(), legend: [] }));
  const { pair, challenge } = step;
  return eachSide((side) => {
    const moves = side === challenge.side;
    const targets = moves ? [challenge.state] : related.models[side].successors[pair[side]];
    const [tone, text] = moves ? (["path", "the move"] as const) : (["fails", "no answer"] as const);
    const states = new Map(targets.map((state): [number, NodeLook] => [state, { tone, status: text }]));
    return {
      states: states.set(pair[side], { tone: "lit", status: "in the pair that drops out" }),
      edge: (from, to) => (from === pair[side] && targets.includes(to) ? { tone } : undefined),
      legend: [targets.length > 0 && { sign: "solid", tone, text }],
    };
  });
}
