import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { findListings } from "../../scripts/build/listings";
import { callsOf, siteOf } from "../../src/app/player/sourceText";
import { Recorder } from "../../src/engine/runtime/recorder";
import { RUNS } from "./runs";

const LISTINGS = [...findListings("."), { name: "jugs", path: "test/kinds/jugs/search.ts" }];

/** By listing: the lines that it says take a step, and those that a run reached. */
const declared = new Map();
const reached = new Map();
const faults = new Set();

beforeAll(async () => {
  const { record, takeBatch } = Recorder.prototype;
  vi.spyOn(Recorder.prototype, "record").mockImplementation(function (steps) {
    function* noted() {
      for (const step of steps) {
        if (step) declared.set(step.algorithm, step.listing.lines);
        yield step;
      }
    }
    return record.call(this, noted());
  });
  vi.spyOn(Recorder.prototype, "takeBatch").mockImplementation(function () {
    const steps = takeBatch.call(this);
    for (const { algorithm, line, caption, code } of steps) {
      reached.set(algorithm, (reached.get(algorithm) ?? new Set()).add(line));
      const words = [caption, ...code.map(({ text }) => text)].join("\n");
      if (!/\w.*[.?…]$/s.test(caption) || /undefined|NaN|\[object/.test(words))
        faults.add(`${algorithm}.${line} says: ${words}`);
      if (code.filter(({ lines }) => lines.includes(line)).length !== 1)
        faults.add(`${algorithm}.${line} does not light one line`);
    }
    return steps;
  });
  for (const run of Object.values(RUNS)) await run();
}, 600_000);

test("each listing has a name of its own, and no step comes from anywhere else", () => {
  const names = LISTINGS.map(({ name }) => name);
  expect(new Set(names).size).toBe(names.length);
  expect([...declared.keys()].filter((name) => !names.includes(name))).toEqual([]);
});

test("each step has a sentence, and lights one line of pseudo-code", () => {
  expect([...faults]).toEqual([]);
});

describe.each(LISTINGS)("$name", ({ name, path }) => {
  test("every line is reached, and is made at one place", () => {
    expect(declared.has(name)).toBe(true);
    const text = readFileSync(path, "utf8");
    expect(declared.get(name).filter((line) => !reached.get(name)?.has(line))).toEqual([]);
    for (const line of declared.get(name)) {
      expect(callsOf(text, name, line), line).toHaveLength(1);
      expect(text.split("\n")[siteOf(text, name, line).first], line).toContain(`.${line}(`);
    }
  });
});
