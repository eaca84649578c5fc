import type { Listed } from "../../base/listing";
import type { Steps } from "../../base/steps";
import type { Formula } from "../formula";
import type { Domain } from "../integerSets";
import type { Dfa } from "./dfa";

/** Only the first states of a construction get a step each. The rest could not be drawn. */
export const WATCHED_STATES = 64;

/**
 * A step with a `state` tells what that state stands for, when its transitions are made. States are
 * numbered as in the `result` of the construction's `built` step, which is not yet minimal.
 */
export type AutomatonStep =
  | {
      readonly algorithm: "number-formula";
      readonly line: "atom" | "product" | "complement" | "exists" | "forall";
      readonly nest: "enter";
      readonly formula: Formula;
      readonly text: string;
    }
  | {
      readonly algorithm: "number-formula";
      readonly line: "leave";
      readonly nest: "leave";
      readonly formula: Formula;
      readonly text: string;
      readonly sets: { readonly result: Dfa };
    }
  /** `remaining` is what the digits to come must satisfy: null in the sink. */
  | {
      readonly algorithm: "number-constraint";
      readonly line: "state";
      readonly state: number;
      readonly remaining: string | null;
    }
  | {
      readonly algorithm: "number-product";
      readonly line: "start";
      readonly connective: Connective;
      readonly sets: { readonly left: Dfa; readonly right: Dfa };
    }
  /** `pair` is null for the one state that stands for all pairs in which a trap has settled the answer. */
  | {
      readonly algorithm: "number-product";
      readonly line: "state";
      readonly state: number;
      readonly pair: readonly [number, number] | null;
    }
  | {
      readonly algorithm: "number-complement";
      readonly line: "swap";
      readonly sets: { readonly source: Dfa; readonly result: Dfa };
    }
  | {
      readonly algorithm: "number-projection";
      readonly line: "erase";
      readonly names: readonly string[];
      readonly sets: { readonly source: Dfa };
    }
  /** The `states` of the source that now accept (naturals), or that may now end on more letters (integers). */
  | { readonly algorithm: "number-projection"; readonly line: "repair"; readonly states: readonly number[] }
  /** `members` are states of the source: never its sink, and only one of those that behave alike. */
  | {
      readonly algorithm: "number-determinisation";
      readonly line: "state";
      readonly state: number;
      readonly members: readonly number[];
    }
  | {
      readonly algorithm: `number-${"constraint" | "product" | "determinisation"}`;
      readonly line: "built";
      readonly sets: { readonly result: Dfa };
    }
  /** `blocks` has the block of each state of the source, unless there are more than `WATCHED_STATES`. */
  | {
      readonly algorithm: "number-minimisation";
      readonly line: "partition" | "split";
      readonly count: number;
      readonly blocks: readonly number[] | null;
      readonly sets: { readonly source: Dfa };
    }
  | {
      readonly algorithm: "number-minimisation";
      readonly line: "merge";
      readonly sets: { readonly source: Dfa; readonly result: Dfa };
    };

export type Connective = "and" | "or" | "iff";

/** A construction yields `undefined` where it only pauses. Its pseudo-code depends on the domain. */
export type Building<Result = Dfa> = Steps<Result, Listed<AutomatonStep, Domain> | undefined>;
