/** Formulas as a checker walks them: under a universal operator stands its existential rewriting. */
import { subscripted } from "../../../engine/base/numbers";
import { existentialDual } from "../../../engine/logic/ctl";
import { type Formula, mapOperands, subformulasOf } from "../../../engine/logic/formula";
import { freeVariables } from "../../../engine/logic/mu";
import { printFormula } from "../../../engine/logic/print";
import type { Query } from "../model/model";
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

/** Names the long and the temporal operands in some formulas. */
class OperandNames {
  readonly names = new Map<AnyFormula, string>();
  private readonly free = new Map<AnyFormula, ReadonlySet<string>>();

  constructor(roots: readonly AnyFormula[], rootNames: readonly string[]) {
    for (const root of roots) this.giveNames(root);
    for (const [at, name] of rootNames.entries()) this.names.set(roots[at], name);
  }

  /** A part that reads a fixpoint's variable has no set of its own, so the parts under it stand in its place. */
  partsOf(formula: AnyFormula): AnyFormula[] {
    return operandsOf(formula).flatMap((operand) => {
      if (freeVariables(operand, this.free).size > 0) return this.partsOf(operand);
      return operand.kind === "constant" ? [] : [operand];
    });
  }

  abridged(formula: AnyFormula): AnyFormula {
    const name = this.names.get(formula);
    return name ? { kind: "atom", atom: null, text: name } : this.opened(formula);
  }

  opened(formula: AnyFormula): AnyFormula {
    return formula.kind === "atom" ? formula : mapOperands(formula, (operand) => this.abridged(operand));
  }

  /** Names are given top down, to what the user wrote. A negation goes by the name of its operand. */
  private giveNames(formula: AnyFormula): void {
    for (const part of this.partsOf(formula)) {
      const simple = isPropositional(part) && printFormula(part).length <= MAX_LETTERS;
      if (!simple && part.kind !== "not") this.names.set(part, subscripted("φ", this.names.size + 1));
      this.giveNames(part);
    }
  }
}

export function rootNamesOf(query: Query<unknown>): string[] {
  return "from" in query ? ["from", "to"] : [];
}

/** Writes a part of these formulas as their tree does. */
export function abridgerOf(
  roots: readonly AnyFormula[],
  rootNames: readonly string[],
): (part: AnyFormula) => string {
  const operands = new OperandNames(roots, rootNames);
  return (part) => printFormula(operands.abridged(part));
}

/** `rewrites` is false for the μ-calculus, whose checker takes universal operators as they are. */
export function formulaTrees(
  roots: readonly AnyFormula[],
  rewrites: boolean,
  rootNames: readonly string[] = [],
): FormulaNode[] {
  const operands = new OperandNames(roots, rootNames);
  const orders = new Map<AnyFormula, number>();
  let room = MAX_NODES;

  /** Past the limit a node is still counted, but not made. */
  const nodesOf = (formula: AnyFormula): FormulaNode[] => {
    const isShown = room-- > 0;
    // Rewriting uses an operand more than once, but it is computed and unfolded only the first time.
    const repeated = orders.has(formula);
    const dual = rewrites && formula.kind === "A" && !repeated ? existentialDual(formula) : null;
    const below = repeated ? [] : operands.partsOf(dual ?? formula);
    const children = below.flatMap(nodesOf);
    const order = orders.get(formula) ?? orders.size;
    orders.set(formula, order);
    if (!isShown) return [];
    const node = {
      order,
      repeated,
      text: printFormula(formula),
      span: formula.span,
      label: printFormula(operands.opened(formula)),
      name: operands.names.get(formula),
      rewriting: dual ? printFormula(operands.opened(dual)) : undefined,
      children,
      omitted: below.length - children.length,
    };
    return [node];
  };

  return roots.filter(({ kind }) => kind !== "constant").flatMap(nodesOf);
}
