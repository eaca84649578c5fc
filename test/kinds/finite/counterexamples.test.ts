import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { resultText } from "../../../src/cli/resultText";
import { check } from "../../../src/kinds/finite/checking/check";
import { finitePath } from "../../../src/engine/checking/paths";
import { replay, ReplayFailure } from "../../../src/kinds/finite/checking/traces";
import { livelyStructures } from "../../engine/checking/evidence/subjects";
import { ctlFormulas, ctlText, holdsIn, smvText } from "../../engine/checking/randomStructures";
import { systemOf } from "./symbolic/smvSystems";
import { createCheckingServices } from "../../everyKind";

const TRAP = `VAR n : 0..4; DEFINE reset := n = 0; INIT n = 0
  TRANS next(n) in case n = 2 : {0, 3}; n = 4 : 3; TRUE : n + 1; esac`;

const documentOf = (text) => ({
  name: "model.smv",
  text: text.includes("MODULE") ? text : `MODULE main ${text}`,
});
const first = (text, options) => check(documentOf(text), options).properties[0];
const printed = (result, asTable) => resultText(result, result, 1, asTable).split("\n").slice(4, -1);

async function open(text) {
  const { session, explaining } = createCheckingServices();
  const { properties } = await session.check(documentOf(text), {}, () => undefined);
  return { explaining, properties };
}

test("a table has every value, with its changes and the whole loop marked", () => {
  expect(printed(first(`${TRAP} FROZENVAR k : 1..1; SPEC AG AF n < 3 FAIRNESS n = 4`), true)).toEqual([
    "      step  n   k",
    "      0     0   1",
    "      1     1*  1",
    "      2     2*  1",
    "  +-> 3     3*  1",
    "  |   4     4*  1",
    "  +-- back to step 3, for ever",
  ]);
});

describe("rows", () => {
  const rowsOf = (result) =>
    Object.fromEntries(result.trace.rows.map(({ label, values }) => [label, values.join(" ")]));

  test("may be expressions, or formulas of any logic that has values there", () => {
    const show = ["2 * n", "next(n) - n", "EF reset", "mu Z . (reset | EX Z)", "X n = 3"];
    const result = first(`${TRAP} SPEC AG EF reset`, { show });
    expect(rowsOf(result)).toEqual({
      "2 * n": "0 2 4 6",
      "next(n) - n": "1 1 1 ",
      "EF reset": "TRUE TRUE TRUE FALSE",
      "mu Z . (reset | EX Z)": "TRUE TRUE TRUE FALSE",
    });
    expect(printed(result)).toContain("    EF reset = FALSE");
    expect(rowsOf(first(`${TRAP} SPEC AF n = 4`, { show: ["X reset"] }))).toEqual({
      "X reset": "FALSE FALSE TRUE",
    });
  });

  test("that cannot be read say why, and cost no verdict", () => {
    const report = check(documentOf(`${TRAP} SPEC AG EF reset`), { show: ["rest", "AG (", "4 / n", "n"] });
    const problems = report.diagnostics.filter(({ code }) => code === "row").map(({ message }) => message);
    expect(problems).toEqual(
      [/`rest`.*reset/, /`AG \(`.*Expected/, /`4 \/ n`.*n = 0/].map((text) => expect.stringMatching(text)),
    );
    expect(rowsOf(report.properties[0])).toEqual({ n: "0 1 2 3" });
  });

  test("of all subformulas come as a tree", async () => {
    const { explaining, properties } = await open(`${TRAP} SPEC AG EF reset`);
    const { subformulas } = await explaining.formulaRows(0, properties[0].trace);
    expect(
      subformulas.map(({ indent, label, values }) => [indent, label, values.lastIndexOf("TRUE")]),
    ).toEqual([
      [0, "AG EF reset", -1],
      [1, "EF reset", 2],
      [2, "reset", 0],
    ]);
  });
});

test("a cycle that is no path, or is unfair, does not replay", () => {
  const { system } = systemOf(`${TRAP} FAIRNESS n = 4`);
  const lasso = (states, loopStart) => ({
    ...finitePath(states.map((n) => system.singleton([n]))),
    loopStart,
  });
  expect(replay(system, lasso([0, 1, 2, 3, 4], 3)).states).toHaveLength(5);
  for (const wrong of [lasso([0, 1, 2, 3, 4], 2), lasso([0, 1, 2], 0), lasso([3, 4], 0)])
    expect(() => replay(system, wrong)).toThrow(ReplayFailure);
});

test("without fairness a lasso repeats no state, and no stem to its loop is shorter", () => {
  let stems = 0;
  fc.assert(
    fc.property(livelyStructures, (random) => {
      const structure = { ...random, fairness: [], initial: [0], p: random.p.filter((s) => s > 3) };
      const { trace } = first(`${smvText(structure)} SPEC AF p`);
      if (!trace) return;
      const states = trace.states.map(({ s }) => Number(s));
      expect(new Set(states).size).toBe(states.length);
      let ring = structure.initial;
      for (let step = 0; step < trace.loopStart; step++, stems++) {
        expect(ring.filter((s) => states.includes(s, trace.loopStart))).toEqual([]);
        ring = ring.flatMap((s) => structure.successors[s]).filter((s) => !structure.p.includes(s));
      }
    }),
    { seed: 8, numRuns: 80 },
  );
  expect(stems).toBeGreaterThan(10);
});

describe("a trace that stops", () => {
  test.each(["AG EF reset", "AG (n > 1 -> EF reset)", "!EF AG !reset"])(
    "for %s ends in the closed set",
    (formula) => {
      const result = first(`${TRAP} SPEC ${formula}`);
      expect(result.trace.states.map(({ n }) => n)).toEqual(["0", "1", "2", "3"]);
      expect(printed(result).slice(-3)).toEqual([
        "   closed set (the reachable states where n ≥ 3):",
        "     n = 3",
        "     n = 4",
      ]);
    },
  );

  test("has its closed set in a model too large to list", () => {
    const { trap } = first(`${TRAP} VAR w : unsigned word[70]; SPEC AG EF reset`).ending;
    expect([trap.count, trap.formula]).toEqual([String(2n ** 71n), "n ≥ 3"]);
  });

  test("says what all paths do from there, unless a plain value is the reason", () => {
    expect(first(`${TRAP} SPEC AG EG n < 4`).ending.sentence).toContain(
      "every path comes to a state where `n < 4` is false",
    );
    expect(first(`${TRAP} SPEC AG n < 4`).ending).toBeUndefined();
  });
});

test("each step names the process that moved, and its inputs", () => {
  const result = first(`MODULE flip(go) VAR on : boolean; ASSIGN init(on) := FALSE; next(on) := go;
    MODULE main IVAR go : boolean; VAR a : process flip(go); b : process flip(go); SPEC AG !b.on`);
  expect(printed(result)).toEqual(expect.arrayContaining(["    _process_selector_ = b", "    go = TRUE"]));
  expect(printed(result, true).slice(0, 2)).toEqual([
    "      step  a.on   b.on   moves next  go",
    "      0     FALSE  FALSE  b           TRUE",
  ]);
});

describe("the worker", () => {
  test("has a piece for every state of every row, and both methods agree", async () => {
    await fc.assert(
      fc.asyncProperty(livelyStructures, ctlFormulas, async (structure, formula) => {
        const { explaining } = await open(smvText(structure));
        const source = ctlText(formula);
        const supports = await explaining.roots(source);
        for (const { node, value, states } of supports.filter(({ node }) => node >= 0))
          for (const { s } of states) expect(holdsIn(structure, formula, Number(s)), `${node}`).toBe(value);
        const seen = new Set();
        for (const { node, value, states } of supports) {
          for (const goal of states.map((state) => ({ node, value, state }))) {
            if (seen.size === seen.add(JSON.stringify(goal)).size) continue;
            const piece = await explaining.piece(source, goal, "0");
            expect(piece.sentence).toMatch(/^(?!.*undefined).+\.$/);
            supports.push(...piece.supports);
          }
        }
        const { labels } = await explaining.compareExplicit(source, "all");
        expect(labels.filter(({ agrees }) => !agrees)).toEqual([]);
      }),
      { seed: 9, numRuns: 15 },
    );
  });

  test("pages through a set, and refuses what it cannot show", async () => {
    const { explaining, properties } = await open(`${TRAP} VAR k : 0..999; SPEC AG EF reset`);
    const { goal } = properties[0].ending;
    const { count, members } = await explaining.piece(0, goal, "1900");
    expect([count, members.length]).toEqual(["2000", 100]);
    expect(await explaining.piece(0, { ...goal, value: true }, "0")).toBeNull();
    expect((await explaining.roots("G reset")).refusal).toContain("CTL");
    expect((await explaining.compareExplicit(0, "reachable")).refusal).toContain("5,000 states");
  });
});
