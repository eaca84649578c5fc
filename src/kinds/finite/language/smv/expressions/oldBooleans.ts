/**
 * Before NuSMV 2.5 the booleans were 0 and 1, and textbooks still print them so. An integer is taken
 * as a boolean when it can only be 0 or 1, and a boolean is taken as a number. Each such place is
 * noted, with the edit that says the same in today's syntax.
 */
import type { Diagnostic } from "../../../../../engine/base/diagnostic";
import type { Span, TextEdit } from "../../../../../engine/base/source";
import { foldDag } from "../../../../../engine/base/traverse";
import {
  BOOLEAN,
  branchesOf,
  expression,
  INTEGER,
  operandsOf,
  type Expression,
  type Type,
} from "../../../model/expression";
import { defaultArm, openCasesOf } from "../parsing/cases";
import { withoutBrackets, type Term } from "../parsing/syntax";
import { constant, convert } from "./nodes";

type Interval = readonly [low: number, high: number];

const ANY: Interval = [-(2 ** 31), 2 ** 31];

export class OldBooleans {
  private readonly edits = new Map<string, TextEdit>();
  private first: Span | null = null;
  private readonly intervals = new Map<Expression, Interval>();
  private readonly converted = new Map<Expression, Expression>();

  /** Where a bare number is an argument or a definition. It is better modernised there than at each use. */
  readonly namedLiterals = new Set<number>();
  private readonly looseNegations: Span[] = [];
  /** Where a case of 0s and 1s has no default. When no arm matched, it used to give 1. */
  private readonly defaulting = new Set<number>();

  constructor(private readonly text: string) {}

  isBit(value: Expression): boolean {
    if (value.type.kind !== "integer") return false;
    const [low, high] = foldDag(value, integerOperandsOf, intervalOf, this.intervals);
    return low >= 0 && high <= 1;
  }

  /** `value`, which is the meaning of `written` and passes `isBit`, as a boolean. */
  toBoolean(value: Expression, written: Term): Expression {
    const isNamed = value.kind === "constant" && this.namedLiterals.has(value.span.start);
    if (isNamed) this.note(value.span, value.span, value.value === 0 ? "FALSE" : "TRUE");
    for (const outcome of isNamed ? [] : outcomesOf(written)) {
      const { kind, token, span } = outcome;
      if (kind === "number") this.note(span, span, Number(token.text) === 0 ? "FALSE" : "TRUE");
      else if (
        kind === "operator" &&
        token.text === ".." &&
        /0.*1/.test(outcome.operands.map((o) => o.token.text).join())
      ) {
        this.note(span, span, "{FALSE, TRUE}");
      } else this.enclose(span, "bool(");
    }
    for (const open of openCasesOf(written)) {
      const { span, text } = defaultArm(this.text, open, "TRUE");
      this.note(open.span, span, text);
      this.defaulting.add(open.span.start);
    }
    return this.retype(value, BOOLEAN);
  }

  toInteger(value: Expression, written: Term): Expression {
    this.enclose(withoutBrackets(written).span, "toint(");
    return this.retype(value, INTEGER);
  }

  /** Notes that `span` needs brackets, after `opening`. */
  enclose(span: Span, opening: string): void {
    this.note(span, { start: span.start, end: span.start }, opening);
    this.note(span, { start: span.end, end: span.end }, ")", opening);
  }

  /** Notes a `!x = v` that only makes sense as `!(x = v)`, which is how it was once read. */
  noteLooseNegation(comparison: Span): void {
    this.looseNegations.push(comparison);
  }

  /** The one hint of an old-style file. In any other file, a loose negation is an error. */
  diagnostics(): Diagnostic[] {
    if (!this.first) return this.looseNegations.map(looseNegationError);
    return [this.hint(this.first)];
  }

  private hint(first: Span): Diagnostic {
    for (const { start, end } of this.looseNegations) this.enclose({ start: start + 1, end }, "(");
    // Operands are noted before what encloses them, and the outer opening must come first.
    const edits = [...this.edits.values()].reverse();
    const merged = new Map<number, TextEdit>();
    for (const edit of edits.sort((a, b) => a.span.end - b.span.end)) {
      const before = merged.get(edit.span.start)?.text ?? "";
      merged.set(edit.span.start, { span: edit.span, text: before + edit.text });
    }
    const defaults = this.defaulting.size > 0 ? ", and a case of them gives 1 when no arm matches" : "";
    return {
      severity: "hint",
      code: "old-booleans",
      message: `This file uses 0 and 1 as booleans, as older textbooks do. They are read as FALSE and TRUE${defaults}; NuSMV 2.5 and later refuse them.`,
      span: first,
      fixes: [{ title: "Modernise the booleans in this file", edits: [...merged.values()] }],
    };
  }

  private note(place: Span, span: Span, text: string, tag = ""): void {
    if (!this.first || place.start < this.first.start) this.first = place;
    this.edits.set(`${place.start} ${place.end} ${tag}${text}`, { span, text });
  }

  /** Converts each value that `root` can give, since a set cannot be converted as a whole. */
  retype(root: Expression, type: Type): Expression {
    const number = (value: unknown, span: Span): Expression =>
      constant(type === BOOLEAN ? value !== 0 : Number(value), type, span);
    const combine = (node: Expression, values: Expression[]): Expression => {
      const { span } = node;
      if (node.kind === "constant") return number(node.value, span);
      if (node.kind === "failure") {
        const isDefault = type === BOOLEAN && this.defaulting.has(span.start);
        return isDefault
          ? number(1, span)
          : expression({ kind: "failure", cause: node.cause, indexes: node.indexes }, type, span);
      }
      if (node.kind === "union") return expression({ kind: "union", operands: values }, type, span);
      if (node.kind === "range") {
        return expression(
          { kind: "union", operands: [number(node.low, span), number(node.high, span)] },
          type,
          span,
        );
      }
      if (node.kind === "next") return expression({ kind: "next", operand: values[0] }, type, span);
      if (node.kind !== "case") return convert(node, type, span);
      const arms = node.arms.map((arm, index) => ({ ...arm, value: values[index] }));
      return expression({ kind: "case", arms, otherwise: values[arms.length] }, type, span);
    };
    return foldDag(root, branchesOf, combine, this.converted);
  }
}

function looseNegationError(span: Span): Diagnostic {
  const edits = [
    { span: { start: span.start + 1, end: span.start + 1 }, text: "(" },
    { span: { start: span.end, end: span.end }, text: ")" },
  ];
  return {
    severity: "error",
    code: "negated-comparison",
    message:
      "`!` binds tighter than a comparison, so here it negates a value that is not a boolean. Write `!(a = b)`.",
    span,
    fixes: [{ title: "Negate the whole comparison", edits }],
  };
}

function integerOperandsOf(node: Expression): readonly Expression[] {
  return node.kind === "case" ? branchesOf(node) : node.kind === "convert" ? [] : operandsOf(node);
}

function intervalOf(node: Expression, operands: Interval[]): Interval {
  const hull = (values: readonly number[]): Interval => [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  const [a, b] = operands;
  switch (node.kind) {
    case "constant":
      return hull([Number(node.value)]);
    case "range":
      return [node.low, node.high];
    case "variable": {
      const { domain } = node.variable;
      if (domain.kind === "range") return [domain.low, domain.high];
      return domain.kind === "enumeration" ? hull(domain.values.map(Number)) : ANY;
    }
    case "convert":
      return node.operand.type.kind === "boolean" ? [0, 1] : ANY;
    case "failure":
      return [0, 0];
    case "next":
    case "case":
    case "union":
      return hull(operands.flat());
    case "add":
      return [a[0] + b[0], a[1] + b[1]];
    case "subtract":
      return [a[0] - b[1], a[1] - b[0]];
    case "multiply":
      return hull(a.flatMap((x) => b.map((y) => x * y)));
    case "divide":
      return a[0] >= 0 && b[0] > 0 ? [0, Math.floor(a[1] / b[0])] : ANY;
    case "modulo":
      return a[0] >= 0 && b[0] > 0 ? [0, Math.min(a[1], b[1] - 1)] : ANY;
    default:
      return ANY;
  }
}

/** The terms that give `root` its values: the arms of a case, the members of a set, or itself. */
function outcomesOf(root: Term): Term[] {
  const outcomes: Term[] = [];
  const stack = [root];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { kind, token, operands } = next;
    const isOperator = (text: string): boolean => kind === "operator" && token.text === text;
    if (kind === "case") for (let at = 1; at < operands.length; at += 2) stack.push(operands[at]);
    else if (isOperator("?")) stack.push(operands[1], operands[2]);
    else if (kind === "group" || kind === "set" || isOperator("union"))
      operands.forEach((o) => stack.push(o));
    else outcomes.push(next);
  }
  return outcomes;
}
