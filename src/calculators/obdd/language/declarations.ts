/** Goes through the statements that define something, in the order of the text. */
import type { Span } from "../../../engine/base/source";
import { constant, isNumeric, type Term } from "./circuit";
import type { Elaboration } from "./elaboration";
import { truthOf } from "./operations";
import type { Name, Statement, Syntax } from "./syntax";
import { tableTerms } from "./truthTable";

export interface BooleanFunction {
  readonly name: string;
  readonly term: Term;
  readonly span: Span;
  readonly body?: Syntax;
}

export interface Parameter {
  readonly name: string;
  readonly value: number;
  readonly least: number;
  readonly most: number;
  /** Of its value. */
  readonly span: Span;
}

export class Declarations {
  readonly parameters: Parameter[] = [];

  constructor(
    private readonly names: Elaboration,
    private readonly sizes: ReadonlyMap<string, number>,
    readonly functions: BooleanFunction[],
  ) {
    for (const { name, term } of functions)
      names.definitions.set(name, { name: { text: name, span: { start: 0, end: 0 } }, term, formals: [] });
  }

  read(statements: readonly Statement[]): void {
    const { pending, reporter } = this.names;
    for (const { text, span } of statements.flatMap(definedBy)) {
      if (pending.has(text)) reporter.error("redefinition", `\`${text}\` is defined twice.`, span);
      pending.set(text, "later");
    }
    const alone: Omit<BooleanFunction, "name">[] = [];
    for (const statement of statements) {
      const read = reporter.attempt(() => {
        if (statement.kind !== "definition" || statement.name) return this.declare(statement);
        const { body, span } = statement;
        return void alone.push({
          term: truthOf({ term: this.names.term(body), span }, reporter),
          span,
          body,
        });
      });
      if (read === null) for (const { text } of definedBy(statement)) pending.set(text, "broken");
    }
    let serial = 0;
    for (const formula of alone) {
      let name: string;
      do name = serial < 3 ? "fgh"[serial] : `f${serial + 1}`;
      while (++serial && (this.names.variables.has(name) || this.names.definitions.has(name)));
      this.define({ text: name, span: { start: 0, end: 0 } }, formula.term, []);
      this.functions.push({ ...formula, name });
    }
  }

  private define(name: Name, term: Term, formals: readonly Name[]): void {
    this.names.pending.delete(name.text);
    this.names.definitions.set(name.text, { name, term, formals: formals.map(({ text }) => text) });
  }

  private variables(list: readonly Name[]): Term[] {
    const { names } = this;
    return list.map((name, at) => {
      const { text, span } = name;
      names.reporter.budget.countWork(at);
      if (names.definitions.has(text) || names.pending.has(text))
        names.reporter.fail("not-a-variable", `\`${text}\` is a definition, not a variable.`, span);
      if (list.findIndex((other) => other.text === text) < at)
        names.reporter.fail("repeated-variable", `\`${text}\` is named twice.`, span);
      names.mention(name);
      return names.variable(text, span);
    });
  }

  private declare(statement: Statement): void {
    const { names } = this;
    const { span } = statement;
    if (statement.kind === "vars") {
      for (const item of statement.items) {
        if (item.kind !== "reference") names.reporter.fail("syntax", "Expected a variable.", item.span);
        else for (const name of names.spelled(item)) names.variable(name, item.span);
      }
    } else if (statement.kind === "table") {
      tableTerms(statement, this.variables(statement.inputs), names.reporter).forEach((term, at) => {
        this.define(statement.outputs[at], term, statement.inputs);
        this.functions.push({ name: statement.outputs[at].text, term, span });
      });
    } else if (statement.kind === "param") {
      const name = statement.name.text;
      const value = this.sizes.get(name) ?? Number(names.integer(statement.value));
      if (!Number.isSafeInteger(value))
        names.reporter.fail("limit-number", "This size is too large.", statement.value.span);
      const [least, most] = statement.range ? names.bounds(statement.range).map(Number) : [1, 16];
      const range = { least: Math.min(least, value), most: Math.max(most, value) };
      this.parameters.push({ name, value, ...range, span: statement.value.span });
      this.define(statement.name, constant(BigInt(value)), []);
    } else if (statement.kind === "definition" && statement.name) {
      const { name, formals, body } = statement;
      this.variables(formals);
      const term = names.term(body);
      this.define(name, term, formals);
      if (!isNumeric(term)) this.functions.push({ name: name.text, term, span, body });
    }
  }
}

export function definedBy(statement: Statement): readonly Name[] {
  if (statement.kind === "table") return statement.outputs;
  return (statement.kind === "definition" || statement.kind === "param") && statement.name
    ? [statement.name]
    : [];
}
