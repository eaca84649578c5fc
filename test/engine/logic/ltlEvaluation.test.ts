import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluateOnLasso, foldPosition } from "../../../src/engine/logic/ltlEvaluation";
import { printFormula } from "../../../src/engine/logic/print";
import { formulaOf, formulas, words } from "../automata/randomFormulas";

/** Far enough for any until of a small formula on a short word to be decided. */
const HORIZON = 30;
const TRUE = { kind: "constant", value: true };
const not = (operand) => ({ kind: "not", operand });

/** The definitions, word for word, on the infinite word. */
function holds(formula, at, letterAt) {
  const { kind, operand, left = TRUE, right = operand, bounds } = formula;
  const is = (part, position = at) => holds(part, position, letterAt);
  if (kind === "constant") return formula.value;
  if (kind === "atom") return letterAt(at).includes(formula.atom);
  if (kind === "not") return !is(operand);
  if (kind === "and") return formula.operands.every((each) => is(each));
  if (kind === "or") return formula.operands.some((each) => is(each));
  if (kind === "implies") return !is(left) || is(right);
  if (kind === "iff" || kind === "xor") return (is(left) === is(right)) === (kind === "iff");
  if (kind === "X") return is(operand, at + 1);
  if (kind === "Y" || kind === "Z") return at === 0 ? kind === "Z" : is(operand, at - 1);
  if (kind === "G" || kind === "H")
    return !is({ kind: kind === "G" ? "F" : "O", operand: not(operand), bounds });
  if (kind === "V" || kind === "T")
    return !is({ kind: kind === "V" ? "U" : "S", left: not(left), right: not(right), bounds });
  const way = kind === "U" || kind === "F" ? 1 : -1;
  for (let steps = 0; steps <= (bounds?.high ?? (way > 0 ? HORIZON : at)) && at + way * steps >= 0; steps++) {
    if (steps >= (bounds?.low ?? 0) && is(right, at + way * steps)) return true;
    if (!is(left, at + way * steps)) return false;
  }
  return false;
}

test("agrees with the definitions, also far into the loop", () => {
  const samples = fc.sample(fc.tuple(formulas(3, { past: true, bounded: true }), words), {
    seed: 7,
    numRuns: 600,
  });
  for (const [formula, { items, loopStart }] of samples) {
    const shape = { length: items.length, loopStart };
    const letterAt = (position) => items[foldPosition(shape, position)];
    const truth = evaluateOnLasso(formula, shape, (atom, position) => items[position].includes(atom));
    const positions = [0, 1, 2, 5, 9, 22];
    expect(
      positions.map((at) => truth.at(formula, at)),
      printFormula(formula),
    ).toEqual(positions.map((at) => holds(formula, at, letterAt)));
  }
});

test("the lasso is unrolled until the past repeats", () => {
  const unrolled = (text) =>
    evaluateOnLasso(formulaOf(text), { length: 2, loopStart: 0 }, (_, position) => position === 1).unrolled;
  expect(unrolled("G F p")).toEqual({ length: 2, loopStart: 0 });
  expect(unrolled("O p")).toEqual({ length: 4, loopStart: 2 });
});
