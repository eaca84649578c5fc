/** Parts of captions that several constructions share. */
import { counted } from "../base/numbers";
import { abbreviated } from "../base/wording";

const MAX_FORMULA_LENGTH = 70;
const MAX_LIST_LENGTH = 90;

export const brief = (formula: string): string => abbreviated(formula, MAX_FORMULA_LENGTH);

export const briefList = (formulas: readonly string[]): string =>
  abbreviated(formulas.join(", "), MAX_LIST_LENGTH) || "none";

/** The form of a verb that goes with `count`. */
export const agreeing = (count: number, one: string, many: string): string => (count === 1 ? one : many);

export const targetText = ({ target, isNew }: { target: number; isNew: boolean }): string =>
  `${isNew ? "the new " : ""}state ${target}`;

export const bitsText = ({ formulas }: { formulas: readonly string[] }): string =>
  `A state has ${counted(formulas.length, "bit")}, one for each elementary formula: ${briefList(formulas)}.`;
