/**
 * Turns expressions into BDDs. Where an expression fails its value is arbitrary, which is harmless:
 * a failure is absorbed exactly where the failing value does not matter. `failures.ts` says where.
 */
import { foldDag } from "../../../engine/base/traverse";
import { type Bdd, type BddManager, FALSE, TRUE } from "../../../engine/bdd/manager";
import { type Expression, operandsOf, type Type } from "../model/expression";
import type { Assignment } from "../model/model";
import { type Choice, choicesOf, ingredientsOf } from "./choices";
import type { Layout, Time } from "./layout";
import { type Term, Terms, truth } from "./terms";
import * as vectors from "../../../engine/arithmetic/vectors";
import { bitOf, type MachineType, ofType, type Vector, wrap, ZERO } from "../../../engine/arithmetic/vectors";

export function machineTypeOf(type: Type): MachineType {
  if (type.kind === "word") return type;
  return type.kind === "boolean" ? { width: 1, signed: false } : { width: 32, signed: true };
}

function childrenOf(node: Expression): readonly Expression[] {
  return node.kind === "in" ? [...ingredientsOf(node.left), ...ingredientsOf(node.right)] : operandsOf(node);
}

/** What it returns stays valid until the next `sweep` or `forget`. */
export class Encoder {
  readonly bdd: BddManager;
  readonly terms: Terms;
  private readonly memo = new Map<Expression, Term>();
  private unshared: Expression[] = [];

  constructor(
    readonly layout: Layout,
    /** The nodes that are used in more than one place, and so are worth keeping. */
    private readonly shared: ReadonlySet<Expression>,
  ) {
    this.bdd = layout.bdd;
    this.terms = new Terms(layout);
  }

  /** The value of an expression that is not a set. */
  term(root: Expression): Term {
    const combine = (node: Expression, operands: Term[]): Term => {
      this.bdd.budget.countWork(1 + operands.length);
      const mark = this.bdd.mark();
      const term = this.combine(node, operands);
      for (const bit of term.bits) this.bdd.retain(bit);
      this.bdd.release(mark);
      if (!this.shared.has(node)) this.unshared.push(node);
      return term;
    };
    return foldDag(root, childrenOf, combine, this.memo);
  }

  number(expression: Expression): Vector {
    return this.terms.number(this.term(expression));
  }

  holds(condition: Expression): Bdd {
    return bitOf(this.term(condition), 0);
  }

  choices(set: Expression): Choice[] {
    return choicesOf(this.layout, set, (guard) => this.holds(guard));
  }

  /** Where the target, at the given time, has one of the values that the assignment offers. */
  assigns({ target, value }: Assignment, time: Time): Bdd {
    return this.isAmong(this.terms.variable(target, time), this.choices(value));
  }

  /** Where `element` is one of the values that the choices offer. */
  private isAmong(element: Term, choices: readonly Choice[]): Bdd {
    const { bdd, terms } = this;
    bdd.budget.countWork(choices.length);
    const matches = choices.map(({ when, member, time }) => {
      if (member.kind === "range") return bdd.and(when, terms.between(element, member.low, member.high));
      return bdd.and(when, terms.equal(element, terms.at(time, this.term(member))));
    });
    return bdd.orAll(matches);
  }

  /** Runs `body`, then lets go of all that it made but its result and the terms of shared nodes. */
  sweep(body: () => Bdd): Bdd {
    const mark = this.bdd.mark();
    const result = body();
    this.bdd.release(mark, [result]);
    this.discard(this.unshared);
    return result;
  }

  forget(): void {
    this.discard([...this.memo.keys()]);
  }

  private discard(nodes: readonly Expression[]): void {
    for (const node of nodes) {
      for (const bit of this.memo.get(node)?.bits ?? []) this.bdd.drop(bit);
      this.memo.delete(node);
    }
    this.unshared = [];
  }

  private combine(node: Expression, operands: Term[]): Term {
    const { bdd, terms } = this;
    switch (node.kind) {
      case "constant":
        return terms.constant(node.value);
      case "variable":
        return terms.variable(node.variable);
      case "next":
        return terms.at("next", operands[0]);
      case "equal":
        return truth(terms.equal(operands[0], operands[1]));
      case "in":
        return truth(this.isSubset(this.choices(node.left), this.choices(node.right)));
      case "case":
        return this.select(node, operands);
      case "failure":
        return ZERO;
      case "union":
      case "range":
        throw new Error("a set stands where one value is needed");
      case "not":
        return this.bitwise(node.type, (position) => bdd.not(bitOf(operands[0], position)));
      case "and":
        return this.bitwise(node.type, (position) => bdd.andAll(operands.map((o) => bitOf(o, position))));
      case "or":
        return this.bitwise(node.type, (position) => bdd.orAll(operands.map((o) => bitOf(o, position))));
    }
    const [a, b] = operands.map((operand) => terms.number(operand));
    const type = machineTypeOf(node.type);
    switch (node.kind) {
      case "xor":
        return this.bitwise(node.type, (position) => bdd.xor(bitOf(a, position), bitOf(b, position)));
      case "less":
        return truth(vectors.less(bdd, a, b));
      case "negate":
        return wrap(vectors.subtract(bdd, ZERO, a), type);
      case "add":
      case "subtract":
        return wrap(vectors[node.kind](bdd, a, b), type);
      case "multiply":
        return vectors.multiply(bdd, a, b, type);
      case "divide":
        return wrap(vectors.divide(bdd, a, b).quotient, type);
      case "modulo":
        return wrap(vectors.divide(bdd, a, b).remainder, type);
      case "shiftLeft":
      case "shiftRight":
        return vectors.shift(bdd, a, b, node.kind === "shiftLeft", type);
      case "concatenate": {
        const { width } = machineTypeOf(node.right.type);
        return ofType(type, (position) =>
          position < width ? bitOf(b, position) : bitOf(a, position - width),
        );
      }
      case "slice":
        return ofType(type, (position) => bitOf(a, node.low + position));
      case "convert":
        return node.type.kind === "boolean" ? truth(bdd.not(vectors.equal(bdd, a, ZERO))) : wrap(a, type);
    }
  }

  private bitwise(type: Type, bitAt: (position: number) => Bdd): Vector {
    return type.kind === "boolean" ? truth(bitAt(0)) : ofType(machineTypeOf(type), bitAt);
  }

  private select(node: Expression & { kind: "case" }, operands: readonly Term[]): Term {
    const arms = [...node.arms.map((arm) => arm.value), node.otherwise]
      .map((source, place) => {
        const isLast = place === node.arms.length;
        const guard = isLast ? TRUE : bitOf(operands[2 * place], 0);
        return { source, guard, value: operands[isLast ? 2 * place : 2 * place + 1] };
      })
      .filter(({ source, guard }) => source.kind !== "failure" && guard !== FALSE);
    if (arms.length === 0) return ZERO;
    const { alphabet } = arms[0].value;
    const staysCoded = arms.every(({ value }) => value.alphabet === alphabet);
    const mark = this.bdd.mark();
    let result: Vector | undefined;
    for (const { guard, value } of arms.reverse()) {
      const number = staysCoded ? value : this.terms.number(value);
      result = result ? vectors.choose(this.bdd, guard, number, result) : number;
      this.bdd.release(mark, result.bits);
    }
    return { ...(result as Vector), alphabet: staysCoded ? alphabet : undefined };
  }

  private isSubset(left: readonly Choice[], right: readonly Choice[]): Bdd {
    const included = left.map(({ when, member, time }) =>
      this.bdd.implies(
        when,
        member.kind === "range"
          ? this.coversRange(right, member.low, member.high)
          : this.isAmong(this.terms.at(time, this.term(member)), right),
      ),
    );
    return this.bdd.andAll(included);
  }

  /** The least number that is missing is `low` or comes right after a member, so only those are tried. */
  private coversRange(choices: readonly Choice[], low: number, high: number): Bdd {
    const { bdd, terms } = this;
    const successors = choices.map(({ member, time }) => {
      const last = member.kind === "range" ? terms.constant(member.high) : terms.at(time, this.term(member));
      return vectors.add(bdd, terms.number(last), terms.constant(1));
    });
    return bdd.andAll(
      [terms.constant(low), ...successors].map((candidate) =>
        bdd.implies(terms.between(candidate, low, high), this.isAmong(candidate, choices)),
      ),
    );
  }
}
