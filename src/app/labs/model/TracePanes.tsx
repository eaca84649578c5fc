import { type JSX, useMemo, useState } from "react";
import type { Trace } from "../../../engine";
import { Pane } from "../../shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../shell/Split";
import { StateGraphView } from "../../views/graph/StateGraphView";
import { TraceView } from "../../views/trace/TraceView";
import type { Run } from "./modelState";
import { pathOn } from "./tracePath";
import { useGraph } from "./usePictures";

const NOTHING: ReadonlySet<number> = new Set();

/** A trace, and beside it the same trace on the state graph if that can be drawn. A state chosen in one shows in both. */
export function TracePanes({ trace, run }: { readonly trace: Trace; readonly run: Run | null }): JSX.Element {
  const graph = useGraph(run);
  const path = useMemo(() => (graph?.complete ? pathOn(graph, trace) : null), [graph, trace]);
  const [chosen, setChosen] = useState<{ readonly trace: Trace; readonly step: number } | null>(null);
  const selected = chosen?.trace === trace ? chosen.step : null;
  const select = (step: number): void => setChosen(step < 0 ? null : { trace, step });
  return (
    <Split className="grow">
      <SplitPart id="trace" minSize="20%">
        <Pane label={trace.loopStart === null ? "Path" : "Lasso"}>
          <TraceView trace={trace} selected={selected} onSelect={select} />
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
