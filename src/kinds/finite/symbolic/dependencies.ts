/** Which variables a model relates: the hypergraph from which a first variable order is made. */
import type { Budget } from "../../../engine/base/budget";
import { foldDag } from "../../../engine/base/traverse";
import { type Expression, operandsOf } from "../model/expression";
import type { FiniteModel, Variable } from "../model/model";
import { bitCount } from "./codes";
import { conditionsOf, type Constraint, flatten } from "./structure";

/** Variables, by index, that one assignment, conjunct or action reads or writes together. */
export interface Hyperedge {
  readonly members: readonly number[];
  /** The variable that the others decide, if it is an assignment. */
  readonly target?: number;
}

/** A hyperedge of more variables says nothing about where each should go, so supports are cut off here. */
const MAX_HYPEREDGE = 128;

function unite(lists: readonly (readonly number[])[]): readonly number[] {
  const longest = lists.reduce((a, b) => (b.length > a.length ? b : a), []);
  if (longest.length >= MAX_HYPEREDGE || lists.every((list) => list === longest || list.length === 0))
    return longest;
  const union = new Set<number>();
  for (const list of lists) for (const index of list) if (union.size < MAX_HYPEREDGE) union.add(index);
  return union.size === longest.length ? longest : [...union];
}

/** A case that chooses among this many variables is a multiplexer, such as an array with a variable index. */
const MIN_MULTIPLEXED = 3;

export interface Dependencies {
  readonly hyperedges: readonly Hyperedge[];
  /** The few variables that choose, and the many among which they do. */
  readonly multiplexers: readonly { readonly control: readonly number[]; readonly data: readonly number[] }[];
}

export function dependenciesOf(
  model: FiniteModel,
  constraints: readonly Constraint[],
  budget: Budget,
): Dependencies {
  const hyperedges = new Map<string, Hyperedge>();
  const multiplexers: Dependencies["multiplexers"][number][] = [];
  const addHyperedge = (members: readonly number[], target?: number): void => {
    budget.countWork(1 + members.length);
    if (members.length < 2 || members.length >= MAX_HYPEREDGE) return;
    hyperedges.set(`${target} ${members.toSorted().join()}`, { members, target });
  };
  const combine = (node: Expression, lists: (readonly number[])[]): readonly number[] => {
    if (node.kind === "variable") return [node.variable.index];
    const members = unite(lists);
    budget.countWork(lists.length + members.length);
    if (node.kind === "case" && node.arms.length + 1 >= MIN_MULTIPLEXED) {
      const isGuard = (place: number): boolean => place % 2 === 0 && place < lists.length - 1;
      const control = unite(lists.filter((_, place) => isGuard(place)));
      const data = members.filter((index) => !control.includes(index));
      if (data.length >= Math.max(MIN_MULTIPLEXED, control.length)) multiplexers.push({ control, data });
    }
    return members;
  };
  const memo = new Map<Expression, readonly number[]>();
  const support = (root: Expression): readonly number[] => foldDag(root, operandsOf, combine, memo);

  for (const { target, value } of model.assignments)
    addHyperedge(unite([[target.index], support(value)]), target.index);
  for (const { expression, actions } of constraints) {
    if (actions.every(({ kept }) => kept.length === 0)) addHyperedge(support(expression));
    else for (const { conjuncts } of actions) addHyperedge(unite(conjuncts.map(support)));
  }
  for (const { expression } of [...model.stateConditions, ...model.initialConditions]) {
    for (const conjunct of flatten(expression, "and", budget)) addHyperedge(support(conjunct));
  }
  return { hyperedges: [...hyperedges.values()], multiplexers };
}

/** Below this many bits a variable is control and not data: remembering its value costs few nodes. */
const DATA_BITS = 4;

/**
 * Classes of wide variables whose values flow into one another, or are added or compared. Their
 * relations are linear in the width when their bits alternate, and exponential otherwise.
 */
export function dataClassesOf(model: FiniteModel, budget: Budget): Variable[][] {
  const isData = (variable: Variable): boolean => bitCount(variable.domain) >= DATA_BITS;
  if (model.variables.filter(isData).length < 2) return [];
  const leaders = model.variables.map(({ index }) => index);
  const find = (start: number): number => {
    let index = start;
    while (leaders[index] !== index) index = leaders[index] = leaders[leaders[index]];
    return index;
  };
  /** Joins the classes of some variables and gives one of them. -1 stands for none. */
  const join = (indices: readonly number[]): number =>
    indices.reduce((a, b) => (a < 0 || b < 0 ? Math.max(a, b) : (leaders[find(b)] = find(a))), -1);
  const carrier = (node: Expression, operands: number[]): number => {
    budget.countWork();
    if (node.kind === "variable") return isData(node.variable) ? node.variable.index : -1;
    if (node.kind === "shiftLeft" || node.kind === "shiftRight") return operands[0];
    const joined = join(operands);
    return node.type.kind === "boolean" ? -1 : joined;
  };
  const memo = new Map<Expression, number>();
  for (const { target, value } of model.assignments) {
    join([isData(target) ? target.index : -1, foldDag(value, operandsOf, carrier, memo)]);
  }
  for (const condition of conditionsOf(model)) foldDag(condition, operandsOf, carrier, memo);
  const classes = new Map<number, Variable[]>();
  for (const variable of model.variables) {
    if (!classes.get(find(variable.index))?.push(variable)) classes.set(find(variable.index), [variable]);
  }
  return [...classes.values()].filter((members) => members.length > 1);
}
