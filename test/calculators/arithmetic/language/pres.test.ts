import { describe, expect, test } from "vitest";
import { NumberAutomata } from "../../../../src/engine/arithmetic/automata/numberAutomata";
import { printFormula } from "../../../../src/engine/arithmetic/print";
import { Budget } from "../../../../src/engine/base/budget";
import { drain } from "../../../../src/engine/base/steps";
import { describePres } from "../../../../src/calculators/arithmetic/language/describe";
import { complaints, problemOf, responses } from "../../../engine/arithmetic/solving";

describe("the friendly notation", () => {
  test.each([
    ["exists y. x = 2y + 1", "∃y. x = 2y + 1"],
    ["∀x y. x ≤ y ∨ y < x", "∀x, y. x ≤ y ∨ y < x"],
    ["0 <= 3(y - x) < 2^4", "3x ≤ 3y ∧ 3y ≤ 3x + 15"],
    ["a - b - c = -2 * -d", "a = b + c + 2d"],
    ["3 | x + 1 | x = 3 | p", "x ≡ 2 (mod 3) ∨ x = 3 ∨ p"],
    ["x ≡ y (mod 4) and x != 1 (mod 3)", "x − y ≡ 0 (mod 4) ∧ x ≢ 1 (mod 3)"],
    ["x mod 5 = 2", "x ≡ 2 (mod 5)"],
    ["p -> q -> !r <-> s", "(p → (q → ¬r)) ↔ s"],
    ["exists n: nat, p: bool. p & n < x", "∃n, p: bool. n ≥ 0 ∧ p ∧ n < x"],
    ["x >= 0 -- one\n-x + y <= 3; y = 1", "x ≥ 0 ∧ y ≤ x + 3 ∧ y = 1"],
    ["x + y\n - z = 0", "x + y = z"],
    ["x = y\n - z", "x + z = y"],
    ["let odd(n) = exists k. n = 2k + 1\nodd(k)", "∃k_1. k = 2k_1 + 1"],
    ["let s = x + 1\nexists x. x = s", "∃x_1. x_1 = x + 1"],
  ])("reads %j", (text, expected) => expect(printFormula(problemOf(text).formula)).toBe(expected));

  test.each(["x > 0", "p", "let s = x + 1", "int x, y", "exists k. x = 2k"])(
    "begins a statement with `distinct(` on the line after %j",
    (first) => {
      const read = (separator) => printFormula(problemOf(`${first}${separator}distinct(x, y, z)`).formula);
      expect(read("\n")).toBe(read("; "));
    },
  );

  test("goes on over a line that begins with `!=`", () => {
    expect(printFormula(problemOf("x\n!= (y + 1)").formula)).toBe(
      printFormula(problemOf("x != y + 1").formula),
    );
  });

  test("lets a quotient be negative where the variables are naturals", () => {
    const text = "over naturals\n(x - 5) div 2 = -2 & min(x - 9, 0) < 0 & forall y. (y - 4) div 2 >= -2";
    const { formula, variables, domain } = problemOf(text);
    const automata = new NumberAutomata(new Budget(), { domain });
    expect(
      automata.list(drain(automata.fromFormula(formula)), variables, 9).map((point) => point.get("x")),
    ).toEqual([1n, 2n]);
    expect(responses(`${text}\nx != 1`, "a.pres")).toEqual(["sat\nx = 2"]);
    expect(responses("over naturals\nx < 0", "a.pres")).toEqual(["unsat"]);
  });

  test.each([
    ["x * y = 6", "nonlinear x * y"],
    ["x y = 6", "nonlinear x y"],
    ["x^2 = 4", "nonlinear x"],
    ["x mod y = 0", "nonlinear y"],
    ["x div 0 = 1", "division-by-zero 0"],
    ["x = 1.5", "unsupported-real 1.5"],
    ["x / 2 = 1", "unsupported-real /"],
    ["real x", "unsupported-real real"],
    ["a[1] = 0", "unsupported-array a["],
    ["f(x) = 0", "undeclared-name f"],
    ["x + 1", "sort-mismatch x + 1"],
    ["p & p = 1", "sort-mismatch 1"],
    ["exists y x = y", "syntax ="],
    ["let f(n) = f(n - 1)\nf(1) = 0", "undeclared-name f"],
    ["int x, x", "duplicate-name x"],
    ["x = 9^9^9", "limit-number-size 9^9^9"],
    ["-- nothing", "empty-document "],
    ["exists y. x = 2y\ny > 3", "outside-quantifier y"],
  ])("refuses or doubts %j", (text, expected) => expect(complaints(text, "a.pres")).toEqual([expected]));

  test("goes on after an error", () => {
    expect(complaints("x = = 1\ny * z = 2\nx = 1", "a.pres")).toEqual(["syntax =", "nonlinear y * z"]);
  });

  test("takes long and deep formulas without recursion", () => {
    const bounds = Array.from({ length: 8000 }, (_, index) => `x > ${index}`);
    expect(responses(bounds.join(" & "), "a.pres")).toEqual(["sat\nx = 8000"]);
    expect(responses(`${"(".repeat(8000)}x = 1${")".repeat(8000)}`, "a.pres")).toEqual(["sat\nx = 1"]);
    expect(complaints(`${"exists x. ".repeat(300)}x = 1`, "a.pres")[0]).toMatch(/^limit-quantifier-depth/);
  });

  test("tells the editor which quantifier binds a name", () => {
    const text = "x > 0 & exists x. x mod 2 = 0";
    const { symbols, hover } = describePres(text);
    expect(
      symbols().map(({ declarations, references }) =>
        [...declarations, ...references].map(({ start }) => start),
      ),
    ).toEqual([[0], [15, 18]]);
    expect(hover(text.indexOf("mod")).facts[0].text).toContain("never negative");
  });
});
