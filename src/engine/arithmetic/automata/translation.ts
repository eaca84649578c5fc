/**
 * From a formula of Presburger arithmetic to its automaton, bottom up, as Büchi did it (1960). The automaton of each
 * part is minimal, and accepts every encoding of every solution of that part, lowest digits first.
 */
import { listing } from "../../base/listing";
import { counted } from "../../base/numbers";
import { type Formula, isQuantified, operandsOf, type Quantified } from "../formula";
import { blamed } from "../outgrown";
import { shortText } from "../print";
import { propositionAutomaton } from "./constraints";
import { type Dfa, stateCount } from "./dfa";
import { combineAll, eliminate } from "./elimination";
import { negate } from "./negation";
import type { NumberAutomata } from "./numberAutomata";
import type { Building, Connective } from "./stepTypes";

const PRODUCT_OF = { and: "its conjuncts", or: "its disjuncts", iff: "its two sides" };

interface Part {
  readonly text: string;
}

const step = listing("number-formula", {
  atom: ["an atom: build its automaton", ({ text }: Part) => `The automaton of ${text} is built directly.`],
  product: [
    "φ ∧ ψ, φ ∨ ψ, φ ↔ ψ: a product",
    ({ text, connective }: Part & { connective: Connective }) =>
      `The automaton of ${text} is the product of those of ${PRODUCT_OF[connective]}.`,
  ],
  complement: [
    "¬φ: the complement",
    ({ text }: Part) => `The automaton of ${text} is the complement of that of its operand.`,
  ],
  exists: [
    "∃x. φ: project, determinise",
    ({ text }: Part) => `The automaton of ${text} is a projection of that of its body.`,
  ],
  forall: [
    "∀x. φ: as ¬∃x. ¬φ",
    ({ text }: Part) => `The automaton of ${text} is the complement of a projection of a complement.`,
  ],
  leave: [
    "minimise, and return",
    ({ text, size }: Part & { size: number }) =>
      `The minimal automaton of ${text} has ${counted(size, "state")}.`,
  ],
});

/** It keeps a stack of its own, since a formula can be nested more deeply than calls can. */
export function* translate(automata: NumberAutomata, root: Formula, built: Map<Formula, Dfa>): Building {
  const { watched } = automata;
  const stack = [{ formula: root, entered: false }];
  for (let frame = stack.pop(); frame; frame = stack.pop()) {
    const { formula, entered } = frame;
    if (built.has(formula)) continue;
    const parts = watched ? operandsOf(formula) : scheduledParts(formula);
    if (!entered) {
      if (watched) yield* announce(formula);
      stack.push({ formula, entered: true });
      for (const part of parts.toReversed()) stack.push({ formula: part, entered: false });
      continue;
    }
    try {
      const result = yield* construct(
        automata,
        formula,
        parts.map((part) => built.get(part) as Dfa),
      );
      built.set(formula, result);
      yield watched
        ? step.leave({
            nest: "leave",
            formula,
            text: shortText(formula),
            size: stateCount(result),
            sets: { result },
          })
        : undefined;
    } catch (error) {
      throw blamed(error, "the automaton", formula);
    }
  }
  return built.get(root) as Dfa;
}

function* announce(formula: Formula): Building<void> {
  const { kind } = formula;
  const part = { nest: "enter", formula, text: shortText(formula) } as const;
  if (kind === "and" || kind === "or" || kind === "iff") yield step.product({ ...part, connective: kind });
  else if (kind === "not") yield step.complement(part);
  else if (kind === "exists") yield step.exists(part);
  else if (kind === "forall") yield step.forall(part);
  else yield step.atom(part);
}

/** A quantifier takes the conjuncts of its body one by one, so that their whole product need not be built. */
function scheduledParts(formula: Formula): readonly Formula[] {
  const splits = isQuantified(formula) && formula.body.kind === (formula.kind === "exists" ? "and" : "or");
  return operandsOf(splits ? formula.body : formula);
}

function* construct(automata: NumberAutomata, formula: Formula, parts: Dfa[]): Building {
  switch (formula.kind) {
    case "constant":
      return formula.value ? automata.all : automata.empty;
    case "boolean":
      return propositionAutomaton(automata.alphabet, formula.name);
    case "equal":
    case "atMost":
    case "divides":
      return yield* automata.fromConstraint(formula);
    case "not":
      return yield* negate(parts[0], automata.watched);
    case "and":
    case "or":
    case "iff":
      return yield* combineAll(automata, formula.kind, parts);
    case "exists":
      return yield* quantify(automata, formula, parts);
    case "forall": {
      const opposites: Dfa[] = [];
      for (const part of parts) opposites.push(yield* negate(part, automata.watched));
      return yield* negate(yield* quantify(automata, formula, opposites), automata.watched);
    }
  }
}

function quantify(automata: NumberAutomata, { variables }: Quantified, conjuncts: Dfa[]): Building {
  const names = variables.map(({ name }) => name);
  return automata.watched ? automata.project(conjuncts[0], names) : eliminate(automata, conjuncts, names);
}
