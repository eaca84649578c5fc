import { describe, expect, it } from "vitest";
import { drain } from "../../../src/engine/base/steps";
import { METHODS } from "../../../src/kinds/counters/methods/methods";
import { compileAction } from "../../../src/kinds/counters/language/action/compile";
import { readMist } from "../../../src/kinds/counters/language/mist";
import { flattenAction } from "../../../src/kinds/counters/flatten";
import { CountingBudget } from "../../countingBudget";
import { open } from "../../../src/engine/runtime/check";
import { decide } from "../../../src/engine/runtime/portfolio";
import { registry } from "../../../src/kinds/loadedRegistry";
import { certify } from "../../../src/kinds/counters/certify";

const times = (count, make, separator) => Array.from({ length: count }, (_, at) => make(at)).join(separator);
const action = (body) => `module main() integer x, y; initial: x = 0; ${body} spec: AG(x >= 0); endmodule`;
const SYNCHRONY = action(
  `${times(30, (at) => `t${at}: x > ${at} and y < ${at} and x' = x + 1;`, " ")} main: ${times(30, (at) => `t${at}`, " & ")};`,
);
const chain = (count) => `vars ${times(count, (at) => `p${at}`, " ")} rules
  ${times(count - 1, (at) => `p${at} >= 1 -> p${at}' = p${at} - 1, p${at + 1}' = p${at + 1} + 1;`, "\n")}
  init p0 = 1, ${times(count - 1, (at) => `p${at + 1} = 0`, ", ")} target p${count - 1} >= 2`;

describe("the time limit", () => {
  it.each([
    ["a composition.al", SYNCHRONY],
    [
      "instances.al",
      action(`module M(p) M: ${times(100, (at) => `x > ${at}p`, " and ")} and x' = x; endmodule
        main: ${times(100, (at) => `M(${at})`, " | ")};`),
    ],
    ["counted.al", action("module M() boolean a, b, c; M: a' = a' and b' = b'; endmodule main: M()*;")],
    ["a net.spec", chain(1000)],
    [
      "a sum.fst",
      `model m { var ${times(300, (at) => `x${at}`, ",")}; states q; transition t := { from := q; to := q;
        guard := true; action := x0' = ${times(300, (at) => `x${at}`, "+")}; }; }`,
    ],
  ])("stops the reading of %s", (name, text) => {
    const report = open(registry, { name, text }, {}, () => new CountingBudget(3));
    expect(report).toMatchObject({
      limitReached: true,
      properties: [],
      diagnostics: [{ code: "limit-reached" }],
    });
  });

  it("stops the flattening", () => {
    expect(flattenAction(SYNCHRONY, 1, new CountingBudget(3))).toMatchObject({
      text: null,
      limitReached: true,
    });
  });

  it.each(METHODS)("stops the set-up of $name, which writes out no relation for every counter", (method) => {
    const [property] = readMist(chain(200)).model.properties;
    for (const transition of property.system.transitions)
      Object.defineProperty(transition, "relation", { get: () => expect.unreachable() });
    const budget = new CountingBudget(20);
    expect(drain(decide({ certify }, [method], property, budget)).reason).toMatch(/time limit/);
    expect(budget.ticks).toBeLessThan(25);
  });

  it("lets no method begin once it is up", () => {
    const [property] = compileAction(action("main: x' = x + 1;")).model.properties;
    const method = { ...METHODS[0], search: () => expect.unreachable() };
    expect(drain(decide({ certify }, [method], property, new CountingBudget(0))).reason).toMatch(
      /time limit/,
    );
  });
});
