import { expect, test } from "vitest";
import { Budget } from "../../../src/engine/base/budget";
import { drain } from "../../../src/engine/base/steps";
import { explicitSimulator } from "../../../src/engine/runtime/simulation/explicitSimulator";

const ANY = { constraint: "", fixed: {} };
const steps = explicitSimulator(
  {
    initial: () => [{ n: "0" }],
    moves: ({ n }) =>
      [1, 2]
        .filter((by) => +n + by <= 4)
        .map((by) => ({ label: `add ${by}`, state: { n: String(+n + by) } })),
  },
  new Budget(),
);
const review = (...numbers) =>
  drain(steps.review({ states: numbers.map((n) => ({ n })), inputs: [], movers: null, loopStart: null }, []));

test("initial states and moves are all that a simulator needs", () => {
  expect(drain(steps.options({ n: "1" }, ANY, 1n, 5))).toMatchObject({
    total: "2",
    uncounted: [],
    moves: [{ state: { n: "3" }, inputs: { transition: "add 2" } }],
  });
  const walk = drain(steps.walkAtRandom({ ...ANY, from: null, position: 0, steps: 9, seed: 1 }));
  expect([walk[0].state.n, walk.at(-1).state.n]).toEqual(["0", "4"]);
  expect([review("0", "2", "3"), review("0", "1", "4"), review("1", "2")].map(({ valid }) => valid)).toEqual([
    3, 2, 0,
  ]);
});
