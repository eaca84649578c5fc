/** The built-in functions, casts and bit selection, in terms of the model's few nodes. */
import type { Span } from "../../../../../engine/base/source";
import { BOOLEAN, expression, INTEGER, type Expression } from "../../../model/expression";
import { replacement } from "../../../../../engine/syntax/reporter";
import { nearestWord } from "../../../../../engine/syntax/spelling";
import type { Context } from "../context";
import type { Meaning } from "../flattening/scope";
import { FUNCTIONS } from "../parsing/lexicon";
import type { Term } from "../parsing/syntax";
import { binary, choose, constant, convert, less, slice, wordType, wrap, type WordType } from "./nodes";
import { numeric } from "./operators";
import { checkWidth } from "./sizes";
import { asBoolean, asIntegerConstant, asValue, asValues, asWord, mismatch, type Operand } from "./typing";

const BINARY_FUNCTIONS = /^(min|max|extend|resize|[us]wconst)$/;

export function lowerCall(context: Context, term: Term, operands: readonly Operand[]): Meaning {
  if (term.token.text === "next" && operands.length === 1) return lowerNext(context, operands[0], term.span);
  checkCall(context, term);
  const { span, token } = term;
  const who = `\`${token.text}\``;
  const [first, second] = operands;
  switch (token.text) {
    case "bool": {
      const value = asValues(context, first, who);
      const { type } = value;
      if (value.isSet && context.oldBooleans.isBit(value)) return context.oldBooleans.retype(value, BOOLEAN);
      if (type.kind === "symbolic" || (type.kind === "word" && type.width > 1)) {
        mismatch(context, first, "`bool` needs an integer or a word of one bit");
      }
      return type.kind === "boolean" ? value : convert(asValue(context, first, who), BOOLEAN, span);
    }
    case "toint": {
      const value = asValue(context, first, who);
      if (value.type.kind === "symbolic") mismatch(context, first, "`toint` needs a boolean or a word");
      return convert(value, INTEGER, span);
    }
    case "word1":
      return convert(asBoolean(context, first, who), wordType(1, false), span);
    case "signed":
    case "unsigned": {
      const word = asWord(context, first, who);
      return convert(word, wordType(word.type.width, token.text === "signed"), span);
    }
    case "sizeof":
      return constant(asWord(context, first, who).type.width, INTEGER, span);
    case "extend":
    case "resize": {
      const word = asWord(context, first, who);
      const amount = asIntegerConstant(context, second, "A number of bits");
      if (amount < 0)
        context.reporter.fail("word-width", "A number of bits cannot be negative.", second.term.span);
      const width = token.text === "extend" ? word.type.width + amount : amount;
      return resize(word, checkWidth(context, width, second.term.span), span);
    }
    case "uwconst":
    case "swconst": {
      const value = BigInt(asIntegerConstant(context, first, `The value of ${who}`));
      const width = checkWidth(
        context,
        asIntegerConstant(context, second, "A number of bits"),
        second.term.span,
      );
      const type = wordType(width, token.text === "swconst");
      const wrapped = wrap(value, type);
      if (wrapped !== value) {
        const message = `${value} does not fit in this word, and wraps to ${wrapped}.`;
        context.reporter.add({ severity: "warning", code: "word-wraps", message, span });
      }
      return constant(wrapped, type, span);
    }
    case "count":
      return context.reporter
        .attemptEach(operands, (operand) =>
          convert(asBoolean(context, operand, who), INTEGER, operand.term.span),
        )
        .reduce((sum, bit) => binary("add", sum, bit, INTEGER, span));
    case "abs": {
      const [operand] = numeric(context, operands, who, span);
      const zero = constant(operand.type.kind === "word" ? 0n : 0, operand.type, span);
      const negated = expression({ kind: "negate", operand }, operand.type, span);
      return choose(less(operand, zero, span), negated, operand, span);
    }
    default: {
      const [a, b] = numeric(context, operands, who, span);
      return token.text === "min"
        ? choose(less(a, b, span), a, b, span)
        : choose(less(a, b, span), b, a, span);
    }
  }
}

function checkCall({ reporter }: Context, { token, operands, span }: Term): void {
  if (!FUNCTIONS.has(token.text)) {
    const meant = nearestWord(token.text, FUNCTIONS);
    const advice = meant ? ` Did you mean \`${meant}\`?` : "";
    const message = `There is no function called \`${token.text}\`.${advice}`;
    reporter.fail("undefined-function", message, token, meant ? replacement(token, meant) : undefined);
  }
  if (token.text === "init") {
    reporter.fail(
      "misplaced-init",
      "`init(…)` only stands on the left of `:=`. In `INIT`, write the name alone.",
      span,
    );
  }
  const count = BINARY_FUNCTIONS.test(token.text) ? 2 : 1;
  if (operands.length === count || token.text === "count") return;
  const takes = count === 1 ? "one argument" : "two arguments";
  reporter.fail("argument-count", `\`${token.text}\` takes ${takes}, not ${operands.length}.`, span);
}

function lowerNext(context: Context, { term, meaning }: Operand, span: Span): Meaning {
  if (meaning.kind === "array") {
    context.grow(meaning.elements.length, span);
    return {
      ...meaning,
      elements: meaning.elements.map((e) => lowerNext(context, { term, meaning: e }, span)),
    };
  }
  const operand = asValues(context, { term, meaning }, "`next`");
  if (operand.readsNext) {
    const message = `\`next\` cannot be nested, and ${context.quote(term)} already speaks of the next state.`;
    context.reporter.fail("nested-next", message, span);
  }
  if (operand.readsInput) {
    const message = `An input belongs to a step and has no next value, but ${context.quote(term)} reads one.`;
    context.reporter.fail("misplaced-input", message, span);
  }
  return expression({ kind: "next", operand }, operand.type, span);
}

/** A signed word keeps its sign bit when it shrinks. */
function resize(word: Expression & { type: WordType }, width: number, span: Span): Expression {
  const type = wordType(width, word.type.signed);
  if (!type.signed || width >= word.type.width) return convert(word, type, span);
  const sign = slice(word, word.type.width - 1, word.type.width - 1, span);
  if (width === 1) return convert(sign, type, span);
  return convert(
    binary("concatenate", sign, slice(word, width - 2, 0, span), wordType(width, false), span),
    type,
    span,
  );
}

export function lowerSlice(context: Context, term: Term, [operand, ...bits]: readonly Operand[]): Expression {
  const word = asWord(context, operand, "Selecting bits");
  const [high, low] = bits.map((bit) => asIntegerConstant(context, bit, "The position of a bit"));
  if (low >= 0 && low <= high && high < word.type.width) return slice(word, high, low, term.span);
  const message = `[${high}:${low}] is not within [${word.type.width - 1}:0]. The higher bit comes first.`;
  return context.reporter.fail("bit-selection", message, term.span);
}
