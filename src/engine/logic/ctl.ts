/** The CTL fragment of `Formula`, and its rewriting to the existential operators. */
import type { Formula } from "./formula";

export type Quantified<A> = Extract<Formula<A>, { kind: "E" | "A" }>;

export function not<A>(formula: Formula<A>): Formula<A> {
  return formula.kind === "not" ? formula.operand : { kind: "not", operand: formula, span: formula.span };
}

/**
 * An equivalent of a universal formula whose outermost temporal operators are existential. The
 * operands are the same nodes, so nothing is computed twice.
 */
export function existentialDual<A>(formula: Quantified<A>): Formula<A> {
  const { operand: path, span } = formula;
  const exists = (operand: Formula<A>): Formula<A> => ({ kind: "E", operand, span });
  const never = (operand: Formula<A>): Formula<A> => ({ kind: "not", operand, span });
  switch (path.kind) {
    case "X":
      return never(exists({ kind: "X", operand: not(path.operand) }));
    case "F":
      return never(exists({ kind: "G", operand: not(path.operand), bounds: path.bounds }));
    case "G":
      return never(exists({ kind: "F", operand: not(path.operand), bounds: path.bounds }));
    case "U": {
      const [notHold, notGoal] = [not(path.left), not(path.right)];
      if (path.bounds)
        return never(exists({ kind: "V", left: notHold, right: notGoal, bounds: path.bounds }));
      const stuck: Formula<A> = { kind: "and", operands: [notHold, notGoal], span };
      const givesUp = exists({ kind: "U", left: notGoal, right: stuck });
      return never({ kind: "or", operands: [givesUp, exists({ kind: "G", operand: notGoal })], span });
    }
    default:
      throw new Error(`A over ${path.kind} is not CTL`);
  }
}
