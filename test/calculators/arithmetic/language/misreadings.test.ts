import { describe, expect, test } from "vitest";
import { applyEdits } from "../../../../src/engine/base/source";
import { readBoolean } from "../../../../src/calculators/obdd/language/program";
import { readProblem } from "../../../../src/calculators/arithmetic/problem";
import { complaints, responses } from "../../../engine/arithmetic/solving";

const verdict = (text) => responses(text, "a.pres")[0].split("\n")[0];

describe("the friendly notation", () => {
  test.each([
    ["exists x in N. x < 0", "unsat"],
    ["exists x in Z. x < 0", "sat"],
    ["∃x∈ℕ. x < 0", "unsat"],
    ["exists x: N. x < 0", "unsat"],
    ["exists x: N > x", "sat"],
    ["exists x, y in N. x + y < 0", "unsat"],
    ["exists x in N, y in Z. x + y < 0", "sat"],
    ["forall x in N exists y in N. y < x", "unsat"],
    ["forall x exists y. y < x", "sat"],
    ["∃y ∀z. y < z", "unsat"],
    ["∀y, ∃z. y < z", "sat"],
    ["forall x not exists y. x = 2y", "unsat"],
    ["x - 3 in N & x < 3", "unsat"],
    ["x ∈ ℤ & x < 0", "sat"],
    ["exists in, out. in + out = 3 & in < 0", "sat"],
    ["x = 1\nx > 0 --> x < 0", "unsat"],
    ["x = 1\nx > 0\n  --> x < 0", "unsat"],
    ["x = 1 & (x > 0 <--> x < 0)", "unsat"],
    ["x > 0 & False", "unsat"],
  ])("decides %j", (text, expected) => expect(verdict(text)).toBe(expected));

  test.each([
    ["exists x, y. x > 0", "unused-variable y"],
    ["exists x. exists x. x > 0", "unused-variable x"],
    ["exists x in R. 2x = 1", "unsupported-real R"],
    ["over naturals\nexists x in Z. x < 0", "integer-over-naturals Z"],
    ["p --> q", "long-arrow -->"],
    ["x = 5--3", "operator-as-comment --3"],
    ["x = y // 2", "operator-as-comment // 2"],
    ["x = y # x + 1", "operator-as-comment # x + 1"],
    ["p <- q", "reversed-arrow <-"],
    ["x = 1 mod 3", "remainder-as-congruence mod 3"],
    ["x ≡ y mod 3", "remainder-as-congruence mod 3"],
    ["x < 1e3", "numeral-as-product 1e3"],
    ["x < 0xff", "numeral-as-product 0xff"],
    ["x² = 2", "power-as-name x²"],
    ["x = 2 & y = 2 & xy = 5", "product-as-name xy"],
  ])("points out %j", (text, expected) => expect(complaints(text, "a.pres")).toEqual([expected]));

  test.each([
    "x > 0 -- x",
    "x > 0 --positive",
    "x > 0 // the first bound",
    "x > 0\n# x < 0",
    "x<-1",
    "x = y mod 3",
    "int xy\nxy = x + y",
    "let f(n) = exists k. n = 2k\nf(x)",
  ])("says nothing of %j", (text) => expect(complaints(text, "a.pres")).toEqual([]));

  test("offers the congruence that was meant", () => {
    const text = "x = 4 & x = 1 mod 3";
    const [{ fixes }] = readProblem({ name: "a.pres", text }).diagnostics;
    expect([text, applyEdits(text, fixes[0].edits)].map(verdict)).toEqual(["unsat", "sat"]);
  });
});

test.each([
  ["a --> b", "arrow-as-comment"],
  ["(a & b) # !a", "operator-as-comment"],
  ["a <- b", "reversed-arrow"],
  ["a <-- b\nc", "reversed-arrow"],
])("a Boolean function points out %j", (text, code) =>
  expect(readBoolean(text).diagnostics.map((each) => each.code)).toEqual([code]),
);
