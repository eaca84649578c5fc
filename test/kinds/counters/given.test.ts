import { describe, expect, it } from "vitest";
import { checkCounters } from "./checking";

const ACTION = {
  name: "a.al",
  text: `module main() integer x; parameterized integer n; restrict: n > 0; initial: x = 0;
    module Lamp() boolean on; initial: !on; Lamp: on' = !on; endmodule
    up: x < n and x' = x + 1; main: up | Lamp(); spec: AG(x <= 3); endmodule`,
};
const fast = (strategy) => ({
  name: "m.fst",
  text: `model m { var x; states p, q;
    transition up := { from := p; to := p; guard := x < 4; action := x' = x + 2; };
    transition go := { from := p; to := q; guard := x = 4; action := x' = 7; }; }
    strategy s { ${strategy} }`,
});
const FAST = fast("Region init := {state = p && x = 0}; Region bad := {x = 1}; Region high := {x > 5};");
const MIST = {
  name: "n.spec",
  text: "vars a b rules a >= 1 -> a' = a - 1, b' = b + 1; init a = 2, b = 0 target b >= 9",
};

const verdicts = (document, options) =>
  checkCounters(document, options).properties.map(({ verdict }) => verdict);
const errors = (document, options) => {
  const { diagnostics, properties } = checkCounters(document, options);
  expect(properties).toEqual([]);
  return diagnostics.map(({ message }) => message);
};

describe("given properties", () => {
  it("are CTL in the scope of main, in Action Language", () => {
    const properties = ["AG(x <= n)", "EF(Lamp.on);", "AX(x = 0)"];
    expect(checkCounters(ACTION, { properties }).properties).toMatchObject([
      { text: "AG(x <= n)", kind: "INVAR", verdict: true },
      { text: "EF(Lamp.on)", kind: "CTL", verdict: true },
      { text: "AX(x = 0)", kind: "CTL", verdict: false },
    ]);
  });

  it("are bad regions or their conditions, in FAST", () => {
    const properties = ["x = 3", "state = q", "{x = 4}", "high && {state = p}", "high"];
    expect(verdicts(FAST, { properties })).toEqual([true, false, false, true, false]);
  });

  it("start where a script's search does, and may take every transition", () => {
    const document = fast(
      "Region start := {state = p && x = 2}; boolean b := isEmpty(post*(start, {up}) && {x = 7});",
    );
    expect(verdicts(document)).toEqual([true]);
    expect(verdicts(document, { properties: ["x = 7", "x = 0"] })).toEqual([false, true]);
  });

  it("are targets, in MIST", () => {
    expect(checkCounters(MIST, { properties: ["a >= 1, b >= 2", "b in [2, 5]"] }).properties).toMatchObject([
      { text: "never a >= 1, b >= 2", verdict: true },
      { text: "never b in [2, 5]", verdict: false },
    ]);
  });

  it.each([
    [ACTION, "AG(y > 0)", /`AG\(y > 0\)`, at column 4: No variable `y`/],
    [ACTION, "AG(x' > 0)", /column 4: Only an action/],
    [ACTION, "AG(x > 0) x", /column 11: Expected/],
    [ACTION, "", /the text ends/],
    [FAST, "state = r", /column 9: The control state `r` is not declared/],
    [FAST, "post*(init, {up})", /cannot be given as the bad one/],
    [fast("Region some := {x = 0};"), "x = 1", /does not say which states are initial/],
    [MIST, "a >= 1 b >= 1", /column 8: Expected the end of the property/],
  ])("are refused with the place and the cause, case %#", (document, text, message) => {
    expect(errors(document, { properties: [text] })).toEqual([expect.stringMatching(message)]);
  });
});

describe("given constants", () => {
  it("fix a parameter, for the file's properties and for given ones", () => {
    expect([undefined, { n: "3" }, { n: 4 }].flatMap((constants) => verdicts(ACTION, { constants }))).toEqual(
      [false, true, false],
    );
    expect(verdicts(ACTION, { constants: { n: 2 }, properties: ["EF(x = 2)", "EF(x = 3)"] })).toEqual([
      true,
      false,
    ]);
  });

  it.each([
    [{ m: 3 }, "The model has no open constant `m`. It has: n."],
    [{ x: 3 }, "The model has no open constant `x`. It has: n."],
    [{ n: "0.5" }, "The value `0.5` of `n` is not an integer."],
    [{ n: "" }, "The value `` of `n` is not an integer."],
  ])("are refused by name: %o", (constants, message) => {
    expect(errors(ACTION, { constants })).toEqual([message]);
  });

  it.each([FAST, MIST])("are ignored with a warning for $name", (document) => {
    expect(checkCounters(document, { constants: { n: 3 } })).toMatchObject({
      diagnostics: [{ severity: "warning", code: "option-ignored" }],
      properties: [{ verdict: true }],
    });
  });
});
