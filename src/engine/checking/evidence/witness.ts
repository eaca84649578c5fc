/** Evidence that some path exists: a shortest one, or a fair lasso where it must go on for ever. */
import { unwatched } from "../../base/steps";
import type { Bounds } from "../../logic/formula";
import { boundedLayers } from "../bounded";
import { fairGlobally } from "../fairGlobally";
import { fairLasso } from "../lasso";
import { finitePath, promisedPath, shortestPath, type Search } from "../paths";
import {
  FAIR,
  MAX_BOUNDED_STEPS,
  statesWith,
  type Labelling,
  type Segment,
  type Literal,
  type PathEvidence,
  type Pattern,
} from "./claims";

export const UNCAPTIONED = { title: "", operands: {} };

/** A path of the pattern from one of the states `from`. `having` is all the states that have one. */
export function* witness<S, A>(
  labelling: Labelling<S, A>,
  pattern: Pattern<A>,
  from: S,
  having: S,
): Search<PathEvidence<S, A>> {
  const { space } = labelling;
  const { kind, left, right, bounds } = pattern;
  if (bounds) return yield* boundedWitness(labelling, pattern, bounds, from);
  if (kind === "U") {
    const hold = left ? statesWith(labelling, left) : space.all;
    const states = yield* promisedPath(space, from, fairly(labelling, right), hold);
    const last = states.length - 1;
    return ending(states, [...segment(left, 0, last - 1), ...segment(right, last, last)]);
  }
  let region = having;
  if (left) {
    const kept = statesWith(labelling, right);
    const states = yield* shortestPath(space, from, space.intersect(kept, fairly(labelling, left)), kept);
    const last = (states?.length ?? 0) - 1;
    if (states) return ending(states, [...segment(right, 0, last), ...segment(left, last, last)]);
    region = yield* unwatched(fairGlobally(space, kept, UNCAPTIONED));
  }
  const path = yield* fairLasso(space, from, region);
  return { kind: "path", path, segments: segment(right, 0, path.visits.length - 1), cut: false };
}

function* boundedWitness<S, A>(
  labelling: Labelling<S, A>,
  { kind, left, right }: Pattern<A>,
  bounds: Bounds,
  from: S,
): Search<PathEvidence<S, A>> {
  const { space, fair } = labelling;
  const sets = {
    left: left ? fairly(labelling, left) : kind === "U" ? fair : space.empty,
    right: fairly(labelling, right),
  };
  // One step needs no preimage, which could cost more than the whole of the rest.
  const layers =
    kind === "U" && bounds.low === 1 && bounds.high === 1
      ? (): S => sets.right
      : yield* unwatched(boundedLayers(space, { kind, ...sets, bounds }, UNCAPTIONED));
  const states = [space.pick(from)];
  for (let at = 0; ; at++, yield) {
    const settled =
      kind === "U"
        ? at >= bounds.low && space.subset(states[at], sets.right)
        : space.subset(states[at], sets.left);
    if (settled || at === bounds.high || at === MAX_BOUNDED_STEPS) {
      const [before, last] =
        kind === "U" ? [segment(left, 0, at - 1), right] : [segment(right, bounds.low, at), left];
      const evidence = ending(states, [...before, ...(settled ? segment(last, at, at) : [])]);
      return { ...evidence, cut: !settled && at < bounds.high };
    }
    const mark = space.mark();
    states.push(space.pick(space.intersect(space.post(states[at]), layers(at + 1))));
    space.release(mark, [states[at + 1]]);
  }
}

function fairly<S, A>(labelling: Labelling<S, A>, literal: Literal<A>): S {
  return labelling.space.intersect(statesWith(labelling, literal), labelling.fair);
}

function segment<A>(literal: Literal<A> | null, first: number, last: number): Segment<A>[] {
  return literal && first <= last ? [{ ...literal, first, last }] : [];
}

/** A finite path counts only if it can go on fairly. */
function ending<S, A>(states: readonly S[], segments: readonly Segment<A>[]): PathEvidence<S, A> {
  const last = states.length - 1;
  const goesOn = segment<A>({ formula: FAIR, value: true }, last, last);
  return { kind: "path", path: finitePath(states), segments: [...segments, ...goesOn], cut: false };
}
