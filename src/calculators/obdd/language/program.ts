/** Reads a document of Boolean functions: `.bool`, or DIMACS. docs/obdd-lab.md describes both. */
import type { Budget } from "../../../engine/base/budget";
import type { Diagnostic } from "../../../engine/base/diagnostic";
import type { Span } from "../../../engine/base/source";
import { readInTime } from "../../../engine/syntax/readingTime";
import { Reporter } from "../../../engine/syntax/reporter";
import { type BooleanFunction, Declarations, type Parameter } from "./declarations";
import { readDimacs } from "./dimacs";
import { Elaboration } from "./elaboration";

import { truthOf } from "./operations";
import { completeOrder, namedInOrder } from "./orders";
import { parseStatements } from "./statements";
import type { Statement } from "./syntax";
import { tokensOf } from "./tokens";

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

/** For a lab or the editor: running out of time is an error of the document. */
export function readBooleanInTime(
  text: string,
  dialect: Dialect,
  sizes?: ReadonlyMap<string, number>,
): BooleanReading {
  return readInTime(
    (budget) => readBoolean(text, dialect, sizes, budget),
    (error) => ({
      program: null,
      diagnostics: [error],
      statements: [],
      names: new Elaboration(new Reporter()),
    }),
  );
}

/** `sizes` overrides the values of parameters. Throws `BudgetExceeded` if the budget runs out. */
export function readBoolean(
  text: string,
  dialect: Dialect = "bool",
  sizes: ReadonlyMap<string, number> = new Map(),
  budget?: Budget,
): BooleanReading {
  const reporter = new Reporter(budget);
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
  const defined = new Set(functions.map(({ name }) => name));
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
        if (defined.has(name)) shown.add(name);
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
  const hasRow = new Set(rows);
  // What a pin leaves out must not move when the order does.
  const byFirstUse = [...names.variables.keys()].filter((name) => hasRow.has(name));
  const pins = statements.flatMap((statement) => {
    if (statement.kind !== "pin") return [];
    const named = namedInOrder(statement.items, names, "warning").filter((name) => hasRow.has(name));
    const { name, span } = statement;
    return { name: name.text, order: completeOrder(named, byFirstUse, names, span), span };
  });
  const outputs = functions.map(({ name }) => name).filter((name) => !names.used.has(name));
  return { functions, order: rows, pins, shown: shown.size > 0 ? [...shown] : outputs, parameters };
}
