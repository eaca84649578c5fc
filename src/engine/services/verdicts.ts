/** The verdict on one property, with its counterexample. */
import { groupDigits } from "../base/numbers";
import type { Steps } from "../base/steps";
import type { Bdd } from "../bdd/manager";
import { counterexample } from "../checking/counterexample";
import { CtlChecker } from "../checking/ctl";
import { pathToViolation, reaches, type Violation } from "../checking/invariant";
import type { Formula } from "../logic/formula";
import { evaluate } from "../systems/finite/evaluate";
import { momentAt } from "../systems/finite/execution";
import type { Expression } from "../systems/finite/expression";
import type { Property } from "../systems/finite/model";
import type { LoadedModel } from "./loadedModel";
import { decideLtl } from "./ltl/verdicts";
import type { CheckOptions, PropertyResult } from "./reportTypes";
import { replay, ReplayFailure, traceOf } from "./traces";

export type Deciding = Steps<PropertyResult, unknown>;

export function unknown(reason: string): PropertyResult {
  return { verdict: "unknown", reason, notes: [], vacuous: false };
}

export function* decide(
  loaded: LoadedModel,
  { query, text }: Property,
  options: CheckOptions = {},
): Deciding {
  switch (query.kind) {
    case "ctl":
      return yield* decideCtl(loaded, query.formula, text);
    case "invariant":
      return yield* decideInvariant(loaded, query.condition, text);
    case "ltl":
      return yield* decideLtl(loaded, query.formula, text, options.ltl);
    case "min":
    case "max":
      return unknown("Munu cannot answer COMPUTE yet.");
    case "unsupported":
      return unknown(query.reason);
  }
}

function* decideCtl(loaded: LoadedModel, formula: Formula<Expression>, text: string): Deciding {
  const { system } = loaded;
  const fair = yield* loaded.fairStates();
  const space = yield* loaded.explore();
  space.budget.enter(`the states of ${abbreviated(text)}`);
  const checker = new CtlChecker<Bdd, Expression>(space, (atom) => system.satisfying(atom), fair);
  const { holds, judged, violating } = yield* checker.check(formula);
  if (space.isEmpty(judged)) return holdsVacuously("No initial state starts a fair, infinite run.");
  if (holds) return { verdict: true, notes: [], vacuous: false };

  space.budget.enter(`the counterexample to ${abbreviated(text)}`);
  const { path, claims } = yield* counterexample(checker, formula, violating);
  const trace = traceOf(system.model, replay(system, path, claims));
  const [total, failing] = [system.count(judged), system.count(violating)];
  const share = `${groupDigits(total - failing)} of ${groupDigits(total)}`;
  const notes = failing < total ? [`Holds in ${share} initial states, and must hold in all.`] : [];
  return { verdict: false, notes, vacuous: false, trace };
}

function* decideInvariant(loaded: LoadedModel, condition: Expression, text: string): Deciding {
  const { system } = loaded;
  const { space } = system;
  if (space.isEmpty(space.initial)) return holdsVacuously("No state is initial.");
  const bad: Violation<Bdd> = loaded.violationOf(condition);
  const reached = yield* loaded.exploreUntil((states) => reaches(space, states, bad));
  if (!reaches(space, reached, bad)) return { verdict: true, notes: [], vacuous: false };

  space.budget.enter(`the counterexample to ${abbreviated(text)}`);
  const execution = replay(system, yield* pathToViolation(space, bad));
  const moment = momentAt(execution, execution.states.length - (bad.through ? 2 : 1));
  if (evaluate(condition, moment) !== false) throw new ReplayFailure("its end keeps the invariant");
  return { verdict: false, notes: [], vacuous: false, trace: traceOf(system.model, execution) };
}

export function holdsVacuously(why: string): PropertyResult {
  return { verdict: true, notes: [`${why} Any property would hold.`], vacuous: true };
}

export function abbreviated(text: string): string {
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}
