/** What every Kleene iteration must do beside its equation: free old sets, count its rounds, and notice its end. */
import type { Listed } from "../base/listing";
import type { Steps } from "../base/steps";
import type { StateSpace } from "../systems/stateSpace";
import type { FixpointContext } from "./narration";
import type { CheckingStep, Equation, FixpointHeading } from "./stepTypes";

export type Checking<S, Result = S> = Steps<Result, Listed<CheckingStep<S>, FixpointContext>>;

interface Round<S> {
  readonly round: number;
  readonly sets: { readonly current: S; readonly previous: S };
}

interface Opening<S> {
  readonly nest: "enter";
  readonly round: number;
  readonly heading: FixpointHeading;
  readonly equation: Equation;
  readonly sets: { readonly current: S } & Readonly<Record<string, S>>;
}

/** The last two iterates of a fixpoint. Any other set that is made while it lasts is freed in the next round. */
export class Iterates<S> {
  round = 0;
  current: S;
  previous: S;
  isStable = false;
  /** Whether it is stable, or already answers the caller's question, or the space gives up on it. */
  hasEnded = false;
  private readonly mark: number;

  constructor(
    private readonly space: StateSpace<S>,
    start: S,
    private readonly isEnough?: (current: S) => boolean,
  ) {
    this.mark = space.mark();
    this.current = this.previous = start;
  }

  /** A space whose fixpoints may never be reached can go on from a set beyond `next`. */
  advance(next: S): void {
    const { space, current: previous } = this;
    const round = ++this.round;
    const current = space.approximation ? space.approximation.extrapolate(previous, next, round) : next;
    this.previous = previous;
    this.current = current;
    space.release(this.mark, [previous, current]);
    space.budget.countIteration();
    this.isStable = space.equal(current, previous);
    this.hasEnded =
      this.isStable || Boolean(this.isEnough?.(current) || space.approximation?.truncates(round));
  }

  result(): S {
    this.space.release(this.mark, [this.current]);
    return this.current;
  }

  /** The facts of the first step, of a round's, and of the last. */
  opening(heading: FixpointHeading, equation: Equation, operands: Record<string, S> = {}): Opening<S> {
    return { nest: "enter", round: 0, heading, equation, sets: { ...operands, current: this.current } };
  }

  latest(): Round<S> {
    return { round: this.round, sets: { current: this.current, previous: this.previous } };
  }

  closing(): Round<S> & { readonly nest: "leave" } {
    return { nest: "leave", ...this.latest() };
  }
}
