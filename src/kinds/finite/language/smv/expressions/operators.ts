/** Checks SMV's operators and lowers them to the few nodes of the model. */
import { cover, type Span } from "../../../../../engine/base/source";
import {
  BOOLEAN,
  expression,
  INTEGER,
  SYMBOLIC,
  type BinaryOperator,
  type Expression,
} from "../../../model/expression";
import type { Context } from "../context";
import { isExpression, type Meaning } from "../flattening/scope";
import { enforce } from "../limits";
import { words } from "../parsing/lexicon";
import type { Term } from "../parsing/syntax";
import { lowerCase, lowerSet } from "./choices";
import { binary, constant, less, not, sameType, wordType } from "./nodes";
import { checkRange, checkWidth } from "./sizes";
import {
  asBoolean,
  asIntegerConstant,
  asNumber,
  asValue,
  asWord,
  comparable,
  mismatch,
  reportClashOfTypes,
  type Operand,
} from "./typing";

const ARITHMETIC: Readonly<Record<string, BinaryOperator>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  mod: "modulo",
};

const COMPARISONS = words("= != < > <= >= in");

/**
 * Whether `term` is the `!x` of a `parent` such as `!x = v`, with an `x` that cannot be negated. It
 * then stands for `x`, and the comparison is negated instead.
 */
export function isLooseNegation(
  context: Context,
  term: Term,
  parent: Term | undefined,
  operand: Meaning,
): boolean {
  if (term.token.text !== "!" || parent?.operands[0] !== term || !COMPARISONS.has(parent.token.text))
    return false;
  if (!isExpression(operand) || operand.type.kind === "boolean" || operand.type.kind === "word") return false;
  return term.kind === "operator" && !context.oldBooleans.isBit(operand);
}

/** Most of a large model is `=`, `&` and `|` on operands that need no conversion and no message. */
function lowerPlain({ token, span }: Term, operands: readonly Operand[]): Expression | null {
  const isEquality = token.text === "=";
  if (!isEquality && token.text !== "&" && token.text !== "|") return null;
  const values = operands.map(meaningOf);
  if (!values.every(isSingleValue) || (operands[0].term.token.text === "!" && isEquality)) return null;
  if (isEquality)
    return values[0].type === values[1].type ? binary("equal", values[0], values[1], BOOLEAN, span) : null;
  return values.every(isBoolean)
    ? expression({ kind: token.text === "&" ? "and" : "or", operands: values }, BOOLEAN, span)
    : null;
}

const meaningOf = (operand: Operand): Meaning => operand.meaning;
const isSingleValue = (meaning: Meaning): meaning is Expression => isExpression(meaning) && !meaning.isSet;
const isBoolean = (value: Expression): boolean => value.type === BOOLEAN;

export function lowerOperator(context: Context, term: Term, operands: readonly Operand[]): Meaning {
  const plain = lowerPlain(term, operands);
  if (plain) return plain;
  const result = lowerAsWritten(
    context,
    term,
    operands.some(isProcess) ? processNames(term, operands) : operands,
  );
  const [first] = operands;
  if (!isLooseNegation(context, first.term, term, first.meaning) || !isExpression(result)) return result;
  context.oldBooleans.noteLooseNegation(term.span);
  return not(result, term.span);
}

function isProcess({ meaning }: Operand): boolean {
  return meaning.kind === "scope" && meaning.path === meaning.process && !meaning.homonym;
}

/** In a comparison, a process stands for its value of `_process_selector_`. */
function processNames({ token }: Term, operands: readonly Operand[]): readonly Operand[] {
  if (token.text !== "=" && token.text !== "!=") return operands;
  return operands.map(({ term, meaning }) => ({
    term,
    meaning:
      meaning.kind === "scope" && isProcess({ term, meaning })
        ? constant(meaning.path, SYMBOLIC, term.span)
        : meaning,
  }));
}

function lowerAsWritten(context: Context, term: Term, operands: readonly Operand[]): Meaning {
  const { span, token } = term;
  const who = `\`${token.text}\``;
  switch (token.text) {
    case "!":
      return not(logical(context, operands, who, span)[0], span);
    case "&":
    case "|": {
      const values = logical(context, operands, who, span);
      return expression({ kind: token.text === "&" ? "and" : "or", operands: values }, values[0].type, span);
    }
    case "->": {
      const [left, right] = logical(context, operands, who, span);
      return expression({ kind: "or", operands: [not(left, operands[0].term.span), right] }, left.type, span);
    }
    case "xor":
    case "xnor":
    case "<->": {
      const [left, right] = logical(context, operands, who, span);
      const differs = binary("xor", left, right, left.type, span);
      return token.text === "xor" ? differs : not(differs, span);
    }
    case "=":
    case "!=": {
      for (const operand of operands) asValue(context, operand, who);
      const [left, right] = comparable(context, operands, who, span);
      const equal = binary("equal", left, right, BOOLEAN, span);
      return token.text === "=" ? equal : not(equal, span);
    }
    case "in": {
      const [left, right] = comparable(context, operands, who, span);
      return binary(left.isSet || right.isSet ? "in" : "equal", left, right, BOOLEAN, span);
    }
    case "<":
    case ">":
    case "<=":
    case ">=": {
      const [left, right] = numeric(context, operands, who, span);
      const strict =
        token.text === "<" || token.text === ">=" ? less(left, right, span) : less(right, left, span);
      return token.text.endsWith("=") ? not(strict, span) : strict;
    }
    case "<<":
    case ">>":
      return shift(context, term, operands, who);
    case "::": {
      const [left, right] = operands.map((operand) => asWord(context, operand, who));
      const width = checkWidth(context, left.type.width + right.type.width, span);
      return binary("concatenate", left, right, wordType(width, false), span);
    }
    case "..": {
      const [low, high] = operands.map((bound) => asIntegerConstant(context, bound, "The bound of a range"));
      enforce("range-size", high - low + 1, span, context.reporter);
      return expression({ kind: "range", ...checkRange(context, low, high, span) }, INTEGER, span);
    }
    case "union":
      return lowerSet(context, term, operands);
    case "?":
      return lowerCase(context, term, operands);
    default:
      return arithmetic(context, term, operands, who);
  }
}

/** All booleans, or all words of one type. */
function logical(context: Context, operands: readonly Operand[], who: string, span: Span): Expression[] {
  const has = (kind: string): ((operand: Operand) => boolean) => {
    return ({ meaning }) => isExpression(meaning) && !meaning.isSet && meaning.type.kind === kind;
  };
  if (operands.every(has("boolean"))) return operands.map((operand) => operand.meaning as Expression);
  if (operands.every(has("word"))) return numeric(context, operands, who, span);
  return context.reporter.attemptEach(operands, (operand) => asBoolean(context, operand, who));
}

/** All integers, or all words of one type. */
export function numeric(
  context: Context,
  operands: readonly Operand[],
  who: string,
  span: Span,
): Expression[] {
  const values = operands.map((operand) => asNumber(context, operand, who));
  const odd = values.findIndex((value) => !sameType(value.type, values[0].type));
  if (odd < 0) return values;
  return reportClashOfTypes(context, operands[0], operands[odd], `${who} needs operands of one type`, span);
}

function arithmetic(context: Context, term: Term, operands: readonly Operand[], who: string): Expression {
  const { span, token } = term;
  const [left, right] = numeric(context, operands, who, span);
  if (operands.length === 1) {
    if (token.text === "+") return left;
    if (left.kind === "constant" && typeof left.value === "number")
      return constant(-left.value | 0, INTEGER, span);
    return expression({ kind: "negate", operand: left }, left.type, span);
  }
  // With the old booleans, `mod` bound looser than `+`: `bit + carry mod 2` was the sum's remainder.
  const last = operands[1].term;
  const endsInMod = token.text === "+" && last.kind === "operator" && last.token.text === "mod";
  const first = operands[0].meaning;
  if (endsInMod && right.kind === "modulo" && isExpression(first) && first.type.kind === "boolean") {
    const sum = cover(span, last.operands[0].span);
    context.oldBooleans.enclose(sum, "(");
    return binary("modulo", binary("add", left, right.left, INTEGER, sum), right.right, INTEGER, span);
  }
  return binary(ARITHMETIC[token.text], left, right, left.type, span);
}

function shift(
  context: Context,
  { span, token }: Term,
  operands: readonly Operand[],
  who: string,
): Expression {
  const word = asWord(context, operands[0], who);
  const amount = asNumber(context, operands[1], who);
  if (amount.type.kind === "word" && amount.type.signed) {
    mismatch(context, operands[1], `${who} shifts by an integer or an unsigned word`);
  }
  return binary(token.text === "<<" ? "shiftLeft" : "shiftRight", word, amount, word.type, span);
}
