import fc from "fast-check";
import { expect, test } from "vitest";
import { irredundantCover } from "../../../src/engine/bdd/cover";
import { BddManager } from "../../../src/engine/bdd/manager";

const ROWS = [...Array(16).keys()];
const holds = (product, row) =>
  product.every(([variable, value]) => Boolean((row >> variable) & 1) === value);

test("a cover lies between its bounds, and needs every product and every literal", () => {
  fc.assert(
    fc.property(fc.subarray(ROWS), fc.subarray(ROWS), (needed, free) => {
      const bdd = new BddManager();
      const variables = ["a", "b", "c", "d"].map((name) => bdd.addVariable(name));
      const from = (rows) =>
        bdd.orAll(rows.map((row) => bdd.literals(variables.map((v) => [v, Boolean((row >> v) & 1)]))));
      const allowed = [...needed, ...free];
      const products = irredundantCover(bdd, from(needed), from(allowed));
      const covers = (some) => needed.every((row) => some.some((product) => holds(product, row)));
      const fits = (product) => ROWS.every((row) => !holds(product, row) || allowed.includes(row));
      expect(covers(products) && products.every(fits)).toBe(true);
      for (const product of products) {
        expect(covers(products.filter((other) => other !== product))).toBe(false);
        for (const literal of product) expect(fits(product.filter((other) => other !== literal))).toBe(false);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

test("parity of forty variables is given up at the limit", () => {
  const bdd = new BddManager();
  const bits = Array.from({ length: 40 }, (_, index) => bdd.variable(bdd.addVariable(`x${index}`)));
  const parity = bits.reduce((a, b) => bdd.xor(a, b));
  expect(irredundantCover(bdd, parity, parity, 20)).toBeNull();
});
