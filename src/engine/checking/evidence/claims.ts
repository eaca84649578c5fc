/** What evidence is about, and the shapes that it takes. One piece explains one operator in one state. */
import { subformulasOf, type Bounds, type Formula } from "../../logic/formula";
import type { Quantified } from "../../logic/ctl";
import type { Guard, StateSpace } from "../../systems/stateSpace";
import type { Path } from "../paths";

/** A formula with the value that it is said to have. */
export interface Literal<A> {
  readonly formula: Formula<A>;
  readonly value: boolean;
}

/** True where a fair, infinite path starts. Fairness is explained as this formula is. */
export const FAIR: Formula<never> = {
  kind: "E",
  operand: { kind: "G", operand: { kind: "constant", value: true } },
};

/** The results of checking a formula, from which its evidence is read. */
export interface Labelling<S, A> {
  readonly space: StateSpace<S>;
  readonly fair: S;
  /** The states of the formula, or of any of its subformulas. */
  statesOf(formula: Formula<A>): S;
}

/** A path or a walk over sets for a bounded operator stops here, however wide its window. */
export const MAX_BOUNDED_STEPS = 10_000;

export type Evidence<S, A> = PartsEvidence<A> | PathEvidence<S, A> | SetEvidence<S, A>;

/** The operands that decide a connective, in the same state. An atom has none. */
export interface PartsEvidence<A> {
  readonly kind: "parts";
  readonly parts: readonly Literal<A>[];
}

/** What holds at each position of a path from `first` to `last`. */
export interface Segment<A> extends Literal<A> {
  readonly first: number;
  readonly last: number;
}

export interface PathEvidence<S, A> {
  readonly kind: "path";
  readonly path: Path<S>;
  readonly segments: readonly Segment<A>[];
  /** Whether it ends at `MAX_BOUNDED_STEPS`, before its window does. */
  readonly cut: boolean;
}

/** States of a set that are there for one reason. */
export interface Region<S, A> {
  /** Paths go on `through` it, are settled where they `end` in it, and do not count once they are `unfair`. */
  readonly role: "through" | "end" | "unfair";
  readonly states: S;
  /** Each is so in every state of the region. */
  readonly literals: readonly Literal<A>[];
}

/** No transition leads to a higher rank. */
export interface Rank<S> {
  readonly states: S;
  /** No transition within the rank meets this. With null, there is no transition within it at all. */
  readonly starves: Guard<S> | null;
}

interface ClosedSet<S, A> {
  readonly regions: readonly Region<S, A>[];
  /** Whether paths from the state reach all of it. If not, it is every state where the literal is so. */
  readonly least: boolean;
}

export type SetEvidence<S, A> =
  /** The regions hold the state, and every successor of the `through` region. */
  | ({ readonly kind: "closed" } & ClosedSet<S, A>)
  /** Closed, and the ranks of the `through` region, lowest first, show that no fair path stays in it. */
  | ({ readonly kind: "ranked"; readonly ranks: readonly Rank<S>[] } & ClosedSet<S, A>)
  /** For each number of steps from the state, where paths can be. The last has no `through` region. */
  | { readonly kind: "steps"; readonly steps: readonly (readonly Region<S, A>[])[]; readonly cut: boolean };

/**
 * The paths that make an E formula true, or an A formula false. With `U`, `right` comes, and `left`
 * holds before it; with `V`, `right` holds until `left` releases it. A `left` of null asks for nothing
 * of `U`, and never releases `V`. X is `U` with the window 1..1.
 */
export interface Pattern<A> {
  readonly kind: "U" | "V";
  readonly left: Literal<A> | null;
  readonly right: Literal<A>;
  readonly bounds?: Bounds;
}

export function patternOf<A>({ kind: quantifier, operand: path }: Quantified<A>): Pattern<A> {
  const value = quantifier === "E";
  const [eventual, lasting] = value ? (["U", "V"] as const) : (["V", "U"] as const);
  switch (path.kind) {
    case "X":
      return { kind: "U", left: null, right: { formula: path.operand, value }, bounds: { low: 1, high: 1 } };
    case "F":
    case "G": {
      const kind = path.kind === "F" ? eventual : lasting;
      return { kind, left: null, right: { formula: path.operand, value }, bounds: path.bounds };
    }
    case "U": {
      const [left, right] = [path.left, path.right].map((formula) => ({ formula, value }));
      return { kind: eventual, left, right, bounds: path.bounds };
    }
    default:
      throw new Error(`${quantifier} over ${path.kind} is not CTL`);
  }
}

export function opposite<A>({ formula, value }: Literal<A>): Literal<A> {
  return { formula, value: !value };
}

export function statesWith<S, A>(labelling: Labelling<S, A>, { formula, value }: Literal<A>): S {
  if (formula.kind === "constant")
    return formula.value === value ? labelling.space.all : labelling.space.empty;
  const states = formula === FAIR ? labelling.fair : labelling.statesOf(formula);
  return value ? states : labelling.space.complement(states);
}

export function isQuantified<A>(formula: Formula<A>): formula is Quantified<A> {
  return formula.kind === "E" || formula.kind === "A";
}

/** The operands that are true or false of a state: a quantifier and its temporal operator count as one. */
export function stateOperandsOf<A>(formula: Formula<A>): readonly Formula<A>[] {
  return subformulasOf(isQuantified(formula) ? formula.operand : formula);
}

export function isTemporal<A>(formula: Formula<A>): boolean {
  return isQuantified(formula) || subformulasOf(formula).some(isTemporal);
}
