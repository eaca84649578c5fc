import { type JSX, Suspense, useCallback, useEffect, useRef, useState } from "react";
import { useStore } from "zustand";
import type { Finding, TextDocument } from "../../../engine";
import { checkingWorker } from "../../connection/workers";
import { annotate } from "../../editor/editorLink";
import { LabBar } from "../../shell/LabBar";
import { LabLayout } from "../../shell/LabLayout";
import { Tabs } from "../../shell/Tabs";
import { useAsked, useTold } from "../../store/shown";
import type { LabProps } from "../lab";
import "./model.css";
import { ModelSession } from "./ModelSession";
import { hasSteps, type ModelState, type Subject } from "./modelState";
import { modelTabs } from "./modelTab";
import { NothingToShow } from "./NothingToShow";
import { ResultsPanel } from "./ResultsPanel";
import { SubjectHeading } from "./SubjectHeading";
import { TracePanes } from "./TracePanes";
import { useShownSession } from "./useShownSession";
import { verdictKind, verdictText } from "./VerdictIcon";

const CHECK_DELAY_MS = 350;
const SLOW_SECONDS = 1.5;

/** What the main area shows: a tab by its id, the first tab that applies, or the trace of a finding. */
type Shown = string | null | Finding;

export function ModelLab({ document }: LabProps): JSX.Element {
  const [session] = useState(() => new ModelSession(checkingWorker));
  const state = useStore(session.store);
  const { results, rejected, subject, run, checking } = state;
  const [shown, setShown] = useState<Shown>(
    () => modelTabs.find(({ greets }) => greets?.(document))?.id ?? null,
  );
  useShownSession(session);
  useChecking(session, document);

  const choose = useCallback(
    (chosen: Subject, showTrace = false) => {
      setShown(showTrace ? "counterexample" : null);
      void session.choose(chosen);
    },
    [session],
  );
  useEffect(() => annotateEditor({ results, rejected }, choose), [results, rejected, choose]);
  useEffect(() => () => annotate(null), []);

  const property = subject?.kind === "property" ? results?.properties[subject.index] : undefined;
  const context = results && { document, results, subject, property };
  const tabs = context ? modelTabs.filter((each) => each.applies(context)) : [];
  const wanted = shown ?? (isSlow(state) ? "cost" : null);
  const tab = tabs.find(({ id }) => id === wanted) ?? tabs.at(0);
  const textTab = results ? undefined : modelTabs.find(({ withoutModel }) => withoutModel?.applies(document));
  // It stays open once its edits have made a model.
  if (textTab && rejected && shown === null) setShown(textTab.id);
  const textView = rejected || shown === textTab?.id ? textTab?.withoutModel : undefined;
  const findings = [...(rejected?.problems ?? []), ...(results?.findings ?? [])];
  const finding = findings.find((each, index) => each === shown || shown === `finding ${index + 1}`);
  useTold("tab", finding ? `finding ${findings.indexOf(finding) + 1}` : tab?.id);
  useAsked(
    "tab",
    useCallback((id) => setShown(typeof id === "string" ? id : null), []),
  );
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
      {(subject ?? finding ?? tabs.length > 1) && (
        <LabBar
          subject={<SubjectHeading {...{ subject, property, run, checking }} message={finding?.message} />}
          stale={stale}
        >
          {tabs.length > 1 && !finding && (
            <Tabs
              label="View"
              tabs={tabs.map(({ id, label, hint, folded }) => ({
                value: id,
                label: typeof label === "string" ? label : label(property),
                hint,
                folded,
              }))}
              value={tab?.id}
              onChange={setShown}
            />
          )}
        </LabBar>
      )}
      <div className="grow column" data-stale={stale && !(tab ?? textTab)?.withoutModel}>
        {finding?.trace ? (
          <TracePanes trace={finding.trace} {...(!rejected && { session, openTab: setShown })} />
        ) : tab && context ? (
          <Suspense>
            <tab.Component {...context} session={session} run={run} openTab={setShown} />
          </Suspense>
        ) : textView ? (
          <Suspense>
            <textView.Component document={document} />
          </Suspense>
        ) : (
          <NothingToShow {...state} />
        )}
      </div>
    </LabLayout>
  );
}

/** A long check that has nothing else to show shows where its time goes. */
function isSlow({ checking, halted, progress, subject, results, run }: ModelState): boolean {
  const isLong = (checking || halted !== null) && (progress?.seconds ?? 0) > SLOW_SECONDS;
  return isLong && !run && results !== null && hasSteps(subject, results);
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
  if (rejected)
    return annotate({ text: rejected.text, marks: results ? null : [], diagnostics: rejected.problems });
  if (!results) return;
  const marks = results.properties.map(({ span, result, instance }, index) => ({
    span,
    kind: verdictKind(result),
    message: `${instance && `${instance}: `}${verdictText(result)}`,
    onChoose: () => choose({ kind: "property", index }),
  }));
  annotate({ text: results.document.text, marks, diagnostics: results.findings });
}
