import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Budget } from "../../../src/engine/base/budget";
import { obstaclesAt } from "../../../src/kinds/finite/simulation/deadlock";
import { Moves } from "../../../src/kinds/finite/simulation/moves";
import { isState, isTransition } from "../../../src/kinds/finite/model/semantics";
import { SymbolicSystem } from "../../../src/kinds/finite/symbolic/system";
import { Dice } from "../../dice";
import { randomModel, valuations } from "./symbolic/randomModels";
import { createCheckingServices } from "../../everyKind";

const ANY = { constraint: "", fixed: {} };
const example = (path) => readFileSync(`examples/${path}`, "utf8");

async function open(text, options = {}, name = "a.smv") {
  const { session, simulator } = createCheckingServices();
  await session.check({ name, text }, { vacuity: "off", ...options }, () => {});
  return simulator;
}
const walk = (simulator, more = {}) =>
  simulator.walkAtRandom({ ...ANY, from: null, position: 0, steps: 20, seed: 1, ...more });
const traceOf = (moves) => ({
  states: moves.map(({ state }) => state),
  inputs: moves.slice(1).map(({ inputs }) => inputs),
  movers: null,
  loopStart: null,
});

test("on random models the moves are those of the plain evaluator, and just the stuck states have obstacles", () => {
  let stuck = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const { model } = randomModel(new Dice(seed));
    const system = new SymbolicSystem(model, new Budget());
    const states = valuations(model.variables).filter((state) => isState(model, state));
    for (const current of states.slice(0, 8)) {
      const expected = valuations(model.variables, true).flatMap((inputs) =>
        states
          .filter((next) => isTransition(model, { current, inputs, next }))
          .map((next) => next.map((value, at) => value ?? inputs[at]).join()),
      );
      const moves = new Moves(system, current).page(0n, 1000);
      expect(moves.map((move) => move.join()).sort()).toEqual(expected.sort());
      expect(obstaclesAt(system, current).length > 0).toBe(expected.length === 0);
      if (expected.length === 0) stuck++;
    }
  }
  expect(stuck).toBeGreaterThan(10);
});

describe("choosing", () => {
  const start = { small: "0", big: "0" };

  test("an input, or a constraint, narrows the moves", async () => {
    const simulator = await open(example("puzzles/jugs.smv"));
    const reached = async (narrowing) =>
      (await simulator.options(start, { ...ANY, ...narrowing }, "0", 9)).moves.map(({ state }) => state);
    expect(await reached({})).toHaveLength(2);
    expect(await reached({ fixed: { jug: "theBig" } })).toEqual([{ small: "0", big: "5" }]);
    expect(await reached({ constraint: "small > 0" })).toEqual([{ small: "3", big: "0" }]);
    expect(await reached({ constraint: "next(big) > big" })).toEqual([{ small: "0", big: "5" }]);
    expect(await simulator.options(start, { ...ANY, constraint: "smal > 0" }, "0", 9)).toMatchObject({
      matching: "2",
      problem: expect.stringContaining("small"),
      inputs: [{ values: ["theSmall", "theBig"] }, { name: "act" }],
    });
  });

  test("2^64 moves are counted, paged and drawn from", async () => {
    const simulator = await open("MODULE main VAR w : unsigned word[64];");
    const { total, moves } = await simulator.options({ w: "0ud64_0" }, ANY, String(2n ** 64n - 2n), 5);
    expect([total, moves.length]).toEqual([String(2n ** 64n), 2]);
    expect(new Set((await walk(simulator)).map(({ state }) => state.w)).size).toBe(20);
  });
});

describe("random runs", () => {
  test("depend on the seed alone: not on the variable order, nor on how the run is cut up", async () => {
    const text = example("puzzles/hanoi.smv");
    const [simulator, reordered] = [await open(text), await open(text, { order: ["c", "to", "a", "b"] })];
    const whole = await walk(simulator);
    expect(await walk(reordered)).toEqual(whole);
    expect(await walk(simulator, { from: whole[6].state, position: 7, steps: 13 })).toEqual(whole.slice(7));
    expect(await walk(simulator, { seed: 2 })).not.toEqual(whole);
  });

  test("keep to a constraint, and end at a deadlock", async () => {
    const kept = await walk(await open(example("puzzles/jugs.smv")), { constraint: "small = 0" });
    expect(kept.map(({ state }) => state.small)).toEqual(Array(20).fill("0"));
    const ended = await walk(await open(example("circuits/stuck-counter.smv")));
    expect(ended.map(({ state }) => state.n)).toEqual(["0", "1", "2", "3"]);
  });
});

test.each([
  ["VAR n : 0..3; INIT n = 0 TRANS next(n) = n + 1", { n: "3" }, ["next(n) = n + 1"]],
  [
    "VAR n : 0..3; b : boolean; TRANS next(n) > n & next(b) != b & next(n) < 2",
    { n: "1", b: "TRUE" },
    ["next(n) > n", "next(n) < 2"],
  ],
  [
    "VAR n : 0..3; ASSIGN next(n) := (n + 1) mod 4; INVAR n != 2",
    { n: "1" },
    ["n != 2", "next(n) := (n + 1) mod 4"],
  ],
])("a deadlock of %s is blamed on the rules that clash, and no others", async (body, state, rules) => {
  const text = `MODULE main ${body}`;
  const { obstacles } = await (await open(text)).options(state, ANY, "0", 1);
  expect(obstacles.map(({ span }) => text.slice(span.start, span.end).replace(/;$/, ""))).toEqual(rules);
});

describe("reviewing a walk", () => {
  const counter = (step) => `MODULE main VAR n : 0..3; ASSIGN init(n) := 0; next(n) := ${step};`;

  test("gives the values of expressions and of CTL formulas", async () => {
    const simulator = await open(counter("min(n + 1, 3)"));
    const { watched } = await simulator.review(traceOf(await walk(simulator, { steps: 4 })), [
      "2 * n",
      "EF n = 1",
      "m",
    ]);
    expect(watched).toEqual([
      { values: ["0", "2", "4", "6"], problem: null },
      { values: ["TRUE", "TRUE", "FALSE", "FALSE"], problem: null },
      { values: [], problem: expect.stringContaining("`m`") },
    ]);
  });

  test("finds how much of it survives an edit of the model", async () => {
    const trace = traceOf(await walk(await open(counter("min(n + 1, 3)")), { steps: 4 }));
    expect((await (await open(counter("min(n + 1, 2)"))).review(trace, [])).valid).toBe(3);
    const retyped = await open("MODULE main VAR n : unsigned word[2]; b : boolean;");
    expect((await retyped.review(trace, [])).valid).toBe(0);
  });
});
