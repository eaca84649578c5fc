import { type JSX, useCallback } from "react";
import type { Recorded } from "../../../engine";
import type { ArithmeticStep, NumberAutomatonStep, ShadowStep, SteppedEngine } from "../lab/labTypes";
import { checkingWorker } from "../../../app/connection/workers";
import { PhaseNav } from "../../../app/player/PhaseNav";
import { type RunStarter, useRun, type WatchedRun } from "../../../app/player/useRun";
import { Tabs } from "../../../app/shell/Tabs";
import { isOneOf, useShown, useShownPlace } from "../../../app/store/shown";
import { AutomataStepper } from "./AutomataStepper";
import { OmegaStepper } from "./OmegaStepper";
import type { Subject } from "./subject";

const CONSTRUCTIONS = [
  { value: "automata", label: "Automata", hint: "Build the automaton, from the atoms up" },
  { value: "omega", label: "Omega test", hint: "Eliminate the quantifiers from polyhedra" },
] as const;

const PHASES: Partial<Record<ArithmeticStep["algorithm"], string>> = {
  "number-constraint": "Atom",
  "number-product": "Product",
  "number-complement": "Complement",
  "number-projection": "Projection",
  "number-determinisation": "Determinise",
  "number-minimisation": "Minimise",
};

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
  const [asked, ask] = useShownPlace<string | null>("eliminate", null, (value) => typeof value === "string");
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
        {construction === "automata" && (
          <PhaseNav
            className="arithmetic-phases"
            playback={run.playback}
            titleOf={(algorithm) => PHASES[algorithm] ?? null}
          />
        )}
      </div>
      {/* A run is made anew with its construction, so all its steps are of that one's kind. */}
      {construction === "omega" ? (
        <OmegaStepper run={run as WatchedRun<Recorded<ShadowStep>>} />
      ) : (
        <AutomataStepper run={run as WatchedRun<Recorded<NumberAutomatonStep>>} onRow={onRow} />
      )}
    </>
  );
}
