/** Parts of captions that several constructions share. */
import { counted } from "../base/numbers";

const MAX_FORMULA_LENGTH = 70;
const MAX_LIST_LENGTH = 90;

/** A long formula loses its middle: its two ends say most. */
export function brief(formula: string, maxLength = MAX_FORMULA_LENGTH): string {
  if (formula.length <= maxLength) return formula;
  const head = Math.floor((maxLength - 1) / 2);
  return `${formula.slice(0, head)}…${formula.slice(head + 1 - maxLength)}`;
}

export const briefList = (formulas: readonly string[]): string =>
  brief(formulas.join(", "), MAX_LIST_LENGTH) || "none";

/** The form of a verb that goes with `count`. */
export const agreeing = (count: number, one: string, many: string): string => (count === 1 ? one : many);

export const targetText = ({ target, isNew }: { target: number; isNew: boolean }): string =>
  `${isNew ? "the new " : ""}state ${target}`;

export const bitsText = ({ formulas }: { formulas: readonly string[] }): string =>
  `A state has ${counted(formulas.length, "bit")}, one for each elementary formula: ${briefList(formulas)}.`;
