/**
 * EU and EG where the fixpoint may never be reached. They are the finite checker's own iterations, widened where they
 * move towards the bound that is asked for, and cut off where they come from there. After Yavuz-Kahveci and Bultan,
 * "Action Language Verifier: an infinite-state model checker for reactive software specifications" (FMSD 2009).
 *
 * Invariant: until it is widened, each iterate of EU lies within its fixpoint, and each iterate of EG around it.
 * A widened iterate that stays unchanged lies on the other side.
 */
import type { Formula } from "../../../../engine/arithmetic/formula";
import { listing } from "../../../../engine/base/listing";
import type { Checking } from "../../../../engine/checking/fixpoint";
import { existsGlobally } from "../../../../engine/checking/globally";
import { existsUntil } from "../../../../engine/checking/until";
import type { Composite } from "../../composite/sets";
import type { CompositeSpace } from "../../composite/space";
import type { CounterSearch } from "../method";
import type { Effort } from "./effort";
import { type FactsOf, type SetFacts, sizeText } from "./facts";

type Titled = SetFacts & { readonly title: string };

function says(clause: string): (facts: Titled) => string {
  return (facts) => `${facts.title}: ${clause}.${sizeText(facts)}`;
}

const until = listing("bounded-until", {
  heading: ["E[hold U goal]:"],
  start: ["  Z := ∅", says("the fixpoint begins with no state")],
  loop: ["  repeat"],
  step: ["    Z := goal ∪ (hold ∩ pre(Z))", says("the states that can step into the iterate are added")],
  widen: ["    for an upper bound, widen Z", says("the iterate is widened")],
  cut: ["    for a lower bound, stop early", says("the iteration is cut off here, at a lower bound")],
  stable: ["  until Z is unchanged", says("nothing changes any more")],
});

const globally = listing("bounded-globally", {
  heading: ["EG hold:"],
  start: ["  Z := all states", says("the fixpoint begins with all states")],
  loop: ["  repeat"],
  step: ["    Z := hold ∩ pre(Z)", says("only the states that can step into the iterate are kept")],
  widen: ["    for a lower bound, widen ¬Z", says("the complement is widened")],
  cut: ["    for an upper bound, stop early", says("the iteration is cut off here, at an upper bound")],
  stable: ["  until Z is unchanged", says("nothing changes any more")],
});

export type Side = "upper" | "lower";

export interface Bound<I> {
  readonly set: Composite<I>;
  /** Otherwise it lies on the side that was asked for. */
  readonly isExact: boolean;
}

interface Asked<I> {
  readonly space: CompositeSpace<I>;
  readonly title: string;
  readonly side: Side;
  /** Whether the operands are. */
  readonly isExact: boolean;
  readonly effort: Effort;
  readonly factsOf: FactsOf<I>;
}

export function* boundUntil<I>(
  asked: Asked<I>,
  hold: Composite<I>,
  goal: Composite<I>,
): CounterSearch<Bound<I>> {
  const fixpoint = new Approximated(asked, "least");
  for (const { event, facts } of fixpoint.rounds(existsUntil(fixpoint.space, hold, goal, fixpoint.heading))) {
    if (event === "start") yield until.start(facts);
    else if (event === "image") yield until.step(facts);
    else if (event === "widened") yield until.widen(facts);
    else if (event === "cut") yield until.cut(facts);
    else yield until.stable(facts);
  }
  return fixpoint.bound;
}

export function* boundGlobally<I>(asked: Asked<I>, hold: Composite<I>): CounterSearch<Bound<I>> {
  const fixpoint = new Approximated(asked, "greatest");
  for (const { event, facts } of fixpoint.rounds(existsGlobally(fixpoint.space, hold, fixpoint.heading))) {
    if (event === "start") yield globally.start(facts);
    else if (event === "image") yield globally.step(facts);
    else if (event === "widened") yield globally.widen(facts);
    else if (event === "cut") yield globally.cut(facts);
    else yield globally.stable(facts);
  }
  return fixpoint.bound;
}

const EVENTS = { start: "start", iterate: "image", stable: "stable", enough: "cut" } as const;

interface Round {
  readonly event: (typeof EVENTS)[keyof typeof EVENTS] | "widened";
  readonly facts: Titled;
}

/** One iteration, on a space that widens its iterates or cuts it off. */
class Approximated<I> {
  readonly space: CompositeSpace<I>;
  readonly heading: { readonly title: string; readonly operands: Record<string, string> };
  /** The last iterate. */
  bound: Bound<I>;
  /** Set if the last round's widening added a state. */
  private dropped: readonly Formula[] | undefined;

  constructor(
    private readonly asked: Asked<I>,
    private readonly kind: "least" | "greatest",
  ) {
    const { space, title, side, effort, isExact } = asked;
    const widens = (kind === "least") === (side === "upper");
    this.heading = { title, operands: {} };
    this.bound = { set: space.empty, isExact };
    this.space = space.approximating({
      extrapolate: (previous, next, round) =>
        widens && round > effort.delay + 1 ? this.widened(previous, next, round) : next,
      truncates: (round) => !widens && round > 2 * effort.delay,
    });
  }

  *rounds(iteration: Checking<Composite<I>>): Iterable<Round> {
    const { title, side, factsOf } = this.asked;
    for (const step of iteration) {
      if (!("round" in step)) continue;
      const { dropped } = this;
      const { round, sets } = step;
      const isExact = this.bound.isExact && !dropped && step.line !== "enough";
      this.bound = { set: sets.current, isExact };
      this.dropped = undefined;
      const before = this.kind === "least" && step.line !== "start" ? sets.previous : undefined;
      const precision = isExact ? "exact" : side;
      const facts = factsOf({ round, reached: sets.current, before, dropped, precision, isBackward: true });
      yield { event: dropped ? "widened" : EVENTS[step.line], facts: { ...facts, title } };
    }
  }

  /** A greatest fixpoint shrinks, so its complement is widened. */
  private widened(previous: Composite<I>, next: Composite<I>, round: number): Composite<I> {
    const { space, effort } = this.asked;
    const isLeast = this.kind === "least";
    if (isLeast ? space.subset(next, previous) : space.subset(previous, next)) return previous;
    const growing = (set: Composite<I>): Composite<I> => (isLeast ? set : space.complement(set));
    const before = growing(previous);
    const after = space.union(before, growing(next));
    const widened =
      round < effort.rounds ? space.sets.widen(before, after, effort) : { set: space.all, dropped: [] };
    const set = space.intersect(widened.set, space.all);
    if (!space.subset(set, after)) this.dropped = widened.dropped;
    return growing(set);
  }
}
