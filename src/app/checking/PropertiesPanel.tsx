import type { JSX, ReactNode } from "react";
import { useStore } from "zustand";
import type { Finding, Progress, TextDocument } from "../../engine";
import { LabPanel } from "../shell/LabPanel";
import { ProblemList } from "../shell/ProblemList";
import type { CheckSession } from "./CheckSession";
import { isStale } from "./checkState";
import { PropertyRow, TraceButton } from "./PropertyRow";
import { useIsBusy } from "../connection/useIsBusy";

/** These are marked in the editor, and their words stand under the property that they are about. */
const SAID_IN_NOTES = new Set(["vacuous", "vacuity-untested", "hidden-violation"]);

/** What a kind's lab adds to the panel. */
export interface PanelParts {
  /** At the end of the heading. */
  readonly aside?: ReactNode;
  /** Under the properties. */
  readonly foot?: ReactNode;
  /** How to add a property, for a model that has none. */
  readonly advice?: string;
  /** Of the lab's own work, which goes before the check's. */
  readonly progress?: Progress | null;
  /** In place of the session's own Stop. */
  readonly onStop?: () => void;
  /** Offered where the check ran out of budget. */
  readonly longer?: { readonly action: string; readonly onAct: () => void };
}

interface PropertiesPanelProps extends PanelParts {
  readonly session: CheckSession;
  /** As it is in the editor. */
  readonly document: TextDocument;
  readonly chosen: number | null;
  readonly onChoose: (property: number, showTrace: boolean) => void;
  readonly onOpenFinding: (finding: Finding) => void;
}

export function PropertiesPanel(props: PropertiesPanelProps): JSX.Element {
  const { session, document, chosen, onChoose, onOpenFinding, aside, foot, advice, longer } = props;
  const { onStop = () => void session.stop() } = props;
  const state = useStore(session.store);
  const { results, rejected, checking, progress, halted } = state;
  const isBusy = useIsBusy();
  const stale = isStale(state);
  const problems = (list: readonly Finding[], text: string): JSX.Element => (
    <ProblemList
      problems={list}
      text={text}
      current={text === document.text}
      actions={(finding) =>
        finding.trace && <TraceButton trace={finding.trace} onClick={() => onOpenFinding(finding)} />
      }
    />
  );
  const findings = (severity: Finding["severity"]): ReactNode =>
    results &&
    !rejected &&
    problems(
      results.findings.filter((one) => one.severity === severity && !SAID_IN_NOTES.has(one.code)),
      results.document.text,
    );
  const again = {
    action: "Check again",
    onAct: () => void session.check({ name: document.name, text: document.text }),
  };
  const isCutShort = longer && !checking && !stale && results?.limitReached;
  return (
    <LabPanel
      label="Properties"
      aside={stale ? <span className="badge">Stale: from before your edit</span> : aside}
      halt={
        halted
          ? { reason: halted, ...again }
          : isCutShort
            ? { reason: "The limit ran out.", ...longer }
            : null
      }
      work={checking || isBusy ? { progress: props.progress ?? (checking ? progress : null), onStop } : null}
    >
      {rejected && problems(rejected.problems, rejected.text)}
      {results && (
        <div data-stale={stale}>
          {findings("warning")}
          <ul className="properties" aria-label="Verdicts">
            {results.properties.map((property, index) => (
              <PropertyRow
                key={index}
                property={property}
                checking={checking && !stale}
                chosen={index === chosen}
                onChoose={(showTrace) => onChoose(index, showTrace)}
              />
            ))}
          </ul>
          {results.properties.length === 0 && <p className="list-note">No properties yet. {advice}</p>}
          {foot}
          {findings("hint")}
        </div>
      )}
    </LabPanel>
  );
}
