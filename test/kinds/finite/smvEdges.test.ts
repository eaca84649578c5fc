import { describe, expect, test } from "vitest";
import { analyseSmv, compileSmv } from "../../../src/kinds/finite/language/smv/compile";
import { check } from "../../../src/kinds/finite/checking/check";
import { parseOrderFile } from "../../../src/kinds/finite/language/orderFile";
import { CountingBudget } from "../../countingBudget";

const run = (body, options?) => check({ name: "m.smv", text: `MODULE main ${body}` }, options);
const verdicts = (body) => run(body).properties.map(({ verdict }) => verdict);
const codes = (body) => run(body).diagnostics.map(({ code }) => code);

describe("an instance with the name of a constant", () => {
  const LAMP = "MODULE lamp VAR lit : boolean; ASSIGN init(lit) := TRUE;";

  test.each(["VAR hall : lamp; chosen : {porch, hall};", "VAR hall : process lamp; chosen : {porch, hall};"])(
    "is the constant as a value and the instance before a dot: %s",
    (declarations) => {
      const body = `${declarations} DEFINE first := hall; ASSIGN init(chosen) := hall; next(chosen) := {hall, porch};
      SPEC chosen = hall & hall.lit SPEC chosen != first SPEC AG chosen in {hall} SPEC lit IN hall ${LAMP}`;
      expect(verdicts(body)).toEqual([true, false, false, true]);
    },
  );

  test("must be declared before the constant, as in NuSMV", () => {
    expect(codes(`VAR chosen : {porch, hall}; hall : lamp; ${LAMP}`)).toEqual(["ambiguous-name"]);
  });

  test("may be passed as either", () => {
    const body = `VAR hall : lamp; chosen : {porch, hall}; w : watch(hall, chosen); INIT chosen = hall ${LAMP}
      MODULE watch(room, choice) SPEC room.lit & choice = room`;
    expect(verdicts(body)).toEqual([true]);
  });

  test("is no value when it is reached through a path", () => {
    const body = `VAR up : floor; chosen : {porch, hall}; SPEC chosen = up.hall MODULE floor VAR hall : lamp; ${LAMP}`;
    expect(codes(body)).toEqual(["type-mismatch"]);
  });

  test("is told from the constant for the editor", () => {
    const text = `MODULE main VAR hall : lamp; c : {hall, porch}; SPEC c = hall & hall.lit SPEC lit IN hall; DEFINE hall.dark := !hall.lit; ${LAMP}`;
    const meant = new Map();
    analyseSmv(text, ({ start }, target) =>
      meant.set(start, typeof target === "string" ? "constant" : target.role),
    );
    const uses = ["hall &", "hall.lit", "hall;", "hall.dark"].map((use) => meant.get(text.indexOf(use)));
    expect(uses).toEqual(["constant", "instance", "instance", "instance"]);
  });
});

test("PSL selects bits with `select`, and has a unary plus", () => {
  const model =
    "VAR k : 1..2; w : unsigned word[4]; select : boolean; ASSIGN w := 0ub4_0110; select := TRUE;";
  const formulas = [
    "select(w, 2, 1) = 0ub2_11",
    "select (w, 3, 2) = 0ub2_10",
    "+k > 0",
    "3 - +k = 2",
    "- + k < 0",
    "select",
  ];
  expect(verdicts(model + formulas.map((f) => `PSLSPEC always (${f});`).join(" "))).toEqual([
    true,
    false,
    true,
    false,
    true,
    true,
  ]);
  expect(codes(`${model} PSLSPEC always (select(w, 1) = 0ub1_1);`)).toEqual(["argument-count"]);
  expect(codes(`${model} PSLSPEC always (select(w, 4, 0) = w);`)).toEqual(["bit-selection"]);
});

describe("an order file", () => {
  test("has both kinds of comment", () => {
    const text = 'c /-- a\nb --/ d/--e--/f -- g /-- h\n"i--j" k.0-- l';
    expect(parseOrderFile(text)).toEqual(["c", "d", "f", '"i--j"', "k.0"]);
  });

  test("is warned of a comment that is never closed", () => {
    const { diagnostics } = run("VAR a : boolean; b : boolean;", { order: parseOrderFile("b /-- old:\na") });
    expect(diagnostics).toMatchObject([
      { code: "bad-order", message: expect.stringContaining("never closed") },
    ]);
  });
});

test("with no fair state, COMPUTE MAX is 0 between reachable conditions, as in NuSMV", () => {
  const body = `VAR n : 0..3; ASSIGN init(n) := 0; next(n) := n < 2 ? n + 1 : n; FAIRNESS n = 3
    COMPUTE MAX [n = 0, n = 2] COMPUTE MAX [n = 3, n = 2] COMPUTE MAX [n = 0, n = 3] COMPUTE MIN [n = 0, n = 2]`;
  const { properties } = run(body);
  expect(properties.map(({ verdict }) => verdict)).toEqual([0, "undefined", "undefined", "infinity"]);
  expect(properties[0].notes).toEqual([expect.stringContaining("No state starts a fair")]);
});

test("an uncovered case over a large array is found within few nodes", () => {
  const body = `VAR i : 0..11; j : 0..11; ok : boolean; t : array 0..11 of array 0..11 of {red, green, blue};
    ASSIGN next(ok) := case t[i][j] = red : TRUE; j > 0 & t[i][j - 1] = green : FALSE; t[i][j] = green : ok;`;
  const messages = (rest) => run(body + rest, { maxNodes: 30_000 }).diagnostics.map(({ message }) => message);
  expect(messages("esac;")).toEqual(["no arm covers i = 0, j = 0 and t[0][0] = blue"]);
  expect(messages("t[i][j] = blue : ok; esac;")).not.toContainEqual(expect.stringContaining("no arm"));
});

describe("the limits on size", () => {
  test("do not count bits for variables with one value", () => {
    expect(verdicts("VAR a : array 0..9999 of 7..7; b : boolean; SPEC AG a[9999] = 7 SPEC b")).toEqual([
      true,
      false,
    ]);
  });

  test("count the variables themselves", () => {
    const arrays = [..."abcd"].map((name) => `${name} : array 0..65535 of 7..7;`);
    expect(codes(`VAR ${arrays.join(" ")}`)).toEqual(["limit-variables"]);
  });

  test("refuse a text with too many terms before it is scanned, and leave comments out", () => {
    const text = `MODULE main VAR p : boolean; INVAR ${"(p|p)&".repeat(1_400_000)}p`;
    expect(analyseSmv(text)).toMatchObject({ syntax: null, diagnostics: [{ code: "limit-model-size" }] });
    const commented = `MODULE main /-- ${"p!".repeat(2_100_000)} --/ -- ${"p!".repeat(2_100_000)}`;
    expect(compileSmv(commented, new CountingBudget(1)).diagnostics).toEqual([]);
  });
});
