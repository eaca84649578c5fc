/** The frame of every kind's lab: the properties under the text, and beside them a heading, tabs, and one view. */
import { type JSX, type ReactNode, Suspense, useCallback, useState } from "react";
import { useStore } from "zustand";
import type { Finding, TextDocument, Trace } from "../../engine";
import { LabBar } from "../shell/LabBar";
import { LabLayout } from "../shell/LabLayout";
import { Prose } from "../shell/Prose";
import { Tabs } from "../shell/Tabs";
import type { CheckSession } from "./CheckSession";
import { type CheckState, isStale } from "./checkState";
import { type PanelParts, PropertiesPanel } from "./PropertiesPanel";
import { useAnnotations, useChecking } from "./useChecking";

export interface FrameTab {
  readonly id: string;
  readonly label: string;
  readonly hint: string;
  /** Whether it waits under More, so that the first screen stays simple. */
  readonly folded?: boolean;
}

interface LabFrameProps {
  readonly document: TextDocument;
  readonly session: CheckSession;
  /** The chosen property. Memoise `onChoose`. */
  readonly chosen: number | null;
  readonly onChoose: (property: number, showTrace: boolean) => void;
  readonly panel: PanelParts;
  /** Null where there is nothing to head. */
  readonly heading: ReactNode;
  readonly tabs: readonly FrameTab[];
  /** A tab's id, or that of a finding. */
  readonly shown: string | undefined;
  readonly onShow: (id: string) => void;
  /** Whether the open view is of the text itself, and so never stale. */
  readonly followsText?: boolean;
  /** The view of the trace that comes with a finding. */
  readonly traceView: (trace: Trace, finding: Finding) => ReactNode;
  /** The view of the open tab. */
  readonly children: ReactNode;
}

function findingsOf({ rejected, results }: CheckState): Finding[] {
  return [...(rejected?.problems ?? []), ...(results?.findings ?? [])];
}

/** The finding whose trace stands in place of the tabs, if `id` names one. */
export function findingNamed(state: CheckState, id: string | null | undefined): Finding | undefined {
  return findingsOf(state).find(({ trace }, index) => trace && id === `finding ${index + 1}`);
}

/**
 * A view keeps its last answers until the next ones come. If it was opened on an older text, and a long check keeps
 * the worker from answering, what it shows is about that text.
 */
function useIsBehind(
  { results, areViewsWaiting, progress, halted }: CheckState,
  shown: string | undefined,
): boolean {
  const [opened, setOpened] = useState({ shown, document: results?.document });
  if (opened.shown !== shown || (!opened.document && results))
    setOpened({ shown, document: results?.document });
  return areViewsWaiting && (progress !== null || halted !== null) && opened.document !== results?.document;
}

export function LabFrame(props: LabFrameProps): JSX.Element {
  const { document, session, chosen, onChoose, panel, heading, tabs, shown, onShow, traceView, children } =
    props;
  const state = useStore(session.store);
  useChecking(session, document);
  useAnnotations(
    session,
    useCallback((property) => onChoose(property, false), [onChoose]),
  );
  const finding = findingNamed(state, shown);
  const isBehind = useIsBehind(state, shown);
  const stale = (isStale(state) || isBehind) && !(finding && state.rejected);
  const onOpenFinding = (opened: Finding): void => onShow(`finding ${findingsOf(state).indexOf(opened) + 1}`);
  const subject = finding ? (
    <span className="clipped">
      <Prose>{finding.message}</Prose>
    </span>
  ) : (
    heading
  );
  return (
    <LabLayout
      panel={<PropertiesPanel {...panel} {...{ session, document, chosen, onChoose, onOpenFinding }} />}
    >
      {subject && (
        <LabBar {...{ subject, stale }}>
          {tabs.length > 1 && !finding && (
            <Tabs
              label="View"
              tabs={tabs.map((tab) => ({ ...tab, value: tab.id }))}
              value={shown}
              onChange={onShow}
            />
          )}
        </LabBar>
      )}
      <div className="grow column" data-stale={stale && !props.followsText}>
        <Suspense>{finding?.trace ? traceView(finding.trace, finding) : children}</Suspense>
      </div>
    </LabLayout>
  );
}
