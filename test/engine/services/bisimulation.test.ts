import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check, createCheckingServices } from "../../../src/engine";
import { drain } from "../../../src/engine/base/steps";
import { relate } from "../../../src/engine/services/bisimulation/comparing";
import { minimise } from "../../../src/engine/services/bisimulation/minimising";
import { ctlFormulas, ctlText, hasFairPath, smvText, structures } from "../checking/randomStructures";

const smv = (text) => ({ name: "m.smv", text });
const kripke = (text) => ({ name: "m.kripke", text });
const example = (path) => ({ name: path.split("/")[1], text: readFileSync(`examples/${path}`, "utf8") });
const compare = (a, b, challengers = [0, 1], toggled = []) =>
  drain(relate({ models: [a, b], challengers, toggled }));
const quotientOf = (model, toggled = []) => drain(minimise({ model, toggled }));
function verdicts(document) {
  const { properties, diagnostics } = check(document);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return properties.map(({ verdict }) => verdict);
}
const withSpecs = ({ name, text }, formulas) => ({
  name,
  text: `${text}\n${formulas.map((each) => `SPEC ${each}\n`).join("")}`,
});

/** Mostly a structure and a slight change of it, since two at random differ at once. */
const lively = fc.tuple(structures, fc.nat(3)).map(([m, mode]) => ({
  ...m,
  q: mode === 0 ? m.q : [],
  fairness: mode < 2 ? m.fairness : [],
  successors: m.successors.map((targets, s) =>
    mode > 0 && targets.length === 0 ? [(s + 1) % m.size] : targets,
  ),
}));
const pairs = fc.oneof(
  fc.tuple(lively, lively),
  ...[0, 1, 2].map((mode) =>
    fc.tuple(lively, fc.nat(5), fc.nat(5)).map(([m, a, b]) => {
      const [from, to] = [a % m.size, b % m.size];
      if (mode === 0) return [m, { ...m, fairness: [[from, to]] }];
      return [
        m,
        {
          ...m,
          successors: m.successors.with(from, [...new Set([...(mode === 1 ? m.successors[from] : []), to])]),
        },
      ];
    }),
  ),
);
const sides = fc.constantFrom([0], [1], [0, 1]);

/** The fair states of a structure, each with its fair successors. */
const movesOf = (m) => (s) => m.successors[s].filter((to) => hasFairPath(m, to));
const alike = (m, n, s, t) => ["p", "q"].every((label) => m[label].includes(s) === n[label].includes(t));

/** The game tree: whether the defender lasts as many moves as there are pairs. */
function lasts(m, n, challengers) {
  const known = new Map();
  const survive = (s, t, depth) => {
    const key = [s, t, depth].join();
    if (!known.has(key)) {
      const [left, right] = [movesOf(m)(s), movesOf(n)(t)];
      const forth = () => left.every((a) => right.some((b) => survive(a, b, depth - 1)));
      const back = () => right.every((b) => left.some((a) => survive(a, b, depth - 1)));
      known.set(
        key,
        alike(m, n, s, t) && (depth === 0 || challengers.every((side) => [forth, back][side]())),
      );
    }
    return known.get(key);
  };
  return (s, t, depth = m.size * n.size) => survive(s, t, depth);
}

describe("on random structures", () => {
  test("the relations are those of the game tree, and the checker bears each verdict out", () => {
    const seen = { related: 0, apart: 0, unfair: 0, deep: 0 };
    fc.assert(
      fc.property(
        pairs,
        sides,
        fc.array(ctlFormulas, { minLength: 3, maxLength: 3 }),
        ([m, n], challengers, formulas) => {
          const documents = [m, n].map((each) => smv(smvText(each)));
          const { models, rounds, verdict, distinction, unmatched } = compare(...documents, challengers, [
            "s",
          ]);
          const value = (side, id) => Number(models[side].graph.states[id].values.s);
          const survives = lasts(m, n, challengers);
          for (const [side, structure] of [m, n].entries())
            for (const { id } of models[side].graph.states)
              expect(models[side].fair.includes(id)).toBe(hasFairPath(structure, value(side, id)));
          for (const a of models[0].fair) {
            for (const b of models[1].fair) {
              const [s, t, round] = [value(0, a), value(1, b), rounds[a][b]];
              expect(survives(s, t)).toBe(round === Infinity);
              if (round > 0 && round < Infinity)
                expect([survives(s, t, round - 1), survives(s, t, round)]).toEqual([true, false]);
            }
          }
          const [left, right] = [m, n].map((each) => each.initial.filter((s) => hasFairPath(each, s)));
          const covered = [
            left.every((s) => right.some((t) => survives(s, t))),
            right.every((t) => left.some((s) => survives(s, t))),
          ];
          expect(unmatched === null).toBe(challengers.every((side) => covered[side]));
          seen[verdict]++;
          if (verdict === "apart") expect(distinction).not.toBeNull();
          if (distinction) {
            const { source, holdsIn } = distinction;
            seen.deep += Number(/[AE][XFG].*[AE][XFG]/.test(source));
            expect(documents.map((each) => verdicts(withSpecs(each, [source]))[0])).toEqual([
              holdsIn === 0,
              holdsIn === 1,
            ]);
            if (challengers.length === 1) {
              expect(source).not.toMatch(/E[XFGB]|![A(]/);
              expect(holdsIn).toBe(1 - challengers[0]);
            }
          } else if (verdict === "related") {
            const specs =
              challengers.length === 2
                ? formulas.map(ctlText)
                : ["AF p", "AG AF !p", "AX AF (p | q)", "AF AG p"];
            const found = documents.map((each) => verdicts(withSpecs(each, specs)));
            for (const side of challengers)
              expect(specs.filter((_, index) => found[1 - side][index] && !found[side][index])).toEqual([]);
          }
        },
      ),
      { seed: 11, numRuns: 160 },
    );
    expect(Object.values(seen)).not.toContain(0);
  }, 120_000);

  test("a quotient keeps every CTL verdict, and has one block for each class", () => {
    let merged = 0;
    fc.assert(
      fc.property(
        lively,
        fc.array(ctlFormulas, { minLength: 4, maxLength: 4 }),
        fc.option(fc.nat(5), { freq: 2 }),
        (m, formulas, target) => {
          const onEdges =
            target === null
              ? ""
              : `IVAR go : boolean; TRANS go -> next(s) = ${target % m.size} | next(s) = s FAIRNESS go FAIRNESS !go\n`;
          const model = withSpecs(
            smv(`${smvText(m)}${onEdges}INVARSPEC p | !q\nLTLSPEC G F p`),
            formulas.map(ctlText),
          );
          const { quotient, blocks, graph } = quotientOf(model);
          expect(verdicts(quotient)).toEqual(verdicts(model));
          const states = graph.states.map(({ values }) => Number(values.s));
          merged += Number(blocks < states.length);
          if (onEdges || m.fairness.length > 0 || m.successors.some((targets) => targets.length === 0))
            return;
          const survives = lasts(m, m, [0, 1]);
          expect(blocks).toBe(states.filter((s) => states.find((t) => survives(s, t)) === s).length);
          expect(compare(model, quotient).verdict).toBe("related");
        },
      ),
      { seed: 12, numRuns: 80 },
    );
    expect(merged).toBeGreaterThan(5);
  }, 120_000);
});

const counter = (size) =>
  smv(
    `MODULE main VAR n : 0..${size - 1}; ASSIGN init(n) := 0; next(n) := (n + 1) mod ${size}; DEFINE zero := n = 0;`,
  );

test("a long run of EX becomes one bounded operator", () => {
  const documents = [counter(60), counter(61)];
  const { source, holdsIn } = compare(...documents, [0], ["n"]).distinction;
  expect(source).toBe("ABG 60..60 !zero");
  expect(documents.map((each) => verdicts(withSpecs(each, [source]))[0])).toEqual([
    holdsIn === 0,
    holdsIn === 1,
  ]);
});

test("values are labels, if both models can read them", () => {
  const light = (last) =>
    smv(`MODULE main VAR c : {red, ${last}}; ASSIGN init(c) := red; next(c) := c = red ? ${last} : red;`);
  expect(compare(light("green"), light("blue"))).toMatchObject({
    verdict: "related",
    models: [{ labels: [["c = red"], []] }, {}],
  });
  const { source, holdsIn } = compare(counter(3), counter(4), [0, 1], ["zero"]).distinction;
  expect([3, 4].map((size) => verdicts(withSpecs(counter(size), [source]))[0])).toEqual([
    holdsIn === 0,
    holdsIn === 1,
  ]);
});

test("a branch into a deadlock is not seen", () => {
  const { verdict, notes } = compare(kripke("a {p}; b {}; a -> a, b"), kripke("a {p}; a -> a"));
  expect([verdict, notes]).toEqual([
    "related",
    ["Left out, as CTL does: 1 state of M with no infinite path."],
  ]);
});

test.each([
  ["choice", "a0", "b0", ["apart", "apart", "related"]],
  ["mutual", "s0", "t0", ["apart", "related", "related"]],
  ["patience", "s0", "t0", ["unfair", "unfair", "related"]],
])("the gallery's %s is what its blurb says", (name, first, second, expected) => {
  const models = [first, second].map((start) => ({ ...example(`bisimulation/${name}.kripke`), start }));
  const found = [[0, 1], [0], [1]].map((challengers) => compare(...models, challengers));
  expect(found.map(({ verdict }) => verdict)).toEqual(expected);
  expect(found.map(({ distinction }) => distinction === null)).toEqual(
    expected.map((each) => each === "related"),
  );
});

test("the clock is a blinker, and has four blocks", () => {
  expect(compare(example("bisimulation/blinker.kripke"), example("bisimulation/clock.smv")).verdict).toBe(
    "related",
  );
  expect(quotientOf(example("bisimulation/clock.smv")).blocks).toBe(4);
  expect(quotientOf(example("bisimulation/clock.smv"), ["hour"]).blocks).toBe(12);
});

test.each([
  "fixpoints/stay-critical-fair.smv",
  "protocols/philosophers.smv",
  "protocols/alternating-bit.smv",
  "kripke/oven-fair.kripke",
])("the quotient of %s has its verdicts", (path) =>
  expect(verdicts(quotientOf(example(path)).quotient)).toEqual(verdicts(example(path))),
);

test.each([
  [counter(1_000_000), "limited to 200 reachable states"],
  [smv("MODULE main\nVAR x : boolean\nSPEC y"), "m.smv has an error on line"],
  [kripke("a {p}; a -> a"), "share no label"],
  [{ ...counter(2), start: "nought" }, "`nought` is no condition on states"],
  [{ ...counter(2), start: "n = 1" }, "no initial state with `n = 1`"],
])("what cannot be compared is refused (%#)", async (other, reason) => {
  const request = { models: [counter(2), other], challengers: [0, 1], toggled: [] };
  expect((await createCheckingServices().bisimulation.relate(request)).refusal).toContain(reason);
});
