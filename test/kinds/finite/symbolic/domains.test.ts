import { expect, test } from "vitest";
import { FALSE, TRUE } from "../../../../src/engine/bdd/manager";
import { isPossible, leastPossible, readingsOf } from "../../../../src/kinds/finite/symbolic/domains";
import fc from "fast-check";
import { systemOf } from "./smvSystems";

test("bringing in domains on demand agrees with conjoining them all, in any order of the bits", () => {
  const { layout, bdd } = systemOf("VAR a : 1..5; b : {u, v, w}; c : -2..0; d : 3..8;").system;
  const bits = [...layout.stateBits];
  const valid = bdd.andAll(layout.variables.map((variable) => layout.valid(variable)));
  const literal = fc.tuple(fc.constantFrom(...bits), fc.boolean());
  const cubes = fc.array(fc.array(literal, { minLength: 3, maxLength: 8 }), { maxLength: 5 });
  const order = fc.shuffledSubarray(bits, { minLength: bits.length });
  const property = fc.property(cubes, order, (terms, top) => {
    bdd.setOrder(top.flatMap((bit) => [bit, bit + 1]));
    const cubeOf = (literals) =>
      literals.reduce((f, [bit, value]) => bdd.and(f, bdd.literals([[bit, value]])), TRUE);
    const f = bdd.orAll(terms.map(cubeOf));
    const within = bdd.and(f, valid);
    expect(isPossible(layout, f)).toBe(within !== FALSE);
    if (within === FALSE) return;
    const read = readingsOf(layout, bdd.support(f)).flatMap(({ variable }) => layout.bits(variable));
    const expected = [...layout.leastAssignment(within, bits)].filter(([bit]) => read.includes(bit));
    expect(leastPossible(layout, f)).toEqual(new Map(expected));
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});
