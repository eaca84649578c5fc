import type { Steps } from "../../base/steps";
import type { Formula } from "../formula";
import type { Union } from "./polyhedron";

/**
 * One move of a projection. `source` is the polyhedron before it and `result` what it gives: no
 * polyhedron if that has no point. `condition` is the equation, congruence or plane that was used.
 */
export type OmegaStep = { readonly algorithm: "omega" } & (
  | {
      readonly line: "start";
      readonly nest: "enter";
      readonly names: readonly string[];
      readonly sets: { readonly source: Union };
    }
  | {
      readonly line: "substitute" | "change" | "quotient" | "case";
      readonly names: readonly string[];
      readonly condition: Formula;
      readonly sets: { readonly source: Union; readonly result: Union };
    }
  | {
      readonly line: "unbounded" | "exact" | "real";
      readonly names: readonly string[];
      readonly sets: { readonly source: Union; readonly result: Union };
    }
  /** `splinters` is 0 if the dark shadow has every integer point of the real one. */
  | {
      readonly line: "dark";
      readonly names: readonly string[];
      readonly splinters: bigint;
      readonly sets: { readonly source: Union; readonly real: Union; readonly result: Union };
    }
  | {
      readonly line: "splinter";
      readonly names: readonly string[];
      readonly condition: Formula;
      readonly sets: {
        readonly source: Union;
        readonly real: Union;
        readonly dark: Union;
        /** The splinter, even if it has no integer point. */
        readonly plane: Union;
        readonly result: Union;
      };
    }
  /** `source` has no variable left to eliminate, and joins the `result` so far. */
  | {
      readonly line: "keep";
      readonly names: readonly string[];
      readonly sets: { readonly source: Union; readonly result: Union };
    }
  | {
      readonly line: "done";
      readonly nest: "leave";
      readonly names: readonly string[];
      readonly sets: { readonly source: Union; readonly result: Union };
    }
);

/** An elimination yields `undefined` where it only pauses. */
export type Eliminating<Result> = Steps<Result, OmegaStep | undefined>;
