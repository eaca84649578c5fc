import type { StateGraph, Trace, ValueTexts } from "../../../engine";

/** A trace as ids of a graph's states; null if it leaves the drawn part. */
export function pathOn(
  graph: StateGraph,
  { states, loopStart }: Trace,
): { states: number[]; loopStart: number | null } | null {
  const names = Object.keys(graph.states[0]?.values ?? {});
  const key = (values: ValueTexts): string => JSON.stringify(names.map((name) => values[name]));
  const ids = new Map(graph.states.map(({ id, values }) => [key(values), id]));
  const path = states.map((values) => ids.get(key(values)));
  return path.every((id) => id !== undefined) ? { states: path, loopStart } : null;
}
