import { type JSX, useCallback, useMemo } from "react";
import { checkingWorker } from "../../../app/connection/workers";
import { type RunStarter, useRun } from "../../../app/player/useRun";
import { useCuts } from "../../../app/checking/refinement/CutChooser";
import { RefinementPanes } from "../../../app/checking/refinement/RefinementPanes";
import type { RefinementSource, Step } from "../../../app/checking/refinement/round";
import { StartBar, useStart } from "../../../app/checking/refinement/StartBar";
import type { LabContext } from "../../../app/checking/kindUi";
import { useOutline } from "./useOutline";

const SOURCE: RefinementSource = {
  describe: (sets) => checkingWorker.call(({ counters }) => counters.describe(sets)),
};

/** Predicate abstraction of a system of counters. */
export function IntegerRefinement(context: LabContext): JSX.Element {
  const { session, results, index } = context;
  const outline = useOutline(context);
  const isWritten = typeof outline === "object" && outline?.hasPredicates === true;
  const subject = useMemo(() => ({ document: results.document, property: index }), [results.document, index]);
  const start = useStart();
  const { first, origin } = start;
  const [cuts, choose] = useCuts(JSON.stringify([subject.property, first, origin]));
  const run = useRun(
    useCallback<RunStarter<Step>>(
      (hear) => {
        const request = { first, cuts, fromAnywhere: origin === "anywhere" };
        return session.ask(({ counters }, listen) =>
          counters.refine(subject.property, request, listen(hear)),
        );
      },
      [session, subject, first, origin, cuts],
    ),
  );
  return (
    <>
      <StartBar {...{ start, isWritten }} />
      {run && <RefinementPanes run={run} source={SOURCE} graph={null} cutting={{ cuts, choose }} />}
    </>
  );
}
