import { type JSX, useCallback, useEffect, useMemo, useRef } from "react";
import { useStore } from "zustand";
import type { ArithmeticStep, SteppedEngine } from "../../../engine";
import { checkingWorker } from "../../connection/workers";
import { Player } from "../../player/Player";
import { PseudoCode } from "../../player/PseudoCode";
import { useRevealCurrent } from "../../player/useRevealCurrent";
import { type RunStarter, useRun, type WatchedRun } from "../../player/useRun";
import { Prose } from "../../shell/Prose";
import { Tabs } from "../../shell/Tabs";
import { isOneOf, useShown } from "../../store/shown";
import { AutomataScene } from "./AutomataScene";
import { captionOf } from "./captions";
import { OmegaScene } from "./OmegaScene";
import { phasesOver, runningLine } from "./pseudoCode";
import type { Subject } from "./subject";

const CONSTRUCTIONS = [
  { value: "automata", label: "Automata", hint: "Build the automaton, from the atoms up" },
  { value: "omega", label: "Omega test", hint: "Eliminate the quantifiers from polyhedra" },
] as const;

const MOST_PHASES = 60;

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
      <div className="arithmetic-settings">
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
        {run && construction === "automata" && <Phases {...run} domain={subject.domain} />}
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

function Phases({ playback, domain }: WatchedRun<ArithmeticStep> & Pick<Subject, "domain">): JSX.Element {
  const { recording, length, position } = useStore(playback.store);
  const nav = useRef<HTMLElement>(null);
  const phases = useMemo(
    () =>
      recording.steps
        .slice(0, length)
        .filter(
          ({ algorithm }, index, steps) =>
            algorithm !== "formula" && algorithm !== steps[index - 1]?.algorithm,
        )
        .slice(0, MOST_PHASES),
    [recording, length],
  );
  const phase = phases.findLast(({ index }) => index <= position);
  const titles = phasesOver(domain);
  useRevealCurrent(nav, phase);
  return (
    <nav ref={nav} className="arithmetic-phases" aria-label="Phases">
      {phases.map((each) => (
        <button
          key={each.index}
          type="button"
          aria-current={each === phase ? "step" : undefined}
          onClick={() => playback.seek(each.index)}
        >
          {titles[each.algorithm].title}
        </button>
      ))}
    </nav>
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
          <OmegaScene {...{ step, code }} />
        ) : (
          <AutomataScene {...{ step, code }} />
        ))}
      <Player playback={playback} caption={step ? captionOf(step, domain) : "Working…"} />
    </>
  );
}
