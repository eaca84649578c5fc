import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  ctlFormulas,
  ctlText,
  hasFairPath,
  holdsIn,
  smvText,
  structures,
} from "../../engine/checking/randomStructures";
import { openModel, WHOLE } from "./watching";

const forAll = (numRuns, ...property) => fc.assert(fc.asyncProperty(...property), { seed: 4, numRuns });
const statesOf = ({ size }) => [...Array(size).keys()];
const nodesOf = (trees) => trees.flatMap((node) => [node, ...nodesOf(node.children)]);

function expectTreeNamesSteps(stepper, steps) {
  const subformulas = steps.filter(
    ({ algorithm, line, depth }) => ["ctl", "mu"].includes(algorithm) && line !== "verdict" && depth === 0,
  );
  const nodes = nodesOf(stepper.outline().trees);
  for (const { order, text } of nodes) expect(subformulas[order].text).toBe(text);
  expect(nodes.filter(({ repeated }) => !repeated)).toHaveLength(subformulas.length);
}

describe("on random structures", () => {
  test("a typed formula ends with its states, and each node of its tree finds its own step", () =>
    forAll(60, structures, ctlFormulas, async (structure, formula) => {
      const model = await openModel(smvText(structure));
      const steps = await model.watch(`CTLSPEC ${ctlText(formula)}`);
      expect(model.states(steps.at(-1).sets.current)).toEqual(
        statesOf(structure).filter((s) => holdsIn(structure, formula, s)),
      );
      expectTreeNamesSteps(model.stepper, steps);
    }));

  test("each round of a fair EG has the textbook's inner and outer iterates", () =>
    forAll(
      40,
      structures.filter(({ fairness }) => fairness.length > 0),
      async (structure) => {
        const all = statesOf(structure);
        const pre = (set) => all.filter((s) => structure.successors[s].some((next) => set.includes(next)));
        const and = (a, b) => a.filter((s) => b.includes(s));
        const expected = [];
        const chain = (start, advance) => {
          expected.push(start);
          for (let set = start; ;) {
            const next = advance(set);
            expected.push(next);
            if (next.length === set.length) return next;
            set = next;
          }
        };
        const until = (goal) =>
          chain([], (y) => all.filter((s) => goal.includes(s) || and(structure.p, pre(y)).includes(s)));
        chain(all, (z) =>
          structure.fairness.reduce((set, fair) => and(set, pre(until(and(z, fair)))), and(all, structure.p)),
        );

        const model = await openModel(smvText(structure));
        const steps = await model.watch("EG p");
        const own = steps.slice(steps.findIndex(({ heading }) => heading?.title === "EG p"));
        expect(own.filter((step) => "round" in step).map(({ sets }) => model.states(sets.current))).toEqual(
          expected,
        );
      },
    ));

  test("a lasso that walks down the saved rings is a fair run inside the operand", async () => {
    let descents = 0;
    await forAll(150, structures, async (structure) => {
      const starts = statesOf(structure).filter((s) => hasFairPath(structure, s));
      if (starts.length === 0) return;
      const model = await openModel(smvText(structure));
      const steps = await model.watch("EG (p | !p)");
      const end = steps.findLast(({ line }) => line === "stable");
      const inner = steps.filter((step) => step.line === "start" && step.call === end.call);
      const rings = inner
        .slice(inner.length - structure.fairness.length)
        .map((start) =>
          [start, ...steps.filter((step) => step.call === start.index)].map(
            ({ sets }) => sets.current.handle,
          ),
        );
      for (const from of model.rows(end.sets.current)) {
        const lasso = await model.detail({
          kind: "lasso",
          title: "EG true",
          region: end.sets.current.handle,
          rings,
          from: from.bits,
        });
        descents += lasso.filter(({ moved }) => moved).length;
        const { sets, loopStart } = lasso.at(-1);
        const walk = Object.keys(sets)
          .filter((key) => key !== "current")
          .map((key) => model.states(sets[key])[0]);
        expect(walk[0]).toBe(Number(from.values.s));
        walk.forEach((s, at) => expect(structure.successors[s]).toContain(walk[at + 1] ?? walk[loopStart]));
        for (const fair of structure.fairness)
          expect(walk.slice(loopStart).some((s) => fair.includes(s))).toBe(true);
      }
    });
    expect(descents).toBeGreaterThan(10);
  });

  test("from the other end, EU also keeps the states of EG", () =>
    forAll(25, structures, async (random) => {
      const structure = {
        ...random,
        fairness: [],
        successors: random.successors.map((next, s) => (next.length ? next : [s])),
      };
      const model = await openModel(smvText(structure));
      const steps = await model.watch("E[p U q]");
      const { sets, heading, equation } = steps.find(({ line }) => line === "start");
      const [hold, goal, result] = [sets.hold, sets.goal, steps.at(-1).sets.current].map(
        ({ handle }) => handle,
      );
      const other = await model.detail({ kind: "opposite", heading, equation, hold, goal, result });
      const [p, q] = [{ op: "p" }, { op: "q" }];
      const weak = { op: "|", a: { op: "EU", a: p, b: q }, b: { op: "EG", a: p } };
      expect(model.states(other.at(-1).sets.current)).toEqual(
        statesOf(structure).filter((s) => holdsIn(structure, weak, s)),
      );
    }));
});

const MIXED = `MODULE main VAR b : boolean; n : -2..4; c : {red, green, blue};
ASSIGN init(n) := 0; init(b) := FALSE; init(c) := red;
  next(b) := !b; next(n) := b & n < 4 ? {n, n + 1} : n; next(c) := n = 2 ? {green, blue} : c;`;

test("a set's short formula, typed in again, means the same set", async () => {
  const model = await openModel(MIXED);
  const atoms = fc.oneof(
    fc.constantFrom("b", "!b", "c = red", "c != green", "c = blue"),
    fc
      .tuple(fc.constantFrom("=", "!=", "<", ">"), fc.integer({ min: -2, max: 4 }))
      .map(([sign, n]) => `n ${sign} ${n}`),
  );
  const products = fc.array(fc.array(atoms, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 });
  const SIGNS = { "∧": "&", "∨": "|", "¬": "!", "≠": "!=", "≤": "<=", "≥": ">=", "∈": "in" };
  const asSmv = (text) =>
    text
      .replace(/(\S*?)(-?\d+) ≤ n ≤ (-?\d+)/g, "$1($2 <= n & n <= $3)")
      .replace(/(\w+) ∉ (\{.*?\})/g, "!($1 in $2)")
      .replace(/[∧∨¬≠≤≥∈]/g, (sign) => SIGNS[sign])
      .replace(/true|false/, (constant) => constant.toUpperCase());
  let found = 0;
  await forAll(120, products, fc.constantFrom("all", "reachable"), async (sum, universe) => {
    const wanted = sum.map((product) => `(${product.join(" & ")})`).join(" | ");
    const { text } = model.stepper.formula((await model.watch(wanted, universe)).at(-1).sets.current.handle);
    if (text === null) return;
    found++;
    expect(
      (await model.watch(`(${wanted}) xor (${asSmv(text)})`, universe)).at(-1).sets.current.count,
      text,
    ).toBe("0");
  });
  expect(found).toBeGreaterThan(110);
});

test("every form of the relation gives the image that the graph's edges give", async () => {
  const processes = `MODULE main VAR x : 0..2; a : process step(x, 1); b : process step(x, 2); ASSIGN init(x) := 0;
    MODULE step(x, by) VAR done : boolean; ASSIGN init(done) := FALSE; next(done) := !done; next(x) := (x + by) mod 3;`;
  for (const text of [MIXED, processes]) {
    const { stepper, watch, detail } = await openModel(text);
    const set = (await watch(null, "reachable"))[2].sets.current.handle;
    const { edges } = stepper.scene(WHOLE).graph;
    const [members] = stepper.members(WHOLE, [set]);
    for (const [direction, near, far] of [
      ["forward", "from", "to"],
      ["backward", "to", "from"],
    ]) {
      const expected = new Set(edges.filter((edge) => members.includes(edge[near])).map((edge) => edge[far]));
      for (const { form, nodes } of await stepper.compareImages({ direction, set })) {
        const steps = await detail({ kind: "image", name: "S", form, direction, set });
        expect(new Set(stepper.members(WHOLE, [steps.at(-1).sets.current.handle])[0])).toEqual(expected);
        const products = steps.filter(({ line }) => line !== "part");
        expect(nodes.product).toBe(Math.max(...products.map(({ sets }) => sets.current.nodes)));
        expect(nodes.parts > 1 || form === "automatic").toBe(form !== "monolithic");
      }
    }
  }
});

test("a projection is the quotient of the whole graph", async () => {
  const { stepper, watch } = await openModel(MIXED);
  const { handle } = (await watch("b | n = 1", "reachable")).at(-1).sets.current;
  const edgesOf = ({ states, edges }) =>
    new Set(edges.map(({ from, to }) => `${states[from].values.n}>${states[to].values.n}`));
  const lens = { kind: "projection", variables: ["n"] };
  const { graph } = stepper.scene(lens);
  expect(edgesOf(graph)).toEqual(edgesOf(stepper.scene(WHOLE).graph));
  const { lit, partly } = stepper.picture(lens, handle, null, handle);
  expect(lit.filter((id) => !partly.includes(id)).map((id) => graph.states[id].values.n)).toEqual(["1"]);
  expect(lit).toHaveLength(5);
});

test("counts, formulas, the table and exploring work at 2⁷⁰ states", async () => {
  const bits = [...Array(70).keys()];
  const { stepper, watch } = await openModel(`MODULE main VAR ${bits.map((i) => `b${i} : boolean;`).join(" ")}
    ASSIGN ${bits.map((i) => `init(b${i}) := FALSE; next(b${i}) := ${i ? `b${i - 1}` : "{TRUE, FALSE}"};`).join(" ")}`);
  const { current, previous } = (await watch("EF b5", "reachable")).find(({ round }) => round === 2).sets;
  expect(current.count).toBe(String(3n * 2n ** 68n));
  expect(stepper.formula(current.handle).text).toMatch(/^(b4 ∨ b5|b5 ∨ b4)$/);
  const { rows } = stepper.table(current.handle, previous.handle, String(2n ** 68n - 1n), 2);
  expect(rows.map(({ change, values }) => [change, values.b5])).toEqual([
    ["added", "FALSE"],
    [undefined, "TRUE"],
  ]);
  const { graph } = stepper.scene({ kind: "around", states: [rows[0].bits] });
  const successors = graph.edges.filter(({ from }) => from === 0).map(({ to }) => graph.states[to].values.b5);
  expect(successors).toEqual(["TRUE", "TRUE"]);
});

test("the μ-calculus is stepped with its alternation depth, and its closed parts make the tree", async () => {
  const { stepper, watch } = await openModel(MIXED);
  const steps = await watch("!EX b | nu Z . mu Y . (AG n > 1 & EX Z) | (c = red & EX Y)");
  expect(stepper.outline().alternationDepth).toBe(2);
  expectTreeNamesSteps(stepper, steps);
  expect(new Set(steps.filter(({ depth }) => depth === 2).map(({ algorithm }) => algorithm))).toEqual(
    new Set(["kleene"]),
  );
});

test("a typed formula that cannot be stepped is refused with its place and reason", async () => {
  const { stepper } = await openModel(MIXED);
  expect(stepper.problemsOf("AG EF b")).toEqual([]);
  expect(stepper.problemsOf("AG EF missing")[0].span).toEqual({ start: 6, end: 13 });
  expect(stepper.problemsOf("mu Z . b | !EX Z")[0].message).toMatch(/negat/);
  expect(stepper.problemsOf("G F b")[0].message).toContain("Add this formula to the model");
});

test("100,000 iterates are kept within a budget of two million nodes, and any of them can be read", async () => {
  const { stepper, watch } = await openModel(
    "MODULE main VAR n : 0..99999; ASSIGN init(n) := 0; next(n) := n < 99999 ? n + 1 : n;",
    { maxNodes: 2_000_000 },
  );
  const steps = await watch(null);
  expect(steps).toHaveLength(100_002);
  for (const round of [2, 54_321, 99_999])
    expect(stepper.formula(steps[round].sets.current.handle).text).toBe(`n ≤ ${round - 1}`);
}, 120_000);
