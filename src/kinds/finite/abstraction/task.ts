/** A property as a goal of refinement, or the reason why it is none. */
import { AutomatonTooLarge } from "../../../engine/automata/alphabet";
import { translate } from "../../../engine/automata/translate";
import type { Bdd } from "../../../engine/bdd/manager";
import type { Goal } from "../../../engine/checking/abstraction/abstractCheck";
import { isUniversal, NOT_UNIVERSAL } from "../../../engine/checking/abstraction/preservation";
import { atomsOf, mapAtoms } from "../../../engine/logic/formula";
import { isCtl } from "../../../engine/logic/fragments";
import type { Expression } from "../model/expression";
import type { Query } from "../model/model";
import type { Guard } from "../../../engine/systems/stateSpace";
import type { LoadedModel } from "../checking/loadedModel";

export interface Task {
  readonly goal: Goal<Bdd>;
  /** What the abstraction must be able to see. */
  readonly atoms: readonly { readonly states: Bdd; readonly text: string }[];
  readonly expressions: readonly Expression[];
  /** Of an invariant about transitions: those that break it. */
  readonly through?: Guard<Bdd>;
}

export interface Obstacle {
  /** Whether the property would carry over from an abstraction all the same. */
  readonly isPreserved: boolean;
  /** A clause, in lower case. */
  readonly why: string;
}

const AUTOMATON_LIMITS = { states: 128, edges: 2048 };

const notPreserved = (why: string): Obstacle => ({ isPreserved: false, why });

export function taskOf(loaded: LoadedModel, query: Query<Expression>): Task | Obstacle {
  const { system } = loaded;
  if (query.kind === "invariant") {
    const { states: bad, through } = loaded.violationOf(query.condition);
    const atoms = [{ states: system.space.complement(bad), text: atomsOf(query.formula)[0]?.text ?? "" }];
    return { goal: { kind: "invariant", bad }, atoms, expressions: [query.condition], through };
  }
  if (query.kind === "unsupported") return notPreserved("it is not supported");
  if (!("formula" in query)) return notPreserved("abstraction does not preserve distances");
  if (!isUniversal(query.formula)) return notPreserved(NOT_UNIVERSAL);
  if (query.kind === "mu")
    return { isPreserved: true, why: "a counterexample in the μ-calculus need not be a path or a lasso" };
  if (query.kind !== "ctl" && system.model.compassion.length > 0)
    return { isPreserved: true, why: "the abstract model does not carry compassion constraints" };
  if (query.kind !== "ltl" && !isCtl(query.formula))
    return { isPreserved: true, why: "a counterexample in CTL* need not be a path or a lasso" };

  const expressions = atomsOf(query.formula).map(({ atom }) => atom);
  if (expressions.some(({ readsInput, readsNext }) => readsInput || readsNext))
    return { isPreserved: true, why: "it reads inputs or `next`, which abstract edges do not carry" };

  const formula = mapAtoms(query.formula, (atom) => ({ ...atom, atom: system.satisfying(atom.atom) }));
  const atoms = atomsOf(formula).map(({ atom, text }) => ({ states: atom, text }));
  if (query.kind !== "ltl")
    return { goal: { kind: "ctl", formula, neverStops: loaded.plainlyNeverStops() }, atoms, expressions };
  try {
    const automaton = translate({ kind: "not", operand: formula }, system.budget, {
      limits: AUTOMATON_LIMITS,
    });
    return { goal: { kind: "ltl", automaton }, atoms, expressions };
  } catch (error) {
    if (!(error instanceof AutomatonTooLarge)) throw error;
    return { isPreserved: true, why: "its automaton is too large to join with the abstract model" };
  }
}
