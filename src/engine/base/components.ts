/**
 * Strongly connected components by one depth-first search (Tarjan, 1972). States are numbered as they are first
 * visited, and low(s) is the least number on the stack that s is known to reach. A state that reaches nothing
 * older than itself is the root of a component, which is all that lies above it on the stack.
 */
import { type Listed, listing } from "./listing";
import { named, type Naming } from "./naming";
import { counted } from "./numbers";
import { drain, type Steps } from "./steps";

type Visit = { readonly state: number; readonly parent: number | null; readonly number: number };
/** `state` learns `low` from its successor `from`. */
type Lowering = { readonly state: number; readonly from: number; readonly low: number };
type Component = { readonly state: number; readonly states: readonly number[] };

export type ComponentStep = { readonly algorithm: "components" } & (
  | { readonly line: "start"; readonly nest: "enter" }
  | ({ readonly line: "visit" } & Visit)
  | ({ readonly line: "back" | "return" } & Lowering)
  | ({ readonly line: "component" } & Component)
  | { readonly line: "done"; readonly nest: "leave"; readonly count: number }
);

const step = listing("components", {
  start: [
    "for each unvisited s: visit(s)",
    () =>
      "A depth-first search splits these states into components, in each of which every state reaches every other.",
  ],
  procedure: ["visit(s):"],
  visit: [
    "  low(s) := num(s) := next; push s",
    ({ state, parent, number }: Visit, { name }: Naming) =>
      (parent === null ? "A new search starts in " : `From ${name(parent)} the search enters `) +
      `${name(state)}, which gets number ${number} and goes on the stack.`,
  ],
  edges: ["  for each t with s → t"],
  unvisited: ["    if t is unvisited: visit(t), and"],
  return: [
    "      lower low(s) to low(t)",
    ({ state, from, low }: Lowering, { name }: Naming) =>
      `The search returns from ${name(from)} to ${name(state)}, which reaches all that ${name(from)} does: ` +
      `low(${name(state)}) is ${low}.`,
  ],
  onStack: ["    else if t is on the stack:"],
  back: [
    "      lower low(s) to num(t)",
    ({ state, from, low }: Lowering, { name }: Naming) =>
      from === state
        ? `${name(state)} steps to itself, which leaves its low at ${low}.`
        : `${name(state)} steps to ${name(from)}, which is still on the stack: they lie on a cycle, ` +
          `and low(${name(state)}) is ${low}.`,
  ],
  component: [
    "  if low(s) = num(s): pop down to s",
    ({ state, states }: Component, naming: Naming) =>
      `${naming.name(state)} reaches nothing older on the stack, so a component is popped: ${named(states, naming)}.`,
  ],
  done: [
    "return the popped components",
    ({ count }: { count: number }) => `The search has found ${counted(count, "component")}.`,
  ],
});

type Successors = readonly (readonly number[])[];
type Searching<Result> = Steps<Result, Listed<ComponentStep, Naming>>;

/**
 * The components of the graph cut down to the states `inside`. Each comes after all those that it can reach.
 * `work` counts the states and edges that are looked at. The search has a call stack of its own, since a path
 * can be longer than JavaScript's allows.
 */
export function* stronglyConnectedComponents(
  successors: Successors,
  inside: (state: number) => boolean = () => true,
  work = { looks: 0 },
  isWatched = true,
): Searching<number[][]> {
  /** The order of first visits, from 1. */
  const number = new Int32Array(successors.length);
  const low = new Int32Array(successors.length);
  const onStack = new Uint8Array(successors.length);
  const stack: number[] = [];
  const calls: { state: number; edge: number }[] = [];
  const components: number[][] = [];
  let visited = 0;

  function* visit(state: number, parent: number | null): Searching<void> {
    number[state] = low[state] = ++visited;
    onStack[state] = 1;
    stack.push(state);
    calls.push({ state, edge: 0 });
    work.looks += 1 + successors[state].length;
    if (isWatched) yield step.visit({ state, parent, number: visited });
  }

  function* finish(state: number): Searching<void> {
    calls.pop();
    if (low[state] === number[state]) {
      const states = stack.splice(stack.lastIndexOf(state));
      for (const member of states) onStack[member] = 0;
      components.push(states);
      if (isWatched) yield step.component({ state, states });
    } else {
      const parent = calls[calls.length - 1].state;
      low[parent] = Math.min(low[parent], low[state]);
      if (isWatched) yield step.return({ state: parent, from: state, low: low[parent] });
    }
  }

  if (isWatched) yield step.start({ nest: "enter" });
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
        if (isWatched) yield step.back({ state, from: next, low: low[state] });
      }
    }
  }
  if (isWatched) yield step.done({ nest: "leave", count: components.length });
  return components;
}

/** The same search without its steps, each of which would cost more than the edge that it is about. */
export function componentsIn(successors: Successors): number[][] {
  return drain(stronglyConnectedComponents(successors, undefined, undefined, false));
}
