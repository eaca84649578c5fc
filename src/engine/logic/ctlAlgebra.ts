import { existentialDual } from "./ctl";
import type { Formula } from "./formula";

/** CTL without bounds. An atom lists the letters in which it is true; bit i of a letter is proposition i. */
export type Lettered = Formula<readonly number[]>;

/** The operators to which all of CTL comes down. */
export interface CtlAlgebra<T> {
  readonly all: T;
  letters(letters: readonly number[]): T;
  not(operand: T): T;
  and(left: T, right: T): T;
  next(operand: T): T;
  until(hold: T, goal: T): T;
  globally(hold: T): T;
}

export function foldCtl<T>(whole: Lettered, algebra: CtlAlgebra<T>): T {
  const { all, not, and } = algebra;
  const known = new Map<Lettered, T>();
  const fold = (formula: Lettered): T => {
    if (!known.has(formula)) known.set(formula, compute(formula));
    return known.get(formula) as T;
  };
  const compute = (formula: Lettered): T => {
    switch (formula.kind) {
      case "constant":
        return formula.value ? all : not(all);
      case "atom":
        return algebra.letters(formula.atom);
      case "not":
        return not(fold(formula.operand));
      case "and":
        return formula.operands.map(fold).reduce((left, right) => and(left, right), all);
      case "or":
        return not(formula.operands.map(fold).reduce((left, right) => and(left, not(right)), all));
      case "implies":
        return not(and(fold(formula.left), not(fold(formula.right))));
      case "iff":
      case "xor": {
        const [left, right] = [fold(formula.left), fold(formula.right)];
        const same = and(not(and(left, not(right))), not(and(right, not(left))));
        return formula.kind === "iff" ? same : not(same);
      }
      case "A":
        return fold(existentialDual(formula));
      default: {
        const path = formula.kind === "E" ? formula.operand : null;
        if (path?.kind === "X") return algebra.next(fold(path.operand));
        if (path?.kind === "F") return algebra.until(all, fold(path.operand));
        if (path?.kind === "U") return algebra.until(fold(path.left), fold(path.right));
        if (path?.kind === "G") return algebra.globally(fold(path.operand));
        throw new Error(`${formula.kind} is not CTL here`);
      }
    }
  };
  return fold(whole);
}
