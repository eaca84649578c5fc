/**
 * The reachable states, breadth first: the least Z with Z = initial ∨ post Z.
 * Invariant: iterate i holds the states within i − 1 steps of an initial one.
 */
import { listing, SAME_LINE } from "../base/listing";
import type { StateSpace } from "../systems/stateSpace";
import { type Checking, Iterates } from "./fixpoint";
import { frontierStep } from "./frontier";
import * as say from "./narration";
import type { Equation } from "./stepTypes";

const HEADING = { title: "reachable states", operands: {} };
const EQUATION: Equation = { variable: "Z", isLeast: true, body: "initial ∨ post Z", image: "forward" };

const step = listing("reachable", {
  start: ["Z := ∅", say.startCaption],
  repeat: ["repeat"],
  iterate: [`  Z := ${EQUATION.body}`, growthCaption],
  stable: ["until Z stays the same", say.stableCaption],
  enough: [SAME_LINE, violationCaption],
});

/** It ends early at an iterate for which `enough` is true. */
export function* reachableStates<S>(
  space: StateSpace<S>,
  initial: S = space.initial,
  enough?: (reached: S) => boolean,
  search?: "wide",
): Checking<S> {
  const addSuccessors = frontierStep(space, "forward", space.all, search);
  const z = new Iterates(space, space.empty, enough);
  yield step.start(z.opening(HEADING, EQUATION, { initial }));
  z.advance(initial);
  while (!z.hasEnded) {
    yield step.iterate(z.latest());
    z.advance(addSuccessors(z.current, z.previous));
  }
  if (z.isStable) yield step.stable(z.closing());
  else yield step.enough(z.closing());
  return z.result();
}

function growthCaption({ round }: say.Iterate, context: say.FixpointContext): string {
  const adds = `${say.iterateOf(context.call)} adds ${context.changed()}`;
  if (round === 1) return `${adds}, where the model starts.`;
  const each = context.changeCount() === 1n ? "it" : "each";
  return `${adds}: ${each} is a successor of a state in ${say.iterateOf(context.call, 1)}.`;
}

function violationCaption(_: unknown, context: say.FixpointContext): string {
  return `${say.iterateOf(context.call)} adds ${context.changed()}, and now has a state that breaks the invariant, so the search ends early.`;
}
