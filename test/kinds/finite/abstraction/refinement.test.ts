import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check } from "../../../../src/kinds/finite/checking/check";
import {
  ctlFormulas,
  ctlText,
  hasFairPath,
  holdsIn,
  onward,
  smvText,
  structures,
} from "../../../engine/checking/randomStructures";
import { watch } from "./watching";

const example = (name) => readFileSync(`examples/abstraction/${name}`, "utf8");
const cegar = (text, options = {}, name = "m.smv") => check({ name, text }, { cegar: true, ...options });

const universal = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3, depthSize: "large" },
    fc.constantFrom({ op: "p" }, { op: "q" }, { op: "!", a: { op: "p" } }),
    fc.record({ op: fc.constantFrom("AX", "AF", "AG"), a: tie("formula") }),
    fc.record({ op: fc.constantFrom("&", "|", "AU"), a: tie("formula"), b: tie("formula") }),
    fc.record({
      op: fc.constantFrom("ABF", "ABG", "ABU"),
      window: fc.constantFrom([0, 1], [1, 3]),
      a: tie("formula"),
      b: tie("formula"),
    }),
  ),
})).formula;

describe("verdicts", () => {
  test("equal brute force on structures with deadlocks and fairness", () => {
    const cases = fc.tuple(
      structures,
      fc.tuple(universal, universal, universal, ctlFormulas),
      fc.constantFrom("", "ABSTRACTION predicate p, q;", "ABSTRACTION predicate p, q; approximate;"),
    );
    const seen = { refined: 0, split: 0, traces: 0 };
    for (const [structure, formulas, abstraction] of fc.sample(cases, { seed: 11, numRuns: 150 })) {
      const specs = formulas.map((formula) => `SPEC ${ctlText(formula)}\n`).join("");
      const text = `${smvText(structure)}${specs}INVARSPEC p\nLTLSPEC G F p\nLTLSPEC F G q | X p\n${abstraction}`;
      const { properties } = cegar(text, { vacuity: "off" });
      const judged = structure.initial.filter((state) => hasFairPath(structure, state));
      const reachable = structure.initial.flatMap((state) => [state, ...onward(structure, state)]);
      const linear = check({ name: "m.smv", text }, { vacuity: "off" }).properties.slice(-2);
      expect(
        properties.map(({ verdict }) => verdict),
        text,
      ).toEqual([
        ...formulas.map((formula) => judged.every((state) => holdsIn(structure, formula, state))),
        reachable.every((state) => structure.p.includes(state)),
        ...linear.map(({ verdict }) => verdict),
      ]);
      for (const { refinement, verdict, trace } of properties.filter((each) => !each.refinement.direct)) {
        expect(trace !== undefined).toBe(!verdict);
        seen.refined++;
        seen.split += Number(refinement.rounds > 1);
        seen.traces += Number(!verdict);
      }
    }
    expect(seen.refined).toBeGreaterThan(800);
    expect(Math.min(seen.split, seen.traces)).toBeGreaterThan(50);
  });

  test("say why a property was checked directly", () => {
    const text = "init a; a {p} -> a, b; b -> c; c {p} -> c\nctl EF !p\nctl AF AG p\ncompute MIN [a, c]";
    const { properties } = cegar(text, {}, "m.kripke");
    expect(properties.map(({ verdict }) => verdict)).toEqual([true, false, 2]);
    expect(properties.map(({ notes }) => notes[0])).toEqual([
      expect.stringMatching(/^Checked directly: it asks for some path/),
      expect.stringMatching(/^Checked directly: .* is a tree/),
      expect.stringMatching(/^Checked directly: .*distances/),
    ]);
  });

  const clock =
    "MODULE main VAR t : word[40]; on : boolean; ASSIGN init(t) := 0ud40_0; next(t) := t + 0ud40_1; init(on) := FALSE;";

  test("need no search of the model, nor do its warnings", () => {
    const phases = (text) => {
      const { properties, diagnostics, profile } = cegar(text, { profile: true, timeoutSeconds: 20 });
      expect(profile.phases.map(({ name }) => name)).not.toContain("the reachable states");
      return [properties.map(({ verdict }) => verdict), diagnostics.map(({ code }) => code)];
    };
    expect(phases(`${clock} next(on) := !on; FAIRNESS on SPEC AG AF on`)).toEqual([[true], []]);
    expect(phases(`${clock} TRANS !on SPEC AG !on INVARSPEC !on`)).toEqual([[true, false], ["deadlock"]]);
  });

  test("come from the direct check where refinement drags on", () => {
    const text =
      "MODULE main VAR n : 0..999; ASSIGN init(n) := 0; next(n) := (n + 1) mod 1000; INVARSPEC n != 999";
    const [{ verdict, notes, trace }] = cegar(text).properties;
    expect([verdict, trace.states.length]).toEqual([false, 1000]);
    expect(notes[0]).toMatch(/^Checked directly: refinement was taking longer/);
  });

  test("are unknown at the budget", () => {
    const text = `${clock} next(on) := t = 0ud40_999999999999; INVARSPEC !on`;
    const { properties, limitReached } = cegar(text, { timeoutSeconds: 0.05 });
    expect([properties[0].verdict, limitReached]).toEqual(["unknown", true]);
  });
});

describe("the loop", () => {
  test("splits the traffic light's go once", async () => {
    const { steps, names, overview } = await watch("m.kripke", example("traffic-light.kripke"));
    expect(steps.map(({ line }) => line).join(" ")).toBe(
      "abstract check start follow follow follow failure split check holds",
    );
    const { trace } = steps[1];
    expect(trace.states.map((id) => steps[0].states.find((state) => state.id === id).name)).toEqual([
      "red",
      "go",
    ]);
    expect(trace.loopStart).toBe(1);
    expect([steps[6].sets.deadEnd, steps[6].sets.bad].map(names)).toEqual([["yellow"], ["green"]]);
    expect(overview.properties.map(({ kind }) => kind)).toEqual(["refined", "refined", "not-preserved"]);
  });

  test.each([
    ["bad", [["s7"], ["s8", "s9"]], true],
    ["dead-end", [["s9"], ["s7", "s8"]], true],
    [{ condition: "s8" }, [["s8"], ["s7", "s9"]], false],
  ])("splits by %j when asked", async (cut, halves, separates) => {
    const { steps, names } = await watch("m.kripke", example("dead-end.kripke"), { cuts: { 1: cut } });
    const { deadEnd, bad, irrelevant } = steps.find(({ line }) => line === "failure").sets;
    expect([deadEnd, bad, irrelevant].map(names)).toEqual([["s9"], ["s7"], ["s8"]]);
    const split = steps.find(({ line }) => line === "split");
    expect([split.into.map((id) => names(split.sets[id]).sort()), split.separates]).toEqual([
      halves,
      separates,
    ]);
    expect(steps.at(-1).line).toBe("holds");
  });

  test("objects to a condition that splits nothing, or cannot be read", async () => {
    const { steps, abstraction } = await watch("m.kripke", example("traffic-light.kripke"));
    const go = steps[0].sets[steps[0].states.find(({ name }) => name === "go").id].handle;
    expect(["green", "!red", "red", "blue"].map((text) => abstraction.objectToCut(go, text))).toEqual([
      "",
      expect.stringContaining("in all of"),
      expect.stringContaining("nowhere"),
      expect.stringContaining("blue"),
    ]);
  });

  test("takes an edge from an approximation", async () => {
    const { steps } = await watch("m.smv", example("predicates.smv"), { approximate: true });
    expect(steps.map(({ line }) => line)).toContain("sharpen");
    expect(steps.at(-1).line).toBe("holds");
  });
});

describe("bad input", () => {
  const model =
    "MODULE main VAR x : 0..3; b : boolean; n : 0..999; IVAR i : boolean; SPEC AG x < 2\nABSTRACTION ";
  test.each([
    [
      "keep b; parity x;",
      "abstraction-merges",
      "keep b",
      /`x < 2` holds in \(x = 0, b = FALSE, n = 0\), and not in \(x = 2, /,
    ],
    ["predicate x < 2, y > 0;", "undefined-name", "y", /`y`/],
    ["predicate x;", "type-mismatch", "x", /boolean/],
    ["predicate i;", "misplaced-input", "i", /input/],
    ["predicate x < 2, 6 / x = 1;", "division-by-zero", /x/, /divisor is 0/],
    ["sign b;", "type-mismatch", "b", /needs a number/],
    ["hide x + 1;", "not-a-variable", "x + 1", /cannot be hidden/],
    ["hide x; keep x;", "abstraction-conflict", "x", /both/],
    ["intervals x : 2, 1;", "interval-bound", "1", /greater/],
    ["intervals x : n;", "interval-bound", "n", /constant/],
    [
      "group a := x < 2; group c := x > 0;",
      "overlapping-groups",
      "group c := x > 0",
      /x = 1.* both `a` and `c`/,
    ],
    ["group a := x > 5;", "empty-group", "group a := x > 5", /No state/],
    ["hide b;", "limit-abstract-states", "hide b", /500/],
    ["predicat x < 2;", "unknown-abstraction", "predicat", /starts with one of/],
  ])("`%s` is refused", (line, code, place, message) => {
    const text = model + line;
    const { diagnostics, properties } = cegar(text);
    const error = diagnostics.find(({ severity }) => severity === "error");
    expect([error.code, properties]).toEqual([code, []]);
    expect(text.slice(error.span.start, error.span.end)).toMatch(place);
    expect(error.message).toMatch(message);
  });

  test("a Kripke structure's merged states are named", () => {
    const text = `${example("traffic-light.kripke")}ctl AG (green -> AX yellow)`;
    expect(cegar(text, {}, "m.kripke").diagnostics[0].message).toMatch(
      /holds in `green`, and not in `yellow`/,
    );
    expect(check({ name: "m.kripke", text }).properties).toHaveLength(4);
  });
});
