import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { labelNotes } from "../../../src/kinds/finite/ui/tabs/bisimulation/wording";
import { check } from "../../../src/kinds/finite/checking/check";
import { drain } from "../../../src/engine/base/steps";
import { relate } from "../../../src/kinds/finite/bisimulation/comparing";
import { minimise } from "../../../src/kinds/finite/bisimulation/minimising";
import { ctlFormulas, ctlText, smvText, structures } from "../../engine/checking/randomStructures";
import { createCheckingServices } from "../../everyKind";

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
const withSpecs = ({ name, text }, formulas, logic = "ctl") => ({
  name,
  text: `${text}\n${formulas.map((each) => `${logic === "mu" ? "MUSPEC" : "SPEC"} ${each}\n`).join("")}`,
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

const alike = (m, n, s, t) => ["p", "q"].every((label) => m[label].includes(s) === n[label].includes(t));

/** The game tree: whether the defender lasts as many moves as there are pairs. */
function lasts(m, n, challengers) {
  const known = new Map();
  const survive = (s, t, depth) => {
    const key = [s, t, depth].join();
    if (!known.has(key)) {
      const [left, right] = [m.successors[s], n.successors[t]];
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
    const seen = { related: 0, apart: 0, unfair: 0, deep: 0, ctl: 0, mu: 0 };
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
          for (const { id: a } of models[0].graph.states) {
            for (const { id: b } of models[1].graph.states) {
              const [s, t, round] = [value(0, a), value(1, b), rounds[a][b]];
              expect(survives(s, t)).toBe(round === Infinity);
              if (round > 0 && round < Infinity)
                expect([survives(s, t, round - 1), survives(s, t, round)]).toEqual([true, false]);
            }
          }
          const [left, right] = [m, n].map((each) => each.initial);
          const covered = [
            left.every((s) => right.some((t) => survives(s, t))),
            right.every((t) => left.some((s) => survives(s, t))),
          ];
          expect(unmatched === null).toBe(challengers.every((side) => covered[side]));
          seen[verdict]++;
          if (verdict === "apart") expect(distinction).not.toBeNull();
          if (distinction) {
            const { source, holdsIn, logic } = distinction;
            seen[logic]++;
            seen.deep += Number(/[AE][XFG].*[AE][XFG]/.test(source));
            expect(documents.map((each) => verdicts(withSpecs(each, [source], logic))[0])).toEqual([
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
          if (onEdges || m.fairness.length > 0) return;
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

test("values are labels, even if only one model has them", () => {
  const light = (last) =>
    smv(`MODULE main VAR c : {red, ${last}}; ASSIGN init(c) := red; next(c) := c = red ? ${last} : red;`);
  expect(compare(light("green"), light("blue"))).toMatchObject({
    verdict: "apart",
    models: [{ labels: [["c = red"], ["c = green"]] }, { labels: [["c = red"], ["c = blue"]] }],
  });
  const { source, holdsIn } = compare(counter(3), counter(4), [0, 1], ["zero"]).distinction;
  expect([3, 4].map((size) => verdicts(withSpecs(counter(size), [source]))[0])).toEqual([
    holdsIn === 0,
    holdsIn === 1,
  ]);
});

const allThree = (a, b, toggled = []) =>
  [[0, 1], [0], [1]].map((each) => compare(a, b, each, toggled).verdict);

test("a branch into a deadlock is a move like any other", () => {
  const [m, n] = [kripke("a {p}; b {}; a -> a, b"), kripke("a {p}; a -> a")];
  expect(allThree(m, n)).toEqual(["apart", "apart", "related"]);
  expect(compare(m, n).distinction).toMatchObject({ source: "mu Z . AX p", holdsIn: 1, logic: "mu" });
});

test("coin·(tea + coffee) simulates coin·tea + coin·coffee, and no more", () => {
  const late = kripke("init a; a {}; b {coin}; c {tea}; d {coffee}; a -> b -> c, d");
  const early = kripke("init a; a {}; b {coin}; e {coin}; c {tea}; d {coffee}; a -> b -> c; a -> e -> d");
  expect(allThree(late, early)).toEqual(["apart", "apart", "related"]);
  expect(compare(late, early).distinction).toMatchObject({
    source: expect.stringMatching(/^mu Z \. AX EX (tea|coffee)$/),
    holdsIn: 0,
    logic: "mu",
  });
  const { source } = compare(late, early).distinction;
  expect([late, early].flatMap(({ text }) => verdicts(kripke(`${text}\n${source}`)))).toEqual([true, false]);
});

test("a label that only one model has tells them apart, until it is hidden", () => {
  const structure = (drink) => kripke(`init s0; s0 {coin}; s1 {${drink}}; s0 -> s1 -> s0`);
  const program = (drink) =>
    smv(`MODULE main VAR coin : boolean; INIT coin TRANS next(coin) = !coin DEFINE ${drink} := !coin;`);
  for (const machine of [structure, program]) {
    const [m, n] = [machine("tea"), machine("coffee")];
    expect(allThree(m, n)).toEqual(["apart", "apart", "apart"]);
    expect(allThree(m, n, ["tea", "coffee"])).toEqual(["related", "related", "related"]);
  }
  expect(compare(structure("tea"), program("coffee")).verdict).toBe("apart");
});

test("what is ignored is named, and can be observed", () => {
  const models = [example("bisimulation/blinker.kripke"), example("bisimulation/clock.smv")];
  expect(labelNotes(compare(...models))).toEqual(["Ignored: hour (only in N), chime (only in N)."]);
  const observed = compare(...models, [0, 1], ["chime", "odd"]);
  expect([observed.verdict, ...labelNotes(observed)]).toEqual([
    "apart",
    "Ignored: odd, hour (only in N).",
    "Only in N, and so false throughout M: chime.",
  ]);
});

test("structures with labels of their own are related as the game tree says", () => {
  const textOf = (m) =>
    [
      `init ${m.initial.map((s) => `s${s}`).join(", ")}`,
      ...m.successors.map(
        (_, s) => `s${s} {${["p", "q"].filter((label) => m[label].includes(s)).join(", ")}}`,
      ),
      ...m.successors.flatMap((targets, s) => targets.map((to) => `s${s} -> s${to}`)),
    ].join("\n");
  const seen = new Set();
  fc.assert(
    fc.property(structures, fc.constantFrom("p", "q"), sides, (m, lacking, challengers) => {
      const n = { ...m, [lacking]: [] };
      const survives = lasts(m, n, challengers);
      const covered = [
        m.initial.every((s) => n.initial.some((t) => survives(s, t))),
        n.initial.every((t) => m.initial.some((s) => survives(s, t))),
      ];
      const { verdict } = compare(kripke(textOf(m)), kripke(textOf(n)), challengers);
      expect(verdict).toBe(challengers.every((side) => covered[side]) ? "related" : "apart");
      seen.add(verdict);
    }),
    { seed: 14, numRuns: 80 },
  );
  expect(seen.size).toBe(2);
}, 60_000);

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

test("a drawn state shows the definitions that are observed", () => {
  const model = smv(
    "MODULE main VAR n : 0..3; DEFINE half := n / 2; odd := n mod 2 = 1; ASSIGN init(n) := 0; next(n) := (n + 1) mod 4;",
  );
  expect(quotientOf(model).graph.states[3].values).toEqual({ n: "3", half: "1", odd: "TRUE" });
});
