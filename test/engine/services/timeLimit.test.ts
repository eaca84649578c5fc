import { expect, test } from "vitest";
import { drain } from "../../../src/engine/base/steps";
import { checkLoaded } from "../../../src/engine/services/check";
import { loadWithin } from "../../../src/engine/services/loading";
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
