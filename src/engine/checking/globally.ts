/**
 * EG hold, after Clarke and Emerson: the greatest Z with Z = hold ∧ EX Z.
 * Invariant: iterate i holds the states that can take i steps, each from a state of hold.
 */
import { listing, SAME_LINE } from "../base/listing";
import type { StateSpace } from "../systems/stateSpace";
import { type Checking, Iterates } from "./fixpoint";
import * as say from "./narration";
import type { Equation, FixpointHeading } from "./stepTypes";

const step = listing("existsGlobally", {
  start: ["Z := all states", say.startCaption],
  repeat: ["repeat"],
  iterate: [say.assignment, shrinkingCaption],
  stable: ["until Z stays the same", say.stableCaption],
  enough: [SAME_LINE, say.truncatedCaption],
});

export function* existsGlobally<S>(space: StateSpace<S>, hold: S, heading: FixpointHeading): Checking<S> {
  const z = new Iterates(space, space.all);
  yield step.start(z.opening(heading, equationOf(heading), { hold }));
  for (;;) {
    z.advance(byShortcut(space, z) ?? space.intersect(hold, space.pre(z.current)));
    if (z.hasEnded) break;
    yield step.iterate(z.latest());
  }
  if (z.isStable) yield step.stable(z.closing());
  else yield step.enough(z.closing());
  return z.result();
}

/** Three images of small sets are worth one of a set that is this many times their size. */
const SHORTCUT_RATIO = 8;

/** In an unwatched run: the next iterate from the few states that dropped out, since only their predecessors can follow. */
function byShortcut<S>(space: StateSpace<S>, { round, current, previous }: Iterates<S>): S | null {
  const { shortcuts } = space;
  if (!shortcuts || round === 0) return null;
  const dropped = space.difference(previous, current);
  if (SHORTCUT_RATIO * shortcuts.cost(dropped) > shortcuts.cost(current)) return null;
  const endangered = space.intersect(current, space.pre(dropped));
  const saved = space.pre(space.intersect(current, space.post(endangered)));
  return space.difference(current, space.difference(endangered, saved));
}

function equationOf({ operands, short = operands }: FixpointHeading): Equation {
  return { variable: "Z", isLeast: false, body: say.conjoined(short.hold, "EX Z"), image: "backward" };
}

function shrinkingCaption({ round, sets }: say.Iterate, context: say.FixpointContext): string {
  const { call } = context;
  const { hold } = call.heading.operands;
  const drops = `${say.iterateOf(call)} drops ${context.changed()}`;
  const holdsEverywhere = call.operands.hold.count === call.operands.current.count;
  if (round > 1 || holdsEverywhere) return `${drops}: no successor is left in ${say.iterateOf(call, 1)}.`;
  const isAllOfHold = call.operands.hold.count === sets.current.count;
  return `${drops}, where ${hold} is false${isAllOfHold ? "" : " or there is no successor"}.`;
}
