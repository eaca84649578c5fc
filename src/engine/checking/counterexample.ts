/**
 * One path that shows why a CTL formula is false. It follows the evidence from the outside in for as
 * long as the reason is that some path exists, and stops where the reason is about all paths.
 */
import type { Formula } from "../logic/formula";
import {
  FAIR,
  isQuantified,
  patternOf,
  statesWith,
  type Labelling,
  type Segment,
  type Literal,
  type PathEvidence,
} from "./evidence/claims";
import { needsPath, supportsOf, universalPart } from "./evidence/explain";
import { witness } from "./evidence/witness";
import { tighten } from "./lasso";
import { finitePath, prepend, type Path, type Search } from "./paths";

/** What the path says of one of its states, for a replay to check. */
export interface Claim<S, A> extends Literal<A> {
  readonly state: S;
}

export interface Counterexample<S, A> {
  readonly path: Path<S>;
  readonly claims: readonly Claim<S, A>[];
  /** Where a finite path stops at a reason that is about all paths: that reason. */
  readonly ending?: Claim<S, A>;
}

/** The checker must have checked the formula, and found it false in the fair states `violating`. */
export function* counterexample<S, A>(
  labelling: Labelling<S, A>,
  formula: Formula<A>,
  violating: S,
): Search<Counterexample<S, A>> {
  const { space } = labelling;
  const claims: Claim<S, A>[] = [];
  const path = yield* follow(labelling, { formula, value: false }, violating, claims);
  if (path.loopStart !== null) return { path: tighten(space, path), claims };
  const last = path.visits[path.visits.length - 1].state;
  const ending = claims
    .filter((claim) => claim.formula !== FAIR && space.equal(claim.state, last))
    .map((claim) => universalPart(labelling, claim, last))
    .find(Boolean);
  return { path, claims, ending: ending && { ...ending, state: last } };
}

/** The segments at the end of a finite path: those that a longer path could go on to explain. */
function lastSegments<S, A>({ path, segments }: PathEvidence<S, A>): Segment<A>[] {
  if (path.loopStart !== null) return [];
  return segments.filter(({ formula, last }) => formula !== FAIR && last === path.visits.length - 1);
}

/** A path from one of the states `from`, which are fair and all give the formula that value. */
function* follow<S, A>(
  labelling: Labelling<S, A>,
  literal: Literal<A>,
  from: S,
  claims: Claim<S, A>[],
): Search<Path<S>> {
  const { space } = labelling;
  const { formula } = literal;
  let path = finitePath([space.pick(from)]);
  if (isQuantified(formula) && needsPath(literal)) {
    const evidence = yield* witness(labelling, patternOf(formula), from, statesWith(labelling, literal));
    path = evidence.path;
    const states = path.visits.map(({ state }) => state);
    for (const segment of evidence.segments) {
      for (const state of states.slice(segment.first, segment.last + 1)) claims.push({ ...segment, state });
    }
    const onward = lastSegments(evidence).find(needsPath);
    if (onward) path = prepend(states, yield* follow(labelling, onward, states[states.length - 1], claims));
  }
  // Some part that has its value in `from` is a reason; in a conjunction, every part is.
  for (const part of supportsOf(literal).filter(needsPath)) {
    const agreeing = space.intersect(from, statesWith(labelling, part));
    if (space.isEmpty(agreeing)) continue;
    path = yield* follow(labelling, part, agreeing, claims);
    break;
  }
  claims.push({ ...literal, state: path.visits[0].state });
  return path;
}
