import { foldDag } from "../../../../../engine/base/traverse";
import { operandsOf, type Expression, type Value } from "../../../model/expression";
import type { Domain } from "../../../model/model";
import { wrap } from "./nodes";

/** The values of expressions that read no variable, for bounds, widths and indexes. */
export class ConstantValues {
  private readonly memo = new Map<Expression, Value | null>();

  /** Null if the expression reads a variable, is a set, or fails. */
  of(root: Expression): Value | null {
    return root.kind === "constant" ? root.value : foldDag(root, operandsOf, valueOf, this.memo);
  }
}

function valueOf(node: Expression, operands: (Value | null)[]): Value | null {
  if (node.kind === "constant") return node.value;
  if (node.kind === "variable") return onlyValueOf(node.variable.domain);
  if (node.kind === "case") {
    const taken = node.arms.findIndex((_, arm) => operands[2 * arm] !== false);
    if (taken < 0) return operands[operands.length - 1];
    return operands[2 * taken] === null ? null : operands[2 * taken + 1];
  }
  if (operands.length === 0 || operands.includes(null)) return null;
  if (node.kind === "equal") return operands[0] === operands[1];
  if (operands.some((operand) => typeof operand === "string")) return null;
  const result = numberOf(node, (operands as Value[]).map(BigInt));
  if (result === null) return null;
  if (node.type.kind === "word") return wrap(result, node.type);
  return node.type.kind === "boolean" ? result !== 0n : Number(BigInt.asIntN(32, result));
}

/** As in NuSMV, a variable with a single value may stand for that value. */
function onlyValueOf(domain: Domain): Value | null {
  if (domain.kind === "range" && domain.low === domain.high) return domain.low;
  return domain.kind === "enumeration" && domain.values.length === 1 ? domain.values[0] : null;
}

function numberOf(node: Expression, operands: bigint[]): bigint | null {
  const [a, b] = operands;
  switch (node.kind) {
    case "convert":
      return a;
    case "not":
      return node.type.kind === "word" ? ~a : 1n - a;
    case "negate":
      return -a;
    case "and":
      return operands.reduce((x, y) => x & y);
    case "or":
      return operands.reduce((x, y) => x | y);
    case "xor":
      return a ^ b;
    case "less":
      return BigInt(a < b);
    case "add":
      return a + b;
    case "subtract":
      return a - b;
    case "multiply":
      return a * b;
    case "divide":
      return b === 0n ? null : a / b;
    case "modulo":
      return b === 0n ? null : a % b;
    case "slice":
      return a >> BigInt(node.low);
    default:
      return null;
  }
}
