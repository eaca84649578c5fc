/**
 * An invariant between two bounds. Exact iterates are lower bounds of a least fixpoint, and can refute it. Widened
 * iterates end in an upper bound, which can prove it. If neither does, widening starts again later. After Bultan, Gerber
 * and Pugh, "Model-checking concurrent systems with unbounded integer variables" (TOPLAS 1999).
 *
 * Invariant: Z lies within the fixpoint. Once Y is unchanged it has its own image, so the fixpoint lies within Y, and
 * narrowing keeps it so.
 */
import type { Formula } from "../../../../engine/arithmetic/formula";
import { listing } from "../../../../engine/base/listing";
import type { Direction } from "../../../../engine/systems/stateSpace";
import { Frontier } from "../../composite/frontier";
import type { Composite } from "../../composite/sets";
import type { CompositeSpace } from "../../composite/space";
import type { CounterSearch, Found } from "../method";
import { imageCaption, terms } from "../terms";
import type { Effort } from "./effort";
import { type FactsOf, type SetFacts, sized } from "./facts";
import { Iterates, namesOfActions } from "./iterates";

const MAX_NARROWINGS = 2;

const step = listing("widening", {
  start: [
    (at: SetFacts) => `Z := ${terms(at).start}`,
    sized((at) => `The search starts from the ${terms(at).startState}s.`),
  ],
  attempts: ["for k := 2, 4, 8, …"],
  exactly: ["  repeat until Z has had k rounds"],
  hit: [
    (at: SetFacts) => `    if Z ∩ ${terms(at).target} ≠ ∅ then return unsafe`,
    sized((at) => terms(at).meeting),
  ],
  step: [(at: SetFacts) => `    Z := Z ∪ ${terms(at).image}(Z)`, sized(imageCaption)],
  exact: ["    if Z is unchanged then return safe", sized(() => "Nothing new is added: this is a fixpoint.")],
  copy: ["  Y := Z"],
  widening: ["  repeat until Y is unchanged"],
  grow: [(at: SetFacts) => `    Y′ := Y ∪ ${terms(at).image}(Y)`, sized(imageCaption)],
  widen: ["    Y := Y ∇ Y′", sized((at) => `Round ${at.round}: ${wideningText(at)}.`)],
  narrow: [
    (at: SetFacts) => `  narrow: Y := ${terms(at).start} ∪ ${terms(at).image}(Y)`,
    sized(
      (at) =>
        `The bound has some ${terms(at).targetState}, so it is narrowed to what one more step really gives.`,
    ),
  ],
  stable: [
    (at: SetFacts) => `  if Y ∩ ${terms(at).target} = ∅ then return safe`,
    sized((at) => `This upper bound is stable, and has no ${terms(at).targetState}.`),
  ],
  retry: [
    "  else go on from Z",
    sized(
      () =>
        "This upper bound settles nothing. Go back to the last exact iterate, and widen later and more gently.",
    ),
  ],
});

/** What a search by widening works with. */
export interface Widening<I> {
  readonly space: CompositeSpace<I>;
  readonly direction: Direction;
  readonly factsOf: FactsOf<I>;
}

/** Turns a set that has its own image, and misses the target, into an inductive invariant. */
export type InvariantOf<I> = (
  set: Composite<I>,
) => Pick<Extract<Found, { verdict: true }>, "invariant" | "automaton">;

export function* checkInvariant<I>(
  search: Widening<I>,
  badFormula: Formula,
  efforts: readonly Effort[],
  invariantOf: InvariantOf<I>,
): CounterSearch {
  const { space, direction, factsOf } = search;
  const isBackward = direction === "backward";
  const { fixpoint, targetState } = terms({ isBackward });
  const bad = space.intersect(space.sets.of(badFormula), space.all);
  const [start, target] = isBackward ? [bad, space.initial] : [space.initial, bad];
  const misses = (set: Composite<I>): boolean => space.isEmpty(space.intersect(set, target));
  space.budget.enter(fixpoint);

  const exact = new Iterates(space, direction, start, target);
  yield step.start(factsOf(exact.iterate));
  for (const effort of efforts) {
    for (;;) {
      const met = exact.meeting();
      if (met) {
        yield step.hit(factsOf(exact.iterate));
        const run = yield* exact.runThrough(met);
        return { verdict: false, run, because: `a lower bound of ${fixpoint} has some ${targetState}` };
      }
      if (exact.round >= effort.delay) break;
      const hasGrown = yield* exact.advance();
      if (!hasGrown) {
        yield step.exact(factsOf({ ...exact.iterate, round: exact.round + 1 }));
        const because = `${fixpoint} were found exactly, and include no ${targetState}`;
        return { verdict: true, ...invariantOf(exact.last), because };
      }
      yield step.step(factsOf(exact.growth));
    }

    const upper = yield* upperBound(search, exact, effort);
    let { set: reached, round } = upper ?? { set: space.all, round: effort.rounds };
    const facts = (): SetFacts => factsOf({ round, reached, precision: "upper", isBackward });
    for (let left = upper ? MAX_NARROWINGS : 0; left > 0 && !misses(reached); left--) {
      const narrower = space.union(start, isBackward ? space.pre(reached) : space.post(reached));
      if (space.subset(reached, narrower)) break;
      [reached, round] = [narrower, round + 1];
      yield step.narrow(facts());
    }
    if (misses(reached)) {
      yield step.stable(facts());
      const because = `an upper bound of ${fixpoint} has no ${targetState}`;
      return { verdict: true, ...invariantOf(reached), because };
    }
    yield step.retry(facts());
  }
  const because = `every upper bound of ${fixpoint} has some ${targetState}, and no lower bound has one`;
  return { verdict: "unknown", because };
}

/** A superset of `from` that has its own image, or null if widening finds none in time. */
export function* upperBound<I>(
  { space, direction, factsOf }: Widening<I>,
  from: { readonly last: Composite<I>; readonly round: number },
  effort: Effort,
): CounterSearch<{ set: Composite<I>; round: number } | null> {
  const frontier = new Frontier(space, direction, space.all);
  let [previous, before] = [space.empty, from.last];
  let precision: "exact" | "upper" = "exact";
  for (let round = from.round + 1; round <= effort.rounds; round++) {
    const next = yield* frontier.advance(before, previous);
    space.budget.countIteration();
    if (next === before) return { set: before, round };
    const known = { round, before, isBackward: direction === "backward" };
    yield step.grow(factsOf({ ...known, reached: next, precision, transitions: namesOfActions(frontier) }));
    let reached = next;
    if (round > effort.delay) {
      const { set, dropped } = space.sets.widen(before, next, effort);
      reached = space.subset(set, space.all) ? set : space.intersect(set, space.all);
      if (!space.subset(reached, next)) {
        precision = "upper";
        yield step.widen(factsOf({ ...known, reached, precision, dropped }));
      }
    }
    [previous, before] = [before, reached];
  }
  return null;
}

function wideningText({ dropped = [], size }: SetFacts): string {
  if (size?.of === "automata") return "the widening merges states of the automata";
  return dropped.length > 0
    ? "the widening drops what keeps moving"
    : "the iterate is replaced by a simpler set around it";
}
