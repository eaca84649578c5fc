import { expect, test } from "vitest";
import { check } from "../../../src/kinds/finite/checking/check";
import { WHOLE } from "./watching";
import { createCheckingServices } from "../../everyKind";

const smv = (body) => ({ name: "model.smv", text: `MODULE main\n${body}` });
const ring = smv(`VAR n : 0..9; ASSIGN init(n) := 0; next(n) := (n + 1) mod 4; CTLSPEC EF n = 3`);
const endless = (spec) =>
  smv(`VAR n : unsigned word[50]; ASSIGN init(n) := 0ud50_0; next(n) := n + 0ud50_1; ${spec}`);
const ignore = () => {};
const firstProperty = { subject: { kind: "property", index: 0 } };

async function watch(stepper, request) {
  const steps = [];
  const outcome = await stepper.watch(
    request,
    (event) => event.kind === "steps" && steps.push(...event.steps),
  );
  return { outcome, steps, iterates: steps.filter((step) => step.algorithm === "existsUntil") };
}

test("a watched run gives handles that the views can read", async () => {
  const { session, stepper } = createCheckingServices();
  await session.check(ring, {}, ignore);
  const { outcome, iterates } = await watch(stepper, firstProperty);
  expect(outcome).toEqual({ kind: "finished" });
  expect(iterates.map(({ sets }) => sets.current.count)).toEqual(["0", "1", "2", "3", "4", "4"]);

  const graph = stepper.scene(WHOLE).graph;
  expect(graph.edges.map(({ from, to }) => `${from}${to}`)).toEqual(["01", "12", "23", "30"]);
  const { handle, nodes } = iterates[2].sets.current;
  expect(stepper.picture(WHOLE, handle, null, handle)).toMatchObject({
    lit: [2, 3],
    diagram: { nodeCount: nodes },
  });
  expect(stepper.table(handle, null, "0", 10).rows.map(({ values }) => values.n)).toEqual(["2", "3"]);

  const everywhere = await watch(stepper, { ...firstProperty, universe: "all" });
  expect(everywhere.iterates.at(-1).sets.current.count).toBe("10");
  expect(stepper.scene(WHOLE).graph.states.filter(({ reachable }) => !reachable)).toHaveLength(6);
  expect(stepper.stateGraph(3, "all")).toMatchObject({ complete: false, count: "10" });
  expect(stepper.members(WHOLE, [handle])).toBeNull();
});

test("a broken text leaves the last good model in place", async () => {
  const { session, stepper } = createCheckingServices();
  await session.check(ring, {}, ignore);
  const report = await session.check(smv("VAR n : ;"), {}, ignore);
  expect(report.diagnostics[0].severity).toBe("error");
  expect((await watch(stepper, firstProperty)).outcome.kind).toBe("finished");
});

test("an endless check reports progress, streams a run meanwhile, and can be cancelled", async () => {
  const { session, stepper } = createCheckingServices();
  let checking;
  const progress = await new Promise((resolve) => {
    checking = session.check(endless("CTLSPEC AG EF n = 0ud50_0"), {}, (event) => {
      if (event.kind === "progress" && event.progress.iteration > 0) resolve(event.progress);
    });
  });
  expect(progress.phase).toBe("the reachable states");
  const watching = stepper.watch({ subject: { kind: "reachable" } }, (event) => {
    if (event.kind === "steps") queueMicrotask(() => session.stop());
  });
  expect(await watching).toEqual({ kind: "cancelled" });
  expect(await checking).toBeNull();
  expect((await session.check(ring, {}, ignore)).properties[0].verdict).toBe(true);
});

test("running out of time is unknown, but an invariant that fails early is still refuted", () => {
  const report = check(endless("CTLSPEC AG EF n = 0ud50_0 INVARSPEC n < 0ud50_3"), { timeoutSeconds: 1 });
  expect(report.properties.map(({ verdict }) => verdict)).toEqual(["unknown", false]);
  expect(report.properties[0].reason).toContain("the reachable states");
  expect(report.limitReached).toBe(true);
});

test("outgrowing the node budget is unknown, and says what grew", () => {
  const product = smv(`VAR a : word[24]; b : word[24]; ASSIGN next(a) := a * b; CTLSPEC AG EF a = b`);
  const [{ verdict, reason }] = check(product, { maxNodes: 20_000 }).properties;
  expect(verdict).toBe("unknown");
  expect(reason).toMatch(/^The .* grew past the budget of 20,000 nodes/);
});

test("with no initial state a false property holds, and is marked as vacuous", () => {
  const report = check(smv("VAR up : boolean; INIT up INIT !up CTLSPEC FALSE"));
  expect(report.properties[0]).toMatchObject({ verdict: true, vacuous: true });
  expect(report.diagnostics.map(({ code }) => code)).toContain("no-initial-state");
});

test("an order that names an unknown variable, or one twice, is reported and the model still checked", () => {
  const report = check(ring, { order: ["n.0", "m", "n.0"] });
  expect(report.diagnostics.map(({ message }) => message)).toEqual([
    "The variable order names `m`, which is not a variable or a bit of the model.",
    "The variable order names `n.0` twice.",
  ]);
  expect(report.properties[0].verdict).toBe(true);
});
