import { describe, expect, test } from "vitest";
import { NumberAutomata } from "../../../src/engine/arithmetic/automata/numberAutomata";
import { printFormula } from "../../../src/engine/arithmetic/print";
import { simplify } from "../../../src/engine/arithmetic/simplification/simplify";
import { Budget } from "../../../src/engine/base/budget";
import { drain } from "../../../src/engine/base/steps";
import { race } from "../../../src/engine/runtime/race";
import { circuitOfDocument, solveDocument } from "../../../src/calculators/arithmetic/session";
import { solve } from "../../../src/calculators/arithmetic/solve";
import { check } from "../../../src/kinds/finite/checking/check";
import { span } from "./randomFormulas";
import { problemOf, responses, WAYS } from "./solving";

describe("the textbook's examples", () => {
  test("x + y = z has three states over the naturals, and ∃y of it is x ≤ z", () => {
    const automata = new NumberAutomata(new Budget(), { domain: "naturals" });
    const build = (text) => drain(automata.fromFormula(problemOf(`over naturals\n${text}`).formula));
    const sum = build("x + y = z");
    expect(automata.size(sum)).toBe(3);
    expect(automata.contains(sum, new Map(Object.entries({ x: 4n, y: 7n, z: 11n })))).toBe(true);
    expect(drain(automata.project(sum, ["y"]))).toEqual(build("x <= z"));
  });

  test("Pugh's shadow has holes at 4 and 28", () => {
    const { formula, variables } = problemOf("∃y. 0 ≤ 3y − x ≤ 7 ∧ 1 ≤ x − 2y ≤ 5");
    const automata = new NumberAutomata(new Budget());
    const listed = automata.list(drain(automata.fromFormula(formula)), variables, 100);
    expect(listed.map((point) => point.get("x"))).toEqual([3n, ...span(5, 27), 29n]);
  });

  test.each([
    [3, 5],
    [7, 11],
    [31, 37],
  ])("coins of %i and %i cannot pay ab − a − b, but all above it", (a, b) => {
    const text = `over naturals\nlet payable(n) = exists i, j. ${a}i + ${b}j = n\nnot payable(n) & forall m. m > n -> payable(m)`;
    expect(responses(text, "coins.pres")).toEqual([`sat\nn = ${a * b - a - b}`]);
  });
});

describe("simplification", () => {
  // The ↔ keeps the free variables from being eliminated as well.
  const simplified = (text) =>
    printFormula(simplify(problemOf(`(${text}) <-> (q <-> r)`).formula, new Budget()).formula);
  test("keeps what it cannot simplify", () => expect(simplified("exists y. x < 3y < z")).toContain("y. "));
  test.each([
    ["exists y. x = 2y + 1", "x ≡ 1 (mod 2)"],
    ["exists y. y = x + 1 & 2y <= 7", "x ≤ 2"],
    ["exists y. a <= y <= b", "a ≤ b"],
    ["exists y. y <= a & (y >= 3 or 2y >= b)", "a ≥ 3 ∨ b ≤ 2a"],
    ["x >= 2 & x != 2 & 2x <= 7", "x = 3"],
    ["forall y. y > a -> y > b", "b ≤ a"],
    ["exists y. a = 1 & 3 | y + b & 5 | y", "a = 1 ∧ (∃y. 3 | y + b ∧ 5 | y)"],
  ])("%s", (text, expected) => expect(simplified(text)).toBe(simplified(expected)));
});

describe.each(WAYS)("solving by %o", (way) => {
  test("is exact on numbers of any size", () => {
    const big = 10n ** 17n;
    expect(responses(`x + y = ${2n * big + 1n} & x - y = 1`, "big.pres", way)).toEqual([
      `sat\nx = ${big + 1n}\ny = ${big}`,
    ]);
    expect(responses(`${big} < 2x < ${big + 2n}`, "big.pres", way)).toEqual(["unsat"]);
  });

  test("evaluates the model of a quantifier-free formula", () => {
    expect(drain(solve(problemOf("x div 3 = -2 & x mod 3 = 1 & (p <-> x < 0)"), way))).toMatchObject({
      model: new Map(Object.entries({ x: -5n, p: 1n })),
      checked: true,
    });
  });
});

describe("the budget", () => {
  test("gives unknown, at the subformula that grew", () => {
    const text = "x >= 0 & (x = 1 or 1000003x <= 999983y)";
    const { answers, diagnostics } = solveDocument(
      { name: "a.pres", text },
      { engine: "automata", raw: true, maxNodes: 5000 },
    );
    expect(answers[0].verdict).toBe("unknown");
    expect(diagnostics[0].message).toBe(
      "The automaton of `1000003x ≤ 999983y` grew past the budget of 5,000 nodes.",
    );
    expect(text.slice(diagnostics[0].span.start, diagnostics[0].span.end)).toBe("1000003x <= 999983y");
  });

  test("ends a run when the time is up", () => {
    const answer = drain(
      solve(problemOf("1000000007x <= 998244353y"), { engine: "automata", raw: true, timeoutSeconds: 0.05 }),
    );
    expect(answer.reason).toMatch(/^The time limit of 0.05 s ran out on the automaton of `1000000007x/);
  });

  test("is shared: an engine that never pauses, or never ends, does not keep another from answering", () => {
    const entrant = (name, start, handicap = 0) => ({ name, start, share: 1, handicap });
    const entrants = [
      entrant("hog", (budget) => ({
        next() {
          for (;;) budget.tick();
        },
      })),
      entrant("endless", function* () {
        for (;;) yield;
      }),
      entrant(
        "right",
        function* () {
          yield;
          return null;
        },
        20,
      ),
    ];
    expect(drain(race(entrants, new Budget()))).toEqual({ name: "right", answer: null });
  });
});

describe("circuits", () => {
  const verdictOf = (text) =>
    check({ name: "circuit.smv", text: circuitOfDocument({ name: "a.pres", text }).text }).properties[0]
      .verdict;

  test("are models in their own right, whose invariant fails if there is a solution", () => {
    expect(verdictOf("3x + 5y = 8 & x >= 0 & y >= 0")).toBe(false);
    expect(verdictOf("3x + 5y = 7 & x >= 0 & y >= 0")).toBe(true);
    expect(verdictOf('"a b" = 1 & a_b = 2 & "MODULE" & 4 | a_b')).toBe(true);
  });

  test("are not pruned at the value that a register starts with", () => {
    expect(responses("x <= -3 & x >= -3", "a.pres", { engine: "circuit", raw: true })).toEqual([
      "sat\nx = -3",
    ]);
  });

  test("cannot hold a universal quantifier", () => {
    const { diagnostics, text } = circuitOfDocument({ name: "a.pres", text: "forall y. x != 2y" });
    expect([text, diagnostics[0].code]).toEqual([null, "quantified-circuit"]);
  });
});
