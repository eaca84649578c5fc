import { Fragment, type JSX, useCallback, useMemo } from "react";
import { Stepper, useStep } from "../../../app/calculator/Stepper";
import { useQuestion } from "../../../app/calculator/useQuestion";
import { checkingWorker } from "../../../app/connection/workers";
import { PhaseNav } from "../../../app/player/PhaseNav";
import { type RunStarter, useRun } from "../../../app/player/useRun";
import { Pane } from "../../../app/shell/Pane";
import { FailureNotice } from "../../../app/shell/Working";
import { ObddView } from "../../../app/views/obdd/ObddView";
import type { AutomatonRequest, SnapshotPicture, TranslationStep } from "../labTypes";
import { SnapshotView } from "./SnapshotView";
import { TruthTable } from "./TruthTable";

const PHASES: Record<TranslationStep["algorithm"], string> = {
  "ltl-translation": "Formula",
  "ltl-rewriting": "Rewriting",
  "ltl-classical": "Tableau",
  "ltl-transitions": "Tableau",
  "ltl-symbolic": "Tableau",
  "ltl-gpvw": "Expansion",
  "ltl-couvreur": "Expansion",
  "buchi-pruning": "Pruning",
  "buchi-simulation": "Simulation",
  "buchi-degeneralisation": "Degeneralising",
  "buchi-determinisation": "Minimising",
  "buchi-strength": "Class",
};

/** The translation in the player: its listing, the BDD or truth table at hand, and the automaton so far. */
export function StepPanes({ request }: { readonly request: AutomatonRequest }): JSX.Element {
  const run = useRun(
    useCallback<RunStarter<TranslationStep>>(
      (hear) => checkingWorker.call(({ automata }, listen) => automata.record(request, listen(hear))),
      [request],
    ),
  );
  const handle = useStep(run)?.sets.snapshot.handle;
  const isOver = run.outcome !== null;
  // A snapshot is laid out as its automaton will be in the end, so it is asked for once the run is over.
  const pulled = useQuestion(
    useMemo(
      () =>
        handle === undefined || !isOver
          ? null
          : () => checkingWorker.call(({ automata }) => automata.snapshot(handle)),
      [handle, isOver],
    ),
  );
  const snapshot = pulled.value;
  return (
    <>
      <PhaseNav
        className="automata-phases"
        playback={run.playback}
        titleOf={(algorithm) => PHASES[algorithm]}
      />
      {!run.retry && <FailureNotice {...pulled} />}
      <Stepper run={run} detail={snapshot && detailOf(snapshot)}>
        <section className="fill" aria-label="Automaton">
          {snapshot?.formulas ? (
            <Formulas formulas={snapshot.formulas} />
          ) : (
            snapshot && <SnapshotView snapshot={snapshot} />
          )}
        </section>
      </Stepper>
    </>
  );
}

function detailOf({ table, diagram }: SnapshotPicture): JSX.Element | null {
  if (table)
    return (
      <Pane label="Truth table">
        <TruthTable table={table} />
      </Pane>
    );
  return (
    diagram && (
      <Pane label="BDD">
        <ObddView diagram={diagram} />
      </Pane>
    )
  );
}

function Formulas({ formulas }: { readonly formulas: readonly string[] }): JSX.Element {
  return (
    <div className="automata-rewriting">
      {formulas.map((formula, index) => (
        <Fragment key={index}>
          {index > 0 && <span aria-label="is equivalent to">≡</span>}
          <code>{formula}</code>
        </Fragment>
      ))}
    </div>
  );
}
