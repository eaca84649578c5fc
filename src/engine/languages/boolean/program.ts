/** Reads a document of Boolean functions: `.bool`, or DIMACS. docs/obdd-lab.md describes both. */
import type { Diagnostic } from "../../base/diagnostic";
import type { Span } from "../../base/source";
import { Reporter } from "../syntax/reporter";
import { constant, isNumeric, type Term } from "./circuit";
import { readDimacs } from "./dimacs";
import { Elaboration } from "./elaboration";
import { parseFormula } from "./formulas";
import { truthOf } from "./operations";
import { completeOrder, namedInOrder } from "./orders";
import { parseItems, parseStatements } from "./statements";
import type { Name, Statement, Syntax } from "./syntax";
import { tokensOf } from "./tokens";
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

export interface PinnedOrder {
  readonly name: string;
  readonly order: readonly string[];
  readonly span: Span;
}

export interface BooleanProgram {
  readonly functions: readonly BooleanFunction[];
  /** The variables that get a row, top first. Those that only ever occur bound are not among them. */
  readonly order: readonly string[];
  readonly pins: readonly PinnedOrder[];
  /** The functions to draw at first. */
  readonly shown: readonly string[];
  readonly parameters: readonly Parameter[];
}

export interface BooleanReading {
  /** Null if there are errors. */
  readonly program: BooleanProgram | null;
  readonly diagnostics: readonly Diagnostic[];
  readonly statements: readonly Statement[];
  readonly names: Elaboration;
}

export type Dialect = "bool" | "cnf";

/** `sizes` overrides the values of parameters. */
export function readBoolean(
  text: string,
  dialect: Dialect = "bool",
  sizes: ReadonlyMap<string, number> = new Map(),
): BooleanReading {
  const reporter = new Reporter();
  const names = new Elaboration(reporter);
  let statements: Statement[] = [];
  const program = reporter.guard(() => {
    const dimacs = dialect === "cnf" ? readDimacs(text, names) : null;
    const tokens = tokensOf(dimacs?.directives ?? text, reporter);
    statements = parseStatements(tokens);
    const declared = new Declarations(names, sizes, dimacs ? [dimacs.formula] : []);
    declared.read(statements);
    // With a statement missing, the order would be blamed for its variables.
    return reporter.errorCount > 0 ? null : arrange(statements, declared, names);
  });
  return {
    program: reporter.errorCount > 0 ? null : program,
    diagnostics: reporter.diagnostics,
    statements,
    names,
  };
}

class Declarations {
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

function arrange(
  statements: readonly Statement[],
  { functions, parameters }: Declarations,
  names: Elaboration,
): BooleanProgram {
  const { reporter } = names;
  const free = [...names.variables.keys()].filter((name) => names.free.has(name));
  names.closed = true;
  let order: string[] | null = null;
  const shown = new Set<string>();
  for (const statement of statements) {
    if (statement.kind === "order") {
      if (order)
        reporter.error(
          "second-order",
          "A document has one order. Keep others as `pin NAME: …`.",
          statement.span,
        );
      order = completeOrder(namedInOrder(statement.items, names, "warning"), free, names, statement.span);
    }
    for (const item of statement.kind === "show" ? statement.items : []) {
      for (const name of item.kind === "reference" ? names.spelled(item) : []) {
        if (functions.some((each) => each.name === name)) shown.add(name);
        else reporter.error("unknown-function", `No function \`${name}\` is defined.`, item.span);
      }
    }
    // `a*b + c` is the engineer's spelling of a formula, and must not pass as an idle number.
    if (statement.kind === "definition" && statement.name && !names.used.has(statement.name.text)) {
      const term = names.definitions.get(statement.name.text)?.term;
      if (term?.kind === "number")
        reporter.attempt(() => truthOf({ term, span: statement.body.span }, reporter));
    }
  }
  const rows = order ?? free;
  const pins = statements.flatMap((statement) => {
    if (statement.kind !== "pin") return [];
    const named = namedInOrder(statement.items, names, "warning").filter((name) => rows.includes(name));
    const { name, span } = statement;
    return { name: name.text, order: completeOrder(named, rows, names, span), span };
  });
  const outputs = functions.map(({ name }) => name).filter((name) => !names.used.has(name));
  return { functions, order: rows, pins, shown: shown.size > 0 ? [...shown] : outputs, parameters };
}

export interface Snippet<Value> {
  readonly value: Value | null;
  /** Their spans are offsets into the snippet. */
  readonly diagnostics: readonly Diagnostic[];
}

function readSnippet<Value>(
  text: string,
  names: Elaboration,
  read: (tokens: ReturnType<typeof tokensOf>) => Value,
): Snippet<Value> {
  const reporter = (names.reporter = new Reporter());
  const value = reporter.guard(() => {
    const tokens = tokensOf(text, reporter);
    const result = read(tokens);
    return tokens.atEnd() ? result : tokens.fail("the end of the text");
  });
  return { value: reporter.errorCount > 0 ? null : value, diagnostics: reporter.diagnostics };
}

/** A formula over a document's names. */
export function readFormula(text: string, names: Elaboration): Snippet<Term> {
  return readSnippet(text, names, (tokens) => {
    const syntax = parseFormula(tokens);
    return truthOf({ term: names.term(syntax), span: syntax.span }, names.reporter);
  });
}

/** An order given apart from its document, completed by `rows`. Here a bad name is an error. */
export function readOrder(text: string, names: Elaboration, rows: readonly string[]): Snippet<string[]> {
  return readSnippet(text, names, (tokens) => {
    const named = namedInOrder(parseItems(tokens), names, "error");
    return completeOrder(
      named,
      rows,
      names,
      names.reporter.errorCount > 0 ? undefined : { start: 0, end: text.length },
    );
  });
}
