/** An abstraction function, as the sets of states that it maps to one abstract state. */
import type { StateSpace } from "../../systems/stateSpace";

/** In a first abstraction. Each pair of them is tested for an edge. */
export const MAX_ABSTRACT_STATES = 500;

export interface Piece<S> {
  readonly states: S;
  /** Left out, the abstract state is numbered. */
  readonly name?: string;
  /** What its states have in common, where that is known in words. */
  readonly facts: readonly string[];
}

/** Something that can be seen of a state. It sorts the states of a set into disjoint classes, some perhaps empty. */
export type Observation<S> = (states: S) => Iterable<{ readonly states: S; readonly fact?: string }>;

export function predicate<S>(
  space: StateSpace<S>,
  holds: S,
  facts?: readonly [string, string],
): Observation<S> {
  return (states) => [
    { states: space.intersect(states, holds), fact: facts?.[0] },
    { states: space.difference(states, holds), fact: facts?.[1] },
  ];
}

/** Cuts each piece into the classes of an observation. Null as soon as that makes more than `maxPieces`. */
export function observe<S>(
  space: StateSpace<S>,
  pieces: readonly Piece<S>[],
  observation: Observation<S>,
  maxPieces: number,
): Piece<S>[] | null {
  const finer: Piece<S>[] = [];
  for (const piece of pieces) {
    for (const { states, fact } of observation(piece.states)) {
      if (space.isEmpty(states)) continue;
      finer.push({ states, facts: fact ? [...piece.facts, fact] : piece.facts });
      if (finer.length > maxPieces) return null;
    }
  }
  return finer;
}

/** All the states as one piece, if there are any. */
export function wholeOf<S>(space: StateSpace<S>, states: S = space.all): Piece<S>[] {
  return space.isEmpty(states) ? [] : [{ states, facts: [] }];
}

/** Guards sharpen the first abstraction only while it stays this small: refinement finds the others that matter. */
const MAX_PIECES_BY_GUARDS = 16;

/** The first abstraction of the loop. Null if the atoms alone make more than `maxPieces` abstract states. */
export function firstPartition<S>(
  space: StateSpace<S>,
  atoms: readonly S[],
  guards: Iterable<S>,
  maxPieces: number,
): Piece<S>[] | null {
  let pieces: Piece<S>[] | null = wholeOf(space);
  for (const atom of atoms) pieces &&= observe(space, pieces, predicate(space, atom), maxPieces);
  if (!pieces) return null;
  for (const guard of guards)
    pieces = observe(space, pieces, predicate(space, guard), MAX_PIECES_BY_GUARDS) ?? pieces;
  return pieces;
}

/** Two states of one piece, the first in `atom` and the second not; null if the pieces respect it. */
export function mergedPair<S>(space: StateSpace<S>, pieces: readonly Piece<S>[], atom: S): [S, S] | null {
  for (const { states } of pieces) {
    const [inside, outside] = [space.intersect(states, atom), space.difference(states, atom)];
    if (!space.isEmpty(inside) && !space.isEmpty(outside)) return [space.pick(inside), space.pick(outside)];
  }
  return null;
}
