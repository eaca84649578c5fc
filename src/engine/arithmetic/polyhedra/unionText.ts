/** Polyhedra as the page and the captions write them. */
import { MAX_SHORT_LENGTH, printFormula, printTerm, shortText } from "../print";
import { linear, number } from "../term";
import { type Bound, formulaOfBound } from "./bounds";
import { negated, summandsOf } from "./linear";
import { formulaOfUnion, inReadingOrder, type Union } from "./polyhedron";
import { isSlab } from "./shadows";

export interface UnionText {
  /** The constraints of each of the first polyhedra. */
  readonly polyhedra: readonly (readonly string[])[];
  readonly count: number;
}

const MAX_POLYHEDRA = 40;

/** An interval with two ends is one line, 3 ≤ x ≤ 29, turned round if that spares minus signs. */
function lineOf(bound: Bound): string {
  if (!isSlab(bound) || bound.low === bound.high) return printFormula(formulaOfBound(bound));
  const { form, low, high } = bound;
  const turned = low + high < 0n && form.factors.some((factor) => factor < 0n);
  const summands = summandsOf(turned ? negated(form) : form).sort(
    ([, a], [, b]) => Number(a < 0n) - Number(b < 0n),
  );
  const terms = [number(turned ? -high : low), linear(summands), number(turned ? -low : high)];
  return terms.map((term) => printTerm(term)).join(" ≤ ");
}

export function textOf(union: Union): UnionText {
  const polyhedra = union.slice(0, MAX_POLYHEDRA).map((polyhedron) => inReadingOrder(polyhedron).map(lineOf));
  return { polyhedra, count: union.length };
}

/** On one line. */
export function unionText(union: Union): string {
  const text = textOf(union)
    .polyhedra.map((lines) => lines.join(" ∧ ") || "true")
    .join(" ∨ ");
  return text.length > 0 && text.length < MAX_SHORT_LENGTH ? text : shortText(formulaOfUnion(union));
}
