import { expect, test } from "vitest";
import { createCheckingServices } from "../../everyKind";

const source = { kind: "model" };

async function opened(text, options = {}) {
  const { session, stepper, bdds: obdd } = createCheckingServices();
  await session.check({ name: "m.smv", text }, { countReachable: true, ...options }, () => {});
  const figures = (order, from = source) =>
    Object.fromEntries(
      obdd
        .picture({ source: from, order, shown: ["relation"] }, { slot: "main", nodeLimit: 0 })
        .figures.map((each) => [each.name, each]),
    );
  return { stepper, obdd, figures, catalogue: obdd.open(source).catalogue };
}

const COUNTER =
  "MODULE main VAR n : 0..4; up : boolean; ASSIGN init(n) := 0; next(n) := up ? (n + 1) mod 5 : n; next(up) := !up;";

test("rising bits have a relation of 2N + 2 nodes, which swells once the next bits stand apart", async () => {
  const bits = [..."pqrst"];
  const { figures, catalogue } = await opened(
    `MODULE main VAR ${bits.map((b) => `${b} : boolean;`).join("")} ${bits.map((b) => `INIT !${b} TRANS ${b} -> next(${b})`).join(" ")}`,
  );
  expect(figures(catalogue.order)).toMatchObject({
    relation: { nodes: 12, models: String(3 ** 5) },
    reachable: { models: "32" },
    initial: { models: "1" },
  });
  expect(figures([...bits, ...bits.map((b) => `${b}′`)]).relation).toMatchObject({ nodes: 64, baseline: 12 });
});

test("the relation has a model for each transition, and its parts are offered", async () => {
  const { figures, catalogue } = await opened(COUNTER);
  expect(figures(catalogue.order).relation.models).toBe("10");
  expect(catalogue.functions.filter(({ minor }) => minor)).toHaveLength(2);
});

test("any iterate of the recorded run can be drawn", async () => {
  const { stepper, figures, catalogue } = await opened(COUNTER);
  const steps = [];
  await stepper.watch({ subject: { kind: "reachable" } }, (event) => steps.push(...(event.steps ?? [])));
  const sets = steps.map((step) => step.sets.current);
  expect(sets.length).toBeGreaterThan(4);
  for (const { handle, count } of sets)
    expect(
      figures(catalogue.order.toReversed(), { kind: "model", iterate: { handle, name: "iterate" } }).iterate
        .models,
    ).toBe(count);
});

test("an .ord file is read with its faults named, and its order becomes the check's", async () => {
  const { obdd } = await opened(COUNTER);
  const { order, problems } = obdd.readOrderFile("-- mine\r\nup\r\nn.0\r\nghost\r\nup\r\n");
  expect(order.slice(0, 4)).toEqual(["up", "up′", "n.0", "n.0′"]);
  expect(problems.join(" ")).toMatch(/`ghost`.*`up` twice.*leaves out `n.2`, `n.1`/);
  const again = await opened(COUNTER, { order: order.filter((name) => !name.endsWith("′")) });
  expect(again.catalogue.order).toEqual(order);
});
