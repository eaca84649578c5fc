/**
 * COMPUTE MIN and MAX, after Campos, Clarke, Marrero and Minea: the fewest and the most transitions
 * from a `from` state to the first `to` state. As in NuSMV, only states that start a fair path
 * count, but a loop among them need not be fair itself.
 */
import { listing } from "../base/listing";
import { counted } from "../base/numbers";
import type { StateSpace } from "../systems/stateSpace";
import { type Checking, Iterates } from "./fixpoint";
import * as say from "./narration";
import type { Equation } from "./stepTypes";

export interface Distance<S> {
  readonly fair: S;
  readonly from: S;
  readonly to: S;
}

const MIN: Equation = {
  variable: "Z",
  isLeast: true,
  body: "from ∨ post Z",
  pieces: ["from ∨ post ", "Z"],
  image: "forward",
};

const min = listing("shortestDistance", {
  start: ["Z := ∅", say.startCaption],
  repeat: ["for n := 0, 1, 2, …"],
  iterate: [
    `  Z := ${MIN.body}`,
    ({ round }: say.Iterate, context: say.FixpointContext) =>
      `${added(context)}, ${round === 1 ? "where “from” holds" : `${counted(round - 1, "step")} after “from”`}. No state so far satisfies “to”.`,
  ],
  enough: [
    "  if Z meets to then return n",
    ({ round }: say.Iterate, context: say.FixpointContext) =>
      `${added(context)}, and now has a state that satisfies “to”: the minimum is ${counted(round - 1, "step")}.`,
  ],
  stable: [
    "  if Z stays the same then return ∞",
    () => "Nothing is new, and no state that was reached satisfies “to”: the minimum is infinity.",
  ],
});

/** Iterate i holds the states within i − 1 steps of `from`. Infinity when `to` is never met. */
export function* shortestDistance<S>(
  space: StateSpace<S>,
  { fair, from, to }: Distance<S>,
): Checking<S, number> {
  const start = space.intersect(from, fair);
  const arrives = (states: S): boolean => !space.isEmpty(space.intersect(states, to));
  const z = new Iterates(space, space.empty, arrives);
  yield min.start(z.opening({ title: "MIN", operands: {} }, MIN));
  z.advance(start);
  while (!z.hasEnded) {
    yield min.iterate(z.latest());
    const successors = space.post(space.difference(z.current, z.previous));
    z.advance(space.union(z.current, space.intersect(fair, successors)));
  }
  if (z.isStable) yield min.stable(z.closing());
  else yield min.enough(z.closing());
  return arrives(z.result()) ? z.round - 1 : Infinity;
}

const MAX: Equation = {
  variable: "Z",
  isLeast: false,
  body: "¬to ∧ EX Z",
  pieces: ["¬to ∧ EX ", "Z"],
  image: "backward",
};

const max = listing("longestDistance", {
  start: ["Z := all states", say.startCaption],
  repeat: ["for n := 0, 1, 2, …"],
  iterate: [
    `  Z := ${MAX.body}`,
    ({ round }: say.Iterate, context: say.FixpointContext) =>
      `${dropped(context)}. The rest can avoid “to” for ${counted(round, "state")} on end, and a “from” state is among them.`,
  ],
  enough: [
    "  if Z misses from then return n",
    ({ round }: say.Iterate, context: say.FixpointContext) =>
      `${dropped(context)}, and has no “from” state left: the maximum is ${counted(round - 1, "step")}.`,
  ],
  stable: [
    "  if Z stays the same then return ∞",
    () => "Nothing changed, so a “from” state can avoid “to” for ever: the maximum is infinity.",
  ],
});

/**
 * Iterate i holds the states that can avoid `to` for i states on end. Infinity when a `from` state
 * can for ever, and null when there is no `from` state or no `to` state. If no state at all is fair,
 * NuSMV looks for those two among the unfair states, and then counts no step: the answer is 0.
 */
export function* longestDistance<S>(
  space: StateSpace<S>,
  { fair, from, to }: Distance<S>,
): Checking<S, number | null> {
  const candidates = space.isEmpty(fair) ? space.all : fair;
  if ([from, to].some((states) => space.isEmpty(space.intersect(states, candidates)))) return null;
  const away = space.difference(fair, to);
  const allArrive = (states: S): boolean => space.isEmpty(space.intersect(states, from));
  const z = new Iterates(space, space.all, allArrive);
  yield max.start(z.opening({ title: "MAX", operands: {} }, MAX));
  z.advance(away);
  while (!z.hasEnded) {
    yield max.iterate(z.latest());
    z.advance(space.intersect(away, space.pre(z.current)));
  }
  if (z.isStable) yield max.stable(z.closing());
  else yield max.enough(z.closing());
  return allArrive(z.result()) ? z.round - 1 : Infinity;
}

function added(context: say.FixpointContext): string {
  return `${say.iterateOf(context.call)} adds ${context.changed()}`;
}

function dropped(context: say.FixpointContext): string {
  return `${say.iterateOf(context.call)} drops ${context.changed()}`;
}
