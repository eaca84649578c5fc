import { Fragment, type JSX, useEffect, useMemo, useState } from "react";
import type { ExplainedLasso } from "../../../ltl/ltlTypes";
import type { Trace } from "../../../../../engine";
import { usePulled } from "../../../../../app/connection/usePulled";
import { lightSpan } from "../../../../../app/editor/editorLink";
import { EmptyState } from "../../../../../app/shell/EmptyState";
import { Pane } from "../../../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../../../app/shell/Split";
import { isIndex, useShownPlace } from "../../../../../app/store/shown";
import { TimelineView, type TimelineRow } from "../../../../../app/views/timeline/TimelineView";
import "../../ltl/ltl.css";
import type { TabProps } from "../../modelTab";
import { useAwaitedGraph } from "../../useGraph";
import { PathPane, placeTrace, RunPane } from "./LinkedPanes";
import { causesIn } from "./reason";
import type { StateGraph } from "../../../../../engine/runtime/stateGraph";

const MAX_CAUSES_TOLD = 6;
const MAX_VARIABLES = 8;

export function ExplanationTab({ session, subject, property, results, document }: TabProps): JSX.Element {
  const index = subject?.kind === "property" ? subject.index : -1;
  const trace = property?.result?.trace;
  const { value } = usePulled(
    useMemo(() => {
      if (!trace) return null;
      return async () => ({ trace, explained: await session.ask(({ ltl }) => ltl.explain(index, trace)) });
    }, [session, index, trace]),
  );
  const graph = useAwaitedGraph(session, "reachable");
  if (!value || value.trace !== trace || graph === undefined)
    return <EmptyState title="Explaining the lasso…" />;
  if (value.explained === null || typeof value.explained === "string") {
    return (
      <EmptyState title="This lasso is not explained">
        {value.explained ?? "The work was stopped."}
      </EmptyState>
    );
  }
  const textIsCurrent = results.document.text === document.text;
  return (
    <Explanation key={index} {...{ graph, textIsCurrent }} trace={value.trace} lasso={value.explained} />
  );
}

interface ExplanationProps {
  readonly trace: Trace;
  readonly lasso: ExplainedLasso;
  readonly graph: StateGraph | null;
  readonly textIsCurrent: boolean;
}

function Explanation({ trace, lasso, graph, textIsCurrent }: ExplanationProps): JSX.Element {
  const { steps, loopStart, run } = lasso;
  const [chosen, choose] = useShownPlace<number | null>("position", null, isIndex);
  const firstCause = lasso.rows.reduce(
    (first, row) => (row.isAtom ? Math.min(first, row.causes[0] ?? first) : first),
    steps.length - 1,
  );
  const position = Math.min(chosen ?? firstCause, steps.length - 1);
  const placed = useMemo(() => placeTrace(trace, graph), [trace, graph]);
  const rows = useMemo(() => timelineRows(trace, lasso, placed.names), [trace, lasso, placed]);
  const [pointed, point] = useState<number | null>(null);
  const span = textIsCurrent && pointed !== null ? lasso.rows[pointed]?.span : null;
  useEffect(() => {
    lightSpan(span ?? null);
    return () => lightSpan(null);
  }, [span]);
  /** Choosing the same state again goes on to its next visit. */
  const seek = (matches: (at: number) => boolean): void => {
    const later = steps.map((_, offset) => (position + 1 + offset) % steps.length);
    choose(later.find(matches) ?? position);
  };
  return (
    <>
      <Reason lasso={lasso} />
      <Split className="grow" orientation="vertical">
        <SplitPart defaultSize="50%" minSize="20%">
          <section className="fill" aria-label="Timeline">
            <TimelineView
              label="The subformulas along the lasso"
              {...{ rows, loopStart, position }}
              length={steps.length}
              onPosition={choose}
              onHoverRow={point}
              markedMeans="causes the failure"
            />
          </section>
        </SplitPart>
        <SplitHandle label="Resize the timeline" />
        <SplitPart minSize="15%" collapsible>
          <Split>
            <SplitPart minSize="15%" collapsible>
              <PathPane
                placed={placed}
                step={steps[position]}
                onState={(state) => seek((at) => placed.path.states[steps[at]] === state)}
              />
            </SplitPart>
            <SplitHandle label="Resize the automaton" />
            <SplitPart minSize="15%" collapsible>
              {typeof run === "string" ? (
                <Pane label="Automaton">
                  <EmptyState title="No automaton">{run}</EmptyState>
                </Pane>
              ) : (
                <RunPane
                  run={run}
                  position={position}
                  onState={(state) => seek((at) => run.automaton.edges[run.edges[at]].source === state)}
                />
              )}
            </SplitPart>
          </Split>
        </SplitPart>
      </Split>
    </>
  );
}

function Reason({ lasso }: { readonly lasso: ExplainedLasso }): JSX.Element {
  const causes = causesIn(lasso);
  const told = causes.slice(0, MAX_CAUSES_TOLD);
  return (
    <p className="ltl-reason" role="note" aria-label="Reason">
      {causes.length === 0 ? "It fails on every run, whatever the values" : "It fails because "}
      {told.map(({ atom, value, when }, at) => (
        <Fragment key={at}>
          {at === 0 ? "" : at === causes.length - 1 ? ", and " : ", "}
          <code>{atom}</code> is {String(value)} {when}
        </Fragment>
      ))}
      {causes.length > told.length ? ", and for the other marked values." : "."}
    </p>
  );
}

/** The subformulas come first, so that a row's number is its subformula's. */
function timelineRows(
  trace: Trace,
  { rows, steps, variables, run }: ExplainedLasso,
  names: readonly string[],
): TimelineRow[] {
  const { states, inputs, movers } = trace;
  const valueRows = variables
    .map((label) => ({
      label,
      values: steps.map((step) => states[step][label] ?? inputs[step][label] ?? null),
    }))
    .filter(
      ({ label, values }) =>
        !rows.some(({ text }) => text === label) &&
        values.some((value, at) => value !== null && value !== names[steps[at]]),
    );
  return [
    ...rows.map(({ text, depth, values, causes, isAtom }) => ({
      label: text,
      depth,
      values,
      marked: isAtom ? causes : [],
    })),
    { label: "model", values: steps.map((step) => names[step]), startsGroup: true },
    ...(typeof run === "string"
      ? []
      : [{ label: "automaton", values: run.edges.map((edge) => String(run.automaton.edges[edge].source)) }]),
    ...(movers ? [{ label: "moves", values: steps.map((step) => movers[step]) }] : []),
    ...valueRows.slice(0, MAX_VARIABLES),
  ];
}
