/** The parts of a formula that have no temporal operator, as expressions of the model. */
import { mapOperands, subformulasOf, type Formula } from "../../../engine/logic/formula";
import { printFormula } from "../../../engine/logic/print";
import { BOOLEAN, expression, type Expression, type ExpressionShape } from "../model/expression";

/** Null if the formula has a temporal operator. */
export function conditionOf(formula: Formula<Expression>): Expression | null {
  if (formula.kind === "atom") return formula.atom;
  if (!/^(constant|not|and|or|implies|iff|xor)$/.test(formula.kind)) return null;
  const parts = subformulasOf(formula).map(conditionOf);
  const operands = parts.filter((part) => part !== null);
  if (operands.length < parts.length) return null;
  const node = (shape: ExpressionShape): Expression =>
    expression(shape, BOOLEAN, formula.span ?? { start: 0, end: 0 });
  const [left, right] = operands;
  switch (formula.kind) {
    case "constant":
      return node({ kind: "constant", value: formula.value });
    case "and":
    case "or":
      return node({ kind: formula.kind, operands });
    case "not":
      return negationOf(left);
    case "implies":
      return node({ kind: "or", operands: [negationOf(left), right] });
    default: {
      const differ = node({ kind: "xor", left, right });
      return formula.kind === "xor" ? differ : negationOf(differ);
    }
  }
}

export function negationOf(operand: Expression): Expression {
  return expression({ kind: "not", operand }, BOOLEAN, operand.span);
}

/** Makes each largest plain part one atom again, which keeps an automaton's alphabet small. */
export function withWholeAtoms(formula: Formula<Expression>): Formula<Expression> {
  if (formula.kind === "atom" || formula.kind === "constant") return formula;
  const atom = conditionOf(formula);
  if (atom) return { kind: "atom", atom, text: printFormula(formula) };
  return mapOperands(formula, withWholeAtoms);
}

/** The p of `AG p` or `G p`, if it is plain. */
export function alwaysOf(formula: Formula<Expression>): Expression | null {
  const path = formula.kind === "A" ? formula.operand : formula;
  return path.kind === "G" && !path.bounds ? conditionOf(path.operand) : null;
}
