/** What a finite model means, on concrete values: its states, initial states and transitions. */
import type { Budget } from "../../../engine/base/budget";
import { evaluatorAt, offers } from "./evaluate";
import type { Value } from "./expression";
import type { Assignment, Condition, Domain, FiniteModel, Valuation } from "./model";

export function inDomain(value: Value | undefined, domain: Domain): boolean {
  switch (domain.kind) {
    case "boolean":
      return typeof value === "boolean";
    case "range":
      return typeof value === "number" && domain.low <= value && value <= domain.high;
    case "enumeration":
      return value !== undefined && offers(domain.values, value);
    case "word": {
      const wrap = domain.signed ? BigInt.asIntN : BigInt.asUintN;
      return typeof value === "bigint" && wrap(domain.width, value) === value;
    }
  }
}

export function isState(model: FiniteModel, state: Valuation, budget?: Budget): boolean {
  budget?.countWork(model.variables.length);
  return (
    model.variables.every(({ role, index, domain }) => role === "input" || inDomain(state[index], domain)) &&
    meets(model, state, model.stateConditions, "always", budget)
  );
}

export function isInitial(model: FiniteModel, state: Valuation, budget?: Budget): boolean {
  return isState(model, state, budget) && meets(model, state, model.initialConditions, "init", budget);
}

export function isTransition(
  model: FiniteModel,
  moment: { readonly current: Valuation; readonly inputs: Valuation; readonly next: Valuation },
  budget?: Budget,
): boolean {
  const { current, inputs, next } = moment;
  if (!isState(model, current, budget) || !isState(model, next, budget)) return false;
  for (const { role, index, domain } of model.variables) {
    if (role === "input" && !inDomain(inputs[index], domain)) return false;
    if (role === "frozen" && current[index] !== next[index]) return false;
  }
  const valueOf = evaluatorAt(moment, budget);
  const mover = model.scheduler && inputs[model.scheduler.index];
  const updates = model.assignments.filter(({ kind }) => kind === "next");
  const applied = updates.filter(({ process }) => process === undefined || process === mover);
  const written = new Set(applied.map(({ target }) => target));
  return (
    applied.every(({ target, value }) => offers(valueOf(value), next[target.index] as Value)) &&
    updates.every(({ target }) => written.has(target) || current[target.index] === next[target.index]) &&
    model.transitionConditions.every(({ expression }) => valueOf(expression) === true)
  );
}

function meets(
  model: FiniteModel,
  state: Valuation,
  conditions: readonly Condition[],
  assignmentKind: Assignment["kind"],
  budget?: Budget,
): boolean {
  const valueOf = evaluatorAt({ current: state }, budget);
  return (
    conditions.every(({ expression }) => valueOf(expression) === true) &&
    model.assignments.every(
      ({ kind, target, value }) =>
        kind !== assignmentKind || offers(valueOf(value), state[target.index] as Value),
    )
  );
}
