/** The types of the language, and what its operators make of them. */
import {
  and,
  atMost,
  divides,
  equal,
  FALSE,
  type Formula,
  iff,
  implies,
  junction,
  less,
  not,
  or,
  truth,
} from "../../../../engine/arithmetic/formula";
import {
  isConstant,
  number,
  scale,
  shift,
  sum,
  type Term,
  variable,
} from "../../../../engine/arithmetic/term";
import type { Span } from "../../../../engine/base/source";
import type { Formula as Temporal } from "../../../../engine/logic/formula";
import { BOOLEAN_VALUES, type CounterVariable, primed } from "../../model/model";
import { replacement, type Reporter } from "../../../../engine/syntax/reporter";
import { enforce } from "./limits";
import type { Expression } from "./syntax";

/** `source` is the variable, where the value is nothing else. `term` is then that variable, or its primed one. */
export type Value = { readonly source?: CounterVariable } & (
  | { readonly type: "integer"; readonly term: Term }
  | { readonly type: "boolean"; readonly formula: Formula; readonly term?: Term }
  | { readonly type: "enumerated"; readonly term: Term; readonly values: readonly string[] }
  | { readonly type: "constant"; readonly name: string }
  | { readonly type: "remainder"; readonly term: Term; readonly modulus: bigint }
  | { readonly type: "temporal"; readonly formula: Temporal<Formula>; readonly depth: number }
);

const NOUNS = {
  integer: "an integer",
  boolean: "a condition",
  enumerated: "an enumerated variable",
  constant: "a value of an enumeration",
  remainder: "a remainder, which can only be compared with a number by `=` or `!=`",
  temporal: "a temporal formula",
};

export function valueOfVariable(source: CounterVariable, isPrimed: boolean): Value {
  const term = variable(isPrimed ? primed(source.name) : source.name);
  if (!source.values) return { type: "integer", term, source };
  if (source.values === BOOLEAN_VALUES)
    return { type: "boolean", formula: equal(term, number(1n)), term, source };
  return { type: "enumerated", term, values: source.values, source };
}

const is = (term: Term, value: number): Formula => (value < 0 ? FALSE : equal(term, number(BigInt(value))));
const condition = (formula: Formula): Value => ({ type: "boolean", formula });

export class Operators {
  constructor(
    private readonly reporter: Reporter,
    private readonly textOf: (span: Span) => string,
  ) {}

  expect<Type extends Value["type"]>(type: Type, value: Value, span: Span): Extract<Value, { type: Type }> {
    if (value.type === type) return value as Extract<Value, { type: Type }>;
    return this.reporter.fail(
      "type-mismatch",
      `Expected ${NOUNS[type]}, but this is ${NOUNS[value.type]}.`,
      span,
    );
  }

  temporal(value: Value, span: Span): Temporal<Formula> {
    if (value.type === "temporal") return value.formula;
    const text = this.textOf(span);
    const bare = /^\([^()]*\)$|^\[[^[\]]*\]$/.test(text) ? text.slice(1, -1) : text;
    return { kind: "atom", atom: this.expect("boolean", value, span).formula, text: bare, span };
  }

  apply(expression: Extract<Expression, { kind: "apply" }>, values: readonly Value[]): Value {
    const { operator, operands, span } = expression;
    const terms = (): Term[] =>
      values.map((value, index) => this.expect("integer", value, operands[index].span).term);
    switch (operator.text) {
      case "+":
        return { type: "integer", term: sum(terms()) };
      case "-":
        return { type: "integer", term: scale(terms()[0], -1n) };
      case "*": {
        const [a, b] = terms();
        if (!isConstant(a) && !isConstant(b))
          this.reporter.fail(
            "non-linear",
            "This product of variables is not linear: one factor must be a number.",
            span,
          );
        const term = isConstant(a) ? scale(b, a.constant) : scale(a, b.constant);
        for (const factor of [term.constant, ...term.coefficients.values()])
          enforce("number-size", String(factor).length, span, this.reporter);
        return { type: "integer", term };
      }
      case "%": {
        const [term, modulus] = terms();
        if (!isConstant(modulus) || modulus.constant <= 0n)
          this.reporter.fail(
            "non-linear",
            "A remainder is linear only if the divisor is a positive number.",
            span,
          );
        return { type: "remainder", term, modulus: modulus.constant };
      }
      case "/":
        return this.reporter.fail(
          "non-linear",
          "There is no division. To halve `x`, write `2 * x' = x`.",
          span,
        );
      case "<":
      case "<=":
      case ">":
      case ">=": {
        const [a, b] = operator.text.startsWith("<") ? terms() : terms().reverse();
        return condition(operator.text.endsWith("=") ? atMost(a, b) : less(a, b));
      }
      case "=":
      case "!=": {
        const same =
          this.equality(values[0], values[1], operands[1].span) ??
          this.equality(values[1], values[0], operands[0].span);
        if (same) return condition(operator.text === "=" ? same : not(same));
        return this.reporter.fail(
          "type-mismatch",
          `This compares ${NOUNS[values[0].type]} with ${NOUNS[values[1].type]}.`,
          span,
        );
      }
      case "others":
        return this.reporter.fail(
          "misplaced",
          "`others(…)` can only be joined to the rest of an action by `and`.",
          span,
        );
      case "|":
      case "&":
        return this.refuseComposition(expression);
      default:
        return this.connect(expression, values);
    }
  }

  refuseComposition({ operator }: Extract<Expression, { kind: "apply" }>): never {
    const word = operator.text === "|" ? "or" : "and";
    const message = `\`${operator.text}\` composes actions and modules by their names. Formulas are joined by \`${word}\`.`;
    return this.reporter.fail("misplaced", message, operator.span, replacement(operator.span, ` ${word} `));
  }

  private equality(a: Value, b: Value, placeOfB: Span): Formula | null {
    if (a.type === "integer" && b.type === "integer") return equal(a.term, b.term);
    if (a.type === "boolean" && b.type === "boolean")
      return a.term && b.term ? equal(a.term, b.term) : iff(a.formula, b.formula);
    if (a.type === "constant" && b.type === "constant") return truth(a.name === b.name);
    if (a.type === "remainder" && b.type === "integer" && isConstant(b.term)) {
      const residue = b.term.constant;
      return residue < 0n || residue >= a.modulus ? FALSE : divides(a.modulus, shift(a.term, -residue));
    }
    if (a.type !== "enumerated") return null;
    if (b.type === "enumerated") {
      if (a.values.join() === b.values.join()) return equal(a.term, b.term);
      return or(a.values.map((name, value) => and([is(a.term, value), is(b.term, b.values.indexOf(name))])));
    }
    if (b.type !== "constant") return null;
    if (!a.values.includes(b.name))
      this.reporter.fail(
        "type-mismatch",
        `\`${b.name}\` is not among this variable's values: ${a.values.join(", ")}.`,
        placeOfB,
      );
    return is(a.term, a.values.indexOf(b.name));
  }

  /** The Boolean connectives and the temporal operators. */
  private connect(
    { operator: { text }, operands, span }: Extract<Expression, { kind: "apply" }>,
    values: readonly Value[],
  ): Value {
    const quantifier = text[0] === "A" || text[0] === "E" ? text[0] : null;
    if (!quantifier && values.every(({ type }) => type !== "temporal")) {
      const parts = values.map((value, index) => this.expect("boolean", value, operands[index].span).formula);
      if (text === "and" || text === "or") return condition(junction(text, parts));
      return condition(
        text === "!" ? not(parts[0]) : text === "=>" ? implies(parts[0], parts[1]) : iff(parts[0], parts[1]),
      );
    }
    const depth =
      1 + values.reduce((most, value) => Math.max(most, value.type === "temporal" ? value.depth : 0), 0);
    enforce("temporal-depth", depth, span, this.reporter);
    const parts = values.map((value, index) => this.temporal(value, operands[index].span));
    const [left, right] = parts;
    const made = (formula: Temporal<Formula>): Value => ({
      type: "temporal",
      formula: { ...formula, span },
      depth,
    });
    if (quantifier) {
      const kind = text[1] as "X" | "F" | "G" | "U";
      return made({
        kind: quantifier,
        operand: kind === "U" ? { kind, left, right } : { kind, operand: left },
      });
    }
    if (text === "and" || text === "or") return made({ kind: text, operands: parts });
    return made(
      text === "!"
        ? { kind: "not", operand: left }
        : { kind: text === "=>" ? "implies" : "iff", left, right },
    );
  }
}
