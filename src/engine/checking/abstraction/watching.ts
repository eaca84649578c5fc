/** What the view of a refinement asks for and is told, whatever the kind of system. */
import type { FirstAbstraction } from "./stepTypes";

/** How to split a failure state: by few variables, the bad or the dead-end states from the rest, or by a condition. */
export type Cut = "coarse" | "bad" | "dead-end" | { readonly condition: string };

export interface RefinementChoices {
  readonly first: FirstAbstraction;
  /** See `RefinementOptions`. */
  readonly fromAnywhere?: boolean;
  /** By round. The others are "coarse". */
  readonly cuts: Readonly<Partial<Record<number, Cut>>>;
}

export interface SetLook {
  /** The states of the drawn graph that are in it. */
  readonly members: readonly number[];
  /** Its formula or, in a Kripke structure, its states. Null if that would be too long. */
  readonly text: string | null;
}
