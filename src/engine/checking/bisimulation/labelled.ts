/** A listed model with its labels. */
import { unwatched, type Steps } from "../../base/steps";
import { hasMember, membersOf, type BitSet } from "../../systems/explicit/bitSet";
import type { Adjacency } from "../../systems/explicit/graph";
import type { ExplicitSpace } from "../../systems/explicit/space";
import { fairStates } from "../ctl";

export interface Labelled {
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

/** The states of `space`, and the edges among them. */
export function labelled(space: ExplicitSpace, labels: readonly BitSet[]): Labelled {
  return {
    space,
    states: membersOf(space.all),
    initial: membersOf(space.initial),
    successors: space.graph.successors.map((targets) => targets.filter((to) => hasMember(space.all, to))),
    labels: labels.map((set) => space.intersect(set, space.all)),
  };
}

/** What CTL sees of a model: the states from which a fair path starts. Each of them has a successor. */
export function* fairPart({ space, labels }: Labelled): Steps<Labelled, undefined> {
  return labelled(space.within(yield* unwatched(fairStates(space))), labels);
}
