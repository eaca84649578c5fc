import type { Run } from "../../../engine/arithmetic/automata/run";
import type { AutomatonStep } from "../../../engine/arithmetic/automata/stepTypes";
import type { Variable } from "../../../engine/arithmetic/formula";
import type { Domain } from "../../../engine/arithmetic/integerSets";
import type { EliminationStep } from "../../../engine/arithmetic/polyhedra/quantifierElimination";
import type { UnionText } from "../../../engine/arithmetic/polyhedra/unionText";
import type { Diagnostic } from "../../../engine/base/diagnostic";
import type { Span, TextDocument } from "../../../engine/base/source";
import type { AutomatonPicture } from "../../../engine/automata/picture";
import type { ArithmeticEngine } from "../engineNames";
import type { Held, Recorded } from "../../../engine/runtime/runTypes";
import type { Answer } from "../solve";
import type { Plot } from "../../../engine/arithmetic/plot/plotTypes";
import type { Attempt } from "../../../engine/runtime/allowance";

export type { ArithmeticEngine, UnionText };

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

/** A model comes with its `text`: "x = 4, ¬p". */
export type Solution = Answer & { readonly text?: string };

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

export interface DigitRun extends Run {
  /** One for each of its states. */
  readonly steps: readonly Recorded[];
}

export type SolutionLayer = "solutions" | "real" | "dark" | "exact";

export type ShadowLayer = "whole" | "source" | "result" | "real" | "dark" | "kept";

export interface ShadowPicture {
  readonly texts: Readonly<Partial<Record<ShadowLayer, UnionText>>>;
  /** Null if no integer variable is left. */
  readonly plot: Plot<ShadowLayer> | null;
}

export type SteppedEngine = "automata" | "omega";

/** What an engine's step says in plain data. */
type Plain<Step> = Step extends unknown ? Omit<Step, "sets" | "formula"> : never;

/** `left` and `right` are what a construction starts from. */
export type NumberAutomatonStep<S = Held> = Plain<AutomatonStep> & {
  readonly sets: Readonly<Partial<Record<"left" | "right" | "result", S>>>;
  /** In the tree of the formula. */
  readonly row: number | null;
};

export type ShadowStep<S = Held> = Plain<EliminationStep> & {
  /** The integer variables that can be plotted, the best two for it first. */
  readonly variables: readonly string[];
  readonly sets: Readonly<Partial<Record<ShadowLayer, S>>>;
};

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
