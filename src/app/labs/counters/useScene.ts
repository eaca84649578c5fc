import { useMemo } from "react";
import type { CounterScene, CounterView, RecordedFrame } from "../../../engine";
import { usePulled } from "../../connection/usePulled";
import { checkingWorker } from "../../connection/workers";

/** Memoise `view`. */
export function useScene(frame: RecordedFrame, column: number, view: CounterView): CounterScene | null {
  const { handle } = frame.sets.scene;
  return usePulled(
    useMemo(
      () => () => checkingWorker.call(({ counters }) => counters.scene(handle, column, view)),
      [handle, column, view],
    ),
  ).value;
}
