/** From expressions to formulas: resolves names, checks sorts and writes functions out. What `let` shares stays shared. */
import * as F from "../../../engine/arithmetic/formula";
import type { Formula, Sort } from "../../../engine/arithmetic/formula";
import type { Domain } from "../../../engine/arithmetic/integerSets";
import * as T from "../../../engine/arithmetic/term";
import { counted } from "../../../engine/base/numbers";
import type { Span } from "../../../engine/base/source";
import { replacement, type Reporter } from "../../../engine/syntax/reporter";
import { nearestWord } from "../../../engine/syntax/spelling";
import { Auxiliaries } from "./auxiliaries";
import { enforce } from "./limits";
import { type Entry, Locals, Names } from "./names";
import { type Operator, refuseForeign, sortOf, type Value } from "./operators";
import type { Problem, Question } from "./script";
import type { Binder, Expression, Name } from "./syntax";

export interface Dialect {
  readonly operators: ReadonlyMap<string, Operator>;
  /** Whether a name that is not declared is a free variable, of the sort that its first use asks for. */
  readonly declaresByUse: boolean;
}

/** Yields the evaluation of a part and is sent its value, so that no depth of nesting recurses. */
type Evaluation = Generator<Evaluation, Value, Value>;
type Of<Kind> = Expression & { readonly kind: Kind };

const SORT_NOUNS = { int: "an integer", nat: "a natural number", bool: "a Boolean" } as const;
const QUOTED_LENGTH = 40;
/** A comparison that is written out takes about this many, and does not count against the limit. */
const CHARACTERS_PER_COMPARISON = 8;
/** Generated files bind thousands of variables that they do not use. */
const MAX_UNUSED_WARNINGS = 10;
/** Stands for an integer parameter while a function is checked on its own. It may be a factor or a divisor. */
const SAMPLE_ARGUMENT = 1009n;

const baseSort = (sort: Binder["sort"]): Sort => (sort === "nat" ? "int" : sort);

export class Elaborator {
  readonly names: Names;
  private readonly auxiliaries: Auxiliaries;
  private readonly spans = new Map<Formula, Span>();
  /** The results of calls within the innermost quantifier. */
  private calls = new Map<string, Value>();
  private size = 0;
  /** The operator at work, which is blamed if it makes too many comparisons. */
  private operation: Span = { start: 0, end: 0 };
  private readonly unused = new Set<Name>();

  constructor(
    private readonly text: string,
    taken: ReadonlySet<string>,
    private readonly dialect: Dialect,
    private readonly domain: Domain,
    private readonly reporter: Reporter,
  ) {
    this.names = new Names(taken);
    this.auxiliaries = new Auxiliaries(
      domain,
      (stem) => this.names.fresh(stem),
      reporter.budget,
      (size) =>
        enforce("comparison-count", size - text.length / CHARACTERS_PER_COMPARISON, this.operation, reporter),
    );
  }

  /** Gives what the sort asks of the variable. */
  declare({ name, sort }: Binder): Formula {
    this.claim(name);
    const variable = {
      name: this.names.variableName(name.text, baseSort(sort), "free", this.auxiliaries.isBound(name.text)),
      sort: baseSort(sort),
      written: name.text,
    };
    const meaning = { kind: "value", value: valueOfVariable(variable), variable } as const;
    this.names.addGlobal(name, "variable", `A free variable, ${SORT_NOUNS[sort]}.`, meaning);
    return guardOf(variable.name, sort);
  }

  /** Without a `sort`, the body's is taken. */
  define(name: Name, parameters: readonly Binder[], sort: Sort | null, body: Expression): void {
    const builtIn = this.dialect.operators.get(name.text);
    if (parameters.length > 0 && builtIn && !builtIn.isExtension)
      this.reporter.fail("duplicate-name", `\`${name.text}\` is built in.`, name.span);
    const samples = parameters.map((parameter, index) =>
      parameter.sort === "bool" ? F.TRUE : T.number(SAMPLE_ARGUMENT + BigInt(index * index)),
    );
    const value = this.run(body, this.localsFor(parameters, samples), sort ?? "int");
    if (sort) this.demand(value, sort, body);
    this.claim(name);
    const meaning =
      parameters.length === 0
        ? ({ kind: "value", value } as const)
        : ({ kind: "function", parameters, body, sort: sortOf(value) } as const);
    this.names.addGlobal(name, "definition", `Defined as ${this.quote(body.span)}.`, meaning);
  }

  excuse(name: Name): void {
    if (!this.names.globals.has(name.text))
      this.names.addGlobal(name, "definition", "Its declaration has an error.", { kind: "broken" });
  }

  formula(expression: Expression): Formula {
    return this.demand(this.run(expression, new Locals(), "bool"), "bool", expression) as Formula;
  }

  problem(assertions: readonly Formula[]): Problem {
    return {
      formula: this.closed(F.and(assertions)),
      variables: this.names.variables,
      domain: this.domain,
      spans: this.spans,
    };
  }

  /** @param text the expression as the answer repeats it */
  question(expression: Expression, text: string): Question {
    const value = this.run(expression, new Locals(), "int");
    const result = this.names.fresh("value");
    const link =
      "kind" in value
        ? F.iff(F.proposition(result), value)
        : this.auxiliaries.compare(0n, T.subtract(T.variable(result), value));
    return { text, result, sort: sortOf(value), formula: this.closed(link) };
  }

  private closed(formula: Formula): Formula {
    return this.auxiliaries.bind("exists", [], [], formula);
  }

  private label(name: Name, value: Value, body: Span): void {
    const meaning = { kind: "value", value, isLabel: true } as const;
    if (!this.names.globals.has(name.text))
      return this.names.addGlobal(name, "definition", `Names ${this.quote(body)}.`, meaning);
    const message = `\`${name.text}\` is already declared, and keeps its first meaning.`;
    this.reporter.add({ severity: "warning", code: "duplicate-name", message, span: name.span });
  }

  private claim({ text, span }: Name): void {
    const earlier = this.names.globals.get(text)?.place.name.span;
    if (earlier)
      this.reporter.fail("duplicate-name", `\`${text}\` is already declared.`, span, {
        related: [{ span: earlier, message: "First here" }],
      });
  }

  private run(expression: Expression, locals: Locals, hint: Sort): Value {
    const stack = [this.evaluate(expression, locals, hint)];
    const { calls } = this;
    try {
      for (let value: Value = F.TRUE; ;) {
        const next = stack[stack.length - 1].next(value);
        if (!next.done) stack.push(next.value);
        else {
          stack.pop();
          if (stack.length === 0) return next.value;
          value = next.value;
        }
      }
    } finally {
      this.auxiliaries.leave(0);
      this.calls = calls;
    }
  }

  private *evaluate(expression: Expression, locals: Locals, hint: Sort): Evaluation {
    const value = yield* this.valueOf(expression, locals, hint);
    const weight = "kind" in value ? 1 : T.weightOf(value);
    this.size += 1 + (weight >> 3);
    this.reporter.budget.countWork(weight);
    enforce("formula-size", this.size - this.text.length, expression.span, this.reporter);
    if ("kind" in value && value.kind !== "constant" && !this.spans.has(value))
      this.spans.set(value, expression.span);
    return value;
  }

  private *valueOf(expression: Expression, locals: Locals, hint: Sort): Evaluation {
    switch (expression.kind) {
      case "number":
        return T.number(expression.value);
      case "apply":
        return yield* this.application(expression, locals, hint);
      case "chain": {
        const { operands, relations } = expression;
        const values: Value[] = [];
        for (const operand of operands)
          values.push(yield this.evaluate(operand, locals, values.length > 0 ? sortOf(values[0]) : "int"));
        const links = relations.map((head, index) => {
          const pair = operands.slice(index, index + 2);
          const span = { start: pair[0].span.start, end: pair[1].span.end };
          const link = this.operate(
            { kind: "apply", head, operands: pair, span },
            values.slice(index, index + 2),
          ) as Formula;
          if (link.kind !== "constant" && !this.spans.has(link)) this.spans.set(link, span);
          return link;
        });
        return F.and(links);
      }
      case "let": {
        const values: Value[] = [];
        for (const value of expression.values) values.push(yield this.evaluate(value, locals, hint));
        expression.names.forEach((name, index) =>
          locals.add(
            this.names.entry(name, "definition", `Stands for ${this.quote(expression.values[index].span)}.`, {
              kind: "value",
              value: values[index],
            }),
          ),
        );
        const result = yield this.evaluate(expression.body, locals, hint);
        locals.remove(expression.names);
        return result;
      }
      case "exists":
      case "forall":
        return yield* this.quantifier(expression, locals);
      case "as": {
        const { sort, body } = expression;
        return this.demand(yield this.evaluate(body, locals, sort), sort, body);
      }
      case "named": {
        const { name, body } = expression;
        const value = yield this.evaluate(body, locals, hint);
        // Otherwise the value may speak of bound variables or parameters, and the name is only a label.
        if (this.auxiliaries.depth === 0 && !locals.hasParameters) this.label(name, value, body.span);
        return value;
      }
    }
  }

  private *quantifier({ kind, binders, body, span }: Of<"exists" | "forall">, locals: Locals): Evaluation {
    const { auxiliaries, names, calls } = this;
    enforce("quantifier-depth", auxiliaries.depth + 1, span, this.reporter);
    const seen = new Set<string>();
    const variables = binders.map(({ name, sort }) => {
      if (seen.has(name.text))
        this.reporter.fail("duplicate-name", `This quantifier already binds \`${name.text}\`.`, name.span);
      seen.add(name.text);
      const variable = {
        name: names.variableName(name.text, baseSort(sort), "bound", auxiliaries.isBound(name.text)),
        sort: baseSort(sort),
      };
      locals.add(
        names.entry(name, "parameter", `Bound by \`${kind}\`, ${SORT_NOUNS[sort]}.`, {
          kind: "value",
          value: valueOfVariable(variable),
        }),
      );
      return variable;
    });
    auxiliaries.open(variables);
    this.calls = new Map();
    const matrix = this.demand(yield this.evaluate(body, locals, "bool"), "bool", body) as Formula;
    for (const { name } of binders) this.warnIfUnused(locals.get(name.text) as Entry);
    const guards = variables
      .map(({ name }, index) => guardOf(name, binders[index].sort))
      .filter((guard) => guard !== F.TRUE);
    const formula = auxiliaries.bind(kind, variables, guards, matrix);
    this.calls = calls;
    auxiliaries.leave(auxiliaries.depth - 1);
    locals.remove(binders.map(({ name }) => name));
    return formula;
  }

  private warnIfUnused({ place: { name, references } }: Entry): void {
    if (references.size > 0 || this.unused.size === MAX_UNUSED_WARNINGS) return;
    this.unused.add(name);
    const message = `The bound variable \`${name.text}\` is never used.`;
    this.reporter.add({ severity: "warning", code: "unused-variable", message, span: name.span });
  }

  private *application(expression: Of<"apply">, locals: Locals, hint: Sort): Evaluation {
    const { head, operands } = expression;
    const operator = this.dialect.operators.get(head.text);
    const named = locals.get(head.text) ?? this.names.globals.get(head.text);
    // A function's body is read again for each call, and must not see what has been defined since.
    const isHidden =
      named?.kind === "function"
        ? named.body.span.end > head.span.start
        : named?.kind === "value" && operands.length > 0;
    const entry = operator && isHidden ? undefined : named;
    const values: Value[] = [];
    if (!entry && operator && (operands.length > 0 || operator.most === 0 || !this.dialect.declaresByUse)) {
      this.checkArity(expression, operator.least, operator.most);
      for (const [index, operand] of operands.entries()) {
        const sort = sortAt(operator, index);
        values.push(yield this.evaluate(operand, locals, sort === "any" ? "int" : sort));
      }
      return this.operate(expression, values);
    }
    const meaning = entry ?? this.undeclared(expression, hint);
    this.names.noteUse(meaning, head);
    if (meaning.kind === "broken") return this.reporter.abandon();
    const parameters = meaning.kind === "value" ? [] : meaning.parameters;
    this.checkArity(expression, parameters.length, parameters.length);
    if (meaning.kind === "value") return meaning.value;
    for (const [index, operand] of operands.entries()) {
      const sort = baseSort(parameters[index].sort);
      values.push(this.demand(yield this.evaluate(operand, locals, sort), sort, operand));
    }
    const keys = values.map((value) => ("kind" in value ? this.auxiliaries.numberOf(value) : T.keyOf(value)));
    const key = `${meaning.body.span.start}(${keys.join(";")})`;
    const result =
      this.calls.get(key) ??
      (yield this.evaluate(meaning.body, this.localsFor(parameters, values), meaning.sort));
    this.calls.set(key, result);
    return result;
  }

  private undeclared({ head, operands }: Of<"apply">, hint: Sort): Entry {
    const { text, span } = head;
    if (this.dialect.declaresByUse && operands.length === 0) {
      this.declare({ name: head, sort: hint });
      return this.names.globals.get(text) as Entry;
    }
    refuseForeign(text, span, this.reporter);
    this.reporter.budget.countWork(this.names.globals.size);
    const near = nearestWord(text, [...this.names.globals.keys(), ...this.dialect.operators.keys()]);
    const message = `${operands.length > 0 ? "The function " : ""}\`${text}\` is not declared.${near ? ` Is \`${near}\` meant?` : ""}`;
    return this.reporter.fail("undeclared-name", message, span, near ? replacement(span, near) : undefined);
  }

  private localsFor(parameters: readonly Binder[], values: readonly Value[]): Locals {
    const locals = new Locals(parameters.length > 0);
    parameters.forEach(({ name, sort }, index) =>
      locals.add(
        this.names.entry(name, "parameter", `A parameter, ${SORT_NOUNS[sort]}.`, {
          kind: "value",
          value: values[index],
        }),
      ),
    );
    return locals;
  }

  private operate({ head, operands, span }: Of<"apply">, values: readonly Value[]): Value {
    const operator = this.dialect.operators.get(head.text) as Operator;
    let shared: Sort | undefined;
    values.forEach((value, index) => {
      const sort = sortAt(operator, index);
      this.demand(value, sort === "any" ? (shared ??= sortOf(value)) : sort, operands[index]);
    });
    this.operation = span;
    return operator.apply({
      terms: values.filter((value) => "coefficients" in value),
      formulas: values.filter((value) => "kind" in value),
      span,
      operandSpans: operands.map((operand) => operand.span),
      auxiliaries: this.auxiliaries,
      reporter: this.reporter,
      quote: (place) => this.quote(place),
    });
  }

  private checkArity({ head, operands, span }: Of<"apply">, least: number, most: number): void {
    if (operands.length >= least && operands.length <= most) return;
    const wanted =
      most === 0 ? "no operands" : `${most > least ? "at least " : ""}${counted(least, "operand")}`;
    const advice =
      most === 0 && this.dialect.declaresByUse
        ? " A product of two variables is not Presburger arithmetic."
        : "";
    this.reporter.fail(
      "operand-count",
      `\`${head.text}\` takes ${wanted}, but has ${operands.length}.${advice}`,
      span,
    );
  }

  private demand(value: Value, sort: Sort, { span }: Expression): Value {
    if (sortOf(value) === sort) return value;
    const [found, wanted] = sort === "bool" ? ["an integer", "a formula"] : ["a formula", "an integer"];
    return this.reporter.fail(
      "sort-mismatch",
      `${this.quote(span)} is ${found}, but ${wanted} is needed here.`,
      span,
    );
  }

  private quote({ start, end }: Span): string {
    const shown = this.text.slice(start, Math.min(end, start + QUOTED_LENGTH)).replace(/\s+/g, " ");
    return `\`${shown}${end - start > QUOTED_LENGTH ? "…" : ""}\``;
  }
}

function sortAt({ takes }: Operator, index: number): Sort | "any" {
  return takes[Math.min(index, takes.length - 1)];
}

function valueOfVariable({ name, sort }: F.Variable): Value {
  return sort === "bool" ? F.proposition(name) : T.variable(name);
}

function guardOf(name: string, sort: Binder["sort"]): Formula {
  return sort === "nat" ? F.atMost(T.number(0n), T.variable(name)) : F.TRUE;
}
