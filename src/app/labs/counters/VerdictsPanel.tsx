import { RotateCw } from "lucide-react";
import type { JSX } from "react";
import { Button } from "../../shell/Button";
import { Pane } from "../../shell/Pane";
import { ProblemList } from "../../shell/ProblemList";
import { ProgressLine } from "../../shell/ProgressLine";
import { PropertyRow } from "../model/PropertyRow";
import { LONGER_SECONDS, stopWork, type Verdicts } from "./useVerdicts";

interface VerdictsPanelProps {
  readonly verdicts: Verdicts;
  /** The editor's present text. */
  readonly text: string;
  readonly chosen: number;
  readonly onChoose: (index: number, showRun: boolean) => void;
  /** Null for a language that says what its counters range over. */
  readonly naturals: boolean | null;
  readonly onNaturals: (naturals: boolean) => void;
}

export function VerdictsPanel({
  verdicts,
  text,
  chosen,
  onChoose,
  naturals,
  onNaturals,
}: VerdictsPanelProps): JSX.Element {
  const { latest, good, results, findings, halted, isRunning, progress, checkLonger } = verdicts;
  const stale = latest !== good;
  const domain = naturals !== null && (
    <label className="counters-choice" title="A step that would make a counter negative is then disabled">
      <input type="checkbox" checked={naturals} onChange={({ target }) => onNaturals(target.checked)} />
      Counters are naturals
    </label>
  );
  return (
    <div className="fill column">
      <div className="grow">
        <Pane label="Properties" aside={domain}>
          {halted && (
            <p className="halt-notice" role="status">
              <span>{halted}</span>
              <Button icon={RotateCw} onClick={checkLonger}>
                Check for {LONGER_SECONDS} s
              </Button>
            </p>
          )}
          {latest && (
            <ProblemList
              problems={[...latest.diagnostics, ...(stale ? [] : findings)]}
              text={latest.document.text}
              current={latest.document.text === text}
            />
          )}
          <ul className="properties" aria-label="Verdicts" data-stale={stale}>
            {good?.properties?.map((property, index) => (
              <PropertyRow
                key={index}
                property={{ ...property, result: results[index] }}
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
        </Pane>
      </div>
      {isRunning && <ProgressLine progress={progress} onStop={stopWork} />}
    </div>
  );
}
