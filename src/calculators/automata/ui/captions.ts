/** One sentence or two on each step of a translation. */
import { shorten } from "../../../drawing/text";
import type { TranslationStep } from "../labTypes";
import { counted } from "../../../app/shell/notation";

type StepOf<Algorithm> = Extract<TranslationStep, { algorithm: Algorithm }>;

const short = (formula: string): string => shorten(formula, 70);
const list = (formulas: readonly string[]): string => shorten(formulas.join(", "), 90) || "none";
const verb = (count: number, one: string, many: string): string => (count === 1 ? one : many);
const place = (target: number, fresh: boolean): string => `${fresh ? "the new " : ""}state ${target}`;

export function captionOf(step: TranslationStep): string {
  switch (step.algorithm) {
    case "prepare":
      return ofPreparation(step);
    case "classical":
    case "transitions":
    case "symbolic":
      return ofTableau(step);
    case "gpvw":
      if (step.line === "initial")
        return `The formula multiplies out to ${counted(step.count, "product")}. Each is an initial state.`;
      if (step.line === "expand")
        return `State ${step.state} leaves ${short(step.formula)} for the next letter, which gives ${counted(step.count, "product")}.`;
      return `State ${step.source} gets an edge to ${place(step.target, step.fresh)}, on its own literals.`;
    case "couvreur":
      return ofCouvreur(step);
    case "prune":
      return ofPruning(step);
    case "simulation":
      return ofSimulation(step);
    case "degeneralise":
      if (step.line === "start") {
        return step.marks === 0
          ? "With no marks every infinite run accepts, so each state on a cycle will."
          : `To move ${counted(step.marks, "mark")} onto states, copies of each state will count how many have been met.`;
      }
      if (step.levels < 0) return `State ${step.state} is on no accepting cycle, so one copy is enough.`;
      if (step.levels === 0) return `State ${step.state} accepts: so does every cycle of its component.`;
      return step.level === step.levels
        ? `State ${step.state} has met every mark, so it accepts, and its edges count afresh.`
        : `State ${step.state} has met ${step.level} of ${counted(step.levels, "mark")}. Only an edge with the next one counts on.`;
    case "determinise":
      if (step.line === "subsets")
        return `The subset construction gives ${counted(step.states, "state")}. One loop tells whether a component accepts.`;
      if (step.line === "minimise") return `Merging the states that behave alike leaves ${step.states}.`;
      return `This deterministic automaton of ${counted(step.states, "state")} accepts the same words and is smaller, so it is kept.`;
    case "classify":
      if (step.accepting === 0) return "No cycle accepts, so the automaton accepts no word.";
      if (step.line === "terminal")
        return "The automaton is terminal: a run that reaches an accepting component can always go on and accept.";
      if (step.line === "weak")
        return "The automaton is weak: in each component, all cycles accept or none does.";
      return "The automaton is general: inside an accepting component, some edges lack a mark.";
  }
}

function ofPreparation(step: StepOf<"prepare">): string {
  switch (step.line) {
    case "normalise":
      return step.history === 0
        ? "In negation normal form, ¬ stands only before atoms. V, release, is the dual of U."
        : `In negation normal form, with ${counted(step.history, "fresh atom")} ⟨Y g⟩ to remember that g held one letter ago.`;
    case "rewrite":
      return `Rewritten by the rule ${step.rule}.`;
    case "rewritten":
      return "No rule applies any more. ";
    case "remember":
      return "Side conditions give each fresh atom its meaning: false at first, and then what its formula just was.";
    case "hide":
      return `The states now remember the past, so the ${counted(step.history, "fresh atom")} can leave the guards.`;
  }
}

function ofTableau(step: StepOf<"classical" | "transitions" | "symbolic">): string {
  switch (step.line) {
    case "elementary":
      return `A state has ${counted(step.formulas.length, "bit")}, one for each elementary formula: ${list(step.formulas)}.`;
    case "state": {
      const start = step.initial
        ? "makes the formula true, so it is initial"
        : "makes the formula false, so it is not initial";
      if (step.marks === step.of) return `State ${step.state} ${start}. It puts off no until, so it accepts.`;
      return `State ${step.state} ${start}. It puts off ${counted(step.of - step.marks, "until")}.`;
    }
    case "edges":
      return `${counted(step.count, "state")} ${verb(step.count, "keeps", "keep")} the promises that state ${step.state} makes with its X formulas.`;
    case "states":
      return `That gives ${counted(step.count, "state")}. The formula is true in ${step.initial}, where runs start.`;
    case "row":
      return `To read ${short(step.guard)} and arrive in state ${step.target}, a run must come from state ${step.source}.`;
    case "conjoin":
      return `The relation now also says: ${short(step.formula)} holds exactly if ${short(step.meaning)}.`;
    case "initial":
      return `The formula’s bit is set in ${counted(step.count, "state")}, where runs start.`;
    case "successors":
      return `Fixing the bits of state ${step.state} in the relation leaves ${step.count === 0 ? "false: it has no edge" : counted(step.count, "edge")}.`;
  }
}

function ofCouvreur(step: StepOf<"couvreur">): string {
  if (step.line === "start")
    return "The initial state must satisfy the whole formula. It waits to be expanded.";
  if (step.line === "expand") return `State ${step.state} expands to ${shorten(step.expansion, 130)}.`;
  const letter = step.guard === "true" ? "any letter" : short(step.guard);
  const left = step.next === "true" ? "nothing is left to satisfy" : `{${short(step.next)}} is left`;
  const target =
    step.line === "merge"
      ? `it expands like state ${step.target}, so the edge goes there`
      : `an edge to ${place(step.target, step.fresh)}`;
  const pending =
    step.pending.length > 0
      ? ` It puts off ${list(step.pending)}, and lacks ${verb(step.pending.length, "that mark", "those marks")}.`
      : "";
  return `After ${letter}, ${left}: ${target}.${pending}`;
}

function ofPruning(step: StepOf<"prune">): string {
  if (step.line === "components") {
    return `Of ${counted(step.count, "component")}, ${step.accepting} ${verb(step.accepting, "has", "have")} a cycle with every mark.`;
  }
  if (step.line === "useless")
    return `No accepting run passes through ${counted(step.count, "state")}, which can go.`;
  return step.after < step.before
    ? `${step.after} of ${counted(step.before, "mark")} ${verb(step.after, "is", "are")} enough, and only inside accepting components.`
    : "This is the pruned automaton. Marks matter only inside accepting components.";
}

function ofSimulation(step: StepOf<"simulation">): string {
  const way = step.backward ? "backwards" : "forwards";
  switch (step.line) {
    case "refine":
      return `After round ${step.round}, ${counted(step.pairs, "pair")} of different states ${verb(step.pairs, "is", "are")} left in which one may simulate the other ${way}.`;
    case "merge":
      return `States with the same letter simulate each other ${way}. Merging them saves ${counted(step.count, "state")}.`;
    case "dominated":
      return `${counted(step.count, "edge")} ${verb(step.count, "loses", "lose")} the letters on which another edge does at least as well.`;
    case "reduced":
      return `That leaves ${counted(step.states, "state")} and ${counted(step.edges, "edge")}.`;
  }
}
