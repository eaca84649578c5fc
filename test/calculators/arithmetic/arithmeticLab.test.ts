import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createCheckingServices } from "../../everyKind";
import { expectNarrated } from "../narration";

const { arithmetic: lab } = createCheckingServices();
const example = (name) => ({ name, text: readFileSync(`examples/arithmetic/${name}`, "utf8") });
const whole = (document) => ({
  document: typeof document === "string" ? { name: "a.pres", text: document } : document,
  row: 0,
});
const values = (record) => new Map(Object.entries(record).map(([name, value]) => [name, BigInt(value)]));
const along = ({ window, layers }, name) => layers[name].points.map(([x]) => Number(window.left) + x);
const range = (low, high) => Array.from({ length: high - low + 1 }, (_, index) => low + index);

async function recorded(part, engine, eliminated = null) {
  const steps = [];
  const outcome = await lab.record(part, engine, eliminated, (event) => steps.push(...(event.steps ?? [])));
  expect(outcome).toEqual({ kind: "finished" });
  return steps;
}

const SOLUTIONS = {
  "coins.pres": 1n,
  "nightmare.pres": 0n,
  "odd.pres": "infinite",
  "padding.pres": "infinite",
  "product.pres": "infinite",
  "projection.pres": "infinite",
  "regions.pres": 16n + 24n + 32n,
  "remainders.smt2": 1n,
  "shadows.pres": 25n,
  "sum.pres": "infinite",
};

test.each(readdirSync("examples/arithmetic"))(
  "%s has its solutions, and each of its steps can be shown",
  async (name) => {
    const part = whole(example(name));
    const { diagnostics, rows } = lab.outline(part.document);
    expect(diagnostics).toEqual([]);
    expect((await lab.automaton(part)).count).toBe(SOLUTIONS[name]);
    for (const engine of ["automata", "omega"])
      for (const step of await recorded(
        part,
        engine,
        rows[0].isQuantifierFree ? rows[0].variables.at(-1).name : null,
      )) {
        expectNarrated(step);
        if (step.line === "built") expect(lab.figure(step.sets.result.handle).stateCount).toBe(step.size);
        if (engine === "omega" && step.variables.length > 0 && step.index < 12)
          expect((await lab.shadows(step, [step.variables[0], step.variables[1] ?? null], null)).kind).toBe(
            "done",
          );
      }
  },
);

test("the gallery's answers", async () => {
  expect((await lab.solve(example("coins.pres"))).model).toEqual(values({ n: 3 * 5 - 3 - 5 }));
  expect((await lab.solve(example("remainders.smt2"))).model).toEqual(values({ n: 23 }));
  expect(await lab.sizes(example("projection.pres"))).toEqual([2, 3]);
  expect((await lab.withoutQuantifiers(whole(example("projection.pres")))).polyhedra).toEqual([
    ["x ≥ 0", "x ≤ z"],
  ]);
  const sum = whole(example("sum.pres"));
  expect(await lab.run(sum, values({ x: 4, y: 7, z: 11 }))).toMatchObject({
    letters: ["011", "011", "110", "001"],
    accepted: true,
  });
  expect((await lab.run(sum, values({ x: 4, y: 7, z: 12 }))).accepted).toBe(false);
});

test("digits are told as they are read, the signs last", async () => {
  const { steps } = await lab.run(whole("x + y = 0"), values({ x: -1, y: 1 }));
  steps.forEach(expectNarrated);
  expect(steps.map(({ line }) => line)).toEqual(["start", "read", "answer"]);
  expect(steps[2].caption).toMatch(/^The signs 10 lead .* which accepts: x = −1, y = 1 is a solution\.$/);
});

test("the captions of Pugh's example name its shadows", async () => {
  const steps = await recorded(whole(example("shadows.pres")), "omega", "y");
  const told = (name) => steps.find(({ line }) => line === name).caption;
  expect(told("real")).toContain("The real shadow is 3 ≤ x ≤ 29");
  expect(told("dark")).toContain("The dark shadow is 5 ≤ x ≤ 27");
});

test("the plot of Pugh's example has its two shadows, and the holes", async () => {
  const plot = await lab.plot(whole(example("shadows.pres")), ["x", "y"], null, true);
  expect(along(plot, "real")).toEqual(range(3, 29));
  expect(along(plot, "dark")).toEqual(range(5, 27));
  expect(along(plot, "exact")).toEqual([3, ...range(5, 27), 29]);
  const corners = plot.layers.solutions.regions[0].map(([x, y]) =>
    [x + Number(plot.window.left), y + Number(plot.window.bottom)].map(Math.round),
  );
  expect(corners.sort((a, b) => a[0] - b[0])).toEqual([
    [3, 1],
    [15, 5],
    [17, 8],
    [29, 12],
  ]);
});

test("a polygon with no integer point is drawn, and each of its splinters is tried", async () => {
  const part = whole(example("nightmare.pres"));
  const plot = await lab.plot(part, ["x", "y"], null, true);
  expect(plot.layers.solutions).toMatchObject({ regions: [{ length: 4 }], points: [] });
  expect([along(plot, "real"), along(plot, "dark"), along(plot, "exact")]).toEqual([[1, 2], [], []]);
  const steps = await recorded(part, "omega", "y");
  const splinters = steps.filter(({ line }) => line === "splinter");
  expect(splinters).toHaveLength(Number(steps.find(({ line }) => line === "dark").splinters));
  expect(new Set(splinters.map(({ outcome }) => outcome))).toEqual(new Set(["false"]));
});

test("a plot is exact far from the origin, and hides other variables by ∃", async () => {
  const plot = await lab.plot(whole("10^30 <= x <= 10^30 + 4\nx = 2z\ny = 1"), ["x", "y"], null, false);
  expect(plot.hidden).toEqual(["z"]);
  expect(plot.layers.solutions.points.map(([x]) => plot.window.left + BigInt(x) - 10n ** 30n)).toEqual([
    0n,
    2n,
    4n,
  ]);
});

test("a faulty text has no rows, and a quantifier has no circuit", async () => {
  expect(lab.outline(whole("x * y = 1").document)).toMatchObject({
    rows: [],
    diagnostics: [{ severity: "error" }],
  });
  expect(await lab.circuit(whole("forall y. y > x -> y > z"))).toMatchObject({
    kind: "failed",
    reason: expect.stringContaining("quantifier"),
  });
});

test("a question about a formula that has been replaced is dropped", async () => {
  const asked = lab.automaton(whole("99991x + 99989y = z"));
  lab.outline(whole("x = 1").document);
  expect(await asked).toBeNull();
});

test("each engine has its cost", async () => {
  const part = whole("a = 1 or a = 3\nb = 1 or b = 3");
  const costs = await Promise.all(["automata", "omega", "circuit"].map((engine) => lab.cost(part, engine)));
  expect(costs.map(({ decision }) => decision.satisfiable)).toEqual([true, true, true]);
  expect(costs[2].size).toBeNull();
  expect(costs[0].size).toBe((await lab.automaton(part)).figure.stateCount);
});

test("a script has a response to each request, and any of its checks can be studied", async () => {
  const text = `(declare-const x Int) (assert (< 0 x 4))
    (check-sat) (get-value (x))
    (assert (> x 9)) (get-model) (check-sat)`;
  const document = { name: "a.smt2", text };
  expect(lab.outline(document)).toMatchObject({
    check: 1,
    requests: [
      { text: "(check-sat)", line: 2, check: 0 },
      { text: "(get-value (x))", line: 2, check: null },
      { text: "(get-model)", line: 3, check: null },
      { text: "(check-sat)", line: 3, check: 1 },
    ],
  });
  const heard = [];
  const responding = lab.respond(document, (response) => heard.push(response));
  const first = await lab.solve(document, 0);
  expect(await responding).toBe(true);
  expect(heard).toMatchObject([
    { verdict: "sat" },
    { text: `((x ${first.model.get("x")}))` },
    { isError: true },
    { verdict: "unsat" },
  ]);
  expect((await lab.automaton({ document, check: 0, row: 0 })).count).toBe(3n);
  expect((await lab.automaton({ document, row: 0 })).count).toBe(0n);
  expect(lab.outline(document, 7).check).toBe(1);
});
