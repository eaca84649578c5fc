import { describe, expect, test } from "vitest";
import { Budget, DEFAULT_LIMITS } from "../../../src/engine/base/budget";
import { drain } from "../../../src/engine/base/steps";
import { addWork, uncounted, workDone } from "../../../src/engine/base/work";
import { Allowance, attempt } from "../../../src/engine/runtime/allowance";
import { race } from "../../../src/engine/runtime/race";

function* working(budget, steps, cost, onStep = () => {}) {
  for (let step = 0; step < steps; step++) {
    budget.countWork(cost);
    onStep();
    yield;
  }
  return "done";
}

test("the same work gives the same difference, whatever was counted before", () => {
  const differences = [0, 0.1, 1e9 / 3].map((earlier) => {
    addWork(earlier);
    const before = workDone();
    for (let round = 0; round < 1000; round++) addWork(0.07);
    uncounted(() => addWork(500));
    return workDone() - before;
  });
  expect(new Set(differences).size).toBe(1);
  expect(differences[0]).toBeCloseTo(70, 0);
});

describe("an allowance", () => {
  test("does not pay for what others do before it starts, or while it pauses", () => {
    const spent = (others) => {
      const allowance = new Allowance(100_000);
      const steps = allowance.spend(working(allowance, 10, 5000));
      do addWork(others);
      while (!steps.next().done);
      return allowance.work;
    };
    expect(spent(1e6)).toBe(spent(0));
    expect(spent(0)).toBeGreaterThanOrEqual(50_000);
  });

  test("says in plain words that it ran out", () => {
    expect(drain(attempt(500_000, (budget) => working(budget, Infinity, 5000)))).toEqual({
      kind: "failed",
      reason: "The work limit (about 0.5 s on a fast computer) ran out on the formula.",
    });
  });

  test("gives a share to one piece, and keeps the rest", () => {
    const allowance = new Allowance(1_000_000);
    expect(drain(allowance.spendShare(1 / 4, working(allowance, Infinity, 5000)))).toBeNull();
    expect(allowance.left / 1_000_000).toBeCloseTo(3 / 4, 1);
    expect(drain(allowance.spendShare(1, working(allowance, 100, 5000)))).toBe("done");
  });

  test("ends with the budget that it is a part of", () => {
    const whole = new Budget({ ...DEFAULT_LIMITS, work: 50_000 });
    const part = new Allowance(Infinity, { whole });
    expect(() => drain(part.spend(working(part, 100, 5000)))).toThrow(/about 0.05 s/);
  });

  test("ends what it runs when it is ended", () => {
    let isEnded = false;
    function* endless() {
      try {
        for (;;) yield;
      } finally {
        isEnded = true;
      }
    }
    const steps = new Allowance(Infinity).spend(endless());
    steps.next();
    steps.return(undefined);
    expect(isEnded).toBe(true);
  });
});

describe("a race", () => {
  const entrant = (name, start, terms = {}) => ({ name, start, share: 1, handicap: 0, ...terms });

  test("shares work by the entrants' shares, however they cut it into steps", () => {
    const done = { fine: 0, coarse: 0, double: 0 };
    const endless = (name, cost, share) =>
      entrant(name, (budget) => working(budget, Infinity, cost, () => (done[name] += cost)), { share });
    const entrants = [endless("fine", 1000, 1), endless("coarse", 50_000, 1), endless("double", 1000, 2)];
    const { failures } = drain(race(entrants, new Budget({ ...DEFAULT_LIMITS, work: 20_000_000 })));
    expect(failures.map(({ cause }) => cause.resource)).toEqual(["work", "work", "work"]);
    expect(done.coarse / done.fine).toBeCloseTo(1, 1);
    expect(done.double / done.fine).toBeCloseTo(2, 1);
  });

  test("makes one with a handicap wait for that much work", () => {
    const winner = (handicap) =>
      drain(
        race(
          [
            entrant("long", (budget) => working(budget, 100, 1000)),
            entrant("short", (budget) => working(budget, 10, 1000), { handicap }),
          ],
          new Budget(),
        ),
      ).name;
    expect([80_000, 120_000].map(winner)).toEqual(["short", "long"]);
  });
});
