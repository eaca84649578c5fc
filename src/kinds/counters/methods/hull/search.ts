/**
 * Linear relation analysis: one convex hull for each control state, with widening. After Cousot and Halbwachs,
 * "Automatic discovery of linear restraints among variables of a program" (POPL 1978). As in Gonnord and Halbwachs
 * (SAS 2006), a loop that only adds constants is taken any number of times at once.
 *
 * Invariant: after round i, X has all the states within i steps of an initial one, and perhaps others. So the result is
 * an upper bound, which can prove an invariant and never refute one.
 */
import { formulaOfUnion } from "../../../../engine/arithmetic/polyhedra/polyhedron";
import type { Budget } from "../../../../engine/base/budget";
import { listing } from "../../../../engine/base/listing";
import type { CounterProperty } from "../../model/model";
import { Pieces } from "../../model/pieces";
import {
  type CounterMethod,
  type CounterSearch,
  ONLY_INVARIANTS,
  type Region,
  type StepFacts,
} from "../method";
import type { Convex } from "./convex";
import { HullDomain, type Hulls } from "./hullDomain";

/** The rounds before widening begins, in each attempt. */
const DELAYS = [1, 3, 6];
const MAX_NARROWINGS = 3;

const step = listing("convex-hulls", {
  attempts: [`for delay := ${DELAYS.join(", ")}`],
  start: ["  X := hull(Init), for each control state", () => "The search starts from the initial states."],
  loop: ["  repeat"],
  join: [
    "    Y := hull(X ∪ post(X))",
    ({ round }: StepFacts) => `Round ${round} adds the successors, and fills in the convex hull.`,
  ],
  widen: [
    "    X := Y, or after the delay X ∇ Y",
    ({ round }: StepFacts) => `Round ${round}: the widening drops what keeps moving.`,
  ],
  until: ["  until X is unchanged"],
  narrowing: [`  while X ∩ Bad ≠ ∅, at most ${MAX_NARROWINGS} times`],
  narrow: [
    "    X := hull(Init ∪ post(X))",
    () => "The bound has a bad state, so it is narrowed to what one more step really gives.",
  ],
  stable: ["  if X ∩ Bad = ∅ then return safe", () => "This upper bound is stable, and has no bad state."],
  unknown: ["return unknown"],
});

function* search({ system, claim }: CounterProperty, budget: Budget): CounterSearch {
  if (claim.kind !== "invariant") return ONLY_INVARIANTS;
  const pieces = yield* Pieces.of(system, budget);
  const domain = new HullDomain(pieces, yield* pieces.statesWhere(claim.bad));
  for (const delay of DELAYS) {
    const hulls = yield* attempt(domain, delay);
    if (!hulls) continue;
    const because = "an upper bound of the reachable states has no bad state";
    return { verdict: true, invariant: regionOf(domain, hulls)(), because };
  }
  const because = "its upper bound of the reachable states has a bad state, which may not be reachable";
  return { verdict: "unknown", because };
}

/** An inductive set without a bad state, or null. */
function* attempt(domain: HullDomain, delay: number): CounterSearch<Hulls | null> {
  let hulls = domain.initial();
  let round = 0;
  const facts = (): StepFacts => ({
    round,
    sets: { reached: regionOf(domain, hulls) },
    precision: round > 0 ? "upper" : "exact",
  });
  yield step.start(facts());
  const loopHeads = new Set<string>();
  const expanded = new WeakSet<Convex>();
  for (round = 1; ; round++) {
    const old = new Map(hulls);
    for (const head of yield* domain.addImages(hulls, expanded)) loopHeads.add(head);
    if ([...hulls].every(([key, hull]) => old.get(key) === hull)) break;
    yield step.join(facts());
    if (round <= delay) continue;
    const before = regionOf(domain, hulls);
    const dropped = [...new Set([...loopHeads].flatMap((key) => domain.widen(hulls, key, old.get(key))))];
    if (dropped.length > 0)
      yield step.widen({ ...facts(), sets: { reached: regionOf(domain, hulls), before }, dropped });
  }
  for (let narrowings = 0; domain.hasBadState(hulls); narrowings++) {
    const narrower = narrowings < MAX_NARROWINGS ? yield* domain.narrowed(hulls) : null;
    if (!narrower) return null;
    hulls = narrower;
    yield step.narrow(facts());
  }
  yield step.stable(facts());
  return hulls;
}

/** The hulls as they are now. */
function regionOf(domain: HullDomain, hulls: Hulls): Region {
  const copy = new Map(hulls);
  return () => formulaOfUnion(domain.unionOf(copy));
}

export const HULL: CounterMethod = { name: "hull", title: "Convex hulls", mayNotEnd: true, share: 2, search };
