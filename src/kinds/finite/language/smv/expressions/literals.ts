import { INTEGER, type Expression } from "../../../model/expression";
import type { Token } from "../../../../../engine/syntax/scanner";
import type { Context } from "../context";
import type { Term } from "../parsing/syntax";
import { constant, wordType, wrap } from "./nodes";
import { checkWidth } from "./sizes";

const BASES: Readonly<Record<string, { prefix: string; digits: RegExp; bits: number }>> = {
  b: { prefix: "0b", digits: /^[01]+$/, bits: 1 },
  o: { prefix: "0o", digits: /^[0-7]+$/, bits: 3 },
  d: { prefix: "", digits: /^\d+$/, bits: 0 },
  h: { prefix: "0x", digits: /^[\da-f]+$/i, bits: 4 },
};

export function integerLiteral({ reporter }: Context, token: Token): number {
  if (token.text.includes(".")) {
    reporter.fail("nuxmv-only", "Real numbers are nuXmv's. Scale the values to whole numbers.", token);
  }
  const value = Number(token.text);
  if (value === (value | 0)) return value | 0;
  if (Number.isNaN(value)) reporter.fail("syntax", "Expected a whole number, but found a word.", token);
  return reporter.fail(
    "integer-too-large",
    "This does not fit in a 32-bit integer. Use a word instead.",
    token,
  );
}

export function numberLiteral(context: Context, { token, span }: Term): Expression {
  if (!token.text.includes("_")) return constant(integerLiteral(context, token), INTEGER, span);
  const fail = (message: string): never => context.reporter.fail("word-literal", message, span);
  const [, sign, letter, stated, rest] = /^0([us]?)(.)(\d*)_(.*)$/.exec(token.text) ?? [];
  const base = BASES[letter.toLowerCase()];
  const digits = rest.replaceAll("_", "");
  if (!base.digits.test(digits)) fail(`What follows the \`_\` is not a number in base \`${letter}\`.`);
  if (stated === "" && base.bits === 0)
    fail(`A decimal word needs its width, as in \`0${sign || "u"}d8_${digits}\`.`);
  const width = checkWidth(context, stated === "" ? digits.length * base.bits : Number(stated), span);
  const type = wordType(width, sign === "s");
  const value = BigInt(base.prefix + digits);
  // A signed decimal may be 2^(width − 1), so that the least value can be written with a minus.
  const greatest = type.signed && base.bits === 0 ? 1n << BigInt(width - 1) : (1n << BigInt(width)) - 1n;
  if (value > greatest)
    fail(`This value does not fit in ${type.signed ? "a signed word of " : ""}${width} bits.`);
  return constant(wrap(value, type), type, span);
}
