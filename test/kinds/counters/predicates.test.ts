import fc from "fast-check";
import { expect, test } from "vitest";
import { createCheckingServices } from "../../everyKind";
import { checkCounters } from "./checking";

const cegar = (name, text) => checkCounters({ name, text }, { cegar: true, timeoutSeconds: 20 });

const LOCKSTEP =
  "vars x y\nrules\n x >= 0 -> x' = x + 1, y' = y + 1;\ninit x = 0, y = 0\ntarget x = 0, y >= 1";
const DRIFT = "vars x y\nrules\n x >= 0 -> x' = x + 2;\ninit x = 0, y = 0\ntarget x = 1000001";

test("agrees with a search of small nets that keep their tokens", () => {
  const place = fc.nat(2);
  const nets = fc.record({
    moves: fc.array(fc.tuple(place, place, fc.integer({ min: 1, max: 2 })), { minLength: 2, maxLength: 4 }),
    start: fc.tuple(fc.nat(3), fc.nat(1), fc.nat(1)),
    target: fc.tuple(fc.constantFrom(1, 2), fc.integer({ min: 2, max: 3 })),
  });
  const verdicts = fc.sample(nets, { seed: 5, numRuns: 16 }).map(({ moves, start, target }) => {
    const own = moves.filter(([from, to]) => from !== to);
    const rules = own.map(
      ([from, to, n]) => `x${from} >= ${n} -> x${from}' = x${from} - ${n}, x${to}' = x${to} + ${n};`,
    );
    const text = `vars x0 x1 x2\nrules\n${rules.join("\n")}\ninit ${start.map((n, at) => `x${at} = ${n}`).join(", ")}\ntarget x${target[0]} >= ${target[1]}`;
    const seen = new Map([[String(start), start]]);
    for (const state of seen.values())
      for (const [from, to, n] of own.filter(([source, , amount]) => state[source] >= amount)) {
        const next = state.with(from, state[from] - n).with(to, state[to] + n);
        seen.set(String(next), next);
      }
    const [{ verdict, decidedBy }] = cegar("n.spec", text).properties;
    expect([verdict, decidedBy], text).toEqual([
      [...seen.values()].every((state) => state[target[0]] < target[1]),
      "cegar",
    ]);
    return verdict;
  });
  expect(new Set(verdicts).size).toBe(2);
});

test("a refinement that does not end is unknown, and the right predicate ends it", () => {
  const endless =
    "vars x y\nrules\n x >= 0 -> x' = x + 1, y' = y + 1;\n x >= 1, y >= 1 -> x' = x - 1, y' = y - 1;\ninit x = 0, y = 0\ntarget x = 0, y = 1";
  expect(cegar("n.spec", `${endless}\npredicates x = y`).properties[0]).toMatchObject({
    verdict: true,
    notes: [expect.stringContaining("round 1 ")],
  });
  expect(cegar("n.spec", DRIFT).properties[0]).toMatchObject({
    verdict: "unknown",
    reason: expect.stringContaining("did not end within its budget"),
  });
});

test("a predicate with an unknown name is an error at its place", () => {
  const text = `${LOCKSTEP}\npredicates x = z`;
  expect(cegar("n.spec", text).diagnostics).toMatchObject([
    { code: "undeclared-name", span: { start: text.length - 1 } },
  ]);
});

test("Action Language states predicates, and its CTL is refined where it is universal", () => {
  const text = `module main() integer x, y; initial: x = 0 and y = 0; predicate: x = y;
    main: x' = x + 1 and y' = y + 1;
    spec: AG(x = 3 => AX(y = 4)); spec: AF(x != y); spec: EX(x = 1); endmodule`;
  expect(cegar("m.al", text).properties).toMatchObject([
    { verdict: true, decidedBy: "cegar" },
    { verdict: false, decidedBy: "cegar" },
    { verdict: true, refinement: { direct: true } },
  ]);
});

test("a named method goes before --cegar, with a warning", () => {
  const options = { cegar: true, method: "acceleration" };
  expect(checkCounters({ name: "n.spec", text: LOCKSTEP }, options)).toMatchObject({
    properties: [{ verdict: true, decidedBy: "acceleration" }],
    diagnostics: [{ code: "option-ignored", message: expect.stringContaining("--cegar") }],
  });
});

test("FAST states its predicates as regions, and the run can be watched", async () => {
  const text = `model m { var x; states q; transition t := { from := q; to := q; guard := true; action := x' = x + 2; }; }
    strategy s { Region init := { x = 0 }; Region bad := { x = -7 }; Region predicate1 := { x >= 0 }; }`;
  const { session, counters } = createCheckingServices();
  const steps = [];
  session.open({ name: "m.fst", text }, {});
  await counters.refine(
    0,
    { first: "written", cuts: {} },
    (event) => event.kind === "steps" && steps.push(...event.steps),
  );
  expect(steps.map(({ line }) => line)).toEqual(["abstract", "check", "holds"]);
  const looks = await counters.describe(Object.values(steps[0].sets).map(({ handle }) => handle));
  expect(looks.map(({ text }) => text)).toContain("x ≥ 0");
  expect(steps[0].sets[0]).toEqual({ handle: expect.any(Number), isEmpty: false });
  expect(steps[2].caption).toContain("That took 0 refinements.");
});
