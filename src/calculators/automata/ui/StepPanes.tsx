import { type JSX, useCallback, useMemo } from "react";
import { useStore } from "zustand";
import type { AutomatonRequest, TranslationStep } from "../labTypes";
import { usePulled } from "../../../app/connection/usePulled";
import { checkingWorker } from "../../../app/connection/workers";
import { PhaseNav } from "../../../app/player/PhaseNav";
import { Player } from "../../../app/player/Player";
import { PseudoCode } from "../../../app/player/PseudoCode";
import { type RunStarter, useRun, type WatchedRun } from "../../../app/player/useRun";
import { Pane } from "../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../app/shell/Split";
import { ObddView } from "../../../app/views/obdd/ObddView";
import { captionOf } from "./captions";
import { PHASES } from "./pseudoCode";
import { SnapshotView } from "./SnapshotView";
import { TruthTable } from "./TruthTable";

/** The translation in the player: pseudo-code, the BDD or truth table at hand, and the automaton so far. */
export function StepPanes({ request }: { readonly request: AutomatonRequest }): JSX.Element | null {
  const run = useRun(
    useCallback<RunStarter<TranslationStep>>(
      (hear) => checkingWorker.call(({ automata }, listen) => automata.record(request, listen(hear))),
      [request],
    ),
  );
  return run && <Stepping {...run} />;
}

function Stepping({ playback, outcome }: WatchedRun<TranslationStep>): JSX.Element {
  const { recording, position } = useStore(playback.store);
  const step = recording.steps.at(position);
  const handle = step?.sets.snapshot.handle;
  const over = outcome !== null;
  // A snapshot is laid out as its automaton will be in the end, so it is asked for once the run is over.
  const snapshot = usePulled(
    useMemo(
      () =>
        handle === undefined || !over
          ? null
          : () => checkingWorker.call(({ automata }) => automata.snapshot(handle)),
      [handle, over],
    ),
  ).value;
  const code = step && PHASES[step.algorithm];
  const detail = snapshot?.table ? "Truth table" : snapshot?.diagram ? "BDD" : null;

  return (
    <>
      <PhaseNav
        className="automata-phases"
        playback={playback}
        titleOf={(algorithm) => PHASES[algorithm].title}
      >
        {outcome?.kind === "cancelled" && <span className="badge">Stopped</span>}
        {outcome?.kind === "incomplete" && <span className="badge">Stopped: {outcome.reason}</span>}
      </PhaseNav>
      <Split orientation="horizontal" className="grow">
        <SplitPart minSize={160} defaultSize="40%">
          <div className="fill column">
            <div className="pane-code">{code && <PseudoCode lines={code.lines} running={step.line} />}</div>
            {detail && (
              <div className="grow automata-detail">
                <Pane label={detail}>
                  {snapshot?.table ? (
                    <TruthTable table={snapshot.table} />
                  ) : (
                    snapshot?.diagram && <ObddView diagram={snapshot.diagram} />
                  )}
                </Pane>
              </div>
            )}
          </div>
        </SplitPart>
        <SplitHandle label="Resize the pseudo-code" />
        <SplitPart minSize={200}>
          <section className="fill" aria-label="Automaton">
            {step?.algorithm === "prepare" && step.line !== "hide" ? (
              <Rewriting step={step} />
            ) : (
              snapshot && <SnapshotView snapshot={snapshot} />
            )}
          </section>
        </SplitPart>
      </Split>
      <Player playback={playback} caption={step ? captionOf(step) : "Translating…"} />
    </>
  );
}

function Rewriting({
  step,
}: {
  readonly step: Extract<TranslationStep, { algorithm: "prepare" }>;
}): JSX.Element {
  return (
    <div className="automata-rewriting">
      {"formula" in step && <code>{step.formula}</code>}
      {step.line === "rewrite" && (
        <>
          <code>{step.from}</code>
          <span aria-label="is equivalent to">≡</span>
          <code>{step.to}</code>
        </>
      )}
    </div>
  );
}
