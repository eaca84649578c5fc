/** The lines of `ABSTRACTION` sections, as one abstraction function. */
import type { NamedCondition, Sight, WrittenAbstraction } from "../../../model/abstraction";
import { evaluate as valueAt } from "../../../model/evaluate";
import { BOOLEAN, expression, type Expression, variablesOf } from "../../../model/expression";
import { checkPlacement, conditionAt, statePlace } from "../checks/placement";
import type { Context } from "../context";
import { operandOf } from "../expressions/evaluate";
import { binary, constant, less, slice, wrap } from "../expressions/nodes";
import { mismatch } from "../expressions/typing";
import type { ItemOf, Term } from "../parsing/syntax";
import { isExpression, type Placed, scalarsOf, type Scope } from "./scope";

const PLACE = statePlace("An abstraction");

/** What can be hidden or kept: a state variable, or a Kripke structure's proposition. */
export interface Feature {
  readonly name: string;
  readonly value: Expression;
}

/** `whole` tells any two states apart. `features` is what stays in sight when only some things are hidden. */
export function buildAbstraction(
  context: Context,
  lines: readonly Placed<ItemOf<"abstraction">>[],
  whole: readonly Feature[],
  features: readonly Feature[] = whole,
): WrittenAbstraction | undefined {
  if (lines.length === 0) return undefined;
  const builder = new Builder(context, features);
  for (const { item, scope } of lines) context.reporter.attempt(() => builder.add(item, scope));
  const has = (word: string): boolean => lines.some(({ item }) => item.word.text === word);
  const { groups, sights, hidden, kept } = builder;
  const keepsRest = !has("keep") && !has("predicate");
  const visible = (keepsRest && hidden.size + sights.length === 0 ? whole : features).filter(
    (feature) => kept.has(feature) || (keepsRest && !hidden.has(feature)),
  );
  return {
    groups,
    sights: [...visible.map((feature): Sight => ({ kind: "value", ...feature })), ...sights],
    approximate: has("approximate"),
    mergesStates: lines.some(({ item }) => item.word.text !== "approximate"),
    span: lines[0].item.span,
  };
}

class Builder {
  readonly groups: NamedCondition[] = [];
  readonly sights: Sight[] = [];
  readonly hidden = new Set<Feature>();
  readonly kept = new Set<Feature>();
  private readonly byName: ReadonlyMap<string, Feature>;

  constructor(
    private readonly context: Context,
    private readonly features: readonly Feature[],
  ) {
    this.byName = new Map(features.map((feature) => [feature.name, feature]));
  }

  add({ word, name, operands, span }: ItemOf<"abstraction">, scope: Scope): void {
    const { context } = this;
    const { reporter } = context;
    if (name) {
      if (this.groups.some((group) => group.name === name.text))
        reporter.error("duplicate-name", `Another group is called \`${name.text}\`.`, name);
      const members = reporter.attemptEach(operands, (term) => conditionAt(context, term, scope, PLACE));
      const condition =
        members.length === 1 ? members[0] : expression({ kind: "or", operands: members }, BOOLEAN, span);
      this.groups.push({ name: name.text, condition, span });
    } else if (word.text === "intervals") this.intervals(operands[0], operands.slice(1), scope);
    else reporter.attemptEach(operands, (term) => this.addOne(word.text, term, scope));
  }

  private addOne(word: string, term: Term, scope: Scope): void {
    const { span } = term;
    const text = this.textOf(term, scope);
    const classes = (otherwise: string, ...named: [string, Expression][]): void =>
      void this.sights.push({
        kind: "classes",
        classes: named.map(([name, condition]) => ({ name, condition, span })),
        otherwise,
      });
    if (word === "hide" || word === "keep") {
      const [own, other] = word === "hide" ? [this.hidden, this.kept] : [this.kept, this.hidden];
      for (const feature of this.featuresAt(term, scope)) {
        if (other.has(feature))
          this.context.reporter.fail(
            "abstraction-conflict",
            `\`${feature.name}\` is both kept and abstracted.`,
            span,
          );
        own.add(feature);
      }
    } else if (word === "predicate") {
      const negation = /^[\w.]+$/.test(text) ? `¬${text}` : `¬(${text})`;
      classes(negation, [text, conditionAt(this.context, term, scope, PLACE)]);
    } else if (word === "map") {
      this.sights.push({ kind: "value", name: text, value: this.abstracted(term, scope) });
    } else if (word === "sign") {
      const value = this.abstracted(term, scope, "`sign` needs a number");
      const zero = numberLike(value, 0);
      classes(`${text} > 0`, [`${text} < 0`, less(value, zero, span)], [`${text} = 0`, equal(value, zero)]);
    } else {
      const value = this.abstracted(term, scope, "`parity` needs a number");
      const rest =
        value.type.kind === "word"
          ? slice(value, 0, 0, span)
          : binary("modulo", value, numberLike(value, 2), value.type, span);
      classes(`${text} odd`, [`${text} even`, equal(rest, numberLike(rest, 0))]);
    }
  }

  /** Each bound is the least value of an interval. */
  private intervals(subject: Term, terms: readonly Term[], scope: Scope): void {
    const { context } = this;
    const value = this.abstracted(subject, scope, "`intervals` needs a number");
    const text = this.textOf(subject, scope);
    const bounds: number[] = [];
    for (const term of terms) {
      const written = this.valueOf(term, scope);
      const bound = variablesOf([written]).size === 0 ? valueAt(written, { current: [] }) : null;
      const fail = (message: string): never => context.reporter.fail("interval-bound", message, term.span);
      if (typeof bound !== "number") return fail("A bound of an interval is a constant integer.");
      if (bound <= (bounds.at(-1) ?? -Infinity)) fail("Each bound must be greater than the one before it.");
      if (value.type.kind === "word" && wrap(BigInt(bound), value.type) !== BigInt(bound))
        fail(`\`${text}\` cannot have the value ${bound}.`);
      bounds.push(bound);
    }
    const classes = bounds.map((bound, at) => ({
      name: at === 0 ? `${text} < ${bound}` : `${bounds[at - 1]} ≤ ${text} < ${bound}`,
      condition: less(value, numberLike(value, bound), subject.span),
      span: terms[at].span,
    }));
    this.sights.push({ kind: "classes", classes, otherwise: `${text} ≥ ${bounds.at(-1)}` });
  }

  private textOf(term: Term, { path }: Scope): string {
    const text = this.context.textOf(term.span);
    return !path ? text : /^[\w.]+$/.test(text) ? `${path}.${text}` : `${text} IN ${path}`;
  }

  private valueOf(term: Term, scope: Scope, needsNumber?: string): Expression {
    const { context } = this;
    const operand = operandOf(context, term, scope);
    const { meaning } = operand;
    if (meaning.kind === "invalid") return context.reporter.abandon();
    if (!isExpression(meaning) || meaning.isSet) return mismatch(context, operand, "One value is needed");
    if (needsNumber && !/integer|word/.test(meaning.type.kind))
      return mismatch(context, operand, needsNumber);
    checkPlacement(context, meaning, term, scope, PLACE);
    return meaning;
  }

  /** A value that is seen in place of the variables that it reads. */
  private abstracted(term: Term, scope: Scope, needsNumber?: string): Expression {
    const value = this.valueOf(term, scope, needsNumber);
    const read = [...variablesOf([value])].map(({ name }) => this.byName.get(name));
    // In a Kripke structure everything reads the state, and so stands in for all the propositions.
    for (const feature of read.includes(undefined) ? this.features : read)
      if (feature) this.hidden.add(feature);
    return value;
  }

  /** An array or an instance stands for all its variables. */
  private featuresAt(term: Term, scope: Scope): Feature[] {
    const { context } = this;
    const { meaning } = operandOf(context, term, scope);
    if (meaning.kind === "invalid") return context.reporter.abandon();
    if (meaning.kind === "scope")
      return this.features.filter(({ name }) => meaning.path === "" || name.startsWith(`${meaning.path}.`));
    return scalarsOf(meaning).map((scalar) => {
      const feature =
        scalar.kind === "variable"
          ? this.byName.get(scalar.variable.name)
          : this.features.find(({ value }) => value === scalar);
      const message = `${context.quote(term)} is no state variable, nor a Kripke structure's proposition, so it cannot be hidden or kept.`;
      return feature ?? context.reporter.fail("not-a-variable", message, term.span);
    });
  }
}

function numberLike({ type, span }: Expression, value: number): Expression {
  return constant(type.kind === "word" ? BigInt(value) : value, type, span);
}

function equal(left: Expression, right: Expression): Expression {
  return binary("equal", left, right, BOOLEAN, left.span);
}
