import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "../../../src/kinds/finite/checking/check";
import { ctlFormulas, ctlText, hasFairPath, holdsIn, onward, smvText, structures } from "./randomStructures";

const checkText = (text) => check({ name: "model.smv", text }, { countReachable: true });
const statesOf = (trace) => trace.states.map(({ s }) => Number(s));

function expectRun(structure, trace) {
  const states = statesOf(trace);
  const walk = trace.loopStart === null ? states : [...states, states[trace.loopStart]];
  expect(structure.initial).toContain(states[0]);
  walk.slice(1).forEach((next, at) => expect(structure.successors[walk[at]]).toContain(next));
  if (trace.loopStart === null) return;
  const loop = states.slice(trace.loopStart);
  for (const constraint of structure.fairness) expect(loop.some((s) => constraint.includes(s))).toBe(true);
}

function distanceTo(structure, isGoal) {
  let ring = structure.initial;
  for (let steps = 0; steps <= structure.size; steps++) {
    if (ring.some(isGoal)) return steps;
    ring = [...new Set(ring.flatMap((s) => structure.successors[s]))];
  }
  return null;
}

describe("on random structures with deadlocks and fairness", () => {
  test("CTL verdicts follow the semantics, and each counterexample is a fair run from a violating state", () => {
    const seen = new Set();
    fc.assert(
      fc.property(
        structures,
        fc.array(ctlFormulas, { minLength: 6, maxLength: 6 }),
        (structure, formulas) => {
          const report = checkText(
            smvText(structure) + formulas.map((f) => `CTLSPEC ${ctlText(f)}\n`).join(""),
          );
          const judged = structure.initial.filter((s) => hasFairPath(structure, s));
          expect(report.properties.map(({ verdict }) => verdict)).toEqual(
            formulas.map((formula) => judged.every((s) => holdsIn(structure, formula, s))),
          );
          report.properties.forEach(({ verdict, trace }, index) => {
            seen.add(verdict ? "holds" : trace.loopStart === null ? "path" : "lasso");
            if (verdict) return;
            expectRun(structure, trace);
            expect(holdsIn(structure, formulas[index], statesOf(trace)[0])).toBe(false);
          });
        },
      ),
      { seed: 1, numRuns: 300 },
    );
    expect([...seen].sort()).toEqual(["holds", "lasso", "path"]);
  });

  test("a false AF has a lasso that avoids its goal", () => {
    fc.assert(
      fc.property(structures, (structure) => {
        const [{ verdict, trace }] = checkText(`${smvText(structure)}CTLSPEC AF p`).properties;
        expect(verdict).toBe(
          structure.initial.every((s) => !hasFairPath(structure, s, (t) => !structure.p.includes(t))),
        );
        if (verdict) return;
        expect(trace.loopStart).not.toBeNull();
        expect(statesOf(trace).filter((s) => structure.p.includes(s))).toEqual([]);
      }),
      { seed: 2, numRuns: 200 },
    );
  });

  test("invariants have shortest counterexamples, and counts and warnings are exact", () => {
    fc.assert(
      fc.property(structures, (structure) => {
        const report = checkText(`${smvText(structure)}INVARSPEC !p`);
        const [{ verdict, trace }] = report.properties;
        const distance = distanceTo(structure, (s) => structure.p.includes(s));
        expect(verdict).toBe(distance === null);
        if (!verdict) {
          expectRun(structure, trace);
          expect(trace.states).toHaveLength(distance + 1);
        }
        const reachable = new Set(structure.initial.flatMap((s) => [s, ...onward(structure, s)]));
        expect(report.reachable).toBe(String(reachable.size));
        const codes = report.diagnostics.map(({ code }) => code);
        expect(codes.includes("deadlock")).toBe(
          [...reachable].some((s) => structure.successors[s].length === 0),
        );
        expect(codes.includes("no-fair-path")).toBe(
          !structure.initial.some((s) => hasFairPath(structure, s)),
        );
      }),
      { seed: 3, numRuns: 200 },
    );
  });
});

test("a lasso under FAIRNESS running lets every process move in its loop", () => {
  const [{ verdict, trace }] = checkText(`
    MODULE flip VAR on : boolean; ASSIGN init(on) := FALSE; next(on) := !on; FAIRNESS running
    MODULE main VAR a : process flip; b : process flip;
    CTLSPEC AF (a.on & b.on)`).properties;
  expect(verdict).toBe(false);
  expect(trace.movers.slice(trace.loopStart)).toEqual(expect.arrayContaining(["a", "b"]));
});

test("an invariant on inputs is broken by a transition, which the trace includes", () => {
  const [{ trace }] = checkText(`MODULE main VAR n : 0..3; IVAR go : boolean;
    ASSIGN init(n) := 0; next(n) := go ? (n + 1) mod 4 : n; INVARSPEC n = 1 -> !go`).properties;
  expect(trace.states.map(({ n }) => n)).toEqual(["0", "1", "2"]);
  expect(trace.inputs).toEqual([{ go: "TRUE" }, { go: "TRUE" }]);
});

test("a lasso with a stem of thousands of states is found", () => {
  const [{ trace }] = checkText(`MODULE main VAR n : 0..2000;
    ASSIGN init(n) := 0; next(n) := n < 2000 ? n + 1 : n; CTLSPEC AF n < 0`).properties;
  expect([trace.states.length, trace.loopStart]).toEqual([2001, 2000]);
});

test("a window far wider than the model ends when its layers repeat", () => {
  const { properties } = checkText(`MODULE main VAR n : 0..3; ASSIGN init(n) := 0; next(n) := (n + 1) mod 4;
    CTLSPEC ABF 0..10000 n = 3`);
  expect(properties[0].verdict).toBe(true);
});
