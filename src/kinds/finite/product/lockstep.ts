/**
 * The model and a monitor, moving together. An image is the model's own image, through which the
 * monitor's bits pass untouched, and then a product with the monitor's few small clusters. So the
 * model's partitioned relation and its schedules serve every property as they are.
 */
import { type Bdd, type BddManager, type Renaming, TRUE } from "../../../engine/bdd/manager";
import type { Guard, StateSpace } from "../../../engine/systems/stateSpace";
import type { Monitor } from "./monitor";

const CLUSTER_NODES = 500;

interface Stage {
  readonly cluster: Bdd;
  readonly cube: Bdd;
}

export class Lockstep {
  private readonly bdd: BddManager;
  private readonly toNext: Renaming;
  private readonly toNow: Renaming;
  private readonly letterCube: Bdd;
  /** Each letter bit equals its atom. */
  private readonly spelling: Bdd;
  private readonly backward: readonly Stage[];
  private readonly forward: readonly Stage[];
  private readonly spelled = new Map<Guard<Bdd> | undefined, Guard<Bdd>>();

  constructor(
    readonly monitor: Monitor,
    readonly model: StateSpace<Bdd>,
  ) {
    const { bdd, bits, letters } = monitor;
    this.bdd = bdd;
    this.toNext = bdd.renaming(bits.map(({ now, next }) => [now, next]));
    this.toNow = bdd.renaming(bits.map(({ now, next }) => [next, now]));
    this.letterCube = bdd.cube(letters.values());
    this.spelling = bdd.andAll([...letters].map(([atom, bit]) => bdd.iff(bdd.variable(bit), atom)));
    const clusters = this.cluster(monitor.rules);
    this.backward = this.schedule(clusters, [...bits.map(({ next }) => next), ...letters.values()]);
    this.forward = this.schedule(
      clusters.toReversed(),
      bits.map(({ now }) => now),
    );
  }

  /** The step condition "the model can move so that the step ends in `set`". */
  stepsInto(set: Bdd, through?: Guard<Bdd>): Bdd {
    const targets = this.monitor.bits.length > 0 ? this.bdd.rename(set, this.toNext) : set;
    return this.model.pre(targets, this.withLetters(through));
  }

  /** The sources of those of `stepsInto` that the monitor allows. */
  sourcesOf(steps: Bdd): Bdd {
    return this.conjoin(steps, this.backward);
  }

  /** The targets of the steps that meet a step condition. */
  targetsOf(steps: Bdd, through?: Guard<Bdd>): Bdd {
    const { bdd } = this;
    const moved = this.model.post(this.conjoin(steps, this.forward), this.withLetters(through));
    const targets = bdd.exists(moved, this.letterCube);
    return this.monitor.bits.length > 0 ? bdd.rename(targets, this.toNow) : targets;
  }

  /**
   * What the model's transition must meet, as a condition on its state, inputs and next state, for a
   * step that meets `steps` to lead into `target`, a single state.
   */
  demandOnModel(steps: Bdd, target: Bdd): Bdd {
    const { bdd, monitor } = this;
    const stateCube = bdd.cube(monitor.system.layout.stateBits);
    const arrival = bdd.rename(bdd.exists(target, stateCube), this.toNext);
    const allowed = monitor.rules.reduce((so, rule) => bdd.and(so, rule), bdd.and(steps, arrival));
    const own = bdd.cube(monitor.bits.flatMap(({ now, next }) => [now, next]));
    return bdd.andExists(bdd.exists(allowed, bdd.and(own, stateCube)), this.spelling, this.letterCube);
  }

  private withLetters(through?: Guard<Bdd>): Guard<Bdd> | undefined {
    if (this.spelling === TRUE) return through;
    const { system } = this.monitor;
    let guard = this.spelled.get(through);
    if (!guard) {
      const condition = this.bdd.and(this.spelling, through ? system.conditionOf(through) : TRUE);
      this.spelled.set(through, (guard = system.guardOn(condition, "the formula's atoms")));
    }
    return guard;
  }

  private conjoin(set: Bdd, stages: readonly Stage[]): Bdd {
    return stages.reduce((product, { cluster, cube }) => this.bdd.andExists(product, cluster, cube), set);
  }

  private cluster(rules: readonly Bdd[]): Bdd[] {
    const { bdd } = this;
    const clusters = [TRUE];
    for (const rule of rules) {
      const last = clusters[clusters.length - 1];
      const both = last === TRUE ? rule : bdd.bounded(8 * CLUSTER_NODES, () => bdd.and(last, rule));
      if (both === rule || (both !== null && bdd.size(both) <= CLUSTER_NODES)) clusters.splice(-1, 1, both);
      else clusters.push(rule);
    }
    return clusters;
  }

  /** Each doomed variable goes with the last cluster that reads it. */
  private schedule(clusters: readonly Bdd[], doomed: readonly number[]): Stage[] {
    const { bdd } = this;
    const lastReader = new Map(
      clusters.flatMap((cluster, at) => bdd.support(cluster).map((variable) => [variable, at] as const)),
    );
    return clusters.map((cluster, at) => ({
      cluster,
      cube: bdd.cube(doomed.filter((variable) => (lastReader.get(variable) ?? 0) === at)),
    }));
  }
}
