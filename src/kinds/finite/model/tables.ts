/**
 * Look-ups for the evaluator. A Kripke structure is a case with an arm for each state, and a label is a
 * set of states: to search them at each step would make the replay of a long run quadratic.
 */
import type { Expression, Value } from "./expression";
import type { Variable } from "./model";

/** Up to this many entries, a search is as quick as a look-up. */
export const MAX_SEARCHED = 8;

/** A case whose every guard is `variable = constant`. */
export interface Table {
  readonly variable: Variable;
  readonly values: ReadonlyMap<Value, Expression>;
  readonly otherwise: Expression;
}

const tables = new WeakMap<Expression, Table | null>();
const constantSets = new WeakMap<Expression, readonly Value[] | null>();

export function tableOf(node: Expression): Table | null {
  if (node.kind !== "case" || node.arms.length <= MAX_SEARCHED) return null;
  if (!tables.has(node)) tables.set(node, tabulate(node));
  return tables.get(node) ?? null;
}

function tabulate({ arms, otherwise }: Expression & { kind: "case" }): Table | null {
  const values = new Map<Value, Expression>();
  let variable: Variable | undefined;
  for (const { guard, value } of arms) {
    if (guard.kind !== "equal" || guard.left.kind !== "variable" || guard.right.kind !== "constant")
      return null;
    variable ??= guard.left.variable;
    if (guard.left.variable !== variable) return null;
    if (!values.has(guard.right.value)) values.set(guard.right.value, value);
  }
  return variable ? { variable, values, otherwise } : null;
}

/** The members of a long set of constants: the same list each time. */
export function constantsOf(node: Expression): readonly Value[] | null {
  if (node.kind !== "union" || node.operands.length <= MAX_SEARCHED) return null;
  if (!constantSets.has(node)) {
    const values = node.operands.flatMap((operand) => (operand.kind === "constant" ? operand.value : []));
    constantSets.set(node, values.length === node.operands.length ? values : null);
  }
  return constantSets.get(node) ?? null;
}
