import { expect, test } from "vitest";
import { counted, formatCount, indexed } from "../../../src/app/shell/notation";

test("counts are exact while they are short, and keep their magnitude when they are not", () => {
  expect(formatCount("999999999999")).toBe("999,999,999,999");
  expect(formatCount(2n ** 100n)).toBe("1.26·10³⁰");
  expect(formatCount(10n ** 400n)).toBe("1.00·10⁴⁰⁰");
});

test("nouns agree with their count, and indices are subscripts", () => {
  expect([0, 1, 1024].map((count) => counted(count, "state"))).toEqual([
    "0 states",
    "1 state",
    "1,024 states",
  ]);
  expect(indexed("Z", 120)).toBe("Z₁₂₀");
});
