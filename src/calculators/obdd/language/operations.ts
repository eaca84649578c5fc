/** Gives each operator its term, checks the kinds of its operands, and works out constants. */
import type { Span } from "../../../engine/base/source";
import type { Reporter } from "../../../engine/syntax/reporter";
import { constant, gate, isNumeric, not, type Term, valuesOf } from "./circuit";

const MAX_MAGNITUDE = 1n << 4096n;

export interface Operand {
  readonly term: Term;
  readonly span: Span;
}

export function truthOf({ term, span }: Operand, reporter: Reporter): Term {
  if (!isNumeric(term)) return term;
  const message =
    "This is a number, but a truth value is needed. `+` and `*` are arithmetic: write `|` and `&`.";
  return reporter.fail("not-boolean", message, span);
}

function compare(operator: "=" | "<", a: Term, b: Term): Term {
  const values = valuesOf([a, b]);
  if (!values) return { kind: "comparison", operator, operands: [a, b] };
  return constant(operator === "=" ? values[0] === values[1] : values[0] < values[1]);
}

function arithmetic(operator: "+" | "-" | "*", operands: Term[], span: Span, reporter: Reporter): Term {
  const values = valuesOf(operands);
  if (!values) return { kind: "number", operator, operands };
  const [a, b] = values;
  const value =
    operator === "+" ? values.reduce((sum, next) => sum + next, 0n) : operator === "-" ? a - b : a * b;
  if (value > MAX_MAGNITUDE || value < -MAX_MAGNITUDE)
    reporter.fail("limit-number", "This number is past the limit of 4,096 bits.", span);
  return constant(value);
}

function divide(operator: string, terms: Term[], span: Span, reporter: Reporter): Term {
  const [a, b] =
    valuesOf(terms) ?? reporter.fail("not-constant", `\`${operator}\` takes constants only.`, span);
  if (b === 0n) reporter.fail("division-by-zero", "This divides by zero.", span);
  const remainder = ((a % b) + b) % b;
  return constant(operator === "mod" ? remainder : (a - remainder) / b);
}

export function operate(
  operator: string,
  operands: readonly Operand[],
  span: Span,
  reporter: Reporter,
): Term {
  const terms = operands.map(({ term }) => term);
  const truths = (): Term[] => operands.map((operand) => truthOf(operand, reporter));
  const [a, b] = terms;
  switch (operator) {
    case "!":
      return gate("not", truths());
    case "&":
      return gate("and", truths());
    case "|":
      return gate("or", truths());
    case "xor":
      return gate("xor", truths());
    case "nand":
      return not(gate("and", truths()));
    case "nor":
      return not(gate("or", truths()));
    case "<->":
      return not(gate("xor", truths()));
    case "->":
      return gate("ite", [...truths(), constant(1n)]);
    case "?":
      if (!terms.slice(1).some(isNumeric)) return gate("ite", truths());
      truthOf(operands[0], reporter);
      if (a.kind === "constant") return terms[a.value === 1n ? 1 : 2];
      return { kind: "number", operator: "choose", operands: terms };
    case "=":
      return compare("=", a, b);
    case "!=":
      return not(compare("=", a, b));
    case "<":
      return compare("<", a, b);
    case ">":
      return compare("<", b, a);
    case "<=":
      return not(compare("<", b, a));
    case ">=":
      return not(compare("<", a, b));
    case "-":
      if (terms.length === 2) return arithmetic("-", terms, span, reporter);
      return isNumeric(a) || a.kind === "constant"
        ? arithmetic("-", [constant(0n), a], span, reporter)
        : not(a);
    case "+":
    case "*":
      return arithmetic(operator, terms, span, reporter);
    case "/":
    case "mod":
      return divide(operator, terms, span, reporter);
    default:
      return reporter.fail(
        "misplaced-range",
        "A range belongs after `in`, or in the brackets of `x[1..n]`.",
        span,
      );
  }
}
