import { type JSX, useMemo } from "react";
import { EmptyState } from "../shell/EmptyState";
import type { Graph } from "../views/graph/graphTypes";
import { GraphView } from "../views/graph/GraphView";
import type { ControlGraph } from "../../engine";

const MAX_ROWS = 8;

interface ControlGraphViewProps {
  readonly control: ControlGraph;
  /** The nodes that the iterate meets. */
  readonly met?: readonly number[];
  readonly fired?: readonly string[];
  readonly focus?: number | null;
  readonly onFocus?: (node: number | null) => void;
}

/** A variable with one value throughout says nothing, unless it is the only one. */
export function nodeLines({ nodes, variables }: ControlGraph, id: number): string[] {
  const { values } = nodes[id];
  const varying = variables.flatMap((_, at) =>
    nodes.some((node) => node.values[at] !== values[at]) ? [at] : [],
  );
  if (varying.length === 0) return values.slice(0, 1).filter((value) => !/^-?\d/.test(value));
  const isBare = varying.length === 1 && !/^(-?\d|true$|false$)/.test(values[varying[0]]);
  return varying.map((at) => (isBare ? values[at] : `${variables[at]} = ${values[at]}`));
}

function graphOf(control: ControlGraph): Graph {
  const nodes = control.nodes.map(({ initial }, id) => {
    const lines = nodeLines(control, id);
    return lines.length > 1
      ? { id, initial, name: `q${id}`, lines }
      : { id, initial, name: lines.at(0) ?? "q" };
  });
  const edges = control.edges.map(({ from, to, transitions }) => {
    const rest = transitions.length - MAX_ROWS;
    const texts = rest > 1 ? [...transitions.slice(0, MAX_ROWS), `${rest} more`] : transitions;
    return { from, to, rows: texts.map((text) => ({ text, marks: [] })) };
  });
  return {
    nodes,
    edges,
    remark: control.isCut ? `Only the first ${nodes.length} control states are drawn.` : undefined,
  };
}

export function ControlGraphView({
  control,
  met = [],
  fired = [],
  focus = null,
  onFocus,
}: ControlGraphViewProps): JSX.Element {
  const graph = useMemo(() => graphOf(control), [control]);
  if (graph.nodes.length === 0)
    return <EmptyState title="No initial state">So no control state is reached.</EmptyState>;
  return (
    <GraphView
      graph={graph}
      label="Control graph"
      selected={focus}
      onSelect={onFocus && ((id) => onFocus(id === focus ? null : id))}
      nodeLook={(id) => (met.includes(id) ? { tone: "lit", status: "in the iterate" } : undefined)}
      edgeLook={({ rows = [] }, index) =>
        control.edges[index].transitions.some((name) => fired.includes(name))
          ? {
              tone: "added",
              rows: rows.map(({ text }) => ({ tone: fired.includes(text) ? "added" : "muted" })),
            }
          : undefined
      }
    />
  );
}
