import { and, equal } from "../../../engine/arithmetic/formula";
import { number, type Valuation, variable } from "../../../engine/arithmetic/term";
import type { Budget } from "../../../engine/base/budget";
import { drain } from "../../../engine/base/steps";
import { BddManager } from "../../../engine/bdd/manager";
import { type CounterSystem, stateCondition } from "../model/model";
import type { Approximation, Direction, StateSpace } from "../../../engine/systems/stateSpace";
import { type Action, actionOf, loopsOf } from "./actions";
import { Control } from "./control";
import { Frontier } from "./frontier";
import type { Representation } from "./representation";
import { type Composite, CompositeSets } from "./sets";

export interface Heuristics {
  readonly marking: boolean;
  readonly dependency: boolean;
  /** With them an iterate is no longer the states within so many steps, but the fixpoint is the same. */
  readonly loopClosures: boolean;
}

export const DEFAULT_HEURISTICS: Heuristics = { marking: true, dependency: true, loopClosures: false };

/** Makes the representation of the integer variables of one system. */
export type Represent<I> = (names: readonly string[], bdd: BddManager) => Representation<I>;

interface Parts<I> {
  readonly system: CounterSystem;
  readonly sets: CompositeSets<I>;
  readonly heuristics: Heuristics;
  readonly actions: readonly Action<I>[];
  readonly loops: readonly Action<I>[];
  readonly all: Composite<I>;
  readonly initial: Composite<I>;
  /** Shared by the spaces of one system. */
  readonly statistics: { imaged: number };
  readonly follows: Map<
    Action<I>,
    { readonly targets: Composite<I>; readonly known: Map<Action<I>, boolean> }
  >;
  readonly approximation?: Approximation<Composite<I>>;
}

export function compositeSpace<I>(
  system: CounterSystem,
  represent: Represent<I>,
  budget: Budget,
  heuristics = DEFAULT_HEURISTICS,
): CompositeSpace<I> {
  const bdd = new BddManager(budget);
  const names = system.variables.filter(({ values }) => !values).map(({ name }) => name);
  const sets = new CompositeSets(new Control(bdd, system.variables), represent(names, bdd));
  const all = sets.of(stateCondition(system));
  return new CompositeSpace({
    system,
    sets,
    heuristics,
    actions: system.transitions.map((transition) => actionOf(sets, system, transition)),
    loops: heuristics.loopClosures && !sets.integers.isBounded ? loopsOf(sets, system) : [],
    all,
    initial: sets.intersect(all, sets.of(system.initial)),
    statistics: { imaged: 0 },
    follows: new Map(),
  });
}

/** A counter system through composite sets. Its sets live as long as it does: it releases no BDD. */
export class CompositeSpace<I> implements StateSpace<Composite<I>> {
  readonly empty: Composite<I> = [];
  readonly justice = [];
  readonly budget: Budget;
  readonly system: CounterSystem;
  readonly sets: CompositeSets<I>;
  readonly heuristics: Heuristics;
  readonly actions: readonly Action<I>[];
  readonly loops: readonly Action<I>[];
  readonly all: Composite<I>;
  readonly initial: Composite<I>;
  readonly approximation?: Approximation<Composite<I>>;

  constructor(private readonly parts: Parts<I>) {
    this.budget = parts.sets.control.bdd.budget;
    this.system = parts.system;
    this.sets = parts.sets;
    this.heuristics = parts.heuristics;
    this.actions = parts.actions;
    this.loops = parts.loops;
    this.all = parts.all;
    this.initial = parts.initial;
    this.approximation = parts.approximation;
  }

  /** The total size of the sets that an action has been applied to. */
  get imagedSize(): number {
    return this.parts.statistics.imaged;
  }

  union(a: Composite<I>, b: Composite<I>): Composite<I> {
    return this.sets.union(a, b);
  }

  intersect(a: Composite<I>, b: Composite<I>): Composite<I> {
    return this.sets.intersect(a, b);
  }

  difference(a: Composite<I>, b: Composite<I>): Composite<I> {
    return this.sets.difference(a, b);
  }

  complement(set: Composite<I>): Composite<I> {
    return this.sets.difference(this.all, set);
  }

  isEmpty(set: Composite<I>): boolean {
    return set.length === 0;
  }

  subset(a: Composite<I>, b: Composite<I>): boolean {
    return this.sets.beyond(a, b).length === 0;
  }

  equal(a: Composite<I>, b: Composite<I>): boolean {
    return this.subset(a, b) && this.subset(b, a);
  }

  pre(set: Composite<I>): Composite<I> {
    return this.imageOfAll("backward", set);
  }

  post(set: Composite<I>): Composite<I> {
    return this.imageOfAll("forward", set);
  }

  /** Not yet cut to `all`. */
  image(direction: Direction, action: Action<I>, set: Composite<I>): Composite<I> {
    this.parts.statistics.imaged += this.sets.size(set);
    return action.image(direction, set);
  }

  /** False only if `second` is disabled after every firing of `first`. */
  mayFollow(first: Action<I>, second: Action<I>): boolean {
    const { follows } = this.parts;
    const entry = follows.get(first) ?? {
      targets: first.image("forward", this.sets.everything),
      known: new Map<Action<I>, boolean>(),
    };
    follows.set(first, entry);
    const may = entry.known.get(second) ?? second.image("forward", entry.targets).length > 0;
    entry.known.set(second, may);
    return may;
  }

  frontierStep(
    direction: Direction,
    within: Composite<I>,
  ): (current: Composite<I>, previous: Composite<I>) => Composite<I> {
    const frontier = new Frontier(this, direction, within);
    return (current, previous) => drain(frontier.advance(current, previous));
  }

  /** A member of a set that is not empty, with a value for every variable. */
  sample(set: Composite<I>): Valuation {
    const point = this.sets.sample(set);
    return new Map(this.system.variables.map(({ name }) => [name, point.get(name) ?? 0n]));
  }

  only(state: Valuation): Composite<I> {
    return this.sets.of(and(Array.from(state, ([name, value]) => equal(variable(name), number(value)))));
  }

  pick(set: Composite<I>): Composite<I> {
    return this.only(this.sample(set));
  }

  within(states: Composite<I>): CompositeSpace<I> {
    return new CompositeSpace({
      ...this.parts,
      all: states,
      initial: this.intersect(this.initial, states),
      loops: [],
    });
  }

  /** `within` a set that has the initial states and that no transition leaves, so that loop closures still apply. */
  withinInvariant(states: Composite<I>): CompositeSpace<I> {
    return new CompositeSpace({ ...this.parts, all: states });
  }

  approximating(approximation: Approximation<Composite<I>>): CompositeSpace<I> {
    return new CompositeSpace({ ...this.parts, approximation });
  }

  mark(): number {
    return 0;
  }

  release(): void {}

  retain(set: Composite<I>): Composite<I> {
    return set;
  }

  drop(): void {}

  private imageOfAll(direction: Direction, set: Composite<I>): Composite<I> {
    const images = this.actions.map((action) => this.intersect(this.image(direction, action, set), this.all));
    return images.reduce((a, b) => this.union(a, b), this.empty);
  }
}
