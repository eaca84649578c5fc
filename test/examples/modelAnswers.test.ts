import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check } from "../../src/kinds/finite/checking/check";
import { testModels } from "./models";

// The reachable states and the answers in order, as NuSMV 2.7.0 gives them. It read the structures converted to SMV.
describe("kripke", () =>
  testModels("kripke", {
    "fair-cycles.kripke": [6, [true, false, true]],
    "first-steps.kripke": [4, [true, true, false, true]],
    "oven-fair.kripke": [7, [true, false, true]],
    "oven.kripke": [7, [false, true, true, true]],
    "settling.kripke": [3, [false, true, true]],
    "vending.kripke": [9, [false, true, true]],
  }));

describe("protocols", () =>
  testModels("protocols", {
    "alternating-bit.smv": [18, [true, true, true]],
    "cache-bug.smv": [12, [false, false, true]],
    "cache.smv": [6, [true, true, true]],
    "lock-race.smv": [13, [false, true]],
    "lock.smv": [8, [true, false, true]],
    "philosophers-lefty.smv": [12, [true, true, false]],
    "philosophers.smv": [14, [false, true, false]],
  }));

describe("puzzles", () =>
  testModels("puzzles", {
    "ferryman.smv": [10, [false, true, 7]],
    "hanoi.smv": [27, [false, true, 7]],
    "jugs.smv": [16, [false, true]],
  }));

describe("circuits", () =>
  testModels("circuits", {
    "ring-counter.smv": [6, [true, true]],
    "ripple-counter.smv": [8, [true, true, false]],
    "shift-register.smv": [2n ** 72n, [true, true, false]],
    "stuck-counter.smv": [4, [true, false], ["deadlock", "no-fair-path"]],
  }));

describe("what the examples say to look for", () => {
  const properties = (path, edit = (text) => text) =>
    check({ name: path, text: edit(readFileSync(`examples/${path}`, "utf8")) }).properties;

  test.each([
    ["puzzles/ferryman.smv", 7, { man: "TRUE", wolf: "TRUE", goat: "TRUE", cabbage: "TRUE" }],
    ["puzzles/hanoi.smv", 7, { a: "3", b: "3", c: "3" }],
    ["puzzles/jugs.smv", 6, { big: "4" }],
    ["protocols/lock-race.smv", 4, { "p.pc": "crit", "q.pc": "crit" }],
    ["protocols/philosophers.smv", 3, { "a.state": "one", "b.state": "one", "c.state": "one" }],
  ])("the counterexample of %s takes %i steps", (path, steps, end) => {
    const { states } = properties(path)[0].trace;
    expect(states).toHaveLength(steps + 1);
    expect(states.at(-1)).toMatchObject(end);
  });

  test("the oven that never heats goes round its errors", () => {
    const { states, loopStart } = properties("kripke/oven.kripke")[0].trace;
    expect(
      states
        .slice(loopStart)
        .map(({ state }) => state)
        .sort(),
    ).toEqual(["ajar", "stuck"]);
  });

  test("the alternating bit protocol is safe without fairness, but not live", () => {
    const unfair = properties("protocols/alternating-bit.smv", (text) => text.replace(/^FAIRNESS.*$/gm, ""));
    expect(unfair.map(({ verdict }) => verdict)).toEqual([true, true, false]);
  });
});

describe("bisimulation", () =>
  testModels("bisimulation", {
    "blinker.kripke": [2, [true]],
    "choice.kripke": [9, [true, false]],
    "clock.smv": [12, [true, true]],
    "mutual.kripke": [9, [false]],
    "patience.kripke": [4, [false]],
  }));
