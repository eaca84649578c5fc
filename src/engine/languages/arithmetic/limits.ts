import { groupDigits } from "../../base/numbers";
import type { Span } from "../../base/source";
import type { Reporter } from "../syntax/reporter";

export const LIMITS = {
  "file-size": { most: 16_000_000, unit: "characters" },
  "number-size": { most: 100_000, unit: "binary digits" },
  "quantifier-depth": { most: 200, unit: "levels" },
  "distinct-size": { most: 500, unit: "operands" },
  "formula-size": { most: 1_000_000, unit: "terms from writing out functions and sums" },
} as const;

/** Refuses the document if `amount` is past the limit. */
export function enforce(limit: keyof typeof LIMITS, amount: number, span: Span, reporter: Reporter): void {
  const { most, unit } = LIMITS[limit];
  if (amount <= most) return;
  const message = `This is past the ${limit.replace("-", " ")} limit of ${groupDigits(most)} ${unit}.`;
  reporter.refuse(`limit-${limit}`, message, span);
}

export function readNumeral(digits: string, span: Span, reporter: Reporter): bigint {
  if (digits.includes("."))
    reporter.fail(
      "unsupported-real",
      `\`${digits}\` is a real number. Presburger arithmetic has only integers.`,
      span,
    );
  enforce("number-size", digits.length * Math.log2(10), span, reporter);
  return BigInt(digits);
}
