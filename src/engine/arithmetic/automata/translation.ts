/** From a formula to its automaton, bottom up: ∧ and ∨ are products, ¬ is the complement, ∃ a projection and ∀ is ¬∃¬. */
import { type Formula, isQuantified, operandsOf, type Quantified } from "../formula";
import { blamed } from "../outgrown";
import { propositionAutomaton } from "./constraints";
import { complement, type Dfa } from "./dfa";
import { combineAll, eliminate } from "./elimination";
import type { NumberAutomata } from "./numberAutomata";
import type { Building } from "./stepTypes";

export function* translate(automata: NumberAutomata, root: Formula, built: Map<Formula, Dfa>): Building {
  const { watched } = automata;
  const stack = [{ formula: root, entered: false }];
  for (let frame = stack.pop(); frame; frame = stack.pop()) {
    const { formula, entered } = frame;
    if (built.has(formula)) continue;
    const parts = watched ? operandsOf(formula) : scheduledParts(formula);
    if (!entered) {
      if (watched) yield { algorithm: "formula", line: "enter", nest: "enter", formula };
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
        ? { algorithm: "formula", line: "leave", nest: "leave", formula, sets: { result } }
        : undefined;
    } catch (error) {
      throw blamed(error, "the automaton", formula);
    }
  }
  return built.get(root) as Dfa;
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
      return yield* negate(automata, parts[0]);
    case "and":
    case "or":
    case "iff":
      return yield* combineAll(automata, formula.kind, parts);
    case "exists":
      return yield* quantify(automata, formula, parts);
    case "forall": {
      const opposites: Dfa[] = [];
      for (const part of parts) opposites.push(yield* negate(automata, part));
      return yield* negate(automata, yield* quantify(automata, formula, opposites));
    }
  }
}

function* negate({ watched }: NumberAutomata, source: Dfa): Building {
  const result = complement(source);
  if (watched) yield { algorithm: "complement", line: "swap", sets: { source, result } };
  return result;
}

function quantify(automata: NumberAutomata, { variables }: Quantified, conjuncts: Dfa[]): Building {
  const names = variables.map(({ name }) => name);
  return automata.watched ? automata.project(conjuncts[0], names) : eliminate(automata, conjuncts, names);
}
