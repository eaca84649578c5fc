import { useEffect, useEffectEvent, useMemo } from "react";
import { useStore } from "zustand";
import { type Pulled, usePulled } from "../connection/usePulled";
import { unlessStopped } from "../connection/workers";
import type { CheckSession } from "./CheckSession";

/** Calls `retry`, which a view has while its work is stopped, when the session resumes. */
export function useResumption(session: CheckSession, retry: (() => void) | undefined): void {
  const resumptions = useStore(session.store, (state) => state.resumptions);
  const resume = useEffectEvent(() => retry?.());
  useEffect(() => resume(), [resumptions]);
}

/** As `usePulled`, for a scene. One that was stopped has no value, since the last one is of something else. */
export function useScene(session: CheckSession, pull: () => Promise<unknown>): Pulled<unknown> {
  const pulled = usePulled(useMemo(() => () => unlessStopped(pull), [pull]));
  useResumption(session, pulled.failure?.kind === "stopped" ? pulled.retry : undefined);
  return pulled.failure ? { ...pulled, value: null } : pulled;
}
