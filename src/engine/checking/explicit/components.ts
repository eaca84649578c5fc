/** Tarjan's strongly connected components, with the depth-first search on a stack of its own. */
import { hasMember, membersOf, type BitSet } from "../../systems/explicit/bitSet";
import type { Adjacency } from "../../systems/explicit/graph";
import type { Exploring, Work } from "./stepTypes";

/** The components of the graph cut down to `inside`. Each comes after all those that it can reach. */
export function* stronglyConnectedComponents(
  successors: Adjacency,
  inside: BitSet,
  work: Work = { looks: 0 },
): Exploring<number[][]> {
  const algorithm = "components";
  /** The order of first visits, from 1. */
  const number = new Int32Array(successors.length);
  const low = new Int32Array(successors.length);
  const onStack = new Uint8Array(successors.length);
  const stack: number[] = [];
  const calls: { state: number; edge: number }[] = [];
  const components: number[][] = [];
  let visited = 0;

  function* visit(state: number, parent: number | null): Exploring<void> {
    number[state] = low[state] = ++visited;
    onStack[state] = 1;
    stack.push(state);
    calls.push({ state, edge: 0 });
    work.looks += 1 + successors[state].length;
    yield { algorithm, line: "visit", state, parent, number: visited };
  }

  function* finish(state: number): Exploring<void> {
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
  for (const root of membersOf(inside)) {
    if (number[root] === 0) yield* visit(root, null);
    while (calls.length > 0) {
      const call = calls[calls.length - 1];
      const { state } = call;
      const next = successors[state].at(call.edge++);
      if (next === undefined) yield* finish(state);
      else if (number[next] === 0 && hasMember(inside, next)) yield* visit(next, state);
      else if (onStack[next]) {
        low[state] = Math.min(low[state], number[next]);
        yield { algorithm, line: "back", state, from: next, low: low[state] };
      }
    }
  }
  yield { algorithm, line: "done", nest: "leave", count: components.length };
  return components;
}
