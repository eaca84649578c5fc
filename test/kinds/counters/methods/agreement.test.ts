// Seeded random systems with bounded counters, each written in FAST and in SMV.
import fc from "fast-check";
import { expect, test } from "vitest";
import { WORK_PER_SECOND } from "../../../../src/engine/base/work";
import { METHODS } from "../../../../src/kinds/counters/methods/methods";
import { check } from "../../../../src/kinds/finite/checking/check";
import { checkCounters } from "../checking";

/** Of each sort. */
const RUNS = Number(process.env.MUNU_FUZZ_RUNS ?? 20);
const TOP = 6;
const NAMES = ["x", "y", "z"];
const MAX_WORK = WORK_PER_SECOND;
/** The least share of the safe and of the unsafe systems that each method must answer within that work. */
const RATES = {
  acceleration: { safe: 0.9, unsafe: 0.9 },
  coverability: { safe: 0.6, unsafe: 0.6 },
  iteration: { safe: 1, unsafe: 1 },
  backward: { safe: 0.9, unsafe: 0.9 },
  hull: { safe: 0.8, unsafe: 0 },
  unrolling: { safe: 0, unsafe: 0.9 },
  widening: { safe: 0.9, unsafe: 0.9 },
  "widening-backward": { safe: 0.9, unsafe: 0.9 },
  "widening-automata": { safe: 0.9, unsafe: 0.9 },
  "bounded-bdd": { safe: 0, unsafe: 0.9 },
};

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

/** As many safe systems as unsafe ones, though most that are drawn are safe. */
function draw() {
  const drawn = { safe: [], unsafe: [] };
  for (const sample of fc.sample(system, { seed: 10, numRuns: 50 * RUNS })) {
    const { fast, smv } = texts(sample);
    const isSafe = check({ name: "m.smv", text: smv }, { vacuity: "off" }).properties[0].verdict;
    drawn[isSafe ? "safe" : "unsafe"].push(fast);
    if (drawn.unsafe.length >= RUNS && drawn.safe.length >= RUNS) break;
  }
  return drawn;
}
const DRAWN = draw();

test.each(METHODS)(
  "$name agrees with the finite checker, and answers often enough",
  { timeout: 6000 * RUNS },
  ({ name: method }) => {
    for (const sort of ["safe", "unsafe"]) {
      const rate = RATES[method][sort];
      // A method that cannot give this verdict may search for ever. It gets just enough work to give a wrong one.
      const maxWork = rate > 0 ? MAX_WORK : MAX_WORK / 50;
      const answers = DRAWN[sort].slice(0, RUNS).filter((text) => {
        const { verdict, reason } = checkCounters({ name: "m.fst", text }, { method, maxWork }).properties[0];
        expect([sort === "safe", "unknown"], text).toContain(verdict);
        expect(reason ?? "", text).not.toMatch(/failed the check|did not replay/);
        return verdict !== "unknown";
      });
      expect(answers.length / RUNS, sort).toBeGreaterThanOrEqual(rate);
    }
  },
);
