/**
 * From an LTL formula to an automaton that accepts just the words that satisfy it. The formula is brought to negation
 * normal form, one of five constructions builds the automaton, and reductions shrink it. Each stage keeps the language.
 */
import type { Budget } from "../base/budget";
import { listing } from "../base/listing";
import { counted } from "../base/numbers";
import { drain } from "../base/steps";
import type { Formula } from "../logic/formula";
import { Alphabet } from "./alphabet";
import { DEFAULT_SIZE_LIMITS, type Automaton, type SizeLimits } from "./automaton";
import { classicalTableau } from "./classicalTableau";
import { couvreur, type CouvreurOptions } from "./couvreur";
import { degeneralise } from "./degeneralise";
import { determiniseIfSmaller } from "./determinise";
import { gpvw } from "./gpvw";
import { LtlTable } from "./ltlTable";
import { hideHistory, normalForm } from "./normalForm";
import { prune } from "./prune";
import { rewrite } from "./rewriting";
import { reduceBySimulation } from "./simulation";
import { showing, type AutomatonSteps } from "./steps";
import { reportStrength } from "./strength";
import { symbolicTableau } from "./symbolicTableau";
import { transitionTableau } from "./transitionTableau";

const BASELINES = {
  classical: classicalTableau,
  transitions: transitionTableau,
  symbolic: symbolicTableau,
  gpvw,
};

export type Construction = keyof typeof BASELINES | "couvreur";

export interface TranslationOptions extends CouvreurOptions {
  readonly construction: Construction;
  readonly rewrite: boolean;
  readonly prune: boolean;
  /** It prunes as it goes. */
  readonly simulation: boolean;
  /** Take the least weak deterministic automaton, if there is one and it is smaller. */
  readonly determinise: boolean;
  /** A state-based automaton with one mark. */
  readonly buchi: boolean;
  readonly limits: SizeLimits;
}

const DEFAULTS: TranslationOptions = {
  construction: "couvreur",
  mergeStates: true,
  letterFirst: true,
  witnessOnly: false,
  rewrite: true,
  prune: true,
  simulation: true,
  determinise: true,
  buchi: false,
  limits: DEFAULT_SIZE_LIMITS,
};

/** The complement serves only to confirm a deterministic automaton, which is not worth a large one. */
const COMPLEMENT_LIMITS: SizeLimits = { states: 512, edges: 8192 };

/** For an automaton that is only to be tested for emptiness. */
export const UNREDUCED: Partial<TranslationOptions> = { prune: false, simulation: false, determinise: false };

/** Throws `BudgetExceeded`, of which `AutomatonTooLarge` is one kind. */
export function translate<A>(
  formula: Formula<A>,
  budget?: Budget,
  options: Partial<TranslationOptions> = {},
): Automaton<A> {
  return drain(translation(formula, new Alphabet<A>(budget), options));
}

const step = listing("ltl-translation", {
  normalise: [
    "push each ¬ down to the atoms",
    ({ history }: { history: number }) =>
      history === 0
        ? "In negation normal form, ¬ stands only before atoms. V, release, is the dual of U."
        : `In negation normal form, with ${counted(history, "fresh atom")} ⟨Y g⟩ to remember that g held one letter ago.`,
  ],
  rewrite: ["rewrite f by equivalences"],
  remember: [
    "add ¬y ∧ G(X y ↔ g) for each y = ⟨Y g⟩",
    () =>
      "Side conditions give each fresh atom its meaning: false at first, and then what its formula just was.",
  ],
  build: ["build the automaton"],
  hide: [
    "hide the atoms that remember the past",
    ({ history }: { history: number }) =>
      `The states now remember the past, so the ${counted(history, "fresh atom")} can leave the guards.`,
  ],
  reduce: ["reduce the automaton"],
});

export function* translation<A>(
  source: Formula<A>,
  alphabet: Alphabet<A>,
  chosen: Partial<TranslationOptions> = {},
): AutomatonSteps<Automaton<A>> {
  const options = { ...DEFAULTS, ...chosen };
  const { construction, limits } = options;
  const table = new LtlTable(alphabet);
  const { formula: normal, conditions, history } = normalForm(table, source);
  yield step.normalise({ history: history.length, sets: showing({ formulas: [table.print(normal)] }) });
  const formula = table.and([options.rewrite ? yield* rewrite(table, normal) : normal, ...conditions]);
  if (conditions.length > 0) yield step.remember({ sets: showing({ formulas: [table.print(formula)] }) });
  let automaton = yield* construction === "couvreur"
    ? couvreur(table, formula, options, limits)
    : BASELINES[construction](table, formula, limits);
  if (history.length > 0) {
    automaton = hideHistory(automaton, history);
    yield step.hide({ history: history.length, sets: showing({ automaton }) });
  }
  const complement = (): Automaton<A> =>
    drain(
      translation({ kind: "not", operand: source }, alphabet, {
        ...UNREDUCED,
        limits: COMPLEMENT_LIMITS,
      }),
    );
  return yield* reduction(automaton, options, complement);
}

/** What follows the construction. It ends by classing the automaton. */
export function* reduction<A>(
  given: Automaton<A>,
  chosen: Partial<TranslationOptions>,
  complement: (() => Automaton<A>) | null = null,
): AutomatonSteps<Automaton<A>> {
  const options = { ...DEFAULTS, ...chosen };
  let automaton = given;
  if (options.prune) automaton = yield* prune(automaton);
  if (options.simulation) automaton = yield* reduceBySimulation(automaton);
  if (options.buchi && !(automaton.stateBased && automaton.marks.length === 1)) {
    automaton = yield* degeneralise(automaton, options.limits);
    if (options.simulation) automaton = yield* reduceBySimulation(automaton);
  }
  if (options.determinise) automaton = yield* determiniseIfSmaller(automaton, complement);
  yield* reportStrength(automaton);
  return automaton;
}
