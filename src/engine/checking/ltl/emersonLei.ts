/**
 * Emerson and Lei's doubly nested fixpoint: the greatest Z from each state of which every constraint
 * can be met again without leaving Z. Each constraint works on what the one before it left.
 */
import { type Listed, listing } from "../../base/listing";
import type { Steps } from "../../base/steps";
import { abbreviated } from "../../base/wording";
import type { StateSpace } from "../../systems/stateSpace";
import type { Checking } from "../fixpoint";
import { type Sized, statesIn } from "../narration";
import { existsUntil } from "../until";
import { leadsTo } from "./approach";
import type { ProductContext } from "./context";
import type { Emptiness, EmptinessStep } from "./stepTypes";

interface Cycles {
  readonly sets: { readonly current: Sized };
}

const step = listing("emersonLei", {
  start: [
    "Z := where an accepting cycle can lie",
    ({ sets }: Cycles, { hasAutomaton }: ProductContext) =>
      `Z starts as the ${statesIn(sets.current)} ${hasAutomaton ? "in the automaton's accepting components" : "of the product"}.`,
  ],
  repeat: [byMarks("repeat for each mark k", "repeat")],
  narrow: [byMarks("  Z := E[Z U Z ∧ ⟨k⟩ Z]", "  Z := Z ∧ EX Z"), narrowingCaption],
  stable: [
    byMarks("until no mark changes Z", "until Z stays the same"),
    ({ sets }: Cycles) =>
      sets.current.count === "0"
        ? "Z is empty: there is no accepting cycle."
        : `Z is stable. From each of its ${statesIn(sets.current)}, an accepting path starts.`,
  ],
  answer: ["if an initial state leads to Z then fails"],
  otherwise: ["else holds"],
});

/** Every fair cycle must lie within `recurrent`. */
export function* emersonLei<S>(space: StateSpace<S>, recurrent: S): Emptiness<S> {
  const core = yield* fairCore(space.within(recurrent));
  return (yield* leadsTo(space, core)) ? core : null;
}

/** The states from which a fair path starts. */
export function* fairCore<S>(space: StateSpace<S>): Steps<S, Listed<EmptinessStep<S>, ProductContext>> {
  const { justice } = space;
  const turns = Math.max(1, justice.length);
  const base = space.mark();
  let current = space.all;
  let round = 0;
  yield step.start({ nest: "enter", round, sets: { current } });
  for (let turn = 0, unchanged = 0; unchanged < turns && !space.isEmpty(current); turn++) {
    const previous = current;
    const mark = justice.length > 0 ? turn % turns : null;
    const onward = mark === null ? space.pre(current) : yield* canMeet(space, current, mark);
    current = space.intersect(current, onward);
    space.release(base, [previous, current]);
    space.budget.countIteration();
    unchanged = space.equal(current, previous) ? unchanged + 1 : 0;
    round = Math.floor(turn / turns) + 1;
    yield step.narrow({ round, mark, sets: { current, previous } });
  }
  yield step.stable({ nest: "leave", round, sets: { current } });
  return current;
}

/** The states with a path within `z` to a step that has the mark and ends in `z`. */
function canMeet<S>(space: StateSpace<S>, z: S, mark: number): Checking<S> {
  const constraint = space.justice[mark];
  return existsUntil(space, z, space.intersect(z, space.pre(z, constraint)), {
    title: `mark ${mark}`,
    variable: "Y",
    operands: { hold: "Z", goal: "Z ∧ ⟨k⟩ Z" },
    words: {
      opening: `Which states can meet mark ${mark}, ${abbreviated(constraint.label, 50)}, without leaving Z?`,
      hold: "is in Z",
      goal: `from where an edge with mark ${mark} leads into Z`,
    },
  });
}

function byMarks(some: string, none: string): (step: unknown, context: ProductContext) => string {
  return (_, { marks }) => (marks.length > 0 ? some : none);
}

function narrowingCaption({ mark }: { readonly mark: number | null }, context: ProductContext): string {
  if (context.changeCount() === 0n) {
    return mark === null
      ? "Every state of Z has a successor in Z."
      : `Every state of Z can meet mark ${mark} within Z, so Z stays as it is.`;
  }
  const why = mark === null ? "no successor is left in Z" : `from there, no path within Z meets mark ${mark}`;
  return `Z drops ${context.changed()}: ${why}.`;
}
