/** Which logic a formula belongs to. */
import { subformulasOf, type Formula } from "./formula";

export function isTemporalOperator<A>({ kind }: Formula<A>): boolean {
  return /^[XFGYZHOUVST]$/.test(kind);
}

export function isQuantifier<A>({ kind }: Formula<A>): boolean {
  return kind === "A" || kind === "E";
}

/** Whether every temporal operator stands somewhere under a path quantifier. */
export function isStateFormula<A>(formula: Formula<A>): boolean {
  if (isQuantifier(formula)) return true;
  return !isTemporalOperator(formula) && subformulasOf(formula).every(isStateFormula);
}

/** Whether path quantifiers and X, F, G and U come in pairs. */
export function isCtl<A>(formula: Formula<A>): boolean {
  if (!isQuantifier(formula)) return !isTemporalOperator(formula) && subformulasOf(formula).every(isCtl);
  const [path] = subformulasOf(formula);
  return /^[XFGU]$/.test(path.kind) && subformulasOf(path).every(isCtl);
}
