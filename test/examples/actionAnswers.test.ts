import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compileAction } from "../../src/kinds/counters/language/action/compile";
import { flatText } from "../../src/kinds/counters/language/action/flatText";
import { checkCounters } from "../kinds/counters/checking";

const ANSWERS = {
  "bakery.al": [true, true, false],
  "bounded-buffer.al": [true, true, false],
  "dma-controller.al": [true, true, true, false],
  "mesi.al": [true, true, true, false],
  "readers-writers.al": [true, true, true, false],
  "runaway.al": [true, false, true],
  "sleeping-barber.al": [true, true, true, false],
  "ticket.al": [true, true, true],
};

const read = (name) => readFileSync(`examples/counters/${name}`, "utf8");
const verdicts = (text, options) =>
  checkCounters({ name: "model.al", text }, options).properties.map(({ verdict }) => verdict);

test("every Action Language file has known answers", () => {
  expect(readdirSync("examples/counters").filter((name) => name.endsWith(".al"))).toEqual(
    Object.keys(ANSWERS),
  );
});

test.each(Object.entries(ANSWERS))("%s", { timeout: 60_000 }, (name, answers) => {
  expect(compileAction(read(name)).diagnostics).toEqual([]);
  expect(verdicts(read(name))).toEqual(answers);
});

test.each(["mesi.al", "readers-writers.al"])("the counter system of %s has the same answers", (name) => {
  expect(verdicts(flatText(compileAction(read(name)).model), { method: "widening-backward" })).toEqual(
    ANSWERS[name],
  );
});

test("MESI fails once a write leaves the other copies alone", () => {
  const broken = read("mesi.al").replace(/\s+and others\(line' = invalid\)/, "");
  expect(verdicts(broken, { method: "widening-backward" }).slice(0, 2)).toEqual([false, false]);
});

test("automata prove the ticket lock, and the controller's alignment", { timeout: 60_000 }, () => {
  const only = (start) => ({ method: "widening-automata", only: ({ text }) => text.startsWith(start) });
  expect(verdicts(read("ticket.al"), only("AG(!"))).toEqual([true]);
  expect(verdicts(read("dma-controller.al"), only("AG(address != "))).toEqual([true]);
});
