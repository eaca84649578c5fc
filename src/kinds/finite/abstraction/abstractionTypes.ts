import type { WatchedStep } from "../../../engine/checking/abstraction/narration";
import type { WatchRequest } from "../stepper/modelTypes";
import type { Handle, RunEvent, RunOutcome } from "../../../engine/runtime/runTypes";
import type { StateGraph } from "../../../engine/runtime/stateGraph";
import type { RefinementChoices, SetLook } from "../../../engine/checking/abstraction/watching";

export interface RefinementRequest extends RefinementChoices {
  readonly subject: WatchRequest["subject"] | null;
  readonly approximate: boolean;
}

/** What an abstraction does for a property. The loop runs only for one that is "refined". */
export interface Standing {
  readonly kind: "refined" | "preserved" | "not-preserved" | "refused";
  readonly reason: string;
}

export interface AbstractionOverview {
  /** Null if the document has none. */
  readonly written: { readonly mergesStates: boolean; readonly approximate: boolean } | null;
  /** Why the written abstraction cannot be used at all. */
  readonly problem: string | null;
  /** All the states, or else the reachable ones. Null if even those are too many to draw. */
  readonly graph: StateGraph | null;
  readonly properties: readonly Standing[];
  readonly subject: Standing | null;
}

export interface AbstractionServices {
  /** `asWritten` says whether to judge the properties by the document's abstraction. Null with no model. */
  overview(subject: RefinementRequest["subject"], asWritten: boolean): AbstractionOverview | null;
  /** For a subject that is not refined, the run is the written abstraction alone. */
  watch(request: RefinementRequest, listen: (event: RunEvent<WatchedStep>) => void): Promise<RunOutcome>;
  /** Null if a handle has lapsed. */
  describe(sets: readonly Handle[]): SetLook[] | null;
  /** Why a condition does not split an abstract state; empty if it does. */
  objectToCut(state: Handle, condition: string): string;
}
