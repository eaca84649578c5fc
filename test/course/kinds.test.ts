import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { ANYONE, ExerciseFile } from "../../src/course/exercises";

const SAMPLE = readFileSync(new URL("sample-1.exercise", import.meta.url), "utf8");
const sample = new ExerciseFile(SAMPLE);
const judge = (number, answer) => sample.judge(number - 1, "frozen", answer, 30);
const told = ({ verdict, message }) => `${verdict}: ${message}`;

function single(fields, name, block) {
  const file = new ExerciseFile(
    `munu exercise 1\n# T\n## Q\n${fields}\n${name ? `\`\`\`${name}\n${block}\n\`\`\`` : ""}`,
  );
  return { file, judge: (answer, seed = "1") => file.judge(0, seed, answer, 30) };
}

const FORK = "init s0\ns0 {p}; s1 {p}; s2 {p}; s3 {q}\ns0 -> s1, s2; s1 -> s3; s2 -> s2, s3; s3 -> s3";

describe("marking", () => {
  it.each([
    ["S₅ s1,s0", /^right/],
    ["{s0, s1}", /^wrong: `s5` is missing: it satisfies `p`, and its successor `s0` is in Z₂/],
    ["s0 s1 s5 s3", /^wrong: `s3` does not belong: it lacks `q`, and no successor of it is in Z₂/],
    ["s0 s1 s5 s2", /^wrong: `s2` does not belong: it lacks `q`, and it lacks `p`/],
    ["none", /^wrong: .* 2 more are wrong/],
    ["s9", /^unreadable: The model has no state `s9`/],
    [" ", /^blank/],
  ])("judges the iterate %s", (answer, expected) => expect(told(judge(1, answer))).toMatch(expected));

  it("shows the path that decides a state", () => {
    expect(told(judge(2, "s1 s2 s3"))).toMatch(/^wrong: `s2` does not belong.*not every path.*`loop s2`/);
    const missing = single("@kind states\n@formula E [p U q]", "m.kripke", FORK).judge("s0 s2 s3");
    expect(missing).toMatchObject({ state: 1, path: { states: [1, 3], loopStart: null } });
  });

  it("numbers the states of an SMV model as the graph does", () => {
    const model = "MODULE main\nVAR n : 0..3;\nASSIGN init(n) := 0; next(n) := n < 3 ? n + 1 : 2;";
    const { judge } = single("@kind states\n@formula EF n = 1", "m.smv", model);
    expect(judge("s0 s1").verdict).toBe("right");
    expect(judge("s1")).toMatchObject({ state: 0, path: { states: [0, 1] } });
  });

  it("agrees on random structures with iterates computed from the picture", () => {
    const { file, judge } = single("@kind iterate\n@states 7\n@formula EG p");
    for (let seed = 0; seed < 8; seed++) {
      const { graph, names, given } = file.question(0, String(seed)).question.task;
      const next = graph.states.filter(
        ({ id, named }) =>
          named.labels.includes("p") &&
          graph.edges.some(({ from, to }) => from === id && given.states.includes(to)),
      );
      expect(next.length).toBeLessThan(given.states.length);
      expect(judge(`{${next.map(({ id }) => names[id])}}`, String(seed)).verdict).toBe("right");
    }
  });
});

describe("formulas", () => {
  it.each([
    ["[](!ack || <>req)", /^right/],
    ["¬F(ack ∧ G ¬req)", /^right/],
    [
      "G (ack -> X F req)",
      /^wrong: Your formula fails on the word `.*ack, req.*`, which the sentence allows/,
    ],
    ["G F ack -> G F req", /^wrong: Your formula holds on the word `.*`, which the sentence forbids/],
    ["G (ack -> F rek)", /^unreadable: `rek` is not among the atoms/],
    ["G (ack ->", /^unreadable/],
    ["ack\nreq", /^unreadable: Expected one formula/],
  ])("judges the LTL formula %s", (answer, expected) => expect(told(judge(3, answer))).toMatch(expected));

  const ctl = single("@kind formula\n@logic ctl\n@atoms p, q\n@solution AG (p -> EF q)");
  it.each([
    ["!EF (p & AG !q)", /^right/],
    ["AG (p & !q -> EX E [TRUE U q])", /^right/],
    [
      "AG (p -> AF q)",
      /^wrong: Your formula fails in `s0` of the structure `.*`, where the sentence is true/,
    ],
    ["p -> EF q", /^wrong: Your formula holds in `s0`/],
    ["G (p -> F q)", /^unreadable: Expected CTL/],
    ["AG r", /^unreadable/],
  ])("judges the CTL formula %s", (answer, expected) => expect(told(ctl.judge(answer))).toMatch(expected));

  it("keeps the solutions out of the students' copy, and the variants as they are", () => {
    const copy = new ExerciseFile(sample.withoutSolutions());
    expect(copy.text).not.toMatch(/solution|next\(lit\) := ask/);
    const tasks = (file) => file.pose(ANYONE).questions.map(({ task, paragraphs }) => [task, paragraphs]);
    expect(tasks(copy)).toEqual(tasks(sample));
    expect(copy.judge(2, "frozen", "G ack", 5).verdict).toBe("unchecked");
  });
});

describe("lassos", () => {
  it.each([
    ["s0 -> s2 -> loop s2, s2", /^right/],
    ["s0 s1 loop s3", /^wrong: The formula holds on `s0 s1 loop s3`: `q` holds at position 2/],
    ["loop s2", /^wrong: `s2` is not initial/],
    ["loop s0 s2", /^wrong: There is no transition from `s2` to `s0`/],
    ["s0 s2", /^unreadable: The lasso is not closed/],
  ])("judges the run %s", (answer, expected) => expect(told(judge(4, answer))).toMatch(expected));

  it("takes only fair runs", () => {
    const { judge } = single("@kind lasso\n@formula G p | X X q", "m.kripke", `${FORK}\nfair q`);
    expect(told(judge("s0 loop s2"))).toMatch(/^wrong: The run is not fair/);
    expect(judge("s0 s2 s2 loop s3").verdict).toBe("right");
  });

  it("takes any word where there is no model", () => {
    const { judge } = single("@kind lasso\n@formula G F p -> F G p");
    const verdicts = ["{} loop {p} {}", "{} loop {p}", "loop {r} {p}", "{p"].map(
      (word) => judge(word).verdict,
    );
    expect(verdicts).toEqual(["right", "wrong", "unreadable", "unreadable"]);
  });
});

describe("diagrams", () => {
  const reduced = "x=c?0:1; y=c?1:0; root = a ? r : l; l = b ? y : x; r = b ? y : 1";
  it.each([
    [reduced, /^right: This is the reduced diagram, of 7 nodes/],
    [
      reduced.replace("y : 1", "y : 0"),
      /^wrong: At `a = 1, b = 0, c = 0` the tree gives 1, and your diagram gives 0/,
    ],
    [
      reduced.replace("y : 1", "y : z; z = c ? 1 : 1"),
      /^wrong: .*`c` after `a = 1, b = 0` has both edges to one node/,
    ],
    [reduced.replace("y : 1", "z : 1; z = c ? 1 : 0"), /^wrong: .*has the same children as/],
    ["n = b ? m : 0; m = a ? 1 : 0", /^wrong: An edge of `n` does not go down the order/],
    ["n = a ? m : 0; m = b ? m : 0", /^wrong: An edge of `m`/],
    ["1", /^wrong: At `a = 0, b = 0, c = 1`/],
    ["n = a ? m : 0", /^unreadable: `m` has no line/],
  ])("judges the diagram %s", (answer, expected) => expect(told(judge(5, answer))).toMatch(expected));

  it.each([
    ["y < b < a < x", /^right: This order gives 6 nodes/],
    ["a b x y", /^wrong: This order gives 8 nodes, 2 too many\. .*`a = 0` and `a = 1` leave different ones/],
    ["a, x, b", /^unreadable: `y` is missing/],
    ["a, x, b, y, a", /^unreadable: `a` stands twice/],
  ])("judges the order %s", (answer, expected) => expect(told(judge(6, answer))).toMatch(expected));
});

describe("repairs", () => {
  const given = sample.question(6, "frozen").question.task.document.text;
  const repaired = given.replace("next(lit) := FALSE", "next(lit) := ask");
  it.each([
    ["another repair", given.replace("next(lit) := FALSE", "next(lit) := !lit & ask"), /^right/],
    ["a further property", `${repaired}SPEC AG lit`, /^right/],
    ["no change", given, /^wrong: `AG \(ask -> AF served\)` fails\. See the run/],
    ["no property", given.replace(/SPEC.*/, ""), /^wrong: The property .* must stay/],
    ["a weaker property", given.replace("AF served", "AF ask"), /^wrong: The property .* must stay/],
    [
      "another definition",
      given.replace("served := lit", "served := ask"),
      /^wrong: .* no longer means the same/,
    ],
    ["no request", `${given}INVAR !ask`, /^wrong: .*only vacuously.*`ask` never holds/],
    ["a lamp that is always lit", given.replaceAll("FALSE", "TRUE"), /^wrong: .*only vacuously/],
    ["no start", `${given}INIT FALSE`, /^wrong: A repair may not cut runs off/],
    ["a deadlock", `${given}TRANS !ask`, /^wrong: A repair may not cut runs off/],
    ["fairness", `${given}FAIRNESS lit`, /^wrong: Fairness may not be added/],
    ["a slip", given.replace("boolean;", "boolen;"), /^unreadable: Line 2: /],
  ])("judges %s", (_, answer, expected) => expect(told(judge(7, answer))).toMatch(expected));

  it("lets the edges of a structure change, but not its labels or its start", () => {
    const model = `${FORK}\nctl AF q`;
    const { judge } = single("@kind repair", "m.kripke", model);
    expect(judge(model.replace("s2 -> s2, s3", "s2 -> s3")).verdict).toBe("right");
    expect(told(judge(model.replace("s2 {p}", "s2 {q}")))).toMatch(/`s2` must stay, with its labels/);
    expect(told(judge(model.replace("init s0", "init s1")))).toMatch(/initial states must stay/);
    expect(told(judge(`${model}\nfair q`))).toMatch(/Fairness may not/);
    expect(single("@kind repair\n@allow fairness", "m.kripke", model).judge(`${model}\nfair q`).verdict).toBe(
      "right",
    );
  });
});

it.each([
  ["@kind essay", null, null, /The kinds are/],
  ["@kind states\n@states 5\n@fromula p", null, null, /`@fromula` is no field/],
  ["@kind states\n@formula EF r", "m.kripke", FORK, /`r`/],
  ["@kind states\n@formula p", "m.kripke", "init a\na {p}", /no successor/],
  ["@kind states\n@states 4\n@formula ${f}", null, null, /No `@pick` gives `f`/],
  ["@kind iterate\n@formula AF q", "m.kripke", FORK, /starts with EU, EF or EG/],
  ["@kind lasso\n@formula G p -> F p", null, null, /valid/],
  ["@kind lasso\n@formula p", "m.kripke", FORK, /holds in the model/],
  ["@kind order\n@nodes 5", "f.bool", "f := a & x | b & y", /from 6 to/],
  [
    "@kind order\n@nodes 6\n@solution a, b, x, y",
    "f.bool",
    "f := a & x | b & y\norder a, b, x, y",
    /not accepted/,
  ],
  ["@kind repair", "m.kripke", `${FORK}\nctl EF q`, /needs no repair/],
])("tells the author what is amiss with %j", (fields, name, block, expected) => {
  expect(single(fields, name, block).file.pose(ANYONE).diagnostics[0].message).toMatch(expected);
});
