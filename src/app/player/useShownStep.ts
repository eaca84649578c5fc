import { useCallback, useEffect } from "react";
import { create, useStore } from "zustand";
import type { Recorded } from "../../engine";
import { isIndex, useAsked, useTold } from "../store/shown";
import type { Playback } from "./Playback";

/** The run that the player on screen steps. */
export const usePlaying = create<{ readonly playback: Playback | null }>(() => ({ playback: null }));

/** Makes a playback's position a part of what is shown. It counts from 1, as the player does, or is "last". */
export function useShownStep<Step extends Recorded>(key: string, playback: Playback<Step>): void {
  useEffect(() => {
    usePlaying.setState({ playback: playback as unknown as Playback });
    return () => usePlaying.setState({ playback: null });
  }, [playback]);
  useTold(
    key,
    useStore(playback.store, ({ position }) => position + 1),
  );
  useAsked(
    key,
    useCallback(
      (step) => {
        if (step === "last") playback.seekOnArrival(Infinity);
        else if (isIndex(step)) playback.seekOnArrival(Math.max(0, step - 1));
      },
      [playback],
    ),
  );
}
