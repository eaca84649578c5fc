import { type Formula, isConstraint, not, subformulas } from "../../../../engine/arithmetic/formula";
import { keyOf } from "../../../../engine/arithmetic/term";
import { atomsOf } from "../../../../engine/logic/formula";
import type { Precision } from "../../composite/representation";
import { type CounterProperty, relationOfChanges } from "../../model/model";

/** How hard one attempt tries. An attempt that settles nothing is followed by one that tries harder. */
export interface Effort extends Precision {
  /** The exact rounds before widening begins. */
  readonly delay: number;
  /** The rounds after which a fixpoint is given up. */
  readonly rounds: number;
}

const MAX_ATTEMPTS = 9;
const MAX_WIDTH = 8;
const MAX_THRESHOLDS = 64;

/** The constraints on integers that the property and the guards test, and their negations. */
function thresholdsOf({ system, claim }: CounterProperty): Formula[] {
  const numeric = new Set(system.variables.filter(({ values }) => !values).map(({ name }) => name));
  const asked = claim.kind === "invariant" ? [claim.bad] : atomsOf(claim.formula).map(({ atom }) => atom);
  const tested = [
    ...asked,
    system.initial,
    ...system.transitions.map((own) => (own.command ? relationOfChanges(own.command) : own.relation)),
  ]
    .flatMap(subformulas)
    .filter(isConstraint)
    .filter(({ term }) => [...term.coefficients.keys()].every((name) => numeric.has(name)));
  const distinct = new Map(
    tested.map((constraint) => [constraint.kind + keyOf(constraint.term), constraint]),
  );
  return [...distinct.values()]
    .slice(0, MAX_THRESHOLDS)
    .flatMap((constraint) => [constraint, not(constraint)]);
}

/** The first is the textbook's: one polyhedron for each control state, and no threshold. */
export function effortsFor(property: CounterProperty): Effort[] {
  const thresholds = thresholdsOf(property);
  return Array.from({ length: MAX_ATTEMPTS }, (_, attempt) => ({
    delay: 2 ** (attempt + 1),
    rounds: 2 ** (attempt + 1) + 30 * (attempt + 1),
    width: Math.min(MAX_WIDTH, 2 ** Math.max(0, attempt - 1)),
    thresholds: attempt === 0 ? [] : thresholds,
  }));
}
