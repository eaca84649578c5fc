/** Why a state has no successor: some of the model's rules that cannot all be kept there, none of which can be spared. */
import type { Span } from "../../../engine/base/source";
import { clashAmong } from "../../../engine/bdd/clash";
import { FALSE, type Bdd } from "../../../engine/bdd/manager";
import { operandsOf, type Expression } from "../model/expression";
import type { Assignment, Condition, Valuation, Variable } from "../model/model";
import type { SymbolicSystem } from "../symbolic/system";

export interface Obstacle {
  readonly kind: "transition" | "invariant" | "assignment";
  readonly span: Span;
  /** The variables that it mentions. */
  readonly variables: readonly string[];
}

interface Rule extends Pick<Obstacle, "kind" | "span"> {
  readonly expression: Expression;
  readonly allows: Bdd;
}

function variablesIn(root: Expression): string[] {
  const parts = new Set([root]);
  for (const part of parts) for (const operand of operandsOf(part)) parts.add(operand);
  return [...new Set([...parts].flatMap((part) => (part.kind === "variable" ? part.variable.name : [])))];
}

/** It is empty if the state has a successor. */
export function obstaclesAt(system: SymbolicSystem, state: Valuation): Obstacle[] {
  const { bdd, layout, model } = system;
  const here = bdd.literals(layout.encodeState(state) ?? []);
  const frozen = layout.stateVariables.filter(({ role }) => role === "frozen");
  const kept = bdd.andAll([
    ...layout.stateVariables.map((variable) => layout.valid(variable, "next")),
    ...layout.inputVariables.map((input) => layout.valid(input)),
    bdd.restrict(layout.frame(frozen), here),
  ]);
  const conjuncts = (conditions: readonly Condition[]): Pick<Condition, "expression" | "span">[] =>
    conditions.flatMap(({ expression, span }) => {
      if (expression.kind !== "and") return { expression, span };
      system.budget.countWork(expression.operands.length);
      // An operand that is a definition has its span elsewhere, where it is spelt out.
      return expression.operands.map((operand) => ({ expression: operand, span: operand.span }));
    });
  const rules: Rule[] = [
    ...conjuncts(model.transitionConditions).map(({ expression, span }) => ({
      kind: "transition" as const,
      span,
      expression,
      allows: system.encode(expression),
    })),
    ...conjuncts(model.stateConditions).map(({ expression, span }) => ({
      kind: "invariant" as const,
      span,
      expression,
      allows: layout.prime(system.encode(expression)),
    })),
    ...assignmentRules(system),
  ].map((rule) => ({ ...rule, allows: bdd.restrict(rule.allows, here) }));

  return clashAmong(bdd, kept, rules).map(({ kind, span, expression }) => ({
    kind,
    span,
    variables: variablesIn(expression),
  }));
}

function assignmentRules({ bdd, layout, model, encoder }: SymbolicSystem): Rule[] {
  const { scheduler } = model;
  const turnOf = ({ process }: Assignment): Bdd =>
    scheduler && process !== undefined ? layout.is(scheduler, process) : bdd.not(FALSE);
  const updates = model.assignments.filter(({ kind }) => kind === "next");
  const writers = new Map<Variable, Bdd>();
  for (const update of updates)
    writers.set(update.target, bdd.or(writers.get(update.target) ?? FALSE, turnOf(update)));
  return model.assignments.flatMap((assignment) => {
    const { kind, target, span, value: expression } = assignment;
    if (kind === "init") return [];
    const assigns = encoder.sweep(() => encoder.assigns(assignment, kind === "next" ? "next" : "current"));
    if (kind === "always") return { kind: "assignment", span, expression, allows: layout.prime(assigns) };
    const keptByOthers = bdd.or(writers.get(target) ?? FALSE, layout.frame([target]));
    return {
      kind: "assignment",
      span,
      expression,
      allows: bdd.and(bdd.implies(turnOf(assignment), assigns), keptByOthers),
    };
  });
}
