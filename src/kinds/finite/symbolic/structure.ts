/** What the shape of a model's expressions tells, before any BDD is built. */
import type { Budget } from "../../../engine/base/budget";
import { foldDag, leavesOf } from "../../../engine/base/traverse";
import { type Formula, subformulasOf } from "../../../engine/logic/formula";
import { type Expression, type Junction, operandsOf } from "../model/expression";
import type { FiniteModel, Query, Variable } from "../model/model";

function atomsOf(query: Query<Expression>): Expression[] {
  if (query.kind === "unsupported") return [];
  if (query.kind === "invariant") return [query.condition];
  const atoms: Expression[] = [];
  for (const root of "formula" in query ? [query.formula] : [query.from, query.to]) {
    foldDag<Formula<Expression>, void>(root, subformulasOf, (formula) => {
      if (formula.kind === "atom") atoms.push(formula.atom);
    });
  }
  return atoms;
}

/** The boolean expressions that look at a model without shaping it: fairness and the atoms of properties. */
export function observationsOf({ justice, compassion, properties }: FiniteModel): Expression[] {
  const fairness = [...justice, ...compassion.flatMap(({ trigger, response }) => [trigger, response])];
  return [
    ...fairness.map(({ expression }) => expression),
    ...properties.flatMap(({ query }) => atomsOf(query)),
  ];
}

/** Every boolean expression that the model states. */
export function conditionsOf(model: FiniteModel): Expression[] {
  const constraints = [...model.initialConditions, ...model.stateConditions, ...model.transitionConditions];
  return [...constraints.map(({ expression }) => expression), ...observationsOf(model)];
}

/** The nodes that the model uses in more than one place. */
export function sharedNodes(model: FiniteModel, budget?: Budget): Set<Expression> {
  const seen = new Set<Expression>();
  const shared = new Set<Expression>();
  const pending = [...model.assignments.map(({ value }) => value), ...conditionsOf(model)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    budget?.countWork();
    const before = seen.size;
    if (seen.add(node).size === before) shared.add(node);
    else for (const operand of operandsOf(node)) pending.push(operand);
  }
  return shared;
}

type Work = Pick<Budget, "countWork">;

/** The operands of a nest of one junction, from left to right, each once. */
export function flatten(root: Expression, junction: Junction, work?: Work): Expression[] {
  return leavesOf(root, (node) => {
    if (node.kind !== junction) return null;
    work?.countWork(node.operands.length);
    return node.operands;
  });
}

/** The x of `next(x) = x`, or of `x = next(x)`. */
export function framedBy(condition: Expression): Variable | null {
  const isIff = condition.kind === "not" && condition.operand.kind === "xor";
  const comparison = isIff ? condition.operand : condition;
  if (!("left" in comparison) || !(isIff || comparison.kind === "equal")) return null;
  const { left, right } = comparison;
  const [later, now] = left.kind === "next" ? [left, right] : [right, left];
  if (later.kind !== "next" || later.operand.kind !== "variable" || now.kind !== "variable") return null;
  return later.operand.variable === now.variable ? now.variable : null;
}

/** A conjunction, with its frame conditions taken out. */
export interface Action {
  readonly kept: readonly Variable[];
  readonly conjuncts: readonly Expression[];
}

function actionOf(operands: readonly Expression[]): Action {
  const kept = new Set<Variable>();
  const conjuncts: Expression[] = [];
  for (const conjunct of operands) {
    const variable = framedBy(conjunct);
    if (variable) kept.add(variable);
    else conjuncts.push(conjunct);
  }
  return { kept: [...kept], conjuncts };
}

export interface Constraint {
  readonly label: string;
  readonly expression: Expression;
  /** One for each disjunct; so just one, unless the expression is a disjunction. */
  readonly actions: readonly Action[];
}

/**
 * Taking a condition apart writes out the definitions that it shares with others. Past this many operands,
 * which is more than a model can have without sharing, the remaining conditions are left whole.
 */
const MAX_OPERANDS_LISTED = 4_000_000;

/** The conjuncts of all transition conditions. */
export function constraintsOf(model: FiniteModel, budget?: Budget): Constraint[] {
  let listed = 0;
  const work: Work = {
    countWork(units = 1): void {
      listed += units;
      budget?.countWork(units);
    },
  };
  const operands = (root: Expression, junction: Junction): Expression[] =>
    listed > MAX_OPERANDS_LISTED ? [root] : flatten(root, junction, work);
  return model.transitionConditions.flatMap((condition, section) =>
    operands(condition.expression, "and").map((expression, place, all) => ({
      label: `TRANS ${section + 1}${all.length > 1 ? `.${place + 1}` : ""}`,
      expression,
      actions: operands(expression, "or").map((disjunct) => actionOf(operands(disjunct, "and"))),
    })),
  );
}
