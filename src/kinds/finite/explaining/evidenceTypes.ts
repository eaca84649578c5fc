/** Evidence as the page and the command line see it. */
import type { Span } from "../../../engine/base/source";
import type { Trace, ValueTexts } from "../../../engine/runtime/reportTypes";
import type { Statement, TraceRowValues } from "../../../engine/runtime/reportTypes";

/** A property of the model by its index, or a formula as it was typed. */
export type FormulaSource = number | string;

/** A statement that a verdict or a piece rests on, with the states in which it is needed. */
export interface Support extends Statement {
  readonly text: string;
  readonly span?: Span;
  /** Whether it has a temporal operator. If not, the values of a state say all. */
  readonly temporal: boolean;
  /** Those states in words: "at steps 0–2". Empty for the piece's own state. */
  readonly where: string;
  /** In decimal. `states` has the first few. */
  readonly count: string;
  readonly states: readonly ValueTexts[];
}

/** A row that the user typed. With a problem, it has no values. */
export type TypedRow = TraceRowValues & { readonly problem: string | null };

/** A state of a closed set. */
export interface Member {
  readonly values: ValueTexts;
  /** Paths go on `through` it, are settled at an `end`, and do not count once they are `unfair`. */
  readonly role: "through" | "end" | "unfair";
  /** Its rank from 1, or its number of steps from the start. */
  readonly level?: number;
  /** The fairness constraint that no cycle of its rank meets. */
  readonly starves?: string;
}

export interface PieceOfSet {
  readonly kind: "closed" | "ranked" | "steps";
  /** In decimal. With `steps`, a state counts once for each step at which paths are in it. */
  readonly count: string;
  /** A short formula for the set among the reachable states, if it has one. */
  readonly formula: string | null;
  /** A page of it. */
  readonly members: readonly Member[];
  readonly pageSize: number;
}

export type Piece = {
  /** Its shape in a few words: "a lasso of 3 states". */
  readonly title: string;
  /** Why it proves its goal. Formulas stand in backticks. */
  readonly sentence: string;
  readonly supports: readonly Support[];
} & (
  | { readonly kind: "parts" }
  | { readonly kind: "path"; readonly trace: Trace; readonly rows: readonly TraceRowValues[] }
  | PieceOfSet
);
