import { useCallback, useEffect, useState } from "react";
import type { Retrying } from "../../../app/shell/Working";
import { clamp } from "../../../drawing/geometry";
import type { Diagram } from "../../../engine";
import type { FunctionFigures, ObddPicture, ObddSelection } from "../types";
import { motionAllowed } from "../../../app/views/canvas/morph";
import { type Ask, useAnswer } from "./obddContext";
import type { NodePath } from "../../../engine/bdd/diagram";

/** How long a change of order takes to play, and the limits on one swap. */
const MORPH_MS = 2000;
const SWAP_MS = [30, 340] as const;

/** Past this many nodes, a diagram is shown by its profile and a part. Edges cost more to route where there are more rows. */
export function maxNodesDrawn({ order }: ObddSelection): number {
  return order.length > 100 ? 120 : 400;
}

export interface Picture extends Retrying {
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
  const [morph, setMorph] = useState({ key: "", frames: [] as readonly Diagram[], pace: 0 });
  if (picture && picture.key !== morph.key) {
    // What is left of the last change of order plays first, but only if this one is a morph too.
    const left = picture.frames.length > 1 || morph.frames.length <= 3 ? morph.frames.slice(1) : [];
    const frames = motionAllowed() ? [...left, ...picture.frames] : picture.frames.slice(-1);
    setMorph({ key: picture.key, frames, pace: clamp(MORPH_MS / frames.length, ...SWAP_MS) });
  }
  useEffect(() => {
    if (morph.frames.length <= 1) return;
    const timer = setTimeout(() => setMorph({ ...morph, frames: morph.frames.slice(1) }), morph.pace);
    return () => clearTimeout(timer);
  }, [morph]);
  return picture && (morph.frames[0] ?? null);
}

export function usePicture(
  ask: Ask,
  slot: string,
  selection: ObddSelection,
  nodeLimit = maxNodesDrawn(selection),
  focus?: NodePath | null,
): Picture {
  const { value, ...rest } = useAnswer<ObddPicture>(
    ask,
    useCallback(
      (obdd) => obdd.picture(selection, { slot, nodeLimit, focus }),
      [selection, slot, nodeLimit, focus],
    ),
  );
  return { slot, selection, diagram: useFrames(value), figures: value?.figures ?? [], ...rest };
}
