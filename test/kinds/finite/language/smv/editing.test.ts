import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check } from "../../../../../src/kinds/finite/checking/check";
import { applyEdits } from "../../../../../src/engine/base/source";
import { renameAt } from "../../../../../src/engine/syntax/editing/rename";
import { describeSmv } from "../../../../../src/kinds/finite/language/smv/editing/describe";
import { PROPERTY_PATTERNS } from "../../../../../src/kinds/finite/language/smv/editing/snippets";
import { caret, services } from "../../../../engine/runtime/editorClient";

/** It has a syntax error and an unknown name, which no service may mind. */
const MODEL = `MODULE cell(left, go)
VAR
  state : {idle, busy};
  count_ : 0..4;
ASSIGN
  next(state) := case left.state = busy & go : busy; TRUE : idle; esac;
MODULE main
VAR
  broken : ;
  state : {red, green};
  a : cell(b, tick);
  b : cell(a, tick);
  row : array 0..2 of unsigned word[4];
IVAR
  tick : boolean;
DEFINE
  both := a.state = busy & b.state = busy & missing;
`;

/** `MODEL` with the caret put into the first place that reads like `marked`. */
const within = (marked) => caret(MODEL.replace(marked.replace("‸", ""), marked));
const after = (marked) => caret(MODEL + marked);
const labels = async (place) => (await services.complete(...place)).map(({ label }) => label);
const hover = async (place) => (await services.hover(...place)).facts.map((fact) => fact.code ?? fact.text);
const lineOf = ({ start }) => MODEL.slice(0, start).split("\n").length;

describe("completion", () => {
  test.each([
    ["SPEC AG state = ‸", ["red", "green"], ["idle", "AG"]],
    ["SPEC AG a.state != b‸", ["idle", "busy"], ["red"]],
    ["SPEC a.left.state in {idle, ‸", ["idle", "busy"], ["red"]],
    ["ASSIGN next(state) := case tick : ‸", ["red", "green"], ["idle"]],
    ["SPEC a.‸", ["left", "go", "state", "count_"], ["both", "TRUE"]],
    ["ASSIGN init(‸", ["broken", "state"], ["tick", "both"]],
    ["VAR c : ‸", ["boolean", "cell"], ["main", "state"]],
  ])("%s", async (marked, first, absent) => {
    const found = await labels(after(marked));
    expect(found.slice(0, first.length)).toEqual(first);
    expect(found.filter((label) => absent.includes(label))).toEqual([]);
  });

  test("offers the names of the module and the operators of the logic", async () => {
    const inCell = await labels(within("& ‸go"));
    expect([inCell.includes("count_"), inCell.includes("tick")]).toEqual([true, false]);
    const [ctl, ltl] = [await labels(after("SPEC ‸")), await labels(after("LTLSPEC ‸"))];
    expect(["AG", "G", "both"].map((label) => [ctl.includes(label), ltl.includes(label)])).toEqual([
      [true, false],
      [false, true],
      [true, true],
    ]);
    expect(await labels(after("-- a comment, st‸"))).toEqual([]);
  });

  test.each(PROPERTY_PATTERNS)("the snippet $label is a property", ({ snippet }) => {
    const property = snippet.replace(/\$\{\d:(\w+)\}/g, "$1");
    const { diagnostics } = describeSmv(`MODULE main VAR p : boolean; q : boolean; ${property}`);
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  });
});

describe("hover", () => {
  test("gives a variable's type and bits", async () => {
    expect((await hover(within("‸count_"))).slice(0, 2)).toEqual([
      "VAR count_ : 0..4;",
      "5 values, in 3 bits.",
    ]);
    expect(await hover(within("‸row"))).toContain("3 elements of 16 values, in 12 bits.");
    expect(await hover(within("= ‸busy"))).toContain("A value of `state`.");
  });

  test("says that a variable which no `next` assigns changes freely", async () => {
    expect((await hover(within("‸count_"))).join()).toContain("changes freely at each step");
    expect((await hover(within("‸state : {idle"))).join()).not.toContain("freely");
  });

  test.each([
    ["SPEC ‸AG both -> tick", "`(AG both) -> tick`"],
    ["LTLSPEC both ‸U tick & both", "`(both U tick) & both`"],
    ["INVAR !both ‸= tick | both", "`((!both) = tick) | both`"],
    ["SPEC ‸AG EF both", "Whatever happens, it stays possible to reach a state where `both` holds."],
    [
      "LTLSPEC ‸G (tick -> F state = red)",
      "On every path: whenever `tick` holds, then now or later, `state = red`.",
    ],
    ["SPEC ‸both", "In every initial state: `both` holds."],
  ])("reads %s", async (marked, reading) => expect(await hover(after(marked))).toContain(reading));
});

describe("names", () => {
  test("a member is followed through a parameter, and kept apart from its namesake", async () => {
    const { declarations, places } = await services.nameAt(...within("left.‸state"));
    expect(declarations.map(lineOf)).toEqual([3]);
    expect(places.map(lineOf)).toEqual([3, 6, 6, 17, 17]);
    const { edits } = await services.rename(...within("left.‸state"), "mode");
    expect(
      applyEdits(MODEL, edits)
        .match(/mode|state/g)
        .join(" "),
    ).toBe("mode mode mode state mode mode");
  });

  test.each([
    ["‸both", "state", /already the name of the variable on line 10/],
    ["‸both", "idle", /already the name of the constant/],
    ["‸both", "missing", /confused/],
    ["‸both", "AG", /reserved/],
    ["‸both", "a b", /starts with a letter/],
    ["‸main", "top", /keeps its name/],
    ["‸IVAR", "x", /no name here/],
  ])("%s cannot be renamed to %s", async (marked, name, why) => {
    expect((await services.rename(...within(marked), name)).refusal).toMatch(why);
  });

  test("the outline and the folds", async () => {
    const document = { name: "m.smv", text: MODEL };
    const [cell, main] = await services.outline(document);
    expect(cell.children.map(({ name }) => name)).toEqual(["state", "count_", "next(state)"]);
    expect([main.name, main.children.at(-1).name]).toEqual(["main", "both"]);
    const folds = (await services.folds(document)).map(({ start, end }) => [start, end - 1]);
    const lines = folds.map((ends) => ends.map((start) => lineOf({ start })).join("-"));
    expect(lines).toEqual(expect.arrayContaining(["1-6", "2-4", "7-17", "8-13"]));
  });
});

test("formatting lays out sections and cases, and keeps comments", () => {
  const text = `MODULE main -- top
VAR x:-1..3;y:boolean; /-- block --/
ASSIGN next(x):=case
-- first
x<3&!y:x+1; -- up
TRUE:{0,-1};esac;
SPEC AG(x=1->E[y U(x=2)])`;
  expect(describeSmv(text).format()).toBe(`MODULE main -- top
VAR
  x : -1..3;
  y : boolean; /-- block --/
ASSIGN
  next(x) := case
    -- first
    x < 3 & !y : x + 1; -- up
    TRUE       : {0, -1};
  esac;
SPEC AG (x = 1 -> E[y U (x = 2)])
`);
});

const models = readdirSync("examples", { recursive: true }).filter((path) => path.endsWith(".smv"));

/** The larger models would take most of the suite's time. */
const MAX_CHARACTERS = 1500;

const small = models
  .map((name) => ({ name, text: readFileSync(`examples/${name}`, "utf8") }))
  .filter(({ text }) => text.length <= MAX_CHARACTERS);

test.each(small)("$name keeps its answers when formatted, with every name changed", ({ name, text }) => {
  const answers = (source) => {
    const { properties, reachable } = check({ name, text: source }, { countReachable: true });
    return { reachable, verdicts: properties.map(({ verdict }) => verdict) };
  };
  let changed = describeSmv(text).format();
  const { length } = describeSmv(changed).symbols();
  for (let index = 0; index < length; index++) {
    const description = describeSmv(changed);
    const symbol = description.symbols()[index];
    if (symbol.name === "main") continue;
    const renaming = renameAt(changed, description, describeSmv, symbol.declarations[0].start, `n${index}_`);
    expect(renaming).toHaveProperty("edits");
    changed = applyEdits(changed, renaming.edits);
  }
  expect(changed).toContain("n1_");
  expect(answers(changed)).toEqual(answers(text));
});
