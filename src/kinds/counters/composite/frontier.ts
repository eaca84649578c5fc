/**
 * A search that adds one image a round, with two heuristics of the Action Language Verifier. Marking: only the
 * disjuncts that came in last round are imaged. Dependency: each is tagged with the action that made it, and
 * an action that can never come next to that one is not tried.
 */
import type { Steps } from "../../../engine/base/steps";
import type { Direction } from "../../../engine/systems/stateSpace";
import type { Action } from "./actions";
import type { Composite } from "./sets";
import type { CompositeSpace } from "./space";

export class Frontier<I> {
  /** The actions that added something in the last round, and what. Under null is what no action made. */
  unmarked = new Map<Action<I> | null, Composite<I>>();
  private readonly actions: readonly Action<I>[];
  private last: Composite<I> | null = null;

  constructor(
    private readonly space: CompositeSpace<I>,
    private readonly direction: Direction,
    private readonly within: Composite<I>,
  ) {
    // A loop closure passes over states unseen, so it cannot be kept within less than the whole space.
    const takesClosures = space.loops.length > 0 && space.subset(space.all, within);
    this.actions = takesClosures ? [...space.loops, ...space.actions] : space.actions;
  }

  /** `current` with its image, given that it has the image of `previous` already. */
  *advance(current: Composite<I>, previous: Composite<I>): Steps<Composite<I>, undefined> {
    const { space, direction } = this;
    const { sets, heuristics } = space;
    if (!heuristics.marking) this.unmarked = new Map([[null, current]]);
    else if (current !== this.last) this.unmarked = new Map([[null, sets.beyond(current, previous)]]);
    const added = new Map<Action<I> | null, Composite<I>>();
    let reached = current;
    for (const action of this.actions)
      for (const [maker, from] of this.unmarked) {
        if (maker && heuristics.dependency && !this.mayComeNext(maker, action)) continue;
        const image = sets.intersect(space.image(direction, action, from), this.within);
        const fresh = sets.beyond(image, reached);
        if (fresh.length > 0) {
          reached = sets.union(reached, fresh);
          added.set(action, sets.union(added.get(action) ?? [], fresh));
        }
        yield;
      }
    this.unmarked = added;
    return (this.last = reached);
  }

  private mayComeNext(maker: Action<I>, action: Action<I>): boolean {
    return this.direction === "forward"
      ? this.space.mayFollow(maker, action)
      : this.space.mayFollow(action, maker);
  }
}
