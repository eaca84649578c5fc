/** What the page and the worker say to each other in the OBDD lab. Variables and functions go by name. */
import type { Diagnostic } from "../../engine/base/diagnostic";
import type { Span, TextDocument } from "../../engine/base/source";
import type { Diagram, DiagramRoot } from "../../engine/bdd/diagram";
import type { TableNode } from "../../engine/bdd/teaching/nodeTable";
import type { Connective, TeachingStep } from "../../engine/bdd/teaching/stepTypes";
import type { Parameter } from "./language/declarations";
import type { PinnedOrder } from "./language/program";
import type { Handle, Recorded, RunOutcome } from "../../engine/runtime/runTypes";
import type { Literals, NodePath } from "../../engine/bdd/diagram";

export type { SiftingStep } from "../../engine/bdd/orders/watchedSifting";
export type { TableNode };
export type * from "../../engine/bdd/teaching/stepTypes";
export type { OrderChange } from "./language/orderEdits";
export type { Parameter as SizeParameter, PinnedOrder };

export type ObddSource =
  | { readonly kind: "document"; readonly document: TextDocument }
  /** The open model, and perhaps one set of its recorded run. */
  | { readonly kind: "model"; readonly iterate?: { readonly handle: Handle; readonly name: string } };

/** What a source offers. For a document, it is known before any BDD is built. */
export interface ObddCatalogue {
  /** The same for as long as the functions are, whatever their order. */
  readonly identity: string;
  readonly order: readonly string[];
  readonly functions: readonly { readonly name: string; readonly span?: Span; readonly minor?: boolean }[];
  readonly shown: readonly string[];
  readonly pins: readonly PinnedOrder[];
  readonly parameters: readonly Parameter[];
  /** Operands to start the algorithms with, as formulas. */
  readonly operands: { readonly left: string; readonly connective: Connective; readonly right: string };
  /** What was too large to be offered. */
  readonly omitted: readonly string[];
}

export interface ObddOpening {
  /** Null if there are errors. */
  readonly catalogue: ObddCatalogue | null;
  readonly diagnostics: readonly Diagnostic[];
}

/** Some functions of a source, under an order. */
export interface ObddSelection {
  readonly source: ObddSource;
  readonly order: readonly string[];
  readonly shown: readonly string[];
}

/** Why there is no answer, as a sentence. */
export interface ObddRefusal {
  readonly refusal: string;
}

export interface PictureOptions {
  /** Each view names its own. Its diagrams then keep their ids as the order changes. */
  readonly slot: string;
  readonly nodeLimit: number;
  /** Draws only what is below this node. */
  readonly focus?: NodePath | null;
}

export interface FunctionFigures {
  readonly name: string;
  readonly nodes: number;
  /** In decimal, over `variables` variables. */
  readonly models: string;
  readonly variables: number;
  /** Of a model's function: its nodes under the order of the check. */
  readonly baseline?: number;
}

export interface ObddPicture {
  /** Equal for equal pictures. */
  readonly key: string;
  /** The way from the slot's last order, a swap at a time, if that is short. The last is the diagram asked for. */
  readonly frames: readonly Diagram[];
  /** Of all the source's functions, shown or not. */
  readonly figures: readonly FunctionFigures[];
}

export interface NodeFacts {
  /** Null if it has no short form. */
  readonly formula: string | null;
  readonly nodes: number;
  readonly variables: number;
}

export interface TruthPage {
  readonly variables: readonly string[];
  readonly functions: readonly string[];
  /** Both in decimal. */
  readonly offset: string;
  readonly total: string;
  /** A character for each variable, and for each function. */
  readonly rows: readonly { readonly inputs: string; readonly outputs: string }[];
  /** Each function under the assignment: `0`, `1`, or `?` while that is open. */
  readonly values: string;
}

export interface TruthRequest {
  readonly assignment: Literals;
  /** In decimal. Left out, it is the page of the assignment. */
  readonly offset?: string;
  /** Only the rows in which some shown function holds. */
  readonly modelsOnly: boolean;
}

export interface SizeDistribution {
  /** If not, the classes are of a random sample. */
  readonly exact: boolean;
  readonly cutShort: boolean;
  /** How many variables were permuted: those that the functions depend on. */
  readonly variables: number;
  /** Smallest first. An example orders just those variables. */
  readonly classes: readonly {
    readonly size: number;
    readonly orders: number;
    readonly example: readonly string[];
  }[];
}

export interface GrowthSeries {
  readonly label: string;
  readonly points: readonly { readonly x: number; readonly y: number }[];
  /** Whether it ends because the next size was too large. */
  readonly cutShort: boolean;
}

/** Operands are formulas over the source's names. */
export type AlgorithmRequest = { readonly operands: readonly string[] } & (
  | { readonly algorithm: "reduce" | "count" | "ite" | "equivalence" }
  | { readonly algorithm: "apply"; readonly connective: Connective }
  | { readonly algorithm: "restrict"; readonly variable: string; readonly value: boolean }
  | { readonly algorithm: "exists" | "forall"; readonly variables: readonly string[] }
);

/** A whole run of a small algorithm. */
export interface Demonstration {
  readonly request: AlgorithmRequest;
  readonly labels: readonly string[];
  /** By id. Those that the run made come last. */
  readonly nodes: readonly TableNode[];
  /** By id: "u1", "w2". */
  readonly names: readonly string[];
  readonly operands: readonly DiagramRoot[];
  readonly steps: readonly Recorded<TeachingStep>[];
  readonly outcome: RunOutcome;
}
