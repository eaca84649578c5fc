/** The type rules: each function gives an operand as its place needs it, or reports why it cannot. */
import type { Span } from "../../../../../engine/base/source";
import { INTEGER, SYMBOLIC, type Expression, type Type } from "../../../model/expression";
import type { Context } from "../context";
import { isExpression, type Meaning } from "../flattening/scope";
import { withoutBrackets, type Term } from "../parsing/syntax";
import { constant, describeType, MIXED, sameType, type WordType } from "./nodes";

export interface Operand {
  readonly term: Term;
  readonly meaning: Meaning;
}

export function describe(meaning: Meaning): string {
  if (isExpression(meaning)) return meaning.isSet ? "a set of values" : describeType(meaning.type);
  return meaning.kind === "array" ? "a whole array" : "a module instance";
}

/** `demand` is a clause such as "`+` needs a number". */
export function mismatch(context: Context, { term, meaning }: Operand, demand: string, advice = ""): never {
  if (meaning.kind === "invalid") context.reporter.abandon();
  const message = `${demand}, but ${context.quote(term)} is ${describe(meaning)}.${advice && ` ${advice}`}`;
  return context.reporter.fail("type-mismatch", message, term.span);
}

/** Where a value is wanted, the name of an instance that is also a symbolic constant is that constant. */
export function valueNamed(context: Context, meaning: Meaning): Meaning {
  if (meaning.kind !== "scope" || !meaning.homonym) return meaning;
  const { name, span } = meaning.homonym;
  context.onReference?.(span, name);
  return constant(name, SYMBOLIC, span);
}

/** One value or a set of them. */
export function asValues(context: Context, operand: Operand, who: string): Expression {
  const meaning = valueNamed(context, operand.meaning);
  return isExpression(meaning) ? meaning : mismatch(context, operand, `${who} needs a value`);
}

export function asValue(context: Context, operand: Operand, who: string): Expression {
  const value = asValues(context, operand, who);
  if (!value.isSet) return value;
  return mismatch(context, operand, `${who} needs one value`, "To test for membership, use `in`.");
}

export function asBoolean(context: Context, operand: Operand, who: string): Expression {
  const value = asValue(context, operand, who);
  if (value.type.kind === "boolean") return value;
  if (context.oldBooleans.isBit(value)) return context.oldBooleans.toBoolean(value, operand.term);
  return mismatch(context, operand, `${who} needs a boolean`);
}

/** An integer or a word. */
export function asNumber(context: Context, operand: Operand, who: string): Expression {
  const value = asValue(context, operand, who);
  if (value.type.kind === "integer" || value.type.kind === "word") return value;
  if (countsAsNumber(operand)) return context.oldBooleans.toInteger(value, operand.term);
  return mismatch(context, operand, `${who} needs a number`);
}

export function asWord(context: Context, operand: Operand, who: string): Expression & { type: WordType } {
  const value = asValue(context, operand, who);
  if (value.type.kind === "word") return value as Expression & { type: WordType };
  return mismatch(context, operand, `${who} needs a word`);
}

/** `what` is a noun phrase such as "The width of a word". */
export function asIntegerConstant(context: Context, operand: Operand, what: string): number {
  const { meaning, term } = operand;
  if (!isExpression(meaning) || meaning.isSet || !/integer|word/.test(meaning.type.kind)) {
    return mismatch(context, operand, `${what} must be an integer`);
  }
  const value = context.constantValues.of(meaning);
  if (value !== null) return Number(value);
  const message = `${what} must be a constant, but ${context.quote(term)} has no fixed value.`;
  return context.reporter.fail("not-constant", message, term.span);
}

/** Whoever writes `TRUE` does not think of it as 1, so only other booleans count as old-style numbers. */
function countsAsNumber({ term, meaning }: Operand): boolean {
  const isBoolean = isExpression(meaning) && meaning.type.kind === "boolean" && !meaning.isSet;
  return isBoolean && withoutBrackets(term).kind !== "boolean";
}

export function reportClashOfTypes(
  context: Context,
  a: Operand,
  b: Operand,
  demand: string,
  span: Span,
): never {
  const say = ({ term, meaning }: Operand): string =>
    `${context.quote(term)} is ${isExpression(meaning) ? describeType(meaning.type) : describe(meaning)}`;
  const hasWord = [a, b].some(({ meaning }) => isExpression(meaning) && meaning.type.kind === "word");
  const advice = hasWord
    ? " Words are never converted by themselves: see `resize`, `toint` and `uwconst`."
    : "";
  return context.reporter.fail("type-mismatch", `${demand}, but ${say(a)} and ${say(b)}.${advice}`, span);
}

/** Brings alternatives (the arms of a case, the members of a set) to one type. */
export function unify(
  context: Context,
  operands: readonly Operand[],
  who: string,
): { values: Expression[]; type: Type } {
  const { oldBooleans } = context;
  let values = operands.map((operand) => asValues(context, operand, who));
  const has = (kind: Type["kind"]): boolean => values.some((value) => value.type.kind === kind);
  if (has("boolean") && !values.every((value) => value.type.kind === "boolean")) {
    const areBits = values.every((value) => value.type.kind === "boolean" || oldBooleans.isBit(value));
    const areNumbers = has("integer");
    values = values.map((value, index) => {
      const operand = operands[index];
      if (areBits) return value.type.kind === "boolean" ? value : oldBooleans.toBoolean(value, operand.term);
      return areNumbers && countsAsNumber(operand) ? oldBooleans.toInteger(value, operand.term) : value;
    });
  }
  let type = values[0].type;
  values.forEach(({ type: other }, index) => {
    if (sameType(type, other) && other !== MIXED) return;
    if (isEnumerable(type) && isEnumerable(other)) return void (type = MIXED);
    const demand = `${who} needs values of one type`;
    reportClashOfTypes(context, operands[0], operands[index], demand, operands[index].term.span);
  });
  return { values, type };
}

/** The two sides of `=`, `!=` or `in`. */
export function comparable(
  context: Context,
  sides: readonly Operand[],
  who: string,
  span: Span,
): Expression[] {
  const values = sides.map((side) => asValues(context, side, who));
  const [a, b] = values.map((value) => value.type);
  if (sameType(a, b) || ((a === MIXED || b === MIXED) && isEnumerable(a) && isEnumerable(b))) return values;
  const bit = a.kind === "boolean" ? 1 : b.kind === "boolean" ? 0 : -1;
  if (bit >= 0 && context.oldBooleans.isBit(values[bit])) {
    return values.with(bit, context.oldBooleans.toBoolean(values[bit], sides[bit].term));
  }
  return reportClashOfTypes(context, sides[0], sides[1], `${who} compares values of one type`, span);
}

/** `source` as a value for `target`. Whether it lies in the target's domain is not a matter of types. */
export function assignable(context: Context, target: Operand, source: Operand): Expression {
  const { type } = asValues(context, target, "`:=`");
  const value = asValues(context, source, "`:=`");
  if (sameType(type, value.type) || (type === MIXED && value.type === INTEGER)) return value;
  const { oldBooleans } = context;
  if (type.kind === "boolean" && oldBooleans.isBit(value)) return oldBooleans.toBoolean(value, source.term);
  if ((type === INTEGER || type === MIXED) && countsAsNumber(source))
    return oldBooleans.toInteger(value, source.term);
  return reportClashOfTypes(
    context,
    target,
    source,
    "A variable takes values of its own type",
    source.term.span,
  );
}

function isEnumerable(type: Type): boolean {
  return type === INTEGER || type === SYMBOLIC || type === MIXED;
}
