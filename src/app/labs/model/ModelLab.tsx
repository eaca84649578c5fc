import { type JSX, useCallback, useEffect, useRef, useState } from "react";
import { useStore } from "zustand";
import type { Finding, TextDocument } from "../../../engine";
import { checkingWorker } from "../../connection/workers";
import { annotate } from "../../editor/editorLink";
import { EmptyState } from "../../shell/EmptyState";
import { LabLayout } from "../../shell/LabLayout";
import { Prose } from "../../shell/Prose";
import { Tabs } from "../../shell/Tabs";
import type { LabProps } from "../lab";
import "./model.css";
import { ModelSession } from "./ModelSession";
import type { ModelState, Subject } from "./modelState";
import { ResultsPanel } from "./ResultsPanel";
import { RunPanes } from "./RunPanes";
import { TracePanes } from "./TracePanes";
import { VerdictIcon, verdictKind, verdictText } from "./VerdictIcon";

const CHECK_DELAY_MS = 350;

const VIEWS = [
  { value: "run", label: "Steps", hint: "How the verdict was computed" },
  { value: "trace", label: "Counterexample", hint: "A behaviour that breaks the property" },
] as const;

/** What the main area shows: the chosen subject's run or counterexample, or the trace of a finding. */
type Shown = "run" | "trace" | Finding;

export function ModelLab({ document }: LabProps): JSX.Element {
  const [session] = useState(() => new ModelSession(checkingWorker));
  const state = useStore(session.store);
  const { results, rejected, subject, run } = state;
  const [shown, setShown] = useState<Shown>("run");
  useChecking(session, document);

  const choose = useCallback(
    (chosen: Subject, showTrace = false) => {
      setShown(showTrace ? "trace" : "run");
      void session.choose(chosen);
    },
    [session],
  );
  useEffect(() => annotateEditor({ results, rejected }, choose), [results, rejected, choose]);
  useEffect(() => () => annotate(null), []);

  const property = subject?.kind === "property" ? results?.properties[subject.index] : undefined;
  const finding = [...(rejected?.problems ?? []), ...(results?.findings ?? [])].find(
    (each) => each === shown,
  );
  const trace = finding?.trace ?? (shown === "trace" ? property?.result?.trace : undefined);
  const stale = !finding && rejected !== null;
  const panel = (
    <ResultsPanel
      session={session}
      text={document.text}
      onChoose={choose}
      onOpenFinding={setShown}
      onCheckAgain={() => void session.check(document)}
    />
  );
  return (
    <LabLayout panel={panel}>
      {(subject ?? finding) && (
        <div className="toolbar">
          <h2 className="subject">
            {property && !finding ? (
              <>
                <VerdictIcon kind={verdictKind(property.result)} />
                <code className="clipped" title={property.text}>
                  {property.text}
                </code>
                <small data-verdict={verdictKind(property.result)}>{verdictText(property.result)}</small>
              </>
            ) : (
              <span className="clipped">
                <Prose>{finding?.message ?? "Reachable states"}</Prose>
              </span>
            )}
          </h2>
          {stale && <span className="badge">Stale</span>}
          {property?.result?.trace && !finding && (
            <Tabs label="View" tabs={VIEWS} value={trace ? "trace" : "run"} onChange={setShown} />
          )}
        </div>
      )}
      <div className="grow column" data-stale={stale}>
        {trace ? (
          <TracePanes trace={trace} run={finding && rejected ? null : run} />
        ) : run ? (
          <RunPanes session={session} run={run} textIsCurrent={run.document.text === document.text} />
        ) : (
          <NothingToShow {...state} />
        )}
      </div>
    </LabLayout>
  );
}

/** Checks the document at once, and again whenever the typing pauses. */
function useChecking(session: ModelSession, { name, text }: TextDocument): void {
  const delay = useRef(0);
  useEffect(() => session.connect(), [session]);
  useEffect(() => {
    const timer = setTimeout(() => void session.check({ name, text }), delay.current);
    delay.current = CHECK_DELAY_MS;
    return () => clearTimeout(timer);
  }, [session, name, text]);
}

function annotateEditor(
  { results, rejected }: Pick<ModelState, "results" | "rejected">,
  choose: (subject: Subject) => void,
): void {
  if (rejected) return annotate({ text: rejected.text, marks: null, diagnostics: rejected.problems });
  if (!results) return;
  const marks = results.properties.map(({ span, result, instance }, index) => ({
    span,
    kind: verdictKind(result),
    message: `${instance && `${instance}: `}${verdictText(result)}`,
    onChoose: () => choose({ kind: "property", index }),
  }));
  annotate({ text: results.document.text, marks, diagnostics: results.findings });
}

function NothingToShow({ results, rejected, checking, halted }: ModelState): JSX.Element {
  if (checking && !results) return <EmptyState title="Reading the model…" />;
  if (checking)
    return (
      <EmptyState title="Checking…">
        Choose a property to watch its fixpoints while they are computed.
      </EmptyState>
    );
  if (halted)
    return (
      <EmptyState title="The check did not finish">
        Check again, make the model smaller, or choose one property to watch.
      </EmptyState>
    );
  if (rejected && !results)
    return (
      <EmptyState title="The model has errors">They are marked in the text, and listed under it.</EmptyState>
    );
  return <EmptyState title="Choose a property">Its fixpoints open here, ready to step through.</EmptyState>;
}
