/**
 * One image, watched. `Relation.imageSteps` computes it, as it does every image; this adds what a
 * lecture shows and the computation skips: the conjunction before its variables are quantified.
 */
import { groupDigits } from "../../../engine/base/numbers";
import type { Steps } from "../../../engine/base/steps";
import { type Bdd, FALSE } from "../../../engine/bdd/manager";
import { type Part, partsOf } from "../symbolic/parts";
import { type Direction, Relation } from "../symbolic/relation";
import { constraintsOf } from "../symbolic/structure";
import type { SymbolicSystem } from "../symbolic/system";
import type { ImageCost, ImageStep, RelationForm } from "./stepperTypes";

/** New nodes that a relation, or one conjunction, may take before it counts as too large. */
const MAX_WORK = 500_000;
const FORMS: readonly RelationForm[] = ["monolithic", "conjunctive", "disjunctive", "automatic"];
/** Every conjunct and disjunct stays as the model states it. */
const UNMERGED = { clusterNodes: 0, unionNodes: 0 };

export interface Image {
  readonly direction: Direction;
  readonly set: Bdd;
  readonly care: Bdd;
}

export class TooLarge extends Error {
  constructor(what: string) {
    super(
      `${what} takes more than ${groupDigits(MAX_WORK)} nodes to build. Choose another form of the relation.`,
    );
  }
}

function nameOf(labels: readonly string[]): string {
  return labels.length > 2 ? `${labels[0]} and ${labels.length - 1} more` : labels.join(" and ");
}

function build(system: SymbolicSystem, form: RelationForm): Relation {
  if (form === "automatic") return system.relation();
  const { bdd, model, encoder, layout } = system;
  const roots = (parts: readonly Part[]): Bdd[] =>
    parts.flatMap(({ turn, conjuncts }) => [turn, ...conjuncts.map((conjunct) => conjunct.bdd)]);
  let parts: Part[] = [];
  try {
    const built = bdd.bounded(MAX_WORK, () => {
      parts = partsOf(model, constraintsOf(model), encoder, form);
      for (const root of roots(parts)) bdd.retain(root);
      return FALSE;
    });
    if (built === null) throw new TooLarge(`The ${form} relation`);
    return new Relation(layout, parts, UNMERGED);
  } finally {
    encoder.forget();
    for (const root of roots(parts)) bdd.drop(root);
  }
}

export function* watchImage(
  system: SymbolicSystem,
  form: RelationForm,
  { direction, set, care }: Image,
): Steps<void, ImageStep<Bdd>> {
  const { bdd } = system;
  const algorithm = "image";
  const relation = build(system, form);
  try {
    const disjuncts = relation.disjuncts.length;
    yield { algorithm, line: "start", disjuncts, sets: { current: set } };
    const moments = relation.imageSteps(direction, set, care);
    let next = moments.next();
    for (; !next.done; next = moments.next()) {
      const moment = next.value;
      const disjunct = disjuncts > 1 ? nameOf(moment.disjunct.labels) : "";
      if (moment.line !== "product") {
        yield { algorithm, line: moment.line, disjunct, sets: { current: moment.set } };
        continue;
      }
      const { cluster, quantified } = moment.stage;
      const stages = moment.disjunct[direction];
      const stage = {
        disjunct,
        conjunct: nameOf(cluster.labels),
        place: [stages.indexOf(moment.stage) + 1, stages.length],
        quantified: quantified.map((bit) => bdd.labelOf(bit)),
      } as const;
      yield { algorithm, line: "part", ...stage, sets: { current: cluster.bdd } };
      const conjunction = bdd.bounded(MAX_WORK, () => bdd.and(moment.before, cluster.bdd));
      if (conjunction === null) throw new TooLarge("A conjunction");
      yield { algorithm, line: "conjoin", ...stage, sets: { current: conjunction } };
      yield { algorithm, line: "quantify", ...stage, sets: { current: moment.set } };
    }
    yield { algorithm, line: "result", disjuncts, sets: { current: next.value } };
  } finally {
    if (form !== "automatic") relation.dispose();
  }
}

/** What the same image costs with each form of the relation. */
export function* compareForms(system: SymbolicSystem, image: Image): Steps<ImageCost[], undefined> {
  const { bdd } = system;
  const costs: ImageCost[] = [];
  for (const form of FORMS) {
    const mark = bdd.mark();
    const nodes = { relation: 0, product: 0, parts: 0 };
    try {
      for (const { line, sets } of watchImage(system, form, image)) {
        const size = bdd.nodeCount(sets.current);
        if (line === "part") [nodes.relation, nodes.parts] = [nodes.relation + size, nodes.parts + 1];
        else nodes.product = Math.max(nodes.product, size);
        yield;
      }
      costs.push({ form, nodes });
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      costs.push({ form, nodes: null });
    }
    bdd.release(mark);
  }
  return costs;
}
