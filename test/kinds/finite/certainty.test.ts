import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Budget } from "../../../src/engine/base/budget";
import { truthOnPath } from "../../../src/engine/logic/ctlOnPath";
import { withCertainty } from "../../../src/kinds/finite/checking/certainty";
import { compileSmv } from "../../../src/kinds/finite/language/smv/compile";
import { evaluate } from "../../../src/kinds/finite/model/evaluate";
import { check } from "../../everyKind";

const MODEL =
  "MODULE main VAR n : 0..3; ASSIGN init(n) := 0; next(n) := n = 0 ? {1, 2} : n = 1 ? {1, 3} : n;\n";

describe.each([{}, { cegar: true }])("with %j", (options) => {
  test.each([
    ["INVARSPEC n < 3", true],
    ["INVARSPEC next(n) < 3", true],
    ["LTLSPEC F n = 3", true],
    ["CTLSTARSPEC A (G F n = 3 | F G n = 2)", true],
    ["SPEC AG n < 3", true],
    ["SPEC AG (n = 1 -> AF n = 3)", true],
    ["SPEC A [n < 2 U n = 3]", true],
    ["SPEC ABF 1..2 n = 3", true],
    ["SPEC EG n > 0", true],
    ["FAIRNESS n = 2 SPEC AF n = 3", true],
    // Each needs a second path, or all paths.
    ["SPEC AG n != 1 | AG n != 2", false],
    ["SPEC AG EF n = 3", false],
    ["SPEC AF EF n = 3 & AF AG n != 3", false],
    ["SPEC AX AF EF n = 0", false],
    ["CTLSTARSPEC A (G F EF n = 0)", false],
    // That the path goes on fairly is known only from the search.
    ["FAIRNESS n = 3 SPEC AG n != 1", false],
  ])("the failure of %s is certified: %s", (property, certified) => {
    const { properties } = check({ name: "m.smv", text: MODEL + property }, options);
    expect(properties).toMatchObject([{ verdict: false, certified }]);
  });

  test("a property that holds is not certified", () => {
    const { properties } = check({ name: "m.smv", text: `${MODEL}INVARSPEC n < 4 SPEC EF n = 3` }, options);
    expect(properties.map(({ certified }) => certified)).toEqual([false, false]);
  });
});

test.each(["INVARSPEC n < 3", "LTLSPEC F n = 2"])(
  "a trace that keeps %s is no counterexample",
  (property) => {
    const { model } = compileSmv(MODEL + property);
    const trace = { states: [{ n: "0" }, { n: "2" }], inputs: [{}, {}], movers: null, loopStart: 1 };
    const result = { verdict: false, notes: [], vacuous: false, trace };
    expect(() => withCertainty({ model, budget: new Budget() }, model.properties[0], result)).toThrow(
      "holds on it",
    );
  },
);

test("what a path says of a formula is so in a model that has the path among others", () => {
  const window = fc.tuple(fc.nat(3), fc.nat(3)).map(([low, width]) => `${low}..${low + width}`);
  const { formula } = fc.letrec((part) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      fc.uniqueArray(fc.nat(3), { minLength: 1 }).map((states) => `n in {${states.join(", ")}}`),
      fc
        .tuple(fc.constantFrom("!", "EX", "AX", "EF", "AF", "EG", "AG"), part("formula"))
        .map(([o, f]) => `${o} (${f})`),
      fc
        .tuple(fc.constantFrom("EBF", "ABF", "EBG", "ABG"), window, part("formula"))
        .map(([o, w, f]) => `${o} ${w} (${f})`),
      fc
        .tuple(fc.constantFrom("E", "A"), part("formula"), fc.option(window), part("formula"))
        .map(([q, f, w, g]) => `${q} [(${f}) ${w ? `BU ${w}` : "U"} (${g})]`),
    ),
  }));
  let decided = 0;
  const cases = [
    fc.array(formula, { minLength: 12, maxLength: 12 }),
    fc.array(fc.nat(3), { minLength: 4, maxLength: 4 }),
    fc.nat(3),
    fc.boolean(),
  ];
  fc.assert(
    fc.property(...cases, (formulas, others, back, isLasso) => {
      const arms = others.map((other, n) => `n = ${n} : {${n < 3 ? n + 1 : back}, ${other}};`).join(" ");
      const text = `MODULE main VAR n : 0..3; ASSIGN init(n) := 0; next(n) := case ${arms} esac; SPEC ${formulas.join(" SPEC ")}`;
      const { properties } = check({ name: "m.smv", text }, { vacuity: "off" });
      for (const [at, { query }] of compileSmv(text).model.properties.entries()) {
        const shape = { length: 4, loopStart: isLasso ? back : null };
        const truth = truthOnPath(query.formula, shape, (atom, n) => evaluate(atom, { current: [n] }));
        if (truth === undefined) continue;
        expect(properties[at].verdict).toBe(truth);
        decided++;
      }
    }),
    { seed: 7, numRuns: 60 },
  );
  expect(decided).toBeGreaterThan(200);
});
