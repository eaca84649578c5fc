/** How a formula is read: with every bracket written out, and in plain English. */
import { foldDag } from "../../base/traverse";
import { subformulasOf, type Formula } from "../../logic/formula";
import { printFormula } from "../../logic/print";
import type { Fact } from "./description";
import { inEnglish } from "./english";

/** Past these many operators and atoms, a reading no longer helps. */
const MAX_SIZE_BRACKETED = 120;
const MAX_SIZE_IN_ENGLISH = 30;

const CONNECTIVES: Readonly<Record<string, string>> = { and: "∧", or: "∨", implies: "→", iff: "↔", xor: "⊕" };

/** The facts for a formula's hover. A formula of any size may be given: a large one has fewer. */
export function readingsOf(formula: Formula<unknown>): Fact[] {
  const size = foldDag<Formula<unknown>, number>(formula, subformulasOf, (_, sizes) =>
    sizes.reduce((sum, each) => sum + each, 1),
  );
  const facts: Fact[] = [];
  if (size <= MAX_SIZE_BRACKETED) facts.push({ label: "Read as", text: `\`${bracketed(formula)}\`` });
  if (size <= MAX_SIZE_IN_ENGLISH) facts.push({ label: "In words", text: inEnglish(formula) });
  return facts;
}

/** With brackets round every operand but a name or its negation: `(AG a) → b`. */
export function bracketed(formula: Formula<unknown>): string {
  const { kind } = formula;
  const parts = subformulasOf(formula);
  if (parts.length === 0) return printFormula(formula);
  if (kind === "not") return `¬${operand(parts[0])}`;
  if (kind in CONNECTIVES) return parts.map(operand).join(` ${CONNECTIVES[kind]} `);
  if (kind === "A" || kind === "E") {
    return /^[XFG]$/.test(parts[0].kind) ? kind + bracketed(parts[0]) : `${kind}[${bracketed(parts[0])}]`;
  }
  if (kind.length > 1) return printFormula(formula);
  const bounds =
    "bounds" in formula && formula.bounds ? `[${formula.bounds.low},${formula.bounds.high}]` : "";
  const last = `${kind}${bounds} ${operand(parts[parts.length - 1])}`;
  return parts.length === 2 ? `${operand(parts[0])} ${last}` : last;
}

function operand(formula: Formula<unknown>): string {
  const text = bracketed(formula);
  return /^¬*("[^"]*"|[\w$#.[\]-]+)$/.test(text) ? text : `(${text})`;
}
