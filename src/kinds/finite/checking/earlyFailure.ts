/**
 * AG of a condition is an invariant wherever every reachable state has a future. So in a model whose
 * search is long, it can fail before the search ends.
 */
import type { Steps } from "../../../engine/base/steps";
import type { Bdd } from "../../../engine/bdd/manager";
import { CtlChecker } from "../../../engine/checking/ctl";
import { finitePath, promisedPath } from "../../../engine/checking/paths";
import { type Formula, subformulasOf } from "../../../engine/logic/formula";
import { isQuantifier } from "../../../engine/logic/fragments";
import type { Expression } from "../model/expression";
import type { LoadedModel } from "./loadedModel";
import type { Trace } from "../../../engine/runtime/reportTypes";
import { replay, traceOf } from "./traces";

/** A search that ends within this much of the kernel's work is finished, for the fuller notes that allows. */
const PATIENCE = 1_000_000;

function isCondition(formula: Formula<Expression>): boolean {
  return !isQuantifier(formula) && subformulasOf(formula).every(isCondition);
}

/** A shortest path that breaks the formula, if one is certain before all reachable states are known. */
export function* earlyFailure(
  loaded: LoadedModel,
  formula: Formula<Expression>,
  patience = PATIENCE,
): Steps<Trace | null, unknown> {
  const { system } = loaded;
  const { space, bdd } = system;
  if (loaded.explored || space.justice.length > 0 || formula.kind !== "A") return null;
  const path = formula.operand;
  if (path.kind !== "G" || path.bounds || !isCondition(path.operand)) return null;

  const checker = new CtlChecker<Bdd, Expression>(space, (atom) => system.satisfying(atom));
  const bad = space.complement(yield* checker.satisfying(path.operand));
  const isCertain = (reached: Bdd): boolean =>
    bdd.work >= patience && bdd.intersects(reached, bad) && loaded.plainlyNeverStops();
  yield* loaded.exploreUntil(isCertain);
  if (loaded.explored) return null;

  space.budget.enter("a path to the failure");
  const states = yield* promisedPath(space, space.initial, bad);
  const claim = { formula: path.operand, value: false, state: states[states.length - 1] };
  return traceOf(system.model, replay(system, finitePath(states), [claim]));
}
