/**
 * E[hold U goal], after Clarke and Emerson: the least Z with Z = goal ∨ (hold ∧ EX Z).
 * Invariant: iterate i holds the states within i − 1 steps of goal. Only the states that came in last round can
 * bring new ones, so the preimage is taken of those. The iterates are the textbook's all the same.
 */
import { listing, SAME_LINE } from "../base/listing";
import type { StateSpace } from "../systems/stateSpace";
import { type Checking, Iterates } from "./fixpoint";
import { frontierStep } from "./frontier";
import * as say from "./narration";
import type { Equation, FixpointHeading } from "./stepTypes";

const step = listing("existsUntil", {
  start: [say.withVariable("Z := ∅"), say.startCaption],
  repeat: ["repeat"],
  iterate: [say.assignment, growthCaption],
  stable: [say.withVariable("until Z stays the same"), say.stableCaption],
  enough: [SAME_LINE, say.truncatedCaption],
});

export function* existsUntil<S>(
  space: StateSpace<S>,
  hold: S,
  goal: S,
  heading: FixpointHeading,
): Checking<S> {
  const addPredecessors = frontierStep(space, "backward", hold);
  const z = new Iterates(space, space.empty);
  yield step.start(z.opening(heading, equationOf(heading), { hold, goal }));
  z.advance(goal);
  while (!z.hasEnded) {
    yield step.iterate(z.latest());
    z.advance(addPredecessors(z.current, z.previous));
  }
  if (z.isStable) yield step.stable(z.closing());
  else yield step.enough(z.closing());
  return z.result();
}

function equationOf({ variable = "Z", operands, short = operands }: FixpointHeading): Equation {
  const onward = say.bracketed(say.conjoined(short.hold, `EX ${variable}`));
  const body = `${say.bracketed(short.goal ?? "goal")} ∨ ${onward}`;
  return { variable, isLeast: true, body, image: "backward" };
}

function growthCaption({ round }: say.Iterate, context: say.FixpointContext): string {
  const { call } = context;
  const { operands, words } = call.heading;
  const adds = `${say.iterateOf(call)} adds ${context.changed()}`;
  if (round === 1) return `${adds}, ${words?.goal ?? `where ${operands.goal ?? "the goal"} holds already`}.`;
  const each = context.changeCount() === 1n ? "it" : "each";
  const holds = words?.hold ?? (operands.hold && `satisfies ${operands.hold}`);
  return `${adds}: ${each} ${holds ? `${holds} and ` : ""}has a successor in ${say.iterateOf(call, 1)}.`;
}
