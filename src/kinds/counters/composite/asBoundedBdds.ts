/**
 * Integers of a fixed width in two's complement, as BDDs with the digits of all variables interleaved,
 * lowest first. A linear constraint then has a BDD that is linear in the width (Bartzis and Bultan).
 * Nothing wraps around: a step to a number that does not fit is left out.
 */
import { type Constraint, type Formula, operandsOf } from "../../../engine/arithmetic/formula";
import { mod } from "../../../engine/arithmetic/integers";
import { foldDag } from "../../../engine/base/traverse";
import { type Bdd, type BddManager, FALSE, TRUE } from "../../../engine/bdd/manager";
import { primed } from "../model/model";
import type { Representation } from "./representation";

export function asBoundedBdds(names: readonly string[], width: number, bdd: BddManager): Representation<Bdd> {
  const digits = new Map(names.flatMap((name) => [name, primed(name)]).map((name) => [name, [] as number[]]));
  for (let digit = 0; digit < width; digit++)
    for (const [name, own] of digits) own.push(bdd.addVariable(`${name}.${digit}`));
  const digitsOf = (name: string): number[] => digits.get(name) ?? [];
  const weightOf = (digit: number): bigint => (digit === width - 1 ? -1n : 1n) << BigInt(digit);

  /** Adds up digit by digit. After each column only the carry matters, or of a congruence the remainder. */
  function ofConstraint(constraint: Constraint): Bdd {
    const { coefficients, constant } = constraint.term;
    const summands = [...digits.keys()].filter((name) => coefficients.has(name));
    const bits = Array.from({ length: width }, (_, digit) =>
      summands.map((name) => ({ name, digit })),
    ).flat();
    const after = (total: bigint, index: number, isSet: boolean): bigint | null => {
      const { name, digit } = bits[index];
      const added = isSet ? (coefficients.get(name) ?? 0n) * weightOf(digit) : 0n;
      if (constraint.kind === "divides") return mod(total + added, constraint.modulus);
      const sum = total + added;
      const shortfall = name === summands[summands.length - 1] ? mod(-sum, 2n << BigInt(digit)) : 0n;
      return constraint.kind === "equal" && shortfall !== 0n ? null : sum + shortfall;
    };
    const totals = [new Set([constant])];
    bits.forEach((_, index) => {
      bdd.budget.tick();
      const next = [...totals[index]].flatMap((total) => [
        after(total, index, false),
        after(total, index, true),
      ]);
      totals.push(new Set(next.filter((total) => total !== null)));
    });
    const holds = (total: bigint): boolean => (constraint.kind === "atMost" ? total <= 0n : total === 0n);
    let below = new Map<bigint | null, Bdd>(
      Array.from(totals[bits.length], (total) => [total, holds(total) ? TRUE : FALSE]),
    );
    for (let index = bits.length - 1; index >= 0; index--) {
      const bit = bdd.variable(digitsOf(bits[index].name)[bits[index].digit]);
      const child = (total: bigint, isSet: boolean): Bdd => below.get(after(total, index, isSet)) ?? FALSE;
      below = new Map(
        Array.from(totals[index], (total) => [total, bdd.ite(bit, child(total, true), child(total, false))]),
      );
    }
    return below.get(constant) ?? FALSE;
  }

  function ofPart(part: Formula, operands: Bdd[]): Bdd {
    switch (part.kind) {
      case "constant":
        return part.value ? TRUE : FALSE;
      case "not":
        return bdd.not(operands[0]);
      case "and":
        return bdd.andAll(operands);
      case "or":
        return bdd.orAll(operands);
      case "iff":
        return bdd.iff(operands[0], operands[1]);
      case "equal":
      case "atMost":
      case "divides":
        return ofConstraint(part);
      default:
        throw new Error("a counter system has neither quantifiers nor propositions");
    }
  }

  const swaps = new Map<readonly string[], ReturnType<BddManager["renaming"]>>();
  const swapped = (set: Bdd, changed: readonly string[]): Bdd => {
    const pairs = (name: string): [number, number][] =>
      digitsOf(name).flatMap((now, digit): [number, number][] => {
        const next = digitsOf(primed(name))[digit];
        return [
          [now, next],
          [next, now],
        ];
      });
    const swap = swaps.get(changed) ?? bdd.renaming(changed.flatMap(pairs));
    swaps.set(changed, swap);
    return bdd.rename(set, swap);
  };

  return {
    empty: FALSE,
    all: TRUE,
    isBounded: true,
    of: (formula) => bdd.scope(() => foldDag(formula, operandsOf, ofPart)),
    union: (a, b) => bdd.or(a, b),
    intersect: (a, b) => bdd.and(a, b),
    difference: (a, b) => bdd.difference(a, b),
    isEmpty: (set) => set === FALSE,
    beyond: (a, b) => bdd.difference(a, b),
    keyOf: String,
    size: (set) => bdd.size(set),
    image: (direction, set, relation, changed) =>
      bdd.scope(() =>
        direction === "forward"
          ? swapped(bdd.andExists(set, relation, bdd.cube(changed.flatMap(digitsOf))), changed)
          : bdd.andExists(swapped(set, changed), relation, bdd.cube(changed.map(primed).flatMap(digitsOf))),
      ),
    sample(set) {
      const cube = bdd.pickCube(set);
      const valueOf = (name: string): bigint =>
        digitsOf(name).reduce((total, bit, digit) => (cube?.get(bit) ? total + weightOf(digit) : total), 0n);
      return new Map(names.map((name) => [name, valueOf(name)]));
    },
    widen: (_, after) => ({ set: after, dropped: [] }),
    toFormula: () => null,
  };
}
