import { useEffect, useState } from "react";
import type { ComparisonRequest, Measurement } from "../../../ltl/ltlTypes";
import { checkingWorker } from "../../../../../app/connection/workers";

export interface Comparison {
  readonly measurements: readonly Measurement[];
  readonly status: "running" | "finished" | "stopped";
}

const BEGUN: Comparison = { measurements: [], status: "running" };

/** Runs a comparison, and again whenever the request changes (so memoise it). */
export function useComparison(request: ComparisonRequest | null): Comparison {
  const [known, setKnown] = useState<Comparison & { readonly request: ComparisonRequest }>();
  useEffect(() => {
    if (!request) return;
    let comparison: Comparison | null = BEGUN;
    const update = (change: (before: Comparison) => Partial<Comparison>): void => {
      if (comparison) setKnown({ ...(comparison = { ...comparison, ...change(comparison) }), request });
    };
    const hear = (measurement: Measurement): void =>
      update(({ measurements }) => ({ measurements: [...measurements, measurement] }));
    void checkingWorker
      .call(({ ltl }, listen) => ltl.compare(request, listen(hear)))
      .catch(() => false)
      .then((finished) => update(() => ({ status: finished ? "finished" : "stopped" })));
    return () => {
      if (comparison?.status === "running")
        void checkingWorker.call(({ ltl }) => ltl.stop("compare")).catch(() => undefined);
      comparison = null;
    };
  }, [request]);
  return known?.request === request ? known : BEGUN;
}
