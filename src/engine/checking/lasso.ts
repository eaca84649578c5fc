/**
 * A fair lasso inside the states of a fair EG, after Clarke, Grumberg, McMillan and Zhao: from an
 * anchor, meet each constraint by a shortest path, then try to return. If there is no way back, the
 * walk has left the anchor's component for good, and it starts again from further on.
 */
import { unwatched, type Steps } from "../base/steps";
import type { Guard, StateSpace } from "../systems/stateSpace";
import { labelOf } from "./globally";
import { prepend, ringsToward, walkBack, type Path, type Search, type Visit } from "./paths";
import type { LassoAim, LassoStep } from "./stepTypes";

type Building<S, Result> = Steps<Result, LassoStep<S> | undefined>;

/** So many anchors are tried near the start, for a short stem, before jumping as far as one can. */
const NEAR_ATTEMPTS = 8;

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
  yield showWalk("loop", region, loop, { loopStart: 0 });
  const onLoop = loop.reduce((states, { state }) => space.union(states, state), space.empty);
  const stem = promised(yield* search(space, starts, onLoop, region, { kind: "stem" }));
  const entry = loop.findIndex(({ state }) => space.equal(state, stem[stem.length - 1]));
  const lasso = prepend(stem, { visits: [...loop.slice(entry), ...loop.slice(0, entry)], loopStart: 0 });
  yield showWalk("lasso", region, lasso.visits, { loopStart: lasso.loopStart });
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

function showWalk<S>(
  line: Exclude<LassoStep<S>["line"], "ring" | "descend">,
  region: S,
  walk: readonly Visit<S>[],
  facts: { aim?: LassoAim; loopStart?: number | null } = {},
): LassoStep<S> {
  const states = Object.fromEntries(walk.map(({ state }, at) => [at, state]));
  return { algorithm: "lasso", line, loopStart: null, ...facts, sets: { ...states, current: region } };
}

/** A shortest path within `region` if there is one, and else the rings that were searched. */
function* search<S>(
  space: StateSpace<S>,
  from: S,
  goal: S,
  region: S,
  aim: LassoAim,
): Building<S, { path: S[] | null; rings: S[] }> {
  const mark = space.mark();
  const searched = yield* ringsToward(space, from, goal, region);
  const path = walkBack(space, searched, goal, region);
  const rings = searched.map((ring) => space.intersect(ring, region)).filter((ring) => !space.isEmpty(ring));
  for (const [ring, current] of rings.entries()) {
    const found = path !== null && ring === rings.length - 1;
    yield { algorithm: "lasso", line: "ring", ring, aim, found, sets: { current } };
  }
  space.release(mark, path ?? rings);
  return { path, rings: path ? [] : rings };
}

/** From the first ring that has `start`, each state has a successor in the ring below, down to ring 1. */
function* descend<S>(space: StateSpace<S>, start: S, rings: readonly S[], aim: LassoAim): Building<S, S[]> {
  const path: S[] = [];
  for (let ring = rings.findIndex((states) => space.subset(start, states)); ring > 0; ring--) {
    const moved = path.length > 0;
    const state = moved ? space.pick(space.intersect(space.post(path[path.length - 1]), rings[ring])) : start;
    path.push(state);
    space.budget.tick();
    yield { algorithm: "lasso", line: "descend", ring, aim, moved, sets: { current: rings[ring], state } };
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
    yield showWalk("anchor", region, walk);
    for (const [index, constraint] of space.justice.entries()) {
      const before = walk.length;
      const aim = { kind: "meet", constraint: labelOf(constraint) } as const;
      yield* meet(space, walk, constraint, region, aim, saved.at(index));
      yield showWalk(walk.length > before ? "walk" : "met", region, walk, { aim });
    }
    const end = walk[walk.length - 1].state;
    if (walk.length > 1 && space.equal(end, anchor)) return walk.slice(0, -1);

    const onward = space.intersect(space.post(end), region);
    const { path, rings } = yield* search(space, onward, anchor, region, { kind: "return" });
    if (path) return [...walk, ...path.slice(0, -1).map((state) => ({ state }))];

    yield showWalk("stuck", region, walk);
    anchor = space.pick(rings[attempt <= NEAR_ATTEMPTS ? 0 : rings.length - 1]);
    space.release(mark, [anchor]);
  }
}

/** Makes the walk meet a constraint: on a step that it already has if it can, else by going on. */
function* meet<S>(
  space: StateSpace<S>,
  walk: Visit<S>[],
  constraint: Guard<S>,
  region: S,
  aim: LassoAim,
  rings?: readonly S[],
): Building<S, void> {
  const { states } = constraint;
  const goTo = function* (goal: S): Building<S, S> {
    const end = walk[walk.length - 1].state;
    const onward = rings
      ? yield* descend(space, end, rings, aim)
      : promised(yield* search(space, end, goal, region, aim));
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
