import { useCallback, useMemo } from "react";
import { create } from "zustand";
import type { Trace } from "../../../../../engine";
import type { WalkMove } from "../../../simulation/simulator";
import { isLike, useAsked, useTold } from "../../../../../app/store/shown";

export interface Walk {
  /** The document that it is a walk in. */
  readonly documentId: string | null;
  readonly moves: readonly WalkMove[];
  /** The present state; −1 before an initial one is chosen. Those after it stay until another move is made. */
  readonly position: number;
  readonly watches: readonly string[];
  readonly seed: number;
}

export const NO_WALK: Walk = { documentId: null, moves: [], position: -1, watches: [], seed: 1 };

/** It outlives the tab, so a walk is still there after a look at another one. */
export const useWalk = create<Walk>(() => NO_WALK);

export function walkIn(documentId: string): Walk {
  const held = useWalk.getState();
  return held.documentId === documentId ? held : { ...NO_WALK, documentId };
}

export function changeWalk(documentId: string, change: Partial<Walk>): void {
  useWalk.setState({ ...walkIn(documentId), ...change });
}

/** A walk from outside is reviewed against the model, as any other is. */
export function useShownWalk(documentId: string, { moves, position, watches, seed }: Walk): void {
  useTold(
    "walk",
    useMemo(
      () => (moves.length > 0 ? { moves, position, watches, seed } : undefined),
      [moves, position, watches, seed],
    ),
  );
  useAsked(
    "walk",
    useCallback(
      (walk) => isLike(NO_WALK)(walk) && changeWalk(documentId, { ...(walk as Partial<Walk>), documentId }),
      [documentId],
    ),
  );
}

/** Goes on from the present state, in place of whatever followed it. */
export function extended({ moves, position }: Walk, more: readonly WalkMove[]): Partial<Walk> {
  return more.length === 0
    ? {}
    : { moves: [...moves.slice(0, position + 1), ...more], position: position + more.length };
}

export function traceOfMoves(moves: readonly WalkMove[]): Trace {
  const steps = moves.slice(1);
  return {
    states: moves.map(({ state }) => state),
    inputs: steps.map(({ inputs }) => inputs),
    movers: steps.some(({ mover }) => mover !== null) ? steps.map(({ mover }) => mover ?? "") : null,
    loopStart: null,
  };
}

/** A lasso is followed until it closes. */
export function movesOfTrace({ states, inputs, movers, loopStart }: Trace): WalkMove[] {
  return (loopStart === null ? states : [...states, states[loopStart]]).map((state, at) => ({
    state,
    inputs: inputs[at - 1] ?? {},
    mover: movers?.[at - 1] ?? null,
  }));
}
