/** Numbers and names as captions write them. */

export const SUBSCRIPT_DIGITS = "₀₁₂₃₄₅₆₇₈₉";
export const SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const GROUPED = new Intl.NumberFormat("en");

function respell(value: number, digits: string): string {
  return String(value).replace(/\d/g, (digit) => digits[Number(digit)]);
}

/** `indexed("Z", 12)` is Z₁₂. */
export function indexed(name: string, index: number): string {
  return name + respell(index, SUBSCRIPT_DIGITS);
}

/** Exact up to `exactDigits` digits, and beyond that cut to three figures: 1.26·10³⁰. */
export function formatCount(count: string | number | bigint, exactDigits = 12): string {
  const digits = String(count);
  if (digits.length <= exactDigits) return GROUPED.format(BigInt(digits));
  return `${digits[0]}.${digits.slice(1, 3)}·10${respell(digits.length - 1, SUPERSCRIPT_DIGITS)}`;
}

/** "1 state", "1,024 states". */
export function counted(count: string | number | bigint, noun: string): string {
  return `${formatCount(count)} ${noun}${String(count) === "1" ? "" : "s"}`;
}

/** "40 ms", "2.5 s". */
export function formatDuration(seconds: number): string {
  return seconds < 1 ? `${Math.round(1000 * seconds)} ms` : `${seconds.toFixed(1)} s`;
}
