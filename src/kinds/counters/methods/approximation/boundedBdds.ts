/**
 * The finite checker's BDDs, on integers of a fixed width. A step that would overflow is left out, so each run of the
 * narrow system is a run of the real one. See Bartzis and Bultan, "Construction of efficient BDDs for bounded
 * arithmetic constraints" (TACAS 2003).
 *
 * Invariant: each set is a lower bound. So the method finds bugs, and a fixpoint proves nothing.
 */
import type { Formula } from "../../../../engine/arithmetic/formula";
import type { Budget } from "../../../../engine/base/budget";
import { listing } from "../../../../engine/base/listing";
import { asBoundedBdds } from "../../composite/asBoundedBdds";
import { type CompositeSpace, compositeSpace } from "../../composite/space";
import type { CounterProperty } from "../../model/model";
import type { CounterMethod, CounterSearch, Outcome } from "../method";
import { imageCaption } from "../terms";
import { BoundedCtl, type Ctl } from "./boundedCtl";
import { type SetFacts, sized, sizeText, withSizes } from "./facts";
import { Iterates } from "./iterates";

const WIDTHS = [4, 6, 8, 12, 16];
const MAX_ROUNDS = 4096;

function widthCaption(facts: SetFacts & { readonly width: number }): string {
  return `Integers have ${facts.width} bits.${sizeText(facts)}`;
}

const step = listing("bounded-bdds", {
  widths: [`for integers of ${WIDTHS.join(", ")} bits`],
  start: ["  Z := Init", widthCaption],
  loop: ["  repeat"],
  hit: ["    if Z ∩ Bad ≠ ∅ then return unsafe", sized(() => "A bad state is reached.")],
  step: ["    Z := Z ∪ post(Z)", sized(imageCaption)],
  until: ["  until Z is unchanged, or a limit is met"],
  unknown: ["return unknown"],
});

const ctlStep = listing("bounded-bdds-ctl", {
  start: [`for integers of ${WIDTHS.join(", ")} bits`, widthCaption],
  bound: ["  V := a lower bound of the states with ¬φ"],
  hit: ["  if V ∩ Init ≠ ∅ then return false"],
  unknown: ["return unknown"],
});

function* search({ system, claim }: CounterProperty, budget: Budget): CounterSearch {
  for (const width of WIDTHS) {
    const space = compositeSpace(system, (names, bdd) => asBoundedBdds(names, width, bdd), budget);
    budget.enter(`the states with integers of ${width} bits`);
    const found = yield* claim.kind === "ctl"
      ? refuteCtl(space, width, claim.formula)
      : reach(space, width, claim.bad);
    if (found) return { ...found, because: `integers of ${width} bits are enough to show it` };
  }
  const because = `no violation was found with integers of up to ${WIDTHS.at(-1)} bits, which proves nothing`;
  return { verdict: "unknown", because };
}

function* reach<I>(space: CompositeSpace<I>, width: number, bad: Formula): CounterSearch<Outcome | null> {
  const factsOf = withSizes(space, "bdds");
  const iterates = new Iterates(space, "forward", space.initial, space.sets.of(bad));
  yield step.start({ ...factsOf(iterates.iterate), width });
  for (;;) {
    const met = iterates.meeting();
    if (met) {
      yield step.hit(factsOf(iterates.iterate));
      return { verdict: false, run: yield* iterates.runThrough(met) };
    }
    if (iterates.round >= roundsFor(width)) return null;
    const hasGrown = yield* iterates.advance();
    if (!hasGrown) return null;
    yield step.step(factsOf(iterates.growth));
  }
}

function* refuteCtl<I>(space: CompositeSpace<I>, width: number, formula: Ctl): CounterSearch<Outcome | null> {
  const factsOf = withSizes(space, "bdds");
  yield ctlStep.start({ ...factsOf({ round: 0, reached: space.initial, precision: "exact" }), width });
  const rounds = roundsFor(width);
  const effort = { delay: rounds, rounds, width: 1, thresholds: [] };
  return yield* new BoundedCtl(space, effort, factsOf).check(formula, effort);
}

/** Enough for a counter to pass through all its values four times. */
function roundsFor(width: number): number {
  return Math.min(MAX_ROUNDS, 4 * 2 ** width);
}

export const boundedBdds: CounterMethod = {
  name: "bounded-bdd",
  title: "BDDs of bounded width",
  mayNotEnd: true,
  search,
};
