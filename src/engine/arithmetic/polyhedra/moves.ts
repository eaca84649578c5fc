/** What the Omega test does next. Deciding and projecting make the same moves, and differ in what they keep. */
import type { Budget } from "../../base/budget";
import { addWork } from "../../base/work";
import { type Bound, type Congruence, withResidue } from "./bounds";
import { planEquation, planReduction, type Substitution, type Targets } from "./equalities";
import type { Polyhedron } from "./polyhedron";
import { type Elimination, planeCount, planElimination, planesOf } from "./shadows";

export type Move =
  | Substitution
  | Elimination
  | { readonly kind: "quotient"; readonly bound: Congruence; readonly fresh: string }
  /** Several residues of a form are forbidden. Trying each of the others settles them all at once. */
  | { readonly kind: "residues"; readonly bound: Congruence };

export type Split = Move & { readonly kind: "shadows" | "planes" | "residues" };

/** With more splinters than this, a better basis is sought first. */
const FEW_PLANES = 16n;
const FEW_RESIDUES = 4096n;

/** How many diagram nodes' worth of memory a bound takes. */
const NODES_PER_BOUND = 32;

/** Throws if the budget has run out, or if a move would take more memory than the budget has. */
export function charge(polyhedron: Polyhedron, move: Move, budget: Budget): void {
  const nodes = NODES_PER_BOUND * (polyhedron.size + ("growth" in move ? move.growth : 0));
  if (nodes > budget.limits.nodes) throw budget.exceeded("nodes");
  budget.tick(nodes);
}

/** Null when no integer target is left. */
export function nextMove(polyhedron: Polyhedron, targets: Targets): Move | null {
  addWork(0.04 * polyhedron.size);
  const move = planEquation(polyhedron, targets) ?? planCongruence(polyhedron, targets);
  if (move) return move;
  const elimination = planElimination(polyhedron, targets);
  const isCostly = elimination && "slabs" in elimination && planeCount(elimination.slabs) > FEW_PLANES;
  return (isCostly ? planReduction(polyhedron, targets) : null) ?? elimination;
}

function planCongruence(polyhedron: Polyhedron, targets: Targets): Move | null {
  const negations: Congruence[] = [];
  for (const bound of polyhedron.values()) {
    if (bound.kind !== "congruence" || !targets.occurIn(bound)) continue;
    if (bound.holds) return { kind: "quotient", bound, fresh: targets.fresh() };
    negations.push(bound);
  }
  if (negations.length === 0) return null;
  const [bound, ...others] = negations;
  return bound.modulus <= FEW_RESIDUES && others.some(({ formKey }) => formKey === bound.formKey)
    ? { kind: "residues", bound }
    : { kind: "quotient", bound, fresh: targets.fresh() };
}

/** The bounds that a split adds, one for each case. The dark shadow is not among them. */
export function* casesOf(split: Split): Generator<Bound> {
  if (split.kind !== "residues") return yield* planesOf(split.slabs);
  const { bound } = split;
  for (let residue = 0n; residue < bound.modulus; residue++)
    if (residue !== bound.residue) yield withResidue(bound, bound.modulus, residue, true);
}
