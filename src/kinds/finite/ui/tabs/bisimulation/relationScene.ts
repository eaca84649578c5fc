/** What a step of the relation's fixpoint shows. */
import type { Both, Challenge, Pair, Recorded, RelationStep, Side } from "../../../../../engine";
import type { RelatedModels } from "../../../bisimulation/types";
import type { CodeLine } from "../../../../../app/player/PseudoCode";
import { counted, indexed } from "../../../../../app/shell/notation";
import type { NodeLook } from "../../../../../app/views/graph/graphTypes";
import type { Marks } from "../../MarkedGraph";
import { across, claim, MODEL_NAMES, pairAfter, stateName, whyDropped } from "./wording";

export type Step = Recorded<RelationStep>;

export function codeOf({ challengers }: RelatedModels): CodeLine[] {
  const tests = ["s → s′ has no t → t′", "t → t′ has no s → s′"];
  return [
    { text: "H₀ := pairs with equal labels", runs: ["start"] },
    { text: "repeat for each (s, t) in Hₖ", runs: ["round"] },
    ...challengers.map((side, index) => ({
      text: `${index === 0 ? "if" : "or"} some ${tests[side]}`,
      indent: 1,
      runs: [`drop ${side}`],
    })),
    { text: "with (s′, t′) in Hₖ, drop (s, t)", indent: 1 },
    { text: "until no pair drops out", runs: ["iterate", "stable"] },
    { text: "match the initial states", runs: ["verdict"] },
  ];
}

export function captionOf(related: RelatedModels, step: Step): string {
  const [now, before] = [indexed("H", step.round), indexed("H", Math.max(0, step.round - 1))];
  const pairs = counted(step.size, "pair");
  const kind = related.challengers.length === 2 ? "bisimulation" : "simulation";
  switch (step.line) {
    case "start":
      return `${now} relates the states with the same labels: ${pairs}.`;
    case "round":
      return `Round ${step.round}: a pair stays if each move of ${related.challengers.map((side) => MODEL_NAMES[side]).join(" or ")} has an answer that leads to a pair of ${before}.`;
    case "drop":
      return whyDropped(related, step.pair, step.challenge, step.round);
    case "iterate":
      return `Round ${step.round} dropped ${counted(step.dropped, "pair")}, and ${now} has ${pairs}.`;
    case "stable":
      return `No pair dropped out: ${now} = ${before} is the greatest ${kind}, with ${pairs}.`;
    case "verdict": {
      if (!step.unmatched)
        return `Each initial state${kind === "simulation" ? ` of ${MODEL_NAMES[related.challengers[0]]}` : ""} has an initial partner, so ${claim(related, true)}${related.verdict === "unfair" ? ", fairness aside" : ""}.`;
      const { side, state } = step.unmatched;
      return `The initial state ${stateName(related, side, state)} of ${MODEL_NAMES[side]} has no initial partner in ${MODEL_NAMES[across(side)]}, so ${claim(related, false)}.`;
    }
  }
}

/** Whether a pair is still in the relation after a step. A round drops pairs in their order. */
export function isIn({ rounds }: RelatedModels, step: Step, [s, t]: Pair): boolean {
  if (rounds[s][t] !== step.round) return rounds[s][t] > step.round;
  if (step.line !== "drop") return step.line === "round";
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
  if (step.line !== "drop") return eachSide(() => ({ states: new Map(), legend: [] }));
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
