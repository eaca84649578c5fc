import type { FormulaPart, FormulaRow, FormulaOutline, NumberValues } from "../lab/labTypes";

/** The part of the formula that the views are about. */
export interface Subject extends FormulaRow {
  readonly part: FormulaPart;
  readonly domain: FormulaOutline["domain"];
}

/** What stands in each variable's field. It may come from a link, and so be anything. */
export type Typed = Readonly<Record<string, unknown>>;

export function typedFrom(values: NumberValues): Typed {
  return Object.fromEntries(Array.from(values, ([name, value]) => [name, String(value)]));
}
