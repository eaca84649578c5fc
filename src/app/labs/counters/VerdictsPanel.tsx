import type { JSX } from "react";
import { useStore } from "zustand";
import type { Finding } from "../../../engine";
import { checkingWorker } from "../../connection/workers";
import { LabPanel } from "../../shell/LabPanel";
import { ProblemList } from "../../shell/ProblemList";
import { PropertyRow, TraceButton } from "../model/PropertyRow";
import { LONGER_SECONDS, stopWork, type Verdicts } from "./useVerdicts";

interface VerdictsPanelProps {
  readonly verdicts: Verdicts;
  /** The editor's present text. */
  readonly text: string;
  readonly chosen: number;
  readonly onChoose: (index: number, showRun: boolean) => void;
  readonly onShowDeadlock: () => void;
  /** Null for a language that says what its counters range over. */
  readonly naturals: boolean | null;
  readonly onNaturals: (naturals: boolean) => void;
}

export function VerdictsPanel({
  verdicts,
  text,
  chosen,
  onChoose,
  onShowDeadlock,
  naturals,
  onNaturals,
}: VerdictsPanelProps): JSX.Element {
  const { latest, good, results, findings, halted, isRunning, progress, checkLonger } = verdicts;
  const stale = latest !== good;
  const isBusy = useStore(checkingWorker.calls, (count) => count > 0);
  const domain = naturals !== null && (
    <label className="counters-choice" title="A step that would make a counter negative is then disabled">
      <input type="checkbox" checked={naturals} onChange={({ target }) => onNaturals(target.checked)} />
      Counters are naturals
    </label>
  );
  return (
    <LabPanel
      label="Properties"
      aside={domain}
      halt={halted ? { reason: halted, action: `Check for ${LONGER_SECONDS} s`, onAct: checkLonger } : null}
      work={isRunning || isBusy ? { progress: isRunning ? progress : null, onStop: stopWork } : null}
    >
      {latest && (
        <ProblemList<Finding>
          problems={[...latest.diagnostics, ...(stale ? [] : findings)]}
          text={latest.document.text}
          current={latest.document.text === text}
          actions={({ trace }) => trace && <TraceButton trace={trace} onClick={onShowDeadlock} />}
        />
      )}
      <ul className="properties" aria-label="Verdicts" data-stale={stale}>
        {good?.properties?.map((property, index) => (
          <PropertyRow
            key={index}
            property={{ ...property, result: results[index] }}
            checking={isRunning}
            chosen={index === chosen}
            onChoose={(showRun) => onChoose(index, showRun)}
          />
        ))}
      </ul>
      {good?.properties?.length === 0 && (
        <p className="list-note">
          No properties yet.{naturals !== null && " Name the regions init and bad in the strategy."}
        </p>
      )}
    </LabPanel>
  );
}
