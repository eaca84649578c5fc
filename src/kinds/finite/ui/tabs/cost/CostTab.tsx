import { Download } from "lucide-react";
import { type JSX, useMemo } from "react";
import { useStore } from "zustand";
import type { Chores, Profile, NodeSample } from "../../../../../engine";
import { Button } from "../../../../../app/shell/Button";
import { EmptyState } from "../../../../../app/shell/EmptyState";
import { counted, formatCount, formatDuration } from "../../../../../app/shell/notation";
import { Pane } from "../../../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../../../app/shell/Split";
import { downloadOrder } from "../../../../../app/store/download";
import type { Chart } from "../../../../../app/views/chart/chartLayout";
import { ChartView } from "../../../../../app/views/chart/ChartView";
import type { TabProps } from "../../modelTab";
import "./cost.css";
import { MethodMenu } from "./MethodMenu";

function chartOf({ seconds, samples, phases, collections, reorderings }: Profile): Chart {
  const [scale, xLabel] = seconds < 1 ? [1000, "milliseconds"] : [1, "seconds"];
  const points = (some: readonly NodeSample[]): Chart["series"][number]["points"] =>
    some.map((sample) => ({ x: scale * sample.seconds, y: sample.nodes }));
  const series: Chart["series"] = [
    { label: "nodes", points: points([{ seconds: 0, nodes: 0 }, ...samples]), style: "line" },
    { label: "collection", points: points(collections.ends), style: "symbols" },
    { label: "reordering", points: points(reorderings.ends), style: "symbols" },
  ];
  return {
    kind: "line",
    xLabel,
    yLabel: "nodes in memory",
    series: series.filter((one) => one.points.length > 0),
    bands: phases.map(({ name, start, seconds: length }) => ({
      label: name.replace(/^the /, ""),
      from: scale * start,
      to: scale * (start + length),
    })),
  };
}

/** A phase that was entered several times has one row. */
function totals(phases: Profile["phases"]): Profile["phases"] {
  const byName = new Map<string, Profile["phases"][number]>();
  for (const phase of phases) {
    const { seconds = 0, iterations = 0 } = byName.get(phase.name) ?? {};
    byName.set(phase.name, {
      ...phase,
      seconds: seconds + phase.seconds,
      iterations: iterations + phase.iterations,
    });
  }
  return [...byName.values()];
}

function Phases({ profile }: { readonly profile: Profile }): JSX.Element {
  const row = (name: string, count: string, seconds: number, key: number | string): JSX.Element => (
    <tr key={key}>
      <th scope="row" title={name}>
        {name}
      </th>
      <td>{count}</td>
      <td>
        <data value={seconds}>{formatDuration(seconds)}</data>
      </td>
      <td>
        <meter aria-label={`Share of the time: ${name}`} value={seconds} max={profile.seconds || 1} />
      </td>
    </tr>
  );
  const chores = (noun: string, { count, seconds }: Chores): JSX.Element =>
    row(`within those, ${noun}`, formatCount(count), seconds, noun);
  return (
    <div className="cost-scroll" tabIndex={0} role="group" aria-label="Time by phase">
      <table className="cost-phases">
        <thead>
          <tr>
            <th scope="col">Phase, costliest first</th>
            <th scope="col">Rounds</th>
            <th scope="col">Time</th>
            <th scope="col">Share</th>
          </tr>
        </thead>
        <tbody>
          {totals(profile.phases)
            .toSorted((a, b) => b.seconds - a.seconds)
            .map(({ name, iterations, seconds }, index) =>
              row(name, iterations > 0 ? formatCount(iterations) : "", seconds, index),
            )}
        </tbody>
        <tfoot>
          {chores("reordering", profile.reorderings)}
          {chores("collecting", profile.collections)}
        </tfoot>
      </table>
    </div>
  );
}

/** The check's nodes over time, its phases, and its variable order. It follows a running check. */
export default function CostTab({ session, results, openTab }: TabProps): JSX.Element {
  const profile = useStore(session.store, (state) => state.profile);
  const isFixed = useStore(session.store, (state) => state.options.order !== undefined);
  const chart = useMemo(() => profile && chartOf(profile), [profile]);
  if (!profile || !chart) return <EmptyState title="Nothing has been measured yet" />;
  const { order } = profile;
  const save = (): void => downloadOrder(results.document.name, order);
  const actions = (
    <span className="cost-actions">
      <Button variant="quiet" onClick={() => void session.setOrder(isFixed ? null : order)}>
        {isFixed ? "Let Munu choose" : "Check with it"}
      </Button>
      <Button variant="quiet" icon={Download} onClick={save}>
        Save .ord
      </Button>
    </span>
  );
  return (
    <Split orientation="vertical">
      <SplitPart defaultSize="55" minSize="20">
        <Pane
          label="Nodes over time"
          aside={
            <>
              <small>
                {formatDuration(profile.seconds)} · at most {counted(profile.peakNodes, "node")}
              </small>
              <MethodMenu {...{ session, results, openTab }} />
            </>
          }
        >
          <ChartView chart={chart} />
        </Pane>
      </SplitPart>
      <SplitHandle label="Resize the chart" />
      <SplitPart minSize="20">
        <Split>
          <SplitPart defaultSize="58" minSize="20">
            <Pane label="Phases">
              <Phases profile={profile} />
            </Pane>
          </SplitPart>
          <SplitHandle label="Resize the phases" />
          <SplitPart minSize="20">
            <Pane label="Order" aside={actions}>
              <ol className="cost-scroll cost-order" tabIndex={0} aria-label="Variables, top first">
                {order.map((name) => (
                  <li key={name}>{name}</li>
                ))}
              </ol>
            </Pane>
          </SplitPart>
        </Split>
      </SplitPart>
    </Split>
  );
}
