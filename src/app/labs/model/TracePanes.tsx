import { type JSX, type ReactNode, useMemo, useState } from "react";
import type { Trace } from "../../../engine";
import { Pane } from "../../shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../shell/Split";
import { StateGraphView } from "../../views/graph/StateGraphView";
import { TraceView } from "../../views/trace/TraceView";
import type { ExtraRow } from "../../views/trace/traceLayout";
import type { ModelSession } from "./ModelSession";
import type { Run } from "./modelState";
import { pathOn } from "./tracePath";
import { useGraph } from "./usePictures";

const NOTHING: ReadonlySet<number> = new Set();

export interface TracePanesProps {
  readonly trace: Trace;
  readonly run: Run | null;
  /** Given, the user can add rows of their own. */
  readonly session?: ModelSession;
  /** Given, the user can branch off into the simulator. */
  readonly openTab?: (id: string) => void;
  readonly extraRows?: readonly ExtraRow[];
  /** A position in the trace. Left out, the panes keep their own. */
  readonly selected?: number | null;
  readonly onSelect?: (step: number | null) => void;
  /** An explanation, shown under the trace. */
  readonly children?: ReactNode;
}

/** A trace, and beside it the same trace on the state graph if that can be drawn. A state chosen in one shows in both. */
export function TracePanes(props: TracePanesProps): JSX.Element {
  const { trace, run, extraRows, children } = props;
  const graph = useGraph(run);
  const path = useMemo(() => (graph?.complete ? pathOn(graph, trace) : null), [graph, trace]);
  const [chosen, setChosen] = useState<{ readonly trace: Trace; readonly step: number } | null>(null);
  const selected =
    props.selected !== undefined ? props.selected : chosen?.trace === trace ? chosen.step : null;
  const select = (step: number): void => {
    setChosen(step < 0 ? null : { trace, step });
    props.onSelect?.(step < 0 ? null : step);
  };
  return (
    <Split className="grow">
      <SplitPart id="trace" minSize="20%">
        <Pane label={trace.loopStart === null ? "Path" : "Lasso"}>
          <TraceView trace={trace} selected={selected} onSelect={select} extraRows={extraRows}>
            {children}
          </TraceView>
        </Pane>
      </SplitPart>
      {graph && path && (
        <>
          <SplitHandle label="Resize the state graph" />
          <SplitPart id="graph" defaultSize="48%" minSize="15%" collapsible>
            <Pane label="States" title="On the state graph">
              <StateGraphView
                graph={graph}
                lit={NOTHING}
                path={path}
                selected={selected === null ? null : path.states[selected]}
                onSelect={(state) => select(path.states.indexOf(state))}
              />
            </Pane>
          </SplitPart>
        </>
      )}
    </Split>
  );
}
