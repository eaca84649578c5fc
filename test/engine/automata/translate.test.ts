import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Alphabet, AutomatonTooLarge } from "../../../src/engine/automata/alphabet";
import { blame } from "../../../src/engine/automata/blame";
import { classify } from "../../../src/engine/automata/components";
import { translate, translation } from "../../../src/engine/automata/translate";
import { acceptedWord, intersect } from "../../../src/engine/automata/words";
import { drain } from "../../../src/engine/base/steps";
import { printFormula } from "../../../src/engine/logic/print";
import { accepts, formulaOf, formulas, RAW, satisfies, words } from "./randomFormulas";

const WORDS = fc.sample(words, { seed: 1, numRuns: 12 });
const EVERYTHING = { past: true, bounded: true };

function expectLanguage(formula, options) {
  const automaton = translate(formula, undefined, options);
  const wrong = WORDS.find((word) => accepts(automaton, word) !== satisfies(word, formula));
  expect(wrong, printFormula(formula)).toBeUndefined();
  return automaton;
}

describe("the automaton accepts the words that satisfy the formula", () => {
  test.each(["classical", "transitions", "symbolic", "gpvw", "couvreur"])("%s, unreduced", (construction) => {
    const samples = [
      ...fc.sample(formulas(5), { seed: 2, numRuns: 50 }),
      ...fc.sample(formulas(2, { past: true }), { seed: 3, numRuns: 20 }),
    ];
    for (const formula of samples) expectLanguage(formula, { ...RAW, construction });
  });

  test("under any setting of the switches", () => {
    const names = "mergeStates letterFirst rewrite prune simulation determinise buchi".split(" ");
    const settings = fc.record({
      ...Object.fromEntries(names.map((name) => [name, fc.boolean()])),
      construction: fc.constantFrom("couvreur", "couvreur", "gpvw", "symbolic"),
    });
    for (const [formula, options] of fc.sample(fc.tuple(formulas(5), settings), { seed: 4, numRuns: 200 })) {
      expectLanguage(formula, options);
    }
  });

  test("as a Büchi automaton, with past and bounded operators", () => {
    for (const formula of fc.sample(formulas(6, EVERYTHING), { seed: 5, numRuns: 150 })) {
      const { states, edges, marks, stateBased } = expectLanguage(formula, { buchi: true });
      expect([stateBased, marks.length]).toEqual([true, 1]);
      expect(edges.filter((edge) => edge.marks !== states[edge.source].marks)).toEqual([]);
    }
  });
});

test("every operator, with every kind of bounds, on constants as well as atoms", () => {
  const leaves = ["true", "false", "p"];
  for (const bounds of ["", "[0,0]", "[0,2]", "[1,2]", "[2,2]"]) {
    const unary = [..."FGHO", ...(bounds ? "" : "XYZ")].flatMap((kind) =>
      leaves.map((leaf) => `${kind}${bounds} ${leaf}`),
    );
    const binary = [..."UVST"].flatMap((kind) =>
      leaves.flatMap((left) => ["true", "false", "q"].map((right) => `${left} ${kind}${bounds} ${right}`)),
    );
    for (const text of [...unary, ...binary]) {
      const formula = formulaOf(text);
      expectLanguage(formula, RAW);
      if (/[YZHOST]/.test(text)) expectLanguage(formulaOf(`X X (${text})`), RAW);
    }
  }
});

test.each([
  "X G F p",
  "p U F q",
  "(p & q) U q",
  "!p U (p | q)",
  "X p U X q",
  "(p & r) U (p U q)",
  "(p U q) U q",
  "p U (q | G p)",
  "F (p U q)",
  "F X p",
  "F (p & G F q)",
  "F (p | (q U r))",
  "F G (p & X q)",
  "F G (p | G q)",
  "G p & F !p",
  "G p & (q U p)",
  "X p & X q",
  "F G p & F G q",
  "G p & G q",
  "(p V q) & (p V r)",
  "(p U r) & (q U r)",
  "F p & (p V q)",
])("%s and its negation are rewritten, and keep their words", (text) => {
  const alphabet = new Alphabet();
  for (const [own, opposite] of [
    [text, `!(${text})`],
    [`!(${text})`, text],
  ]) {
    const options = { ...RAW, rewrite: true };
    expect([...translation(formulaOf(own), alphabet, options)].map(({ line }) => line)).toContain("rewrite");
    const rewritten = drain(translation(formulaOf(own), alphabet, options));
    expect(
      acceptedWord(intersect(rewritten, drain(translation(formulaOf(opposite), alphabet, RAW)))),
    ).toBeNull();
    expectLanguage(formulaOf(own), options);
  }
});

test("the automata of a formula and of its negation share no word, and each one's witness is genuine", () => {
  for (const formula of fc.sample(formulas(8), { seed: 6, numRuns: 200 })) {
    const alphabet = new Alphabet();
    const negation = { kind: "not", operand: formula };
    const [reduced, raw, opposite] = [
      [formula, { buchi: true }],
      [formula, RAW],
      [negation, {}],
    ].map(([each, options]) => drain(translation(each, alphabet, options)));
    expect(acceptedWord(intersect(reduced, opposite)), printFormula(formula)).toBeNull();
    expect(acceptedWord(intersect(raw, opposite)), printFormula(formula)).toBeNull();
    const [word, counter] = [reduced, opposite].map(acceptedWord);
    expect(word ?? counter).not.toBeNull();
    const witness = drain(translation(formula, alphabet, { ...RAW, witnessOnly: true }));
    expect([acceptedWord(witness) === null, acceptedWord(intersect(witness, opposite))]).toEqual([
      word === null,
      null,
    ]);
    const named = ({ items, loopStart }) => ({
      loopStart,
      items: items.map((letter) =>
        alphabet.atoms.filter((_, index) => letter[index]).map(({ atom }) => atom),
      ),
    });
    if (word) expect(satisfies(named(word), formula)).toBe(true);
    if (counter) expect(satisfies(named(counter), formula)).toBe(false);
  }
});

test.each([
  ["F p", "terminal"],
  ["p U (q & X r)", "terminal"],
  ["F (p & O q)", "terminal"],
  ["G p", "weak"],
  ["F G p", "weak"],
  ["!G (p -> F q)", "weak"],
  ["G (p <-> X !p) & G F p", "weak"],
  ["G F p", "general"],
  ["G (p -> F q)", "general"],
])("%s is %s", (text, strength) => {
  for (const buchi of [false, true])
    expect(classify(translate(formulaOf(text), undefined, { buchi })).strength).toBe(strength);
});

test("deadlines cost one state each, and a long chain needs no deep stack", () => {
  expect(translate(formulaOf("G (p -> F[0,30] q)")).states).toHaveLength(31);
  expect(translate(formulaOf("G (p -> O[0,30] q)")).states).toHaveLength(31);
  expect(translate(formulaOf("X[1000] p"), undefined, RAW).states).toHaveLength(1002);
});

test("an automaton past its budget is given up, and the subformula is found", () => {
  const text = "G (a -> F b) & (c U G (p -> X[9] q))";
  const options = { limits: { states: 100, edges: 1000 } };
  expect(() => translate(formulaOf(text), undefined, options)).toThrow(AutomatonTooLarge);
  const { start, end } = blame(formulaOf(text), options, Infinity).span;
  expect(text.slice(start, end)).toBe("G (p -> X[9] q)");
});
