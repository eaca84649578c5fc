/** What the model's text suggests: the guards for a first abstraction, and the variables by which to split. */
import { append } from "../../../engine/base/multimap";
import type { Budget } from "../../../engine/base/budget";
import type { Bdd } from "../../../engine/bdd/manager";
import type { Failure } from "../../../engine/checking/abstraction/refinement";
import { type Expression, operandsOf, variablesOf } from "../model/expression";
import type { FiniteModel, Variable } from "../model/model";
import { flatten } from "../symbolic/structure";
import type { SymbolicSystem } from "../symbolic/system";

const MAX_GUARDS = 32;

/** The atomic conditions on the state that decide what becomes of the variables of a property. */
export function guardsOf(model: FiniteModel, property: readonly Expression[], budget?: Budget): Expression[] {
  // The guards of a Kripke structure are its states, one by one.
  if (model.namedStates) return [];
  const seen = variablesOf(property);
  const updates = model.assignments.filter(({ kind, target }) => kind === "next" && seen.has(target));
  const conditions = new Set(
    conjunctsOf(model, budget).filter((conjunct) =>
      [...variablesOf([conjunct], budget)].some((variable) => seen.has(variable)),
    ),
  );
  const values = new Set(updates.map(({ value }) => value));
  for (const node of values) {
    if (node.kind !== "case") continue;
    for (const { guard, value } of node.arms) {
      conditions.add(guard);
      values.add(value);
    }
    values.add(node.otherwise);
  }
  const guards: Expression[] = [];
  for (const node of conditions) {
    if (/^(not|and|or|xor)$/.test(node.kind)) for (const operand of operandsOf(node)) conditions.add(operand);
    else if (node.kind !== "constant" && !node.readsInput && !node.readsNext) guards.push(node);
  }
  return guards.slice(0, MAX_GUARDS);
}

function conjunctsOf({ transitionConditions }: FiniteModel, budget?: Budget): Expression[] {
  return transitionConditions.flatMap(({ expression }) => flatten(expression, "and", budget));
}

/** For each variable, through how many assignments or conditions it reaches the property. */
function distancesFrom(
  model: FiniteModel,
  property: readonly Expression[],
  budget: Budget,
): Map<Variable, number> {
  const influences = new Map<Variable, Set<Variable>[]>();
  const note = (target: Variable, read: Set<Variable>): void => {
    append(influences, target, read);
  };
  for (const { target, value } of model.assignments) note(target, variablesOf([value], budget));
  for (const condition of [
    ...conjunctsOf(model, budget),
    ...model.stateConditions.map(({ expression }) => expression),
  ]) {
    const read = variablesOf([condition], budget);
    for (const variable of read) note(variable, read);
  }
  const distances = new Map([...variablesOf(property)].map((variable) => [variable, 0]));
  const used = new Set<Set<Variable>>();
  for (const [variable, distance] of distances) {
    for (const read of influences.get(variable) ?? []) {
      if (used.has(read)) continue;
      used.add(read);
      for (const other of read) if (!distances.has(other)) distances.set(other, distance + 1);
    }
  }
  return distances;
}

/**
 * A split that looks at few variables: it frees one variable of the bad states after another, the farthest from
 * the property first, unless that would take in a dead-end state. Of a number that must stay it frees the low
 * bits, so that a counter is cut into intervals and not value by value.
 */
export function coarseCut(
  system: SymbolicSystem,
  property: readonly Expression[],
): (failure: Failure<Bdd>) => Bdd {
  const { bdd, layout, model } = system;
  let distances: Map<Variable, number> | undefined;
  return ({ deadEnd, bad }) => {
    const known = (distances ??= distancesFrom(model, property, system.budget));
    const distance = (variable: Variable): number => known.get(variable) ?? model.variables.length;
    const read = new Set(bdd.support(bad).flatMap((bit) => layout.ownerOf(bit)?.variable ?? []));
    const mark = bdd.mark();
    let cut = bad;
    const frees = (bits: readonly number[]): boolean => {
      const wider = bdd.exists(cut, bdd.cube(bits));
      const isApart = !bdd.intersects(wider, deadEnd);
      bdd.release(mark, [(cut = isApart ? wider : cut)]);
      return isApart;
    };
    const needed = [...read]
      .sort((a, b) => distance(b) - distance(a) || b.index - a.index)
      .filter((variable) => !frees(layout.bits(variable)));
    for (const variable of needed.filter(({ domain }) => domain.kind === "range" || domain.kind === "word"))
      for (const bit of layout.bits(variable)) if (!frees([bit])) break;
    return cut;
  };
}
