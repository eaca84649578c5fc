import { describe, expect, it } from "vitest";
import { evaluate } from "../../../src/engine/arithmetic/evaluate";
import { atMost, equal } from "../../../src/engine/arithmetic/formula";
import { number, variable } from "../../../src/engine/arithmetic/term";
import { Budget } from "../../../src/engine/base/budget";
import { drain } from "../../../src/engine/base/steps";
import * as methods from "../../../src/kinds/counters/methods/approximation/methods";
import { METHODS } from "../../../src/kinds/counters/methods/methods";
import { witnessFault } from "../../../src/kinds/counters/methods/witness";
import { compileAction } from "../../../src/kinds/counters/language/action/compile";
import { graphOf, randomSystem } from "./methods/approximation/randomSystems";
import { checkCounters } from "./checking";

const model = (body) => `module main() integer x; initial: x = 0; ${body} endmodule`;
const result = (body, options) =>
  checkCounters({ name: "model.al", text: model(body) }, options).properties[0];
const values = ({ states }) => states.map(({ x }) => Number(x));
const always = (operand) => ({ kind: "A", operand: { kind: "G", operand } });
const finally_ = (atom) => ({
  kind: "A",
  operand: { kind: "F", operand: { kind: "atom", atom, text: "p" } },
});

describe.each(Object.values(methods))(
  "the run of a failed CTL property, by $name",
  { timeout: 60_000 },
  (method) => {
    const refute = (system, formula) => {
      const outcome = drain(method.search({ system, claim: { kind: "ctl", formula } }, new Budget()));
      return outcome.verdict === false ? drain(outcome.explain()) : null;
    };

    it("replays, and for liveness in a finite system is a lasso that avoids the goal", () => {
      let lassos = 0;
      for (let seed = 0; seed < Number(process.env.MUNU_SEEDS ?? 3); seed++) {
        const { system, formula, bad } = randomSystem(seed);
        const any = refute(system, formula);
        if (any) expect(drain(witnessFault(system, any, new Budget())), `seed ${seed}`).toBeNull();
        const witness = refute(system, always(finally_(bad)));
        if (!witness) continue;
        lassos++;
        expect(drain(witnessFault(system, witness, new Budget())), `seed ${seed}`).toBeNull();
        expect(witness.sequel.kind).toBe("loop");
        expect(witness.sequel.segments.filter(({ end }) => evaluate(bad, end))).toEqual([]);
        const { states, numberOf } = graphOf(system);
        const count = states.length;
        expect(numberOf(witness.sequel.segments[0].end)).toBeLessThan(count);
      }
      expect(lassos).toBeGreaterThan(0);
    });
  },
);

describe("a failed CTL property", () => {
  it("has a lasso that starts after the request", () => {
    const { trace, notes } = result(
      "up: x < 3 and x' = x + 1; back: x = 3 and x' = 2; main: up | back; spec: AG(x = 1 => AF(x = 0));",
      { unfold: true },
    );
    expect([values(trace), trace.loopStart]).toEqual([[0, 1, 2, 3], 2]);
    expect(notes.at(-1)).toBe("Then it repeats a loop of 2 steps for ever: up, back.");
  });

  it("finds a loop through a choice", () => {
    const { trace } = result("main: x' >= x - 1 and x' != x and x' >= 0; spec: AF(x < 0);");
    expect(trace.loopStart).not.toBeNull();
  });

  it("runs into a set where there is no lasso", () => {
    const { trace, notes } = result("main: x' = x + 1; spec: AF(x < 0);", {
      method: "widening",
      unfold: true,
    });
    expect([values(trace), trace.loopStart]).toEqual([[0, 1, 2, 3], null]);
    expect(notes.at(-1)).toContain("stays in the set `x >= 0`");
  });

  it("runs to the point of no return", () => {
    const { trace, notes } = result("main: x' = x + 1; spec: AG(EF(x = 4));", {
      method: "widening",
      unfold: true,
    });
    expect(values(trace)).toEqual([0, 1, 2, 3, 4, 5]);
    expect(notes.at(-1)).toContain("set `x >= 5`");
  });

  it("is not believed with a loop that does not close, or a set that must be left", () => {
    const { system } = compileAction(model("main: x' = x + 1;")).model;
    const run = { start: new Map([["x", 0n]]), segments: [] };
    const fault = (sequel) => drain(witnessFault(system, { run, sequel }, new Budget()));
    const [x, zero] = [variable("x"), number(0n)];
    const step = { transitions: system.transitions, times: 1n, end: new Map([["x", 1n]]) };
    expect(fault({ kind: "loop", segments: [step] })).toMatch(/does not close/);
    expect(fault({ kind: "recurrent", set: equal(x, zero) })).toMatch(/no successor/);
    expect(fault({ kind: "closed", set: atMost(x, zero) })).toMatch(/leads out/);
    expect(fault({ kind: "recurrent", set: atMost(zero, x) })).toBeNull();
  });
});

describe("a folded run", () => {
  const upTo = (bound, unfold) => result(`main: x' = x + 1; spec: AG(x != ${bound});`, { unfold }).trace;

  it("knows its true length, and can be unfolded", () => {
    const trace = upTo(12, "beside");
    expect([values(trace), trace.positions]).toEqual([
      [0, 12],
      ["0", "12"],
    ]);
    expect(values(trace.unfolded)).toEqual([...Array(13).keys()]);
    expect(upTo(12, true)).toEqual(trace.unfolded);
  });

  it("names the limit where it cannot be", () => {
    expect(upTo(10_001, true)).toMatchObject({
      positions: ["0", "10001"],
      unfolded: "Too long to unfold: the limit is 10,000 steps.",
    });
  });
});

it("prose has a method's title, and the field has its name", () => {
  const body = "main: x' = x + 1; spec: AG(x >= 0);";
  const proved = result(body, { method: "widening-backward" });
  expect(proved.decidedBy).toBe("widening-backward");
  expect(proved.notes[0]).toMatch(/^Proved by backward widening: /);
  const { reason } = result("main: x' = x + 1; spec: AF(x = 3);", { method: METHODS[3].name });
  expect(reason).toBe("Backward iteration: it checks only invariants.");
});
