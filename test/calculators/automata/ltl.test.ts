import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../../../src/engine/base/source";
import { describeLtl } from "../../../src/calculators/automata/language/ltl/describe";
import { readLtl } from "../../../src/calculators/automata/language/ltl/read";
import { labelOf } from "../../../src/calculators/automata/language/ltl/written";

const labels = (text) => readLtl(text).statements.map(({ written }) => labelOf(written));
const problems = (text) =>
  readLtl(text).diagnostics.map(({ code, span }) => `${code} ${text.slice(span.start, span.end)}`);

test.each([
  "G (p -> F q)",
  "G(p->Fq)",
  "[](p -> <>q)",
  "LTLSPEC NAME live := G (p -> F q);",
  "ltl live { always (p implies eventually q) }",
  "\ufeff-- a comment\r\nG (p ->\r\n  F q) # another\r\n",
  "□(p → ◇q)",
])("%j is the response pattern", (text) => {
  expect(labels(text)).toEqual(["G (p → F q)"]);
});

test.each([
  ["GFp0 & XX!p1", "G F p0 ∧ X X ¬p1"],
  ["a R b | c W d && e M f", "(a V b) ∨ ((c W d) ∧ (e M f))"],
  ["F[1,3] a & G[0:2] b & X[2] c & (a U[1..2] b)", "F[1,3] a ∧ G[0,2] b ∧ X[2,2] c ∧ (a U[1,2] b)"],
  ["G (Request -> F Grant)", "G (Request → F Grant)"],
  ["LTLSPEC Full -> Go", "Full → Go"],
  ['G (s.pc[1] != crit | n+1 <= 3 | "Fp")', 'G (s.pc[1] ≠ crit ∨ n + 1 <= 3 ∨ "Fp")'],
  ["A U B", "A U B"],
  ["1 U FALSE", "true U false"],
])("%s is read as %s", (text, label) => {
  expect([labels(text), problems(text)]).toEqual([[label], []]);
});

test("where the tools differ, it says which way it went, and can add the brackets", () => {
  expect(labels("a U b U c\nLTLSPEC a U b U c")).toEqual(["a U (b U c)", "(a U b) U c"]);
  expect(labels("a <-> b -> c\nLTLSPEC a <-> b -> c")).toEqual(["a ↔ (b → c)", "(a ↔ b) → c"]);
  for (const text of ["a U b U c", "[] a U b", "a | b xor c"]) {
    const mended = applyEdits(text, readLtl(text).diagnostics[0].fixes[0].edits);
    expect([labels(mended), problems(mended)]).toEqual([labels(text), []]);
  }
  expect([labels("G(req -> Fgrant)"), problems("G(req -> Fgrant)")]).toEqual([
    ["G (req → F grant)"],
    ["operator-or-name Fgrant"],
  ]);
});

test("names, and the word", () => {
  const text = "safe := G !bad\nsafe -> F x = 1\nword {bad} {} loop {x == 1, Fp}";
  expect(labels(text)[1]).toBe("G ¬bad → F (x = 1)");
  expect(readLtl(text).word).toMatchObject({ items: [["bad"], [], ["x = 1", "Fp"]], loopStart: 2 });
});

test.each([
  ["AG p", "ctl-in-ltl AG"],
  ["G (p -> E [p U q])", "ctl-in-ltl E"],
  ["G (p -> ", "syntax ->"],
  ["p q", "syntax q"],
  ["F[3,1] p", "empty-bounds [3,1]"],
  ["F[0,99999999999] p", "limit-bound [0,99999999999]"],
  ["F a\na := G b", "name-taken a"],
  ["word {p}", "syntax }"],
  ["word loop {p}\nword loop {q}", "second-word word"],
  ["x = 1 & x = 2", "unrelated-atoms x = 2"],
  ["!".repeat(600) + "p", "limit-nesting !"],
])("%.30s", (text, problem) => {
  expect(problems(text)).toEqual([problem]);
});

test("an error costs only its line, and names cannot be used to blow a formula up", () => {
  expect(labels("G p\nF ) q\nX r")).toEqual(["G p", "X r"]);
  const doubling = Array.from({ length: 40 }, (_, n) => `f${n + 1} := f${n} & X f${n}`).join("\n");
  expect(problems(doubling)).toEqual(["limit-size &"]);
  expect(problems(Array(20_000).fill("p").join(" & "))).toEqual([]);
});

test("the editor's services", () => {
  const text = "live := G (p -> F q)\nlive & p";
  const description = describeLtl(text);
  expect(description.symbols().map(({ name, references }) => `${name} ${references.length}`)).toEqual([
    "p 2",
    "q 1",
    "live 1",
  ]);
  expect(description.hover(text.indexOf("F")).facts[0].text).toBe("`F q`");
  expect(description.objectToName("Fp")).not.toBeNull();
});

test("no text makes it throw", () => {
  const pieces = fc.constantFrom(
    ...'p GFq Go ltl word loop LTLSPEC NAME := { } ( ) [ ] [] 1 , ; U & ! = - " \n'.split(" "),
  );
  for (const parts of fc.sample(fc.array(pieces, { maxLength: 12 }), { seed: 8, numRuns: 1500 })) {
    const description = describeLtl(parts.join(" "));
    expect(() => [description.outline(), description.completions(2), description.hover(2)]).not.toThrow();
  }
});
