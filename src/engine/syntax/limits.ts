import { groupDigits } from "../base/numbers";
import type { Span } from "../base/source";
import type { Reporter } from "./reporter";

/** Makes the function that refuses a document if an amount is past one of a language's limits. */
export function enforcer<Name extends string>(
  limits: Readonly<Record<Name, { readonly max: number; readonly unit: string }>>,
): (limit: Name, amount: number, span: Span, reporter: Reporter) => void {
  return (limit, amount, span, reporter) => {
    const { max, unit } = limits[limit];
    if (amount <= max) return;
    const message = `This is past the ${limit.replace("-", " ")} limit of ${groupDigits(max)} ${unit}.`;
    reporter.refuse(`limit-${limit}`, message, span);
  };
}
