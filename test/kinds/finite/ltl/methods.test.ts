import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check } from "../../../../src/kinds/finite/checking/check";
import { EMPTINESS_CHECKS, PRODUCTS } from "../../../../src/kinds/finite/ltl/methods";
import { Dice } from "../../../dice";
import { fairLassos, holdsOn, lassoOf, randomFormula, randomModel, smvText } from "./randomProblems";

const METHODS = PRODUCTS.flatMap((product) => EMPTINESS_CHECKS.map((emptiness) => ({ product, emptiness })));
const SEEDS = Number(process.env.MUNU_LTL_SEEDS ?? 21);

const results = (text, ltl?) => {
  const report = check({ name: "model.smv", text }, { ltl, vacuity: "off" });
  expect(report.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return report.properties;
};
const verdicts = (text, ltl?) => results(text, ltl).map(({ verdict }) => verdict);

describe("on random models and formulas", () => {
  test("every method gives the verdict that a search of the short lassos gives", { timeout: 600_000 }, () => {
    const tally = { true: 0, false: 0 };
    for (let seed = 0; seed < SEEDS; seed++) {
      const dice = new Dice(seed);
      const model = randomModel(dice);
      const formulas = dice.several(4, 4, () => randomFormula(dice, 3));
      const text = [model.text, ...formulas.map((formula) => `LTLSPEC ${smvText(formula)}`)].join("\n");
      const lassos = fairLassos(model, 4);
      const expected = results(text).map(({ verdict, trace }, at) => {
        if (verdict === true)
          expect(
            lassos.every((lasso) => holdsOn(formulas[at], lasso)),
            text,
          ).toBe(true);
        else expect(holdsOn(formulas[at], lassoOf(trace)), text).toBe(false);
        tally[verdict]++;
        return verdict;
      });
      // Each seed takes a third of the methods, and each method a third of the seeds.
      for (const method of METHODS.filter((_, at) => (at + seed) % 3 === 0)) {
        expect(verdicts(text, method), `${JSON.stringify(method)}\n${text}`).toEqual(expected);
      }
    }
    expect(Math.min(tally.true, tally.false)).toBeGreaterThan(SEEDS / 2);
  });

  test("CTL* agrees with LTL on A and E, and with CTL under a quantifier that says nothing", () => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const dice = new Dice(1000 + seed);
      const model = randomModel(dice);
      const f = smvText(randomFormula(dice, 3, false));
      const pairs = [
        [`CTLSTARSPEC A ${f}`, `LTLSPEC ${f}`],
        [`CTLSTARSPEC !(E !${f})`, `LTLSPEC ${f}`],
        ["CTLSTARSPEC A G (p -> A (F G q | G F !p))", "LTLSPEC G (p -> (F G q | G F !p))"],
      ];
      if (model.compassion.length === 0) {
        pairs.push(["CTLSTARSPEC A (G G (E (F F (q & E (G G p)))))", "CTLSPEC AG EF (q & EG p)"]);
        pairs.push(["CTLSTARSPEC E (X X q | (p U q))", "CTLSPEC EX EX q | E [p U q]"]);
      }
      const found = verdicts([model.text, ...pairs.flat()].join("\n"));
      pairs.forEach((pair, at) => expect(found[2 * at], `${model.text}\n${pair}`).toBe(found[2 * at + 1]));
      expect(found).not.toContain("unknown");
    }
  });
});

const COUNTER = `MODULE main VAR n : 0..2; IVAR go : boolean;
  ASSIGN init(n) := 0; next(n) := go ? (n + 1) mod 3 : n;`;

describe("fairness", () => {
  test.each(METHODS)("an empty demand of compassion changes nothing under %o", (method) => {
    const text = `${COUNTER} FAIRNESS go FAIRNESS !go COMPASSION (FALSE, TRUE) LTLSPEC G n = 0 LTLSPEC G F n = 2`;
    expect(verdicts(text, method)).toEqual([false, true]);
  });

  test("compassion that no run meets makes a property vacuous", () => {
    expect(results(`${COUNTER} COMPASSION (TRUE, FALSE) LTLSPEC G n = 0`)).toMatchObject([
      { verdict: true, vacuous: true },
    ]);
  });

  test("a run into a deadlock is no counterexample", () => {
    const text = "MODULE main VAR n : 0..3; INIT n = 0 TRANS next(n) = n + 1 LTLSPEC G n = 0";
    expect(results(text)).toMatchObject([{ verdict: true, vacuous: true }]);
  });
});

describe("the choice of method", () => {
  test("follows the automaton's class", () => {
    const found = results(`${COUNTER} LTLSPEC G n < 2 LTLSPEC G (n = 1 -> F n = 2) LTLSPEC F G n = 0`);
    expect(found.map(({ method }) => method.emptiness)).toEqual(["weak", "weak", "emerson-lei"]);
  });

  test.each([
    ["LTLSPEC F G n = 0", "partitioned", "is not weak"],
    ["LTLSPEC G n = 0", "tableau", "tableau has none"],
    ["FAIRNESS !go LTLSPEC F n = 2", "log", "model's fairness"],
  ])("says why the single fixpoint does not apply to %s", (rest, product, why) => {
    const [result] = results(`${COUNTER} ${rest}`, { product, emptiness: "weak" });
    expect(result).toMatchObject({ verdict: false, method: { product, emptiness: "emerson-lei" } });
    expect(result.notes.join()).toContain(why);
  });

  test("falls back to the tableau when the automaton is over its budget", () => {
    const [result] = results(`${COUNTER} LTLSPEC F (n = 1 & F[14,14] go)`, { product: "log" });
    expect(result).toMatchObject({ verdict: false, method: { product: "tableau" } });
    expect(result.notes.join()).toMatch(/the automaton needs more than .* symbolic tableau/);
  });

  test("gives no verdict when the tableau needs too many bits, and still checks the next property", () => {
    const found = results(`${COUNTER} LTLSPEC G[0,900] n < 2 LTLSPEC G n < 2`, { product: "tableau" });
    expect(found).toMatchObject([
      { verdict: "unknown", reason: expect.stringContaining("BDD variables") },
      { verdict: false },
    ]);
  });
});

test("a lasso is no longer than its run needs", () => {
  const [{ trace }] = results(`${COUNTER} LTLSPEC X X X X F n = 1`);
  expect(trace).toMatchObject({ states: [{ n: "0" }], loopStart: 0 });
});

test("saturation changes no verdict on interleaved processes", () => {
  const model = `MODULE cell(left) VAR n : 0..2;
    ASSIGN init(n) := 0; next(n) := n = left ? (n + 1) mod 3 : {n, left}; FAIRNESS running
    MODULE main VAR a : process cell(c.n); b : process cell(a.n); c : process cell(b.n);
    DEFINE p := a.n < b.n; q := c.n = 1; n := a.n + b.n;`;
  const dice = new Dice(7);
  const formulas = dice.several(40, 40, () => `LTLSPEC G ${smvText(randomFormula(dice, 2, false))}`);
  const text = [model, ...formulas].join("\n");
  const expected = verdicts(text, { product: "tableau" });
  expect(new Set(expected)).toEqual(new Set([true, false]));
  expect(verdicts(text)).toEqual(expected);
});

test("a lasso has no detour that fairness and the formula can do without", () => {
  const text = readFileSync("examples/ltl/semaphore.smv", "utf8");
  const { states, loopStart } = results(text)[1].trace;
  expect(states.length - loopStart).toBe(4);
});
