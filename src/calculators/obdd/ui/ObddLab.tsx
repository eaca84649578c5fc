import { type JSX, type ReactNode, useCallback, useEffect, useState } from "react";
import { NothingToShow, ReadingProblems } from "../../../app/calculator/ReadingPanel";
import { useReading } from "../../../app/calculator/useReading";
import { FailureNotice } from "../../../app/shell/Working";
import type { ObddCatalogue, ObddOpening, ObddSource } from "../types";
import type { TextDocument } from "../../../engine";
import { checkingWorker } from "../../../app/connection/workers";
import { lightSpan } from "../../../app/editor/editorLink";
import { LabLayout } from "../../../app/shell/LabLayout";
import { isTexts, useShownChoice } from "../../../app/store/shown";
import type { LabProps } from "../../../app/labs/lab";
import { type Ask, type ObddContext, shownOf, useSelection } from "./obddContext";
import { FunctionList } from "./FunctionList";
import { SizeSlider } from "./SizeSlider";
import { usePicture } from "./usePicture";
import { useWrittenOrder, writePin } from "./useWrittenOrder";
import { Workspace } from "./Workspace";

const ask: Ask = (question) => checkingWorker.call(question);

interface Opened extends ObddOpening {
  readonly document: TextDocument;
  readonly source: ObddSource;
}

/** A text without errors. */
type Accepted = Opened & { readonly catalogue: ObddCatalogue };

async function read(document: TextDocument): Promise<Opened> {
  const source = { kind: "document", document } as const;
  return { document, source, ...(await ask(({ obdd }) => obdd.open(source))) };
}

export function ObddLab({ document }: LabProps): JSX.Element {
  const readings = useReading(document, read, (opened): opened is Accepted => opened.catalogue !== null);
  const { good: accepted, stale } = readings;
  useEffect(() => () => lightSpan(null), []);

  const problems = (
    <>
      <FailureNotice {...readings} />
      <ReadingProblems {...readings} />
    </>
  );
  if (accepted && accepted.catalogue.functions.length > 0)
    return <DocumentFunctions {...{ document, accepted, stale, problems }} />;
  return (
    <LabLayout panel={<div className="obdd-panel">{problems}</div>}>
      <NothingToShow title="There is no function yet" readings={readings}>
        Type a formula, such as (a & b) | !c.
      </NothingToShow>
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
  const current = accepted.document.text === document.text;
  const [order, reorder] = useWrittenOrder(document, current);
  // A choice of functions lasts until the text makes another.
  const offered = catalogue.shown.join();
  const [choice, setChoice] = useState<{ offered: string; names: readonly string[] } | null>(null);
  useShownChoice(
    "functions",
    choice?.offered === offered ? choice.names : undefined,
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
