import type { Trace, ValueTexts } from "../../../engine";
import type { StatePath } from "../../../app/views/graph/stateGraph";
import type { StateGraph } from "../../../engine/runtime/stateGraph";

/** The same for equal states of one model. */
export function keyOfState(values: ValueTexts): string {
  return JSON.stringify(Object.entries(values).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Finds a state on a graph by its values. */
export function finderOn(graph: StateGraph | null): (values: ValueTexts) => number | undefined {
  const ids = new Map(graph?.states.map(({ id, values }) => [keyOfState(values), id]));
  return (values) => ids.get(keyOfState(values));
}

/** A trace as ids of a graph's states; null if it leaves the drawn part. */
export function pathOn(graph: StateGraph, { states, loopStart }: Trace): StatePath | null {
  const path = states.map(finderOn(graph));
  return path.every((id) => id !== undefined) ? { states: path, loopStart } : null;
}
