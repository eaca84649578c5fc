/** Tarjan's strongly connected components, with the depth-first search on a stack of its own. */
import type { Steps } from "./steps";

export type ComponentStep = { readonly algorithm: "components" } & (
  | { readonly line: "start"; readonly nest: "enter" }
  | {
      readonly line: "visit";
      readonly state: number;
      readonly parent: number | null;
      readonly number: number;
    }
  /** `state` learns `low` from its successor `from`: one on the stack, or one whose search has ended. */
  | { readonly line: "back" | "return"; readonly state: number; readonly from: number; readonly low: number }
  | { readonly line: "component"; readonly state: number; readonly states: readonly number[] }
  | { readonly line: "done"; readonly nest: "leave"; readonly count: number }
);

/**
 * The components of the graph cut down to the states `inside`. Each comes after all those that it can reach.
 * `work` counts the states and edges that are looked at.
 */
export function* stronglyConnectedComponents(
  successors: readonly (readonly number[])[],
  inside: (state: number) => boolean = () => true,
  work = { looks: 0 },
): Steps<number[][], ComponentStep> {
  const algorithm = "components";
  /** The order of first visits, from 1. */
  const number = new Int32Array(successors.length);
  const low = new Int32Array(successors.length);
  const onStack = new Uint8Array(successors.length);
  const stack: number[] = [];
  const calls: { state: number; edge: number }[] = [];
  const components: number[][] = [];
  let visited = 0;

  function* visit(state: number, parent: number | null): Steps<void, ComponentStep> {
    number[state] = low[state] = ++visited;
    onStack[state] = 1;
    stack.push(state);
    calls.push({ state, edge: 0 });
    work.looks += 1 + successors[state].length;
    yield { algorithm, line: "visit", state, parent, number: visited };
  }

  function* finish(state: number): Steps<void, ComponentStep> {
    calls.pop();
    if (low[state] === number[state]) {
      const states = stack.splice(stack.lastIndexOf(state));
      for (const member of states) onStack[member] = 0;
      components.push(states);
      yield { algorithm, line: "component", state, states };
      return;
    }
    const parent = calls[calls.length - 1].state;
    low[parent] = Math.min(low[parent], low[state]);
    yield { algorithm, line: "return", state: parent, from: state, low: low[parent] };
  }

  yield { algorithm, line: "start", nest: "enter" };
  for (const root of successors.keys()) {
    if (number[root] === 0 && inside(root)) yield* visit(root, null);
    while (calls.length > 0) {
      const call = calls[calls.length - 1];
      const { state } = call;
      const next = successors[state].at(call.edge++);
      if (next === undefined) yield* finish(state);
      else if (number[next] === 0 && inside(next)) yield* visit(next, state);
      else if (onStack[next]) {
        low[state] = Math.min(low[state], number[next]);
        yield { algorithm, line: "back", state, from: next, low: low[state] };
      }
    }
  }
  yield { algorithm, line: "done", nest: "leave", count: components.length };
  return components;
}
