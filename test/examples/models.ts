import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check } from "../../src/kinds/finite/checking/check";

/**
 * Checks every model of a gallery group against `known`: by file, its reachable states, its verdicts or
 * values, and the codes of any warnings.
 */
export function testModels(group, known) {
  test("every example has known answers", () => {
    expect(readdirSync(`examples/${group}`).sort()).toEqual(Object.keys(known).sort());
  });

  test.each(Object.entries(known))(
    "%s gives its known answers, and no other warning",
    (name, [reachable, verdicts, warnings = []]) => {
      const text = readFileSync(`examples/${group}/${name}`, "utf8");
      const report = check({ name, text }, { countReachable: true });
      expect(
        report.diagnostics.filter(({ severity }) => severity !== "hint").map(({ code }) => code),
      ).toEqual(warnings);
      expect(report.reachable).toBe(String(reachable));
      expect(report.properties.map((property) => property.value ?? property.verdict)).toEqual(verdicts);
    },
  );
}
