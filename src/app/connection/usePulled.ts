import { useEffect, useRef, useState } from "react";
import { outlivingCrash, WorkerLost } from "./WorkerClient";

export interface Pulled<T> {
  /** The last answer. It stays while the next is on its way, so that pictures do not flicker. */
  readonly value: T | null;
  /** Whether `value` answers the present question. */
  readonly current: boolean;
  /** Whether the present question ended in an error. */
  readonly failed?: boolean;
  /** Asks again. It is there only if the present question was lost with its worker. */
  readonly retry?: () => void;
}

let unanswered = 0;

/** Whether any view is waiting for an answer. */
export const isPulling = (): boolean => unanswered > 0;

/**
 * Asks a worker for what a view shows, again whenever `pull` changes (so memoise it). Only one question
 * is out at a time, and those overtaken meanwhile are never sent: scrubbing builds up no queue.
 * A `pull` that is null, fails or answers null leaves the last answer in place. One that
 * meets a crash of the worker is asked once more.
 */
export function usePulled<T>(pull: (() => Promise<T | null>) | null): Pulled<T> {
  const [answer, setAnswer] = useState<{ readonly pull: unknown; readonly value: T } | null>(null);
  const [failure, setFailure] = useState<{ readonly pull: unknown; readonly isLost: boolean } | null>(null);
  const [attempt, setAttempt] = useState(0);
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    if (!pull) return;
    let overtaken = false;
    queue.current = queue.current.then(async () => {
      if (overtaken) return;
      unanswered++;
      const value = await outlivingCrash(async () => (overtaken ? null : pull())).catch((error: unknown) => {
        if (!overtaken) setFailure({ pull, isLost: error instanceof WorkerLost });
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
    setFailure(null);
    setAttempt(attempt + 1);
  };
  const current = answer !== null && answer.pull === pull;
  const failed = !current && failure !== null && failure.pull === pull;
  return { value: answer?.value ?? null, current, failed, ...(failed && failure.isLost && { retry }) };
}
