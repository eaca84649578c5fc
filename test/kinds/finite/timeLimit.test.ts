import { describe, expect, test } from "vitest";
import { BudgetExceeded } from "../../../src/engine/base/budget";
import { drain } from "../../../src/engine/base/steps";
import { compileSmv } from "../../../src/kinds/finite/language/smv/compile";
import { checkLoaded } from "../../../src/kinds/finite/checking/check";
import { loadWithin } from "../../../src/kinds/finite/checking/loading";
import { replayFault } from "../../../src/kinds/finite/model/execution";
import { findFaults } from "../../../src/kinds/finite/symbolic/faults";
import { constraintsOf } from "../../../src/kinds/finite/symbolic/structure";
import { SymbolicSystem } from "../../../src/kinds/finite/symbolic/system";
import { check } from "../../../src/library";
import { CountingBudget } from "../../countingBudget";

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");

function checkWithin(budget, name, text) {
  return drain(checkLoaded(loadWithin(budget, { name, text }), {}, () => undefined));
}

test.each([
  ["a long text", "m.smv", `MODULE main VAR x : boolean; ${lines(9000, () => "INVAR x | !x")} SPEC x`],
  [
    "a short text with many instances",
    "m.smv",
    `MODULE cell(x) ${lines(40, () => "INVAR x | !x")} MODULE row(x) VAR ${lines(30, (i) => `c${i} : cell(x);`)}
     MODULE main VAR x : boolean; ${lines(30, (i) => `r${i} : row(x);`)} SPEC x`,
  ],
  ["a Kripke structure", "m.kripke", `init s0\n${lines(4000, (i) => `s${i} -> s${i + 1}, s0`)}\nctl EF s1`],
])("the time can run out while %s is read", (_, name, text) => {
  expect(checkWithin(new CountingBudget(2), name, text)).toMatchObject({
    properties: [],
    limitReached: true,
    diagnostics: [{ code: "limit-reached", message: expect.stringContaining("not read to its end") }],
  });
});

test("the library does not report a file that it had no time to read as one without properties", () => {
  const text = `MODULE main VAR x : boolean; ${lines(9000, () => "INVAR x | !x")} SPEC x`;
  expect(check(text, { timeoutSeconds: 0 }).properties).toMatchObject([{ kind: "FILE", verdict: "unknown" }]);
});

describe("work that makes no BDD node is counted", () => {
  const { model } = compileSmv(`MODULE main VAR n : 0..4095; x : boolean;
    DEFINE long := ${Array(5000).fill("x = x").join(" & ")};
    ASSIGN next(n) := case long : n; esac; INVAR long`);
  const ticksOf = (work) => {
    const budget = new CountingBudget();
    const system = new SymbolicSystem(model, budget);
    const before = budget.ticks;
    work(system);
    return budget.ticks - before;
  };

  test("in ordering", () => {
    expect(() => new SymbolicSystem(model, new CountingBudget(2))).toThrow(BudgetExceeded);
  });

  test("in the search for faults, and in encoding", () => {
    expect(ticksOf(findFaults)).toBeGreaterThan(2);
    expect(ticksOf((system) => system.space)).toBeGreaterThan(2);
  });

  test("in replay", () => {
    const execution = { states: [[0, true]], inputs: [[]], loopStart: 0 };
    expect(replayFault(model, execution)).toBeNull();
    expect(() => replayFault(model, execution, new CountingBudget(2))).toThrow(BudgetExceeded);
  });
});

describe("what is shared is not written out", () => {
  const doubled = (first, twice) =>
    `MODULE main VAR n : 0..7; x : boolean; DEFINE e0 := ${first};
     ${lines(60, (i) => `e${i + 1} := ${twice(`e${i}`)};`)}`;
  const verdicts = (text) =>
    checkWithin(new CountingBudget(2000), "m.smv", text).properties.map(({ verdict }) => verdict);

  test.each([
    [doubled("{3, 5}", (e) => `${e} union ${e}`), "INVARSPEC n in e60"],
    [doubled("0..9000000", (e) => `{${e}, ${e}}`), "INVARSPEC !(e60 in e59)"],
    [doubled("{3, 5}", (e) => `x ? ${e} : ${e} union 4`), "ASSIGN next(n) := e60; LTLSPEC X G n != 4"],
  ])("in a set (%#)", (model, property) => {
    expect(verdicts(`${model} ${property}`)).toEqual([false]);
  });

  test("in a PSL formula, which is unknown while the others are checked", () => {
    const nested = `${"(x until ".repeat(40)}n = 1${")".repeat(40)}`;
    const text = `MODULE main VAR n : 0..7; x : boolean; PSLSPEC ${nested}; PSLSPEC x until (x until n = 1);`;
    expect(verdicts(text)).toEqual(["unknown", false]);
  });

  test("in transition conditions, past a bound", () => {
    const { model } = compileSmv(`MODULE main VAR x : boolean;
      DEFINE long := ${Array(3000).fill("x").join(" & ")}; ${lines(3000, () => "TRANS long | next(x)")}`);
    const sizes = constraintsOf(model).map(
      ({ actions }) => actions.flatMap(({ conjuncts }) => conjuncts).length,
    );
    expect([sizes[0], sizes.at(-1)]).toEqual([3001, 1]);
  });
});

test("a chain of states takes work in proportion to its length", () => {
  const workAt = (length) => {
    let work = 0;
    const budget = Object.assign(new CountingBudget(), { countWork: (units = 1) => void (work += units) });
    const chain = lines(length, (i) => `s${i} {up}\ns${i} -> s${i + 1}`);
    const text = `init s0\n${chain}\ns${length} -> s${length}\nltl G F up`;
    const [{ verdict, trace }] = checkWithin(budget, "m.kripke", text).properties;
    expect([verdict, trace.states.length]).toEqual([false, length + 1]);
    return work;
  };
  expect(workAt(400)).toBeLessThan(4.5 * workAt(100));
});
