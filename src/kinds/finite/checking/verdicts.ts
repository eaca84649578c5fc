/** The verdict on one property, with its counterexample. */
import type { Steps } from "../../../engine/base/steps";
import { abbreviated } from "../../../engine/base/wording";
import type { Bdd } from "../../../engine/bdd/manager";
import { longestDistance, shortestDistance } from "../../../engine/checking/compute";
import { counterexample } from "../../../engine/checking/counterexample";
import { CtlChecker } from "../../../engine/checking/ctl";
import { labellingOf } from "../../../engine/checking/evidence/explain";
import { pathToViolation, reaches, type Violation } from "../../../engine/checking/invariant";
import { MuChecker } from "../../../engine/checking/mu";
import { finitePath } from "../../../engine/checking/paths";
import type { Formula } from "../../../engine/logic/formula";
import { isCtl } from "../../../engine/logic/fragments";
import { printFormula } from "../../../engine/logic/print";
import { evaluate } from "../model/evaluate";
import { momentAt } from "../model/execution";
import type { Expression } from "../model/expression";
import type { Property, Query } from "../model/model";
import { Reasons } from "../explaining/reasons";
import { earlyFailure } from "./earlyFailure";
import { initialStateNotes } from "./initialStates";
import type { LoadedModel } from "./loadedModel";
import { decideCtlStar } from "../ltl/ctlStar";
import { decideLtl } from "../ltl/verdicts";
import type { PropertyResult } from "../../../engine/runtime/reportTypes";
import { replay, ReplayFailure, traceOf } from "./traces";
import type { FiniteOptions } from "./options";

export type Deciding = Steps<PropertyResult, unknown>;

export function unknown(reason: string): PropertyResult {
  return { verdict: "unknown", reason, notes: [], vacuous: false };
}

export function* decide(
  loaded: LoadedModel,
  { query, text }: Property,
  options: FiniteOptions = {},
): Deciding {
  switch (query.kind) {
    case "ctl":
      return yield* decideCtl(loaded, query.formula, text);
    case "invariant":
      return yield* decideInvariant(loaded, query.condition, text);
    case "ltl":
      return yield* decideLtl(loaded, query.formula, text, options.ltl);
    case "ctlstar":
      return yield* isCtl(query.formula) && loaded.system.model.compassion.length === 0
        ? decideCtl(loaded, query.formula, text)
        : decideCtlStar(loaded, query.formula, text);
    case "mu":
      return yield* decideMu(loaded, query.formula, text);
    case "min":
    case "max":
      return yield* measure(loaded, query, text);
    case "unsupported":
      return unknown(query.reason);
  }
}

function* decideCtl(loaded: LoadedModel, formula: Formula<Expression>, text: string): Deciding {
  const { system } = loaded;
  const early = yield* earlyFailure(loaded, formula);
  if (early) return { verdict: false, notes: [], vacuous: false, trace: early };
  const fair = yield* loaded.fairStates();
  const space = yield* loaded.exploreQuickly();
  space.budget.enter(`the states of ${abbreviated(text)}`);
  const checker = new CtlChecker<Bdd, Expression>(space, (atom) => system.satisfying(atom), fair);
  const { holds, judged, violating } = yield* checker.check(formula);
  if (space.isEmpty(judged)) return holdsVacuously("No initial state starts a fair, infinite run.");
  if (holds) return { verdict: true, notes: [], vacuous: false };

  space.budget.enter(`the counterexample to ${abbreviated(text)}`);
  const labelling = yield* labellingOf(checker, formula);
  const { path, claims, ending } = yield* counterexample(labelling, formula, violating);
  const trace = traceOf(system.model, replay(system, path, claims));
  return {
    verdict: false,
    notes: initialStateNotes(system, judged, violating),
    vacuous: false,
    trace,
    ending: ending && (yield* new Reasons(system, labelling, formula).ending(ending)),
  };
}

function* decideMu(loaded: LoadedModel, formula: Formula<Expression>, text: string): Deciding {
  const { system } = loaded;
  const space = yield* loaded.exploreQuickly();
  if (space.isEmpty(space.initial)) return holdsVacuously("No state is initial.");
  space.budget.enter(`the states of ${abbreviated(text)}`);
  const checker = new MuChecker<Bdd, Expression>(space, (atom) => system.satisfying(atom));
  const { holds, judged, violating } = yield* checker.check(formula);
  const { justice, compassion } = system.model;
  const notes =
    justice.length + compassion.length > 0 ? ["The μ-calculus ignores the fairness constraints."] : [];
  if (holds) return { verdict: true, notes, vacuous: false };
  const trace = traceOf(system.model, replay(system, finitePath([space.pick(violating)])));
  return {
    verdict: false,
    notes: [...initialStateNotes(system, judged, violating), ...notes],
    vacuous: false,
    trace,
  };
}

function* measure(
  loaded: LoadedModel,
  query: Extract<Query<Expression>, { kind: "min" | "max" }>,
  text: string,
): Deciding {
  const fair = yield* loaded.fairStates();
  const space = yield* loaded.exploreQuickly();
  space.budget.enter(abbreviated(text));
  const checker = new CtlChecker<Bdd, Expression>(space, (atom) => loaded.system.satisfying(atom), fair);
  const ends = { fair, from: yield* checker.satisfying(query.from), to: yield* checker.satisfying(query.to) };
  const steps = yield* (query.kind === "min" ? shortestDistance : longestDistance)(space, ends);
  if (steps !== null && steps < Infinity) {
    const notes = space.isEmpty(fair) ? ["No state starts a fair, infinite run, so no step is counted."] : [];
    return { verdict: steps, notes, vacuous: false };
  }
  const [from, to] = [query.from, query.to].map((end) => `\`${abbreviated(printFormula(end))}\``);
  const isMissing = (states: Bdd): boolean => space.isEmpty(space.intersect(states, fair));
  let why =
    query.kind === "min"
      ? `No run leads from ${from} to ${to}.`
      : `From ${from}, ${to} can be avoided for ever.`;
  if (isMissing(ends.from) || isMissing(ends.to)) why = `No run meets ${isMissing(ends.from) ? from : to}.`;
  return { verdict: steps === null ? "undefined" : "infinity", notes: [why], vacuous: false };
}

function* decideInvariant(loaded: LoadedModel, condition: Expression, text: string): Deciding {
  const { system } = loaded;
  const { space } = system;
  if (space.isEmpty(space.initial)) return holdsVacuously("No state is initial.");
  const bad: Violation<Bdd> = loaded.violationOf(condition);
  const reached = yield* loaded.exploreUntil((states) => reaches(space, states, bad), "wide");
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
