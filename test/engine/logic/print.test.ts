import { expect, test } from "vitest";
import { compileSmv } from "../../../src/kinds/finite/language/smv/compile";
import { existentialDual } from "../../../src/engine/logic/ctl";
import { printFormula } from "../../../src/engine/logic/print";

const parse = (text) =>
  compileSmv(`MODULE main VAR p : boolean; q : boolean; n : 0..3; CTLSPEC ${text}`).model.properties[0].query
    .formula;

test.each([
  ["AG (p -> AF q)", "AG (p → AF q)", "¬EF ¬(p → AF q)"],
  ["AG !(p & q)", "AG ¬(p ∧ q)", "¬EF (p ∧ q)"],
  ["AF n != 2", "AF (n ≠ 2)", "¬EG ¬(n ≠ 2)"],
  ["AX (!p | q)", "AX (¬p ∨ q)", "¬EX ¬(¬p ∨ q)"],
  ["A[p U !q]", "A[p U ¬q]", "¬(E[q U (¬p ∧ q)] ∨ EG q)"],
  ["ABG 1..2 p", "AG[1,2] p", "¬EF[1,2] ¬p"],
])("%s and its dual are printed as on a slide", (source, printed, dual) => {
  expect(printFormula(parse(source))).toBe(printed);
  expect(printFormula(existentialDual(parse(source)))).toBe(dual);
});
