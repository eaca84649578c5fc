import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check } from "../../src/engine";

/** The reachable states and the verdicts in order, as NuSMV 2.7.0 gives them. */
const KNOWN = {
  "fixpoints/counter.smv": [4, [true, true, true, false]],
  "fixpoints/flip-both.smv": [2, [true, true, true, false]],
  "fixpoints/flip-one.smv": [4, [true, true, false, false]],
  "fixpoints/mutex.smv": [8, [true, true, false, true]],
  "fixpoints/peterson-slip.smv": [26, [false, false, false]],
  "fixpoints/peterson.smv": [20, [true, true, true]],
  "fixpoints/rising-bits.smv": [16, [true, true, false]],
  "fixpoints/stay-critical-fair.smv": [16, [true, true]],
  "fixpoints/stay-critical.smv": [16, [false, true]],
  "fixpoints/traffic-light-merged.smv": [2, [false, true]],
  "fixpoints/traffic-light.smv": [3, [true, true]],
};

test("every example has known answers", () => {
  const files = readdirSync("examples").flatMap((section) =>
    readdirSync(`examples/${section}`).map((file) => `${section}/${file}`),
  );
  expect(files.sort()).toEqual(Object.keys(KNOWN).sort());
});

describe.each(Object.entries(KNOWN))("%s", (name, [reachable, verdicts]) => {
  const text = readFileSync(`examples/${name}`, "utf8");

  test("gives its known answers, with nothing to warn of", () => {
    const report = check({ name, text }, { countReachable: true });
    expect(report.diagnostics).toEqual([]);
    expect(report.reachable).toBe(String(reachable));
    expect(report.properties.map((property) => property.verdict)).toEqual(verdicts);
  });

  test("opens with a title and a blurb, and fits a narrow editor", () => {
    expect(text).toMatch(/^-- \S.*\r?\n-- \S/);
    expect(text.split(/\r?\n/).filter((line) => line.length > 56)).toEqual([]);
  });
});
