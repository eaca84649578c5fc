import { type JSX, useMemo } from "react";
import type { SizeDistribution } from "../types";
import { Button } from "../../../app/shell/Button";
import { counted, formatCount } from "../../../app/shell/notation";
import { Pane } from "../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../app/shell/Split";
import type { Chart } from "../../../app/views/chart/chartLayout";
import { ChartView } from "../../../app/views/chart/ChartView";
import { type ObddContext, useAnswer } from "./obddContext";
import { LiveDiagram } from "./LiveDiagram";
import { withRows } from "./orderMoves";
import type { Picture } from "./usePicture";
import { Waiting } from "./Waiting";

const MAX_BARS = 60;
const MAX_LABELLED_BARS = 8;

type Bar = SizeDistribution["classes"][number];

/** Many sizes are gathered into ranges of equal width, each named by its least. */
function barsOf({ classes }: SizeDistribution): { bars: readonly Bar[]; width: number } {
  if (classes.length <= MAX_BARS) return { bars: classes, width: 1 };
  const least = classes[0].size;
  const width = Math.ceil((classes[classes.length - 1].size - least + 1) / MAX_BARS);
  const bars = new Map<number, Bar>();
  for (const each of classes) {
    const size = each.size - ((each.size - least) % width);
    const bar = bars.get(size);
    bars.set(size, { size, example: (bar ?? each).example, orders: (bar?.orders ?? 0) + each.orders });
  }
  return { bars: [...bars.values()], width };
}

function summaryOf({ exact, cutShort, classes, variables }: SizeDistribution): string {
  const total = classes.reduce((sum, { orders }) => sum + orders, 0);
  if (exact) return `All ${counted(total, "order")} of ${counted(variables, "variable")}, counted exactly.`;
  const sample = `A sample of ${counted(total, "random order")}: the ${variables}! orders are too many to count.`;
  return cutShort ? `${sample} It ends at an order whose diagram was too large to build.` : sample;
}

function Histogram({
  context,
  distribution,
  size,
}: {
  context: ObddContext;
  distribution: SizeDistribution;
  size?: number;
}): JSX.Element {
  const { bars, width } = useMemo(() => barsOf(distribution), [distribution]);
  const chart = useMemo(
    (): Chart => ({
      kind: "bar",
      series: [{ label: "orders", points: bars.map(({ size: x, orders: y }) => ({ x, y })) }],
      xLabel: "nodes",
      yLabel: "orders",
      barValues: bars.length <= MAX_LABELLED_BARS,
      barSpan: width,
    }),
    [bars, width],
  );
  const { classes, exact } = distribution;
  const use = (bar?: Bar): void => bar && context.reorder(withRows(context.selection.order, bar.example));
  const ends =
    classes.length > 0
      ? ([
          [exact ? "Best" : "Least found", classes[0]],
          [exact ? "Worst" : "Most found", classes[classes.length - 1]],
        ] as const)
      : [];
  const inRange = size !== undefined && size >= classes[0]?.size && size <= classes[classes.length - 1].size;
  return (
    <div className="fill column">
      <p className="obdd-summary" role="status">
        {summaryOf(distribution)}
        {width > 1 && ` A bar covers ${formatCount(width)} sizes.`}
      </p>
      <div className="grow">
        <ChartView
          chart={chart}
          current={inRange ? size - ((size - classes[0].size) % width) : null}
          onChoose={(x) => use(bars.find((bar) => bar.size === x))}
        />
      </div>
      <p className="obdd-footer">
        {ends.map(([label, end]) => (
          <Button key={label} onClick={() => use(end)}>
            {label}: {counted(end.size, "node")}
          </Button>
        ))}
      </p>
    </div>
  );
}

/** The histogram of sizes over all orders. Choosing a bar draws an order of that size. */
export function AllOrdersPanes({
  context,
  picture,
}: {
  readonly context: ObddContext;
  readonly picture: Picture;
}): JSX.Element {
  const { selection } = context;
  // It does not depend on the order, so it is asked again only when the functions change.
  const subject = `${context.catalogue.identity} ${selection.shown.join()}`;
  const { value: distribution, ...answer } = useAnswer<SizeDistribution>(
    context.ask,
    // eslint-disable-next-line react-hooks/exhaustive-deps
    useMemo(() => (obdd) => obdd.distribution(selection), [subject]),
  );
  return (
    <Split className="grow">
      <SplitPart defaultSize="55%" minSize="20%">
        <LiveDiagram ask={context.ask} picture={picture} reorder={context.reorder} compact />
      </SplitPart>
      <SplitHandle label="Resize the histogram" />
      <SplitPart minSize="20%">
        <Pane label="Sizes over all orders">
          {distribution ? (
            <Histogram context={context} distribution={distribution} size={picture.diagram?.nodeCount} />
          ) : (
            <Waiting {...answer} />
          )}
        </Pane>
      </SplitPart>
    </Split>
  );
}
