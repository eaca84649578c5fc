import type { Listed } from "../../base/listing";
import type { Steps } from "../../base/steps";
import type { Union } from "./polyhedron";

/**
 * One move of a projection. `source` is the polyhedron before it and `result` what it gives: no
 * polyhedron if that has no point. `condition` is the equation, congruence or plane that was used.
 */
export type OmegaStep = {
  readonly algorithm: "omega-projection";
  /** The variables that it is about. */
  readonly names: readonly string[];
  /** What it gives, as a formula. */
  readonly outcome: string;
} & (
  | {
      readonly line: "start";
      readonly nest: "enter";
      readonly sets: { readonly source: Union };
    }
  | {
      readonly line: "substitute" | "change" | "quotient" | "case";
      readonly condition: string;
      readonly sets: { readonly source: Union; readonly result: Union };
    }
  | {
      readonly line: "unbounded" | "exact" | "real";
      readonly sets: { readonly source: Union; readonly result: Union };
    }
  /** `splinters` is 0 if the dark shadow has every integer point of the real one. */
  | {
      readonly line: "dark";
      readonly splinters: bigint;
      readonly sets: { readonly source: Union; readonly result: Union };
    }
  | {
      readonly line: "splinter";
      readonly condition: string;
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
      readonly sets: { readonly source: Union; readonly result: Union };
    }
  | {
      readonly line: "done";
      readonly nest: "leave";
      readonly sets: { readonly source: Union; readonly result: Union };
    }
);

/** An elimination yields `undefined` where it only pauses. */
export type Eliminating<Result> = Steps<Result, Listed<OmegaStep> | undefined>;
