import { useCallback, useEffect, useState } from "react";
import { clamp } from "../../../drawing/geometry";
import type { Diagram } from "../../../engine";
import type { FunctionFigures, ObddPicture, ObddSelection } from "../types";
import { motionAllowed } from "../../../app/views/canvas/morph";
import { type Ask, useAnswer } from "./desk";
import type { NodePath } from "../../../engine/bdd/diagram";

/** How long a change of order takes to play, and the limits on one swap. */
const MORPH_MS = 2000;
const SWAP_MS = [30, 340] as const;

/** Past this many nodes, a diagram is shown by its profile and a part. Edges cost more to route where there are more rows. */
export function mostDrawn({ order }: ObddSelection): number {
  return order.length > 100 ? 120 : 400;
}

export interface Picture {
  readonly slot: string;
  readonly selection: ObddSelection;
  /** The present frame of the morph. */
  readonly diagram: Diagram | null;
  readonly figures: readonly FunctionFigures[];
  readonly refusal: string | null;
  /** Whether the worker has answered for this selection. */
  readonly current: boolean;
}

function useFrames(picture: ObddPicture | null): Diagram | null {
  const [reel, setReel] = useState({ key: "", frames: [] as readonly Diagram[], pace: 0 });
  if (picture && picture.key !== reel.key) {
    // What is left of the last change of order plays first, but only if this one is a morph too.
    const left = picture.frames.length > 1 || reel.frames.length <= 3 ? reel.frames.slice(1) : [];
    const frames = motionAllowed() ? [...left, ...picture.frames] : picture.frames.slice(-1);
    setReel({ key: picture.key, frames, pace: clamp(MORPH_MS / frames.length, ...SWAP_MS) });
  }
  useEffect(() => {
    if (reel.frames.length <= 1) return;
    const timer = setTimeout(() => setReel({ ...reel, frames: reel.frames.slice(1) }), reel.pace);
    return () => clearTimeout(timer);
  }, [reel]);
  return picture && (reel.frames[0] ?? null);
}

export function usePicture(
  ask: Ask,
  slot: string,
  selection: ObddSelection,
  nodeLimit = mostDrawn(selection),
  focus?: NodePath | null,
): Picture {
  const { value, refusal, current } = useAnswer<ObddPicture>(
    ask,
    useCallback(
      (obdd) => obdd.picture(selection, { slot, nodeLimit, focus }),
      [selection, slot, nodeLimit, focus],
    ),
  );
  return { slot, selection, diagram: useFrames(value), figures: value?.figures ?? [], refusal, current };
}
