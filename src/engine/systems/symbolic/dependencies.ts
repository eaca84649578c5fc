/** Which variables a model ties together: the hypergraph from which a first variable order is made. */
import { foldDag } from "../../base/traverse";
import { type Expression, operandsOf } from "../finite/expression";
import type { FiniteModel, Variable } from "../finite/model";
import { bitCount } from "./codes";
import { conditionsOf, type Constraint, flatten } from "./structure";

/** Variables, by index, that one assignment, conjunct or action reads or writes together. */
export interface Tie {
  readonly members: readonly number[];
  /** The variable that the others decide, if it is an assignment. */
  readonly target?: number;
}

/** A tie of more variables says nothing about where each should go, so supports are cut off here. */
const LARGEST_TIE = 128;

function unite(lists: readonly (readonly number[])[]): readonly number[] {
  const longest = lists.reduce((a, b) => (b.length > a.length ? b : a), []);
  if (longest.length >= LARGEST_TIE || lists.every((list) => list === longest || list.length === 0))
    return longest;
  const union = new Set<number>();
  for (const list of lists) for (const index of list) if (union.size < LARGEST_TIE) union.add(index);
  return union.size === longest.length ? longest : [...union];
}

export function tiesOf(model: FiniteModel, constraints: readonly Constraint[]): Tie[] {
  const memo = new Map<Expression, readonly number[]>();
  const support = (root: Expression): readonly number[] =>
    foldDag(
      root,
      operandsOf,
      (node, lists) => (node.kind === "variable" ? [node.variable.index] : unite(lists)),
      memo,
    );
  const ties: Tie[] = [
    ...model.assignments.map(({ target, value }) => ({
      members: unite([[target.index], support(value)]),
      target: target.index,
    })),
    ...constraints.flatMap(({ expression, actions }) =>
      actions.some(({ kept }) => kept.length > 0)
        ? actions.map(({ conjuncts }) => ({ members: unite(conjuncts.map(support)) }))
        : [{ members: support(expression) }],
    ),
    ...[...model.stateConditions, ...model.initialConditions]
      .flatMap(({ expression }) => flatten(expression, "and"))
      .map((conjunct) => ({ members: support(conjunct) })),
  ];
  const distinct = new Map(ties.map((tie) => [`${tie.target} ${tie.members.toSorted().join()}`, tie]));
  return [...distinct.values()].filter(({ members }) => members.length > 1 && members.length < LARGEST_TIE);
}

/** Below this many bits a variable is control and not data: remembering its value costs few nodes. */
const DATA_BITS = 4;

/**
 * Classes of wide variables whose values flow into one another, or are added or compared. Their
 * relations are linear in the width when their bits alternate, and exponential otherwise.
 */
export function dataClassesOf(model: FiniteModel): Variable[][] {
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
