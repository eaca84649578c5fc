import type { Formula, Sort, Variable } from "../../../engine/arithmetic/formula";
import type { Domain } from "../../../engine/arithmetic/integerSets";
import type { Diagnostic } from "../../../engine/base/diagnostic";
import type { Span } from "../../../engine/base/source";
import type { NamedSymbol, OutlineEntry } from "../../../engine/syntax/editing/description";

export interface FreeVariable extends Variable {
  /** As the document spells it. */
  readonly written: string;
}

export interface Problem {
  /** The variables that stand for quotients and `ite`s are bound, at the outermost place that they can be. */
  readonly formula: Formula;
  /** In order of declaration. The formula need not mention them all. */
  readonly variables: readonly FreeVariable[];
  /** What all the integer variables range over, bound ones included. */
  readonly domain: Domain;
  /** Where parts of the formula were written. */
  readonly spans: ReadonlyMap<Formula, Span>;
}

/** An expression whose value in a model is asked for: `formula` holds when `result` is that value. */
export interface Question {
  readonly text: string;
  readonly result: string;
  readonly sort: Sort;
  readonly formula: Formula;
}

/** A check is `expected` to give what the script states as its status. */
export type Command = { readonly span: Span } & (
  | { readonly kind: "check"; readonly problem: Problem; readonly expected?: "sat" | "unsat" }
  | { readonly kind: "model" }
  | { readonly kind: "values"; readonly questions: readonly Question[] }
  | { readonly kind: "value"; readonly question: Question }
  | { readonly kind: "reason" }
  | { readonly kind: "success" }
  | { readonly kind: "error"; readonly reason: string }
  | { readonly kind: "print"; readonly text: string }
);

/** What is left of a script that could not be read. */
export function unreadScript(error: Diagnostic): Script {
  return { diagnostics: [error], commands: [], symbols: [], outline: [] };
}

export interface Script {
  readonly diagnostics: readonly Diagnostic[];
  /** Empty if a diagnostic is an error. */
  readonly commands: readonly Command[];
  readonly symbols: readonly NamedSymbol[];
  readonly outline: readonly OutlineEntry[];
}
