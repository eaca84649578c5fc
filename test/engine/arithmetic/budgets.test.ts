import { describe, expect, test } from "vitest";
import { circuitOfDocument, solveDocument } from "../../../src/calculators/arithmetic/session";
import { gcd } from "../../../src/engine/arithmetic/integers";
import { simplify } from "../../../src/engine/arithmetic/simplification/simplify";
import { BudgetExceeded } from "../../../src/engine/base/budget";
import { readSmtlib } from "../../../src/calculators/arithmetic/language/smtlib/read";
import { unreadScript } from "../../../src/calculators/arithmetic/language/script";
import { readInTime } from "../../../src/engine/syntax/readingTime";
import { buildDiagram } from "../../../src/calculators/obdd/wholeDiagram";
import { CountingBudget } from "../../countingBudget";
import { complaints, problemOf } from "./solving";

const repeated = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** Short texts, so that it is not their tokens that use the budget up. */
const NEST = `(declare-const x Int) (define-fun f0 ((n Int)) Int n)
  ${repeated(30, (n) => `(define-fun f${n + 1} ((n Int)) Int (+ (f${n} (* 2 n)) (f${n} (+ (* 2 n) 1))))`)}
  (assert (= (f30 x) 1)) (check-sat)`;
const SCRIPTS = {
  "nest.smt2": NEST,
  "nest.pres": `let f0(n) = n\n${repeated(30, (n) => `let f${n + 1}(n) = f${n}(2n) + f${n}(2n + 1)`)}\nf30(x) = 1`,
  "distinct.pres": `distinct(${repeated(400, (n) => `x${n},`)} y)`,
  "choices.pres": repeated(20, (k) => `${repeated(8, (n) => `ite(p${n}, ${2 ** n}x, y) +`)} z = ${k}`),
};

describe("the time limit", () => {
  test.each(Object.entries(SCRIPTS))("stops the reading of %s", (name, text) => {
    const printed = [];
    const { answers } = solveDocument(
      { name, text },
      {},
      { print: (line) => printed.push(line) },
      new CountingBudget(3),
    );
    expect(printed).toEqual(["unknown"]);
    expect(answers).toEqual([{ verdict: "unknown", reason: expect.stringContaining("on the text") }]);
  });

  test("counts long numbers by their length while simplifying", () => {
    const problem = problemOf(repeated(8, (n) => `(3^4000 + ${n}) * x + 7^2000 * y <= ${n}`));
    expect(() => simplify(problem.formula, new CountingBudget(3))).toThrow(BudgetExceeded);
  });

  test("holds for a circuit", () =>
    expect(circuitOfDocument({ name: "a.smt2", text: NEST }, {}, new CountingBudget(3))).toMatchObject({
      text: null,
      diagnostics: [{ code: "limit-reached" }],
    }));

  test("is an error of the document in a lab", () =>
    expect(
      readInTime((budget) => readSmtlib(NEST, budget), unreadScript, new CountingBudget(3)),
    ).toMatchObject({
      commands: [],
      diagnostics: [{ severity: "error", code: "limit-reached" }],
    }));

  test.each([
    ["loops.bool", "all i in 1..400, j in 1..400: a[i] | a[j]"],
    ["clauses.dimacs", `p cnf 2 20000\n${"1 -2 0\n".repeat(20_000)}`],
  ])("stops the reading of %s", (name, text) =>
    expect(buildDiagram({ name, text }, { nodeLimit: 0 }, new CountingBudget(3)).result).toEqual({
      refusal: expect.stringContaining("on the text"),
    }),
  );
});

test("the quick gcd of long numbers is exact", () => {
  // gcd(kᵐ − 1, kⁿ − 1) = k^gcd(m, n) − 1, and powers of different primes have no common factor.
  for (const k of [2n, 3n, 10n]) expect(gcd(k ** 3500n - 1n, 1n - k ** 2100n)).toBe(k ** 700n - 1n);
  for (let n = 200n; n < 3000n; n += 137n) {
    const common = 11n ** (n % 400n);
    expect(gcd(-(3n ** n) * common, 7n ** (3200n - n) * common)).toBe(common);
  }
});

test("a script whose checks would fill the memory is refused", () => {
  const text = `(declare-const p Bool) ${"(assert p) (check-sat)".repeat(7000)}`;
  expect(complaints(text, "a.smt2")).toEqual(["limit-script-size (check-sat)"]);
});
