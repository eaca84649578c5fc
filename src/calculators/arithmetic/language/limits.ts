import type { Span } from "../../../engine/base/source";
import { enforcer } from "../../../engine/syntax/limits";
import type { Reporter } from "../../../engine/syntax/reporter";

export const LIMITS = {
  "file-size": { max: 16_000_000, unit: "characters" },
  "number-size": { max: 100_000, unit: "binary digits" },
  "quantifier-depth": { max: 200, unit: "levels" },
  "distinct-size": { max: 500, unit: "operands" },
  "formula-size": { max: 1_000_000, unit: "terms from writing out functions and sums" },
  "comparison-count": { max: 1_000_000, unit: "comparisons from writing out `distinct` and `ite`" },
  "script-size": { max: 20_000_000, unit: "assertions and names, summed over all checks" },
} as const;

export const enforce = enforcer(LIMITS);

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
