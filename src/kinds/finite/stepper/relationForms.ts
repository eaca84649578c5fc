/** The forms of a model's transition relation that an image can be watched with. */
import { groupDigits } from "../../../engine/base/numbers";
import { type Bdd, FALSE } from "../../../engine/bdd/manager";
import { type Part, partsOf } from "../symbolic/parts";
import { Relation } from "../symbolic/relation";
import { constraintsOf } from "../symbolic/structure";
import type { SymbolicSystem } from "../symbolic/system";
import type { RelationForm } from "./stepperTypes";

/** New nodes that a relation, or one conjunction, may take before it counts as too large. */
export const MAX_WORK = 500_000;
export const FORMS: readonly RelationForm[] = ["monolithic", "conjunctive", "disjunctive", "automatic"];
/** Every conjunct and disjunct stays as the model states it. */
const UNMERGED = { clusterNodes: 0, unionNodes: 0 };

export class TooLarge extends Error {
  constructor(what: string) {
    super(
      `${what} takes more than ${groupDigits(MAX_WORK)} nodes to build. Choose another form of the relation.`,
    );
  }
}

export function relationOf(system: SymbolicSystem, form: RelationForm): Relation {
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
