import { type JSX, useCallback, useEffect, useMemo } from "react";
import { useStore } from "zustand";
import type { Playback } from "../../../app/player/Playback";
import { Player } from "../../../app/player/Player";
import { PseudoCode } from "../../../app/player/PseudoCode";
import { useRun } from "../../../app/player/useRun";
import { Button } from "../../../app/shell/Button";
import { Pane } from "../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../app/shell/Split";
import { ChartView } from "../../../app/views/chart/ChartView";
import { type ObddContext, useSelection } from "./obddContext";
import { LiveDiagram } from "./LiveDiagram";
import { withRows } from "./orderMoves";
import { chartAt, orderAt, pickOf, type Sift, SIFTING_CODE, siftingCaption } from "./siftingChart";
import { usePicture } from "./usePicture";
import { Waiting } from "./Waiting";

interface SiftingProps {
  readonly context: ObddContext;
  readonly playback: Playback<Sift>;
  /** Why the run ended early, if it did. */
  readonly shortfall: string | null;
}

function Sifting({ context, playback, shortfall }: SiftingProps): JSX.Element {
  const { ask, selection } = context;
  const { steps } = playback.store.getState().recording;
  const step = useStore(playback.store, ({ position }) => steps.at(position));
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
  return (
    <>
      <Split className="grow">
        <SplitPart defaultSize="60%" minSize="20%">
          <LiveDiagram
            ask={ask}
            picture={picture}
            markedRow={step && pickOf(step, steps)?.variable}
            compact
          />
        </SplitPart>
        <SplitHandle label="Resize the chart" />
        <SplitPart minSize="20%">
          <Pane label="Sifting" aside={use}>
            <div className="fill column">
              <div className="obdd-code">
                <PseudoCode lines={SIFTING_CODE} running={step?.line} />
              </div>
              {step && shortfall && <p className="obdd-summary">{shortfall}</p>}
              <div className="grow">
                {chart && step ? (
                  <ChartView chart={chart} current={"position" in step ? step.position + 1 : null} />
                ) : (
                  <Waiting refusal={shortfall} />
                )}
              </div>
            </div>
          </Pane>
        </SplitPart>
      </Split>
      <Player playback={playback} caption={step ? siftingCaption(step, steps) : ""} />
    </>
  );
}

export function SiftingPanes({ context }: { readonly context: ObddContext }): JSX.Element | null {
  const { ask, selection } = context;
  useEffect(() => () => void ask(({ obdd }) => obdd.closeSifting()).catch(() => undefined), [ask]);
  const run = useRun<Sift>(
    useCallback(
      (hear) => ask(({ obdd }, listen) => obdd.watchSifting(selection, listen(hear))),
      [ask, selection],
    ),
  );
  return (
    run && (
      <Sifting
        context={context}
        playback={run.playback}
        shortfall={run.outcome?.kind === "incomplete" ? run.outcome.reason : null}
      />
    )
  );
}
