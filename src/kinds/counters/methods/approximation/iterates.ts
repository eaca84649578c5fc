/** The exact iterates of a search. Each is a lower bound of its fixpoint, so a state in one has a run to show for it. */
import type { Valuation } from "../../../../engine/arithmetic/term";
import type { Action } from "../../composite/actions";
import { Frontier } from "../../composite/frontier";
import type { Composite } from "../../composite/sets";
import type { CompositeSpace } from "../../composite/space";
import type { Segment, Run } from "../../model/execution";
import type { Direction } from "../../../../engine/systems/stateSpace";
import type { Steps } from "../../../../engine/base/steps";
import type { Iterate } from "./facts";

export function namesOfActions<I>({ unmarked }: Frontier<I>): string[] {
  return [...new Set([...unmarked.keys()].flatMap((action) => action?.transition.name ?? []))];
}

function segmentOf<I>({ transition, gains }: Action<I>, from: Valuation, end: Valuation): Segment {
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

  /** The last iterate, for a step to show. */
  get iterate(): Iterate<I> {
    const isBackward = this.direction === "backward";
    return { round: this.round, reached: this.last, precision: "exact", isBackward };
  }

  /** The same, with what the last round added. */
  get growth(): Iterate<I> {
    return { ...this.iterate, before: this.sets[this.round - 1], transitions: namesOfActions(this.frontier) };
  }

  /** A state of the target in the last iterate, if there is one. */
  meeting(): Valuation | null {
    const met = this.space.intersect(this.last, this.target);
    return this.space.isEmpty(met) ? null : this.space.sample(met);
  }

  /** Adds the image of the last iterate. False if that has nothing new. */
  *advance(): Steps<boolean, undefined> {
    const { space, last } = this;
    const reached = yield* this.frontier.advance(last, this.sets[this.round - 1] ?? space.empty);
    space.budget.countIteration();
    if (reached !== last) this.sets.push(reached);
    return reached !== last;
  }

  /** Walks from a state of the last iterate back to the first. */
  *runThrough(met: Valuation): Steps<Run, undefined> {
    const { space } = this;
    const isForward = this.direction === "forward";
    const segments: Segment[] = [];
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
        segments.push(isForward ? segmentOf(action, neighbour, state) : segmentOf(action, state, neighbour));
        state = neighbour;
        break;
      }
      yield;
    }
    return isForward ? { start: state, segments: segments.reverse() } : { start: met, segments };
  }
}
