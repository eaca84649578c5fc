/** Short ways to make the nodes of the checked model, and to speak of their types. */
import type { Span } from "../../../../../engine/base/source";
import {
  BOOLEAN,
  expression,
  type BinaryOperator,
  type Expression,
  type Type,
  type Value,
} from "../../../model/expression";

export type WordType = Extract<Type, { kind: "word" }>;

/** Symbolic constants mixed with integers. Only the type rules tell it from `SYMBOLIC`, by identity. */
export const MIXED: Type = { kind: "symbolic" };

export function wordType(width: number, signed: boolean): WordType {
  return { kind: "word", width, signed };
}

export function sameType(a: Type, b: Type): boolean {
  if (a.kind === "word" && b.kind === "word") return a.width === b.width && a.signed === b.signed;
  return a.kind === b.kind;
}

export function describeType(type: Type): string {
  if (type.kind === "word") return `${type.signed ? "a signed" : "an unsigned"} word[${type.width}]`;
  if (type.kind === "symbolic")
    return type === MIXED ? "a mix of names and numbers" : "a value of an enumeration";
  return type.kind === "boolean" ? "a boolean" : "an integer";
}

export function wrap(value: bigint, { width, signed }: WordType): bigint {
  return signed ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value);
}

export function constant(value: Value, type: Type, span: Span): Expression {
  return expression({ kind: "constant", value }, type, span);
}

export function binary(
  kind: BinaryOperator,
  left: Expression,
  right: Expression,
  type: Type,
  span: Span,
): Expression {
  return expression({ kind, left, right }, type, span);
}

export function not(operand: Expression, span: Span): Expression {
  return expression({ kind: "not", operand }, operand.type, span);
}

export function less(left: Expression, right: Expression, span: Span): Expression {
  return binary("less", left, right, BOOLEAN, span);
}

export function convert(operand: Expression, type: Type, span: Span): Expression {
  return sameType(operand.type, type) ? operand : expression({ kind: "convert", operand }, type, span);
}

export function choose(guard: Expression, value: Expression, otherwise: Expression, span: Span): Expression {
  return expression({ kind: "case", arms: [{ guard, value }], otherwise }, value.type, span);
}

export function slice(operand: Expression, high: number, low: number, span: Span): Expression {
  return expression({ kind: "slice", operand, high, low }, wordType(high - low + 1, false), span);
}
