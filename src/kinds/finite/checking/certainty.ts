/**
 * Whether a verdict is certified. Every trace has been replayed on concrete values, so it is a path of the model from
 * an initial state, and its loop is fair. Here the property is evaluated on it, again with no BDD. Evidence that is
 * more than one trace, such as a closed set or the proof of a true property, is not rechecked.
 */
import type { Budget } from "../../../engine/base/budget";
import { truthOnPath } from "../../../engine/logic/ctlOnPath";
import { type Formula, subformulasOf } from "../../../engine/logic/formula";
import { isCtl, isQuantifier } from "../../../engine/logic/fragments";
import { holdsOnLasso } from "../../../engine/logic/ltlEvaluation";
import { truthInState } from "../../../engine/logic/truth";
import type { PropertyResult } from "../../../engine/runtime/reportTypes";
import { evaluate } from "../model/evaluate";
import { type Execution, momentAt } from "../model/execution";
import type { Expression } from "../model/expression";
import type { FiniteModel, Property, Query } from "../model/model";
import { executionOf, ReplayFailure } from "./traces";

interface Setting {
  readonly model: FiniteModel;
  readonly budget: Budget;
}

/** Throws `ReplayFailure` if the trace shows that the property is not broken after all. */
export function withCertainty(setting: Setting, { query }: Property, result: PropertyResult): PropertyResult {
  if (result.verdict === "unknown") return result;
  if (result.verdict !== false || !result.trace) return { ...result, certified: false };
  const truth = truthOn(setting, query, executionOf(setting.model, result.trace));
  if (truth === true) throw new ReplayFailure("the property holds on it");
  return { ...result, certified: truth === false };
}

/** Undefined where the execution alone does not decide it. */
function truthOn(
  { model, budget }: Setting,
  query: Query<Expression>,
  execution: Execution,
): boolean | undefined {
  const { loopStart, states } = execution;
  const { length } = states;
  const holds = (atom: Expression, at: number): boolean =>
    evaluate(atom, momentAt(execution, at), budget) === true;
  const onLasso = (formula: Formula<Expression>): boolean | undefined =>
    loopStart === null ? undefined : holdsOnLasso(formula, { length, loopStart }, holds);
  // CTL speaks of fair, infinite paths. A finite one surely goes on only where assignments alone make the steps.
  const { justice, transitionConditions, stateConditions } = model;
  const goesOn =
    loopStart !== null || justice.length + transitionConditions.length + stateConditions.length === 0;
  const onPath = (formula: Formula<Expression>): boolean | undefined =>
    goesOn ? truthOnPath(formula, { length, loopStart }, holds) : undefined;

  switch (query.kind) {
    case "invariant": {
      const { condition } = query;
      return holds(condition, length - (condition.readsInput || condition.readsNext ? 2 : 1));
    }
    case "ltl":
      return onLasso(query.formula);
    case "ctl":
      return onPath(query.formula);
    case "ctlstar": {
      const { formula } = query;
      if (isCtl(formula) && model.compassion.length === 0) return onPath(formula);
      return formula.kind === "A" && isLinear(formula.operand) ? onLasso(formula.operand) : undefined;
    }
    case "mu":
      return truthInState(query.formula, (atom) => holds(atom, 0));
    default:
      return undefined;
  }
}

function isLinear(formula: Formula<Expression>): boolean {
  return !isQuantifier(formula) && subformulasOf(formula).every(isLinear);
}
