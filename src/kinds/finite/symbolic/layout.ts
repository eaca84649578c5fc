import { type Bdd, type BddManager, FALSE, type Renaming, TRUE } from "../../../engine/bdd/manager";
import type { Value } from "../model/expression";
import type { Valuation, Variable } from "../model/model";
import { type Bit, bitCount, bitsOf, decodeValue, encodeValue, labelOf, sizeOf } from "./codes";
import {
  between,
  bitOf,
  choose,
  constant,
  less,
  ofType,
  unsigned,
  type Vector,
  vector,
} from "../../../engine/arithmetic/vectors";

/** Which end of a transition. An input has only `current`. */
export type Time = "current" | "next";

export type Literal = [variable: number, value: boolean];

/** Which BDD variables stand for which of the model's. */
export class Layout {
  readonly stateVariables: readonly Variable[];
  readonly inputVariables: readonly Variable[];
  /** In order of declaration, each variable's most significant bit first. */
  readonly stateBits: readonly number[];
  private readonly indices: Record<Time, number[][]>;
  private readonly owners = new Map<number, Bit & { readonly time: Time }>();
  private readonly priming: Renaming;

  /** Adds the bits to the manager from the top down, each next-state bit kept directly under its twin. */
  constructor(
    readonly bdd: BddManager,
    readonly variables: readonly Variable[],
    order: readonly Bit[],
  ) {
    this.indices = { current: variables.map(() => []), next: variables.map(() => []) };
    for (const bit of order) {
      const current = this.addBit(bit, "current");
      if (bit.variable.role !== "input") bdd.group([current, this.addBit(bit, "next")]);
    }
    this.stateVariables = variables.filter((variable) => variable.role !== "input");
    this.inputVariables = variables.filter((variable) => variable.role === "input");
    this.stateBits = this.stateVariables.flatMap((variable) => this.bits(variable).toReversed());
    this.priming = this.renaming(this.stateVariables, "current", "next");
  }

  private addBit(bit: Bit, time: Time): number {
    const index = this.bdd.addVariable(labelOf(bit) + (time === "next" ? "′" : ""));
    this.indices[time][bit.variable.index][bit.position] = index;
    this.owners.set(index, { ...bit, time });
    return index;
  }

  /** Least significant first. */
  bits(variable: Variable, time: Time = "current"): readonly number[] {
    return this.indices[time][variable.index];
  }

  bitsOfAll(variables: readonly Variable[], time: Time = "current"): number[] {
    return variables.flatMap((variable) => this.bits(variable, time));
  }

  /** Undefined for a BDD variable that someone else added to the manager. */
  ownerOf(bit: number): (Bit & { readonly time: Time }) | undefined {
    return this.owners.get(bit);
  }

  /** The order as it now is, as an `.ord` file has it: by variable, or by bit where the bits stand apart. */
  order(): string[] {
    const bits = this.bdd.order().flatMap((bit) => {
      const owner = this.ownerOf(bit);
      return owner?.time === "current" ? owner : [];
    });
    const names: string[] = [];
    for (let at = 0; at < bits.length;) {
      const { variable } = bits[at];
      const own = bitsOf(variable);
      const isWhole = own.every(
        ({ position }, place) =>
          bits[at + place]?.variable === variable && bits[at + place].position === position,
      );
      names.push(isWhole ? variable.name : labelOf(bits[at]));
      at += isWhole ? own.length : 1;
    }
    return names;
  }

  renaming(variables: readonly Variable[], from: Time, to: Time): Renaming {
    const targets = this.bitsOfAll(variables, to);
    return this.bdd.renaming(this.bitsOfAll(variables, from).map((bit, place) => [bit, targets[place]]));
  }

  /** A function of the state, as one of the next state. */
  prime(f: Bdd): Bdd {
    return this.bdd.rename(f, this.priming);
  }

  code(variable: Variable, time: Time = "current"): Vector {
    return unsigned(this.bits(variable, time).map((bit) => this.bdd.variable(bit)));
  }

  /** The number that a variable holds; for an enumeration, its place in the list. */
  number(variable: Variable, time: Time = "current"): Vector {
    const { domain } = variable;
    const code = this.code(variable, time);
    if (domain.kind === "word") return ofType(domain, (position) => code.bits[position]);
    if (domain.kind !== "range") return code;
    // A range lies in at most two blocks of 2^width numbers, and the code tells in which.
    const width = code.bits.length;
    const [low, high] = [BigInt(domain.low), BigInt(domain.high)];
    const inUpperBlock = less(this.bdd, code, constant(BigInt.asUintN(width, low)));
    const block = choose(
      this.bdd,
      inUpperBlock,
      constant(high >> BigInt(width)),
      constant(low >> BigInt(width)),
    );
    return vector(low, high, (position) => code.bits[position] ?? bitOf(block, position - width));
  }

  /** Where the variable's bits are the code of some value. */
  valid(variable: Variable, time: Time = "current"): Bdd {
    const { domain } = variable;
    const [size, width] = [sizeOf(domain), bitCount(domain)];
    if (size === 1n << BigInt(width)) return TRUE;
    const first = domain.kind === "range" ? BigInt.asUintN(width, BigInt(domain.low)) : 0n;
    const last = BigInt.asUintN(width, first + size - 1n);
    const code = this.code(variable, time);
    if (first <= last) return between(this.bdd, code, first, last);
    return this.bdd.not(between(this.bdd, code, last + 1n, first - 1n));
  }

  /** Where the variables have in the next state the values that they have now. */
  frame(variables: readonly Variable[]): Bdd {
    const { bdd } = this;
    const next = this.bitsOfAll(variables, "next");
    return bdd.andAll(
      this.bitsOfAll(variables).map((bit, place) => bdd.iff(bdd.variable(bit), bdd.variable(next[place]))),
    );
  }

  /** Where a variable has a value. */
  is(variable: Variable, value: Value, time: Time = "current"): Bdd {
    const literals = this.literalsOf(variable, value, time);
    return literals ? this.bdd.literals(literals) : FALSE;
  }

  /** The bits of a state, or null if a value is missing or outside its domain. */
  encodeState(state: Valuation, time: Time = "current"): Literal[] | null {
    const literals = this.stateVariables.map((variable) =>
      this.literalsOf(variable, state[variable.index], time),
    );
    return literals.every((some) => some !== null) ? literals.flat() : null;
  }

  private literalsOf(variable: Variable, value: Value | undefined, time: Time): Literal[] | null {
    const code = encodeValue(variable.domain, value);
    if (code === null) return null;
    return this.bits(variable, time).map((bit, position) => [bit, ((code >> BigInt(position)) & 1n) === 1n]);
  }

  read(variable: Variable, time: Time, isSet: (bit: number) => boolean): Value {
    const code = this.bits(variable, time).reduceRight((sum, bit) => 2n * sum + (isSet(bit) ? 1n : 0n), 0n);
    return decodeValue(variable.domain, code);
  }

  /** The values of some variables; the others are left undefined. */
  decode(variables: readonly Variable[], isSet: (bit: number) => boolean): Valuation {
    const values = new Array<Value | undefined>(this.variables.length).fill(undefined);
    for (const variable of variables) values[variable.index] = this.read(variable, "current", isSet);
    return values;
  }

  /**
   * The least assignment that satisfies `f`, which is not FALSE, comparing `bits` in the order given.
   * So it does not depend on the variable order. The bits must cover the support of `f`.
   */
  leastAssignment(f: Bdd, bits: readonly number[]): Map<number, boolean> {
    const { bdd } = this;
    const mark = bdd.mark();
    const chosen = new Map<number, boolean>();
    let rest = f;
    let witness = bdd.pickCube(rest);
    let pending: Literal[] = [];
    for (const bit of bits) {
      // While the witness has zeros, it shows that zeros will do, and no BDD need be touched.
      if (witness?.get(bit)) {
        const cleared = bdd.restrict(rest, bdd.literals([...pending, [bit, false]]));
        if (cleared !== FALSE) {
          [rest, witness, pending] = [cleared, bdd.pickCube(cleared), []];
          bdd.release(mark, [rest]);
        }
      }
      const value = witness?.get(bit) ?? false;
      chosen.set(bit, value);
      pending.push([bit, value]);
    }
    bdd.release(mark);
    return chosen;
  }
}
