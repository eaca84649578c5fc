/**
 * An equation iterated from the wrong end, to show why the end matters. That of E[hold U goal], from
 * everything, gives the weak until. That of EG hold, which has no goal, gives nothing from nothing.
 */
import { listing } from "../../../engine/base/listing";
import { type Checking, Iterates } from "../../../engine/checking/fixpoint";
import type { Described } from "../../../engine/checking/kleene";
import * as say from "../../../engine/checking/narration";
import type { StateSpace } from "../../../engine/systems/stateSpace";

const step = listing("opposite", {
  start: [
    say.startLine,
    (_: unknown, { call: { equation } }: say.FixpointContext) =>
      `The same equation, Z = ${equation.body}, now starts from ${equation.isLeast ? "nothing" : "all states"}.`,
  ],
  repeat: ["repeat"],
  iterate: [
    say.assignment,
    (_: unknown, context: say.FixpointContext) =>
      `${say.iterateOf(context.call)} drops ${context.changed()}, for which the equation no longer gives a reason.`,
  ],
  stable: ["until Z stays the same", moral],
});

/** The operands of an EU or an EG, and its true result. */
export type Solved<S> = Readonly<Record<"hold" | "goal" | "result", S>>;

export function* fromOppositeEnd<S>(
  space: StateSpace<S>,
  { heading, equation }: Described,
  { hold, goal, result }: Solved<S>,
): Checking<S> {
  const isLeast = !equation.isLeast;
  const z = new Iterates(space, isLeast ? space.empty : space.all);
  yield step.start(z.opening(heading, { ...equation, isLeast }));
  for (;;) {
    z.advance(space.union(goal, space.intersect(hold, space.pre(z.current))));
    if (z.hasEnded) break;
    yield step.iterate(z.latest());
  }
  // What stands out at the end is what this fixpoint keeps beyond the true one.
  yield step.stable({
    ...z.closing(),
    sets: { current: z.current, previous: isLeast ? z.previous : result },
  });
  return z.result();
}

function moral(_: unknown, context: say.FixpointContext): string {
  const { heading, equation } = context.call;
  const { hold, goal } = heading.operands;
  if (equation.isLeast)
    return "No state has a successor in ∅, so Z stays empty: a loop's states only support one another, and EG must start from everything.";
  if (context.changeCount() === 0n)
    return `Here both ends give ${heading.title}: they differ only where a loop can put off ${goal} for ever without any way to it.`;
  return `This fixpoint wrongly keeps ${context.changed()}, which can loop${hold ? ` in ${hold}` : ""} but never reach ${goal}: that is why EU starts from nothing.`;
}
