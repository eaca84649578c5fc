/**
 * Expressions on concrete values, by the plainest means. It shares no code with the BDD encoding,
 * so that each can be checked against the other: every trace is replayed here before it is shown.
 */
import type { Budget } from "../../../engine/base/budget";
import { foldDag } from "../../../engine/base/traverse";
import { operandsOf, type BinaryOperator, type Expression, type Type, type Value } from "./expression";
import type { Valuation, Variable } from "./model";
import { constantsOf, MAX_SEARCHED, tableOf } from "./tables";

/** A state and, for expressions that read them, the inputs and target of a transition out of it. */
export interface Moment {
  readonly current: Valuation;
  readonly inputs?: Valuation;
  readonly next?: Valuation;
}

/** The value of a set expression. Ranges are kept whole, since they can be huge. */
export type ValueSet = readonly (Value | Range)[];

interface Range {
  readonly low: number;
  readonly high: number;
}

export const FAILED = Symbol("failed");
export type Outcome = Value | ValueSet | typeof FAILED;

export function evaluate(expression: Expression, moment: Moment, budget?: Budget): Outcome {
  return evaluatorAt(moment, budget)(expression);
}

/** Evaluates many expressions at one moment, each shared part once. */
export function evaluatorAt(moment: Moment, budget?: Budget): (expression: Expression) => Outcome {
  const memo = new Map<Expression, Outcome>();
  let inNextState: ((expression: Expression) => Outcome) | undefined;
  const read = ({ index, role, name }: Variable): Value => {
    const value = (role === "input" ? moment.inputs : moment.current)?.[index];
    if (value === undefined) throw new Error(`No value was given for ${name}`);
    return value;
  };
  const neededBy = (node: Expression): readonly Expression[] => {
    if (node.kind === "next" || constantsOf(node)) return [];
    const table = tableOf(node);
    return table ? [table.values.get(read(table.variable)) ?? table.otherwise] : operandsOf(node);
  };
  const combine = (node: Expression, operands: Outcome[]): Outcome => {
    budget?.countWork(1 + operands.length);
    if (node.kind === "next") {
      inNextState ??= evaluatorAt({ current: moment.next ?? [] }, budget);
      return inNextState(node.operand);
    }
    if (node.kind === "variable") return read(node.variable);
    if (tableOf(node)) return operands[0];
    const constants = constantsOf(node);
    if (constants) return constants;
    const outcome = apply(node, operands);
    if (typeof outcome === "object") budget?.countWork(outcome.length);
    return outcome;
  };
  return (expression) => foldDag(expression, neededBy, combine, memo);
}

const indexes = new WeakMap<ValueSet, { members: ReadonlySet<Value | Range>; ranges: readonly Range[] }>();

const isRange = (member: Value | Range): member is Range => typeof member === "object";

/** Whether `value` is the outcome, or one of the values that it offers. */
export function offers(outcome: Outcome, value: Value): boolean {
  if (typeof outcome !== "object") return outcome === value;
  const matches = (member: Value | Range): boolean =>
    isRange(member)
      ? typeof value === "number" && member.low <= value && value <= member.high
      : member === value;
  if (outcome.length <= MAX_SEARCHED) return outcome.some(matches);
  const index = indexes.get(outcome) ?? { members: new Set(outcome), ranges: outcome.filter(isRange) };
  indexes.set(outcome, index);
  return index.members.has(value) || index.ranges.some(matches);
}

function apply(node: Exclude<Expression, { kind: "variable" | "next" }>, operands: Outcome[]): Outcome {
  if (node.kind === "case") return firstArm(operands);
  if ((node.kind === "and" || node.kind === "or") && node.type.kind === "boolean") {
    const decisive = node.kind === "or";
    if (operands.includes(decisive)) return decisive;
    return operands.includes(FAILED) ? FAILED : !decisive;
  }
  if (operands.includes(FAILED)) return FAILED;
  const values = operands as Value[];
  const [first, second] = values;
  switch (node.kind) {
    case "constant":
      return node.value;
    case "failure":
      return FAILED;
    case "range":
      return [{ low: node.low, high: node.high }];
    case "union":
      // Each member once, or `d union d` would double at each definition in a chain of them.
      return [...new Set((operands as (Value | ValueSet)[]).flat())];
    case "in":
      return includedIn(operands[0] as Value | ValueSet, operands[1]);
    case "not":
      return typeof first === "boolean" ? !first : wrap(~BigInt(first), node.type);
    case "negate":
      return wrap(-BigInt(first), node.type);
    case "and":
      return (values as bigint[]).reduce((a, b) => a & b);
    case "or":
      return (values as bigint[]).reduce((a, b) => a | b);
    case "slice":
      return wrap(BigInt(first) >> BigInt(node.low), node.type);
    case "convert":
      return wrap(BigInt(first), node.type);
    case "equal":
      return first === second;
    default:
      return arithmetic(node.kind, BigInt(first), BigInt(second), node.type, node.right.type);
  }
}

function firstArm(operands: Outcome[]): Outcome {
  for (let guard = 0; guard < operands.length - 1; guard += 2) {
    if (operands[guard] === FAILED) return FAILED;
    if (operands[guard] === true) return operands[guard + 1];
  }
  return operands[operands.length - 1];
}

function includedIn(part: Value | ValueSet, whole: Outcome): boolean {
  if (typeof part !== "object") return offers(whole, part);
  const ranges = typeof whole === "object" ? whole.filter(isRange) : [];
  return part.every((member) => {
    if (typeof member !== "object") return offers(whole, member);
    for (let value = member.low; value <= member.high; value++) {
      if (!offers(whole, value)) return false;
      for (const { low, high } of ranges) if (low <= value && value < high) value = high;
    }
    return true;
  });
}

function arithmetic(
  operator: Exclude<BinaryOperator, "in" | "equal">,
  left: bigint,
  right: bigint,
  type: Type,
  rightType: Type,
): Outcome {
  switch (operator) {
    case "less":
      return left < right;
    case "xor":
      return wrap(left ^ right, type);
    case "add":
      return wrap(left + right, type);
    case "subtract":
      return wrap(left - right, type);
    case "multiply":
      return wrap(left * right, type);
    case "divide":
      return right === 0n ? FAILED : wrap(left / right, type);
    case "modulo":
      return right === 0n ? FAILED : wrap(left % right, type);
    case "shiftLeft":
    case "shiftRight":
      if (right < 0n || right > widthOf(type)) return FAILED;
      return wrap(operator === "shiftLeft" ? left << right : left >> right, type);
    case "concatenate": {
      const lowWidth = widthOf(rightType);
      return wrap((left << BigInt(lowWidth)) | BigInt.asUintN(lowWidth, right), type);
    }
  }
}

function widthOf(type: Type): number {
  return type.kind === "word" ? type.width : 32;
}

function wrap(number: bigint, type: Type): Value {
  if (type.kind === "boolean") return number !== 0n;
  if (type.kind !== "word") return Number(BigInt.asIntN(32, number));
  return type.signed ? BigInt.asIntN(type.width, number) : BigInt.asUintN(type.width, number);
}
