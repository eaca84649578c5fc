import { namedNode } from "../../../drawing/graph/namedStates";
import type { StateGraph } from "../../../engine";
import { shorten, stateName, valueText, wrap } from "../canvas/text";
import type { Graph } from "./graphTypes";

const MOST_LABELLED = 60;

export interface StatePath {
  readonly states: readonly number[];
  /** An index into `states`: where the last one leads back to. Null for a finite path. */
  readonly loopStart: number | null;
}

/** Each state's values in a few short lines, or null when that many values would not be legible. */
function valueLines({ states }: StateGraph): string[][] | null {
  if (states.length === 0 || states.length > 24) return null;
  const all = Object.keys(states[0].values);
  const names =
    all.length > 3
      ? all.filter((name) => states.some((s) => s.values[name] !== states[0].values[name]))
      : all;
  const words = states.map(({ values }) => names.map((name) => valueText(name, values[name])));
  // Lines break at the same variables in every state, so that values can be compared by place.
  const widths = names.map((_, i) => Math.max(...words.map((list) => list[i].length)));
  const rows = wrap(
    widths.map((width) => "x".repeat(width)),
    12,
  ).map((row) => row.split(" ").length);
  const letters = widths.reduce((sum, width) => sum + width + 1, 0);
  if (rows.length > 5 || widths.some((width) => width > 24) || letters * states.length > 480) return null;
  return words.map((list) => rows.map((count) => list.splice(0, count).join(" ")));
}

/** What a state is called in pictures and sentences: its own name in a Kripke structure, and else s₀, s₁, … */
export function nameOfState(graph: StateGraph | null | undefined, id: number): string {
  const state = graph?.states.at(id);
  return state?.named?.name ?? state?.name ?? stateName(id);
}

export function graphOfStates(graph: StateGraph): Graph {
  const lines = valueLines(graph);
  const roomForMovers = graph.edges.length <= 36;
  return {
    nodes: graph.states.map(({ id, values, initial, named }, i) => ({
      id,
      initial,
      ...(named
        ? namedNode(named, graph.states.length <= MOST_LABELLED)
        : {
            name: nameOfState(graph, id),
            lines: lines?.[i],
            details: Object.entries(values).map(([name, value]) => `${name} = ${value}`),
          }),
    })),
    edges: graph.edges.map(({ from, to, movers }) => ({
      from,
      to,
      label: roomForMovers ? shorten(movers.join(","), 16) : undefined,
    })),
  };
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
