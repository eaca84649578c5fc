/** Formulas as a checker walks them: under a universal operator stands its existential rewriting. */
import { subscripted } from "../../../engine/base/numbers";
import { asBinary } from "../../../engine/checking/ctl";
import { existentialDual } from "../../../engine/logic/ctl";
import { type Formula, mapOperands, subformulasOf } from "../../../engine/logic/formula";
import { freeVariables } from "../../../engine/logic/mu";
import { printFormula } from "../../../engine/logic/print";
import type { FormulaNode } from "./stepperTypes";

const MAX_NODES = 300;
/** An operand with a longer text is given a name. */
const MAX_LETTERS = 22;

type AnyFormula = Formula<unknown>;

function operandsOf(formula: AnyFormula): readonly AnyFormula[] {
  return subformulasOf(formula.kind === "E" || formula.kind === "A" ? formula.operand : formula);
}

function isPropositional(formula: AnyFormula): boolean {
  return !["E", "A", "mu", "nu"].includes(formula.kind) && subformulasOf(formula).every(isPropositional);
}

/** `rewrites` is false for the μ-calculus, whose checker takes universal operators as they are. */
export function formulaTrees(
  roots: readonly AnyFormula[],
  rewrites: boolean,
  rootNames: readonly string[] = [],
): FormulaNode[] {
  const free = new Map<AnyFormula, ReadonlySet<string>>();
  const names = new Map<AnyFormula, string>();
  const orders = new Map<AnyFormula, number>();
  let room = MAX_NODES;

  /** A part that reads a fixpoint's variable has no set of its own, so the parts under it stand in its place. */
  const partsOf = (formula: AnyFormula): AnyFormula[] =>
    operandsOf(formula).flatMap((operand) => {
      if (freeVariables(operand, free).size > 0) return partsOf(operand);
      return operand.kind === "constant" ? [] : [operand];
    });
  /** Names are given top down, to what the user wrote. A negation goes by the name of its operand. */
  const giveNames = (formula: AnyFormula): void => {
    for (const part of partsOf(formula)) {
      const simple = isPropositional(part) && printFormula(part).length <= MAX_LETTERS;
      if (!simple && part.kind !== "not") names.set(part, subscripted("φ", names.size + 1));
      giveNames(part);
    }
  };
  const abridged = (formula: AnyFormula): AnyFormula => {
    const name = names.get(formula);
    return name ? { kind: "atom", atom: null, text: name } : opened(formula);
  };
  const opened = (formula: AnyFormula): AnyFormula =>
    formula.kind === "atom" ? formula : mapOperands(formula, abridged);
  const fixpointOperands = (formula: AnyFormula): FormulaNode["operands"] => {
    if (formula.kind !== "E" || formula.operand.kind === "X") return undefined;
    const [kind, left, right] = asBinary(formula.operand);
    const [hold, goal] = [left, right].map((operand) => printFormula(abridged(operand)));
    return kind === "U" ? { hold, goal } : { hold: goal };
  };

  /** Past the limit a node is still counted, but not made. */
  const nodesOf = (formula: AnyFormula): FormulaNode[] => {
    const isShown = room-- > 0;
    // Rewriting uses an operand more than once, but it is computed and unfolded only the first time.
    const repeated = orders.has(formula);
    const dual = rewrites && formula.kind === "A" && !repeated ? existentialDual(formula) : null;
    const below = repeated ? [] : partsOf(dual ?? formula);
    const children = below.flatMap(nodesOf);
    const order = orders.get(formula) ?? orders.size;
    orders.set(formula, order);
    if (!isShown) return [];
    const node = {
      order,
      repeated,
      text: printFormula(formula),
      span: formula.span,
      label: printFormula(opened(formula)),
      name: names.get(formula),
      rewriting: dual ? printFormula(opened(dual)) : undefined,
      operands: rewrites ? fixpointOperands(formula) : undefined,
      children,
      omitted: below.length - children.length,
    };
    return [node];
  };

  for (const root of roots) giveNames(root);
  for (const [at, name] of rootNames.entries()) names.set(roots[at], name);
  return roots.filter(({ kind }) => kind !== "constant").flatMap(nodesOf);
}
