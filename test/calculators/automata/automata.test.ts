import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { doubled, toggled, without, wordEdit } from "../../../src/calculators/automata/ui/wordText";
import { applyEdits } from "../../../src/engine/base/source";
import { RAW } from "../../engine/automata/randomFormulas";
import { createCheckingServices } from "../../everyKind";
import { expectNarrated } from "../narration";

const { automata } = createCheckingServices();
const SETTINGS = { construction: "couvreur", mergeStates: true, letterFirst: true, buchi: false, ...RAW };
const REDUCED = { rewrite: true, prune: true, simulation: true, determinise: true };
const documentOf = (text) => ({ name: "a.ltl", text });
const requestOf = (text, settings = {}) => ({
  document: documentOf(text),
  index: 0,
  settings: { ...SETTINGS, ...settings },
});

describe("the gallery", () => {
  // v: valid; s: satisfiable but not valid.
  const ANSWERS = {
    "fairness.ltl": "sssv",
    "laws.ltl": "vssvssvv",
    "past.ltl": "ssss",
    "response.ltl": "sss",
    "stability.hoa": "s",
    "until.ltl": "ss",
  };
  const open = (name) => ({ name, text: readFileSync(`examples/automata/${name}`, "utf8") });

  test.each(readdirSync("examples/automata"))("%s", (name) => {
    const { subjects, diagnostics } = automata.outline(open(name));
    expect(diagnostics).toEqual([]);
    const verdicts = subjects.map(({ model, countermodel }) =>
      model.kind !== "found" ? "?" : countermodel?.kind === "none" ? "v" : "s",
    );
    expect(verdicts.join("")).toBe(ANSWERS[name]);
  });

  test("the past says what its comments claim", () => {
    const relation = (second) =>
      Object.values(automata.compare(open("past.ltl"), 0, second)).map(({ kind }) => kind);
    expect([1, 2, 3].map(relation)).toEqual([
      ["none", "none", "found"],
      ["none", "none", "found"],
      ["found", "none", "found"],
    ]);
  });
});

test.each(["classical", "transitions", "symbolic", "gpvw", "couvreur"])(
  "every step of %s has a caption, a line and a snapshot",
  async (construction) => {
    const steps = [];
    const request = requestOf("F (p & Y q) | F q", { construction, ...REDUCED, buchi: true });
    const outcome = await automata.record(request, (event) => steps.push(...(event.steps ?? [])));
    expect(outcome.kind).toBe("finished");
    steps.forEach(expectNarrated);
    expect(steps.map(({ algorithm }) => algorithm)).toContain(`ltl-${construction}`);
    expect(structuredClone(automata.snapshot(steps.at(-1).sets.snapshot.handle)).picture).toEqual(
      automata.draw(request).picture,
    );
  },
);

test("the translation of p U q, in words", async () => {
  const steps = [];
  await automata.record(requestOf("p U q"), (event) => steps.push(...(event.steps ?? [])));
  expect(
    steps
      .filter(({ line }) => line === "edge")
      .map(({ caption }) => caption)
      .sort(),
  ).toEqual([
    "After any letter, nothing is left to satisfy: an edge to state 1.",
    "After p ∧ ¬q, {p U q} is left: an edge to state 0. It puts off p U q, and lacks that mark.",
    "After q, nothing is left to satisfy: an edge to the new state 1.",
  ]);
  expect(Object.keys(steps[0].sets.snapshot)).toEqual(["handle"]);
});

test("a huge automaton ends by its own limit, with its steps so far", async () => {
  const formula = `G (p -> ${"X ".repeat(13)}q)`;
  let count = 0;
  const outcome = await automata.record(requestOf(formula), (event) => (count += event.steps?.length ?? 0));
  expect(outcome).toEqual({ kind: "incomplete", reason: expect.stringContaining("4,096 states") });
  expect(count).toBeGreaterThan(4000);
});

test("a snapshot has the guards of its own step", async () => {
  const steps = [];
  await automata.record(requestOf("p U q", { construction: "transitions" }), (event) =>
    steps.push(...(event.steps ?? [])),
  );
  const rows = steps.filter(({ line }) => line === "row").slice(0, 3);
  expect(rows.map(({ sets }) => automata.snapshot(sets.snapshot.handle).guards)).toEqual([
    ["p ∧ q"],
    ["p ∧ q", "p ∧ ¬q"],
    ["q", "p ∧ ¬q"],
  ]);
});

test("a word is unrolled until the past and the run repeat, or the run is stuck", () => {
  const bits = ({ values }) => values.map(Number).join("");
  const reading = automata.read(requestOf("G (q -> O p)", REDUCED), { items: [[], ["p"]], loopStart: 0 });
  expect(reading).toMatchObject({ accepted: true, length: 4, loopStart: 2, run: { stuck: false } });
  expect(reading.rows.map((row) => `${row.label} ${bits(row)}`)).toEqual([
    "G (q → O p) 1111",
    "q → O p 1111",
    "O p 0111",
  ]);
  const stuck = automata.read(requestOf("X X X p"), { items: [[]], loopStart: 0 });
  expect([stuck.accepted, stuck.length, stuck.run.edges.length, stuck.run.stuck]).toEqual([
    false,
    4,
    3,
    true,
  ]);
});

test("editing a word edits the text", () => {
  let text = 'LTLSPEC G (n != 1 -> F "a b") -- note';
  const edit = (word) => {
    text = applyEdits(text, [wordEdit(automata.outline(documentOf(text)), word)]);
    return automata.outline(documentOf(text)).word;
  };
  const first = edit(toggled(doubled({ items: [["n = 1"]], loopStart: 0 }, 0), 1, "a b"));
  expect(text).toContain('note\n\nword loop {n = 1} {n = 1, "a b"}\n');
  expect(edit(without({ ...first, loopStart: 1 }, 1))).toMatchObject({ items: [["n = 1"]], loopStart: 0 });
});
