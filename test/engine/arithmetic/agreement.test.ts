// The engines against brute force, one another and z3. MUNU_FUZZ_RUNS and MUNU_FUZZ_SEED make it a longer search.
import { afterAll, beforeAll, expect, test } from "vitest";
import { init } from "z3-solver";
import { NumberAutomata } from "../../../src/engine/arithmetic/automata/numberAutomata";
import { evaluate } from "../../../src/engine/arithmetic/evaluate";
import * as F from "../../../src/engine/arithmetic/formula";
import { printFormula } from "../../../src/engine/arithmetic/print";
import { simplify } from "../../../src/engine/arithmetic/simplification/simplify";
import { Budget } from "../../../src/engine/base/budget";
import { drain } from "../../../src/engine/base/steps";
import { solve } from "../../../src/calculators/arithmetic/solve";
import { Dice } from "../../dice";
import { randomFormula, solutionsAmong, span, within } from "./randomFormulas";
import { problemOf, solveFormula, WAYS } from "./solving";

const RUNS = Number(process.env.MUNU_FUZZ_RUNS ?? 40);
const FIRST = Number(process.env.MUNU_FUZZ_SEED ?? 0);
const seeds = (factor = 1) => Array.from({ length: RUNS * factor }, (_, index) => FIRST + index);
const timeout = 2000 * RUNS;

/** The circuit may decline a quantifier. No other way may fail to answer. */
function expectVerdict(answer, expected, way, label) {
  if (way.engine === "circuit" && answer.reason?.includes("cannot hold the quantifier")) return;
  expect(answer.reason ?? answer.verdict, `${JSON.stringify(way)} ${label}`).toBe(expected);
}

test(
  "on bounded formulas every engine agrees with brute force, and its model is a solution",
  { timeout },
  () => {
    const verdicts = new Set();
    for (const seed of seeds()) {
      const part = (offset) =>
        randomFormula(2 * seed + offset, { booleans: ["p"], bound: 2, depth: 2, quantifiers: seed % 3 });
      const formula = F.and([within("x", 3), within("y", 3), part(0), part(1)]);
      const isSolvable =
        solutionsAmong(formula, F.freeVariables(formula), span(-3, 3), span(-2, 2)).length > 0;
      verdicts.add(isSolvable);
      for (const way of WAYS) {
        const answer = solveFormula(formula, way);
        expectVerdict(answer, isSolvable ? "sat" : "unsat", way, printFormula(formula));
        if (answer.model) expect(evaluate(formula, answer.model, span(-2, 2))).toBe(true);
      }
    }
    expect(verdicts.size).toBe(2);
  },
);

test(
  "simplification keeps satisfiability, and extends each model to one of the original",
  { timeout },
  () => {
    for (const seed of seeds(5)) {
      const part = (offset) =>
        randomFormula(3 * seed + offset, {
          booleans: ["p"],
          depth: 1 + (seed % 2),
          coefficient: 3,
          quantifiers: 3,
        });
      const formula = F.and([part(0), part(1), F.not(part(2))]);
      const automata = new NumberAutomata(new Budget());
      const set = drain(automata.fromFormula(formula));
      const simplified = simplify(formula, new Budget());
      const model = automata.sample(
        drain(automata.fromFormula(simplified.formula)),
        F.freeVariables(simplified.formula),
      );
      expect(model === null, printFormula(formula)).toBe(automata.isEmpty(set));
      if (model) expect(automata.contains(set, simplified.extend(model)), printFormula(formula)).toBe(true);
    }
  },
);

test("a printed formula is read back with the same solutions", { timeout }, () => {
  for (const seed of seeds()) {
    const formula = randomFormula(seed, {
      names: ["x", "or", "a b"],
      booleans: ["p"],
      depth: 2,
      coefficient: 3,
    });
    const automata = new NumberAutomata(new Budget());
    const text = printFormula(formula, { notation: seed % 2 ? "ascii" : "unicode" });
    expect(
      automata.isEmpty(drain(automata.fromFormula(F.not(F.iff(formula, problemOf(text).formula))))),
      text,
    ).toBe(true);
  }
});

/** A script with all that the reader has to translate: `let`, `ite`, `div`, `mod`, `abs`, `distinct` and functions. */
function randomScript(seed) {
  const dice = new Dice(seed);
  const among = (items) => items[dice.between(0, items.length - 1)];
  const numeral = (value) => (value < 0 ? `(- ${-value})` : String(value));
  let quantifiers = seed % 3;
  function term(scope, depth) {
    if (depth <= 0) return dice.between(0, 3) ? among(scope) : numeral(dice.between(-6, 6));
    const part = () => term(scope, depth - dice.between(1, 2));
    return among([
      () => `(+ ${part()} ${part()})`,
      () => `(- ${part()} ${part()})`,
      () => `(* ${numeral(dice.between(-3, 3))} ${part()})`,
      () => `(${among(["div", "mod"])} ${part()} ${numeral(among([2, 3, -2]))})`,
      () => `(abs ${part()})`,
      () => `(ite ${formula(scope, depth - 1)} ${part()} ${part()})`,
      () => `(half ${part()})`,
    ])();
  }
  function formula(scope, depth) {
    const name = among(["x", "u"]);
    const part = (names = scope) => formula(names, depth - 1);
    const comparison = () =>
      `(${among(["=", "=", "<", "<=", ">", ">=", "distinct"])} ${term(scope, dice.between(0, Math.min(depth, 2)))} ${term(scope, dice.between(0, 1) && depth && 1)})`;
    if (depth <= 0) return dice.between(0, 5) ? comparison() : "p";
    if (quantifiers > 0 && dice.between(0, 1) && quantifiers--)
      return `(${among(["exists", "forall"])} ((${name} Int)) ${part([...scope, name, name])})`;
    return among([
      comparison,
      comparison,
      () => `(${among(["and", "and", "or", "=>", "xor", "="])} ${part()} ${part()})`,
      () => `(not ${part()})`,
      () => `(let ((${name} ${term(scope, 1)})) ${part([...scope, name])})`,
    ])();
  }
  const assertions = [2, 2, 1].map((depth) => `(assert ${formula(["x", "y"], depth)})`);
  return `(declare-const x Int) (declare-const y Int) (declare-const p Bool)
    (define-fun half ((x Int)) Int (div (+ x y) 2)) ${assertions.join("\n")}`;
}

let z3, context;
beforeAll(async () => {
  z3 = await init();
  context = z3.Context("main");
}, 120_000);
afterAll(() => z3.em.PThread.terminateAllThreads());

/** Its effort is limited by a count and not by the clock, so its answers do not vary. */
async function askZ3(script) {
  const solver = new context.Solver();
  solver.set("rlimit", 100_000);
  solver.fromString(script);
  const answer = await solver.check();
  solver.release();
  return answer;
}

test(
  "on unbounded scripts every engine agrees with z3, which accepts the models too",
  { timeout },
  async () => {
    const counts = { sat: 0, unsat: 0, unknown: 0 };
    for (const seed of seeds()) {
      const script = randomScript(seed);
      const expected = await askZ3(script);
      counts[expected]++;
      const problem = problemOf(`${script} (check-sat)`, "random.smt2");
      const chosen = drain(solve(problem));
      expect(chosen.reason, script).toBeUndefined();
      if (expected !== "unknown") expect(chosen.verdict, script).toBe(expected);
      for (const way of WAYS.slice(0, -1)) {
        const answer = drain(solve(problem, { ...way, maxNodes: 100_000 }));
        if (!answer.reason?.includes("grew past")) expectVerdict(answer, chosen.verdict, way, script);
      }
      if (!chosen.model) continue;
      const [x, y, p] = chosen.model.values();
      expect(await askZ3(`${script} (assert (and (= x ${x}) (= y ${y}) (= p ${p === 1n})))`), script).toMatch(
        /^(sat|unknown)$/,
      );
    }
    expect(Math.min(counts.sat, counts.unsat)).toBeGreaterThan(counts.unknown);
  },
);
