import { type JSX, useCallback, useEffect, useMemo } from "react";
import type { CounterSubject, CounterSurvey, PropertyResult, Trace } from "../../../engine";
import { usePulled } from "../../connection/usePulled";
import { checkingWorker } from "../../connection/workers";
import { annotate } from "../../editor/editorLink";
import { EmptyState, TextHasErrors } from "../../shell/EmptyState";
import { LabBar } from "../../shell/LabBar";
import { LabLayout } from "../../shell/LabLayout";
import { Tabs } from "../../shell/Tabs";
import { isIndex, isOneOf, useShown } from "../../store/shown";
import type { LabProps } from "../lab";
import { Judged } from "../model/SubjectHeading";
import { verdictKind, verdictText } from "../model/VerdictIcon";
import { IntegerRefinement } from "../refinement/IntegerRefinement";
import "./counters.css";
import { InvariantPane, RunPane } from "./EvidencePanes";
import { FlatPane } from "./FlatPane";
import { Choice, StepPanes } from "./StepPanes";
import { SystemPanes } from "./SystemPanes";
import { useVerdicts } from "./useVerdicts";
import { VerdictsPanel } from "./VerdictsPanel";

const VIEWS = [
  { value: "compare", label: "Side by side", hint: "Plain iteration, widening and acceleration" },
  { value: "steps", label: "Steps", hint: "One method, with its pseudo-code" },
  { value: "abstraction", label: "Abstraction", hint: "Predicate abstraction, and its refinement" },
  { value: "system", label: "System", hint: "The control graph and the transitions" },
  { value: "flat", label: "Flattened", hint: "One module, with the instances written out or counted" },
  { value: "invariant", label: "Invariant", hint: "Why it holds" },
  { value: "counterexample", label: "Counterexample", hint: "Why it fails" },
  { value: "deadlock", label: "Deadlock", hint: "A run to a state with no successor" },
] as const;

type View = (typeof VIEWS)[number]["value"];

const COMPARED = ["iteration", "widening", "acceleration"];

export function CountersLab({ document }: LabProps): JSX.Element {
  const [isFast, isMist] = [".fst", ".spec"].map((extension) =>
    document.name.toLowerCase().endsWith(extension),
  );
  const [naturals, setNaturals] = useShown("naturals", false);
  const verdicts = useVerdicts(document, naturals);
  const { latest, good, results, findings } = verdicts;
  const [number, setNumber] = useShown("property", 1, isIndex);
  const chosen = Math.max(0, Math.min(number, good?.properties?.length ?? 0) - 1);
  const [view, setView] = useShown<View>("view", isMist ? "steps" : "compare", isOneOf(VIEWS));
  const stale = latest !== good;

  useEffect(() => {
    if (!latest) return;
    const marks = latest.properties?.map(({ span }, index) => ({
      span,
      kind: verdictKind(results[index]),
      message: verdictText(results[index]),
      onChoose: () => setNumber(index + 1),
    }));
    annotate({ text: latest.document.text, marks: marks ?? null, diagnostics: stale ? [] : findings });
  }, [latest, stale, results, findings, setNumber]);
  useEffect(() => () => annotate(null), []);

  const choose = (index: number, showRun: boolean): void => {
    setNumber(index + 1);
    if (showRun) setView("counterexample");
  };
  const panel = (
    <VerdictsPanel
      {...{ verdicts, chosen }}
      text={document.text}
      onChoose={choose}
      onShowDeadlock={() => setView("deadlock")}
      naturals={isFast ? naturals : null}
      onNaturals={setNaturals}
    />
  );
  return (
    <LabLayout panel={panel}>
      {good ? (
        <Subject
          {...{ chosen, view, stale, isMist }}
          survey={good}
          checking={verdicts.isRunning}
          result={results[chosen]}
          deadlock={findings.find(({ code }) => code === "deadlock")?.trace}
          onView={setView}
        />
      ) : (
        latest && <TextHasErrors />
      )}
    </LabLayout>
  );
}

interface SubjectProps {
  readonly survey: CounterSurvey;
  readonly chosen: number;
  readonly result: PropertyResult | undefined;
  readonly deadlock: Trace | undefined;
  readonly checking: boolean;
  readonly view: View;
  readonly onView: (view: View) => void;
  readonly stale: boolean;
  readonly isMist: boolean;
}

function Subject({
  survey,
  chosen,
  result,
  deadlock,
  checking,
  view: wanted,
  onView,
  stale,
  isMist,
}: SubjectProps): JSX.Element {
  const property = survey.properties?.at(chosen);
  const subject = useMemo(
    (): CounterSubject => ({ document: survey.document, naturals: survey.naturals, property: chosen }),
    [survey, chosen],
  );
  const outlined = usePulled(
    useCallback(() => checkingWorker.call(({ counters }) => counters.outline(subject)), [subject]),
  ).value;
  const outline = outlined?.kind === "done" ? outlined : null;
  const offered: Record<View, boolean> = {
    compare: property?.logic === "invariant",
    steps: property !== undefined,
    abstraction: property !== undefined,
    system: true,
    flat: /\.al$/i.test(survey.document.name),
    invariant: result?.invariant !== undefined,
    counterexample: result?.trace !== undefined,
    deadlock: deadlock !== undefined,
  };
  const tabs = VIEWS.filter(({ value }) => offered[value]);
  // While a verdict is on its way, the view of its evidence waits for it.
  const isWaiting =
    wanted === "deadlock"
      ? checking && !deadlock
      : property && !result && (wanted === "invariant" || wanted === "counterexample");
  const view = offered[wanted] || isWaiting ? wanted : tabs[0].value;

  const [picked, pick] = useShown("method", "");
  const isCtl = property?.logic === "ctl";
  const usual = isCtl ? "widening" : isMist ? "coverability" : "acceleration";
  const method =
    [picked, usual].flatMap((name) => survey.methods.filter((own) => own.name === name)).at(0) ??
    survey.methods[0];
  const methods = useMemo(() => {
    if (view === "compare")
      return COMPARED.flatMap((name) => survey.methods.filter((own) => own.name === name));
    return [isCtl ? { ...method, code: method.ctlCode ?? method.code } : method];
  }, [view, survey, method, isCtl]);
  return (
    <>
      <LabBar
        subject={property ? <Judged text={property.text} {...{ result, checking }} /> : survey.document.name}
        stale={stale}
      >
        <Tabs label="View" tabs={tabs} value={view} onChange={onView} />
      </LabBar>
      <div className="grow column" data-stale={stale}>
        {(view === "compare" || view === "steps") && (
          <StepPanes {...{ subject, methods, outline }}>
            {view === "steps" && (
              <Choice
                label="Method"
                value={method.name}
                options={survey.methods.map(({ name, title }) => [name, title])}
                onChange={pick}
              />
            )}
          </StepPanes>
        )}
        {view === "abstraction" && <IntegerRefinement subject={subject} isWritten={survey.hasPredicates} />}
        {view === "flat" && <FlatPane document={survey.document} />}
        {view === "system" && outline && <SystemPanes outline={outline} />}
        {view === "system" && outlined?.kind === "failed" && (
          <EmptyState title="Too large to draw">{outlined.reason}</EmptyState>
        )}
        {view === "invariant" && result?.invariant && <InvariantPane invariant={result.invariant} />}
        {view === "counterexample" && result?.trace && (
          <RunPane label="Counterexample" trace={result.trace} />
        )}
        {view === "deadlock" && deadlock && <RunPane label="Deadlock" trace={deadlock} />}
        {isWaiting && <EmptyState title="No verdict yet">The evidence comes with it.</EmptyState>}
      </div>
    </>
  );
}
