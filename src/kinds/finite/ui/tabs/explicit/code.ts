import type { ExplicitStep } from "../../../../../engine";
import type { CodeLine } from "../../../../../app/player/PseudoCode";

export const CODE: Record<ExplicitStep["algorithm"], { title: string; lines: readonly CodeLine[] }> = {
  labelling: {
    title: "Labelling",
    lines: [
      { text: "fair := the states of EG true", runs: ["fair"] },
      { text: "for each subformula, inside out:" },
      { text: "atom: read it off each state", indent: 1, runs: ["atom"] },
      { text: "¬ ∧ ∨ →: combine the labels", indent: 1, runs: ["connective"] },
      { text: "EX p: predecessors of p", indent: 1, runs: ["next"] },
      { text: "E[p U q]: search backward", indent: 1, runs: ["until"] },
      { text: "EG p: find components", indent: 1, runs: ["globally"] },
      { text: "a window: one pass a step", indent: 1, runs: ["bounded"] },
      { text: "A…: rewrite to E, and negate", indent: 1, runs: ["universal"] },
      { text: "return initial states ⊆ labelled", runs: ["verdict"] },
    ],
  },
  backward: {
    title: "Backward search: E[p U q]",
    lines: [
      { text: "label the q states; W := those", runs: ["seed"] },
      { text: "while W is not empty" },
      { text: "take t out of W", indent: 1, runs: ["take"] },
      { text: "for each s with s → t", indent: 1 },
      { text: "if s is labelled, continue", indent: 2, runs: ["seen"] },
      { text: "if p is false in s, continue", indent: 2, runs: ["blocked"] },
      { text: "label s, and add it to W", indent: 2, runs: ["label"] },
      { text: "return the labelled states", runs: ["done"] },
    ],
  },
  components: {
    title: "Tarjan’s components",
    lines: [
      { text: "for each unvisited s: visit(s)", runs: ["start"] },
      { text: "visit(s):" },
      { text: "low(s) := num(s) := next; push s", indent: 1, runs: ["visit"] },
      { text: "for each t with s → t", indent: 1 },
      { text: "if t is unvisited: visit(t), and", indent: 2 },
      { text: "lower low(s) to low(t)", indent: 3, runs: ["return"] },
      { text: "else if t is on the stack:", indent: 2 },
      { text: "lower low(s) to num(t)", indent: 3, runs: ["back"] },
      { text: "if low(s) = num(s): pop down to s", indent: 1, runs: ["component"] },
      { text: "return the popped components", runs: ["done"] },
    ],
  },
  globally: {
    title: "By components: EG p",
    lines: [
      { text: "keep only the p states", runs: ["restrict"] },
      { text: "for each component C of them" },
      { text: "if C has no cycle, continue", indent: 1, runs: ["trivial"] },
      { text: "if C misses a constraint, continue", indent: 1, runs: ["unfair"] },
      { text: "T := T ∪ C", indent: 1, runs: ["keep"] },
      { text: "return E[p U T], searching backward", runs: ["done"] },
    ],
  },
};
