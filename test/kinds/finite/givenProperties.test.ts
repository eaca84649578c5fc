import { describe, expect, test } from "vitest";
import { check } from "../../everyKind";

const MODEL = `MODULE main
VAR n : 0..3; cell : bit;
DEFINE ratio := n = 3 ? 1 : 2; top := n = 3;
ASSIGN init(n) := 0; next(n) := top ? {0, 3} : n + 1;
`;
const BIT = "MODULE bit VAR on : boolean; ASSIGN init(on) := FALSE; next(on) := !on;\n";
const smv = (own = "SPEC FALSE") => ({ name: "m.smv", text: `${MODEL}${own}\n${BIT}` });
const STRUCTURE = "init s0\ns0 {p}\ns₁ {next, p'}\ns0 -> s₁\ns₁ -> s0, s₁\n";
const kripke = (own = "ctl false") => ({ name: "m.kripke", text: `${STRUCTURE}${own}\n` });

const NOWHERE = { start: 0, end: 0 };
const outcome = ({ properties }) =>
  properties.map(({ kind, name, text, instance, verdict, vacuous, notes, trace, certified, refinement }) => ({
    kind,
    name,
    text,
    instance,
    verdict,
    vacuous,
    notes,
    trace,
    certified,
    refinement,
  }));

describe.each([{}, { cegar: true }, { show: ["TRUE"] }])(
  "with %j, a given property is judged as the file's would be",
  (options) => {
    function agree(document, heading, formula, verdict, mayOmitHeading = true) {
      const written = outcome(check(document(`${heading} ${formula}`), options));
      expect(written.map((each) => each.verdict)).toEqual([verdict]);
      for (const text of [`${heading} ${formula}`, ...(mayOmitHeading ? [formula] : [])])
        expect(outcome(check(document(), { ...options, properties: [text] }))).toEqual(written);
    }

    test.each([
      ["SPEC", "AG EF n = 0", true],
      ["CTLSPEC", "NAME back := AG (top -> AF n = 0);", false],
      ["SPEC", "AG (on -> AX !on) IN cell", true],
      ["SPEC", "AG (n > 3 -> AX top)", true],
      ["LTLSPEC", "G F n = 0", false],
      ["LTLSPEC", "n < 3 U top", true],
      ["CTLSTARSPEC", "E (G F n = 0 & G F top)", true],
      ["MUSPEC", "mu Z . top | EX Z", true],
      ["PSLSPEC", "always (n = 0 -> eventually! top)", true],
      ["COMPUTE", "MIN [n = 0, top]", 3],
      ["INVARSPEC", "NAME low := n < 3", false, false],
      ["INVARSPEC", "next(n) >= n", false, false],
    ])("SMV: %s %s", (...row) => agree(smv, ...row));

    test.each([
      ["ctl", "AG EF p", true],
      ["ltl:", "G F p", false],
      ["ctl", "AG (s₁ -> next & p' & true)", true],
      ["ctl*", "E (F G next)", true],
      ["", "nu Z . EX Z", true],
      ["invariant", "p", false, false],
    ])("Kripke: %s %s", (...row) => agree(kripke, ...row));
  },
);

test("the file's own properties are not evaluated", () => {
  const report = check(smv("SPEC AG 3 / n > 0"), { properties: ["EF top", "AG top"] });
  expect(report.diagnostics).toEqual([]);
  expect(report.properties).toMatchObject([
    { verdict: true, span: NOWHERE },
    { verdict: false, span: NOWHERE },
  ]);
});

test.each([
  [smv, "AG 3 / n > 0", "division-by-zero", 4],
  [smv, "AG (n > 3 -> AX top)", "vacuous", 14],
  [smv, "AG m", "undefined-name", 4],
  [smv, "AG top SPEC top", "syntax", 8],
  [smv, "top MODULE other", "syntax", 5],
  [smv, "FAIRNESS top", "syntax", 1],
  [smv, "", "syntax", 1],
  [kripke, "ctl AG q", "undefined-name", 8],
  [kripke, "AG 1", "number-in-formula", 4],
])("a diagnostic quotes the property, and has no place in the file: %#", (document, text, code, column) => {
  const heard = [];
  const { diagnostics } = check(document(), { properties: ["TRUE", text] }, (event) => heard.push(event));
  expect(diagnostics).toMatchObject([{ code, span: NOWHERE }]);
  expect(diagnostics[0].message).toContain(`In the property \`${text}\`, at column ${column}:`);
  for (const { finding } of heard.filter(({ kind }) => kind === "finding"))
    expect(finding).toEqual(diagnostics[0]);
});

test("two given properties cannot share a name", () => {
  const { diagnostics } = check(smv(), { properties: ["NAME a := top", "NAME a := !top"] });
  expect(diagnostics).toMatchObject([{ code: "duplicate-name", span: NOWHERE }]);
});

test("an abstraction that hides a given property's atom is blamed, with no note at another place", () => {
  const document = smv("ABSTRACTION hide n;");
  const [problem] = check(document, { cegar: true, properties: ["AG n < 3"] }).diagnostics;
  expect(problem).toMatchObject({ code: "abstraction-merges", related: [] });
  expect(document.text.slice(problem.span.start, problem.span.end)).toContain("hide n");
});

test("a given property may use the file's macros", () => {
  const document = {
    name: "m.smv",
    text: `#define LAST 3\n#define AT(k) (n = k)\n${smv().text}#define FIRST 0`,
  };
  const properties = ["AG n <= LAST", "AG (AT(LAST) -> AX AT(FIRST))"];
  expect(check(document, { properties }).properties.map(({ verdict }) => verdict)).toEqual([true, false]);
  const [error] = check(document, { properties: ["EF AT(1, 2)"] }).diagnostics;
  expect(error).toMatchObject({ severity: "error", span: NOWHERE });
  expect(error.message).toContain("In the property `EF AT(1, 2)`, at column 4:");
});
