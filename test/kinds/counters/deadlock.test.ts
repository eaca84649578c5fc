import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { evaluate } from "../../../src/engine/arithmetic/evaluate";
import { Budget } from "../../../src/engine/base/budget";
import { drain } from "../../../src/engine/base/steps";
import { deadlocks } from "../../../src/kinds/counters/model/predecessors";
import { graphOf, randomSystem } from "./methods/approximation/randomSystems";
import { checkCounters } from "./checking";

const BAKERY = readFileSync("examples/counters/bakery.al", "utf8");
const check = (text, name = "model.al") => checkCounters({ name, text }, { timeoutSeconds: Infinity });
const counter = (body) => check(`module main() integer x; initial: x = 0; ${body} endmodule`);
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const verdicts = ({ properties }) =>
  properties.map(({ verdict, vacuous }) => (vacuous ? "vacuous" : verdict));

describe("a deadlock", () => {
  it("is a state of the listed graph with no successor", () => {
    const seen = new Set();
    for (let seed = 0; seed < 25; seed++) {
      const { system } = randomSystem(seed);
      const { states, space, where } = graphOf(system);
      const dead = drain(deadlocks(system, new Budget()));
      expect(space.equal(where(dead), space.complement(space.pre(space.all))), `seed ${seed}`).toBe(true);
      for (const state of states) seen.add(evaluate(dead, state));
    }
    expect(seen.size).toBe(2);
  });

  it("is shown by a run, when two customers draw the same number", () => {
    const report = check(BAKERY.replace("other + 1", "1"));
    expect(codes(report)).toEqual(["deadlock"]);
    const { states } = report.diagnostics[0].trace;
    expect(states[0]).toEqual({ a: "0", b: "0", Customer1_pc: "away", Customer2_pc: "away" });
    expect(states.at(-1)).toEqual({ a: "1", b: "1", Customer1_pc: "waiting", Customer2_pc: "waiting" });
    expect(verdicts(report)).toEqual([true, "vacuous", true]);
  });

  it("is not reported of the true bakery", () => {
    const report = check(BAKERY);
    expect(codes(report)).toEqual([]);
    expect(verdicts(report)).toEqual([true, true, false]);
  });

  it("may come from a restriction, and lie far away", () => {
    const report = counter("restrict: x <= 1000000; main: x' = x + 1; spec: AG(x >= 0);");
    expect(report.diagnostics[0].message).toContain("1,000,000 steps has no successor (x = 1000000)");
    expect(report.properties[0]).toMatchObject({ verdict: true, vacuous: false });
  });

  it("makes every CTL property vacuous if no run avoids it", () => {
    const report = counter("main: x < 3 and x' = x + 1; spec: AF(x = 2); spec: AF(x = 9); spec: AG(x < 4);");
    expect(verdicts(report)).toEqual(["vacuous", "vacuous", true]);
  });

  it("leaves alone a property that also holds of the runs that end", () => {
    const report = counter(`go: x = 0 and (x' = 1 or x' = 2); stay: x = 1 and x' = 1; main: go | stay;
      spec: AF(x > 0); spec: AF(x = 1);`);
    expect(codes(report)).toEqual(["deadlock"]);
    expect(verdicts(report)).toEqual([true, "vacuous"]);
  });

  it("is no fault in a net, unless the net cannot take a first step", () => {
    const net = (tokens) =>
      check(
        `vars p q rules p >= 1 -> p' = p - 1, q' = q + 1; init p = ${tokens}, q = 0 target q >= 2`,
        "net.spec",
      );
    expect([codes(net(1)), verdicts(net(1))]).toEqual([[], [true]]);
    expect([codes(net(0)), verdicts(net(0))]).toEqual([["deadlock"], ["vacuous"]]);
  });
});

it("a response to what never happens holds vacuously", () => {
  const report = counter("main: x' = x + 1; spec: AG(x < 0 => AF(x = 0)); spec: AG(x = 1 => AX(x = 2));");
  expect(verdicts(report)).toEqual(["vacuous", true]);
  expect(report.properties[0].notes.at(-1)).toContain("`x < 0` is never true");
});
