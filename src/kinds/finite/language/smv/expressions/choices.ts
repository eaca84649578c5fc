/** The terms that choose among values: cases, sets and array elements. */
import type { Span } from "../../../../../engine/base/source";
import {
  BOOLEAN,
  expression,
  INTEGER,
  type Arm,
  type Expression,
  type ExpressionShape,
} from "../../../model/expression";
import type { Context } from "../context";
import type { ArrayMeaning, Meaning } from "../flattening/scope";
import { enforce } from "../limits";
import { defaultArm } from "../parsing/cases";
import type { Term } from "../parsing/syntax";
import { binary, constant, convert } from "./nodes";
import { asBoolean, asNumber, mismatch, unify, type Operand } from "./typing";

type Failure = Extract<ExpressionShape, { kind: "failure" }>;

const UNCOVERED: Failure = { kind: "failure", cause: "uncovered-case" };
const OUT_OF_BOUNDS: Failure = { kind: "failure", cause: "index-out-of-bounds" };

/** `case … esac`, or `?:`, whose third operand has no guard. */
export function lowerCase(context: Context, term: Term, operands: readonly Operand[]): Meaning {
  const isCase = term.kind === "case";
  const isGuard = (index: number): boolean => index % 2 === 0 && index < operands.length - 1;
  const guards = context.reporter.attemptEach(
    operands.filter((_, index) => isGuard(index)),
    (guard) => asBoolean(context, guard, isCase ? "The condition of a case arm" : "`?`"),
  );
  const values = operands.filter((_, index) => !isGuard(index));
  if (!isCase)
    return select(
      context,
      guards.map((guard) => ({ guard })),
      values,
      UNCOVERED,
      "`?:`",
      term.span,
    );
  const arms = guards.map((guard, index) => ({ guard, written: term.operands[2 * index].span }));
  const kept = context.keptValues.get(term);
  const failure =
    kept === undefined
      ? UNCOVERED
      : {
          ...UNCOVERED,
          fix: { title: `Add \`TRUE : ${kept};\``, edits: [defaultArm(context.syntax.text, term, kept)] },
        };
  return select(context, arms, values, failure, "`case`", term.span);
}

/** The first of `options` whose guard holds; one more option is the default. Arrays go by element. */
function select(
  context: Context,
  guards: readonly Omit<Arm, "value">[],
  options: readonly Operand[],
  failure: Failure,
  who: string,
  span: Span,
): Meaning {
  const shape = options[0].meaning;
  context.grow(options.length, span);
  if (shape.kind === "array") {
    const arrays = options.map((option) => asArrayLike(context, option, shape, who));
    const elements = shape.elements.map((_, position) => {
      const column = options.map(({ term }, index) => ({ term, meaning: arrays[index].elements[position] }));
      return select(context, guards, column, failure, who, span);
    });
    return { kind: "array", low: shape.low, elements };
  }
  const { values, type } = unify(context, options, who);
  const arms: Arm[] = guards.map(({ guard, written }, index) => ({ guard, value: values[index], written }));
  const last = guards.at(-1)?.guard;
  const endsInDefault = values.length === guards.length && last?.kind === "constant" && last.value === true;
  if (endsInDefault) arms.pop();
  const otherwise = values.at(arms.length) ?? expression(failure, type, span);
  return arms.length === 0 ? otherwise : expression({ kind: "case", arms, otherwise }, type, span);
}

/** `operand` as an array with the indexes of `shape`. */
export function asArrayLike(
  context: Context,
  operand: Operand,
  shape: ArrayMeaning,
  who: string,
): ArrayMeaning {
  const { meaning } = operand;
  const { low, elements } = shape;
  if (meaning.kind === "array" && meaning.low === low && meaning.elements.length === elements.length)
    return meaning;
  const demand = `${who} needs an array with the indexes ${low}..${low + elements.length - 1}`;
  if (meaning.kind !== "array") return mismatch(context, operand, demand);
  const has = `${meaning.low}..${meaning.low + meaning.elements.length - 1}`;
  return context.reporter.fail("type-mismatch", `${demand}, but this one has ${has}.`, operand.term.span);
}

/** `{a, b}` and `a union b`. As in NuSMV, `{a}` is just `a`. */
export function lowerSet(context: Context, term: Term, operands: readonly Operand[]): Expression {
  const { values, type } = unify(context, operands, "A set");
  if (values.length === 1) return values[0];
  if (type.kind === "word") {
    context.reporter.fail(
      "type-mismatch",
      "A set cannot hold words. Choose with an input and a `case`.",
      term.span,
    );
  }
  return expression({ kind: "union", operands: values }, type, term.span);
}

export function lowerArray(context: Context, term: Term, operands: readonly Operand[]): ArrayMeaning {
  const shape = operands[0].meaning;
  const depthOf = (meaning: Meaning): number =>
    meaning.kind === "array" ? 1 + depthOf(meaning.elements[0]) : 0;
  const sizeOf = (meaning: Meaning): number =>
    meaning.kind === "array" ? meaning.elements.length * sizeOf(meaning.elements[0]) : 1;
  enforce("nesting", depthOf(shape), term.span, context.reporter);
  enforce("array-size", operands.length * sizeOf(shape), term.span, context.reporter);
  const elements =
    shape.kind === "array"
      ? operands.map((operand) => asArrayLike(context, operand, shape, "This row"))
      : unify(context, operands, "An array").values;
  return { kind: "array", low: 0, elements };
}

/** An index out of bounds, even a constant one, is a failure that a guard may keep from mattering. */
export function lowerIndex(context: Context, term: Term, [array, position]: readonly Operand[]): Meaning {
  const { meaning } = array;
  if (meaning.kind !== "array") {
    const isWord = "type" in meaning && meaning.type.kind === "word";
    return mismatch(
      context,
      array,
      "Only an array has elements",
      isWord ? "One bit of a word is `w[0:0]`." : "",
    );
  }
  const index = convert(asNumber(context, position, "An index"), INTEGER, position.term.span);
  const fixed = context.constantValues.of(index);
  const element = fixed === null ? undefined : meaning.elements[Number(fixed) - meaning.low];
  if (element) return element.kind === "variable" ? expression(element, element.type, term.span) : element;
  const elements = fixed === null ? meaning.elements : meaning.elements.slice(0, 1);
  const guards = elements.map((_, offset) => ({
    guard: binary("equal", index, constant(meaning.low + offset, INTEGER, term.span), BOOLEAN, term.span),
  }));
  const options = elements.map((option) => ({ term: array.term, meaning: option }));
  const indexes = `${meaning.low}..${meaning.low + meaning.elements.length - 1}`;
  return select(context, guards, options, { ...OUT_OF_BOUNDS, indexes }, "An array", term.span);
}
