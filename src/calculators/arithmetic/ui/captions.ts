import type { ArithmeticStep, NumberAutomatonStep, ShadowStep } from "../lab/labTypes";
import { counted } from "../../../app/shell/notation";
import type { Subject } from "./subject";

const ACCEPTING_PAIRS = {
  and: "both of its states do",
  or: "one of its states does",
  iff: "its states agree",
};

const PLANS: Record<string, string | undefined> = {
  and: "is the product of those of its conjuncts",
  or: "is the product of those of its disjuncts",
  iff: "is the product of those of its two sides",
  not: "is the complement of that of its operand",
  exists: "is a projection of that of its body",
  forall: "is the complement of a projection of a complement",
};

export function captionOf(step: ArithmeticStep, domain: Subject["domain"]): string {
  return step.algorithm === "omega" ? omegaCaption(step) : automatonCaption(step, domain === "naturals");
}

function automatonCaption(step: NumberAutomatonStep, naturals: boolean): string {
  const states = counted(step.sets.result?.nodes ?? 0, "state");
  switch (step.line) {
    case "enter":
      return `The automaton of ${step.text} ${PLANS[step.kind] ?? "is built directly"}.`;
    case "leave":
      return `The minimal automaton of ${step.text} has ${states}.`;
    case "start":
      return `The two automata run side by side. A pair accepts if ${ACCEPTING_PAIRS[step.connective]}.`;
    case "state":
      if (step.algorithm === "constraint")
        return step.remaining
          ? `In state ${step.state}, the digits still to come must satisfy ${step.remaining}.`
          : `State ${step.state} is the sink: the digits so far already rule out a solution.`;
      if (step.algorithm === "product")
        return step.pair
          ? `State ${step.state} is the pair (${step.pair.join(", ")}). Each letter moves both of its parts.`
          : `State ${step.state} stands for every pair in which one side has settled the answer for good.`;
      return step.members.length > 0
        ? `State ${step.state} is the set {${step.members.join(", ")}}: where the erased digits may have led.`
        : `State ${step.state} is the empty set: no choice of the erased digits can still lead to acceptance.`;
    case "built":
      return `No new state appears. The automaton has ${states}, and may not be minimal yet.`;
    case "swap":
      return "Accepting and rejecting states change places. That is enough, since the automaton is deterministic and complete.";
    case "erase":
      return `The digits of ${step.names.join(", ")} are erased from every letter. The automaton must now guess them.`;
    case "repair": {
      if (step.states.length === 0)
        return "An erased number could be longer than the others, but here that gains nothing: the padding needs no repair.";
      const which =
        step.states.length > 8
          ? counted(step.states.length, "state")
          : `state${step.states.length > 1 ? "s" : ""} ${step.states.join(", ")}`;
      return naturals
        ? `An erased number may be longer than the others. Zeros lead from ${which} to acceptance, so a word may end there too.`
        : `An erased number may be longer than the others. From ${which}, repeating a letter leads to acceptance, so a word may end with it.`;
    }
    case "split":
      return step.round === 0
        ? `Minimising starts from ${step.count === 1 ? "one block: all states agree" : "two blocks: the states that accept, and the others"}.`
        : `Round ${step.round} parts states that some letter takes to different blocks. There are now ${step.count}.`;
    case "merge":
      return step.sets.left?.nodes === step.sets.result?.nodes
        ? `Each block has one state: with ${states}, the automaton was minimal already.`
        : `No block splits any more. Each becomes one state, which leaves ${states} of ${step.sets.left?.nodes}.`;
  }
}

function omegaCaption({ line, names, condition, outcome, splinters, sets }: ShadowStep): string {
  const x = names.length > 5 ? counted(names.length, "variable") : names.join(", ");
  const isEmpty = outcome === "false";
  switch (line) {
    case "start":
      return `Eliminate ${x} from ${outcome}.`;
    case "substitute":
      return `The equation ${condition} gives ${x}, which must be whole. Substituting leaves ${outcome}.`;
    case "change":
      return `The change of variable ${condition} replaces ${x}. It keeps the integer points, and makes the factors smaller.`;
    case "quotient":
      return `${condition} is restated with its quotient ${x}, which is then eliminated too.`;
    case "unbounded":
      return `Nothing bounds ${x} on one side, so a value always fits. Dropping the bounds leaves ${outcome}.`;
    case "exact":
      return `Wherever a real ${x} fits between its bounds, so does an integer. The shadow ${outcome} is exact.`;
    case "real":
      return `The real shadow is ${outcome}: there a real ${x} fits between the bounds, but perhaps no integer.`;
    case "dark": {
      if (sets.real?.nodes === 0) return "The dark shadow lies within the real one, so it is empty too.";
      const rest =
        splinters === 0n
          ? "It is all of the real shadow."
          : `Any other solution is on one of ${counted(splinters, "splinter")}.`;
      return sets.dark?.nodes === 0
        ? `The dark shadow is empty: the bounds on ${x} are nowhere far enough apart. Any solution is on one of ${counted(splinters, "splinter")}.`
        : `The dark shadow is ${outcome}: there the bounds are so far apart that an integer ${x} must fit. ${rest}`;
    }
    case "splinter":
      return `The splinter ${condition} runs close along a bound on ${x}. It has ${isEmpty ? "no integer point" : "integer points"}.`;
    case "case":
      return `There are few cases, so each is tried. ${condition} has ${isEmpty ? "no integer point" : "integer points"}.`;
    case "keep":
      return `Nothing is left to eliminate: ${outcome} joins the result.`;
    case "done":
      return `The projection is exactly ${outcome}.`;
    case "answer":
      return `Without quantifiers, and simplified, the formula is ${outcome}.`;
  }
}
