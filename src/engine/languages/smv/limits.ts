import { groupDigits } from "../../base/numbers";
import type { Span } from "../../base/source";
import { MAX_NESTING } from "../syntax/tokenStream";
import type { Reporter } from "../syntax/reporter";

export const LIMITS = {
  "file-size": { most: 16_000_000, unit: "characters" },
  nesting: { most: MAX_NESTING, unit: "levels" },
  "formula-depth": { most: 300, unit: "levels" },
  instances: { most: 10_000, unit: "module instances" },
  "array-size": { most: 65_536, unit: "elements" },
  "range-size": { most: 2 ** 24, unit: "values" },
  "word-width": { most: 1_024, unit: "bits" },
  "state-bits": { most: 8_000, unit: "bits" },
  "time-bound": { most: 100_000, unit: "steps" },
  "model-size": { most: 4_000_000, unit: "terms once every instance is written out" },
} as const;

/** Refuses the document if `amount` is past the limit. */
export function enforce(limit: keyof typeof LIMITS, amount: number, span: Span, reporter: Reporter): void {
  const { most, unit } = LIMITS[limit];
  if (amount <= most) return;
  const message = `This is past the ${limit.replace("-", " ")} limit of ${groupDigits(most)} ${unit}.`;
  reporter.refuse(`limit-${limit}`, message, span);
}
