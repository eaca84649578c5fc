/** The lab that a kind gets without writing one: evidence, the steps of any method, and methods side by side. */
import { type JSX, lazy, useCallback, useMemo, useState } from "react";
import { useStore } from "zustand";
import type { KindManifest, TextDocument } from "../../engine";
import { EmptyState, TextHasErrors } from "../shell/EmptyState";
import { isIndex, useShown } from "../store/shown";
import { CheckSession } from "./CheckSession";
import { InvariantPane, TracePane } from "./EvidencePanes";
import { Judged } from "./Judged";
import type { KindTab, KindUi, LabContext } from "./kindUi";
import { findingNamed, LabFrame } from "./LabFrame";
import { LAB_WORK } from "./labWork";
import { comparedMethods, MethodsSideBySide, MethodSteps } from "./MethodSteps";
import { useSwitches } from "./useSwitches";

const EVIDENCE_TABS = ["invariant", "counterexample"];

const SimulateTab = lazy(async () => ({ default: (await import("./simulator/SimulatorPanes")).SimulateTab }));

function tabsOf(ui: KindUi): KindTab[] {
  return [
    {
      id: "compare",
      label: "Side by side",
      hint: "Several methods, a step at a time",
      applies: (context) => context.property !== undefined && comparedMethods(ui, context).length > 1,
      Component: (context) => <MethodsSideBySide {...{ ui, context }} />,
    },
    {
      id: "steps",
      label: "Steps",
      hint: "One method, with its pseudo-code",
      applies: ({ property }) => property !== undefined,
      Component: (context) => <MethodSteps {...{ ui, context }} />,
    },
    ...(ui.tabs ?? []),
    {
      id: "invariant",
      label: "Invariant",
      hint: "Why it holds",
      applies: ({ property }) => property?.result?.invariant !== undefined,
      Component: ({ property }) => <InvariantPane invariant={property?.result?.invariant ?? ""} />,
    },
    {
      id: "counterexample",
      label: "Counterexample",
      hint: "Why it fails",
      applies: ({ property }) => property?.result?.trace !== undefined,
      Component: ({ property, results, openTab }) =>
        property?.result?.trace && (
          <TracePane
            label="Counterexample"
            trace={property.result.trace}
            {...(results.simulates && { openTab })}
          />
        ),
    },
    {
      id: "simulator",
      label: "Simulate",
      hint: "Walk through the model, by choice or at random",
      applies: ({ results }) => results.simulates === true,
      Component: SimulateTab,
    },
  ];
}

interface CheckingLabProps {
  readonly document: TextDocument;
  readonly manifest: KindManifest;
  readonly ui: KindUi;
}

export function CheckingLab({ document, manifest, ui }: CheckingLabProps): JSX.Element {
  const { values, boxes, keepers } = useSwitches(manifest, document.name);
  // Each setting has a session of its own, so that no verdict is ever shown under another.
  const session = useMemo(() => new CheckSession({ maxWork: LAB_WORK.first, ...values }), [values]);
  const [allTabs] = useState(() => tabsOf(ui));
  const state = useStore(session.store);
  const { results, rejected, checking } = state;
  const [number, setNumber] = useShown("property", 1, isIndex);
  const [wanted, show] = useShown("view", ui.opening?.(document) ?? "steps");
  const index = Math.max(0, Math.min(number, results?.properties.length ?? 0) - 1);
  const property = results?.properties.at(index);
  const context: LabContext | null = results && { session, results, property, index, openTab: show };
  const tabs = allTabs.filter(({ applies }) => context && (applies?.(context) ?? true));
  // While a verdict is on its way, the view of its evidence waits for it.
  const isWaiting = property && !property.result && EVIDENCE_TABS.includes(wanted);
  const tab = isWaiting ? undefined : (tabs.find(({ id }) => id === wanted) ?? tabs.at(0));
  const choose = useCallback(
    (chosen: number, showTrace: boolean) => {
      setNumber(chosen + 1);
      show((shown) =>
        showTrace ? "counterexample" : findingNamed(session.store.getState(), shown) ? "" : shown,
      );
    },
    [session, setNumber, show],
  );
  const checkLonger = (): void =>
    void session.check({ name: document.name, text: document.text }, { maxWork: LAB_WORK.longer });
  return (
    <>
      {keepers}
      <LabFrame
        {...{ document, session, tabs }}
        chosen={index}
        onChoose={choose}
        panel={{
          aside: boxes,
          advice: ui.advice?.(document),
          longer: { action: "Check longer", onAct: checkLonger },
        }}
        heading={
          results &&
          (property ? (
            <Judged text={property.text} result={property.result} checking={checking} />
          ) : (
            results.document.name
          ))
        }
        shown={findingNamed(state, wanted) || isWaiting ? wanted : tab?.id}
        onShow={show}
        traceView={(trace, { code }) => (
          <TracePane
            label={code === "deadlock" ? "Deadlock" : "Run"}
            trace={trace}
            {...(results?.simulates && !rejected && { openTab: show })}
          />
        )}
      >
        {context && tab && <tab.Component {...context} />}
        {isWaiting && <EmptyState title="No verdict yet">The evidence comes with it.</EmptyState>}
        {!results && rejected && <TextHasErrors />}
      </LabFrame>
    </>
  );
}
