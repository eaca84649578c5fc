import { Pin as PinIcon, X } from "lucide-react";
import { type JSX, useMemo } from "react";
import type { GrowthSeries, SizeParameter } from "../types";
import type { TextDocument } from "../../../engine";
import { Button, IconButton } from "../../../app/shell/Button";
import { EmptyState } from "../../../app/shell/EmptyState";
import { Pane } from "../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../app/shell/Split";
import { Tabs } from "../../../app/shell/Tabs";
import { isOneOf, useShown } from "../../../app/store/shown";
import type { Chart } from "../../../app/views/chart/chartLayout";
import { ChartView } from "../../../app/views/chart/ChartView";
import { type ObddContext, type Pin, useAnswer, useSelection } from "./obddContext";
import { LiveDiagram } from "./LiveDiagram";
import { type Picture, usePicture } from "./usePicture";
import { Waiting } from "./Waiting";

const SCALES = [
  { value: "log", label: "Log" },
  { value: "linear", label: "Linear" },
] as const;

function PinnedPane({ context, pin }: { readonly context: ObddContext; readonly pin: Pin }): JSX.Element {
  const { source, shown, order } = context.selection;
  const picture = usePicture(context.ask, `pin ${pin.name}`, useSelection(source, pin.order, shown));
  const aside = (
    <>
      {pin.order.join() === order.join() ? (
        <small>in use</small>
      ) : (
        <Button onClick={() => context.reorder(pin.order)}>Use</Button>
      )}
      <IconButton icon={X} label={`Unpin ${pin.name}`} onClick={() => context.unpin(pin.name)} />
    </>
  );
  return (
    <Pane label={`Pinned order ${pin.name}`} title={pin.name} aside={aside}>
      <LiveDiagram ask={context.ask} picture={picture} compact />
    </Pane>
  );
}

function Growth({
  context,
  document,
}: {
  readonly context: ObddContext;
  readonly document: TextDocument;
}): JSX.Element {
  const { parameters } = context.catalogue;
  const { shown } = context.selection;
  const [chosen, setChosen] = useShown("parameter", "");
  const [scale, setScale] = useShown<"log" | "linear">("scale", "log", isOneOf(["log", "linear"]));
  const { name, value }: SizeParameter = parameters.find((each) => each.name === chosen) ?? parameters[0];
  const { value: series, ...answer } = useAnswer<GrowthSeries[]>(
    context.ask,
    useMemo(() => (obdd) => obdd.growth(document, name, shown), [document, name, shown]),
  );
  const chart = useMemo(
    (): Chart | null =>
      series && {
        kind: "line",
        series: series.map(({ label, points, cutShort }) => ({
          label: cutShort ? `${label} (then too large)` : label,
          points,
        })),
        xLabel: name,
        yLabel: "nodes",
        log: scale === "log",
      },
    [series, name, scale],
  );
  const aside = (
    <>
      {parameters.length > 1 && (
        <Tabs
          label="Parameter"
          tabs={parameters.map((each) => ({ value: each.name, label: each.name }))}
          value={name}
          onChange={setChosen}
        />
      )}
      <Tabs label="Scale" tabs={SCALES} value={scale} onChange={setScale} />
    </>
  );
  return (
    <Pane label="Growth" title={`Growth with ${name}`} aside={aside}>
      {chart ? <ChartView chart={chart} current={value} /> : <Waiting {...answer} />}
    </Pane>
  );
}

/** The pinned orders side by side, and how each grows with the size of the family. */
export function ComparePanes({
  context,
  picture,
}: {
  readonly context: ObddContext;
  readonly picture: Picture;
}): JSX.Element {
  const { pins, selection, catalogue } = context;
  const isPinned = pins.some(({ order }) => order.join() === selection.order.join());
  const diagrams = (
    <div className="obdd-side-by-side">
      {pins.map((pin, at) => (
        <PinnedPane key={`${at} ${pin.name}`} context={context} pin={pin} />
      ))}
      {(!isPinned || pins.length < 2) && (
        <Pane key="own" label="This order">
          <LiveDiagram ask={context.ask} picture={picture} reorder={context.reorder} compact />
        </Pane>
      )}
      {pins.length === 0 && (
        <EmptyState
          title="No order is pinned"
          action={
            <Button icon={PinIcon} onClick={context.pin}>
              Pin this order
            </Button>
          }
        >
          Pin an order, then drag a variable, and the two stand side by side.
        </EmptyState>
      )}
    </div>
  );
  if (selection.source.kind !== "document" || catalogue.parameters.length === 0)
    return <div className="grow">{diagrams}</div>;
  return (
    <Split className="grow" orientation="vertical">
      <SplitPart defaultSize="62%" minSize="20%">
        {diagrams}
      </SplitPart>
      <SplitHandle label="Resize the chart" />
      <SplitPart minSize="15%" collapsible>
        <Growth context={context} document={selection.source.document} />
      </SplitPart>
    </Split>
  );
}
