import type { TextDocument } from "../../../engine/base/source";
import type { Both, Side } from "../../../engine/checking/bisimulation/labelled";
import type { Members, PartitionStep } from "../../../engine/checking/bisimulation/partition";
import type { Relation } from "../../../engine/checking/bisimulation/relation";
import type { Logic } from "../../../engine/checking/bisimulation/traits";
import type { Adjacency } from "../../../engine/systems/explicit/graph";
import type { Held } from "../../../engine/runtime/runTypes";
import type { StateGraph } from "../../../engine/runtime/stateGraph";

export type { Both, Pair, Side } from "../../../engine/checking/bisimulation/labelled";
export type { Challenge, RelationStep } from "../../../engine/checking/bisimulation/relation";
export type BlockStep = PartitionStep<Held & Members>;

export interface ModelSource extends TextDocument {
  /** A condition on where it starts: among the initial states, or among all those of a Kripke structure. */
  readonly start?: string;
}

/** A name that states may be told apart by. */
export interface Observable {
  readonly name: string;
  readonly observed: boolean;
}

export interface ComparedName extends Observable {
  /** Null if both models have it. */
  readonly onlyIn: Side | null;
}

export interface RelationRequest {
  readonly models: Both<ModelSource>;
  /** Whose moves must be answered. With `[0]`, the second model is to simulate the first. */
  readonly challengers: readonly Side[];
  /** Names that are to be observed though by default they are not, or the reverse. */
  readonly toggled: readonly string[];
}

export interface ComparedModel {
  readonly graph: StateGraph;
  readonly initial: readonly number[];
  readonly successors: Adjacency;
  /** By state, the observed labels that hold. */
  readonly labels: readonly (readonly string[])[];
}

export interface RelatedModels extends Relation {
  readonly models: Both<ComparedModel>;
  readonly challengers: readonly Side[];
  readonly observables: readonly ComparedName[];
  /** `unfair`: every move has an answer, but a fair path was not shown to be answered by a fair one. */
  readonly verdict: "related" | "apart" | "unfair";
  /** As it is printed, and as SMV reads it. */
  readonly distinction: {
    readonly text: string;
    readonly source: string;
    readonly holdsIn: Side;
    readonly logic: Logic;
  } | null;
  readonly notes: readonly string[];
}

export interface QuotientRequest {
  readonly model: TextDocument;
  /** Names that are to be observed though by default they are not, or the reverse. */
  readonly toggled: readonly string[];
}

export interface Minimised {
  /** Of a large model, the states nearest the initial ones. */
  readonly graph: StateGraph;
  readonly initial: readonly number[];
  readonly successors: Adjacency;
  readonly labels: readonly (readonly string[])[];
  readonly observables: readonly Observable[];
  readonly blocks: number;
  readonly quotient: TextDocument;
  readonly notes: readonly string[];
}
