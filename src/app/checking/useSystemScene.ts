import { useMemo } from "react";
import { usePulled } from "../connection/usePulled";
import type { LabContext } from "./kindUi";

/** What the kind's `scene` gives for the open model and the chosen property, with no step. Memoise `view`. */
export function useSystemScene<Scene>(
  { session, results, property, index }: LabContext,
  view?: unknown,
): Scene | null {
  const { document } = results;
  const chosen = property ? index : null;
  return usePulled(
    useMemo(
      () => document && (() => session.ask((services) => services.session.scene({ property: chosen, view }))),
      [session, document, chosen, view],
    ),
  ).value as Scene | null;
}
