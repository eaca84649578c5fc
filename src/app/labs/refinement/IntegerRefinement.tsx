import { type JSX, useCallback } from "react";
import type { IntegerRefinementRequest } from "../../../engine";
import { checkingWorker } from "../../connection/workers";
import { type RunStarter, useRun } from "../../player/useRun";
import { useCuts } from "./CutChooser";
import { RefinementPanes } from "./RefinementPanes";
import type { RefinementSource, Step } from "./scene";
import { StartBar, useStart } from "./StartBar";

const SOURCE: RefinementSource = {
  describe: (sets) => checkingWorker.call(({ abstraction }) => abstraction.describeIntegers(sets)),
};

interface IntegerRefinementProps {
  readonly subject: Pick<IntegerRefinementRequest, "document" | "naturals" | "property">;
  /** Whether the document states predicates. */
  readonly isWritten: boolean;
}

/** Predicate abstraction of a system of counters. */
export function IntegerRefinement({ subject, isWritten }: IntegerRefinementProps): JSX.Element {
  const start = useStart();
  const { first, origin } = start;
  const [cuts, choose] = useCuts(JSON.stringify([subject.property, first, origin]));
  const run = useRun(
    useCallback<RunStarter<Step>>(
      (hear) => {
        const request = { ...subject, first, cuts, fromAnywhere: origin === "anywhere" };
        return checkingWorker.call(({ abstraction }, listen) =>
          abstraction.watchIntegers(request, listen(hear)),
        );
      },
      [subject, first, origin, cuts],
    ),
  );
  return (
    <>
      <StartBar {...{ start, isWritten }} />
      {run && <RefinementPanes run={run} source={SOURCE} graph={null} cutting={{ cuts, choose }} />}
    </>
  );
}
