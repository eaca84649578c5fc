import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check } from "../../src/kinds/finite/checking/check";
import { testModels } from "./models";

testModels("abstraction", {
  "dead-end.kripke": [5, [true]],
  "hidden-turn.smv": [4, [true, false]],
  "intervals.smv": [1606, [true]],
  "predicates.smv": [4, [true, true]],
  "sign-and-parity.smv": [6, [true, false, true]],
  "traffic-light.kripke": [3, [true, true, true]],
});

test.each(readdirSync("examples/abstraction"))("%s has the same verdicts by refinement", (name) => {
  const document = { name, text: readFileSync(`examples/abstraction/${name}`, "utf8") };
  const [direct, refined] = [false, true].map((cegar) => check(document, { cegar }).properties);
  expect(refined.map(({ verdict }) => verdict)).toEqual(direct.map(({ verdict }) => verdict));
  expect(refined[0].refinement.direct).toBe(false);
});
