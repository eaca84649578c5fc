import type { Variable } from "../../../engine/arithmetic/formula";
import type { Domain } from "../../../engine/arithmetic/integerSets";
import type { Diagnostic } from "../../../engine/base/diagnostic";
import type { Span, TextDocument } from "../../../engine/base/source";
import type { AutomatonPicture } from "../../../engine/automata/picture";
import type { ArithmeticEngine } from "../engineNames";
import type { Recorded, SetSummary } from "../../../engine/runtime/runTypes";
import type { Answer } from "../solve";
import type { Plot } from "../../../engine/arithmetic/plot/plotTypes";
import type { Attempt } from "../../../engine/runtime/allowance";

export type { ArithmeticEngine };

/** One line of a formula's tree. A part that occurs twice has its operands listed the first time only. */
export interface FormulaRow {
  readonly depth: number;
  /** "∧", "∨" or "↔". Any other connective is the first thing in the text. */
  readonly connective: string | null;
  readonly text: string;
  readonly span: Span | null;
  readonly variables: readonly Variable[];
  /** The integer variables of the ∃s with which it begins. */
  readonly witnesses: readonly string[];
  readonly isQuantifierFree: boolean;
}

/** A command of a script that has a response. */
export interface ScriptRequest {
  readonly text: string;
  readonly span: Span;
  readonly line: number;
  /** For a check, how many come before it. */
  readonly check: number | null;
}

export interface ScriptResponse {
  /** Its place among the requests. */
  readonly request: number;
  readonly text: string;
  readonly isError: boolean;
  readonly verdict: Answer["verdict"] | null;
}

export interface FormulaOutline {
  readonly document: TextDocument;
  readonly diagnostics: readonly Diagnostic[];
  readonly domain: Domain;
  /** The whole formula comes first. Empty if the document has errors, or no formula. */
  readonly rows: readonly FormulaRow[];
  /** Whether the tree has more rows than are listed. */
  readonly isCut: boolean;
  /** The check that the rows are about, from 0, and how many there are. */
  readonly check: number;
  readonly checkCount: number;
  readonly requests: readonly ScriptRequest[];
  readonly hasMoreRequests: boolean;
}

/** A row of a document's tree. */
export interface FormulaPart {
  readonly document: TextDocument;
  /** Left out, the last. */
  readonly check?: number;
  readonly row: number;
}

/** Values by name. A Boolean is 0 or 1. */
export type NumberValues = ReadonlyMap<string, bigint>;

export interface NumberFigure {
  readonly tracks: readonly string[];
  readonly stateCount: number;
  /** Null if it is too large to draw. */
  readonly picture: AutomatonPicture | null;
  /** The sink, if the edges into it are left out. */
  readonly bareSink: number | null;
  /** For each edge of the picture, the letters on it, with "-" for either digit. */
  readonly letters: readonly (readonly string[])[];
}

export interface NumberAutomatonReport {
  readonly figure: NumberFigure;
  readonly count: bigint | "infinite";
  readonly firstSolutions: readonly NumberValues[];
}

export interface DigitRun {
  readonly letters: readonly string[];
  /** One more than there are letters. */
  readonly states: readonly number[];
  readonly accepted: boolean;
}

export interface UnionText {
  /** The constraints of each of the first polyhedra. */
  readonly polyhedra: readonly (readonly string[])[];
  readonly count: number;
}

export type SolutionLayer = "solutions" | "real" | "dark" | "exact";

export type ShadowLayer = "whole" | "source" | "result" | "real" | "dark" | "kept";

export interface ShadowPicture {
  readonly texts: Readonly<Partial<Record<ShadowLayer, UnionText>>>;
  /** Null if no integer variable is left. */
  readonly plot: Plot<ShadowLayer> | null;
}

export type SteppedEngine = "automata" | "omega";

/** `left` and `right` are what a construction starts from. The `nodes` of each summary are its states. */
export type NumberAutomatonStep<S = SetSummary> = {
  readonly sets: Readonly<Partial<Record<"left" | "right" | "result", S>>>;
  /** In the tree of the formula. */
  readonly row: number | null;
  readonly nest?: "enter" | "leave";
} & (
  | {
      readonly algorithm: "formula";
      readonly line: "enter" | "leave";
      readonly text: string;
      readonly kind: string;
    }
  | {
      readonly algorithm: "constraint";
      readonly line: "state";
      readonly state: number;
      readonly remaining: string | null;
    }
  | { readonly algorithm: "product"; readonly line: "start"; readonly connective: "and" | "or" | "iff" }
  | {
      readonly algorithm: "product";
      readonly line: "state";
      readonly state: number;
      readonly pair: readonly [number, number] | null;
    }
  | { readonly algorithm: "complement"; readonly line: "swap" }
  | { readonly algorithm: "projection"; readonly line: "erase"; readonly names: readonly string[] }
  | { readonly algorithm: "projection"; readonly line: "repair"; readonly states: readonly number[] }
  | {
      readonly algorithm: "determinisation";
      readonly line: "state";
      readonly state: number;
      readonly members: readonly number[];
    }
  | { readonly algorithm: "constraint" | "product" | "determinisation"; readonly line: "built" }
  | {
      readonly algorithm: "minimisation";
      readonly line: "split";
      readonly round: number;
      readonly count: number;
      readonly blocks: readonly number[] | null;
    }
  | { readonly algorithm: "minimisation"; readonly line: "merge" }
);

/** The `nodes` of each summary are its polyhedra. */
export interface ShadowStep<S = SetSummary> {
  readonly algorithm: "omega";
  readonly line:
    | "start"
    | "substitute"
    | "change"
    | "quotient"
    | "unbounded"
    | "exact"
    | "real"
    | "dark"
    | "splinter"
    | "case"
    | "keep"
    | "done"
    | "answer";
  readonly nest?: "enter" | "leave";
  /** The variables that the step is about. */
  readonly names: readonly string[];
  /** The integer variables that can be plotted, the best two for it first. */
  readonly variables: readonly string[];
  /** The equation, congruence or plane that it uses. */
  readonly condition: string;
  /** What it gives, as a formula. */
  readonly outcome: string;
  readonly splinters: bigint;
  readonly sets: Readonly<Partial<Record<ShadowLayer, S>>>;
}

export type ArithmeticStep = Recorded<NumberAutomatonStep | ShadowStep>;

export interface EngineCost {
  readonly engine: ArithmeticEngine;
  readonly decision: Attempt<{ readonly satisfiable: boolean; readonly seconds: number }>;
  /** Of the whole set of solutions: states, or constraints. The circuit builds no such set. */
  readonly size: number | null;
}

export type FamilyName = "line" | "coins" | "chain" | "choices";

export interface GrowthPoint {
  readonly parameter: number;
  readonly text: string;
  readonly costs: readonly EngineCost[];
}
