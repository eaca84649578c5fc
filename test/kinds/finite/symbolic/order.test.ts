import { expect, it } from "vitest";
import { systemOf } from "./smvSystems";

function labels(body, options) {
  const { bdd } = systemOf(body, options).system;
  return bdd.order().map((variable) => bdd.labelOf(variable));
}
const currentBits = (body) => labels(body).filter((label) => !label.endsWith("′"));

it("keeps the order of a small model's text, each next-state bit under its twin", () => {
  expect(labels("VAR ready : boolean; n : 0..3; IVAR go : boolean;").join(" ")).toBe(
    "ready ready′ n.1 n.1′ n.0 n.0′ go",
  );
});

it("follows a given order of variables and bits, and puts the rest last", () => {
  const order = ["n.0", "unknown", "b", "n", "b"];
  expect(labels("IVAR a : boolean; b : boolean; n : 0..7;", { order })).toEqual([
    "n.0",
    "b",
    "n.2",
    "n.1",
    "a",
  ]);
});

it("interleaves numbers that meet, under the flag that steers them", () => {
  const bits = currentBits(
    "VAR a : 0..255; b : 0..255; c : 0..255; go : boolean; ASSIGN next(a) := go ? b : a;",
  );
  expect(bits.slice(-4)).toEqual(["a.1", "b.1", "a.0", "b.0"]);
  expect(bits.indexOf("go")).toBeLessThan(bits.indexOf("a.7"));
  expect(bits.indexOf("c.0") - bits.indexOf("c.7")).toBe(7);
});

it("puts an index above its array", () => {
  const bits = currentBits(
    "VAR a : array 0..15 of boolean; out : boolean; i : 0..15; ASSIGN next(out) := a[i];",
  );
  expect(bits.indexOf("i.0")).toBeLessThan(bits.findIndex((label) => label.startsWith("a[")));
});

it("draws together variables that are declared far apart", () => {
  const places = Array.from({ length: 20 }, (_, place) => place);
  const copies = places.map((place) => `next(b[${place}]) := a[${place}];`).join(" ");
  const bits = currentBits(`VAR a : array 0..19 of boolean; b : array 0..19 of boolean; ASSIGN ${copies}`);
  for (const place of places)
    expect(Math.abs(bits.indexOf(`a[${place}]`) - bits.indexOf(`b[${place}]`))).toBe(1);
});
