// Seeded random systems with bounded counters, each written in FAST and in SMV.
import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../../../src/kinds/finite/checking/check";
import { checkCounters } from "../checking";

const RUNS = Number(process.env.MUNU_FUZZ_RUNS ?? 40);
const TOP = 6;
const NAMES = ["x", "y", "z"];
const METHODS = ["iteration", "backward", "acceleration", "hull", "coverability", "unrolling"];

const name = fc.constantFrom(...NAMES);
const side = fc.oneof(
  name,
  name,
  fc.tuple(name, fc.constantFrom("+", "-", "+ 2 *"), name).map((parts) => parts.join(" ")),
);
const atom = fc
  .tuple(side, fc.constantFrom(">=", ">=", "<=", "=", "!="), fc.nat(4))
  .map((parts) => parts.join(" "));
const condition = fc.oneof(
  atom,
  fc.tuple(atom, fc.constantFrom("&&", "||"), atom).map((parts) => `(${parts.join(" ")})`),
);
const update = (own) =>
  fc.oneof(fc.constantFrom(own, own, `${own} + 1`, `${own} + 2`, `${own} - 1`, "0"), fc.constant(own), side);
const transition = fc.record({
  from: fc.nat(1),
  to: fc.nat(1),
  guard: fc.oneof(fc.constant("0 = 0"), condition),
  updates: fc.tuple(...NAMES.map(update)),
});
const system = fc.record({
  transitions: fc.array(transition, { minLength: 2, maxLength: 5 }),
  start: fc.tuple(fc.nat(1), fc.nat(2)),
  bad: fc.tuple(name, fc.integer({ min: 2, max: TOP }), condition),
});

function texts({ transitions, start, bad: [counter, least, more] }) {
  const guardOf = ({ guard, updates }) =>
    [guard, ...updates.flatMap((term) => [`${term} >= 0`, `${term} <= ${TOP}`])].join(" && ");
  const init = `x = ${start[0]} && y = ${start[1]} && z >= 0 && z <= 1`;
  const bad = `${counter} >= ${least} && ${more}`;
  const fast = `model m { var x, y, z; states q0, q1;
    ${transitions
      .map(
        (own, at) => `transition t${at} := { from := q${own.from}; to := q${own.to}; guard := ${guardOf(own)};
      action := ${own.updates.map((term, place) => `${NAMES[place]}' = ${term}`).join(", ")}; };`,
      )
      .join("\n")} }
    strategy s { Region init := {state = q0 && ${init}}; Region bad := {${bad}}; }`;
  const steps = transitions.map(
    (own) =>
      `(q = ${own.from} & next(q) = ${own.to} & ${guardOf(own)} & ${own.updates.map((term, place) => `next(${NAMES[place]}) = ${term}`).join(" & ")})`,
  );
  const smv = `MODULE main VAR q : 0..1; ${NAMES.map((own) => `${own} : 0..${TOP};`).join(" ")}
    INIT q = 0 & ${init} TRANS ${steps.join(" | ")} INVARSPEC !(${bad})`;
  return { fast, smv: smv.replaceAll("&&", "&").replaceAll("||", "|") };
}

test("every method agrees with the finite checker, or says unknown", { timeout: 3000 * RUNS }, () => {
  const answered = new Set();
  for (const sample of fc.sample(system, { seed: 10, numRuns: RUNS })) {
    const { fast, smv } = texts(sample);
    const expected = check({ name: "m.smv", text: smv }, { vacuity: "off" }).properties[0].verdict;
    for (const method of METHODS) {
      // Unrolling never ends on a safe system.
      const timeoutSeconds = method === "unrolling" && expected ? 0.02 : 2;
      const { verdict, reason } = checkCounters({ name: "m.fst", text: fast }, { method, timeoutSeconds })
        .properties[0];
      expect([expected, "unknown"], `${method} on ${fast}`).toContain(verdict);
      expect(reason ?? "", fast).not.toMatch(/failed the check|did not replay/);
      answered.add(`${method} ${verdict}`);
    }
  }
  const both = ["iteration", "backward", "acceleration", "coverability"].flatMap((method) => [
    `${method} true`,
    `${method} false`,
  ]);
  expect([...answered]).toEqual(expect.arrayContaining([...both, "hull true", "unrolling false"]));
});
