import { type JSX, useCallback, useEffect } from "react";
import { useStore } from "zustand";
import type { ArithmeticStep, SteppedEngine } from "../lab/labTypes";
import { checkingWorker } from "../../../app/connection/workers";
import { PhaseNav } from "../../../app/player/PhaseNav";
import { Player } from "../../../app/player/Player";
import { PseudoCode } from "../../../app/player/PseudoCode";
import { type RunStarter, useRun, type WatchedRun } from "../../../app/player/useRun";
import { Prose } from "../../../app/shell/Prose";
import { Tabs } from "../../../app/shell/Tabs";
import { isOneOf, useShown } from "../../../app/store/shown";
import { AutomataStepper } from "./AutomataStepper";
import { captionOf } from "./captions";
import { OmegaStepper } from "./OmegaStepper";
import { phasesOver, runningLine } from "./pseudoCode";
import type { Subject } from "./subject";

const CONSTRUCTIONS = [
  { value: "automata", label: "Automata", hint: "Build the automaton, from the atoms up" },
  { value: "omega", label: "Omega test", hint: "Eliminate the quantifiers from polyhedra" },
] as const;

interface StepPanesProps {
  readonly subject: Subject;
  /** Hears which row of the tree is being worked on. */
  readonly onRow: (row: number | null) => void;
}

export function StepPanes({ subject, onRow }: StepPanesProps): JSX.Element {
  const { part, variables, isQuantifierFree } = subject;
  const [construction, setConstruction] = useShown<SteppedEngine>(
    "construction",
    "automata",
    isOneOf(CONSTRUCTIONS),
  );
  const [asked, ask] = useShown<string | null>("eliminate", null, (value) => typeof value === "string");
  // The Omega test has nothing to do without a quantifier, so one is supplied.
  const usual = construction === "omega" && isQuantifierFree ? variables.at(-1)?.name : undefined;
  const eliminated = variables.find(({ name }) => name === (asked ?? usual))?.name ?? null;
  const phases = phasesOver(subject.domain);
  const run = useRun(
    useCallback<RunStarter<ArithmeticStep>>(
      (hear) =>
        checkingWorker.call(({ arithmetic }, listen) =>
          arithmetic.record(part, construction, eliminated, listen(hear)),
        ),
      [part, construction, eliminated],
    ),
  );
  return (
    <>
      <div className="settings-bar">
        <Tabs label="Engine" tabs={CONSTRUCTIONS} value={construction} onChange={setConstruction} />
        {variables.length > 0 && (
          <label className="arithmetic-choice">
            Also eliminate
            <select className="field" value={eliminated ?? ""} onChange={({ target }) => ask(target.value)}>
              <option value="">nothing</option>
              {variables.map(({ name }) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </label>
        )}
        {run && construction === "automata" && (
          <PhaseNav
            className="arithmetic-phases"
            playback={run.playback}
            titleOf={(algorithm) => (algorithm === "formula" ? null : phases[algorithm].title)}
          />
        )}
      </div>
      {run?.outcome?.kind === "incomplete" && (
        <p className="arithmetic-stopped" role="alert">
          Stopped: <Prose>{run.outcome.reason}</Prose>
        </p>
      )}
      {run && <Stepping {...run} {...{ subject, onRow }} />}
    </>
  );
}

function Stepping({
  playback,
  subject: { domain },
  onRow,
}: WatchedRun<ArithmeticStep> & StepPanesProps): JSX.Element {
  const { recording, position } = useStore(playback.store);
  const step = recording.steps.at(position);
  const row = step && step.algorithm !== "omega" ? step.row : null;
  useEffect(() => {
    onRow(row);
    return () => onRow(null);
  }, [row, onRow]);
  const code = step && (
    <PseudoCode lines={phasesOver(domain)[step.algorithm].lines} running={runningLine(step)} />
  );
  return (
    <>
      {!step && <div className="grow" aria-busy />}
      {step &&
        (step.algorithm === "omega" ? (
          <OmegaStepper {...{ step, code }} />
        ) : (
          <AutomataStepper {...{ step, code }} />
        ))}
      <Player playback={playback} caption={step ? captionOf(step, domain) : "Working…"} />
    </>
  );
}
