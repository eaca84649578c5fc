import { expect, test } from "vitest";
import { applyEdits } from "../../../../../src/engine/base/source";
import { hoverAt } from "../../../../../src/engine/syntax/editing/navigation";
import { renameAt } from "../../../../../src/engine/syntax/editing/rename";
import { compileSmv } from "../../../../../src/kinds/finite/language/smv/compile";
import { describeSmv } from "../../../../../src/kinds/finite/language/smv/editing/describe";
import { check } from "../../../../../src/library";

const MODEL = `# 1 "dial.smv"
#define LAST 4 -- the dial's end
#define STEP(v) next(v) := case v < LAST : v + 1; \\
                                TRUE : 0; esac;
#define FOLLOWS(a, b) G (dial = a -> X dial = b)
MODULE main /* C's comment */
VAR dial : 0..LAST; -- STEP( is not called here
ASSIGN init(dial) := 0; STEP(dial)
#if LAST > 3
INVARSPEC dial < LAST
#else
INVARSPEC nonsense
#endif
LTLSPEC FOLLOWS(LAST, 0)
LTLSPEC FOLLOWS(1, 3)
`;
const source = (text, { start, end }) => text.slice(start, end);

test("a model with macros is checked, and its verdicts have the lines of its own text", () => {
  const { properties } = check(MODEL);
  expect(properties.map(({ verdict, line }) => [verdict, line])).toEqual([
    [false, 10],
    [true, 14],
    [false, 15],
  ]);
});

test("the parts of a model point into its own text", () => {
  const { model, diagnostics } = compileSmv(MODEL);
  expect(diagnostics).toEqual([]);
  expect(model.assignments.map(({ span }) => source(MODEL, span))).toEqual(["init(dial) := 0", "STEP(dial)"]);
  const { query } = model.properties[0];
  for (const formula of [query.formula, query.split(), query.split()])
    expect(source(MODEL, formula.span)).toBe("dial < LAST");
});

test("an error is marked where it is written, and a fix never edits through a macro", () => {
  const text = MODEL.replace("dial < LAST\n", "dail < LAST\n").replace("X dial", "X diall");
  const { diagnostics } = compileSmv(text);
  expect(describeSmv(text).diagnostics).toEqual(diagnostics);
  expect(diagnostics.map(({ span }) => source(text, span))).toEqual([
    "dail",
    "FOLLOWS(LAST, 0)",
    "FOLLOWS(1, 3)",
  ]);
  expect(applyEdits(text, diagnostics[0].fixes[0].edits)).toContain("INVARSPEC dial < LAST");
  expect([diagnostics[1].fixes, source(text, diagnostics[1].related[0].span)]).toEqual([undefined, "diall"]);
});

test("hover, completion and rename reach through macros", () => {
  const description = describeSmv(MODEL);
  const rename = (at, name) => renameAt(MODEL, description, describeSmv, MODEL.indexOf(at), name);
  expect(applyEdits(MODEL, rename("dial :", "knob").edits)).toBe(MODEL.replace(/dial(?![.'])/g, "knob"));
  expect(applyEdits(MODEL, rename("LAST;", "TOP").edits)).toBe(MODEL.replaceAll("LAST", "TOP"));
  expect(rename("dial :", "LAST").refusal).toContain("already the name");
  expect(hoverAt(description, MODEL.indexOf("LAST;")).facts[0]).toEqual({ code: "#define LAST 4" });
  expect(source(MODEL, hoverAt(description, MODEL.indexOf("G (")).span)).toBe("G");
  const labels = description.completions(MODEL.indexOf("ial < LAST\n")).map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(["dial", "LAST"]));
});

test.each([
  ["#define V(n) v ## n\nMODULE main VAR V(1) : boolean; INIT v1", "makes `v1`"],
  [
    "#define ON INIT v1\nMODULE m VAR v1 : boolean; ON MODULE main VAR i : m; v1 : boolean; ON INIT v1",
    "more than one",
  ],
])("a rename that %j would break is refused", (text, reason) => {
  expect(renameAt(text, describeSmv(text), describeSmv, text.length - 1, "w").refusal).toContain(reason);
});

test("a `#` in a comment or a name is no directive, and one before prose gets a fix", () => {
  const plain = "MODULE main\n/--\n#if\n--/\nVAR a#b : boolean;\n";
  expect(compileSmv(plain).diagnostics).toEqual([]);
  const text = `# A lamp\n${plain}`;
  expect(applyEdits(text, compileSmv(text).diagnostics[0].fixes[0].edits)).toBe(`-- A lamp\n${plain}`);
});
