import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { drain } from "../../../../src/engine/base/steps";
import { Labeller } from "../../../../src/engine/checking/explicit/labelling";
import { listSystem } from "../../../../src/kinds/finite/model/explicitSystem";
import { ctlFormulas, ctlText, holdsIn, smvText } from "../randomStructures";
import { referee, Rejected } from "./referee";
import { evidenceOn, labelled, livelyStructures, numbersIn, subjectOf } from "./subjects";

const someFormulas = fc.array(ctlFormulas, { minLength: 3, maxLength: 3 });

test("the referee accepts the evidence for every formula in every state", () => {
  const shapes = new Set();
  fc.assert(
    fc.property(
      livelyStructures,
      someFormulas,
      fc.constantFrom(Infinity, Infinity, 1),
      (structure, formulas, rounds) => {
        const { system, read } = subjectOf(structure);
        for (const random of formulas) {
          const formula = read(ctlText(random));
          const { evidenceFor } = evidenceOn(system, formula, rounds);
          const accept = referee(labelled(structure), (claim) => {
            const piece = evidenceFor(claim);
            const starving = piece.ranks?.some(({ starves }) => starves >= 0);
            shapes.add(typeof piece.loopStart === "number" ? "lasso" : starving ? "starving" : piece.kind);
            return piece;
          });
          for (let s = 0; s < structure.size; s++) accept(formula, holdsIn(structure, random, s), s);
        }
      },
    ),
    { seed: 5, numRuns: 70 },
  );
  expect([...shapes].sort()).toEqual(["closed", "lasso", "parts", "path", "ranked", "starving", "steps"]);
});

test("with fairness on transitions, both checkers give what the referee accepts", () => {
  const edges = fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { minLength: 3, maxLength: 8 });
  fc.assert(
    fc.property(livelyStructures, edges, someFormulas, (structure, chosen, formulas) => {
      // An input that names the target makes an edge something that a constraint can speak of.
      const constraint = chosen.map(([from, to]) => `s = ${from} & to = ${to}`).join(" | ");
      const text = `${smvText(structure)}IVAR to : 0..6; TRANS next(s) = to FAIRNESS ${constraint}`;
      const { system, read } = subjectOf(structure, text);
      const listed = drain(listSystem(system, true));
      for (const formula of formulas.map((random) => read(ctlText(random)))) {
        const { satisfying, evidenceFor } = evidenceOn(system, formula);
        const accept = referee({ ...labelled(structure), edgeFairness: [chosen] }, evidenceFor);
        for (let s = 0; s < structure.size; s++) accept(formula, satisfying.includes(s), s);
        const labeller = new Labeller(listed.space, (atom) => listed.satisfying(atom));
        expect(numbersIn(listed, drain(labeller.label(formula)))).toEqual(satisfying);
      }
    }),
    { seed: 6, numRuns: 30 },
  );
});

test("evidence from one structure never proves what is false in a changed one", () => {
  let refuted = 0;
  fc.assert(
    fc.property(livelyStructures, someFormulas, fc.nat(), fc.nat(), (structure, formulas, a, b) => {
      const [from, to] = [a % structure.size, b % structure.size];
      const toggle = (list, s) => (list.includes(s) ? list.filter((each) => each !== s) : [...list, s]);
      const changes = [
        { successors: structure.successors.with(from, toggle(structure.successors[from], to)) },
        { p: toggle(structure.p, from), q: toggle(structure.q, to) },
        { fairness: structure.fairness.length > 0 ? structure.fairness.slice(1) : [[to]] },
      ];
      const { system, read } = subjectOf(structure);
      for (const random of formulas) {
        const formula = read(ctlText(random));
        const { satisfying, evidenceFor } = evidenceOn(system, formula);
        for (const changed of changes.map((change) => ({ ...structure, ...change }))) {
          for (let s = 0; s < structure.size; s++) {
            const value = satisfying.includes(s);
            if (holdsIn(changed, random, s) === value) continue;
            expect(() => referee(labelled(changed), evidenceFor)(formula, value, s)).toThrow(Rejected);
            refuted++;
          }
        }
      }
    }),
    { seed: 7, numRuns: 40 },
  );
  expect(refuted).toBeGreaterThan(100);
});

describe("the referee rejects", () => {
  // 0 → 1 ⇄ 2 → 3 ↺, with a loop on 1 too. A fair path comes to 2 again and again.
  const structure = {
    size: 4,
    successors: [[1], [1, 2], [1, 3], [3]],
    initial: [0],
    p: [0, 1],
    q: [2],
    fairness: [[2]],
  };
  const without = (list, state) =>
    list.map((each) => ({ ...each, states: each.states.filter((s) => s !== state) }));
  test.each([
    ["a step that is no edge", "EF q", true, (piece) => ({ ...piece, states: [0, 0, 2] }), "no edge"],
    ["a path that stops short", "EF q", true, (piece) => ({ ...piece, states: [0, 1] }), "go on fairly"],
    ["a path from elsewhere", "EF q", true, (piece) => ({ ...piece, states: [1, 1, 2] }), "must start"],
    [
      "an unfair loop",
      "EG (p | q)",
      true,
      (piece) => ({ ...piece, states: [0, 1], loopStart: 1 }),
      "unfair loop",
    ],
    ["a lasso cut open", "EG (p | q)", true, (piece) => ({ ...piece, loopStart: null }), "go on fairly"],
    [
      "a set that is not closed",
      "EF (p & q)",
      false,
      (piece) => ({ ...piece, regions: without(piece.regions, 2) }),
      "not closed",
    ],
    [
      "ranks upside down",
      "AF q",
      true,
      (piece) => ({ ...piece, ranks: [{ states: [0] }, { states: [1], starves: 0 }] }),
      "may stay",
    ],
    [
      "a cycle that starves nothing",
      "AF q",
      true,
      (piece) => ({ ...piece, ranks: piece.ranks.map(({ states }) => ({ states })) }),
      "may stay",
    ],
    [
      "a missing step",
      "ABG 0..1 p",
      true,
      (piece) => ({ ...piece, steps: piece.steps.slice(0, 1) }),
      "not closed",
    ],
    [
      "half a conjunction",
      "EF q & AF q",
      true,
      (piece) => ({ ...piece, parts: piece.parts.slice(1) }),
      "do not decide",
    ],
  ])("%s", (_, text, value, tamper, flaw) => {
    const { system, read } = subjectOf(structure);
    const formula = read(text);
    const { evidenceFor } = evidenceOn(system, formula);
    referee(labelled(structure), evidenceFor)(formula, value, 0);
    const tampered = (claim) => (claim.formula === formula ? tamper(evidenceFor(claim)) : evidenceFor(claim));
    expect(() => referee(labelled(structure), tampered)(formula, value, 0)).toThrow(flaw);
  });
});
