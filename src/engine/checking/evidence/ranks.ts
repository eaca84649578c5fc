/**
 * Why no fair path stays in a set. Without fairness, a state's rank is the round in which the least
 * fixpoint of AF takes it in, and every step lowers it. With fairness, a rank may also hold cycles,
 * if they all miss one constraint: the "helpful directions" of Lehmann, Pnueli and Stavi.
 */
import { unwatched } from "../../base/steps";
import type { StateSpace } from "../../systems/stateSpace";
import type { Search } from "../paths";
import { existsUntil } from "../until";
import type { Rank } from "./claims";
import { UNCAPTIONED } from "./witness";

/** Lowest first. No fair path may stay in `states`. */
export function* ranksOf<S>(space: StateSpace<S>, states: S): Search<Rank<S>[]> {
  const ranks: Rank<S>[] = [];
  for (let rest = states; !space.isEmpty(rest); yield) {
    const mark = space.mark();
    const rank = yield* lowestRank(space, rest);
    ranks.push(rank);
    rest = space.difference(rest, rank.states);
    space.release(mark, [rank.states, rest]);
    space.budget.countIteration();
  }
  return ranks;
}

function* lowestRank<S>(space: StateSpace<S>, rest: S): Search<Rank<S>> {
  const leaving = space.difference(rest, space.pre(rest));
  if (!space.isEmpty(leaving)) return { states: leaving, starves: null };
  for (const constraint of space.justice) {
    const meeting = space.intersect(rest, space.pre(rest, constraint));
    const states = space.difference(rest, yield* unwatched(existsUntil(space, rest, meeting, UNCAPTIONED)));
    if (!space.isEmpty(states)) return { states, starves: constraint };
  }
  throw new Error("A fair path stays where a fixpoint showed that none does");
}
