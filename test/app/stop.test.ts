import { expect, test } from "vitest";
import { failureOf, STOPPED } from "../../src/app/connection/failure";
import { stopWork, unlessStopped } from "../../src/app/connection/workers";

test("a question that Stop ended has failed, but not one that was overtaken or answered", async () => {
  const acrossStop = (answer) => unlessStopped(() => stopWork().then(() => answer));
  expect(await acrossStop(null).catch(failureOf)).toBe(STOPPED);
  expect(await acrossStop(7)).toBe(7);
  expect(await unlessStopped(async () => null)).toBeNull();
});
