import { expect, it } from "vitest";
import { isLaidOutWide } from "../../src/app/editor/wrapping";

it("wraps long lines, unless many are deeply indented", () => {
  const line = `${"p & ".repeat(20)}q\n`;
  expect(isLaidOutWide(`  ${line}`.repeat(50))).toBe(false);
  expect(isLaidOutWide(`\t\t\t${line}`)).toBe(false);
  expect(isLaidOutWide(`\t\t\t${line}`.repeat(5))).toBe(true);
});
