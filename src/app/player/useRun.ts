import { useEffect, useMemo, useState } from "react";
import type { Progress, Recorded, RunEvent, RunOutcome } from "../../engine";
import { checkingWorker } from "../connection/workers";
import { Playback } from "./Playback";
import { failureOf } from "../connection/failure";

/** Asks the checking worker to record a run, passing on what it says to `hear`. */
export type RunStarter<Step extends Recorded> = (
  hear: (event: RunEvent<Step>) => void,
) => Promise<RunOutcome>;

export interface WatchedRun<Step extends Recorded> {
  readonly playback: Playback<Step>;
  /** Null while it runs. */
  readonly outcome: RunOutcome | null;
  readonly progress: Progress | null;
  /** Records it anew. It comes with a run that was stopped. */
  readonly retry?: () => void;
}

/**
 * Records a run, and again whenever `start` changes (so memoise it). Runs are deterministic: when the
 * worker is lost with the run's handles, it is made again at the same step, unless it had to be stopped.
 */
export function useRun<Step extends Recorded>(start: RunStarter<Step>): WatchedRun<Step>;
export function useRun<Step extends Recorded>(start: RunStarter<Step> | null): WatchedRun<Step> | null;
export function useRun<Step extends Recorded>(start: RunStarter<Step> | null): WatchedRun<Step> | null {
  const [repeat, setRepeat] = useState<{ start: unknown; position: number; crashes: number } | null>(null);
  const again = repeat?.start === start ? repeat : null;
  const playback = useMemo(
    () => start && new Playback<Step>(again ? (step) => step.index === again.position : undefined),
    [start, again],
  );
  const [status, setStatus] = useState<WatchedRun<Step> | null>(null);

  useEffect(() => {
    if (!start || !playback) return;
    let wanted = true;
    let finished = false;
    const recordAgain = (crashes: number): void =>
      setRepeat({ start, position: playback.store.getState().position, crashes });
    const update = (outcome: RunOutcome | null, progress: Progress | null = null): void => {
      const retry = outcome?.kind === "cancelled" ? () => recordAgain(0) : undefined;
      if (wanted) setStatus({ playback, outcome, progress, retry });
    };
    const unsubscribe = checkingWorker.onLoss(({ crashed }) => {
      const crashes = (again?.crashes ?? 0) + Number(crashed);
      if (crashed ? crashes > 1 : !finished) return;
      recordAgain(crashes);
    });
    void start((event) =>
      event.kind === "steps" ? playback.append(event.steps) : update(null, event.progress),
    )
      .catch(outcomeOfFailure)
      .then((outcome) => {
        finished = outcome.kind === "finished";
        playback.finish();
        update(outcome);
      });
    return () => {
      wanted = false;
      unsubscribe();
    };
  }, [start, playback, again]);

  return useMemo(
    () => playback && (status?.playback === playback ? status : { playback, outcome: null, progress: null }),
    [playback, status],
  );
}

export function outcomeOfFailure(error: unknown): RunOutcome {
  const { kind, message } = failureOf(error);
  return kind === "stopped" ? { kind: "cancelled" } : { kind: "incomplete", reason: message };
}
