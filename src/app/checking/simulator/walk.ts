import { useCallback, useMemo } from "react";
import { create } from "zustand";
import type { Trace, WalkMove } from "../../../engine";
import { keptStateOf } from "../../store/documents";
import { isLike, isRecord, isTexts, useAsked, useTold } from "../../store/shown";

export interface Walk {
  /** The document that it is a walk in. */
  readonly documentId: string | null;
  readonly moves: readonly WalkMove[];
  /** The present state; −1 before an initial one is chosen. Those after it stay until another move is made. */
  readonly position: number;
  readonly watches: readonly string[];
  readonly seed: number;
}

const NO_WALK: Walk = { documentId: null, moves: [], position: -1, watches: [], seed: 1 };

/** The last walk that was changed. Each document's is kept with it. */
export const useWalk = create<Walk>(() => NO_WALK);

export function walkIn(documentId: string): Walk {
  const held = useWalk.getState();
  if (held.documentId === documentId) return held;
  const { walk } = keptStateOf(documentId).values.view;
  return { ...NO_WALK, ...(isWalk(walk) && walk), documentId };
}

export function changeWalk(documentId: string, change: Partial<Walk>): void {
  const { moves, position, watches, seed } = { ...walkIn(documentId), ...change };
  useWalk.setState({ documentId, moves, position, watches, seed });
  keptStateOf(documentId).set("view", "walk", { moves, position, watches, seed });
}

function isMove(move: unknown): boolean {
  if (!isRecord(move)) return false;
  const { state, inputs, mover, named } = move;
  return (
    [state, inputs].every((values) => isRecord(values) && isTexts(Object.values(values))) &&
    (mover === null || typeof mover === "string") &&
    (named === undefined || (isRecord(named) && typeof named.name === "string" && isTexts(named.labels)))
  );
}

function isWalk(walk: unknown): walk is Partial<Walk> {
  if (!isLike(NO_WALK)(walk)) return false;
  const { moves, position, watches } = { ...NO_WALK, ...(walk as Partial<Walk>) };
  return moves.every(isMove) && isTexts(watches) && Number.isInteger(position) && position >= -1;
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
    useCallback((walk) => isWalk(walk) && changeWalk(documentId, { ...walk, documentId }), [documentId]),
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
function movesOfTrace({ states, inputs, movers, loopStart }: Trace): WalkMove[] {
  return (loopStart === null ? states : [...states, states[loopStart]]).map((state, at) => ({
    state,
    inputs: inputs[at - 1] ?? {},
    mover: movers?.[at - 1] ?? null,
  }));
}

/** The walk along a trace, standing at one of its states. One that is too long to unfold starts at that state. */
export function walkAlong(trace: Trace, at: number): Partial<Walk> {
  const { positions, unfolded, states } = trace;
  if (!positions) return { moves: movesOfTrace(trace), position: at };
  if (typeof unfolded === "object") return walkAlong(unfolded, Number(positions[at]));
  return { moves: [{ state: states[at], inputs: {}, mover: null }], position: 0 };
}

/** A step that has a name and no other input is labelled with that name. */
export function withNamedTransitions(trace: Trace): Trace {
  const isNamed = trace.inputs.every((input) => Object.keys(input).join() === "transition");
  return isNamed ? { ...trace, movers: trace.inputs.map(({ transition }) => transition), inputs: [] } : trace;
}
