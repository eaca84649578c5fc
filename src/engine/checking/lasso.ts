/**
 * A fair lasso inside the states of a fair EG, after Clarke, Grumberg, McMillan and Zhao: from an
 * anchor, meet each constraint by a shortest path, then try to return. If there is no way back, the
 * walk has left the anchor's component for good, and it starts again from further on.
 */
import { type Listed, listing, SAME_LINE } from "../base/listing";
import { counted, subscripted } from "../base/numbers";
import { unwatched, type Steps } from "../base/steps";
import type { Guard, StateSpace } from "../systems/stateSpace";
import { labelOf } from "./fairGlobally";
import { type Sized, statesIn } from "./narration";
import { prepend, ringsToward, walkBack, type Path, type Search, type Visit } from "./paths";
import type { LassoStep } from "./stepTypes";
import type { WalkContext } from "./walkNarration";

const step = listing("lasso", {
  anchor: [
    "pick an anchor in Z",
    ({ sets }: Walked<Sized>, { anchor, title }: WalkContext) =>
      `A loop is sought through the anchor ${anchor}, inside the ${statesIn(sets.current)} of ${title}.`,
  ],
  met: [
    ifFair("for each constraint"),
    ({ constraint }: Aimed) => `The walk meets ${constraint} already, and need not go on for it.`,
  ],
  walk: [
    SAME_LINE,
    ({ constraint }: Aimed, walk: WalkContext) => `The walk ${walk.route()} now meets ${constraint}.`,
  ],
  descend: [ifFair("  walk down its saved rings"), descentCaption],
  seekConstraint: [
    SAME_LINE,
    ({ constraint, ring, found, sets }: Aimed & Ring<Sized>, { end }: WalkContext) =>
      `${counted(ring, "step")} after ${end}: ${statesIn(sets.current)}, and ${found ? "one" : "none"} meets ${constraint}.`,
  ],
  seekAnchor: [
    "seek the anchor within Z",
    ({ ring, found, sets }: Ring<Sized>, { anchor, end }: WalkContext) =>
      `Looking for a way back, ${counted(ring + 1, "step")} after ${end}: ${statesIn(sets.current)}, ${found ? "with" : "without"} the anchor ${anchor}.`,
  ],
  loop: [SAME_LINE, (_: unknown, walk: WalkContext) => `The loop ${walk.cycle(0)} is closed.`],
  stuck: [
    "if not found then start again",
    (_: unknown, { anchor }: WalkContext) =>
      `Nothing leads back to ${anchor}: the walk has left its component for good, and begins again further on.`,
  ],
  seekLoop: [
    "seek a stem to the loop",
    ({ ring, found, sets }: Ring<Sized>) =>
      `For the stem, ${counted(ring, "step")} from the start: ${statesIn(sets.current)}, ${found ? "and the loop is reached" : "none on the loop"}.`,
  ],
  lasso: ["return stem and loop", lassoCaption],
});

export type Building<S, Result> = Steps<Result, Listed<LassoStep<S>, WalkContext> | undefined>;

/** So many anchors are tried near the start, for a short stem, before jumping as far as one can. */
const MAX_NEAR_ATTEMPTS = 8;

/** Every state of `region` must start a fair path that stays in it, and `from` must meet it. */
export function fairLasso<S>(space: StateSpace<S>, from: S, region: S): Search<Path<S>> {
  return unwatched(buildLasso(space, from, region));
}

/** For each constraint, the iterates of its inner fixpoint in the last round of the fair EG, from the empty one. */
export type SavedRings<S> = readonly (readonly S[])[];

/** `fairLasso`, with its steps. It walks down saved rings to a constraint, and without them searches for it. */
export function* buildLasso<S>(
  space: StateSpace<S>,
  from: S,
  region: S,
  saved: SavedRings<S> = [],
): Building<S, Path<S>> {
  const starts = space.intersect(from, region);
  const loop = yield* fairLoop(space, space.pick(starts), region, saved);
  yield step.loop(walked(region, loop, 0));
  const onLoop = loop.reduce((states, { state }) => space.union(states, state), space.empty);
  const stem = promised(yield* search(space, starts, onLoop, region, (ring) => step.seekLoop(ring)));
  const entry = loop.findIndex(({ state }) => space.equal(state, stem[stem.length - 1]));
  const lasso = prepend(stem, { visits: [...loop.slice(entry), ...loop.slice(0, entry)], loopStart: 0 });
  yield step.lasso(walked(region, lasso.visits, lasso.loopStart));
  return lasso;
}

/** The same infinite sequence of states, with as much of the stem as can be rolled into the loop. */
export function tighten<S>(space: StateSpace<S>, path: Path<S>): Path<S> {
  if (path.loopStart === null) return path;
  const visits = [...path.visits];
  let loopStart = path.loopStart;
  while (loopStart > 0 && space.equal(visits[loopStart - 1].state, visits[visits.length - 1].state)) {
    visits[--loopStart] = visits.pop() as Visit<S>;
  }
  return { visits, loopStart };
}

/** A shortest path within `region` if there is one, and else the rings that were searched. */
function* search<S>(
  space: StateSpace<S>,
  from: S,
  goal: S,
  region: S,
  stepOf: (ring: Ring<S>) => Listed<LassoStep<S>, WalkContext>,
): Building<S, { path: S[] | null; rings: S[] }> {
  const mark = space.mark();
  const searched = yield* ringsToward(space, from, goal, region);
  const path = walkBack(space, searched, goal, region);
  const rings = searched.map((ring) => space.intersect(ring, region)).filter((ring) => !space.isEmpty(ring));
  for (const [ring, current] of rings.entries()) {
    const found = path !== null && ring === rings.length - 1;
    yield stepOf({ ring, found, sets: { current } });
  }
  space.release(mark, path ?? rings);
  return { path, rings: path ? [] : rings };
}

/** From the first ring that has `start`, each state has a successor in the ring below, down to ring 1. */
function* descend<S>(space: StateSpace<S>, start: S, rings: readonly S[], aim: Aimed): Building<S, S[]> {
  const path: S[] = [];
  for (let ring = rings.findIndex((states) => space.subset(start, states)); ring > 0; ring--) {
    const moved = path.length > 0;
    const state = moved ? space.pick(space.intersect(space.post(path[path.length - 1]), rings[ring])) : start;
    path.push(state);
    space.budget.tick();
    yield step.descend({ ...aim, ring, moved, sets: { current: rings[ring], state } });
  }
  return path;
}

function promised<S>({ path }: { path: S[] | null }): S[] {
  if (!path) throw new Error("A path that a fixpoint promised was not found");
  return path;
}

function* fairLoop<S>(
  space: StateSpace<S>,
  start: S,
  region: S,
  saved: SavedRings<S>,
): Building<S, Visit<S>[]> {
  const mark = space.mark();
  let anchor = start;
  for (let attempt = 1; ; attempt++) {
    const walk: Visit<S>[] = [{ state: anchor }];
    yield step.anchor(walked(region, walk));
    for (const [index, constraint] of space.justice.entries()) {
      const before = walk.length;
      const aim = { constraint: labelOf(constraint) };
      yield* meet(space, walk, constraint, region, aim, saved.at(index));
      if (walk.length === before) yield step.met({ ...aim, ...walked(region, walk) });
      else yield step.walk({ ...aim, ...walked(region, walk) });
    }
    const end = walk[walk.length - 1].state;
    if (walk.length > 1 && space.equal(end, anchor)) return walk.slice(0, -1);

    const onward = space.intersect(space.post(end), region);
    const { path, rings } = yield* search(space, onward, anchor, region, (ring) => step.seekAnchor(ring));
    if (path) return [...walk, ...path.slice(0, -1).map((state) => ({ state }))];

    yield step.stuck(walked(region, walk));
    anchor = space.pick(rings[attempt <= MAX_NEAR_ATTEMPTS ? 0 : rings.length - 1]);
    space.release(mark, [anchor]);
  }
}

/** Makes the walk meet a constraint: on a step that it already has if it can, else by going on. */
function* meet<S>(
  space: StateSpace<S>,
  walk: Visit<S>[],
  constraint: Guard<S>,
  region: S,
  aim: Aimed,
  rings?: readonly S[],
): Building<S, void> {
  const { states } = constraint;
  const goTo = function* (goal: S): Building<S, S> {
    const end = walk[walk.length - 1].state;
    const onward = rings
      ? yield* descend(space, end, rings, aim)
      : promised(yield* search(space, end, goal, region, (ring) => step.seekConstraint({ ...aim, ...ring })));
    for (const state of onward.slice(1)) walk.push({ state });
    return walk[walk.length - 1].state;
  };
  if (states !== null) {
    if (!walk.some(({ state }) => space.subset(state, states))) yield* goTo(space.intersect(region, states));
    return;
  }
  for (let at = 0; at + 1 < walk.length; at++) {
    const { state, leavesThrough } = walk[at];
    if (leavesThrough || !space.subset(walk[at + 1].state, space.post(state, constraint))) continue;
    walk[at] = { state, leavesThrough: constraint };
    return;
  }
  const source = yield* goTo(space.intersect(region, space.pre(region, constraint)));
  const targets = space.intersect(region, space.post(source, constraint));
  const closing = space.intersect(targets, walk[0].state);
  walk[walk.length - 1] = { state: source, leavesThrough: constraint };
  walk.push({ state: space.pick(space.isEmpty(closing) ? targets : closing) });
}

interface Aimed {
  readonly constraint: string;
}

interface Ring<S> {
  readonly ring: number;
  readonly found: boolean;
  readonly sets: { readonly current: S };
}

interface Walked<S> {
  readonly loopStart: number | null;
  readonly sets: { readonly current: S };
}

function walked<S>(region: S, walk: readonly Visit<S>[], loopStart: number | null = null): Walked<S> {
  const states = Object.fromEntries(walk.map(({ state }, at) => [at, state]));
  return { loopStart, sets: { ...states, current: region } };
}

function ifFair(line: string): (step: unknown, context: WalkContext) => string {
  return (_, { isFair }) => (isFair ? line : "");
}

function descentCaption(
  { constraint, ring, moved }: Aimed & { readonly ring: number; readonly moved: boolean },
  { end }: WalkContext,
): string {
  const name = subscripted("Y", ring);
  if (!moved) return `Of the rings saved for ${constraint}, the first that has ${end} is ${name}.`;
  return `The walk goes on to ${end}, a successor in ${name}, ${ring === 1 ? `where ${constraint} can be met` : "one ring further in"}.`;
}

function lassoCaption({ loopStart }: Walked<Sized>, walk: WalkContext): string {
  if (!walk.isNamed) return `This lasso stays in ${walk.title} for ever.`;
  const stem = loopStart ? `goes ${walk.route(loopStart + 1)}, and then ` : "";
  return `The lasso ${stem}repeats ${walk.cycle(loopStart ?? 0)} for ever.`;
}
