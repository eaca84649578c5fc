import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { causesIn } from "../../../../src/kinds/finite/ui/tabs/explanation/reason";
import { EMPTINESS_CHECKS } from "../../../../src/kinds/finite/ltl/methods";
import { createCheckingServices } from "../../../everyKind";

async function open(name) {
  const services = createCheckingServices();
  const document = { name, text: readFileSync(`examples/ltl/${name}`, "utf8") };
  const { properties } = await services.session.check(document, {}, () => undefined);
  return { ltl: services.ltl, document, properties };
}

const REQUESTS = ["tableau", "log-top", "partitioned"].flatMap((product) => [
  ...EMPTINESS_CHECKS.map((emptiness) => ({ choice: { product, emptiness } })),
  { choice: { product }, race: true },
]);

test("a watched run ends as the verdict does, and each step has a caption and a line", async () => {
  const { ltl, properties } = await open("printer.smv");
  for (const [property, { verdict }] of properties.entries()) {
    for (const request of REQUESTS) {
      const steps = [];
      await ltl.watch({ property, ...request }, (event) => steps.push(...(event.steps ?? [])));
      const [{ scene }, last] = [steps[0], steps.at(-1)];
      expect(last.line).toBe(verdict ? "empty" : "lasso");
      for (const { caption, code, line } of steps) {
        expect(caption).toMatch(/^(?!.*(undefined|NaN|state #| {2})).+\.$/);
        expect(code.filter(({ lines }) => lines.includes(line))).toHaveLength(1);
      }
      if (verdict) continue;
      const taken = last.states.map((from, at) =>
        scene.edges.find(
          (edge) => edge.from === from && edge.to === (last.states[at + 1] ?? last.states[last.loopStart]),
        ),
      );
      expect(taken).not.toContain(undefined);
      expect(new Set(taken.slice(last.loopStart).flatMap(({ marks }) => marks)).size).toBe(
        scene.marks.length,
      );
    }
  }
});

test.each([
  [60, 50, 0],
  [200, 100, 2],
])("a lasso through a product of over 48 states is drawn (%i states)", async (size, back, skips) => {
  const services = createCheckingServices();
  // The large one has no short cut, so its lasso is too long to draw whole.
  const jump = skips === 0 ? `n = 0 : {1, 45}; n = 44 : 0;` : "";
  const text = `MODULE main VAR n : 0..${size - 1};
    ASSIGN init(n) := 0; next(n) := case ${jump} n = ${size - 1} : ${back}; TRUE : n + 1; esac;
    LTLSPEC G F n = 0`;
  await services.session.check({ name: "m.smv", text }, {}, () => undefined);
  for (const emptiness of ["emerson-lei", "weak"]) {
    const steps = [];
    await services.ltl.watch({ property: 0, choice: { emptiness } }, (event) =>
      steps.push(...(event.steps ?? [])),
    );
    const { states, edges, path } = steps.at(-1).picture;
    const valueOf = (id) => Number(states[id].values.n);
    const taken = path.states.map((from, at) =>
      edges.find(
        (edge) => edge.from === from && edge.to === (path.states[at + 1] ?? path.states[path.loopStart]),
      ),
    );
    const lengthOf = (some) => some.reduce((sum, edge) => sum + (edge.steps ?? 1), 0);
    expect(valueOf(path.states[0])).toBe(0);
    expect(lengthOf(taken.slice(path.loopStart))).toBe(size - back);
    expect(lengthOf(taken)).toBe(steps.at(-1).states.length);
    expect(taken.filter((edge) => edge.steps)).toHaveLength(skips);
  }
});

test("an explained lasso blames a request and the answer that never comes", async () => {
  const { ltl, properties } = await open("printer.smv");
  const explained = await ltl.explain(0, properties[0].trace);
  expect(causesIn(explained)).toMatchObject([
    { atom: "job", value: true, when: expect.stringMatching(/^at step 1\b/) },
    { atom: "out", value: false, when: "from step 1 on" },
  ]);
  const { automaton, edges } = explained.run;
  expect(edges).toHaveLength(explained.steps.length);
  expect(automaton.edges[edges.at(-1)].target).toBe(automaton.edges[edges[explained.loopStart]].source);
  expect(await ltl.explain(1, properties[0].trace)).toBe("The property holds on this lasso.");
});

test("a comparison raises the size, and says why a method has no figures", async () => {
  const { ltl, document } = await open("stack.smv");
  const constants = ltl.sizeConstants(document.text);
  expect(constants).toMatchObject([{ name: "N", value: 3 }]);
  const methods = [
    { product: "partitioned", emptiness: "emerson-lei" },
    { product: "tableau", emptiness: "weak" },
  ];
  const heard = [];
  const growth = { constant: constants[0], sizes: [2, 4] };
  await ltl.compare({ document, property: 0, methods, growth, seconds: 60 }, (each) => heard.push(each));
  expect(heard).toMatchObject([
    { method: 0, size: 2, cost: { holds: true } },
    { method: 1, size: 2, cost: expect.stringContaining("does not apply") },
    { method: 0, size: 4, cost: { holds: true } },
  ]);
  expect(heard[2].cost.peakNodes).toBeGreaterThan(heard[0].cost.peakNodes);
  expect(heard[2].cost.iterations).toBeGreaterThan(heard[0].cost.iterations);
});
