/**
 * Sets of product states as arrays of BDDs, one _block_ for each state of an explicit automaton: the
 * property-driven partitioning of Sebastiani, Tonetta and Vardi. A product whose property is wholly
 * in the monitor's bits is the case of one block, with one edge.
 */
import type { Budget } from "../../../engine/base/budget";
import { type Bdd, type BddManager, FALSE, TRUE } from "../../../engine/bdd/manager";
import type { Guard, Shortcuts, StateSpace } from "../../../engine/systems/stateSpace";
import type { Lockstep } from "./lockstep";
import { productShortcuts } from "./shortcuts";

export type Blocks = readonly Bdd[];

export interface BlockEdge {
  readonly from: number;
  readonly to: number;
  /** A step condition. */
  readonly condition: Bdd;
}

/** A guard is met by the edges that it lists, on transitions of the model that meet `inModel`. */
export interface ProductGuard extends Guard<Blocks> {
  readonly edges: readonly BlockEdge[];
  readonly inModel?: Guard<Bdd>;
}

export interface ProductDynamics {
  readonly lockstep: Lockstep;
  readonly edges: readonly BlockEdge[];
  /** The model's state bits and the monitor's. */
  readonly stateBits: readonly number[];
}

/** What it is made of, and what `within` makes, is on the manager's stack, and lives until that is released. */
export class ProductSpace implements StateSpace<Blocks> {
  readonly budget: Budget;
  readonly empty: Blocks;
  readonly initial: Blocks;
  readonly shortcuts?: Shortcuts<Blocks>;
  private readonly bdd: BddManager;

  constructor(
    readonly dynamics: ProductDynamics,
    readonly all: Blocks,
    start: Blocks,
    readonly justice: readonly ProductGuard[],
  ) {
    this.bdd = dynamics.lockstep.monitor.bdd;
    this.budget = dynamics.lockstep.model.budget;
    this.empty = all.map(() => FALSE);
    this.initial = this.intersect(start, all);
    const inModel = dynamics.lockstep.model.shortcuts;
    this.shortcuts = inModel && productShortcuts(dynamics, all, inModel);
  }

  mark(): number {
    return this.bdd.mark();
  }

  release(mark: number, survivors: readonly Blocks[] = []): void {
    this.bdd.release(mark, survivors.flat());
  }

  retain(set: Blocks): Blocks {
    for (const block of set) this.bdd.retain(block);
    return set;
  }

  drop(set: Blocks): void {
    for (const block of set) this.bdd.drop(block);
  }

  union(a: Blocks, b: Blocks): Blocks {
    return a.map((block, at) => this.bdd.or(block, b[at]));
  }

  intersect(a: Blocks, b: Blocks): Blocks {
    return a.map((block, at) => this.bdd.and(block, b[at]));
  }

  difference(a: Blocks, b: Blocks): Blocks {
    return a.map((block, at) => this.bdd.difference(block, b[at]));
  }

  complement(set: Blocks): Blocks {
    return this.difference(this.all, set);
  }

  isEmpty(set: Blocks): boolean {
    return set.every((block) => block === FALSE);
  }

  subset(a: Blocks, b: Blocks): boolean {
    return a.every((block, at) => this.bdd.entails(block, b[at]));
  }

  equal(a: Blocks, b: Blocks): boolean {
    return a.every((block, at) => block === b[at]);
  }

  pre(set: Blocks, through?: Guard<Blocks>): Blocks {
    const { bdd } = this;
    const { lockstep } = this.dynamics;
    const { edges, inModel } = this.routeOf(through);
    const mark = bdd.mark();
    const targets = this.intersect(set, this.all);
    const into: Bdd[] = [];
    const steps = [...this.empty];
    for (const { from, to, condition } of edges) {
      if (targets[to] === FALSE || this.all[from] === FALSE) continue;
      into[to] ??= lockstep.stepsInto(targets[to], inModel);
      steps[from] = bdd.or(steps[from], bdd.and(into[to], condition));
    }
    const image = this.intersect(
      steps.map((block) => lockstep.sourcesOf(block)),
      this.all,
    );
    this.release(mark, [image]);
    return image;
  }

  post(set: Blocks, through?: Guard<Blocks>): Blocks {
    const { bdd } = this;
    const { edges, inModel } = this.routeOf(through);
    const mark = bdd.mark();
    const sources = this.intersect(set, this.all);
    const steps = [...this.empty];
    for (const { from, to, condition } of edges) {
      if (sources[from] === FALSE || this.all[to] === FALSE) continue;
      steps[to] = bdd.or(steps[to], bdd.and(sources[from], condition));
    }
    const image = this.intersect(
      steps.map((block) => (block === FALSE ? FALSE : this.dynamics.lockstep.targetsOf(block, inModel))),
      this.all,
    );
    this.release(mark, [image]);
    return image;
  }

  /** From the last block that has a state, since an automaton's later states are nearer to acceptance. */
  pick(set: Blocks): Blocks {
    const at = set.findLastIndex((block) => block !== FALSE);
    if (at < 0) throw new Error("there is no state to pick from an empty set");
    const { lockstep, stateBits } = this.dynamics;
    const least = lockstep.monitor.system.layout.leastAssignment(set[at], stateBits);
    return this.empty.with(at, this.bdd.literals(least));
  }

  within(states: Blocks): ProductSpace {
    return new ProductSpace(this.dynamics, states, this.initial, this.justice);
  }

  /**
   * The same space, with more initial states that are plainly reachable: where the automaton can wait in an
   * initial state whatever happens, every state of the model's space. That must be its reachable part.
   */
  startingLater(): ProductSpace {
    const { lockstep, edges } = this.dynamics;
    const start = [...this.initial];
    for (const { from, to, condition } of lockstep.monitor.rules.length > 0 ? [] : edges) {
      if (from === to && condition === TRUE && start[from] === lockstep.model.initial)
        start[from] = this.all[from];
    }
    return new ProductSpace(this.dynamics, this.all, start, this.justice);
  }

  count(set: Blocks): bigint {
    return set.reduce((sum, block) => sum + this.bdd.count(block, this.dynamics.stateBits), 0n);
  }

  /** What the model's transition must meet for a step between two single states to exist. */
  demandOnModel(source: Blocks, target: Blocks, through?: Guard<Blocks>): Bdd {
    const { bdd } = this;
    const { lockstep } = this.dynamics;
    const { edges, inModel } = this.routeOf(through);
    const steps = bdd.orAll(
      edges
        .filter(({ to }) => target[to] !== FALSE)
        .map(({ from, condition }) => bdd.and(source[from], condition)),
    );
    const fairness = inModel ? lockstep.monitor.system.conditionOf(inModel) : TRUE;
    return bdd.and(lockstep.demandOnModel(steps, bdd.orAll(target)), fairness);
  }

  private routeOf(through?: Guard<Blocks>): Pick<ProductGuard, "edges" | "inModel"> {
    return (through as ProductGuard | undefined) ?? this.dynamics;
  }
}
