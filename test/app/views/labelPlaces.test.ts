import fc from "fast-check";
import { expect, test } from "vitest";
import { LABEL_PITCH, labelPlaces } from "../../../src/app/views/obdd/labelPlaces";

test("only crowded labels move, and evenly about their rows", () => {
  expect(labelPlaces([20, 100, 105, 110, 200], 300)).toEqual([20, 90, 105, 120, 200]);
});

test("labels that fit the pane never overlap, and stay in it", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(300), { minLength: 2, maxLength: 20 }), (ys) => {
      const places = labelPlaces(
        ys.toSorted((a, b) => a - b),
        300,
      );
      expect(places.slice(1).filter((y, at) => y - places[at] < LABEL_PITCH - 1e-9)).toEqual([]);
      expect(places.filter((y) => y < 0 || y > 300)).toEqual([]);
    }),
    { seed: 22 },
  );
});
