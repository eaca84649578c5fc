import type { CheckOptions } from "../../../engine/runtime/reportTypes";
import type { MethodChoice } from "../ltl/methods";

export interface FiniteOptions extends CheckOptions {
  /** How much work may go into finding the subformulas that do not matter. The default is "bounded". */
  readonly vacuity?: "off" | "bounded" | "patient" | "full";
  /** Names of variables or of their bits, top first, as in an `.ord` file. */
  readonly order?: readonly string[];
  /** Expressions and formulas whose values go beside each counterexample. */
  readonly show?: readonly string[];
  /** How to check LTL properties. What is left out, Munu picks. */
  readonly ltl?: MethodChoice;
  /** Whether to check by abstraction refinement. */
  readonly cegar?: boolean;
}
