import type { Budget } from "../../../engine/base/budget";
import { type Bdd, type BddManager, FALSE } from "../../../engine/bdd/manager";
import type { Guard, Shortcuts, StateSpace } from "../../../engine/systems/stateSpace";
import type { Focus } from "./focus";
import type { Layout } from "./layout";
import type { Direction, Relation } from "./relation";

/** What all the spaces of one system have in common. */
export interface Dynamics {
  readonly layout: Layout;
  readonly budget: Budget;
  readonly justice: readonly Guard<Bdd>[];
  /** All the transitions, or those that meet a guard of the system. */
  relation(through?: Guard<Bdd>): Relation;
  readonly focus: Focus;
  readonly shortcuts?: Shortcuts<Bdd>;
}

/**
 * Sets of states as BDDs over the current-state bits. A set may also read variables that are not the
 * model's: images leave those as they are, which `product/` relies on.
 */
export class SymbolicSpace implements StateSpace<Bdd> {
  readonly empty = FALSE;
  readonly budget: Budget;
  private readonly bdd: BddManager;
  private ownInitial?: Bdd;

  constructor(
    private readonly dynamics: Dynamics,
    readonly all: Bdd,
    /** The initial states of the whole system. */
    private readonly start: Bdd,
    /** Whether `all` is the whole system's, so that no set that is handed in can reach outside it. */
    private readonly isWhole: boolean,
  ) {
    this.budget = dynamics.budget;
    this.bdd = dynamics.layout.bdd;
  }

  /** Computed only when asked for, since it is then kept for good. */
  get initial(): Bdd {
    return (this.ownInitial ??= this.bdd.retain(this.inside(this.start)));
  }

  get shortcuts(): Shortcuts<Bdd> | undefined {
    return this.dynamics.shortcuts;
  }

  get justice(): readonly Guard<Bdd>[] {
    return this.dynamics.justice;
  }

  mark(): number {
    return this.bdd.mark();
  }

  release(mark: number, survivors?: readonly Bdd[]): void {
    this.bdd.release(mark, survivors);
  }

  retain(set: Bdd): Bdd {
    return this.bdd.retain(set);
  }

  drop(set: Bdd): void {
    this.bdd.drop(set);
  }

  union(a: Bdd, b: Bdd): Bdd {
    return this.bdd.or(a, b);
  }

  intersect(a: Bdd, b: Bdd): Bdd {
    return this.bdd.and(a, b);
  }

  difference(a: Bdd, b: Bdd): Bdd {
    return this.bdd.difference(a, b);
  }

  complement(set: Bdd): Bdd {
    return this.bdd.difference(this.all, set);
  }

  isEmpty(set: Bdd): boolean {
    return set === FALSE;
  }

  subset(a: Bdd, b: Bdd): boolean {
    return this.bdd.entails(a, b);
  }

  equal(a: Bdd, b: Bdd): boolean {
    return a === b;
  }

  pre(set: Bdd, through?: Guard<Bdd>): Bdd {
    return this.image("backward", set, through);
  }

  post(set: Bdd, through?: Guard<Bdd>): Bdd {
    return this.image("forward", set, through);
  }

  /** The least state, comparing codes in order of declaration. Reordering does not change it. */
  pick(set: Bdd): Bdd {
    if (set === FALSE) throw new Error("there is no state to pick from an empty set");
    const { layout } = this.dynamics;
    return this.bdd.literals(layout.leastAssignment(set, layout.stateBits));
  }

  within(states: Bdd): StateSpace<Bdd> {
    return new SymbolicSpace(this.dynamics, states, this.start, this.isWhole && states === this.all);
  }

  withShortcuts(shortcuts: Shortcuts<Bdd>): SymbolicSpace {
    return new SymbolicSpace({ ...this.dynamics, shortcuts }, this.all, this.start, this.isWhole);
  }

  private inside(set: Bdd): Bdd {
    return this.isWhole ? set : this.bdd.and(set, this.all);
  }

  private image(direction: Direction, set: Bdd, through?: Guard<Bdd>): Bdd {
    const { bdd } = this;
    const sources = through?.states ?? null;
    const onTransitions = sources === null ? through : undefined;
    const whole = this.dynamics.relation(onTransitions);
    const relation = this.isWhole || onTransitions ? whole : this.dynamics.focus.on(this.all, whole);
    const mark = bdd.mark();
    let [from, care] = [this.inside(set), this.all];
    if (sources !== null && direction === "forward") from = bdd.and(from, sources);
    if (sources !== null && direction === "backward") care = bdd.and(care, sources);
    const image = relation.image(direction, from, care);
    bdd.release(mark, [image]);
    return image;
  }
}
