/**
 * Evidence that no path of a pattern exists: the least set that holds all the paths from one state
 * for as long as they could still fit it. Only images are taken, so its size does not matter.
 */
import { unwatched } from "../../base/steps";
import type { Bounds } from "../../logic/formula";
import type { StateSpace } from "../../systems/stateSpace";
import { iterate } from "../fixpoint";
import { promisedPath, walkBack, type Search } from "../paths";
import {
  FAIR,
  MAX_BOUNDED_STEPS,
  opposite,
  statesWith,
  type Labelling,
  type Literal,
  type Pattern,
  type Region,
  type SetEvidence,
} from "./claims";
import { ranksOf } from "./ranks";
import { UNCAPTIONED } from "./witness";

/** `counted` is the states whose paths count: the fair ones, unless fairness itself is in question. */
export function* noWitness<S, A>(
  labelling: Labelling<S, A>,
  pattern: Pattern<A>,
  state: S,
  counted: S,
): Search<SetEvidence<S, A>> {
  const { space } = labelling;
  if (pattern.bounds) return yield* stepByStep(labelling, pattern, pattern.bounds, state);
  const regionsOf = (states: S): Region<S, A>[] => divide(labelling, pattern, states, counted, "inside");
  const onward = statesIn(space, regionsOf(space.all), "through");
  const reached = yield* unwatched(
    iterate(space, {
      algorithm: "reachable",
      caption: UNCAPTIONED,
      operands: {},
      start: state,
      advance(current, previous, round) {
        const frontier = round === 1 ? current : space.difference(current, previous);
        return { next: space.union(current, space.post(space.intersect(frontier, onward))) };
      },
    }),
  );
  const regions = regionsOf(reached);
  if (pattern.kind === "U") return { kind: "closed", regions };
  return { kind: "ranked", regions, ranks: yield* ranksOf(space, statesIn(space, regions, "through")) };
}

function* stepByStep<S, A>(
  labelling: Labelling<S, A>,
  pattern: Pattern<A>,
  { low, high }: Bounds,
  state: S,
): Search<SetEvidence<S, A>> {
  const { space, fair } = labelling;
  const steps: Region<S, A>[][] = [];
  let states = state;
  for (let at = 0; !space.isEmpty(states) && at <= MAX_BOUNDED_STEPS; at++, yield) {
    const mark = space.mark();
    const regions = divide(
      labelling,
      pattern,
      states,
      fair,
      at < low ? "before" : at < high ? "inside" : "last",
    );
    steps.push(regions);
    states = space.post(statesIn(space, regions, "through"));
    space.release(mark, [states, ...regions.map((region) => region.states)]);
    space.budget.countIteration();
  }
  return { kind: "steps", steps, cut: !space.isEmpty(states) };
}

/** Sorts the states that paths are in at one place in the window. No region is empty. */
function divide<S, A>(
  labelling: Labelling<S, A>,
  { kind, left, right }: Pattern<A>,
  states: S,
  counted: S,
  place: "before" | "inside" | "last",
): Region<S, A>[] {
  const { space } = labelling;
  const notLeft = left ? [opposite(left)] : [];
  const notRight = place === "before" ? [] : [opposite(right)];
  const regions: Region<S, A>[] = [];
  let rest = states;
  const take = (role: Region<S, A>["role"], literals: Literal<A>[], among = rest): void => {
    const taken = space.intersect(rest, among);
    if (!space.isEmpty(taken)) regions.unshift({ role, states: taken, literals });
    rest = space.difference(rest, taken);
  };
  take("unfair", [{ formula: FAIR, value: false }], space.complement(counted));
  if (place === "last") take("end", notRight);
  else if (kind === "U" && left) take("end", [...notLeft, ...notRight], statesWith(labelling, notLeft[0]));
  else if (kind === "V" && place === "inside") take("end", notRight, statesWith(labelling, notRight[0]));
  take("through", kind === "U" ? notRight : notLeft);
  return regions;
}

/** The states of the regions, or of those with one role. */
export function statesIn<S, A>(
  space: StateSpace<S>,
  regions: readonly Region<S, A>[],
  role?: Region<S, A>["role"],
): S {
  return regions.reduce(
    (all, region) => (role && region.role !== role ? all : space.union(all, region.states)),
    space.empty,
  );
}

/** How paths from `state` come to one state of its evidence, and what is said of it there; null if it is none. */
export function* routeInto<S, A>(
  space: StateSpace<S>,
  evidence: SetEvidence<S, A>,
  state: S,
  target: S,
): Search<{ states: S[]; region: Region<S, A> } | null> {
  const holds = ({ states }: Region<S, A>): boolean => space.subset(target, states);
  if (evidence.kind !== "steps") {
    const region = evidence.regions.find(holds);
    const through = statesIn(space, evidence.regions, "through");
    return region ? { states: yield* promisedPath(space, state, target, through), region } : null;
  }
  const regions = evidence.steps.map((each) => each.find(holds));
  const telling = regions.findIndex((region) => region && region.literals.length > 0);
  const step = telling >= 0 ? telling : regions.findIndex(Boolean);
  const region = regions[step];
  if (!region) return null;
  const rings = evidence.steps.slice(0, step).map((each) => statesIn(space, each, "through"));
  const states = walkBack(space, [...rings, target], target);
  return states && { states, region };
}
