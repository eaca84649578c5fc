/**
 * From many marks on edges to one on states. A copy of a state counts how many marks have been met, in order,
 * since the last accepting copy. Only accepting components count, each its own marks, and one edge may meet
 * several (Babiak et al., 2013).
 */
import { listing } from "../base/listing";
import { counted } from "../base/numbers";
import {
  AutomatonBuilder,
  markBit,
  outgoing,
  type Automaton,
  type Marks,
  type SizeLimits,
} from "./automaton";
import { componentsOf, type Component } from "./components";
import { neededMarks } from "./prune";
import { showing, type AutomatonSteps } from "./steps";

type Copy = readonly [state: number, level: number];

interface Counter {
  /** The accepting level. */
  readonly top: number;
  advance(level: number, marks: Marks, target: number): number;
  /** The level at which a run enters the component at each state. */
  readonly entries: ReadonlyMap<number, number>;
  readonly size: number;
}

const NEVER_ACCEPTS: Counter = { top: 1, advance: () => 0, entries: new Map(), size: 0 };
const ACCEPTING = ["accepting"];

/** `top` is the accepting level of the copy's component, and null if no cycle accepts there. */
function copyText({ copy, level, top }: { copy: number; level: number; top: number | null }): string {
  if (top === null) return `State ${copy} is on no accepting cycle, so one copy is enough.`;
  if (top === 0) return `State ${copy} accepts: so does every cycle of its component.`;
  return level === top
    ? `State ${copy} has met every mark, so it accepts, and its edges count afresh.`
    : `State ${copy} has met ${level} of ${counted(top, "mark")}. Only an edge with the next one counts on.`;
}

const step = listing("buchi-degeneralisation", {
  start: [
    "put each component’s k marks in order",
    ({ marks }: { marks: number }) =>
      marks === 0
        ? "With no marks every infinite run accepts, so each state on a cycle will."
        : `To move ${counted(marks, "mark")} onto states, copies of each state will count how many have been met.`,
  ],
  copies: ["while a copy (s, i) is waiting"],
  accept: ["  it accepts if i = k, and then counts from 0"],
  edges: ["  for each edge s → t"],
  count: ["    j := i + the awaited marks that it has"],
  copy: ["    add (s, i) → (t, j)", copyText],
});

/** A state-based Büchi automaton: it has one mark, which the accepting states and their edges carry. */
export function* degeneralise<A>(automaton: Automaton<A>, limits?: SizeLimits): AutomatonSteps<Automaton<A>> {
  const { list, of } = componentsOf(automaton);
  const counters = list.map((component) =>
    component.accepting ? bestCounter(automaton, component) : NEVER_ACCEPTS,
  );
  const leaving = outgoing(automaton);
  const built = new AutomatonBuilder(automaton.alphabet, ACCEPTING, true, limits);
  const copies: Copy[] = [];
  const copyOf = (state: number, level = counters[of[state]].entries.get(state) ?? 0): number =>
    built.state(`${state} ${level}`, () => {
      copies.push([state, level]);
      const counter = counters[of[state]];
      const count = counter === NEVER_ACCEPTS || counter.top === 0 ? "" : ` · ${level}/${counter.top}`;
      return { label: automaton.states[state].label + count, marks: level === counter.top ? 1n : 0n };
    });

  yield step.start({ marks: automaton.marks.length, sets: showing({ automaton }) });
  for (const state of automaton.initial) built.makeInitial(copyOf(state));
  for (const [source, [state, level]] of copies.entries()) {
    const counter = counters[of[state]];
    for (const { guard, target, marks } of leaving[state]) {
      const stays = of[target] === of[state];
      built.connect(source, guard, copyOf(target, stays ? counter.advance(level, marks, target) : undefined));
    }
    const top = counter === NEVER_ACCEPTS ? null : counter.top;
    yield step.copy({
      copy: source,
      level,
      top,
      sets: showing({ automaton: built, focus: [source], worklist: [source + 1, copies.length] }),
    });
  }
  return built;
}

/** Of the marks in either order, met on an edge or already on the way to a state all of whose edges have them. */
function bestCounter(automaton: Automaton, component: Component): Counter {
  const order = neededMarks(component, automaton.marks.length, automaton.alphabet.budget).map(markBit);
  const ahead = new Map<number, Marks>();
  for (const { source, marks } of component.edges) ahead.set(source, (ahead.get(source) ?? marks) & marks);
  const orders = order.length > 1 ? [order, order.toReversed()] : [order];
  return orders
    .flatMap((each) => [makeCounter(component, each, new Map()), makeCounter(component, each, ahead)])
    .reduce((best, counter) => (counter.size < best.size ? counter : best));
}

function makeCounter(
  component: Component,
  order: readonly Marks[],
  ahead: ReadonlyMap<number, Marks>,
): Counter {
  const top = order.length;
  const sources = new Map(component.states.map((state, index) => [state, index]));
  const advance = (level: number, marks: Marks, target: number): number => {
    const met = marks | (ahead.get(target) ?? 0n);
    let next = level === top ? 0 : level;
    while (next < top && (met & order[next]) !== 0n) next++;
    return next;
  };
  // Any level will do on entry. Those of a bottom component of all the copies make no copy that is only passed through.
  const nodeOf = (state: number, level: number): number => (sources.get(state) ?? 0) * (top + 1) + level;
  const levels = [...Array(top + 1).keys()];
  const [bottom] = componentsOf({
    marks: [],
    states: component.states.flatMap(() => levels.map(() => ({ label: "", marks: 0n }))),
    edges: component.edges.flatMap((edge) =>
      levels.map((level) => ({
        ...edge,
        source: nodeOf(edge.source, level),
        target: nodeOf(edge.target, advance(level, edge.marks, edge.target)),
      })),
    ),
  }).list;
  const copies = bottom.states
    .toSorted((a, b) => b - a)
    .map((node): Copy => [component.states[Math.floor(node / (top + 1))], node % (top + 1)]);
  return { top, advance, entries: new Map(copies), size: copies.length };
}
