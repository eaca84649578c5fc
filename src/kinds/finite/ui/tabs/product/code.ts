/** The emptiness checks as they stand on a slide. */
import type { LtlStep, ProductScene } from "../../../ltl/ltlTypes";
import type { Recorded } from "../../../../../engine";
import type { CodeLine } from "../../../../../app/player/PseudoCode";

export type Step = Recorded<LtlStep>;

const APPROACH: readonly CodeLine[] = [
  {
    text: "B := EF Z, backward from Z",
    runs: ["approach.start", "approach.iterate", "approach.stable", "approach.enough"],
  },
  { text: "if B has an initial state then fails", runs: ["ltl.lasso"] },
  { text: "else holds", runs: ["ltl.empty"] },
];

const EMERSON_LEI: readonly CodeLine[] = [
  { text: "Z := where an accepting cycle can lie", runs: ["emersonLei.start"] },
  { text: "repeat for each mark k" },
  { text: "Y := ∅", indent: 1, runs: ["existsUntil.start"] },
  { text: "repeat Y := Z ∧ (⟨k⟩ Z ∨ EX Y)", indent: 1, runs: ["existsUntil.iterate"] },
  { text: "until Y is stable", indent: 1, runs: ["existsUntil.stable"] },
  { text: "Z := Y", indent: 1, runs: ["emersonLei.narrow"] },
  { text: "until no mark changes Z", runs: ["emersonLei.stable"] },
  ...APPROACH,
];

const UNMARKED: readonly CodeLine[] = [
  EMERSON_LEI[0],
  { text: "repeat Z := Z ∧ EX Z", runs: ["emersonLei.narrow"] },
  { text: "until Z is stable", runs: ["emersonLei.stable"] },
  ...APPROACH,
];

const WEAK: readonly CodeLine[] = [
  { text: "A := in an accepting component", runs: ["weak.accepting"] },
  { text: "Z := A", runs: ["existsGlobally.start"] },
  { text: "repeat Z := A ∧ EX Z", runs: ["existsGlobally.iterate"] },
  { text: "until Z is stable", runs: ["existsGlobally.stable"] },
  ...APPROACH,
];

const TERMINAL: readonly CodeLine[] = [
  { text: "Z := in an accepting component, with a fair state of the model", runs: ["weak.terminal"] },
  ...APPROACH,
];

const LIVENESS_TO_SAFETY: readonly CodeLine[] = [
  { text: "R := initial, with nothing saved", runs: ["l2s.start"] },
  { text: "repeat" },
  {
    text: "R := R ∨ post R; a path may save its state once, and after that collects marks",
    indent: 1,
    runs: ["l2s.iterate"],
  },
  {
    text: "if a path with all marks is back in its saved state then fails",
    indent: 1,
    runs: ["l2s.looped", "ltl.lasso"],
  },
  { text: "until R is stable", runs: ["l2s.stable"] },
  { text: "holds", runs: ["ltl.empty"] },
];

const SCC: readonly CodeLine[] = [
  { text: "depth first, for each edge v → w" },
  { text: "if w is new then push it as a root, descend", indent: 1, runs: ["scc.visit"] },
  { text: "else if w is removed then ignore it", indent: 1, runs: ["scc.ignore"] },
  { text: "else merge the roots down to w's", indent: 1, runs: ["scc.merge"] },
  { text: "if it has all marks then fails", indent: 2, runs: ["scc.accept", "ltl.lasso"] },
  { text: "when v has no more edges, go back", runs: ["scc.return"] },
  { text: "if v is a root then remove its SCC", indent: 1, runs: ["scc.remove"] },
  { text: "holds", runs: ["ltl.empty"] },
];

const NESTED: readonly CodeLine[] = [
  { text: "outer(v)" },
  { text: "for each new successor w do outer(w)", indent: 1, runs: ["nestedDfs.visit", "nestedDfs.skip"] },
  { text: "if v is accepting then inner(v)", indent: 1, runs: ["nestedDfs.seed"] },
  { text: "return", indent: 1, runs: ["nestedDfs.return"] },
  { text: "inner(v): for each successor w" },
  { text: "if w is on outer's path then fails", indent: 1, runs: ["nestedDfs.accept", "ltl.lasso"] },
  {
    text: "if w is new to inner then inner(w)",
    indent: 1,
    runs: ["nestedDfs.innerVisit", "nestedDfs.innerSkip"],
  },
  { text: "return, after the last w", indent: 1, runs: ["nestedDfs.innerReturn"] },
  { text: "holds, when outer ends", runs: ["ltl.empty"] },
];

export function codeOf({ method, automaton, marks }: ProductScene): readonly CodeLine[] {
  switch (method.emptiness) {
    case "emerson-lei":
      return marks.length > 0 ? EMERSON_LEI : UNMARKED;
    case "weak":
      return automaton?.strength === "terminal" ? TERMINAL : WEAK;
    case "l2s":
      return LIVENESS_TO_SAFETY;
    case "scc":
      return SCC;
    case "nested-dfs":
      return NESTED;
  }
}

/** Whether a step is part of the search backward from the cycles to the initial states. */
export function isApproach(step: Step): boolean {
  return step.algorithm === "existsUntil" && step.depth === 1;
}

export function lineOf(step: Step): string {
  return `${isApproach(step) ? "approach" : step.algorithm}.${step.line}`;
}
