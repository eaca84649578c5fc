import { useMemo } from "react";
import type { Pulled } from "../connection/usePulled";
import type { LabContext } from "./kindUi";
import { useScene } from "./useResumption";

/** What the kind's `scene` gives for the open model and the chosen property, with no step. Memoise `view`. */
export function useSystemScene<Scene>(
  { session, results, property, index }: LabContext,
  view?: unknown,
): Pulled<Scene> {
  const { document } = results;
  const chosen = property ? index : null;
  return useScene(
    session,
    useMemo(
      () => document && (() => session.ask((services) => services.session.scene({ property: chosen, view }))),
      [session, document, chosen, view],
    ),
  ) as Pulled<Scene>;
}
