import { useCallback, useMemo, useState, useSyncExternalStore } from "react";
import type { Recorded } from "../../../../../engine";
import type { Playback } from "../../../../../app/player/Playback";
import type { WatchedRun } from "../../../../../app/player/useRun";
import type { ModelStep, Run } from "../../modelState";
import { withCaller } from "../../withCaller";
import { detailFrameOf } from "./detailFrames";
import { oppositeCall } from "./DetailPane";
import {
  type Detail,
  type ImageDetail,
  imageAt,
  type RecordedDetail,
  titleOf,
  useDetailRun,
} from "./details";
import { type Frame, frameOf } from "./frames";
import type { Growth } from "./GrowthChart";
import { type Call, indexOf, isInside, roundAt } from "./runIndex";
import { useShownDetail } from "./useShownDetail";

/** Where the player stands: in the run, or in a detail of it. */
export interface Stepping {
  /** The run's own step, which stays while a detail is open. */
  readonly step: ModelStep | undefined;
  readonly detail: { readonly detail: Detail; readonly run: WatchedRun<RecordedDetail> } | null;
  readonly open: (detail: Detail | null) => void;
  readonly playback: Playback<Recorded>;
  readonly position: number;
  readonly frame: Frame | null;
  /** The step whose listing is shown. */
  readonly listed: Recorded | undefined;
  /** The fixpoint that the strip shows. */
  readonly call: Call | undefined;
  readonly growth: Growth | null;
  /** What stepping into would open. */
  readonly image: ImageDetail | null;
}

/** Renders again when the player moves or the run grows. */
function usePosition(playback: Playback<Recorded>): number {
  const { subscribe, getState } = playback.store;
  useSyncExternalStore(subscribe, () => getState().length);
  return useSyncExternalStore(subscribe, () => getState().position);
}

export function useStepping(run: Run): Stepping {
  const [opened, setOpened] = useState<{
    readonly of: Run["playback"];
    readonly detail: Detail | null;
  } | null>(null);
  const open = useCallback(
    (detail: Detail | null) => setOpened({ of: run.playback, detail }),
    [run.playback],
  );
  const detail = run.live && opened?.of === run.playback ? opened.detail : null;
  const detailRun = useDetailRun(detail);
  useShownDetail(run, detail, open);
  const playback = (detailRun ?? run).playback as Playback<Recorded>;
  const position = usePosition(playback);

  const { recording, position: ownPosition } = run.playback.store.getState();
  const index = indexOf(recording);
  const step = recording.steps.at(ownPosition);
  const detailRecording = detailRun?.playback.store.getState().recording;
  const detailStep = detailRecording?.steps.at(position);
  const frame = useMemo(() => {
    if (detail)
      return detailRecording && detailStep
        ? detailFrameOf(detail, detailRecording.steps, detailStep.index)
        : null;
    return step ? frameOf(step, index.callOf(step)) : null;
  }, [detail, detailRecording, detailStep, step, index]);

  const near = step && index.callNear(step);
  const call = detail ? oppositeCall(detail, detailRecording) : near;
  const onSeek = (target: number): void => playback.seek(target);
  const growth = (): Growth | null => {
    if (call) {
      const { iterates: steps } = call;
      const current = isInside(call, position) ? Math.min(roundAt(call, position), steps.length - 1) : null;
      return {
        title: call.start.heading.title,
        unit: "round",
        steps,
        length: steps.length,
        current,
        onSeek,
      };
    }
    if (!detail || !detailRecording || !detailStep) return null;
    const { steps } = detailRecording;
    return {
      title: titleOf(detail),
      unit: "step",
      steps,
      length: steps.length,
      nodesOnly: detail.kind === "image",
      current: position,
      onSeek,
    };
  };
  return {
    step,
    detail: detail && detailRun && { detail, run: detailRun },
    open,
    playback,
    position,
    frame,
    listed: detail ? detailStep : step && withCaller(step, recording.steps),
    call,
    growth: growth(),
    image: step && !detail && run.live ? imageAt(step, index.callOf(step)) : null,
  };
}
