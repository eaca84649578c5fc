import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../../../../../src/engine/base/source";
import { redraw } from "../../../../../src/kinds/finite/language/kripke/redraw";
import { sketchOf } from "../../../../../src/kinds/finite/language/kripke/sketch";

const TEXTS = [
  "-- one\ninit a\na {p} @ 0, 0 -- two\nb {q}\na -> b\nb -> a, b\nctl AG p\n",
  "init a, c; a, b -> c {p} <-> d @ 5, 5 -> a -- one\nfair a, d\n",
  "states a, b, c -- one\r\ninit b\r\na: p, q\r\nb -> {a, /* two */\r\n   c}\r\nfair c\r\nfair a, b",
  "a -> b -> c -> a -- one",
  "-- one",
];

/** The structure as plain data, which `obey` changes without any text. */
function plain(text) {
  const { states, problem } = sketchOf(text);
  expect(problem).toBeNull();
  return Object.fromEntries(
    states.map(({ name, labels, position, successors, initial }) => [
      name,
      { labels, position, initial, successors: new Set(successors) },
    ]),
  );
}

function obey(states, stroke) {
  const state = states[stroke.state];
  const all = Object.values(states);
  if (stroke.kind === "arrange") for (const each of all) each.position = undefined;
  if (stroke.kind === "place") for (const [name, position] of stroke.places) states[name].position = position;
  if (stroke.kind === "add-state")
    states[stroke.state] = {
      labels: [],
      position: stroke.position,
      initial: all.length === 0,
      successors: new Set(),
    };
  if (stroke.kind === "label") state.labels = stroke.labels;
  if (stroke.kind === "initial") state.initial = stroke.on;
  if (stroke.kind === "edge") state.successors[stroke.on ? "add" : "delete"](stroke.to);
  if (stroke.kind !== "rename" && stroke.kind !== "remove-state") return;
  delete states[stroke.state];
  if (stroke.name) states[stroke.name] = state;
  for (const { successors } of all)
    if (successors.delete(stroke.state) && stroke.name) successors.add(stroke.name);
}

const state = fc.constantFrom("a", "b", "c", "d");
const position = fc.record({ x: fc.integer({ min: -99, max: 99 }), y: fc.nat(99) });
const stroke = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), state, ...fields });
const strokes = fc.oneof(
  stroke("edge", { to: state, on: fc.boolean() }),
  stroke("edge", { to: state, on: fc.boolean() }),
  stroke("add-state", { position }),
  stroke("remove-state"),
  stroke("rename", { name: state }),
  stroke("label", { labels: fc.subarray(["p", "q", "r"]) }),
  stroke("initial", { on: fc.boolean() }),
  stroke("fair", { set: fc.nat(1), on: fc.boolean() }),
  stroke("place", { places: fc.tuple(fc.tuple(state, position)) }),
  stroke("arrange"),
);

function isPossible(states, { kind, state, to, name, on, places }, text) {
  if (kind === "arrange") return true;
  if (kind === "place") return places[0][0] in states;
  if (kind === "add-state") return !(state in states);
  if (!(state in states)) return false;
  if (kind === "edge") return !on || to in states;
  if (kind === "rename") return name === state || !(name in states);
  const startsElsewhere = Object.entries(states).some(([other, { initial }]) => initial && other !== state);
  if (kind !== "remove-state") return kind !== "initial" || on || startsElsewhere;
  const isOnlyFair = new RegExp(`^fair ${state}\\s*$`, "m").test(text);
  return !isOnlyFair && (startsElsewhere || Object.keys(states).length === 1);
}

test("a stroke changes what it is about and nothing else, and keeps every comment", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...TEXTS),
      fc.array(strokes, { minLength: 6, maxLength: 14 }),
      (original, list) => {
        let text = original;
        for (const each of list) {
          const expected = plain(text);
          const result = redraw(text, [each]);
          expect("refusal" in result).toBe(!isPossible(expected, each, text));
          if ("refusal" in result) continue;
          obey(expected, each);
          text = applyEdits(text, result.edits);
          const found = plain(text);
          expect(found).toEqual(expected);
          expect(text.match(/one|two/g).sort()).toEqual(original.match(/one|two/g).sort());
        }
      },
    ),
    { seed: 6, numRuns: 150 },
  );
});

test.each([
  [{ kind: "edge", state: "a", to: "a", on: true }, "a -> b\n", "a -> b, a\n"],
  [{ kind: "label", state: "b", labels: ["q", "r"] }, "b {q}", "b {q, r}"],
  [{ kind: "label", state: "a", labels: [] }, /a \{p\}(.*\nb \{q\}\n)/, "a {}$1props p\n"],
  [{ kind: "fair", state: "b", set: 0, on: true }, "ctl", "fair b\nctl"],
  [{ kind: "arrange" }, " @ 0, 0", ""],
])("%j makes a small edit", (each, before, after) => {
  expect(redraw(TEXTS[0], [each]).text).toBe(TEXTS[0].replace(before, after));
});

test("a state joins and leaves one fair set", () => {
  const fairness = (text) => sketchOf(text).states.map(({ fair }) => fair);
  const { text } = redraw(TEXTS[2], [
    { kind: "fair", state: "a", set: 0, on: true },
    { kind: "fair", state: "a", set: 1, on: false },
  ]);
  expect(fairness(text)).toEqual([[0], [1], [0]]);
});

test.each([
  ["a -> ", { kind: "arrange" }, "Expected the name of a state"],
  ["a -> b -> b", { kind: "remove-state", state: "a" }, "only initial state"],
  [
    "init a; a -> b -> a; fair a, b; fair b",
    { kind: "remove-state", state: "b" },
    "only state in fair set 2",
  ],
  ["a -> a", { kind: "rename", state: "a", name: "b; c" }, "letters, digits"],
  ["a -> a", { kind: "label", state: "a", labels: ["AG"] }, "a word of the formulas"],
])("%j refuses %j", (text, each, reason) => {
  expect(redraw(text, [each]).refusal).toContain(reason);
});
