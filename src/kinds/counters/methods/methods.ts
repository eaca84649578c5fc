import { automataWidening, backwardWidening, widening } from "./approximation/methods";
import { boundedBdds } from "./approximation/boundedBdds";
import { ACCELERATION } from "./acceleration/search";
import { COVERABILITY } from "./coverability/search";
import { HULL } from "./hull/search";
import { BACKWARD_ITERATION, ITERATION } from "./iteration";
import type { CounterMethod } from "./method";
import { UNROLLING } from "./unrolling";

/** Every method, in the order in which they take turns. */
export const METHODS: readonly CounterMethod[] = [
  ACCELERATION,
  COVERABILITY,
  ITERATION,
  BACKWARD_ITERATION,
  HULL,
  UNROLLING,
  widening,
  backwardWidening,
  automataWidening,
  boundedBdds,
];
