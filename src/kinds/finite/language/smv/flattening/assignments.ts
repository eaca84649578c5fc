import type { Assignment, Variable } from "../../../model/model";
import { targetText } from "../checks/cycles";
import { checkPlacement, statePlace, stepPlace, type Place } from "../checks/placement";
import type { Context } from "../context";
import { asArrayLike } from "../expressions/choices";
import { evaluate, operandOf } from "../expressions/evaluate";
import { lookUp } from "../expressions/names";
import { assignable, type Operand } from "../expressions/typing";
import { openCasesOf } from "../parsing/cases";
import type { ItemOf, Term } from "../parsing/syntax";
import { scalarsOf, type Scope } from "./scope";

const PLACES: Readonly<Record<Assignment["kind"], Place>> = {
  init: statePlace("An `init` assignment"),
  always: statePlace("A plain assignment"),
  next: stepPlace("A `next` assignment"),
};

/** Gathers the assignments, one for each scalar, and sees that no variable is assigned twice. */
export class Assignments {
  readonly all: Assignment[] = [];
  private readonly byTarget = new Map<Variable, Assignment[]>();

  constructor(
    private readonly context: Context,
    private readonly hasProcesses: boolean,
  ) {}

  add(item: ItemOf<"assignment">, scope: Scope): void {
    const { context } = this;
    for (const open of item.moment === "next" ? openCasesOf(item.value) : []) {
      context.keptValues.set(open, context.textOf(item.target.span));
    }
    const target = operandOf(context, item.target, scope);
    const source = operandOf(context, item.value, scope);
    if (target.meaning.kind === "invalid") return;
    if (this.namesDefinition(item.target, scope)) {
      const message = `${context.quote(item.target)} is a definition, and only a variable can be assigned. Declare it under \`VAR\`.`;
      context.reporter.fail("not-assignable", message, item.target.span);
    }
    this.addElements(item, scope, target, source);
  }

  private addElements(item: ItemOf<"assignment">, scope: Scope, target: Operand, source: Operand): void {
    const { context } = this;
    const { meaning } = target;
    context.grow(1, item.span);
    if (meaning.kind === "array") {
      const { elements } = asArrayLike(context, source, meaning, "This assignment");
      meaning.elements.forEach((element, index) => {
        this.addElements(
          item,
          scope,
          { ...target, meaning: element },
          { ...source, meaning: elements[index] },
        );
      });
      return;
    }
    const variable = this.variableOf(target, item.moment);
    const value = assignable(context, target, source);
    checkPlacement(context, value, item.value, scope, PLACES[item.moment]);
    const process = this.hasProcesses && item.moment === "next" ? { process: scope.process } : {};
    this.record({ kind: item.moment, target: variable, value, span: item.span, ...process }, item.target);
  }

  private namesDefinition(target: Term, scope: Scope): boolean {
    if (target.kind === "name") return lookUp(scope, target.token.text)?.role === "definition";
    const owner = target.kind === "member" ? evaluate(this.context, target.operands[0], scope) : null;
    return owner?.kind === "scope" && owner.members.get(target.token.text)?.role === "definition";
  }

  private variableOf({ term, meaning }: Operand, moment: Assignment["kind"]): Variable {
    const fail = (reason: string): never =>
      this.context.reporter.fail("not-assignable", `${this.context.quote(term)} ${reason}`, term.span);
    if (meaning.kind !== "variable") {
      const isElement = term.kind === "index" && scalarsOf(meaning)[0]?.kind === "case";
      return fail(
        isElement
          ? "cannot be assigned: the index must be a constant within the array's bounds."
          : "is not a variable, so it cannot be assigned.",
      );
    }
    const { variable } = meaning;
    if (variable.role === "input") fail("is an input, so it cannot be assigned. Constrain it with `TRANS`.");
    if (variable.role === "frozen" && moment !== "init")
      fail("is frozen, so only its `init` can be assigned.");
    return variable;
  }

  private record(assignment: Assignment, written: Term): void {
    const { kind, target, process } = assignment;
    const others = this.byTarget.get(target) ?? [];
    this.context.reporter.budget.countWork(others.length);
    const rival = others.find(
      (other) =>
        other.kind === "always" || kind === "always" || (other.kind === kind && other.process === process),
    );
    if (rival) {
      const isShared = rival.span.start === assignment.span.start;
      const message =
        rival.kind === kind
          ? `\`${targetText(assignment)}\` is assigned twice${isShared ? ", by two instances of this module" : ""}.`
          : `\`${target.name} := …\` fixes the value in every state, so \`${targetText(kind === "always" ? rival : assignment)}\` cannot be assigned as well.`;
      const related = isShared ? [] : [{ span: rival.span, message: "The other assignment" }];
      this.context.reporter.fail("double-assignment", message, written.span, { related });
    }
    others.push(assignment);
    this.byTarget.set(target, others);
    this.all.push(assignment);
  }
}
