/**
 * Bounded model checking with acceleration. One sweep offers each transition in turn, and one that only
 * adds constants may fire any number of times, so a few sweeps hold long runs. It finds bugs only.
 */
import { and, atMost, equal, type Formula, or } from "../../../engine/arithmetic/formula";
import { decideByOmega } from "../../../engine/arithmetic/polyhedra/decide";
import { formulaOfUnion } from "../../../engine/arithmetic/polyhedra/polyhedron";
import {
  add,
  number,
  scale,
  type Term,
  type Valuation,
  valueOf,
  variable,
} from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";
import { unwatched } from "../../../engine/base/steps";
import { compose, shiftBy, substituted, translationOf, type Updates } from "../model/affine";
import type { Leg } from "../model/execution";
import { type CounterProperty, primed } from "../model/model";
import { type Move, Pieces } from "../model/pieces";
import { type Method, ONLY_INVARIANTS, type Searching } from "./method";

const [ZERO, ONE] = [number(0n), number(1n)];
const MAX_SWEEPS = 64;

class Unrolling {
  readonly constraints: Formula[] = [];
  /** The current state, in terms of the first one and the choices since. */
  state: Updates = new Map();
  private readonly offers: { move: Move; times: Term; after: Updates }[] = [];

  constructor(private readonly names: readonly string[]) {}

  offer(move: Move): void {
    const amounts = move.updates && translationOf(move.updates);
    const isConvex = move.guard.every((part) => [...part.values()].every(({ kind }) => kind === "interval"));
    if (!amounts || !isConvex) return this.offerOnce(move);
    for (const part of amounts.size > 0 ? move.guard : []) {
      const times = variable(`#${this.offers.length}`);
      const guard = formulaOfUnion([part]);
      const last = compose(this.state, shiftBy(amounts, add(times, scale(ONE, -1n))));
      const fires = and([substituted(guard, this.state), substituted(guard, last)]);
      this.constraints.push(atMost(ZERO, times), or([atMost(times, ZERO), fires]));
      this.state = compose(this.state, shiftBy(amounts, times));
      this.offers.push({ move, times, after: this.state });
    }
  }

  legsAt(values: Valuation): Leg[] {
    return this.offers.map(({ move, times, after }) => ({
      transitions: move.transitions,
      times: valueOf(times, values),
      end: new Map(this.names.map((name) => [name, valueOf(after.get(name) ?? variable(name), values)])),
    }));
  }

  private offerOnce(move: Move): void {
    const { updates } = move;
    const times = variable(`#${this.offers.length}`);
    const changed = updates ? [...updates.keys()] : this.names;
    const next = new Map(changed.map((name) => [name, variable(`${name}#${this.offers.length}`)]));
    const both = new Map([
      ...this.state,
      ...Array.from(next, ([name, term]) => [primed(name), term] as const),
    ]);
    const effects = Array.from(updates ?? [], ([name, term]) => equal(variable(primed(name)), term));
    const fires = and([equal(times, ONE), formulaOfUnion(move.guard), ...effects]);
    const rests = and([
      equal(times, ZERO),
      ...changed.map((name) => equal(variable(primed(name)), variable(name))),
    ]);
    this.constraints.push(substituted(or([rests, fires]), both));
    this.state = new Map([...this.state, ...next]);
    this.offers.push({ move, times, after: this.state });
  }
}

function* search({ system, claim }: CounterProperty, budget: Budget): Searching {
  if (claim.kind !== "invariant") return ONLY_INVARIANTS;
  const pieces = yield* Pieces.of(system, budget);
  const unrolling = new Unrolling(pieces.names);
  for (let round = 0; round <= MAX_SWEEPS; round++) {
    const remark = `Is a bad state reached within ${round} ${round === 1 ? "sweep" : "sweeps"} of the transitions?`;
    yield { algorithm: "unrolling", line: "solve", round, remark };
    const question = and([
      formulaOfUnion(pieces.initial),
      ...unrolling.constraints,
      substituted(claim.bad, unrolling.state),
    ]);
    const values = yield* unwatched(decideByOmega(question, budget));
    if (values) {
      yield { algorithm: "unrolling", line: "hit", round };
      const start = new Map(pieces.names.map((name) => [name, values.get(name) ?? 0n]));
      return { verdict: false, run: { start, legs: unrolling.legsAt(values) } };
    }
    for (const move of pieces.moves) {
      unrolling.offer(move);
      yield;
    }
    budget.countIteration();
  }
  return {
    verdict: "unknown",
    because: `it finds only bugs, and there is none within ${MAX_SWEEPS} sweeps of the transitions`,
  };
}

export const UNROLLING: Method = {
  name: "unrolling",
  title: "Unrolling",
  direction: "forward",
  mayNotEnd: true,
  code: [
    ["", "for n := 0, 1, …"],
    ["solve", "  solve Init ∧ (t₁* t₂* … tₘ*)ⁿ ∧ Bad"],
    ["hit", "  if it has a solution then return unsafe"],
  ],
  search,
};
