import type { TextDocument } from "../../base/source";
import type { FirstAbstraction, RefinementStep } from "../../checking/abstraction/stepTypes";
import type { StateGraph, WatchRequest } from "../modelTypes";
import type { Handle, RunEvent, RunOutcome, SetSummary } from "../runTypes";

export type * from "../../checking/abstraction/stepTypes";

/** How to split a failure state: by few variables, the bad or the dead-end states from the rest, or by a condition. */
export type Cut = "coarse" | "bad" | "dead-end" | { readonly condition: string };

export interface RefinementRequest {
  readonly subject: WatchRequest["subject"] | null;
  readonly first: FirstAbstraction;
  readonly approximate: boolean;
  /** See `RefinementOptions`. */
  readonly fromAnywhere?: boolean;
  /** By round. The others are "coarse". */
  readonly cuts: Readonly<Partial<Record<number, Cut>>>;
}

export interface IntegerRefinementRequest extends Pick<RefinementRequest, "first" | "fromAnywhere" | "cuts"> {
  readonly document: TextDocument;
  readonly naturals: boolean;
  readonly property: number;
}

/** What an abstraction does for a property. The loop runs only for one that is "refined". */
export interface Standing {
  readonly kind: "refined" | "preserved" | "not-preserved" | "refused";
  readonly reason: string;
}

export interface AbstractionSurvey {
  /** Null if the document has none. */
  readonly written: { readonly mergesStates: boolean; readonly approximate: boolean } | null;
  /** Why the written abstraction cannot be used at all. */
  readonly problem: string | null;
  /** All the states, or else the reachable ones. Null if even those are too many to draw. */
  readonly graph: StateGraph | null;
  readonly properties: readonly Standing[];
  readonly subject: Standing | null;
}

export interface SetLook {
  /** The states of the survey's graph that are in it. */
  readonly members: readonly number[];
  readonly formula: string | null;
}

export interface AbstractionServices {
  /** `asWritten` says whether to judge the properties by the document's abstraction. Null with no model. */
  survey(subject: RefinementRequest["subject"], asWritten: boolean): AbstractionSurvey | null;
  /** For a subject that is not refined, the run is the written abstraction alone. */
  watch(
    request: RefinementRequest,
    listen: (event: RunEvent<RefinementStep<SetSummary>>) => void,
  ): Promise<RunOutcome>;
  /** Null if a handle has lapsed. */
  describe(sets: readonly Handle[]): SetLook[] | null;
  /** Why a condition does not split an abstract state; empty if it does. */
  objectToCut(state: Handle, condition: string): string;
  /** The same for a document of counters. A set that is not empty has the count "some". */
  watchIntegers(
    request: IntegerRefinementRequest,
    listen: (event: RunEvent<RefinementStep<SetSummary>>) => void,
  ): Promise<RunOutcome>;
  describeIntegers(sets: readonly Handle[]): Promise<SetLook[] | null>;
}
