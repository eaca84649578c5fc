import { expect, it } from "vitest";
import { drain } from "../../../src/engine/base/steps";
import { earlyFailure } from "../../../src/kinds/finite/checking/earlyFailure";
import { loadModel } from "../../../src/kinds/finite/checking/loading";

function attempt(rest) {
  const text = `MODULE main VAR n : 0..100; INIT n = 0 ${rest}`;
  const { loaded, model } = loadModel({ name: "m.smv", text }, {});
  const trace = drain(earlyFailure(loaded, model.properties[0].query.formula, 0));
  return { values: trace?.states.map(({ n }) => n), isExplored: loaded.explored !== null };
}

const ROUND = "TRANS next(n) = (n + 1) mod 100";

it("gives a shortest path without finding the other states", () => {
  expect(attempt(`${ROUND} SPEC AG (n < 3 | n > 50)`)).toEqual({
    values: ["0", "1", "2", "3"],
    isExplored: false,
  });
});

it.each([
  ["the property holds", `${ROUND} SPEC AG n < 100`],
  ["the bad state leads only to a deadlock", "TRANS next(n) = n + 1 SPEC AG n < 3"],
  ["no run is fair", `${ROUND} FAIRNESS n = 100 SPEC AG n < 3`],
  ["the bad state is past the bound", `${ROUND} SPEC ABG 0..2 n < 3`],
  ["the operand is temporal", `${ROUND} SPEC AG EF n < 3`],
])("finds nothing when %s", (_, rest) => {
  expect(attempt(rest).values).toBeUndefined();
});
