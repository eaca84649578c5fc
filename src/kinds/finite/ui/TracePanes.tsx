import { type JSX, type ReactNode, useMemo, useState } from "react";
import type { Trace } from "../../../engine";
import { Pane } from "../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../app/shell/Split";
import { StateGraphView } from "../../../app/views/graph/StateGraphView";
import type { ModelSession } from "./ModelSession";
import { pathOn } from "./tracePath";
import { TraceTable, type TraceTableProps } from "./TraceTable";
import { useGraph } from "./useGraph";

const NOTHING: ReadonlySet<number> = new Set();

export interface TracePanesProps extends Omit<TraceTableProps, "selected" | "onSelect"> {
  /** A position in the trace. Left out, the panes keep their own. */
  readonly selected?: number | null;
  readonly onSelect?: (step: number | null) => void;
}

/** A trace, and beside it the same trace on the state graph if that can be drawn. A state chosen in one shows in both. */
export function TracePanes(props: TracePanesProps): JSX.Element {
  const { trace, session } = props;
  const [chosen, setChosen] = useState<{ readonly trace: Trace; readonly step: number } | null>(null);
  const selected =
    props.selected !== undefined ? props.selected : chosen?.trace === trace ? chosen.step : null;
  const onSelect = (step: number): void => {
    setChosen(step < 0 ? null : { trace, step });
    props.onSelect?.(step < 0 ? null : step);
  };
  return (
    <Split className="grow">
      <SplitPart id="trace" minSize="20%">
        <TraceTable {...props} {...{ selected, onSelect }} />
      </SplitPart>
      {session && <OnGraph {...{ trace, session, selected, onSelect }} />}
    </Split>
  );
}

function OnGraph({
  trace,
  session,
  selected,
  onSelect,
}: TraceTableProps & { readonly session: ModelSession }): ReactNode {
  const graph = useGraph(session);
  const path = useMemo(() => (graph?.complete ? pathOn(graph, trace) : null), [graph, trace]);
  if (!graph || !path) return null;
  return (
    <>
      <SplitHandle label="Resize the state graph" />
      <SplitPart id="graph" defaultSize="48%" minSize="15%" collapsible>
        <Pane label="States" title="On the state graph">
          <StateGraphView
            graph={graph}
            lit={NOTHING}
            path={path}
            selected={selected === null ? null : path.states[selected]}
            onSelect={(state) => onSelect(path.states.indexOf(state))}
          />
        </Pane>
      </SplitPart>
    </>
  );
}
