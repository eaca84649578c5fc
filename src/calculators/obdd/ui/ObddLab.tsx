import { type JSX, type ReactNode, useCallback, useEffect, useState } from "react";
import type { ObddCatalogue, ObddOpening, ObddSource } from "../types";
import type { TextDocument } from "../../../engine";
import { usePulled } from "../../../app/connection/usePulled";
import { checkingWorker, stopWork } from "../../../app/connection/workers";
import { lightSpan } from "../../../app/editor/editorLink";
import { EmptyState, TextHasErrors } from "../../../app/shell/EmptyState";
import { LabLayout } from "../../../app/shell/LabLayout";
import { ProblemList } from "../../../app/shell/ProblemList";
import { isTexts, useAsked, useTold } from "../../../app/store/shown";
import type { LabProps } from "../../../app/labs/lab";
import { type Ask, type ObddContext, shownOf, useSelection } from "./obddContext";
import { FunctionList } from "./FunctionList";
import { SizeSlider } from "./SizeSlider";
import { usePicture } from "./usePicture";
import { useWrittenOrder, writePin } from "./useWrittenOrder";
import { Workspace } from "./Workspace";

/** How long a new text waits for the worker to finish with an old one. */
const PATIENCE_MS = 1500;

const ask: Ask = (question) => checkingWorker.call(question);

/** The last text without errors. */
interface Accepted {
  readonly source: ObddSource;
  readonly text: string;
  readonly catalogue: ObddCatalogue;
}

export function ObddLab({ document: { name, text } }: LabProps): JSX.Element {
  const { value: opening, current } = usePulled(
    useCallback(async () => {
      const source = { kind: "document", document: { name, text } } as const;
      const open = (): Promise<ObddOpening> => ask(({ obdd }) => obdd.open(source));
      // The first try is lost if the worker has to be stopped for it.
      return { source, text, ...(await open().catch(open)) };
    }, [name, text]),
  );
  const [accepted, setAccepted] = useState<Accepted | null>(null);
  if (opening?.catalogue && opening.source !== accepted?.source)
    setAccepted({ ...opening, catalogue: opening.catalogue });

  const isWaiting = opening !== null && !current;
  useEffect(() => {
    if (!isWaiting) return;
    const timer = setTimeout(stopWork, PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [isWaiting, text]);
  useEffect(() => () => lightSpan(null), []);

  const problems = opening && (
    <ProblemList problems={opening.diagnostics} text={opening.text} current={current} />
  );
  if (accepted && accepted.catalogue.functions.length > 0)
    return (
      <DocumentFunctions
        document={{ name, text }}
        accepted={accepted}
        stale={!opening?.catalogue}
        problems={problems}
      />
    );
  return (
    <LabLayout panel={<div className="obdd-panel">{problems}</div>}>
      {opening && !opening.catalogue && <TextHasErrors />}
      {opening?.catalogue && (
        <EmptyState title="There is no function yet">Type a formula, such as (a & b) | !c.</EmptyState>
      )}
    </LabLayout>
  );
}

interface DocumentFunctionsProps {
  readonly document: TextDocument;
  readonly accepted: Accepted;
  /** Whether the editor's text has errors. */
  readonly stale: boolean;
  readonly problems: ReactNode;
}

function DocumentFunctions({ document, accepted, stale, problems }: DocumentFunctionsProps): JSX.Element {
  const { source, catalogue } = accepted;
  const current = accepted.text === document.text;
  const [order, reorder] = useWrittenOrder(document, current);
  // A choice of functions lasts until the text makes another.
  const offered = catalogue.shown.join();
  const [choice, setChoice] = useState<{ offered: string; names: readonly string[] } | null>(null);
  useTold("functions", choice?.offered === offered ? choice.names : undefined);
  useAsked(
    "functions",
    useCallback((names) => setChoice(isTexts(names) ? { offered, names } : null), [offered]),
  );
  const selection = useSelection(
    source,
    order ?? catalogue.order,
    shownOf(catalogue, choice?.offered === offered ? choice.names : null),
  );
  const picture = usePicture(ask, "main", selection);
  const context: ObddContext = {
    ask,
    catalogue,
    selection,
    pins: catalogue.pins,
    reorder,
    pin: () => void writePin({ kind: "pin", order: selection.order }),
    unpin: (name) => void writePin({ kind: "unpin", name }),
  };
  const panel = (
    <div className="obdd-panel">
      {problems}
      {catalogue.parameters.map((parameter) => (
        <SizeSlider key={parameter.name} parameter={parameter} current={current} />
      ))}
      <FunctionList
        context={context}
        figures={picture.figures}
        onShow={(names) => setChoice({ offered, names })}
        onPoint={(span) => lightSpan(current ? span : null)}
      />
    </div>
  );
  return (
    <LabLayout panel={panel}>
      <div className="grow" data-stale={stale}>
        <Workspace context={context} picture={picture} stale={stale} />
      </div>
    </LabLayout>
  );
}
