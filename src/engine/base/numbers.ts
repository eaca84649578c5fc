/** 1234567 as "1,234,567". `toLocaleString` would load ICU, a fifth of a small check's time. */
export function groupDigits(value: number | bigint): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

function respell(value: number, digits: string): string {
  let spelt = "";
  for (const character of String(value)) spelt += digits[Number(character)] ?? character;
  return spelt;
}

/** `subscripted("Z", 12)` is Z₁₂. */
export function subscripted(name: string, index: number): string {
  return name + respell(index, "₀₁₂₃₄₅₆₇₈₉");
}

/** Exact up to twelve digits, and beyond that cut to three figures: 1.26·10³⁰. */
export function formatCount(count: number | bigint): string {
  const digits = String(count);
  if (digits.length <= 12) return groupDigits(count);
  return `${digits[0]}.${digits.slice(1, 3)}·10${respell(digits.length - 1, "⁰¹²³⁴⁵⁶⁷⁸⁹")}`;
}

/** "1 state", "1,024 states". */
export function counted(count: number | bigint, noun: string): string {
  return `${formatCount(count)} ${noun}${String(count) === "1" ? "" : "s"}`;
}
