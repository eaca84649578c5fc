import fc from "fast-check";
import { expect, test } from "vitest";
import { drain } from "../../../../src/engine/base/steps";
import { CtlChecker } from "../../../../src/engine/checking/ctl";
import { Labeller } from "../../../../src/engine/checking/explicit/labelling";
import { MuChecker } from "../../../../src/engine/checking/mu";
import { listSystem } from "../../../../src/kinds/finite/model/explicitSystem";
import { ctlFormulas, ctlText, hasFairPath, holdsIn } from "../randomStructures";
import { livelyStructures, numbersIn, subjectOf } from "./subjects";

/** Fair CTL in the μ-calculus, which has no fairness of its own. Windows are unrolled. */
function muText({ fairness }, root) {
  let fresh = 0;
  const bind = (binder, body) => {
    const name = `v${fresh++}`;
    return `(${binder} ${name} . (${body(name)}))`;
  };
  const sets = fairness.map((states) => states.map((s) => `s = ${s}`).join(" | ") || "FALSE");
  const reach = (hold, goal) => bind("mu", (y) => `(${goal}) | ((${hold}) & EX ${y})`);
  const always = (hold) =>
    bind("nu", (z) =>
      [`(${hold}) & EX ${z}`, ...sets.map((set) => `EX ${reach(hold, `${z} & (${set})`)}`)].join(" & "),
    );
  const fairly = (text) => `((${text}) & ${always("TRUE")})`;
  const not = (text) => `!(${text})`;
  const inWindow = ([low, high], hold, goal, at = 0) => {
    const later = at < high ? `(${hold}) & EX ${inWindow([low, high], hold, goal, at + 1)}` : "FALSE";
    return `(${at >= low ? fairly(goal) : "FALSE"} | (${later}))`;
  };
  const neverInWindow = ([low, high], hold, goal, at = 0) => {
    const later =
      at < high
        ? `${fairly(not(hold))} | EX ${neverInWindow([low, high], hold, goal, at + 1)}`
        : fairly("TRUE");
    return `(${at >= low ? not(goal) : "TRUE"} & (${later}))`;
  };
  const translate = ({ op, window, ...operands }) => {
    const [a, b] = [operands.a, operands.b].map((operand) => operand && translate(operand));
    const cases = {
      "!": () => not(a),
      EX: () => `EX ${fairly(a)}`,
      AX: () => `AX (${not(fairly(not(a)))})`,
      EF: () => reach("TRUE", fairly(a)),
      AG: () => not(reach("TRUE", fairly(not(a)))),
      EG: () => always(a),
      AF: () => not(always(not(a))),
      EU: () => reach(a, fairly(b)),
      AU: () => not(`${reach(not(b), fairly(`${not(a)} & ${not(b)}`))} | ${always(not(b))}`),
      EBF: () => inWindow(window, "TRUE", a),
      ABG: () => not(inWindow(window, "TRUE", not(a))),
      EBU: () => inWindow(window, a, b),
      EBG: () => neverInWindow(window, "TRUE", not(a)),
      ABF: () => not(neverInWindow(window, "TRUE", a)),
      ABU: () => not(neverInWindow(window, a, b)),
    };
    return cases[op]?.() ?? (a ? `(${a}) ${op} (${b})` : op);
  };
  return `MUSPEC ${translate(root)}`;
}

test("the explicit, symbolic and μ-calculus checkers and the semantics agree in every state", () => {
  const seen = { mixed: 0, unfair: 0, mu: 0 };
  fc.assert(
    fc.property(
      livelyStructures,
      fc.array(ctlFormulas, { minLength: 3, maxLength: 3 }),
      (structure, formulas) => {
        const { system, read } = subjectOf(structure);
        const listed = drain(listSystem(system, true));
        const states = [...Array(structure.size).keys()];
        const fair = states.filter((s) => hasFairPath(structure, s));
        const atomsOf = (each) => (atom) => each.satisfying(atom);
        for (const random of formulas) {
          const expected = states.filter((s) => holdsIn(structure, random, s));
          const formula = read(ctlText(random));
          const labeller = new Labeller(listed.space, atomsOf(listed));
          const results = [
            numbersIn(listed, drain(labeller.label(formula))),
            ...[system, listed].map((on) =>
              numbersIn(on, drain(new CtlChecker(on.space, atomsOf(on)).satisfying(formula))),
            ),
          ];
          // Unrolling nested windows multiplies the text.
          const mu = muText(structure, random);
          if (mu.length < 1500) {
            results.push(
              numbersIn(system, drain(new MuChecker(system.space, atomsOf(system)).satisfying(read(mu)))),
            );
            seen.mu++;
          }
          expect(results, ctlText(random)).toEqual(results.map(() => expected));
          expect(drain(labeller.check(formula))).toBe(
            structure.initial.every((s) => !fair.includes(s) || expected.includes(s)),
          );
          seen.mixed += Number(expected.length > 0 && expected.length < states.length);
          seen.unfair += Number(fair.length > 0 && fair.length < states.length);
        }
      },
    ),
    { seed: 4, numRuns: 90 },
  );
  expect(seen.mixed).toBeGreaterThan(60);
  expect(seen.unfair).toBeGreaterThan(15);
  expect(seen.mu).toBeGreaterThan(180);
});

test("the search for components does not recurse along a chain", () => {
  const { system, read } = subjectOf(
    null,
    "MODULE main VAR s : 0..2999; ASSIGN init(s) := 0; next(s) := (s + 1) mod 3000;",
  );
  const listed = drain(listSystem(system));
  const labeller = new Labeller(listed.space, (atom) => listed.satisfying(atom));
  expect([read("EG s >= 0"), read("EG s < 2999")].map((formula) => drain(labeller.check(formula)))).toEqual([
    true,
    false,
  ]);
  // Two atoms, and for each EG a search, a look for a cycle and a search backward.
  expect(labeller.work.looks).toBeLessThan(8 * (3000 + 3000));
});
