import { describe, expect, test } from "vitest";
import { FALSE, TRUE } from "../../../src/engine/bdd/manager";
import { permutations } from "../../permutations";
import { withVariables } from "./withVariables";

/** All of one word above all of the other. */
function comparator(bits: number) {
  const { bdd, variables, x } = withVariables(2 * bits);
  const equal = bdd.scope(() => bdd.andAll(x.slice(0, bits).map((a, bit) => bdd.iff(a, x[bits + bit]))));
  const interleaved = variables.slice(0, bits).flatMap((bit) => [bit, bits + bit]);
  return { bdd, variables, equal, interleaved };
}

describe("classroom OBDDs", () => {
  test.each([1, 3, 8, 12])("the %i-bit comparator is exponential apart and linear interleaved", (bits) => {
    const { bdd, equal, interleaved } = comparator(bits);
    expect(bdd.nodeCount(equal)).toBe(3 * 2 ** bits - 1);
    bdd.setOrder(interleaved);
    expect(bdd.nodeCount(equal)).toBe(3 * bits + 2);
  });

  test.each([3, 10])("sifting interleaves the %i-bit comparator", (bits) => {
    const { bdd, equal } = comparator(bits);
    bdd.sift();
    expect(bdd.nodeCount(equal)).toBe(3 * bits + 2);
  });

  test("the sizes of the 3-bit comparator under its 720 orders", () => {
    const { bdd, variables, equal } = comparator(3);
    const histogram: Record<number, number> = {};
    for (const order of permutations(variables)) {
      bdd.setOrder(order);
      histogram[bdd.nodeCount(equal)] = (histogram[bdd.nodeCount(equal)] ?? 0) + 1;
    }
    expect(histogram).toEqual({ 11: 48, 14: 192, 17: 192, 23: 288 });
  });

  test("(a ∧ b) ∨ (c ∧ d)", () => {
    const { bdd, variables, x } = withVariables(4);
    const f = bdd.or(bdd.and(x[0], x[1]), bdd.and(x[2], x[3]));
    expect(bdd.count(f, variables)).toBe(7n);
    expect(bdd.nodeCount(f)).toBe(6);
    bdd.swapLevels(1);
    expect(bdd.nodeCount(f)).toBe(8);
    expect(bdd.exists(f, bdd.cube([1, 2]))).toBe(bdd.or(x[0], x[3]));
  });

  test("all four clauses of two variables are the single terminal 0", () => {
    const { bdd, x } = withVariables(2);
    const f = bdd.andAll([x[0], bdd.not(x[0])].flatMap((a) => [bdd.or(a, x[1]), bdd.or(a, bdd.not(x[1]))]));
    expect(f).toBe(FALSE);
    expect(bdd.nodeCount(f)).toBe(1);
  });

  test("at least 5 of 10 bits", () => {
    const { bdd, x } = withVariables(10);
    let atLeast = [TRUE, FALSE, FALSE, FALSE, FALSE, FALSE];
    for (const bit of x) atLeast = atLeast.map((f, k, all) => (k === 0 ? f : bdd.ite(bit, all[k - 1], f)));
    expect(bdd.nodeCount(atLeast[5])).toBe(32);
  });

  test("x = y + z on 4 bits without overflow", () => {
    const { bdd, variables, x } = withVariables(12);
    let carry = FALSE;
    let sum = TRUE;
    for (let bit = 0; bit < 4; bit++) {
      const [result, y, z] = x.slice(3 * bit);
      sum = bdd.and(sum, bdd.iff(result, bdd.xor(carry, bdd.xor(y, z))));
      carry = bdd.ite(carry, bdd.or(y, z), bdd.and(y, z));
    }
    sum = bdd.difference(sum, carry);
    expect(bdd.nodeCount(sum)).toBe(32);
    bdd.setOrder(variables.toSorted((a, b) => (a % 3) - (b % 3)));
    expect(bdd.nodeCount(sum)).toBe(111);
  });

  test("the disjunction of 1,100 variables", () => {
    const { bdd, variables, x } = withVariables(1100);
    expect(bdd.count(bdd.orAll(x), variables)).toBe(2n ** 1100n - 1n);
  });
});
