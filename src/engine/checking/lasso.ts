/**
 * A fair lasso inside the states of a fair EG, after Clarke, Grumberg, McMillan and Zhao: from an
 * anchor, meet each constraint by a shortest path, then try to return. If there is no way back, the
 * walk has left the anchor's component for good, and it starts again from further on.
 */
import type { Guard, StateSpace } from "../systems/stateSpace";
import { prepend, promisedPath, ringsToward, walkBack, type Path, type Search, type Visit } from "./paths";

/** So many anchors are tried near the start, for a short stem, before jumping as far as one can. */
const NEAR_ATTEMPTS = 8;

/** Every state of `region` must start a fair path that stays in it, and `from` must meet it. */
export function* fairLasso<S>(space: StateSpace<S>, from: S, region: S): Search<Path<S>> {
  const starts = space.intersect(from, region);
  const loop = yield* fairLoop(space, space.pick(starts), region);
  const onLoop = loop.reduce((states, { state }) => space.union(states, state), space.empty);
  const stem = yield* promisedPath(space, starts, onLoop, region);
  const entry = loop.findIndex(({ state }) => space.equal(state, stem[stem.length - 1]));
  return prepend(stem, { visits: [...loop.slice(entry), ...loop.slice(0, entry)], loopStart: 0 });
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

function* fairLoop<S>(space: StateSpace<S>, start: S, region: S): Search<Visit<S>[]> {
  const mark = space.mark();
  let anchor = start;
  for (let attempt = 1; ; attempt++) {
    const walk: Visit<S>[] = [{ state: anchor }];
    for (const constraint of space.justice) yield* meet(space, walk, constraint, region);
    const end = walk[walk.length - 1].state;
    if (walk.length > 1 && space.equal(end, anchor)) return walk.slice(0, -1);

    const rings = yield* ringsToward(space, space.intersect(space.post(end), region), anchor, region);
    const back = walkBack(space, rings, anchor, region);
    if (back) return [...walk, ...back.slice(0, -1).map((state) => ({ state }))];

    const ahead = rings.map((ring) => space.intersect(ring, region)).filter((ring) => !space.isEmpty(ring));
    anchor = space.pick(ahead[attempt <= NEAR_ATTEMPTS ? 0 : ahead.length - 1]);
    space.release(mark, [anchor]);
  }
}

/** Makes the walk meet a constraint: on a step that it already has if it can, else by going on. */
function* meet<S>(space: StateSpace<S>, walk: Visit<S>[], constraint: Guard<S>, region: S): Search<void> {
  const { states } = constraint;
  const goTo = function* (goal: S): Search<S> {
    const onward = yield* promisedPath(space, walk[walk.length - 1].state, goal, region);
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
