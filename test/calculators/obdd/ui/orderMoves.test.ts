import { expect, test } from "vitest";
import { interleaved, moved, separated } from "../../../../src/calculators/obdd/ui/orderMoves";

const list = (text) => text.split(" ");

test.each([
  ["a1 a2 b1 b2", "a1 b1 a2 b2"],
  ["a b c d", "a c b d"],
  ["x y x′ y′", "x x′ y y′"],
])("%s and %s are each other, separated and interleaved", (apart, mixed) => {
  expect(interleaved(list(apart))).toEqual(list(mixed));
  expect(separated(list(mixed))).toEqual(list(apart));
});

test("a row stops at the ends, and takes along a next-state bit that has no row", () => {
  const order = list("x x′ y y′ z z′");
  expect(moved(order, order, { variable: "x", by: -1 })).toEqual(order);
  expect(moved(order, order, { variable: "x", to: 2 })).toEqual(list("x′ y x y′ z z′"));
  expect(moved(order, list("x y z"), { variable: "x", by: 1 })).toEqual(list("y y′ x x′ z z′"));
  expect(moved(order, list("x y z"), { variable: "z", to: 0 })).toEqual(list("z z′ x x′ y y′"));
});
