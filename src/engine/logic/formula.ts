import type { Span } from "../base/source";

/** Inclusive, counting the present as 0. */
export interface Bounds {
  readonly low: number;
  readonly high: number;
}

export type UnaryTemporal = "X" | "F" | "G" | "Y" | "Z" | "H" | "O";
export type BinaryTemporal = "U" | "V" | "S" | "T";

/**
 * One tree for every temporal logic, over atoms of type `A`. CTL is the fragment in which each
 * temporal operator stands directly under `E` or `A`: `AG p` is `A` of `G` of `p`, and `EBF 1..3 p`
 * is `E` of a bounded `F`. LTL is the fragment without `E` and `A`. The μ-calculus is CTL without
 * bounds, plus `mu`, `nu` and their variables.
 */
export type Formula<A> = { readonly span?: Span } & (
  | { readonly kind: "constant"; readonly value: boolean }
  | Atom<A>
  | { readonly kind: "not"; readonly operand: Formula<A> }
  | { readonly kind: "and" | "or"; readonly operands: readonly Formula<A>[] }
  | { readonly kind: "implies" | "iff" | "xor"; readonly left: Formula<A>; readonly right: Formula<A> }
  | { readonly kind: "E" | "A"; readonly operand: Formula<A> }
  | { readonly kind: "mu" | "nu"; readonly variable: string; readonly operand: Formula<A> }
  /** Bound by the nearest `mu` or `nu` of that name. */
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: UnaryTemporal; readonly operand: Formula<A>; readonly bounds?: Bounds }
  | {
      readonly kind: BinaryTemporal;
      readonly left: Formula<A>;
      readonly right: Formula<A>;
      readonly bounds?: Bounds;
    }
);

export interface Atom<A> {
  readonly kind: "atom";
  readonly atom: A;
  /** As the user wrote it, on one line, without outer brackets. */
  readonly text: string;
}

export function subformulasOf<A>(formula: Formula<A>): readonly Formula<A>[] {
  if ("operands" in formula) return formula.operands;
  if ("operand" in formula) return [formula.operand];
  return "left" in formula ? [formula.left, formula.right] : [];
}

/** In reading order. */
export function atomsOf<A>(formula: Formula<A>): Extract<Formula<A>, { kind: "atom" }>[] {
  return formula.kind === "atom" ? [formula] : subformulasOf(formula).flatMap(atomsOf);
}

/** The same operator over other operands. */
export function mapOperands<A, B>(
  formula: Exclude<Formula<A>, Atom<A>>,
  map: (operand: Formula<A>) => Formula<B>,
): Formula<B> {
  if ("operands" in formula) return { ...formula, operands: formula.operands.map(map) };
  if ("operand" in formula) return { ...formula, operand: map(formula.operand) };
  return "left" in formula ? { ...formula, left: map(formula.left), right: map(formula.right) } : formula;
}

/** The same formula with a formula in place of each atom. */
export function mapAtoms<A, B>(formula: Formula<A>, replace: (atom: Atom<A>) => Formula<B>): Formula<B> {
  return formula.kind === "atom" ? replace(formula) : mapOperands(formula, (part) => mapAtoms(part, replace));
}
