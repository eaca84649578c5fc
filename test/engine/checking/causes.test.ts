import { expect, test } from "vitest";
import { causesOf } from "../../../src/engine/checking/ltl/causes";
import { atomsOf, mapAtoms } from "../../../src/engine/logic/formula";
import { evaluateOnLasso, foldPosition, holdsOnLasso } from "../../../src/engine/logic/ltlEvaluation";
import { Dice } from "../../dice";
import { randomFormula } from "../../kinds/finite/ltl/randomProblems";

test("a formula keeps its value however the values that are not cited change", () => {
  const tally = { cited: 0, all: 0 };
  for (let seed = 0; seed < 500; seed++) {
    const dice = new Dice(seed);
    const length = 1 + dice.below(6);
    const shape = { length, loopStart: dice.below(length) };
    const word = () => Array.from({ length }, () => dice.below(2) === 0);
    const formula = mapAtoms(randomFormula(dice, 4), (atom) => ({ ...atom, atom: word() }));
    const truth = evaluateOnLasso(formula, shape, (values, at) => values[at]);
    const causes = causesOf(formula, truth, truth.unrolled);
    const cited = new Map(atomsOf(formula).map((node) => [node.atom, causes.get(node) ?? new Set()]));
    for (const chance of [1, 2, 2, 2, 3, 3]) {
      const changed = (values, at) =>
        values[foldPosition(shape, at)] !== (!cited.get(values).has(at) && dice.below(chance) === 0);
      expect(holdsOnLasso(formula, truth.unrolled, changed), `seed ${seed}`).toBe(truth.at(formula, 0));
    }
    for (const positions of cited.values()) tally.cited += positions.size;
    tally.all += cited.size * truth.unrolled.length;
  }
  expect(tally.cited).toBeLessThan(tally.all / 3);
});

test("against FG p, only the failure in the loop is cited", () => {
  const p = { kind: "atom", atom: [false, true, false, true, false], text: "p" };
  const formula = { kind: "F", operand: { kind: "G", operand: p } };
  const shape = { length: 5, loopStart: 3 };
  const truth = evaluateOnLasso(formula, shape, (values, at) => values[at]);
  expect([...causesOf(formula, truth, shape).get(p)]).toEqual([4]);
});
