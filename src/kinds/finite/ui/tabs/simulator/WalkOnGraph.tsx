import { type JSX, useMemo } from "react";
import { StateGraphView } from "../../../../../app/views/graph/StateGraphView";
import { pathOn } from "../../tracePath";
import type { Simulation } from "../../../../../app/checking/simulator/useSimulation";
import type { StateGraph } from "../../../../../engine/runtime/stateGraph";

interface WalkOnGraphProps {
  readonly graph: StateGraph;
  readonly simulation: Simulation;
}

/** A click on a lit state moves there, and one on a state of the walk goes back to it. */
export function WalkOnGraph({ graph, simulation }: WalkOnGraphProps): JSX.Element {
  const { trace } = simulation;
  const { position } = simulation.walk;
  const ids = useMemo(() => pathOn(graph, trace)?.states ?? [], [graph, trace]);
  const path = useMemo(() => ({ states: ids.slice(0, position + 1), loopStart: null }), [ids, position]);
  const here = path.states.at(-1) ?? null;
  const next = useMemo(
    () =>
      new Set(
        position < 0
          ? graph.states.filter(({ initial }) => initial).map(({ id }) => id)
          : graph.edges.filter(({ from }) => from === here).map(({ to }) => to),
      ),
    [graph, position, here],
  );
  const choose = (id: number): void => {
    if (next.has(id)) simulation.moveTo(graph.states[id].values);
    else if (path.states.includes(id)) simulation.change({ position: path.states.lastIndexOf(id) });
  };
  return (
    <StateGraphView
      graph={graph}
      lit={next}
      litLabel="can come next"
      path={path.states.length > 0 ? path : null}
      selected={here}
      selectedLabel="now"
      onSelect={choose}
    />
  );
}
