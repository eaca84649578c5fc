import { readdirSync, readFileSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { LAB_WORK } from "../../../src/app/checking/labWork";
import { readProblem } from "../../../src/calculators/arithmetic/problem";
import { solve } from "../../../src/calculators/arithmetic/solve";
import { drain } from "../../../src/engine/base/steps";
import { workDone } from "../../../src/engine/base/work";
import { check, createCheckingServices } from "../../everyKind";

afterEach(() => vi.unstubAllGlobals());

/** As on a machine that is very slow, and now and then stands still for a minute. */
function makeClockErratic() {
  let [now, readings] = [performance.now(), 0];
  const read = () => (now += ++readings % 97 === 0 ? 60_000 : (readings * 7919) % 13);

  vi.stubGlobal("performance", { now: read });
}

/** The work is compared too: the least difference in it could change the winner on another input. */
function withWork(run) {
  const before = workDone();
  return { result: run(), work: workDone() - before };
}

const example = (name) => ({ name, text: readFileSync(`examples/counters/${name}`, "utf8") });

describe("whatever the clock does", () => {
  test.each(readdirSync("examples/counters"))("%s gets one report, well within the lab's limit", (name) => {
    const run = () => withWork(() => check(example(name), { audience: "page", maxWork: LAB_WORK.first }));
    const steady = run();
    makeClockErratic();
    expect(run()).toEqual(steady);
    expect(steady.result.properties.map(({ verdict }) => verdict)).not.toContain("unknown");
    expect(steady.work).toBeLessThan(LAB_WORK.first / 2);
  });

  test("a check that runs out of work says the same, and that a limit was reached", () => {
    const run = () => check(example("ticket.al"), { method: "iteration", maxWork: 100_000 });
    const steady = run();
    makeClockErratic();
    expect(run()).toEqual(steady);
    expect(steady.limitReached).toBe(true);
    expect(steady.properties[0].reason).toMatch(
      /no answer within the work limit \(about 0.1 s on a fast computer\)\./,
    );
  });

  test("the user's own time limit still goes by it", () => {
    makeClockErratic();
    expect(check(example("ticket.al"), { timeoutSeconds: 1 }).limitReached).toBe(true);
  });

  test.each([
    "over naturals\n31x + 37y + 41z = 2000",
    "over naturals\nforall i, j. 13i + 17j != n\nn > 150",
    "1009x + 1013y - 1019z = 1\n997x - 991y + 983w = 2\nx > 1000 or y > 1000",
  ])("the engines find one model of %j", (text) => {
    const { problem } = readProblem({ name: "a.pres", text });
    const run = () => withWork(() => drain(solve(problem, { raw: true })));
    const steady = run();
    makeClockErratic();
    expect(run()).toEqual(steady);
    expect(steady.result.verdict).toBe("sat");
  });

  test("the lab shows the same verdicts and steps, also when it records during the check", async () => {
    const run = async (isImpatient) => {
      const { session } = createCheckingServices();
      const checking = session.check(example("ticket.al"), { maxWork: LAB_WORK.first }, () => {});
      if (!isImpatient) await checking;
      let captions = [];
      await session.record(0, ["widening", "hull"], ({ steps }) => {
        captions = steps.map(({ columns }) => columns.map(({ caption }) => caption));
      });
      return { report: await checking, captions };
    };
    const steady = await run(false);
    makeClockErratic();
    expect(await run(true)).toEqual(steady);
    expect(steady.captions.length).toBeGreaterThan(2);
  });
});
