/** Where an expression fails. Only the nodes above something that can fail are looked at. */
import { foldDag } from "../../../engine/base/traverse";
import { type Bdd, FALSE, TRUE } from "../../../engine/bdd/manager";
import { type Expression, operandsOf } from "../model/expression";
import { type Encoder, machineTypeOf } from "./encoder";
import type { Time } from "./layout";
import { between, equal, ZERO } from "../../../engine/arithmetic/vectors";

/** The node at which a failure starts, and the state in which it is read. */
export interface Culprit {
  readonly node: Expression;
  readonly time: Time;
  /** The valuations at which the same way leads to the same failure. */
  readonly where: Bdd;
}

/** Its results lie on the manager's stack: use it under one mark, and within one sweep of the encoder. */
export class Failures {
  private readonly memo = new Map<Expression, Bdd>();

  constructor(private readonly encoder: Encoder) {}

  of(root: Expression): Bdd {
    if (!root.canFail) return FALSE;
    const { bdd } = this.encoder;
    return foldDag(
      root,
      (node) => (node.canFail ? operandsOf(node) : []),
      (node, operands: Bdd[]) => {
        bdd.budget.countWork();
        if (!node.canFail) return FALSE;
        const mark = bdd.mark();
        const failure = this.combine(node, operands);
        bdd.release(mark, [failure]);
        return failure;
      },
      this.memo,
    );
  }

  /** Follows the failure of `root` at one valuation down to its source. */
  blame(root: Expression, isTrue: (f: Bdd, time: Time) => boolean): Culprit {
    let node = root;
    let time: Time = "current";
    let where = TRUE;
    const { encoder } = this;
    const { bdd, layout } = encoder;
    const narrow = (f: Bdd): Bdd => (where = bdd.and(where, time === "next" ? layout.prime(f) : f));
    const fails = (operand: Expression): boolean => isTrue(this.of(operand), time);
    for (;;) {
      if (node.kind === "next") time = "next";
      let cause: Expression | undefined;
      if (node.kind === "case") {
        const arm = node.arms.find(({ guard }) => fails(guard) || isTrue(this.encoder.holds(guard), time));
        cause = !arm ? node.otherwise : fails(arm.guard) ? arm.guard : arm.value;
        for (const { guard } of node.arms) {
          if (guard === cause) break;
          narrow(guard === arm?.guard ? encoder.holds(guard) : bdd.not(encoder.holds(guard)));
          if (guard === arm?.guard) break;
        }
      } else cause = operandsOf(node).find(fails);
      if (!cause) return { node, time, where: narrow(this.of(node)) };
      node = cause;
    }
  }

  private combine(node: Expression, operands: readonly Bdd[]): Bdd {
    const { encoder } = this;
    const { bdd } = encoder;
    if (node.kind === "failure") return TRUE;
    if (node.kind === "case") {
      if (operands.every((failure) => failure === FALSE)) return FALSE;
      return node.arms.reduceRight(
        (later, { guard }, place) => {
          const own = operands[2 * place + 1];
          return bdd.or(operands[2 * place], own === later ? own : bdd.ite(encoder.holds(guard), own, later));
        },
        operands[operands.length - 1],
      );
    }
    const inherited = bdd.orAll(operands);
    switch (node.kind) {
      case "next":
        return encoder.layout.prime(inherited);
      case "divide":
      case "modulo":
        return bdd.or(inherited, equal(bdd, encoder.number(node.right), ZERO));
      case "shiftLeft":
      case "shiftRight": {
        const width = BigInt(machineTypeOf(node.type).width);
        return bdd.implies(between(bdd, encoder.number(node.right), 0n, width), inherited);
      }
      case "and":
      case "or":
        if (node.type.kind !== "boolean") return inherited;
        return node.operands.reduce((left, operand, place) => {
          if (left === FALSE) return left;
          const decides = node.kind === "or" ? encoder.holds(operand) : bdd.not(encoder.holds(operand));
          return bdd.difference(left, bdd.difference(decides, operands[place]));
        }, inherited);
      default:
        return inherited;
    }
  }
}
