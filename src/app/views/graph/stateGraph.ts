import { namedNode, typesetName } from "../../../drawing/graph/namedStates";
import { labelStates } from "../../../drawing/graph/stateLabels";
import { shorten, stateName } from "../../../drawing/text";
import type { Graph, GraphGroup } from "./graphTypes";
import type { StateGraph } from "../../../engine/runtime/stateGraph";

const MAX_LABELLED = 60;
/** Up to these many edges, each is drawn on its own. */
const FEW_EDGES = 18;

export interface StatePath {
  readonly states: readonly number[];
  /** An index into `states`: where the last one leads back to. Null for a finite path. */
  readonly loopStart: number | null;
}

/** What a state is called in pictures and sentences: its own name in a Kripke structure, and else s₀, s₁, … */
export function nameOfState(graph: StateGraph | null | undefined, id: number): string {
  const state = graph?.states.at(id);
  return state?.named ? typesetName(state.named.name) : (state?.name ?? stateName(id));
}

export function graphOfStates(graph: StateGraph): Graph {
  const { states, edges } = graph;
  const isKripke = states.some(({ named }) => named);
  const labels = isKripke ? null : labelStates(states.map(({ values }) => values));
  const crowded = !isKripke && edges.length > FEW_EDGES;
  const allLoop = crowded && edges.filter(({ from, to }) => from === to).length === states.length;
  const roomForMovers = edges.length - (allLoop ? states.length : 0) <= 30;
  const remarks = [
    labels?.order && `States show ${labels.order.join(", ")}.`,
    allLoop && "Each state also has a self-loop.",
  ];
  return {
    remark: remarks.filter(Boolean).join(" "),
    joinsPairs: crowded,
    nodes: states.map(({ id, values, initial, named }, i) => ({
      id,
      initial,
      ...(named
        ? namedNode(named, states.length <= MAX_LABELLED)
        : {
            name: nameOfState(graph, id),
            lines: labels?.lines[i],
            details: Object.entries(values).map(([name, value]) => `${name} = ${value}`),
          }),
    })),
    edges: edges.map(({ from, to, movers }) =>
      allLoop && from === to
        ? { from, to, implied: true }
        : { from, to, label: roomForMovers ? shorten(movers.join(","), 16) : undefined },
    ),
  };
}

/** The states inside hulls. A drawn structure's own places would scatter those, so it is laid out afresh. */
export function graphOfGroups(graph: StateGraph, groups: readonly GraphGroup[]): Graph {
  const plain = graphOfStates(graph);
  const nodes = plain.nodes.map((node) => ({
    ...node,
    position: undefined,
    lines: node.lines?.filter((line) => line !== "∅"),
  }));
  return { ...plain, nodes, groups };
}

/** In part of a graph, a state may seem stuck only because its successors were left out; so only the flag counts. */
export function deadlocksOf(graph: StateGraph): Set<number> {
  const stuck = new Set(
    graph.states.filter(({ deadlock }) => graph.complete || deadlock).map(({ id }) => id),
  );
  for (const { from } of graph.edges) stuck.delete(from);
  return stuck;
}

/** The transitions that a path takes, as `from>to`. */
export function stepsOf({ states, loopStart }: StatePath): Set<string> {
  const walk = loopStart === null ? states : [...states, states[loopStart]];
  return new Set(walk.slice(1).map((to, i) => `${walk[i]}>${to}`));
}
