/** What the Steps tab asks of the worker, beyond the steps themselves. */
import type { Diagnostic } from "../../../engine/base/diagnostic";
import type { Span } from "../../../engine/base/source";
import type { Diagram } from "../../../engine/bdd/diagram";
import type { Described } from "../../../engine/checking/kleene";
import type { SavedRings } from "../../../engine/checking/lasso";
import type { CheckingStep, LassoStep } from "../../../engine/checking/stepTypes";
import type { Partitioning } from "../symbolic/parts";
import type { Direction } from "../symbolic/relation";
import type { ValueTexts } from "../../../engine/runtime/reportTypes";
import type { Handle, RunEvent, RunOutcome, SetSummary } from "../../../engine/runtime/runTypes";
import type { StateGraph } from "../../../engine/runtime/stateGraph";
import type { WatchRequest } from "./modelTypes";
import type { Universe } from "../../../engine/runtime/stateGraph";

/** A subformula, or a formula that rewriting puts between a subformula and its operands. */
export interface FormulaNode {
  /** How many subformulas get their step before it does. */
  readonly order: number;
  /** Whether it stands earlier in the tree too, and is unfolded there. */
  readonly repeated: boolean;
  /** As its steps name it. */
  readonly text: string;
  readonly span?: Span;
  /** Its operator, with long and temporal operands replaced by their names. */
  readonly label: string;
  /** Such as φ₁, if some label calls it that. */
  readonly name?: string;
  /** In the manner of `label`: what a universal operator is computed as. */
  readonly rewriting?: string;
  readonly children: readonly FormulaNode[];
  /** How many children are left out of a very large tree. */
  readonly omitted: number;
}

export interface RunOutline {
  /** None for a forward search, and two for COMPUTE. */
  readonly trees: readonly FormulaNode[];
  /** Of a formula of the μ-calculus. */
  readonly alternationDepth?: number;
  readonly variables: readonly string[];
}

/** A state, as the BDD variables that are true in it. */
export type StateBits = readonly number[];

export interface NamedState {
  readonly bits: StateBits;
  /** It stays the same throughout a run. */
  readonly name: string;
  readonly values: ValueTexts;
}

/** Which graph is drawn. */
export type Lens =
  /** All states, or those nearest the initial ones if there are too many. */
  | { readonly kind: "states" }
  /** These states, and some of their successors and predecessors. */
  | { readonly kind: "around"; readonly states: readonly StateBits[] }
  /** One node for each combination of values that these variables take. */
  | { readonly kind: "projection"; readonly variables: readonly string[] };

/** The graph that a lens gives. */
export interface LensGraph {
  readonly lens: Lens;
  readonly graph: StateGraph;
  /** By id. A node of a projection gives values only to the bits of its own variables, `decided`. */
  readonly nodes: readonly NamedState[];
  readonly decided: readonly number[];
  /** A state to explore from: the first initial one. */
  readonly origin?: NamedState;
}

/** A set on a scene, by ids. A node of a projection is lit when some of its states are in the set. */
export interface Picture {
  readonly lit: readonly number[];
  /** Lit nodes that also have states outside the set. */
  readonly partly: readonly number[];
  readonly added: readonly number[];
  readonly dropped: readonly number[];
  readonly diagram: Diagram;
}

export interface TablePage {
  /** Of the set and the one before it together, in decimal. */
  readonly count: string;
  readonly rows: readonly (NamedState & { readonly change?: "added" | "dropped" })[];
}

/** A few states of a set, and its size in decimal. */
export interface Sample {
  readonly count: string;
  readonly names: readonly string[];
}

/** The fate of one state in a monotone chain of iterates. */
export interface Fate {
  /** Whether it is in the first iterate. */
  readonly startsInside: boolean;
  /** The first round in which that is no longer so; null if there is none. */
  readonly round: number | null;
  /** Its successors or, going forward, its predecessors. */
  readonly neighbours: Sample;
  /** Those of them in the iterate before `round`, or else in the last. */
  readonly support: Sample;
}

/** `automatic` is the clustered relation that checks use. */
export type RelationForm = Partitioning | "automatic";

export interface ImageRequest {
  readonly direction: Direction;
  readonly set: Handle;
}

/** The summary of a diagram that reads primed bits or inputs, and so has no number of states. */
export type DiagramSummary = Omit<SetSummary, "count">;

export type ImageStep<States, Product = States> = { readonly algorithm: "image" } & (
  | {
      readonly line: "start" | "result";
      readonly disjuncts: number;
      readonly sets: { readonly current: States };
    }
  | { readonly line: "contribute"; readonly disjunct: string; readonly sets: { readonly current: States } }
  | {
      readonly line: "prime" | "unprime";
      readonly disjunct: string;
      readonly sets: { readonly current: Product };
    }
  | ({ readonly line: "part" | "conjoin" | "quantify" } & ConjunctFacts<Product>)
);

/** The set of a `part` is the conjunct itself. */
export interface ConjunctFacts<Product> {
  readonly conjunct: string;
  /** Its place among the disjunct's conjuncts, from 1, and their number. */
  readonly place: readonly [number, number];
  readonly quantified: readonly string[];
  readonly sets: { readonly current: Product };
}

export interface ImageCost {
  readonly form: RelationForm;
  /** Null if the relation or a product grew too large. */
  readonly nodes: { readonly relation: number; readonly product: number; readonly parts: number } | null;
}

/** A closer look at one step of the watched run. */
export type DetailRequest =
  /** `name` is what the set is called. */
  | ({ readonly kind: "image"; readonly form: RelationForm; readonly name: string } & ImageRequest)
  /** From the state if the region has it, else from an initial state if it has one. */
  | {
      readonly kind: "lasso";
      readonly title: string;
      readonly region: Handle;
      readonly rings: SavedRings<Handle>;
      readonly from?: StateBits;
    }
  /** The equation of EU iterated from everything or, without a goal, that of EG from nothing. */
  | ({
      readonly kind: "opposite";
      readonly hold: Handle;
      readonly goal?: Handle;
      readonly result: Handle;
    } & Described);

export type DetailStep =
  ImageStep<SetSummary, DiagramSummary> | LassoStep<SetSummary> | CheckingStep<SetSummary>;

/** All of it is about the model's watched run, and answers null once that has been replaced. */
export interface StepperService {
  /** Records a run on the open model, in place of the last one. It may be called once `accepted` is heard. */
  watch(
    request: WatchRequest,
    listen: (event: RunEvent<CheckingStep<SetSummary>>) => void,
  ): Promise<RunOutcome>;
  /** The open model's graph, with at most `limit` states. It needs no run, and numbers states as a run's graph does. */
  stateGraph(limit: number, universe?: Universe): StateGraph | null;
  /** What keeps a typed formula from being watched on the open model. It needs no run. */
  problemsOf(text: string): readonly Diagnostic[] | null;
  outline(): RunOutline | null;
  scene(lens: Lens): LensGraph | null;
  /** The diagram is of `drawn`, which need not be a set of states. */
  picture(lens: Lens, current: Handle, previous: Handle | null, drawn: Handle): Picture | null;
  /** For each set, the ids of the scene's nodes that meet it. */
  members(lens: Lens, sets: readonly Handle[]): number[][] | null;
  /** `text` is null if the set has no short formula. */
  formula(set: Handle): { readonly text: string | null; readonly dontCares: boolean } | null;
  /** What came or went stands first. `offset` is in decimal. */
  table(current: Handle, previous: Handle | null, offset: string, limit: number): TablePage | null;

  /** The state of each set that has just one. */
  statesOf(singletons: readonly Handle[]): NamedState[] | null;
  contains(state: StateBits, sets: readonly Handle[]): boolean[] | null;
  fate(state: StateBits, iterates: readonly Handle[], direction: Direction): Fate | null;

  /** Records a detail, in place of the last. Its handles can be used like the run's own. */
  watchDetail(request: DetailRequest, listen: (event: RunEvent<DetailStep>) => void): Promise<RunOutcome>;
  closeDetail(): void;
  compareImages(request: ImageRequest): Promise<ImageCost[] | null>;
}
