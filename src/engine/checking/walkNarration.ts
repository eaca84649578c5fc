/** What the listing of a lasso knows beside a step: the walk so far, by the names of its states. */
import type { LassoStep } from "./stepTypes";

/** A longer walk is named by its start alone. */
const MAX_NAMED = 200;
const MAX_IN_ROUTE = 8;

export interface WalkContext {
  /** The formula whose states the lasso stays in. */
  readonly title: string;
  readonly isFair: boolean;
  readonly isNamed: boolean;
  readonly anchor: string;
  readonly end: string;
  /** "s₀ → s₁ → s₂": the walk, or its first `length` states. */
  route(length?: number): string;
  /** The walk from a place to its end, and back to that place. */
  cycle(from: number): string;
}

export class WalkNarration<S> implements WalkContext {
  private names: string[] = [];

  constructor(
    readonly title: string,
    readonly isFair: boolean,
    private readonly nameOf: (state: S) => string,
  ) {}

  follow(step: LassoStep<unknown>, sets: Readonly<Record<string, S>>): this {
    if (step.line === "descend" && step.moved && this.isNamed) this.names.push(this.nameOf(sets.state));
    if (!("loopStart" in step)) return this;
    this.names = [];
    for (let at = 0; at < MAX_NAMED && at in sets; at++) this.names.push(this.nameOf(sets[at]));
    return this;
  }

  get isNamed(): boolean {
    return this.names.length < MAX_NAMED;
  }

  get anchor(): string {
    return this.names[0];
  }

  get end(): string {
    return this.isNamed ? this.names[this.names.length - 1] : "the walk's end";
  }

  route(length?: number): string {
    return this.joined(this.names.slice(0, length));
  }

  cycle(from: number): string {
    return this.joined([...this.names.slice(from), this.names[from]]);
  }

  private joined(names: readonly string[]): string {
    if (names.length <= MAX_IN_ROUTE) return names.join(" → ");
    return [...names.slice(0, MAX_IN_ROUTE / 2), "…", ...(this.isNamed ? names.slice(-2) : [])].join(" → ");
  }
}
