import type { JSX } from "react";
import type { ExplainedLasso } from "../../../ltl/ltlTypes";
import type { Trace } from "../../../../../engine";
import { EmptyState } from "../../../../../app/shell/EmptyState";
import { Pane } from "../../../../../app/shell/Pane";
import { AutomatonView } from "../../../../../app/views/automaton/AutomatonView";
import { StateGraphView } from "../../../../../app/views/graph/StateGraphView";
import type { StatePath } from "../../../../../app/views/graph/stateGraph";
import { modelStateNames } from "./stateNames";
import { pathOn } from "../../tracePath";
import type { StateGraph } from "../../../../../engine/runtime/stateGraph";

/** The pane is small: in a larger graph the lasso would be lost. */
const MAX_STATES = 16;
const MAX_LASSO_STATES = 60;

interface PlacedTrace {
  readonly graph: StateGraph;
  readonly path: StatePath;
  readonly isWhole: boolean;
  /** Of the trace's states. */
  readonly names: readonly string[];
}

/** The trace on the model's graph if that is small, and else as a graph of its own. */
export function placeTrace(trace: Trace, model: StateGraph | null): PlacedTrace {
  const names = modelStateNames(trace.states, model);
  const path = model?.complete && model.states.length <= MAX_STATES ? pathOn(model, trace) : null;
  if (model && path) {
    const all = modelStateNames(
      model.states.map(({ values }) => values),
      model,
    );
    const states = model.states.map((state, id) => ({
      ...state,
      name: all[id],
      values: Object.values(state.values).join() === all[id] ? {} : state.values,
    }));
    return { graph: { ...model, states }, path, isWhole: true, names };
  }
  const distinct = [...new Set(names)];
  const ids = names.map((name) => distinct.indexOf(name));
  const states = distinct.map((name, id) => ({
    id,
    name,
    values: trace.states[names.indexOf(name)],
    initial: id === 0,
    reachable: true,
  }));
  const edges = ids.map((from, at) => ({
    from,
    to: ids[at + 1] ?? ids[trace.loopStart ?? 0],
    movers: trace.movers?.slice(at, at + 1) ?? [],
  }));
  const unique = [...new Map(edges.map((edge) => [`${edge.from}>${edge.to}`, edge])).values()];
  const graph: StateGraph = {
    universe: "reachable",
    count: String(states.length),
    complete: true,
    states,
    edges: unique,
  };
  return { graph, path: { states: ids, loopStart: trace.loopStart }, isWhole: false, names };
}

interface PathPaneProps {
  readonly placed: PlacedTrace;
  readonly step: number;
  readonly onState: (state: number) => void;
}

export function PathPane({ placed: { graph, path, isWhole }, step, onState }: PathPaneProps): JSX.Element {
  const here = path.states[step];
  return (
    <Pane
      label="States"
      title={isWhole ? "The path in the model" : "The path, without the rest of the model"}
    >
      {graph.states.length > MAX_LASSO_STATES ? (
        <EmptyState title={`${graph.states.length} states are too many to draw`}>
          The Counterexample tab lists their values.
        </EmptyState>
      ) : (
        <StateGraphView
          graph={graph}
          path={path}
          lit={new Set([here])}
          litLabel="now"
          selected={here}
          onSelect={onState}
        />
      )}
    </Pane>
  );
}

interface RunPaneProps {
  readonly run: Exclude<ExplainedLasso["run"], string>;
  readonly position: number;
  readonly onState: (state: number) => void;
}

export function RunPane({ run: { automaton, edges }, position, onState }: RunPaneProps): JSX.Element {
  const here = automaton.edges[edges[position]].source;
  const visited = new Set(edges.map((edge) => automaton.edges[edge].source));
  return (
    <Pane label="Automaton" title="The run in the automaton of the negation">
      <AutomatonView
        picture={automaton}
        brief
        selected={here}
        onSelect={onState}
        stateLook={(state) =>
          state === here
            ? { tone: "lit", status: "now", data: { "data-lit": true } }
            : visited.has(state)
              ? { tone: "path" }
              : undefined
        }
        edgeLook={(edge) => ({
          tone: edge === edges[position] ? "lit" : edges.includes(edge) ? "path" : "muted",
        })}
      />
    </Pane>
  );
}
