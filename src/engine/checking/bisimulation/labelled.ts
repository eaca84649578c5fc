/** A listed model as CTL sees it: its labels, and only the states from which a fair path starts. */
import { unwatched, type Steps } from "../../base/steps";
import { hasMember, membersOf, type BitSet } from "../../systems/explicit/bitSet";
import type { Adjacency } from "../../systems/explicit/graph";
import type { ExplicitSpace } from "../../systems/explicit/space";
import { fairStates } from "../ctl";

export interface Labelled {
  /** Cut down to the fair states, so that each of its states has a successor. */
  readonly space: ExplicitSpace;
  readonly states: readonly number[];
  readonly initial: readonly number[];
  readonly successors: Adjacency;
  /** Where each label holds. Two models that are compared list the same labels. */
  readonly labels: readonly BitSet[];
}

export type Side = 0 | 1;
export type Both<T> = readonly [T, T];
/** A state of each model. */
export type Pair = Both<number>;

export const across = (side: Side): Side => (side === 0 ? 1 : 0);

export function both<T>(make: (side: Side) => T): Both<T> {
  return [make(0), make(1)];
}

/** The pair that has `own` on `side`. */
export function pairOf(side: Side, own: number, other: number): Pair {
  return side === 0 ? [own, other] : [other, own];
}

export function* labelled(whole: ExplicitSpace, labels: readonly BitSet[]): Steps<Labelled, undefined> {
  const fair = yield* unwatched(fairStates(whole));
  const space = whole.within(fair);
  return {
    space,
    states: membersOf(fair),
    initial: membersOf(space.initial),
    successors: whole.graph.successors.map((targets) => targets.filter((to) => hasMember(fair, to))),
    labels: labels.map((set) => space.intersect(set, fair)),
  };
}
