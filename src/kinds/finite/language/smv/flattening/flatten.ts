import { expression, type Expression } from "../../../model/expression";
import type { Condition, FiniteModel, Property } from "../../../model/model";
import { checkAssignmentCycles } from "../checks/cycles";
import { conditionAt, statePlace, stepPlace, type Place } from "../checks/placement";
import { checkProcessTransition, compassionHints } from "../checks/reach";
import type { Context } from "../context";
import { force } from "../expressions/evaluate";
import { valueNamed } from "../expressions/typing";
import type { ItemOf } from "../parsing/syntax";
import { buildProperty } from "../properties/properties";
import { buildAbstraction } from "./abstraction";
import { Assignments } from "./assignments";
import type { Hierarchy } from "./instantiate";
import { isExpression, type Scope } from "./scope";
import { createVariables, typeOf } from "./variables";

/** Writes every instance out into one model. With errors, the model has what could be read. */
export function flatten(context: Context, hierarchy: Hierarchy): FiniteModel {
  const { variables, scheduler } = createVariables(context, hierarchy);
  const definitions = new Map<string, Expression>();
  for (const binding of hierarchy.definitions) {
    const meaning = valueNamed(context, force(context, binding));
    if (isExpression(meaning) && !meaning.isSet) definitions.set(binding.name, meaning);
  }

  const assignments = new Assignments(context, scheduler !== null);
  const constraints: Record<string, Condition[]> = { INIT: [], INVAR: [], TRANS: [], JUSTICE: [] };
  const compassion: FiniteModel["compassion"][number][] = [];
  const properties: Property[] = [];
  const propertyNames = new Set<string>();
  for (const { item, scope } of hierarchy.statements) {
    context.reporter.attempt(() => {
      if (item.kind === "assignment") assignments.add(item, scope);
      else if (item.kind === "constraint") {
        const [first, second] = conditionsOf(context, item, scope);
        if (item.section.text === "TRANS" && scheduler && scope.process !== "main") {
          checkProcessTransition(context, item.section, first, scope, scheduler);
        }
        if (item.section.text === "COMPASSION") compassion.push({ trigger: first, response: second });
        else constraints[item.section.text === "FAIRNESS" ? "JUSTICE" : item.section.text].push(first);
      } else if (item.kind === "property") {
        const property = buildProperty(context, item, scope);
        if (item.name && property.name && propertyNames.has(property.name)) {
          context.reporter.error(
            "duplicate-name",
            `Another property is called \`${property.name}\`.`,
            item.name,
          );
        }
        if (property.name) propertyNames.add(property.name);
        properties.push(property);
      }
    });
  }
  checkAssignmentCycles(context, assignments.all);
  for (const hint of compassionHints({ compassion, properties })) context.reporter.add(hint);
  const lines = hierarchy.statements.flatMap(({ item, scope }) =>
    item.kind === "abstraction" ? { item, scope } : [],
  );
  const features = (lines.length > 0 ? variables : [])
    .filter(({ role }) => role !== "input")
    .map((variable) => ({
      name: variable.name,
      value: expression({ kind: "variable", variable }, typeOf(variable.domain), variable.span),
    }));
  return {
    variables,
    assignments: assignments.all,
    initialConditions: constraints.INIT,
    stateConditions: constraints.INVAR,
    transitionConditions: constraints.TRANS,
    justice: constraints.JUSTICE,
    compassion,
    scheduler,
    definitions,
    properties,
    ...(lines.length > 0 && { abstraction: buildAbstraction(context, lines, features) }),
  };
}

function placeOf(section: string): Place {
  const name = `\`${section}\``;
  if (section === "TRANS") return stepPlace(name);
  return { ...statePlace(name), allowsInput: section !== "INIT" && section !== "INVAR" };
}

function conditionsOf(context: Context, item: ItemOf<"constraint">, scope: Scope): Condition[] {
  // Each instance has its own copy of a fairness constraint, and traces and captions must tell them apart.
  const owner = scope.path && /FAIRNESS|JUSTICE/.test(item.section.text) ? ` IN ${scope.path}` : "";
  return context.reporter.attemptEach(item.conditions, (term) => ({
    expression: conditionAt(context, term, scope, placeOf(item.section.text)),
    text: context.textOf(term.span) + owner,
    span: term.span,
  }));
}
