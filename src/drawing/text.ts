/** Labels are set in a fixed-pitch font, so a layout can size them without a page. */
export function textWidth(text: string, fontSize: number): number {
  return text.length * fontSize * 0.6;
}

export function shorten(text: string, limit: number): string {
  const letters = [...text];
  if (letters.length <= limit) return text;
  const head = Math.floor((limit - 1) / 2);
  return `${letters.slice(0, head).join("")}…${letters.slice(head + 1 - limit).join("")}`;
}

export const SUBSCRIPT_DIGITS = "₀₁₂₃₄₅₆₇₈₉";
export const SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function subscript(index: number | string): string {
  return String(index).replace(/\d/g, (digit) => SUBSCRIPT_DIGITS[Number(digit)]);
}

export function superscript(exponent: number | string): string {
  return String(exponent).replace(/\d/g, (digit) => SUPERSCRIPT_DIGITS[Number(digit)]);
}

export const stateName = (index: number): string => `s${subscript(index)}`;

/** Exact up to `exactDigits` digits, and beyond that cut to three figures: 1.26·10³⁰. */
export function formatCount(count: number | bigint | string, exactDigits = 12): string {
  const digits = String(count);
  if (digits.length <= exactDigits) return digits.replace(/\B(?=(\d{3})+$)/g, ",");
  return `${digits[0]}.${digits.slice(1, 3)}·10${superscript(digits.length - 1)}`;
}

/** "1 state", "1,024 states". */
export function counted(count: number | bigint | string, noun: string): string {
  return `${formatCount(count)} ${noun}${String(count) === "1" ? "" : "s"}`;
}

/** `x` or `¬x` for a Boolean, `x=3` for anything else. */
export function valueText(name: string, value: string): string {
  if (value === "TRUE") return name;
  return value === "FALSE" ? `¬${name}` : `${name}=${value}`;
}

/** Fills lines of about `limit` letters. A word is never broken. */
export function wrap(words: readonly string[], limit: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= limit) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** `a12′` is a stem, the index `12`, and primes; `q1_3` has the index `1,3`. Null for a name with no index. */
export function splitIndex(name: string): { stem: string; index: string; primes: string } | null {
  const match = /^(\p{L}+)(\d+(?:_\d+)*)(['′]*)$/u.exec(name);
  return match && { stem: match[1], index: match[2].replaceAll("_", ","), primes: match[3] };
}
