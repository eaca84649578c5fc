import { type JSX, useCallback } from "react";
import { useQuestion } from "../../../app/calculator/useQuestion";
import { FailureNotice } from "../../../app/shell/Working";
import type { ArithmeticEngine } from "../engineNames";
import { checkingWorker } from "../../../app/connection/workers";
import { counted, formatDuration } from "../../../app/shell/notation";
import { Prose } from "../../../app/shell/Prose";
import { ENGINES } from "./engines";
import { GrowthPane } from "./GrowthPane";
import type { Subject } from "./subject";

function EngineCard({
  subject: { part },
  engine,
}: {
  subject: Subject;
  engine: ArithmeticEngine;
}): JSX.Element {
  const { value, current, failure, retry } = useQuestion(
    useCallback(() => checkingWorker.call(({ arithmetic }) => arithmetic.cost(part, engine)), [part, engine]),
  );
  const { title, unit } = ENGINES[engine];
  const cost = current ? value : null;
  const decision = cost?.decision;
  return (
    <section aria-label={title} aria-busy={!cost && !failure}>
      <h3>{title}</h3>
      <FailureNotice {...{ failure, retry }} />
      {!decision && !failure && <p>Working…</p>}
      {decision?.kind === "failed" && (
        <p>
          <Prose>{decision.reason}</Prose>
        </p>
      )}
      {decision?.kind === "done" && (
        <p>
          <b data-verdict={decision.satisfiable ? "holds" : "fails"}>
            {decision.satisfiable ? "satisfiable" : "unsatisfiable"}
          </b>
          , in {decision.seconds < 0.001 ? "under 1 ms" : formatDuration(decision.seconds)}
        </p>
      )}
      {cost && unit && (
        <p>
          {cost.size === null
            ? "The set of all solutions is too large."
            : `All solutions: ${counted(cost.size, unit)}`}
        </p>
      )}
    </section>
  );
}

/** Each engine on this formula as it is written, and then on formulas that grow. */
export function EnginePanes({ subject }: { readonly subject: Subject }): JSX.Element {
  return (
    <>
      <div className="arithmetic-engines">
        {(Object.keys(ENGINES) as ArithmeticEngine[]).map((engine) => (
          <EngineCard key={engine} {...{ subject, engine }} />
        ))}
      </div>
      <GrowthPane />
    </>
  );
}
