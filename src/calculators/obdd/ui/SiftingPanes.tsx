import { type JSX, useCallback, useEffect, useMemo } from "react";
import { Stepper, useStep } from "../../../app/calculator/Stepper";
import { useRun } from "../../../app/player/useRun";
import { Button } from "../../../app/shell/Button";
import { Pane } from "../../../app/shell/Pane";
import { ChartView } from "../../../app/views/chart/ChartView";
import { LiveDiagram } from "./LiveDiagram";
import { type ObddContext, useSelection } from "./obddContext";
import { withRows } from "./orderMoves";
import { chartAt, orderAt, pickOf, type Sift } from "./siftingChart";
import { usePicture } from "./usePicture";
import { Waiting } from "./Waiting";

/** Sifting in the player: the diagram under the order at hand, and its size at each position that was tried. */
export function SiftingPanes({ context }: { readonly context: ObddContext }): JSX.Element {
  const { ask, selection } = context;
  useEffect(() => () => void ask(({ obdd }) => obdd.closeSifting()).catch(() => undefined), [ask]);
  const run = useRun<Sift>(
    useCallback(
      (hear) => ask(({ obdd }, listen) => obdd.watchSifting(selection, listen(hear))),
      [ask, selection],
    ),
  );
  const { steps } = run.playback.store.getState().recording;
  const step = useStep(run);
  const order = step ? withRows(selection.order, orderAt(step, steps)) : selection.order;
  const picture = usePicture(ask, "sifting", useSelection(selection.source, order, selection.shown));
  const chart = useMemo(() => step && chartAt(step, steps), [step, steps]);
  const use = (
    <Button
      variant={step?.line === "done" ? "primary" : "outlined"}
      disabled={order.join() === selection.order.join()}
      onClick={() => context.reorder(order)}
    >
      Use this order
    </Button>
  );
  const sizes = step && chart && (
    <Pane label="Sifting" aside={use}>
      <ChartView chart={chart} current={"position" in step ? step.position + 1 : null} />
    </Pane>
  );
  return (
    <Stepper run={run} detail={sizes} waiting={<Waiting refusal={null} />}>
      <LiveDiagram ask={ask} picture={picture} markedRow={step && pickOf(step, steps)?.variable} compact />
    </Stepper>
  );
}
