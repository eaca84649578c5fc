import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../../../src/engine/base/source";
import { check } from "../../../src/kinds/finite/checking/check";

const MODEL = `MODULE main VAR p : boolean; q : boolean; n : 0..3;
ASSIGN init(n) := 0; next(n) := p & n < 2 ? n + 1 : 0; init(q) := FALSE; next(q) := n = 2; FAIRNESS p\n`;
const ATOMS = ["p", "q", "n = 0", "n = 3", "n < 3"];

function formulas(prefixes, infixes) {
  return fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      fc.constantFrom(...ATOMS).map((atom) => `(${atom})`),
      fc
        .tuple(fc.constantFrom("!", ...prefixes), tie("formula"))
        .map(([operator, f]) => `(${operator} ${f})`),
      fc
        .tuple(tie("formula"), fc.constantFrom("&", "|", "->", ...infixes), tie("formula"))
        .map((parts) => `(${parts.join(" ")})`),
    ),
  })).formula;
}

const holds = (text) => check({ name: "m.smv", text }, { vacuity: "off" }).properties[0].verdict;
const replaced = (text, spans, by) =>
  applyEdits(
    text,
    spans.map((span) => ({ span, text: by })),
  );

// By the definition: a part does not matter if the property holds whatever stands in its place.
test.each([
  ["SPEC", formulas(["AG", "AF", "EX", "EF", "EG", "ABG 1..2"], [])],
  [
    "LTLSPEC",
    formulas(["G", "F", "X", "Y", "Z", "H", "O", "O[1,2]", "H[1,2]"], ["U", "V", "S", "T", "U[1,2]"]),
  ],
  ["INVARSPEC", formulas([], [])],
])("the idle parts of a %s are those that may be replaced at will", (section, arbitrary) => {
  const seen = new Set();
  for (const formula of fc.sample(arbitrary, { seed: 6, numRuns: 40 })) {
    const text = `${MODEL}${section} ${formula}`;
    const { properties, diagnostics } = check({ name: "m.smv", text });
    if (!properties[0].verdict) continue;

    const idle = diagnostics.filter(({ code }) => code === "vacuous").map(({ span }) => span);
    seen.add(idle.length > 0);
    const atoms = [...text.matchAll(/\((p|q|n . \d)\)(?! :=)/g)].map((match) => ({
      start: match.index,
      end: match.index + match[0].length,
    }));
    const isFree = (spans) => ["TRUE", "FALSE"].every((value) => holds(replaced(text, spans, value)));
    expect(idle.length > 0, text).toBe(atoms.some((span) => isFree([span])));
    expect(isFree(idle), text).toBe(true);
  }
  expect(seen.size).toBe(2);
});

test("a search that would cost much more than the check is skipped, says so, and can be asked for", () => {
  // Only the strengthened property has to follow the counter all the way round.
  const text = `MODULE main VAR n : 0..9999; ASSIGN next(n) := (n + 1) mod 10000; SPEC AF (n = 0 | n > 0)`;
  const run = (vacuity) => check({ name: "m.smv", text }, { vacuity });
  const bounded = run("bounded");
  expect(bounded).toMatchObject({ limitReached: false, diagnostics: [{ code: "vacuity-untested" }] });
  expect(bounded.properties).toMatchObject([
    { verdict: true, vacuous: false, notes: [expect.stringContaining("Not tested")] },
  ]);
  expect(run("full").diagnostics).toMatchObject([{ code: "vacuous" }]);
  expect(run("off").diagnostics).toEqual([]);
});

test("every verdict is announced before any is tested for vacuity", () => {
  const events = [];
  check({ name: "m.smv", text: `${MODEL}SPEC AG (n = 3 -> q) SPEC AG q` }, {}, (event) => events.push(event));
  const results = events.filter(({ kind }) => kind === "result");
  expect(results.map(({ property, result }) => [property, result.vacuous])).toEqual([
    [0, false],
    [1, false],
    [0, true],
  ]);
});
