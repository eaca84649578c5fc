import { expect, test } from "vitest";
import { readLtl } from "../../../src/calculators/automata/language/ltl/read";
import { labelOf } from "../../../src/calculators/automata/language/ltl/written";
import { translateDocument } from "../../../src/calculators/automata/building";

function read(text, options = {}) {
  const { statements, diagnostics } = readLtl(text, options);
  return [
    statements.map(({ written }) => labelOf(written)).join("; "),
    ...diagnostics.map(({ code }) => code),
  ];
}

// The groupings are those that Spot 2.16 and Spin 6.5.2 print.
test.each([
  ["a --> b <--> c", "a → (b ↔ c)", "unclear-precedence"],
  ["a-->b", "a → b"],
  ["-- why\na --> b", "a → b", "comment-or-formula"],
  ["--> a heading\na", "a"],
  ["a\n--> b", "a", "comment-or-formula"],
  ["LTLSPEC a --> b", "a", "comment-or-formula"],
  ["LTLSPEC G a#1 & b", "G a", "comment-or-formula"],
  ["#define p (a && b)\nltl { p }", "p", "comment-or-formula"],
  ["XGa=1 | Fb=0", "X G (a = 1) ∨ F (b = 0)"],
  ["G(a=0) & F a", "G ¬a ∧ F a"],
  ["a=0Ub=1 * Xa=1", "(¬a U b = 1) ∧ X a"],
  ["a=1 + a=0", "a ∨ ¬a", "comparison-or-literal"],
  ["a=0 | a=1 | a=2", "a = 0 ∨ a = 1 ∨ a = 2", "unrelated-atoms"],
  ["a = 0 & a", "a = 0 ∧ a", "unrelated-atoms"],
  ["a=0 | a=1\nword loop {a = 0}", "a = 0 ∨ a = 1", "unrelated-atoms"],
  ["a + b=1", "a + b = 1", "arithmetic-or-connective"],
  ["Floor = 2", "Floor = 2"],
  ["Fx > 2", "Fx > 2", "operator-or-name"],
  ["GFx > 2", "G F (x > 2)", "operator-or-name"],
  ["LTLSPEC Gx", "G x", "operator-or-name"],
  ["GA & !A", "G A ∧ ¬A", "operator-or-name"],
  ["FULL & GO & F1", "FULL ∧ GO ∧ F1"],
  ["Freq & !req & Ack", "Freq ∧ ¬req ∧ Ack", "operator-or-name"],
  ["XFER", "XFER", "operator-or-name"],
  ["LTLSPEC G (next(n) = n)", "", "syntax"],
  ["F release\nword loop {release}", 'F "release"'],
  ["XFALSE", "X false"],
  ["(a)Wb & c UXd", "(a W b) ∧ (c U X d)"],
  ["a + b * ()c", "a ∨ (b ∧ X c)"],
  ["X[!] a & X[2!] b & F[1 to 2!] c", "X a ∧ X[2,2] b ∧ F[1,2] c"],
  ["X[1:2] a", "X[1,2] a", "next-with-range"],
  ["a\u0305 U b.0", "¬a U b.0"],
  ["G(take -> F release)", 'G (take → F "release")'],
  ["G(a -> H)", 'G (a → "H")', "operator-or-name"],
  ["a xnor b | c", "(a ↔ b) ∨ c"],
  ["ltl { a -> b -> c }", "(a → b) → c", "unclear-precedence"],
  ["ltl { a -> b <-> c }", "(a → b) ↔ c", "unclear-precedence"],
  ["ltl { a U b V c }", "(a U b) V c", "unclear-precedence"],
  ["ltl { a | b && c }", "(a ∨ b) ∧ c", "unclear-precedence"],
  ["ltl { a U b & c }", "a U (b ∧ c)", "unclear-precedence"],
  ["ltl { [] a U b || c && d }", "(G a U b) ∨ (c ∧ d)"],
  ["ltl { !n > 1 }", "¬(n > 1)", "unclear-precedence"],
  ["ltl { [](((n-1)*2>-3) -> len(c) != v[i+1]) }", "G ((n - 1) * 2 > -3 → len(c) ≠ v[i+1])"],
  ["G(n = )", "", "syntax"],
  ["G(n + 2)", "", "syntax"],
  ["a U[1:] b", "", "syntax"],
])("%j is read as %j", (text, ...reading) => {
  expect(read(text)).toEqual(reading);
});

test.each([
  ["true --> false", false],
  ["FGa=1 & GF!(a=1)", false],
  ["F[2:] a & X X G !a", false],
  ["F[2:] a & X X X G !a", true],
  ["G[1:$] a & !a", true],
  ["G[1..inf] a & X F !a", false],
  ["G a & X O[2:] a", false],
  ['"a\\"b" & !"ab"', true],
])("%s is satisfiable: %s", (text, satisfiable) => {
  const { results } = translateDocument({ name: "a.ltl", text }, {});
  expect(results.map((result) => "word" in result && result.word !== null)).toEqual([satisfiable]);
});

test("the use of a name in `on=0` is the name alone, so renaming keeps the negation", () => {
  expect(readLtl("on=0 U on").uses.map(({ span }) => span)).toEqual([
    { start: 0, end: 2 },
    { start: 7, end: 9 },
  ]);
});

test("an answer to an exercise keeps its comparisons, so that its atoms are those of the question", () => {
  expect(read("x=0 U x=1", { keepComparisons: true })[0]).toBe("x = 0 U x = 1");
});
