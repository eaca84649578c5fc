/** From a formula to its automaton: one construction, and the reductions after it. */
import type { Budget } from "../base/budget";
import { drain } from "../base/steps";
import type { Formula } from "../logic/formula";
import { Alphabet } from "./alphabet";
import { DEFAULT_SIZE_LIMITS, type Automaton, type SizeLimits } from "./automaton";
import { classify } from "./components";
import { couvreur, type CouvreurOptions } from "./couvreur";
import { degeneralise } from "./degeneralise";
import { determiniseIfSmaller } from "./determinise";
import { gpvw } from "./gpvw";
import { LtlTable } from "./ltlTable";
import { hideHistory, normalForm } from "./normalForm";
import { prune } from "./prune";
import { rewrite } from "./rewriting";
import { reduceBySimulation } from "./simulation";
import { step, type AutomatonSteps } from "./steps";
import { symbolicTableau } from "./symbolicTableau";
import { classicalTableau, transitionTableau } from "./tableaux";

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

export function* translation<A>(
  source: Formula<A>,
  alphabet: Alphabet<A>,
  chosen: Partial<TranslationOptions> = {},
): AutomatonSteps<Automaton<A>> {
  const options = { ...DEFAULTS, ...chosen };
  const { construction, limits } = options;
  const table = new LtlTable(alphabet);
  const { formula: normal, conditions, history } = normalForm(table, source);
  yield step({
    algorithm: "prepare",
    line: "normalise",
    formula: table.print(normal),
    history: history.length,
  });
  const formula = table.and([options.rewrite ? yield* rewrite(table, normal) : normal, ...conditions]);
  if (conditions.length > 0)
    yield step({ algorithm: "prepare", line: "remember", formula: table.print(formula) });
  let automaton = yield* construction === "couvreur"
    ? couvreur(table, formula, options, limits)
    : BASELINES[construction](table, formula, limits);
  if (history.length > 0) {
    automaton = hideHistory(automaton, history);
    yield step({ algorithm: "prepare", line: "hide", history: history.length }, { automaton });
  }
  const complement = (): Automaton<A> =>
    drain(
      translation({ kind: "not", operand: source }, alphabet, {
        ...UNREDUCED,
        limits: { states: 512, edges: 8192 },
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
  const { strength, accepting } = classify(automaton);
  const focus = [...accepting.keys()].filter((state) => accepting[state]);
  yield step({ algorithm: "classify", line: strength, accepting: focus.length }, { automaton, focus });
  return automaton;
}
