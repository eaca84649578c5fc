import fc from "fast-check";
import { expect, test } from "vitest";
import { Alphabet } from "../../../src/engine/automata/alphabet";
import { formatAutomaton } from "../../../src/engine/automata/formats";
import { translate } from "../../../src/engine/automata/translate";
import { drain } from "../../../src/engine/base/steps";
import { readHoa } from "../../../src/calculators/automata/language/hoa/read";
import { automatonSteps, readSubjects } from "../../../src/calculators/automata/subjects";
import { accepts, formulaOf, formulas, RAW, satisfies, words } from "../../engine/automata/randomFormulas";

const WORDS = fc.sample(words, { seed: 9, numRuns: 15 });

function expectLanguage(text, formula) {
  const { subjects, diagnostics } = readSubjects({ name: "a.hoa", text });
  expect(diagnostics).toEqual([]);
  for (const options of [RAW, { buchi: true }]) {
    const automaton = drain(automatonSteps(subjects[0], new Alphabet(), options));
    expect(
      WORDS.map((word) => accepts(automaton, word)),
      text,
    ).toEqual(WORDS.map((word) => satisfies(word, formula)));
  }
}

const hoa = (acceptance, body, more = "") =>
  `HOA: v1 Start: 0 AP: 2 "p" "q" ${more} Acceptance: ${acceptance} --BODY-- ${body} --END--`;

test("what is exported is read back with its language", () => {
  fc.sample(formulas(5), { seed: 10, numRuns: 45 }).forEach((formula, index) => {
    const options = [{}, { buchi: true }, { ...RAW, construction: "gpvw" }][index % 3];
    expectLanguage(formatAutomaton(translate(formula, undefined, options), "hoa", 'a "name" \\ /*'), formula);
  });
});

test.each([
  ["G F p & G F q", hoa("2 Inf(0) & Inf(1)", "State: 0 0 0 {0} 0 {1} 0 {0 1}")],
  ["G F (p | q)", hoa("2 (Inf(0) | Inf(1))", "State: 0 0 0 {0} 0 {1} 0 {0 1}")],
  ["G F !p", hoa("1 Inf(!0)", "State: 0 [@a] 0 {0} [!@a] 0", "Alias: @a 0 /* a /* nested */ comment */")],
  ["p & X G q", hoa("0 t", 'State: [0] 0 "first" 1 State: [1] 1 1', 'tool: "x" "1" other-header: 1 t')],
  ["false", hoa("0 f", "State: 0 [t] 0")],
])("an automaton of %s", (formula, text) => {
  expectLanguage(text, formulaOf(formula));
});

test.each([
  ["co-Büchi", "1 Fin(0)", ""],
  ["Rabin", "4 (Fin(0) & Inf(1)) | (Fin(2) & Inf(3))", ""],
  ["Streett", "4 (Fin(0) | Inf(1)) & (Fin(2) | Inf(3))", ""],
  ["parity", "3 Inf(0) | (Fin(1) & Inf(2))", ""],
  ["generalized-Rabin", "3 Fin(0) & Inf(1) & Inf(2)", "acc-name: generalized-Rabin 1 2"],
  ["Emerson–Lei", "3 (Inf(0) & Inf(1)) | Inf(2)", "acc-name: Buchi"],
])("%s acceptance is refused by name", (name, acceptance, more) => {
  const { automata, diagnostics } = readHoa(hoa(acceptance, "State: 0 [t] 0", more));
  expect(automata).toEqual([]);
  expect(diagnostics).toMatchObject([
    { code: "unsupported-acceptance", message: expect.stringContaining(`no ${name} acceptance`) },
  ]);
});

test.each([
  ["unsupported-alternation", hoa("0 t", "State: 0 [t] 0&1")],
  ["out-of-range", hoa("0 t", "State: 0 [2] 0")],
  ["out-of-range", hoa("0 t", "State: 0 [t] 1", "States: 1")],
  ["out-of-range", hoa("1 Inf(0)", "State: 0 {1}")],
  ["out-of-range", hoa("0 t", "", "Alias: @a 5")],
  ["implicit-labels", hoa("0 t", "State: 0 0 0")],
  ["repeated-state", hoa("0 t", "State: 0 State: 0")],
  ["unknown-header", hoa("0 t", "", "Weights: 1")],
  ["limit-size", hoa("0 t", "", "States: 99999999999")],
  ["syntax", hoa("0 t", "State: 0").replace("--END--", "")],
])("%s: %s", (code, text) => {
  expect(readHoa(text).diagnostics.map((each) => each.code)).toEqual([code]);
});

test("an aborted automaton is left out, wherever it breaks off", () => {
  const whole = hoa("1 Inf(0)", "State: 0 [0 & !1] 0 {0}");
  const words = whole.split(" ");
  for (let length = 1; length < words.length; length++) {
    const { automata, diagnostics } = readHoa(
      `${whole} ${words.slice(0, length).join(" ")} --ABORT-- ${whole}`,
    );
    expect([automata.length, diagnostics.map(({ severity }) => severity)]).toEqual([2, ["warning"]]);
  }
});

test("the corners of the grammar", () => {
  const body = "State: 0 [0] 0";
  expectLanguage(hoa("1 Inf(0) | t", body), formulaOf("G p"));
  expectLanguage(hoa("0 t", body, "properties: !complete note: 1 note: 2 /* \\*/"), formulaOf("G p"));
  expect(readHoa(hoa("0 t", body, "Alias: @a 0 Alias: @a 1")).diagnostics[0].code).toBe("repeated-alias");
});
