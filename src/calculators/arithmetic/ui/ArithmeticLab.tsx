import { type JSX, useCallback, useEffect, useMemo, useState } from "react";
import { NothingToShow, ReadingPanel } from "../../../app/calculator/ReadingPanel";
import { useReading } from "../../../app/calculator/useReading";
import type { TextDocument } from "../../../engine";
import type { NumberValues } from "../lab/labTypes";
import { checkingWorker } from "../../../app/connection/workers";
import { LabBar } from "../../../app/shell/LabBar";
import { LabLayout } from "../../../app/shell/LabLayout";
import { Tabs } from "../../../app/shell/Tabs";
import { isIndex, isOneOf, useShown } from "../../../app/store/shown";
import type { LabProps } from "../../../app/labs/lab";
import "./arithmetic.css";
import { AutomatonPanes } from "./AutomatonPanes";
import { CircuitPane } from "./CircuitPane";
import { EnginePanes } from "./EnginePanes";
import { FormulaTree } from "./FormulaTree";
import { PlotPanes } from "./PlotPanes";
import { Responses } from "./Responses";
import { StepPanes } from "./StepPanes";
import { type Subject, type Typed, typedFrom } from "./subject";

const VIEWS = [
  { value: "automaton", label: "Automaton", hint: "The minimal automaton of the solutions" },
  { value: "digits", label: "Digits", hint: "Run numbers through the automaton" },
  { value: "plot", label: "Plot", hint: "The solutions as points and polyhedra" },
  { value: "steps", label: "Steps", hint: "Watch the automata being built, or the Omega test" },
  { value: "engines", label: "Engines", hint: "Automata, polyhedra and circuits side by side" },
  { value: "circuit", label: "Circuit", hint: "The formula as an SMV model" },
] as const;

type View = (typeof VIEWS)[number]["value"];

export function ArithmeticLab({ document }: LabProps): JSX.Element {
  // Null is the last check, however many there come to be.
  const [check, setCheck] = useShown<number | null>(
    "check",
    null,
    (value) => value === null || isIndex(value),
  );
  const readings = useReading(
    document,
    useCallback(
      (settled: TextDocument) =>
        checkingWorker.call(({ arithmetic }) => arithmetic.outline(settled, check ?? undefined)),
      [check],
    ),
    ({ rows }) => rows.length > 0,
  );
  const { good, stale } = readings;
  const [view, setView] = useShown<View>("view", "automaton", isOneOf(VIEWS));
  const [asked, choose] = useShown("part", 0, isIndex);
  const [typed, setTyped] = useShown<Typed>("numbers", {});
  const [running, setRunning] = useState<number | null>(null);
  const row = good && asked < good.rows.length ? asked : 0;
  const subject = useMemo(
    (): Subject | null =>
      good && {
        ...good.rows[row],
        domain: good.domain,
        part: { document: good.document, check: good.check, row },
      },
    [good, row],
  );
  const { name: openedName, text: openedText } = good?.document ?? {};
  useEffect(() => {
    if (openedName === undefined || openedText === undefined) return;
    const opened = { name: openedName, text: openedText };
    return () => void checkingWorker.call(({ arithmetic }) => arithmetic.close(opened)).catch(() => null);
  }, [openedName, openedText]);

  const run = (values: NumberValues): void => {
    setTyped({ ...typed, ...typedFrom(values) });
    setView("digits");
  };
  const panel = (
    <ReadingPanel label="Formula" readings={readings}>
      {good && good.requests.length > 1 && (
        <Responses
          {...{ outline: good, stale }}
          onChoose={(chosen) => {
            setCheck(chosen === good.checkCount - 1 ? null : chosen);
            choose(0);
          }}
        />
      )}
      {good && (
        <FormulaTree
          {...{ outline: good, chosen: row, running, stale }}
          onChoose={choose}
          onRun={(model) => {
            choose(0);
            run(model);
          }}
        />
      )}
    </ReadingPanel>
  );
  if (!subject) {
    return (
      <LabLayout panel={panel}>
        <NothingToShow readings={readings}>
          {/\.pres$/i.test(document.name)
            ? "Type a formula, such as exists y. x = 2y + 1."
            : "Assert a formula, and end with (check-sat)."}
        </NothingToShow>
      </LabLayout>
    );
  }
  return (
    <LabLayout panel={panel}>
      <LabBar subject={subject.text} stale={stale}>
        <Tabs label="View" tabs={VIEWS} value={view} onChange={setView} />
      </LabBar>
      <div className="grow column" data-stale={stale}>
        {(view === "automaton" || view === "digits") && (
          <AutomatonPanes {...{ subject, typed }} digits={view === "digits"} onType={setTyped} onRun={run} />
        )}
        {view === "plot" && <PlotPanes subject={subject} onRun={run} />}
        {view === "steps" && <StepPanes subject={subject} onRow={setRunning} />}
        {view === "engines" && <EnginePanes subject={subject} />}
        {view === "circuit" && <CircuitPane subject={subject} />}
      </div>
    </LabLayout>
  );
}
