/**
 * A partitioned transition relation, after Burch, Clarke and Long: a union of disjuncts, each a
 * conjunction of clusters with a quantification schedule for either direction. It knows nothing of
 * domains and state conditions: the space cuts its images down to the states that exist.
 */
import { drain, type Steps } from "../../../engine/base/steps";
import { type Bdd, FALSE, type Renaming, TRUE } from "../../../engine/bdd/manager";
import type { Direction } from "../../../engine/systems/stateSpace";
import { type ClusteredPart, clusterPart, uniteParts } from "./clusters";
import type { Layout } from "./layout";
import { type Conjunct, type Part, specialize } from "./parts";
import { schedule, type Stage } from "./schedule";

export type { Direction };

export interface Disjunct extends ClusteredPart, Record<Direction, readonly Stage[]> {
  /** Between the two copies of the written variables. */
  readonly toNext: Renaming;
  readonly toCurrent: Renaming;
}

/** A moment of an image. `set` is valid until the next one. */
export type ImageMoment = { readonly disjunct: Disjunct; readonly set: Bdd } & (
  | { readonly line: "prime" | "unprime" | "contribute" }
  /** `set` is `before` and the stage's cluster, conjoined and quantified in one pass. */
  | { readonly line: "product"; readonly stage: Stage; readonly before: Bdd }
);

export interface Granularity {
  /** The most nodes in a cluster of several conjuncts. */
  readonly clusterNodes: number;
  /** The most nodes in a union of several parts. With 0, each part stays a disjunct of its own. */
  readonly unionNodes: number;
}

/** It retains what it is made of until `dispose`. */
export class Relation {
  readonly disjuncts: readonly Disjunct[];
  private readonly roots: readonly Bdd[];

  constructor(
    private readonly layout: Layout,
    /** As the model states them, before clustering. */
    readonly parts: readonly Part[],
    private readonly granularity: Granularity,
  ) {
    const { bdd } = layout;
    const mark = bdd.mark();
    const clustered = parts.flatMap((part) => clusterPart(layout, part, granularity.clusterNodes) ?? []);
    const united =
      granularity.unionNodes > 0 ? uniteParts(layout, clustered, granularity.unionNodes) : clustered;
    this.disjuncts = united.map((part) => this.plan(part));
    this.roots = [
      ...parts.flatMap(({ turn, conjuncts }) => [turn, ...conjuncts.map((conjunct) => conjunct.bdd)]),
      ...this.disjuncts
        .flatMap(({ forward, backward }) => [...forward, ...backward])
        .flatMap(({ cluster, cube }) => [cluster.bdd, cube]),
    ];
    for (const root of this.roots) bdd.retain(root);
    bdd.release(mark);
  }

  private plan(part: ClusteredPart): Disjunct {
    const { layout } = this;
    const clusters = part.clusters.length > 0 ? part.clusters : [{ labels: [], bdd: TRUE }];
    const inputs = layout.bitsOfAll(layout.inputVariables);
    const [current, next] = [layout.bitsOfAll(part.written), layout.bitsOfAll(part.written, "next")];
    const written = new Set(current);
    const kept = layout.stateBits.filter((bit) => !written.has(bit));
    return {
      ...part,
      forward: schedule(layout.bdd, clusters, layout.stateBits, [...current, ...inputs]),
      backward: schedule(layout.bdd, clusters, [...kept, ...next], [...next, ...inputs]),
      toNext: layout.renaming(part.written, "current", "next"),
      toCurrent: layout.renaming(part.written, "next", "current"),
    };
  }

  /** The transitions that also meet a condition over the state, the inputs and the next state. */
  meeting({ label, bdd: condition }: Conjunct): Relation {
    const { layout } = this;
    const mark = layout.bdd.mark();
    const parts = this.parts.flatMap((part) => {
      const special = specialize(layout, condition, part);
      return special === FALSE ? [] : { ...part, conjuncts: [...part.conjuncts, { label, bdd: special }] };
    });
    const relation = new Relation(layout, parts, this.granularity);
    layout.bdd.release(mark);
    return relation;
  }

  /** A relation that has the same transitions out of the states in `care`, and is often much smaller. */
  simplified(care: Bdd): Relation {
    const { bdd } = this.layout;
    const mark = bdd.mark();
    const parts = this.disjuncts.map(({ labels, written, clusters }) => ({
      label: labels.join(", "),
      written,
      turn: TRUE,
      conjuncts: clusters.map(({ labels, bdd: f }) => {
        const simple = bdd.simplify(f, care);
        return { label: labels.join(", "), bdd: bdd.size(simple) < bdd.size(f) ? simple : f };
      }),
    }));
    const relation = new Relation(this.layout, parts, this.granularity);
    bdd.release(mark);
    return relation;
  }

  /** The successors or predecessors of a set that lie in `care`. */
  image(direction: Direction, set: Bdd, care: Bdd): Bdd {
    return drain(this.imageSteps(direction, set, care));
  }

  *imageSteps(direction: Direction, set: Bdd, care: Bdd): Steps<Bdd, ImageMoment> {
    const { bdd } = this.layout;
    const outer = bdd.mark();
    const images: Bdd[] = [];
    for (const disjunct of this.disjuncts) {
      const mark = bdd.mark();
      let product = set;
      if (direction === "backward") {
        product = bdd.rename(set, disjunct.toNext);
        yield { line: "prime", disjunct, set: product };
      }
      for (const stage of disjunct[direction]) {
        const before = product;
        product = bdd.andExists(before, stage.cluster.bdd, stage.cube);
        yield { line: "product", disjunct, stage, before, set: product };
        bdd.release(mark, [product]);
      }
      if (direction === "forward") {
        product = bdd.rename(product, disjunct.toCurrent);
        yield { line: "unprime", disjunct, set: product };
      }
      product = bdd.and(product, care);
      bdd.release(mark, [product]);
      images.push(product);
      yield { line: "contribute", disjunct, set: product };
    }
    const image = bdd.orAll(images);
    bdd.release(outer, [image]);
    return image;
  }

  dispose(): void {
    for (const root of this.roots) this.layout.bdd.drop(root);
  }
}
