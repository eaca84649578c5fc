/** An upward-closed set of states, kept as its minimal elements, with those that are still to be expanded. */
import { and, type Formula, not, or } from "../../../../engine/arithmetic/formula";
import type { Budget } from "../../../../engine/base/budget";
import type { Transition } from "../../model/model";
import { type Box, BoxIndex, shortfall } from "../boxes";
import type { StepFacts } from "../method";
import type { Net } from "./net";
import type { PlaceInvariant } from "./placeInvariants";

/** It stands for all the states above it. It was minimal when it was added, but a smaller one may come later. */
export interface MinimalElement extends Box {
  /** Its first step towards a bad state. Null if it is bad itself. */
  readonly next: { readonly transition: Transition; readonly element: MinimalElement } | null;
}

/** What one addition brought. */
export interface Growth {
  readonly elements: readonly MinimalElement[];
  /** How many were left out since a place invariant shows that no state above them is reachable. */
  readonly pruned: number;
}

export class UpwardClosedSet {
  private readonly elements: MinimalElement[] = [];
  private readonly index: BoxIndex<MinimalElement>;
  /** The elements still to expand, by the sum of their counters. */
  private readonly waiting = new Map<number, MinimalElement[]>();
  private hasPruned = false;

  constructor(
    private readonly net: Net,
    private readonly invariants: readonly PlaceInvariant[],
    private readonly budget: Budget,
  ) {
    this.index = new BoxIndex(net.whole);
  }

  /** Leaves out the candidates that it has already, and those that break a place invariant. */
  add(candidates: Iterable<MinimalElement>): Growth {
    const first = this.elements.length;
    let pruned = 0;
    for (const candidate of candidates) {
      if (this.invariants.some(({ excess }) => shortfall(excess, candidate.low) <= 0)) pruned++;
      else if (!this.index.around(candidate)) this.insert(candidate);
    }
    this.hasPruned ||= pruned > 0;
    this.budget.tick(this.elements.length);
    return { elements: this.elements.slice(first), pruned };
  }

  /** The smallest element that is still minimal and was not taken before. Null when there is none. */
  takeSmallest(): MinimalElement | null {
    while (this.waiting.size > 0) {
      const size = Math.min(...this.waiting.keys());
      const element = this.waiting.get(size)?.pop();
      if (!element) this.waiting.delete(size);
      else if (!this.index.around(element)) return element;
    }
    return null;
  }

  /** The states outside it, within the place invariants if the pruning relied on them. */
  complement(): Formula {
    const minimal = this.elements.filter((element) => !this.index.around(element));
    const reliedOn = this.hasPruned ? this.invariants.map(({ formula }) => formula) : [];
    return and([...reliedOn, ...minimal.map((element) => not(this.net.formulaOf(element)))]);
  }

  /** The set as it is now, and its latest elements, for a step to show. */
  factsOf(round: number, added: readonly MinimalElement[]): StepFacts {
    const count = this.elements.length;
    const above = (elements: readonly MinimalElement[]): Formula =>
      or(elements.map((element) => this.net.formulaOf(element)));
    const sets = { reached: () => above(this.elements.slice(0, count)), added: () => above(added) };
    const transitions = [...new Set(added.flatMap(({ next }) => next?.transition.name ?? []))];
    return { round, sets, transitions, isBackward: true };
  }

  private insert(element: MinimalElement): void {
    const { net, budget } = this;
    this.index.add(element);
    this.elements.push(element);
    if (this.elements.length * net.places.size > budget.limits.nodes) throw budget.exceeded("nodes");
    const size = element.low.reduce((sum, least, place) => (net.isFinite[place] ? sum : sum + least), 0);
    const peers = this.waiting.get(size) ?? [];
    peers.push(element);
    this.waiting.set(size, peers);
  }
}
