import type { Budget } from "../base/budget";
import type { Lifetime } from "../base/lifetime";

/** A condition on transitions. Only the space that made it knows which transitions meet it. */
export interface Guard<S> {
  readonly label: string;
  /** Where the condition looks at the source state alone, the states that meet it; otherwise null. */
  readonly states: S | null;
}

/**
 * A transition system seen through sets of states `S`. The algorithms of `checking/` know nothing
 * else, so a new kind of system is a new implementation of this. Every result is a subset of `all`.
 */
export interface StateSpace<S> extends Lifetime<S> {
  readonly budget: Budget;
  readonly empty: S;
  readonly all: S;
  readonly initial: S;
  /** A fair path meets each of these infinitely often. */
  readonly justice: readonly Guard<S>[];

  union(a: S, b: S): S;
  intersect(a: S, b: S): S;
  difference(a: S, b: S): S;
  complement(set: S): S;
  isEmpty(set: S): boolean;
  subset(a: S, b: S): boolean;
  equal(a: S, b: S): boolean;

  /** The states with a transition into `set`; with `through`, a transition that meets it. */
  pre(set: S, through?: Guard<S>): S;
  /** The states with a transition from `set`; with `through`, a transition that meets it. */
  post(set: S, through?: Guard<S>): S;
  /** One state of a set that is not empty, as a set. Always the same one. */
  pick(set: S): S;

  /**
   * The same system with `states` as its `all`: the other states, and the transitions that touch
   * them, are gone. Sets and guards pass freely between the two. The caller keeps `states` alive.
   */
  within(states: S): StateSpace<S>;

  /** Only a space that is asked for a result, and not for the textbook's iterates, has these. */
  readonly shortcuts?: Shortcuts<S>;
  /** The space's own way to add one image to an iterate, where taking the difference of two is costly. */
  frontierStep?(direction: Direction, within: S): (current: S, previous: S) => S;
  /** Only a space in which a fixpoint may never be reached has this. Its fixpoints are then bounds. */
  readonly approximation?: Approximation<S>;
}

export interface Approximation<S> {
  /** What to go on from in place of `next`: itself, or a set further along the way from `previous`. */
  extrapolate(previous: S, next: S, round: number): S;
  /** Whether to give up after this round, with the iterate as it is. */
  truncates(round: number): boolean;
}

export interface Shortcuts<S> {
  /** A quicker way than one image a round to follow paths within a set, which the caller keeps alive. */
  saturation(direction: Direction, within: S): Saturation<S> | null;
  /** How costly it is to compute with a set, in a unit of the space's own. */
  cost(set: S): number;
}

export type Direction = "forward" | "backward";

/**
 * Adds to a set some of the states that it leads to, or comes from, by any number of steps. `closure` says
 * what is left to do: more saturation, images under the transitions that it leaves out, or nothing.
 */
export type Saturation<S> = (set: S) => {
  readonly reached: S;
  readonly closure: "partial" | "local" | "whole";
};
