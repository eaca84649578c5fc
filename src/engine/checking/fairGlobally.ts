/**
 * EG hold over fair paths, after Emerson and Lei: the greatest Z with Z = hold ∧ ⋀ₖ EX E[hold U Z ∧ Fₖ].
 * From a state of Z one can go on, within hold, to meet each constraint Fₖ and be in Z again.
 *
 * A constraint on transitions is met by a step, which is itself the one that EX asks for.
 * ⟨Fₖ⟩ Z is the states that have such a step into Z.
 */
import { listing, SAME_LINE } from "../base/listing";
import { printFormula } from "../logic/print";
import type { Guard, StateSpace } from "../systems/stateSpace";
import { type Checking, Iterates } from "./fixpoint";
import { existsGlobally } from "./globally";
import * as say from "./narration";
import type { Equation, FixpointHeading } from "./stepTypes";
import { existsUntil } from "./until";

const step = listing("fairGlobally", {
  start: ["Z := all states", say.startCaption],
  repeat: ["repeat"],
  each: ["  for each constraint Fₖ"],
  next: [written("states", (hold = "true") => `    Mₖ := EX E[${hold} U Z ∧ Fₖ]`), meetingCaption],
  onStep: [
    written("transitions", (hold) => `    Mₖ := E[${hold ?? "true"} U ${say.conjoined(hold, "⟨Fₖ⟩ Z")}]`),
  ],
  iterate: [written(null, (hold) => `  Z := ${say.conjoined(hold, "⋀ₖ Mₖ")}`), shrinkingCaption],
  stable: ["until Z stays the same", say.stableCaption],
  enough: [SAME_LINE, say.truncatedCaption],
});

export function* fairGlobally<S>(space: StateSpace<S>, hold: S, heading: FixpointHeading): Checking<S> {
  if (space.justice.length === 0) return yield* existsGlobally(space, hold, heading);
  const z = new Iterates(space, space.all);
  yield step.start(z.opening(heading, equationOf(heading, space.justice), { hold }));
  for (;;) {
    let next = hold;
    for (const constraint of space.justice) {
      const inner = innerHeading(heading, constraint);
      const y = yield* existsUntil(space, hold, goalOf(space, hold, z.current, constraint), inner);
      const m = constraint.states === null ? y : space.pre(y);
      if (constraint.states !== null) yield step.next(meeting(inner, m, y));
      next = space.intersect(next, m);
    }
    z.advance(next);
    if (z.hasEnded) break;
    yield step.iterate(z.latest());
  }
  if (z.isStable) yield step.stable(z.closing());
  else yield step.enough(z.closing());
  return z.result();
}

/** Z ∧ Fₖ, or hold ∧ ⟨Fₖ⟩ Z. */
function goalOf<S>(space: StateSpace<S>, hold: S, z: S, constraint: Guard<S>): S {
  if (constraint.states === null) return space.intersect(hold, space.pre(z, constraint));
  // From the second round on, Z lies within hold. To ask for that at once may save an unwatched run a round.
  return space.intersect(space.shortcuts ? space.intersect(hold, z) : z, constraint.states);
}

/** A constraint as formulas are printed. */
export function labelOf(constraint: Guard<unknown>): string {
  return printFormula({ kind: "atom", atom: null, text: constraint.label });
}

type Subject = "states" | "transitions";

function subjectOf({ states }: Guard<unknown>): Subject {
  return states === null ? "transitions" : "states";
}

function equationOf(
  { operands, short = operands }: FixpointHeading,
  justice: readonly Guard<unknown>[],
): Equation {
  const body = say.conjoined(short.hold, `⋀ₖ EX E[${say.bracketed(short.hold ?? "true")} U Z ∧ Fₖ]`);
  return { variable: "Z", isLeast: false, body, constraintsOn: justice.map(subjectOf) };
}

function innerHeading(
  { operands, short = operands }: FixpointHeading,
  guard: Guard<unknown>,
): FixpointHeading {
  const { hold } = operands;
  const constraint = labelOf(guard);
  const [goal, shortGoal] =
    guard.states === null
      ? [say.conjoined(hold, `⟨${constraint}⟩ Z`), say.conjoined(short.hold, "⟨Fₖ⟩ Z")]
      : [`Z ∧ ${/^¬?[\w.]+$/.test(constraint) ? constraint : `(${constraint})`}`, "Z ∧ Fₖ"];
  return {
    title: `E[${hold ?? "true"} U ${goal}]`,
    variable: "Y",
    operands: { hold, goal, constraint },
    short: { hold: short.hold, goal: shortGoal },
  };
}

/** A line with this run's `hold` written in. One for constraints `on` states or transitions needs such a constraint. */
function written(
  on: Subject | null,
  line: (hold: string | undefined) => string,
): (step: unknown, context: say.FixpointContext) => string {
  return (_, { call: { heading, equation } }) => {
    if (on && !equation.constraintsOn?.includes(on)) return "";
    const { hold } = heading.short ?? heading.operands;
    const isMixed = on !== null && new Set(equation.constraintsOn).size > 1;
    return line(hold && say.bracketed(hold)) + (isMixed ? `, if Fₖ is on ${on}` : "");
  };
}

interface Meeting<S> {
  readonly text: string;
  readonly constraint?: string;
  readonly sets: { readonly current: S; readonly operand: S };
}

function meeting<S>({ title, operands }: FixpointHeading, current: S, operand: S): Meeting<S> {
  return { text: `EX ${title}`, constraint: operands.constraint, sets: { current, operand } };
}

function meetingCaption({ constraint, sets }: Meeting<say.Sized>, { call }: say.FixpointContext): string {
  return `EX Y has ${say.statesIn(sets.current)}: in one step or more, they can meet ${constraint} in ${say.iterateOf(call)}.`;
}

function shrinkingCaption(_: unknown, context: say.FixpointContext): string {
  const { call } = context;
  const { hold } = call.heading.operands;
  const path = hold === undefined ? "path" : `path along ${hold}`;
  return `${say.iterateOf(call)} drops ${context.changed()}: for some fairness constraint, no ${path} goes on to meet it in ${say.iterateOf(call, 1)}.`;
}
