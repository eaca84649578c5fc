import { type JSX, useCallback, useState } from "react";
import { useStore } from "zustand";
import { findingNamed, LabFrame } from "../../../app/checking/LabFrame";
import type { LabProps } from "../../../app/labs/lab";
import { openingValue, useAsked, useKeeping, useTold } from "../../../app/store/shown";
import "./model.css";
import { ModelSession } from "./ModelSession";
import { hasSteps, type ModelState, type Subject } from "./modelState";
import { modelTabs } from "./modelTab";
import { NothingToShow } from "./NothingToShow";
import { panelParts } from "./panelParts";
import { SubjectHeading } from "./SubjectHeading";
import { TracePanes } from "./TracePanes";
import { useShownSession } from "./useShownSession";

const SLOW_SECONDS = 1.5;

export function ModelLab({ document }: LabProps): JSX.Element {
  const [session] = useState(() => new ModelSession());
  const state = useStore(session.store);
  const { results, rejected, subject, run, checking } = state;
  /** The id of a tab or of a finding. Null is the first tab that applies. */
  const [asked, show] = useState(() => {
    const opening = openingValue("tab");
    return typeof opening === "string"
      ? opening
      : (modelTabs.find(({ greets }) => greets?.(document))?.id ?? null);
  });
  useKeeping("tab", asked ?? undefined, "view");
  useShownSession(session);

  const choose = useCallback(
    (chosen: Subject, showTrace = false) => {
      show(showTrace ? "counterexample" : null);
      void session.choose(chosen);
    },
    [session],
  );
  const chooseProperty = useCallback(
    (index: number, showTrace: boolean) => choose({ kind: "property", index }, showTrace),
    [choose],
  );

  const chosen = subject?.kind === "property" ? subject.index : null;
  const property = chosen === null ? undefined : results?.properties[chosen];
  const context = results && { document, results, subject, property };
  const tabs = context ? modelTabs.filter((each) => each.applies(context)) : [];
  const wanted = asked ?? (isSlow(state) ? "cost" : null);
  const tab = tabs.find(({ id }) => id === wanted) ?? tabs.at(0);
  const textTab = results ? undefined : modelTabs.find(({ withoutModel }) => withoutModel?.applies(document));
  // It stays open once its edits have made a model.
  if (textTab && rejected && asked === null) show(textTab.id);
  const textView = rejected || asked === textTab?.id ? textTab?.withoutModel : undefined;
  const shown = asked && findingNamed(state, asked) ? asked : tab?.id;
  useTold("tab", shown);
  useAsked(
    "tab",
    useCallback((id) => show(typeof id === "string" ? id : null), []),
  );
  return (
    <LabFrame
      {...{ document, chosen, shown }}
      session={session.checks}
      onChoose={chooseProperty}
      panel={panelParts(session, state, document, choose)}
      heading={(subject ?? tabs.length > 1) && <SubjectHeading {...{ subject, property, run, checking }} />}
      tabs={tabs.map(({ id, label, hint, folded }) => ({
        id,
        hint,
        folded,
        label: typeof label === "string" ? label : label(property),
      }))}
      onShow={show}
      followsText={(tab ?? textTab)?.withoutModel !== undefined}
      traceView={(trace) => <TracePanes trace={trace} {...(!rejected && { session, openTab: show })} />}
    >
      {tab && context ? (
        <tab.Component {...context} session={session} run={run} openTab={show} />
      ) : textView ? (
        <textView.Component document={document} />
      ) : (
        <NothingToShow {...state} />
      )}
    </LabFrame>
  );
}

/** A long check that has nothing else to show shows where its time goes. */
function isSlow({ checking, halted, progress, subject, results, run }: ModelState): boolean {
  const isLong = (checking || halted !== null) && (progress?.seconds ?? 0) > SLOW_SECONDS;
  return isLong && !run && results !== null && hasSteps(subject, results);
}
