/**
 * An abstract counterexample on the concrete model, after Clarke, Grumberg, Jha, Lu and Veith (2000): take the image,
 * keep what lies in the next abstract state, and see whether anything is left. A loop is unwound until nothing
 * is. Beside each turn, one preimage of the whole loop narrows down the states that can go round for ever: that
 * ends a real lasso's test after a few turns, even where its concrete loop is very long.
 */
import { type Listed, listing, SAME_LINE } from "../../base/listing";
import type { Steps } from "../../base/steps";
import type { Guard, StateSpace } from "../../systems/stateSpace";
import type { Path, Search, Visit } from "../paths";
import type { Telling } from "./narration";
import type { Reached, RefinementStep, SetSize } from "./stepTypes";

const step = listing("following", {
  procedure: ["follow the counterexample in M:"],
  start: [
    "  S := initial ∩ first of the path",
    ({ sets }: Reached<SetSize>, { at, set }: Telling) =>
      sets.current.isEmpty
        ? `No initial state lies in ${at(0)}: the counterexample is spurious from its start.`
        : `Can the model do the same? It starts in ${at(0)} at ${set("current")}.`,
  ],
  resume: [
    SAME_LINE,
    ({ position }: Reached<SetSize>, { at }: Telling) =>
      `It makes no difference how the model comes to ${at(position)}. Start there, with all of its states.`,
  ],
  loop: ["  for each next state A do"],
  follow: [
    "    S := post(S) ∩ A",
    (
      { source, position, count, sets }: Reached<SetSize> & { source: number },
      { trace, at, set }: Telling,
    ) => {
      const constraint = trace.constraints[source];
      const fairly = constraint === null ? "" : ` by a step that meets ${constraint}`;
      const again = count > position ? " again" : "";
      return sets.current.isEmpty
        ? `No state reached in ${at(source)} has a successor in ${at(position)}${fairly}: the counterexample is spurious.`
        : `Step ${count} leads from ${at(source)} into ${at(position)}${again}, to ${set("current")}.`;
    },
  ],
  spurious: ["    if S = ∅ then return spurious"],
  real: ["  return real"],
});

/** An abstract path, as the concrete states and transitions that it allows. */
export interface Corridor<S> {
  readonly stages: readonly { readonly states: S; readonly through?: Guard<S> }[];
  readonly loopStart: number | null;
}

export type Followed<S> = { readonly images: number } &
  /** From each state of `viable`'s stages, the rest of it can be followed. */
  (
    | { readonly kind: "real"; readonly viable: Corridor<S> }
    | { readonly kind: "broken"; readonly position: number; readonly next: number; readonly deadEnd: S }
    /** No initial state lies in the first stage, or the images allowed were used up. */
    | { readonly kind: "unstarted" }
    | { readonly kind: "endless" }
  );

/**
 * The last position from which no state at all, reachable or not, can follow the rest; null if there is none. A split
 * that is found from there owes nothing to the initial states, and so rules out many more paths than this one.
 */
export function lastHopelessStart<S>(space: StateSpace<S>, corridor: Corridor<S>): number | null {
  const { stages, loopStart } = corridor;
  const mark = space.mark();
  const viable = narrowed(space, corridor, loopStart === null ? null : stages[loopStart].states, 0);
  const position = viable.stages.findLastIndex(({ states }) => space.isEmpty(states));
  space.release(mark);
  return position < 0 ? null : position;
}

/** From the initial states or, with `from`, from all the states of a stage that is known to be a hopeless start. */
export function* follow<S>(
  space: StateSpace<S>,
  corridor: Corridor<S>,
  round: number,
  maxImages: number,
  from: number | null = null,
): Steps<Followed<S>, Listed<RefinementStep<S>, Telling>> {
  const { stages, loopStart } = corridor;
  const mark = space.mark();
  let current = from === null ? space.intersect(space.initial, stages[0].states) : stages[from].states;
  const first = from ?? 0;
  if (from === null) yield step.start({ round, position: 0, count: 0, sets: { current } });
  else yield step.resume({ round, position: from, count: from, sets: { current } });
  if (space.isEmpty(current)) return { kind: "unstarted", images: 0 };

  let lasting = stages[loopStart ?? 0].states;
  for (let position = first, images = 0; images < maxImages;) {
    const isLast = position === stages.length - 1;
    const next = isLast ? loopStart : position + 1;
    if (next === null) return { kind: "real", viable: narrowed(space, corridor, null, 0), images };
    const previous = current;
    current = space.intersect(space.post(previous, stages[position].through), stages[next].states);
    space.release(mark, [previous, current, lasting]);
    space.budget.countIteration();
    images++;
    yield step.follow({
      round,
      source: position,
      position: next,
      count: first + images,
      sets: { current, previous },
    });
    if (space.isEmpty(current)) return { kind: "broken", position, next, deadEnd: previous, images };
    if (isLast) {
      const before = lasting;
      lasting = narrowed(space, corridor, before, next).stages[next].states;
      // The states that went round this often are among those that can, so these include one that was reached.
      if (space.equal(lasting, before))
        return { kind: "real", viable: narrowed(space, corridor, lasting, 0), images };
    }
    position = next;
  }
  return { kind: "endless", images: maxImages };
}

/** Keeps, in the stages from `first` on, the states that can follow the rest and then step into `after`. */
function narrowed<S>(
  space: StateSpace<S>,
  corridor: Corridor<S>,
  after: S | null,
  first: number,
): Corridor<S> {
  const stages = [...corridor.stages];
  for (let at = stages.length - 1, onward = after; at >= first; at--) {
    const { states, through } = stages[at];
    onward = onward === null ? states : space.intersect(states, space.pre(onward, through));
    stages[at] = { states: onward, through };
  }
  return { stages, loopStart: corridor.loopStart };
}

/** One concrete path through a viable corridor, or null if its loop does not close within `maxLength` states. */
export function* concretePath<S>(
  space: StateSpace<S>,
  { stages, loopStart }: Corridor<S>,
  maxLength: number,
): Search<Path<S> | null> {
  const visits: Visit<S>[] = [];
  const heads: number[] = [];
  let seen = space.empty;
  let choices = space.intersect(space.initial, stages[0].states);
  for (let position = 0; loopStart === null || visits.length < maxLength; yield) {
    const mark = space.mark();
    const again = position === loopStart ? space.intersect(choices, seen) : space.empty;
    if (!space.isEmpty(again))
      return { visits, loopStart: heads.findLast((at) => space.subset(visits[at].state, again)) ?? null };
    const state = space.pick(choices);
    if (position === loopStart) {
      heads.push(visits.length);
      seen = space.union(seen, state);
    }
    const next: number | null = position + 1 < stages.length ? position + 1 : loopStart;
    const { through } = stages[position];
    visits.push({ state, leavesThrough: through });
    if (next === null) return { visits, loopStart };
    choices = space.intersect(space.post(state, through), stages[next].states);
    space.release(mark, [state, seen, choices]);
    space.budget.countIteration();
    position = next;
  }
  return null;
}
