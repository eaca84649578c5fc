/** Evidence as the page and the command line see it. */
import type { Span } from "../../base/source";
import type { Trace, ValueTexts } from "../reportTypes";

/** A property of the model by its index, or a formula as it was typed. */
export type FormulaSource = number | string;

/** That a subformula has a value. */
export interface Statement {
  /** Its place among the formula's state subformulas, operands first; -1 for "a fair path starts here". */
  readonly node: number;
  readonly value: boolean;
}

/** What one piece of evidence shows. */
export interface Goal extends Statement {
  readonly state: ValueTexts;
}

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

/** Derived values beside a trace. */
export interface TraceRowValues {
  readonly label: string;
  /** By position. Empty where the row reads a transition and none leaves the state. */
  readonly values: readonly string[];
  /** The positions that matter. */
  readonly marked?: readonly number[];
  readonly span?: Span;
  /** Its depth in the formula. */
  readonly indent?: number;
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

/** Why a counterexample stops where it does: what is left to show is about all paths. */
export interface Ending {
  readonly goal: Goal;
  readonly sentence: string;
  /** The set that no path leaves, where that is the reason. `states` has the first few. */
  readonly trap?: {
    readonly count: string;
    readonly formula: string | null;
    readonly states: readonly ValueTexts[];
  };
}
