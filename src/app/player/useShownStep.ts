import { useCallback } from "react";
import { useStore } from "zustand";
import type { Recorded } from "../../engine";
import { isIndex, useAsked, useTold } from "../store/shown";
import type { Playback } from "./Playback";

/** Makes a playback's position a part of what is shown. It counts from 1, as the player does, or is "last". */
export function useShownStep<Step extends Recorded>(key: string, playback: Playback<Step>): void {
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
