import type { Formula } from "../../../engine/arithmetic/formula";
import type { Valuation } from "../../../engine/arithmetic/term";
import type { Direction } from "../../../engine/systems/stateSpace";

/** How much a widening keeps. */
export interface Precision {
  /** The most polyhedra that one control state may have. */
  readonly width: number;
  /** Constraints that are kept for as long as they hold. */
  readonly thresholds: readonly Formula[];
}

export interface Widening<S> {
  readonly set: S;
  readonly dropped: readonly Formula[];
}

/** One way to hold the integer half of a composite set, as values `I`. */
export interface Representation<I> {
  readonly empty: I;
  readonly all: I;
  /** Whether it leaves out large numbers, so that a search can find paths but never rule one out. */
  readonly isBounded: boolean;

  of(formula: Formula): I;
  union(a: I, b: I): I;
  intersect(a: I, b: I): I;
  difference(a: I, b: I): I;
  isEmpty(set: I): boolean;
  /** A part of `a` that has all of `a` outside `b`, and is empty if there is none. Cheaper than the difference. */
  beyond(a: I, b: I): I;
  /** Sets with one key are equal. */
  keyOf(set: I): string;
  size(set: I): number;

  /** `relation` mentions the primed names of `changed` alone, and the other variables keep their values. */
  image(direction: Direction, set: I, relation: I, changed: readonly string[]): I;
  /** A member of a set that is not empty. A variable that is left out is 0. */
  sample(set: I): Valuation;
  /** A superset of `after`, which contains `before`. */
  widen(before: I, after: I, precision: Precision): Widening<I>;
  /** A formula with no quantifier, or null if none is found. */
  toFormula(set: I): Formula | null;
}
