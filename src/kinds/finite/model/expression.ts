import type { Budget } from "../../../engine/base/budget";
import type { Fix } from "../../../engine/base/diagnostic";
import type { Span } from "../../../engine/base/source";
import type { Variable } from "./model";

/** A boolean, a 32-bit integer, a symbolic constant, or a word's value (negative if signed and so). */
export type Value = boolean | number | string | bigint;

export type Type =
  | { readonly kind: "boolean" }
  | { readonly kind: "integer" }
  /** Symbolic constants, perhaps mixed with integers. Only `=`, `!=` and `in` look at them. */
  | { readonly kind: "symbolic" }
  | { readonly kind: "word"; readonly width: number; readonly signed: boolean };

/** On booleans, and bit by bit on words. Two or more operands. */
export type Junction = "and" | "or";

/**
 * Both operands have one type, with two exceptions: a shift amount is an integer or a word, and
 * `equal` and `in` may set an integer against a symbolic value. Integers wrap at 32 bits, words at
 * their width; `divide` and `modulo` are C's.
 */
export type BinaryOperator =
  | "xor"
  | "equal"
  | "less"
  | "in"
  | "add"
  | "subtract"
  | "multiply"
  | "divide"
  | "modulo"
  | "shiftLeft"
  | "shiftRight"
  | "concatenate";

/**
 * A checked expression over a model's variables. Names are gone: a definition or a parameter is
 * the very node of its body, so expressions form a DAG, which may be deep. Walk it with `foldDag`.
 *
 * An expression can fail at a valuation: by dividing by zero, shifting too far, or reaching a
 * `failure` node. The failure spreads upward, but a `case` ignores the arms it does not take, and a
 * boolean `and` or `or` ignores it when another operand decides the result.
 */
export type Expression = {
  readonly type: Type;
  readonly span: Span;
  /** Whether it stands for a set of values to choose from. `in` takes sets; a `case` may give one. */
  readonly isSet: boolean;
  /** Whether an input variable occurs in it. */
  readonly readsInput: boolean;
  /** Whether `next` occurs in it. */
  readonly readsNext: boolean;
  /** Whether anything in it could fail, whatever its guards say. */
  readonly canFail: boolean;
} & ExpressionShape;

export type ExpressionShape =
  | { readonly kind: "constant"; readonly value: Value }
  | { readonly kind: "variable"; readonly variable: Variable }
  /** The operand in the next state. It has no `next` and no input. */
  | { readonly kind: "next"; readonly operand: Expression }
  | { readonly kind: "not" | "negate"; readonly operand: Expression }
  | { readonly kind: Junction; readonly operands: readonly Expression[] }
  | { readonly kind: BinaryOperator; readonly left: Expression; readonly right: Expression }
  /** The value of the first arm whose guard holds. Where the source has no default, a `failure`. */
  | { readonly kind: "case"; readonly arms: readonly Arm[]; readonly otherwise: Expression }
  | { readonly kind: "union"; readonly operands: readonly Expression[] }
  | { readonly kind: "range"; readonly low: number; readonly high: number }
  /** Bits `high` down to `low` of a word, as an unsigned word. */
  | { readonly kind: "slice"; readonly operand: Expression; readonly high: number; readonly low: number }
  /**
   * The operand's number (FALSE is 0, TRUE is 1) in this node's type: wrapped to a word's width or to
   * 32 bits, or as a boolean, true unless it is 0.
   */
  | { readonly kind: "convert"; readonly operand: Expression }
  | {
      readonly kind: "failure";
      readonly cause: "uncovered-case" | "index-out-of-bounds";
      readonly fix?: Fix;
      /** Those that the array has, as a range is written. */
      readonly indexes?: string;
    };

export interface Arm {
  readonly guard: Expression;
  readonly value: Expression;
  /** Where the guard is written, for an arm of a `case` in the source. */
  readonly written?: Span;
}

const NO_OPERANDS: readonly Expression[] = [];

/** The operands in order. Those of a `case` are guard, value, guard, value, …, otherwise. */
export function operandsOf(shape: ExpressionShape): readonly Expression[] {
  switch (shape.kind) {
    case "variable":
    case "constant":
    case "range":
    case "failure":
      return NO_OPERANDS;
    case "and":
    case "or":
    case "union":
      return shape.operands;
    case "not":
    case "next":
    case "negate":
    case "slice":
    case "convert":
      return [shape.operand];
    case "case": {
      const operands: Expression[] = [];
      for (const arm of shape.arms) operands.push(arm.guard, arm.value);
      operands.push(shape.otherwise);
      return operands;
    }
    default:
      return [shape.left, shape.right];
  }
}

export const BOOLEAN: Type = { kind: "boolean" };
export const INTEGER: Type = { kind: "integer" };
export const SYMBOLIC: Type = { kind: "symbolic" };

/**
 * Makes a node, working out from its operands what it reads and whether it is a set. The common kinds
 * are spelt out, since a large model has a million nodes and spreading costs several times as much.
 */
export function expression(shape: ExpressionShape, type: Type, span: Span): Expression {
  const { kind } = shape;
  const passesSets = kind === "case" || kind === "next";
  let isSet = kind === "union" || kind === "range";
  let readsInput = kind === "variable" && shape.variable.role === "input";
  let readsNext = kind === "next";
  let canFail = isRisky(shape);
  const operands = operandsOf(shape);
  for (let index = 0; index < operands.length; index++) {
    const operand = operands[index];
    isSet ||= passesSets && operand.isSet;
    readsInput ||= operand.readsInput;
    readsNext ||= operand.readsNext;
    canFail ||= operand.canFail;
  }
  switch (kind) {
    case "variable":
      return { kind, type, span, isSet, readsInput, readsNext, canFail, variable: shape.variable };
    case "constant":
      return { kind, type, span, isSet, readsInput, readsNext, canFail, value: shape.value };
    case "equal":
      return {
        kind,
        type,
        span,
        isSet,
        readsInput,
        readsNext,
        canFail,
        left: shape.left,
        right: shape.right,
      };
    case "and":
    case "or":
      return { kind, type, span, isSet, readsInput, readsNext, canFail, operands };
    case "not":
    case "next":
      return { kind, type, span, isSet, readsInput, readsNext, canFail, operand: shape.operand };
    default:
      return Object.assign({ kind, type, span, isSet, readsInput, readsNext, canFail }, shape);
  }
}

/** Whether a node can fail although its operands do not. */
function isRisky(shape: ExpressionShape): boolean {
  if (shape.kind === "divide" || shape.kind === "modulo")
    return shape.right.kind !== "constant" || Number(shape.right.value) === 0;
  return shape.kind === "failure" || shape.kind === "shiftLeft" || shape.kind === "shiftRight";
}

/** The variables that occur in some expressions. */
export function variablesOf(roots: readonly Expression[], budget?: Budget): Set<Variable> {
  const variables = new Set<Variable>();
  const seen = new Set(roots);
  for (const node of seen) {
    budget?.countWork();
    if (node.kind === "variable") variables.add(node.variable);
    for (const operand of operandsOf(node)) seen.add(operand);
  }
  return variables;
}

/** The expressions whose values a node hands on as its own. */
export function branchesOf(node: Expression): readonly Expression[] {
  if (node.kind === "case") return [...node.arms.map((arm) => arm.value), node.otherwise];
  return node.kind === "union" || node.kind === "next" ? operandsOf(node) : [];
}
