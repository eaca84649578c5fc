import { expect, test } from "vitest";
import { Budget } from "../../../../src/engine/base/budget";
import { drain } from "../../../../src/engine/base/steps";
import { CtlChecker } from "../../../../src/engine/checking/ctl";
import { compileAction } from "../../../../src/kinds/counters/language/action/compile";
import { widening } from "../../../../src/kinds/counters/methods/approximation/methods";
import { refutes } from "../../../../src/kinds/counters/methods/refutation";
import { checkCounters } from "../checking";
import { graphOf } from "./approximation/randomSystems";

const RING = "up: x < 3 and x' = x + 1; back: x = 3 and x' = 2; main: up | back;";
const RUNAWAY = "main: x' = x + 1;";
const FORK = "main: x = 0 and (x' = 1 or x' = 2) or x > 0 and x' = x;";
const textOf = (body, spec) => `module main() integer x; initial: x = 0; ${body} spec: ${spec}; endmodule`;

test.each([
  [RING, "AG(x = 1 => AF(x = 0))", true],
  [RING, "AU(x < 9, x = 7)", true],
  [RUNAWAY, "AF(x < 0)", true],
  [RUNAWAY, "AX(x = 0)", true],
  [RUNAWAY, "AG(EF(x <= 0))", true],
  // One run shows neither that all successors fail, nor two paths.
  [FORK, "EX(x = 3)", false],
  [FORK, "AX(x = 1) or AX(x = 2)", false],
  // Nothing in the run shows that it can go on for ever.
  ["main: x != -1 and x' = x + 1;", "AX(x = 0)", false],
])("on %s, the failure of %s is certified: %s", (body, spec, certified) => {
  const document = { name: "a.al", text: textOf(body, spec) };
  expect(checkCounters(document, { method: "widening" }).properties[0]).toMatchObject({
    verdict: false,
    certified,
  });
});

test("a real run refutes no formula that holds", () => {
  const propertyOf = (spec) => compileAction(textOf(RING, spec)).model.properties[0];
  const property = propertyOf("AF(x = 9)");
  const lasso = drain(drain(widening.search(property, new Budget())).explain());
  const graph = graphOf(property.system);
  const prefixes = ["AG", "AF", "AX", "EG", "EF", "EX", "!AG", "!AF", "!EG", "!EF"];
  const atoms = ["x = 0", "x = 2", "x >= 2", "x < 9"];
  const bodies = [
    ...prefixes.flatMap((inner) => atoms.map((atom) => `${inner}(${atom})`)),
    "AU(x < 2, x = 2)",
    "AU(x < 1, x = 2)",
    "EU(x < 2, x = 3)",
  ];
  let refuted = 0;
  for (const spec of prefixes.flatMap((outer) => bodies.map((body) => `${outer}(x = 1 or ${body})`))) {
    const { formula } = propertyOf(spec).claim;
    if (!drain(refutes(property.system, formula, lasso, new Budget()))) continue;
    expect(drain(new CtlChecker(graph.space, graph.where).check(formula)).holds, spec).toBe(false);
    refuted++;
  }
  expect(refuted).toBeGreaterThan(30);
});
