import { printFormula } from "../logic/print";
import type { Guard, StateSpace } from "../systems/stateSpace";
import { iterate, type Checking } from "./fixpoint";
import type { FixpointHeading } from "./stepTypes";
import { existsUntil } from "./until";

/** EG hold: the greatest Z with Z = hold ∧ EX Z. Each round drops the states left without a successor. */
export function existsGlobally<S>(space: StateSpace<S>, hold: S, heading: FixpointHeading): Checking<S> {
  return iterate(space, {
    algorithm: "existsGlobally",
    heading,
    operands: { hold },
    start: space.all,
    advance: (current, previous, round) => {
      const next = round > 1 ? trimmed(space, current, previous) : null;
      return { next: next ?? space.intersect(hold, space.pre(current)) };
    },
  });
}

/** Three images of small sets are worth one of a set that is this many times their size. */
const WORTH_TRIMMING = 8;

/** The next iterate of EG, found from the few states that dropped out: only their predecessors can follow. */
function trimmed<S>(space: StateSpace<S>, current: S, previous: S): S | null {
  const { shortcuts } = space;
  if (!shortcuts) return null;
  const dropped = space.difference(previous, current);
  if (WORTH_TRIMMING * shortcuts.cost(dropped) > shortcuts.cost(current)) return null;
  const endangered = space.intersect(current, space.pre(dropped));
  const saved = space.pre(space.intersect(current, space.post(endangered)));
  return space.difference(current, space.difference(endangered, saved));
}

/**
 * EG hold over fair paths, after Emerson and Lei: the greatest Z with
 * Z = hold ∧ ⋀ₖ EX E[hold U Z ∧ Fₖ]. From Z one can go on, within hold, to meet each constraint
 * and be in Z again. With no constraint it is plain EG.
 */
export function fairGlobally<S>(space: StateSpace<S>, hold: S, heading: FixpointHeading): Checking<S> {
  if (space.justice.length === 0) return existsGlobally(space, hold, heading);
  return iterate(space, {
    algorithm: "fairGlobally",
    heading,
    operands: { hold },
    start: space.all,
    *advance(current) {
      let next = hold;
      for (const constraint of space.justice) {
        next = space.intersect(next, yield* canMeet(space, hold, current, constraint, heading.operands.hold));
      }
      return next;
    },
  });
}

/** A constraint as formulas are printed. */
export function labelOf(constraint: Guard<unknown>): string {
  return printFormula({ kind: "atom", atom: null, text: constraint.label });
}

/** The states that can, in one step or more within `hold`, meet the constraint and be in `z`. */
function* canMeet<S>(
  space: StateSpace<S>,
  hold: S,
  z: S,
  constraint: Guard<S>,
  holdText: string,
): Checking<S> {
  const label = labelOf(constraint);
  const heading = (goal: string): FixpointHeading => ({
    title: `E[${holdText} U ${goal}]`,
    operands: { hold: holdText, goal, constraint: label },
  });
  if (constraint.states !== null) {
    // From the second round on, `z` lies within `hold`. To ask for that at once may save a round.
    const goal = space.intersect(space.shortcuts ? space.intersect(hold, z) : z, constraint.states);
    const until = heading(`Z ∧ ${/^¬?[\w.]+$/.test(label) ? label : `(${label})`}`);
    const operand = yield* existsUntil(space, hold, goal, until);
    const current = space.pre(operand);
    yield { algorithm: "ctl", line: "next", text: `EX ${until.title}`, sets: { current, operand } };
    return current;
  }
  // A constraint on inputs is met by a transition, which is itself the one step that EX asks for.
  const goal = space.intersect(hold, space.pre(z, constraint));
  return yield* existsUntil(
    space,
    hold,
    goal,
    heading(holdText === "true" ? `⟨${label}⟩ Z` : `(${holdText}) ∧ ⟨${label}⟩ Z`),
  );
}
