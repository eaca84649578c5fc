import { afterEach, expect, test, vi } from "vitest";
import { CheckSession } from "../../src/app/checking/CheckSession";
import { failureOf, STOPPED } from "../../src/app/connection/failure";
import { WorkerLost } from "../../src/app/connection/WorkerClient";
import { checkingWorker } from "../../src/app/connection/workers";
import { createCheckingServices } from "../everyKind";

const NET = { name: "n.spec", text: "vars x\nrules\n x >= 1 -> x' = x - 1;\ninit x = 1\ntarget x >= 2" };

/** A session whose worker is in this thread. */
function connected(services = createCheckingServices()) {
  vi.spyOn(checkingWorker, "call").mockImplementation((ask) => ask(services, (hear) => hear));
  const onLoss = vi.spyOn(checkingWorker, "onLoss");
  const session = new CheckSession({});
  const end = session.connect();
  return { session, services, end, lose: onLoss.mock.calls[0][0] };
}

afterEach(() => vi.restoreAllMocks());

test("views resume their work on the last good text when a newer one has errors", async () => {
  const { session } = connected();
  await session.check(NET);
  expect(session.store.getState().resumptions).toBe(0);
  await session.check({ ...NET, text: `${NET.text} +` });
  expect(session.store.getState()).toMatchObject({ resumptions: 1, results: { document: NET } });
});

test("a check that ends with no report says that it was stopped", async () => {
  const { session } = connected({ session: { check: async () => null } });
  await session.check(NET);
  expect(session.store.getState()).toMatchObject({ checking: false, halted: "The check was stopped." });
});

test("a check that is made again after a crash keeps its own options", async () => {
  const check = vi.fn(() => new Promise(() => {}));
  const { session, lose } = connected({ session: { check } });
  void session.check(NET, { maxWork: 7 });
  await vi.waitUntil(() => check.mock.calls.length === 1);
  lose(new WorkerLost(true));
  await vi.waitUntil(() => check.mock.calls.length === 2);
  expect(check).toHaveBeenLastCalledWith(NET, { maxWork: 7 }, expect.anything());
});

test("a session that has ended does not give the worker its model again", async () => {
  const { session, lose, end } = connected();
  await session.check(NET);
  lose(new WorkerLost(false));
  end();
  expect(await session.ask(({ ping }) => ping()).catch(failureOf)).toBe(STOPPED);
  expect(session.holds(NET)).toBe(false);
});

test("a recording that reaches a worker with no model was stopped, and can be asked for again", async () => {
  const outcome = await createCheckingServices().session.record(0, ["iteration"], () => {});
  expect(outcome).toEqual({ kind: "cancelled" });
});
