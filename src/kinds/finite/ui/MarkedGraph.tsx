import { type JSX, useMemo } from "react";
import { counted } from "../../../app/shell/notation";
import type { LegendEntry } from "../../../app/views/canvas/Legend";
import type { EdgeLook, NodeLook } from "../../../app/views/graph/graphTypes";
import { GraphView } from "../../../app/views/graph/GraphView";
import { deadlocksOf, graphOfStates } from "../../../app/views/graph/stateGraph";
import type { StateGraph } from "../../../engine/runtime/stateGraph";

/** What stands out on a state graph. */
export interface Marks {
  readonly states: ReadonlyMap<number, NodeLook>;
  readonly edge?: (from: number, to: number) => EdgeLook | undefined;
  readonly legend: readonly (LegendEntry | false)[];
}

interface MarkedGraphProps {
  readonly graph: StateGraph;
  readonly marks: Marks;
  readonly selected?: number | null;
  readonly onSelect?: (state: number) => void;
}

/** The state graph with a look of its own for each state, where one lit set would not say enough. */
export function MarkedGraph({ graph, marks, selected, onSelect }: MarkedGraphProps): JSX.Element {
  const drawn = useMemo(() => graphOfStates(graph), [graph]);
  const deadlocks = useMemo(() => deadlocksOf(graph), [graph]);
  const nodeLook = (id: number): NodeLook => {
    const look = marks.states.get(id);
    const data = { "data-state": id, ...look?.data };
    return { flag: deadlocks.has(id) ? "!" : undefined, faint: !graph.states[id].reachable, ...look, data };
  };
  return (
    <GraphView
      graph={drawn}
      label={`State graph: ${counted(graph.states.length, "state")}, ${counted(graph.edges.length, "transition")}`}
      nodeLook={nodeLook}
      edgeLook={({ from, to }) => marks.edge?.(from, to)}
      selected={selected}
      onSelect={onSelect}
      note={!graph.complete && `Only the ${graph.states.length} states nearest the initial ones are drawn.`}
      legend={[
        ...marks.legend,
        deadlocks.size > 0 && { sign: "node", tone: "fails", badge: "!", text: "deadlock" },
      ]}
    />
  );
}
