/** From a formula to its automaton: one construction, and the reductions after it. */
import type { Budget } from "../base/budget";
import { drain } from "../base/steps";
import type { Formula } from "../logic/formula";
import { Alphabet } from "./alphabet";
import { DEFAULT_SIZE_LIMITS, type Automaton, type SizeLimits } from "./automaton";
import { couvreur } from "./couvreur";
import { degeneralise } from "./degeneralise";
import { LtlTable } from "./ltlTable";
import { hideHistory, normalForm } from "./normalForm";
import { prune } from "./prune";
import { reduceBySimulation } from "./simulation";
import type { AutomatonSteps } from "./steps";

export interface TranslationOptions {
  /** A state-based automaton with one mark. */
  readonly buchi: boolean;
  readonly limits: SizeLimits;
}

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
  { buchi = false, limits = DEFAULT_SIZE_LIMITS }: Partial<TranslationOptions> = {},
): AutomatonSteps<Automaton<A>> {
  const table = new LtlTable(alphabet);
  const { formula, history } = normalForm(table, source);
  const built = yield* couvreur(table, formula, { mergeStates: true, letterFirst: true }, limits);
  const reduced = yield* reduceBySimulation(yield* prune(hideHistory(built, history)));
  return buchi ? yield* reduceBySimulation(yield* degeneralise(reduced, limits)) : reduced;
}
