import { describe, expect, test } from "vitest";
import { applyEdits } from "../../../src/engine/base/source";
import { describeBoolean } from "../../../src/calculators/obdd/language/description";
import { renameAt } from "../../../src/engine/syntax/editing/rename";
import { Dice } from "../../dice";
import { columnOf, example, lab } from "./lab";

const over3 = (formula) => lab(`vars a, b, c\n${formula}`).column();

describe("formulas mean what a plain evaluation gives", () => {
  test.each([
    [["a & b", "a && b", "a ∧ b", "a and b", "a AND b", "a /\\ b", "a\u00a0&\n  b"], (a, b) => a && b],
    [["a | b", "a || b", "a ∨ b", "a or b", "a \\/ b"], (a, b) => a || b],
    [["!a", "~a", "¬a", "not a", "-a", "a -> false", "a xor ⊤"], (a) => !a],
    [["a -> b", "a => b", "a → b", "a implies b"], (a, b) => !a || b],
    [["a <-> b", "a ↔ b", "a <=> b", "a <--> b", "(a = b)"], (a, b) => a === b],
    [["a xor b", "a ⊕ b", "a ^ b", "a != b"], (a, b) => a !== b],
    [["a | b & !c", "f = a | b & !c"], (a, b, c) => a || (b && !c)],
    [["a -> b -> c"], (a, b, c) => !a || !b || c],
    [["a -> b <-> c"], (a, b, c) => Number(!a || b) === c],
    [["a ? b : c", "ite(a, b, c)"], (a, b, c) => (a ? b : c)],
    [["exists b: a & b | c", "∃b. a & b | c", "∃b (a & b | c)", "(a & b | c)[b := 1]"], (a, b, c) => a || c],
    [["forall b: a & b | c", "(a & b | c)[b = 0]", "∀ a b . a & b | c"], (a, b, c) => c],
    [["(a & !b)[a := b, b := a]", "g(a, b) := a & !b\ng(b, a)"], (a, b) => b && !a],
    [["a + b + c >= 2", "bit(a + b + c, 1)"], (a, b, c) => a + b + c >= 2],
    [["(a - 2 * b) * (c - 2) > 1"], (a, b, c) => (a - 2 * b) * (c - 2) > 1],
    [["(a ? 3 : b) < 2 * c"], (a, b, c) => (a ? 3 : b) < 2 * c],
    [
      [
        "table a b c | f\n1 - 1 | 1\n0 0 0 | 0",
        "a,b,c,f\n1,0,1,1\n1,1,1,1",
        "a b c | f\n------+--\nT - T | T  -- both",
      ],
      (a, b, c) => a && c,
    ],
  ])("%j", (spellings, meaning) => {
    for (const spelling of spellings) expect(over3(spelling), spelling).toBe(columnOf(3, meaning));
  });

  test("the hidden weighted bit", () => {
    expect(lab(example("hidden-weighted-bit.bool")).column()).toBe(
      columnOf(6, (...x) => x[x.reduce((a, b) => a + b) - 1]),
    );
  });

  test("a variable that is always bound has no row, and a family is quantified by its name", () => {
    const { catalogue, column } = lab("exists y: x[0..1] > y[0..1] & y[1]");
    expect([catalogue.order, column()]).toEqual([["x0", "x1"], "0001"]);
  });

  test("DIMACS, with clauses across lines and SATLIB's ending", () => {
    const { column, diagnostics } = lab(
      "\ufeffc two\r\np cnf 3 2\r\n1 -2\r\n 0 2 3 0\r\n%\r\n0\r\n",
      "a.cnf",
    );
    expect([diagnostics, column()]).toEqual([[], columnOf(3, (a, b, c) => (a || !b) && (b || c))]);
  });

  test("long chains and deep brackets take no stack", () => {
    expect(over3(`${"(".repeat(20_000)}a${")".repeat(20_000)}`)).toBe("00001111");
    expect(over3(`${"b -> ".repeat(10_000)}a`)).toBe("11001111");
  });
});

test.each([
  ["a & b\norder a, b, a", "warning", "order-repeats", "`a` twice", "a"],
  ["a & b\norder a, b, zed", "warning", "order-unknown", "`zed`", "zed"],
  ["a & b & c\norder b", "hint", "order-incomplete", "`a`, `c`, so they go last", "order b"],
  ["a & (b |", "error", "syntax", "a formula", "|"],
  ["a b", "error", "syntax", "an operator", "b"],
  ["a --> b", "error", "arrow-as-comment", "`->`", "-->"],
  ["f := a*b + c", "error", "not-boolean", "write `|`", "a*b + c"],
  ["f := g\ng := a", "error", "used-before-definition", "`g`", "g"],
  ["f := a\nf := b", "error", "redefinition", "`f`", "f"],
  ["all i in 1..n: x[i]", "error", "not-constant", "`n`", "n"],
  ["any i in 1..2000: x[i]", "error", "limit-variables", "1,600", "x[i]"],
  ["any i in 1..99999999999: x", "error", "limit-expansion", "1,000,000", "1..99999999999"],
  ["table a b | f\n0 0 | 1\n0 - | 0", "error", "table-clash", "earlier row", "0 - | 0"],
  ["table a b | f\n0 | 1", "error", "table-row", "2 values", "0 | 1"],
])("%j is reported at its place", (text, severity, code, words, place) => {
  const { diagnostics } = lab(text);
  expect(diagnostics).toMatchObject([{ severity, code, message: expect.stringContaining(words) }]);
  expect(text.slice(diagnostics[0].span.start, diagnostics[0].span.end)).toBe(place);
});

test.each([
  ["p cnf 2 1\n1 3 0", "dimacs-variable"],
  ["p cnf 2 1\n1 x 0", "dimacs-literal"],
  ["p cnf 2 2\n1 2 0", "dimacs-count"],
  ["p cnf 99999999 1\n1 0", "limit-variables"],
])("DIMACS %j gets %s", (text, code) => {
  expect(lab(text, "a.cnf").diagnostics.map((each) => each.code)).toEqual([code]);
});

test("every beginning of an example is described without a fault", () => {
  for (const text of ["queens.bool", "full-adder.bool", "comparator.bool"].map(example)) {
    for (let end = 90; end <= text.length; end += 7) {
      const description = describeBoolean(text.slice(0, end), "bool");
      for (const { span } of description.diagnostics) expect(span.end).toBeLessThanOrEqual(end);
      description.symbols();
    }
  }
});

test("what a pin leaves out goes last in the order of first use, whatever the document's order", () => {
  expect(lab("a & b & c\norder c, b, a\npin mine: b").catalogue.pins[0].order).toEqual([..."bac"]);
});

test("a family is renamed in formulas and orders alike", () => {
  const text = "f := a[1] & a[2] | b\norder b, a";
  const describe = (each) => describeBoolean(each, "bool");
  const { edits } = renameAt(text, describe(text), describe, 5, "in1");
  expect(applyEdits(text, edits)).toBe("f := in1[1] & in1[2] | b\norder b, in1");
});

describe("an order written into the text", () => {
  const rewritten = (text, name, change) => {
    const { obdd, document } = lab(text, name);
    return applyEdits(text, [obdd.orderEdit(document, change)]);
  };

  test.each(["adder.bool", "colouring.cnf", "full-adder.bool", "queens.bool"])(
    "reads back as itself in %s, and a pin comes out again",
    (name) => {
      const dice = new Dice(7);
      let text = example(name);
      for (let round = 0; round < 5; round++) {
        const order = lab(text, name).catalogue.order.toSorted(() => dice.fraction() - 0.3);
        text = rewritten(text, name, { kind: "order", order });
        const pinned = rewritten(text, name, { kind: "pin", order });
        const { catalogue, diagnostics } = lab(pinned, name);
        expect([diagnostics, catalogue.order, catalogue.pins.at(-1).order]).toEqual([[], order, order]);
        expect(rewritten(pinned, name, { kind: "unpin", name: "order1" })).toBe(text);
      }
    },
  );

  test.each([
    ["order a, -- first\n  b, // second\n  c # third\n", "order c, # third\n  b, // second\n  a -- first\n"],
    ["order a,\n  -- middle\n  b,\n  -- last\n  c\n", "-- last\norder c,\n  -- middle\n  b, a\n"],
    ["order a, -- first\n  b, c; g := a\n", "order c, b,\n  a -- first\n; g := a\n"],
    ["order /* all */ a, b /* two */, c\n", "order c,\n  b, /* two */\n  /* all */\n  a\n"],
    ["order a, b, c\n-- The end\n", "order c, b, a\n-- The end\n"],
    ["order a, b, c\n--------\n", "order c, b, a\n--------\n"],
    ["order a, b, c -- by hand\n", "order c, b, a -- by hand\n"],
  ])("keeps the comments of %j with their variables", (before, after) => {
    const order = ["c", "b", "a"];
    const text = rewritten(`f := a & b | c\n${before}`, "f.bool", { kind: "order", order });
    expect(text).toBe(`f := a & b | c\n${after}`);
    expect(lab(text, "f.bool").catalogue.order).toEqual(order);
  });

  test.each([
    ["a1 a2 a3 b1 b2 b3", "order a, b"],
    ["b1 a3 b2 a2 b3 a1", "order interleave(b, reverse(a))"],
    ["a1 a2 b1 b2 a3 b3", "order a1, a2, b1, b2, a3, b3"],
  ])("%s is %s, so that it follows the slider where it can", (names, line) => {
    expect(
      rewritten(example("comparator.bool"), "c.bool", { kind: "order", order: names.split(" ") }).split("\n"),
    ).toContain(line);
  });
});
