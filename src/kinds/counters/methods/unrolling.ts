/**
 * Bounded model checking, after Biere, Cimatti, Clarke and Zhu (TACAS 1999), with acceleration. One sweep offers each
 * transition in turn, and one that only adds constants may fire any number of times, so a few sweeps hold long runs.
 * It finds bugs only.
 *
 * Invariant: in round n, each solution of the constraints is a run of at most n sweeps.
 */
import { and } from "../../../engine/arithmetic/formula";
import { decideByOmega } from "../../../engine/arithmetic/polyhedra/decide";
import { formulaOfUnion } from "../../../engine/arithmetic/polyhedra/polyhedron";
import type { Budget } from "../../../engine/base/budget";
import { listing } from "../../../engine/base/listing";
import { unwatched } from "../../../engine/base/steps";
import { substituted } from "../model/affine";
import type { CounterProperty } from "../model/model";
import { Pieces } from "../model/pieces";
import { type CounterMethod, type CounterSearch, ONLY_INVARIANTS, type StepFacts } from "./method";
import { UnrolledRun } from "./unrolledRun";

const MAX_SWEEPS = 64;

const step = listing("counter-unrolling", {
  loop: ["for n := 0, 1, …"],
  solve: [
    "  solve Init ∧ (t₁* t₂* … tₘ*)ⁿ ∧ Bad",
    ({ round }: StepFacts) =>
      `Is a bad state reached within ${round} ${round === 1 ? "sweep" : "sweeps"} of the transitions?`,
  ],
  hit: [
    "  if it has a solution then return unsafe",
    () => "A bad state is reached. The solution says how often each transition fires.",
  ],
});

function* search({ system, claim }: CounterProperty, budget: Budget): CounterSearch {
  if (claim.kind !== "invariant") return ONLY_INVARIANTS;
  const pieces = yield* Pieces.of(system, budget);
  const initial = formulaOfUnion(pieces.initial);
  const unrolled = new UnrolledRun(pieces.names);
  for (let round = 0; round <= MAX_SWEEPS; round++) {
    yield step.solve({ round });
    const question = and([initial, ...unrolled.constraints, substituted(claim.bad, unrolled.state)]);
    const values = yield* unwatched(decideByOmega(question, budget));
    if (values) {
      yield step.hit({ round });
      const start = new Map(pieces.names.map((name) => [name, values.get(name) ?? 0n]));
      return { verdict: false, run: { start, segments: unrolled.segmentsAt(values) } };
    }
    for (const move of pieces.moves) {
      unrolled.offer(move);
      yield;
    }
    budget.countIteration();
  }
  const because = `it finds only bugs, and there is none within ${MAX_SWEEPS} sweeps of the transitions`;
  return { verdict: "unknown", because };
}

export const UNROLLING: CounterMethod = { name: "unrolling", title: "Unrolling", mayNotEnd: true, search };
