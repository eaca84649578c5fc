/** Which method checks a formula: the one that was asked for where it applies, and else the best that does. */
import { Alphabet } from "../../../engine/automata/alphabet";
import { DEFAULT_SIZE_LIMITS, type Automaton, type SizeLimits } from "../../../engine/automata/automaton";
import { classify, type Strength } from "../../../engine/automata/components";
import { translation } from "../../../engine/automata/translate";
import { BudgetExceeded } from "../../../engine/base/budget";
import { unwatched, type Steps } from "../../../engine/base/steps";
import type { Bdd } from "../../../engine/bdd/manager";
import type { Method, MethodChoice, ProductName } from "./methods";
import { mapAtoms, type Atom, type Formula } from "../../../engine/logic/formula";
import { BOOLEAN, expression } from "../model/expression";
import type { FiniteModel } from "../model/model";
import type { Proposition } from "../product/monitor";
import type { SymbolicSystem } from "../symbolic/system";
import type { Sought } from "./products";

/** Past this, the tableau is the better guess: it costs nothing to build. */
const UNASKED_LIMITS: SizeLimits = { states: 64, edges: 512 };

export interface Plan extends Sought {
  readonly method: Method;
  /** Of the automaton, if there is one. */
  readonly strength?: Strength;
  /** Why it is not the method that was asked for, if it is not. */
  readonly obstacles: readonly string[];
}

export function* planCheck(
  system: SymbolicSystem,
  property: Formula<Proposition>,
  choice: MethodChoice,
): Steps<Plan, undefined> {
  const formula = negation(system, property);
  const obstacles: string[] = [];
  let product: ProductName = choice.product ?? "partitioned";
  let automaton: Automaton<Proposition> | undefined;
  if (!product.startsWith("tableau")) {
    const isAsked = choice.product !== undefined || choice.emptiness === "weak";
    const built = yield* automatonFor(system, formula, isAsked ? DEFAULT_SIZE_LIMITS : UNASKED_LIMITS);
    if (typeof built !== "string") automaton = built;
    else {
      product = product === "log-top" ? "tableau-top" : "tableau";
      if (isAsked) obstacles.push(`No explicit automaton is built, since ${built}.`);
    }
  }
  const strength = automaton && classify(automaton).strength;
  const obstacle = obstacleToWeak(system.model, strength);
  let emptiness = choice.emptiness ?? "weak";
  if (emptiness === "weak" && obstacle) {
    if (choice.emptiness) obstacles.push(obstacle);
    emptiness = "emerson-lei";
  }
  return { method: { product, emptiness }, formula, automaton, strength, obstacles };
}

/** The automaton, or why there is none. */
export function* automatonFor(
  system: SymbolicSystem,
  formula: Formula<Proposition>,
  limits: SizeLimits,
): Steps<Automaton<Proposition> | string, undefined> {
  system.budget.enter("the automaton");
  try {
    return yield* unwatched(translation(formula, new Alphabet<Proposition>(system.budget), { limits }));
  } catch (error) {
    if (error instanceof BudgetExceeded && error.resource === "nodes") return error.message;
    throw error;
  }
}

/** Why the single fixpoint does not apply; null if it does. The tableau has no `strength`. */
export function obstacleToWeak(
  { justice, compassion }: FiniteModel,
  strength: Strength | undefined,
): string | null {
  const prefix = "The single fixpoint does not apply:";
  if (!strength)
    return `${prefix} it needs the components of an explicit automaton, and the tableau has none.`;
  if (strength === "general") {
    return `${prefix} the automaton is not weak, since a component has both accepting and rejecting cycles.`;
  }
  if (compassion.length > 0)
    return `${prefix} the model's COMPASSION makes some cycles of a component unfair.`;
  if (strength === "terminal" || justice.length === 0) return null;
  return `${prefix} the automaton is weak, but the model's fairness makes some cycles of a component unfair.`;
}

/** Atoms that mean the same, or each other's opposite, become one, which keeps the automaton small. */
export function negation(system: SymbolicSystem, property: Formula<Proposition>): Formula<Proposition> {
  const known = new Map<Bdd, Formula<Proposition>>();
  const operand = mapAtoms(mapAtoms(property, withoutLeadingNot), (atom) => {
    const meaning = atom.atom.kind === "states" ? atom.atom.states : system.encode(atom.atom);
    if (!known.has(meaning)) {
      known.set(meaning, atom).set(system.bdd.not(meaning), { kind: "not", operand: atom });
    }
    return known.get(meaning) ?? atom;
  });
  return { kind: "not", operand };
}

/** An atom `!p` becomes the negation of an atom `p`, so that no guard reads ¬(!p). */
function withoutLeadingNot(node: Atom<Proposition>): Formula<Proposition> {
  const { atom } = node;
  const text = /^!\s*([\w.]+)$/.exec(node.text)?.[1];
  if (text === undefined || atom.kind === "states") return node;
  return {
    kind: "not",
    operand: { kind: "atom", atom: expression({ kind: "not", operand: atom }, BOOLEAN, atom.span), text },
  };
}
