/** Each kind of abstraction, on random models, against an abstraction function and transitions in plain JavaScript. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { watch } from "./watching";

const XS = [-2, -1, 0, 1, 2];
const YS = [0, 1, 2];
const STATES = XS.flatMap((x) => YS.map((y) => ({ x, y })));

const KINDS = [
  [
    "group low := x < 0; group top := x = 2 & y = 1, x = 1;",
    ({ x, y }) => (x < 0 ? "low" : (x === 2 && y === 1) || x === 1 ? "top" : [x, y]),
  ],
  ["hide x;", ({ y }) => y],
  ["keep x;", ({ x }) => x],
  ["predicate x < y, y = 1;", ({ x, y }) => [x < y, y === 1]],
  ["sign x;", ({ x, y }) => [Math.sign(x), y]],
  ["parity x, y;", ({ x, y }) => [x & 1, y & 1]],
  ["intervals x : -1, 2; hide y;", ({ x }) => [x < -1, x < 2]],
  ["map (x + y) * (x + y) mod 3;", ({ x, y }) => (x + y) ** 2 % 3],
];

const table = (values) =>
  fc.array(fc.subarray(values, { minLength: 1, maxLength: 2 }), {
    minLength: STATES.length,
    maxLength: STATES.length,
  });
const models = fc.record({
  x: table(XS),
  y: table(YS),
  startX: fc.subarray(XS, { minLength: 1 }),
  startY: fc.subarray(YS, { minLength: 1 }),
  apart: fc.boolean(),
});

function textOf({ x, y, startX, startY, apart }, abstraction) {
  const cases = (targets) => STATES.map((s, at) => `x = ${s.x} & y = ${s.y} : {${targets[at]}};`).join(" ");
  return `MODULE main VAR x : -2..2; y : 0..2;
    ASSIGN init(x) := {${startX}}; init(y) := {${startY}};
    next(x) := case ${cases(x)} esac; next(y) := case ${cases(y)} esac;
    ${apart ? "TRANS next(x) != next(y)" : ""}
    ABSTRACTION ${abstraction}`;
}

test.each(KINDS)("`%s` simulates its model", async (abstraction, h) => {
  let extraEdges = 0;
  for (const model of fc.sample(models, { seed: abstraction.length, numRuns: 6 })) {
    const image = (state) => String(h(state));
    const initial = STATES.filter(({ x, y }) => model.startX.includes(x) && model.startY.includes(y)).map(
      image,
    );
    const edges = STATES.flatMap((from, at) =>
      STATES.filter(
        ({ x, y }) => model.x[at].includes(x) && model.y[at].includes(y) && !(model.apart && x === y),
      ).map((to) => `${image(from)} > ${image(to)}`),
    );
    for (const approximate of [false, true]) {
      const { steps, overview, members } = await watch("m.smv", textOf(model, abstraction), { approximate });
      const [{ states, sets }] = steps;
      const images = new Map(
        states.map(({ id }) => {
          const values = members(sets[id]).map((member) => overview.graph.states[member].values);
          const own = new Set(values.map(({ x, y }) => image({ x: Number(x), y: Number(y) })));
          expect(own.size).toBe(1);
          return [id, [...own][0]];
        }),
      );
      expect([...images.values()].sort()).toEqual([...new Set(STATES.map(image))].sort());
      const ourInitial = new Set(states.filter((state) => state.initial).map(({ id }) => images.get(id)));
      const ourEdges = new Set(
        states.flatMap(({ id, successors }) =>
          successors.map((to) => `${images.get(id)} > ${images.get(to)}`),
        ),
      );
      expect(initial.filter((state) => !ourInitial.has(state))).toEqual([]);
      expect(edges.filter((edge) => !ourEdges.has(edge))).toEqual([]);
      if (approximate) extraEdges += ourEdges.size - new Set(edges).size;
      else expect([ourInitial, ourEdges]).toEqual([new Set(initial), new Set(edges)]);
    }
  }
  if (abstraction.startsWith("sign")) expect(extraEdges).toBeGreaterThan(0);
});

test("a Kripke structure can hide a proposition, or keep one", async () => {
  const text = "init a; a {p, q} -> b {p} -> c {q} -> d -> a\nabstraction ";
  for (const line of ["hide q", "keep p", "predicate p"]) {
    const { steps, names } = await watch("m.kripke", text + line);
    expect(
      Object.values(steps[0].sets)
        .map((set) => names(set).join(""))
        .sort(),
    ).toEqual(["ab", "cd"]);
  }
});
