import { describe, expect, test } from "vitest";
import { readerOf } from "../../../src/kinds/finite/language/smv/reader";
import { alternationDepth } from "../../../src/engine/logic/mu";
import { printFormula } from "../../../src/engine/logic/print";
import { loadModel } from "../../../src/kinds/finite/checking/loading";

const { loaded } = loadModel(
  {
    name: "a.smv",
    text: `MODULE cell(x) VAR on : boolean;
      MODULE main VAR p : boolean; q : boolean; mu : boolean; n : 0..3; m : {a, b}; c : cell(n);
      IVAR go : boolean; DEFINE risky := 6 / n;`,
  },
  {},
);
const faultsOf = ({ diagnostics }, text) =>
  diagnostics.map((d) => [d.code, text.slice(d.span.start, d.span.end)]);

describe("a typed formula", () => {
  test.each([
    ["p & c.on", "ctl", "p ∧ c.on"],
    ["AG (p -> AF m = a)", "ctl", "AG (p → AF (m = a))"],
    ["E [p & q U c.x = 1]", "ctl", "E[(p ∧ q) U c.x = 1]"],
    ["A G p", "ctl", "AG p"],
    ["E [p BU 1..2 q]", "ctl", "E[p U[1,2] q]"],
    ["G (go -> X p)", "ltl", "G (go → X p)"],
    ["A F G p", "ctlstar", "AF G p"],
    ["E [(p U q) & G p]", "ctlstar", "E[(p U q) ∧ G p]"],
    ["F G EF p", "ctlstar", "AF G EF p"],
    ["mu Z . (mu | EX Z)", "mu", "μZ. mu ∨ EX Z"],
    ["nu X . mu Y . (p & EX X) | AX Y", "mu", "νX. μY. (p ∧ EX X) ∨ AX Y"],
    ["p & (nu p . q & EX p)", "mu", "p ∧ (νp. q ∧ EX p)"],
    ["μZ. ¬(Z → p)", "mu", "μZ. ¬(Z → p)"],
    ["INVARSPEC n < 2", "invariant", "n < 2"],
    ["CTLSTARSPEC AG p", "ctlstar", "AG p"],
  ])("%s is %s", (text, kind, printed) => {
    const { query } = loaded.readQuery(text);
    expect(query?.kind).toBe(kind);
    expect(printFormula(query.formula)).toBe(printed);
  });

  test.each([
    ["AG pp", "undefined-name", "pp"],
    ["AG p q", "syntax", "q"],
    ["", "syntax", ""],
    ["AG go", "misplaced-input", "go"],
    ["EF 4 / n = 1", "division-by-zero", "4 / n"],
    ["EF risky = 1", "division-by-zero", "risky = 1"],
    ["mu Z . !Z", "non-monotone", "Z"],
    ["nu Y . (EX Y -> p)", "non-monotone", "Y"],
    ["mu Z . (p <-> EX Z)", "non-monotone", "Z"],
    ["mu Z . !(p xor EX Z)", "non-monotone", "Z"],
    ["mu Z . !(nu Y . Z & EX Y)", "non-monotone", "Z"],
    ["(mu Z . EX Z) | Z", "unbound-variable", "Z"],
    ["mu Z . p | X Z", "wrong-logic", "X"],
    ["mu F . p | EX F", "reserved-name", "F"],
    ["mu Z . (Z = p)", "misplaced-temporal", "Z"],
  ])("%s is refused", (text, code, place) => {
    const reading = loaded.readQuery(text);
    expect(reading.query).toBeNull();
    expect(faultsOf(reading, text)).toEqual([[code, place]]);
  });

  test.each([
    ["MUSPEC EX p", 0],
    ["MUSPEC AG EF p", 1],
    ["nu Z . (mu Y . p | EX Y) & AX Z", 1],
    ["nu Z . mu Y . (p & EX Z) | EX Y", 2],
    ["nu Z . EX E [p U Z & q]", 2],
    ["nu Z . !(mu Y . !Z | EX Y)", 1],
    ["mu X . nu Y . mu Z . (p & EX X) | (q & EX Y) | EX Z", 3],
  ])("%s alternates %i deep", (text, depth) => {
    expect(alternationDepth(loaded.readQuery(text).query.formula)).toBe(depth);
  });
});

test("a typed expression has one value of any type", () => {
  expect(loaded.readExpression("n + 1").expression.type.kind).toBe("integer");
  expect(loaded.readExpression("go & next(p)").expression).toMatchObject({
    readsInput: true,
    readsNext: true,
  });
  for (const text of ["{1, 2}", "c", "AG p", "n mod n"]) {
    expect(loaded.readExpression(text)).toMatchObject({
      expression: null,
      diagnostics: [{ severity: "error" }],
    });
  }
});

test("any finite model can read a formula within a longer text", () => {
  const text = "check: AG (m = b | nn = 1) # the rest";
  const reading = readerOf(loaded.system.model).readQuery(text, {
    within: { start: 6, end: 26 },
    kind: "CTL",
  });
  expect(faultsOf(reading, text)).toEqual([["undefined-name", "nn"]]);
});
