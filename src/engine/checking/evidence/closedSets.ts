/**
 * Evidence that no path of a pattern exists: the least set that holds all the paths from one state
 * for as long as they could still fit it.
 */
import type { Bounds } from "../../logic/formula";
import type { StateSpace } from "../../systems/stateSpace";
import type { Search } from "../paths";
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

/** For a false E or a true A. Past `maxRounds` images, all the states of the literal stand in: they are closed too. */
export function* noWitness<S, A>(
  labelling: Labelling<S, A>,
  literal: Literal<A>,
  pattern: Pattern<A>,
  state: S,
  maxRounds: number,
): Search<SetEvidence<S, A>> {
  const { space } = labelling;
  if (pattern.bounds) return yield* stepByStep(labelling, pattern, pattern.bounds, state);
  // Only fair paths count, unless fairness itself is in question.
  const counted = literal.formula === FAIR ? space.all : labelling.fair;
  const regionsOf = (states: S): Region<S, A>[] => divide(labelling, pattern, states, counted, "inside");
  const reached = yield* closure(space, state, statesIn(space, regionsOf(space.all), "through"), maxRounds);
  const regions = regionsOf(reached ?? statesWith(labelling, literal));
  const least = reached !== null;
  if (pattern.kind === "U") return { kind: "closed", regions, least };
  const ranks = yield* ranksOf(space, statesIn(space, regions, "through"));
  return { kind: "ranked", regions, least, ranks };
}

function* closure<S>(space: StateSpace<S>, state: S, onward: S, maxRounds: number): Search<S | null> {
  const mark = space.mark();
  let [reached, frontier] = [state, state];
  for (let round = 0; round < maxRounds; round++, yield) {
    frontier = space.difference(space.post(space.intersect(frontier, onward)), reached);
    if (space.isEmpty(frontier)) return reached;
    reached = space.union(reached, frontier);
    space.release(mark, [reached, frontier]);
    space.budget.countIteration();
  }
  return null;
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
