import { useMemo } from "react";
import { type Pulled, usePulled } from "../connection/usePulled";
import { unlessStopped } from "../connection/workers";

/** As `usePulled`, for a question that Stop may end: it then has a `failure`, and can be asked again. */
export function useQuestion<T>(pull: (() => Promise<T | null>) | null): Pulled<T> {
  return usePulled(useMemo(() => pull && (() => unlessStopped(pull)), [pull]));
}
