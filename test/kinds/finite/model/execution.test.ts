import { expect, test } from "vitest";
import { compileSmv } from "../../../../src/kinds/finite/language/smv/compile";
import { replayFault } from "../../../../src/kinds/finite/model/execution";

const { model } = compileSmv(`MODULE main VAR n : 0..2; IVAR go : boolean;
  ASSIGN init(n) := 0; next(n) := go ? (n + 1) mod 3 : n; FAIRNESS go`);
const valuation = (name, value) =>
  model.variables.map((variable) => (variable.name === name ? value : undefined));
const execution = (states, inputs, loopStart) => ({
  states: states.map((n) => valuation("n", n)),
  inputs: inputs.map((go) => valuation("go", go)),
  loopStart,
});

test.each([
  ["a fair lasso", execution([0, 1, 2], [true, true, true], 0), null],
  ["a path", execution([0, 0, 1], [false, true], null), null],
  ["a wrong start", execution([1, 2], [true], null), "its first state is not initial"],
  ["a wrong input", execution([0, 1], [false], null), "step 1 is not a transition"],
  ["a loop that does not close", execution([0, 1], [true, true], 0), "step 2 is not a transition"],
  ["an unfair loop", execution([0, 1], [true, false], 1), "its loop never meets the fairness constraint go"],
])("replaying %s", (_, run, fault) => expect(replayFault(model, run)).toBe(fault));
