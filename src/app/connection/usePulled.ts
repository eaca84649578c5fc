import { useEffect, useRef, useState } from "react";
import { type Failure, failureOf, reportFault } from "./failure";
import { outlivingCrash } from "./WorkerClient";

export interface Pulled<T> {
  /** The last answer. It stays while the next is on its way, so that pictures do not flicker. */
  readonly value: T | null;
  /** Whether `value` answers the present question. */
  readonly current: boolean;
  /** Why the present question has no answer, if it failed. */
  readonly failure?: Failure;
  /** Asks again. It comes with `failure`. */
  readonly retry?: () => void;
}

let unanswered = 0;

/** Whether any view is waiting for an answer. */
export const isPulling = (): boolean => unanswered > 0;

/**
 * Asks a worker for what a view shows, again whenever `pull` changes (so memoise it). Only one question
 * is out at a time, and those overtaken meanwhile are never sent: scrubbing builds up no queue.
 * A `pull` that is null, is stopped or answers null leaves the last answer in place. One that meets a crash of
 * the worker is asked once more. One that throws takes the last answer away, and the user is told.
 */
export function usePulled<T>(pull: (() => Promise<T | null>) | null): Pulled<T> {
  const [answer, setAnswer] = useState<{ readonly pull: unknown; readonly value: T } | null>(null);
  const [lost, setLost] = useState<{ readonly pull: unknown; readonly failure: Failure } | null>(null);
  const [attempt, setAttempt] = useState(0);
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    if (!pull) return;
    let overtaken = false;
    queue.current = queue.current.then(async () => {
      if (overtaken) return;
      unanswered++;
      const value = await outlivingCrash(async () => (overtaken ? null : pull())).catch((error: unknown) => {
        const failure = failureOf(error);
        if (failure.kind === "fault") reportFault(error);
        if (overtaken) return null;
        setLost({ pull, failure });
        if (failure.kind === "fault") setAnswer(null);
        return null;
      });
      unanswered--;
      if (value !== null) setAnswer({ pull, value });
    });
    return () => {
      overtaken = true;
    };
  }, [pull, attempt]);
  const retry = (): void => {
    setLost(null);
    setAttempt(attempt + 1);
  };
  const current = answer !== null && answer.pull === pull;
  const failed = !current && lost?.pull === pull && { failure: lost.failure, retry };
  return { value: answer?.value ?? null, current, ...failed };
}
