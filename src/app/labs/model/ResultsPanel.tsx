import { Network } from "lucide-react";
import type { JSX } from "react";
import { useStore } from "zustand";
import type { Finding } from "../../../engine";
import { LabPanel } from "../../shell/LabPanel";
import { MathText } from "../../shell/MathText";
import { formatCount, formatDuration } from "../../shell/notation";
import { ProblemList } from "../../shell/ProblemList";
import { CHECK_METHODS, methodOf } from "./checkMethods";
import { FormulaField } from "./FormulaField";
import type { ModelSession } from "./ModelSession";
import type { Subject } from "./modelState";
import { PropertyRow, TraceButton } from "./PropertyRow";

/** These are marked in the editor, and their words stand under the property that they are about. */
const SAID_IN_NOTES = new Set(["vacuous", "vacuity-untested", "hidden-violation"]);

interface ResultsPanelProps {
  readonly session: ModelSession;
  /** The editor's present text. */
  readonly text: string;
  readonly onChoose: (subject: Subject, showTrace?: boolean) => void;
  readonly onOpenFinding: (finding: Finding) => void;
  readonly onCheckAgain: () => void;
}

export function ResultsPanel({
  session,
  text,
  onChoose,
  onOpenFinding,
  onCheckAgain,
}: ResultsPanelProps): JSX.Element {
  const { results, rejected, checking, progress, halted, subject, run, profile, options } = useStore(
    session.store,
  );
  const stale = results !== null && results.document.text !== text && (rejected !== null || halted !== null);
  const method = methodOf(options);
  const running = run !== null && run.outcome === null;
  const findingActions = (finding: Finding): JSX.Element | undefined =>
    finding.trace && <TraceButton trace={finding.trace} onClick={() => onOpenFinding(finding)} />;
  const findings = (severity: Finding["severity"]): JSX.Element | null =>
    results && !rejected ? (
      <ProblemList
        problems={results.findings.filter((one) => one.severity === severity && !SAID_IN_NOTES.has(one.code))}
        text={results.document.text}
        current={results.document.text === text}
        actions={findingActions}
      />
    ) : null;
  return (
    <LabPanel
      label="Properties"
      aside={
        stale ? (
          <span className="badge">Stale: from before your edit</span>
        ) : (
          results &&
          profile &&
          !checking &&
          !halted && (
            <small title={`The time that the check of ${results.document.name} took`}>
              {method !== CHECK_METHODS[0] && `${method.label} · `}
              <data value={profile.seconds}>{formatDuration(profile.seconds)}</data>
            </small>
          )
        )
      }
      halt={halted ? { reason: halted, action: "Check again", onAct: onCheckAgain } : null}
      work={
        checking || running
          ? {
              progress: (running ? run.progress : null) ?? (checking ? progress : null),
              onStop: () => void session.stop(),
            }
          : null
      }
    >
      {rejected && (
        <ProblemList
          problems={rejected.problems}
          text={rejected.text}
          current={rejected.text === text}
          actions={findingActions}
        />
      )}
      {results && (
        <div data-stale={stale}>
          {findings("warning")}
          <ul className="properties" aria-label="Verdicts">
            {results.properties.map((property, index) => (
              <PropertyRow
                key={index}
                property={property}
                checking={checking}
                chosen={subject?.kind === "property" && subject.index === index}
                onChoose={(showTrace) => onChoose({ kind: "property", index }, showTrace)}
              />
            ))}
          </ul>
          {results.properties.length === 0 && (
            <p className="list-note">No properties yet. Add a line such as SPEC AG p.</p>
          )}
          <button
            type="button"
            className="list-row reachable-row"
            aria-current={subject?.kind === "reachable"}
            onClick={() => onChoose({ kind: "reachable" })}
          >
            <Network aria-hidden />
            <span>Reachable states</span>
            <small>{results.reachable && <MathText>{formatCount(results.reachable)}</MathText>}</small>
          </button>
          <FormulaField {...{ session, subject, onChoose }} isCurrent={results.document.text === text} />
          {findings("hint")}
        </div>
      )}
    </LabPanel>
  );
}
