/** The exact iterates of a search. Each is a lower bound of its fixpoint, so a state in one has a run to show for it. */
import type { Valuation } from "../../../../engine/arithmetic/term";
import type { Action } from "../../composite/actions";
import { Frontier } from "../../composite/frontier";
import type { Composite } from "../../composite/sets";
import type { CompositeSpace } from "../../composite/space";
import type { Leg, Run } from "../../model/execution";
import type { Direction } from "../../../../engine/systems/stateSpace";
import type { Searching } from "../method";
import type { Narrator } from "./narration";

export function namesOfActions<I>({ unmarked }: Frontier<I>): string[] {
  return [...new Set([...unmarked.keys()].flatMap((action) => action?.transition.name ?? []))];
}

function legOf<I>({ transition, gains }: Action<I>, from: Valuation, end: Valuation): Leg {
  const [gained] = gains ?? [];
  const times = gained ? ((end.get(gained[0]) ?? 0n) - (from.get(gained[0]) ?? 0n)) / gained[1] : 1n;
  return { transitions: [transition], times, end };
}

export class Iterates<I> {
  private readonly sets: Composite<I>[];
  private readonly frontier: Frontier<I>;

  constructor(
    private readonly space: CompositeSpace<I>,
    private readonly direction: Direction,
    start: Composite<I>,
    private readonly target: Composite<I>,
    private readonly narrate: Narrator<I>,
  ) {
    this.sets = [start];
    this.frontier = new Frontier(space, direction, space.all);
  }

  get round(): number {
    return this.sets.length - 1;
  }

  get last(): Composite<I> {
    return this.sets[this.round];
  }

  /** Goes on until a round, unless an iterate meets the target or is the fixpoint first. */
  *extend(rounds: number): Searching<Run | "stable" | "truncated"> {
    const { space, frontier, narrate } = this;
    for (;;) {
      const { last: before, round } = this;
      const met = space.intersect(before, this.target);
      if (!space.isEmpty(met)) {
        yield narrate({ line: "hit", round, reached: before });
        return yield* this.runThrough(space.sample(met));
      }
      if (round >= rounds) return "truncated";
      const reached = yield* frontier.advance(before, this.sets[round - 1] ?? space.empty);
      space.budget.countIteration();
      if (reached === before) return "stable";
      this.sets.push(reached);
      yield narrate({
        line: "step",
        round: round + 1,
        reached,
        before,
        transitions: namesOfActions(frontier),
      });
    }
  }

  /** Walks from a state of the last iterate back to the first. */
  private *runThrough(met: Valuation): Searching<Run> {
    const { space } = this;
    const isForward = this.direction === "forward";
    const legs: Leg[] = [];
    let state = met;
    for (let round = this.round - 1; round >= 0; round--) {
      const here = space.only(state);
      if (space.subset(here, this.sets[round])) continue;
      for (const action of [...space.actions, ...space.loops]) {
        const neighbours = space.intersect(
          space.image(isForward ? "backward" : "forward", action, here),
          this.sets[round],
        );
        if (space.isEmpty(neighbours)) continue;
        const neighbour = space.sample(neighbours);
        legs.push(isForward ? legOf(action, neighbour, state) : legOf(action, state, neighbour));
        state = neighbour;
        break;
      }
      yield;
    }
    return isForward ? { start: state, legs: legs.reverse() } : { start: met, legs };
  }
}
