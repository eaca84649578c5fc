/**
 * An invariant between two bounds. Exact iterates are lower bounds of a least fixpoint, and can refute it.
 * Widened iterates end in an upper bound, which can prove it. If neither does, widening starts again later.
 */
import type { Formula } from "../../../../engine/arithmetic/formula";
import { Frontier } from "../../composite/frontier";
import type { Composite } from "../../composite/sets";
import type { CompositeSpace } from "../../composite/space";
import type { Direction } from "../../../../engine/systems/stateSpace";
import type { Outcome, Searching } from "../method";
import type { Effort } from "./effort";
import { Iterates, namesOfActions } from "./iterates";
import type { Narrator } from "./narration";

const NARROWINGS = 2;

/** A superset of `from` that has its own image, or null if widening finds none in time. */
export function* upperBound<I>(
  space: CompositeSpace<I>,
  direction: Direction,
  from: { readonly last: Composite<I>; readonly round: number },
  effort: Effort,
  narrate: Narrator<I>,
): Searching<{ set: Composite<I>; round: number } | null> {
  const frontier = new Frontier(space, direction, space.all);
  let [previous, before] = [space.empty, from.last];
  let bound: "upper" | undefined;
  for (let round = from.round + 1; round <= effort.rounds; round++) {
    const next = yield* frontier.advance(before, previous);
    space.budget.countIteration();
    if (next === before) return { set: before, round };
    yield narrate({
      line: "step",
      round,
      reached: next,
      before,
      bound,
      transitions: namesOfActions(frontier),
    });
    let reached = next;
    if (round > effort.delay) {
      const { set, dropped } = space.sets.widen(before, next, effort);
      reached = space.subset(set, space.all) ? set : space.intersect(set, space.all);
      if (!space.subset(reached, next)) {
        bound = "upper";
        const remark =
          dropped.length > 0
            ? undefined
            : `Round ${round}: the iterate is replaced by a simpler set around it.`;
        yield narrate({ line: "widen", round, reached, before, bound, dropped, remark });
      }
    }
    [previous, before] = [before, reached];
  }
  return null;
}

const WORDING = {
  forward: { set: "the reachable states", target: "bad state" },
  backward: { set: "the states that lead to a bad one", target: "initial state" },
};

/** Turns a set that has its own image, and misses the target, into an inductive invariant. */
export type Certifier<I> = (
  set: Composite<I>,
) => Pick<Extract<Outcome, { verdict: true }>, "invariant" | "automaton">;

export function* checkInvariant<I>(
  space: CompositeSpace<I>,
  direction: Direction,
  badFormula: Formula,
  efforts: readonly Effort[],
  narrate: Narrator<I>,
  certify: Certifier<I>,
): Searching {
  const bad = space.intersect(space.sets.of(badFormula), space.all);
  const [start, target] = direction === "forward" ? [space.initial, bad] : [bad, space.initial];
  const words = WORDING[direction];
  const misses = (set: Composite<I>): boolean => space.isEmpty(space.intersect(set, target));
  const because = `every upper bound of ${words.set} has some ${words.target}, and no lower bound has one`;

  space.budget.enter(words.set);
  const iterates = new Iterates(space, direction, start, target, narrate);
  yield narrate({ line: "start", round: 0, reached: start });
  for (const effort of efforts) {
    const exact = yield* iterates.extend(effort.delay);
    if (typeof exact !== "string")
      return {
        verdict: false,
        run: exact,
        because: `a lower bound of ${words.set} has some ${words.target}`,
      };
    if (exact === "stable") {
      yield narrate({ line: "stable", round: iterates.round + 1, reached: iterates.last });
      const exactly = `${words.set} were found exactly, and include no ${words.target}`;
      return { verdict: true, ...certify(iterates.last), because: exactly };
    }

    const upper = yield* upperBound(space, direction, iterates, effort, narrate);
    let { set: reached, round } = upper ?? { set: space.all, round: effort.rounds };
    for (let left = upper ? NARROWINGS : 0; left > 0 && !misses(reached); left--) {
      const narrower = space.union(start, direction === "forward" ? space.post(reached) : space.pre(reached));
      if (space.subset(reached, narrower)) break;
      reached = narrower;
      yield narrate({ line: "narrow", round: ++round, reached, bound: "upper" });
    }
    if (misses(reached)) {
      yield narrate({
        line: "stable",
        round,
        reached,
        bound: "upper",
        remark: `This upper bound is stable, and has no ${words.target}.`,
      });
      const bounded = `an upper bound of ${words.set} has no ${words.target}`;
      return { verdict: true, ...certify(reached), because: bounded };
    }
    const remark =
      "This upper bound settles nothing. Go back to the last exact iterate, and widen later and more gently.";
    yield narrate({ line: "retry", round, reached, bound: "upper", remark });
  }
  return { verdict: "unknown", because };
}
