import type { Budget } from "../base/budget";
import type { Step, Steps } from "../base/steps";
import type { Formula, Variable } from "./formula";
import type { Valuation } from "./term";

export type Domain = "integers" | "naturals";

/** An engine that yields `undefined` only pauses, so that it can be stopped or take turns with another. */
export type Work<Result, S = unknown> = Steps<Result, Step<S> | undefined>;

/**
 * The sets that Presburger formulas define, held as values `S` of one engine. A set constrains some
 * named variables and leaves every other free, so sets over different variables combine directly.
 * Sets are immutable and garbage-collected. Any operation may throw `BudgetExceeded`.
 *
 * Where `variables` are asked for, they must include all that the set constrains.
 */
export interface IntegerSets<S> {
  readonly budget: Budget;
  /** What every integer variable ranges over, quantified ones included. */
  readonly domain: Domain;
  readonly empty: S;
  readonly all: S;

  fromFormula(formula: Formula): Work<S, S>;
  union(a: S, b: S): S;
  intersect(a: S, b: S): S;
  complement(set: S): S;
  /** ∃ names. set */
  project(set: S, names: readonly string[]): Work<S, S>;
  /** All at once, so that names can be swapped. No two variables of the set may end with the same name. */
  rename(set: S, names: ReadonlyMap<string, string>): S;

  isEmpty(set: S): boolean;
  subset(a: S, b: S): boolean;
  contains(set: S, point: Valuation): boolean;
  /** Whichever member is quickest to find, and always the same one. */
  sample(set: S, variables: readonly Variable[]): Valuation | null;
  /** The first member, comparing `variables` in turn by the order 0, 1, −1, 2, −2, … */
  least(set: S, variables: readonly Variable[]): Valuation | null;
  /** The first `limit` members in that order. */
  list(set: S, variables: readonly Variable[], limit: number): Valuation[];
  count(set: S, variables: readonly Variable[]): bigint | "infinite";
  /** States of an automaton, or constraints of a union of polyhedra. */
  size(set: S): number;
}
