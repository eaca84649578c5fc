import { expect, it } from "vitest";
import { findFaults } from "../../../../src/kinds/finite/symbolic/faults";
import { systemOf } from "./smvSystems";

function faultsOf(body) {
  const { text, system } = systemOf(body);
  return findFaults(system).map(({ code, message, span }) => [
    code,
    message,
    text.slice(span.start, span.end),
  ]);
}

it.each([
  [
    "VAR n : 0..3; b : boolean; ASSIGN next(n) := n + 1;",
    "n would be 4 when n = 3, outside its type 0..3",
    "n + 1",
  ],
  [
    "VAR n : 0..3; INVAR n < 3 ASSIGN next(n) := n + 1;",
    "n would be 4 when n = 3, outside its type 0..3",
    "n + 1",
  ],
  [
    "VAR n : 1..3; b : boolean; ASSIGN next(n) := b ? n - 1 : n;",
    "n would be 0 when n = 1 and b = TRUE, outside its type 1..3",
    "n - 1",
  ],
  ["VAR n : 0..3; ASSIGN init(n) := {1, 7};", "n would be 7, outside its type 0..3", "7"],
  ["VAR n : 0..3; ASSIGN init(n) := 1..2000000;", "n would be 4, outside its type 0..3", "1..2000000"],
  [
    "VAR m : {a, b}; k : {a, b, c}; ASSIGN next(m) := next(k);",
    "m would be c when next(k) = c, outside its type {a, b}",
    "k",
  ],
  [
    "VAR n : 0..3; DEFINE up := n + 1; ASSIGN next(n) := up;",
    "n would be 4 when n = 3, outside its type 0..3",
    expect.stringContaining("next(n) := up"),
  ],
])("finds a value out of range in %s", (body, message, place) => {
  expect(faultsOf(body)).toEqual([["out-of-range", message, place]]);
});

it.each([
  [
    "VAR m : {a, b, c}; ASSIGN next(m) := case m = a : b; m = b : a; esac;",
    "uncovered-case",
    "no arm covers m = c",
  ],
  ["VAR d : 0..2; e : 1..3; INVARSPEC e / d > 0", "division-by-zero", "the divisor is 0 when d = 0"],
  ["VAR d : 0..2; INVAR d > 0 FAIRNESS 4 mod d = 0", "division-by-zero", "the divisor is 0 when d = 0"],
  ["VAR d : 0..2; TRANS next(4 / d) = 2", "division-by-zero", "the divisor is 0 when next(d) = 0"],
  ["VAR d : 0..2; INVAR d > 0 INIT 4 / d = 2", "division-by-zero", "the divisor is 0 when d = 0"],
  ["VAR d : 0..2; SPEC d = 0 | EX 4 / d = 2", "division-by-zero", "the divisor is 0 when d = 0"],
  [
    "VAR i : 0..3; a : array 0..2 of boolean; SPEC AG a[i]",
    "index-out-of-bounds",
    "the index is outside 0..2 when i = 3",
  ],
  [
    "VAR i : 0..3; w : word[2]; ASSIGN next(w) := w << i;",
    "shift-out-of-range",
    "the shift would be by 3 when i = 3, outside 0..2",
  ],
])("finds the failure in %s", (body, code, message) => {
  expect(faultsOf(body)).toEqual([[code, message, expect.any(String)]]);
});

it("blames the division whose failure survives", () => {
  expect(faultsOf("VAR d : 0..2; INVARSPEC (d = 0 | 4 / d > 0) & 6 / (d - 1) > 0")).toEqual([
    ["division-by-zero", "the divisor is 0 when d = 1", expect.stringMatching(/^6 \//)],
  ]);
});

it("reports a module's fault once", () => {
  const body = "VAR a : up; b : up; MODULE up VAR n : 0..3; ASSIGN next(n) := n + 1;";
  expect(faultsOf(body)).toEqual([
    ["out-of-range", "a.n would be 4 when a.n = 3, outside its type 0..3", "n + 1"],
  ]);
});

it.each([
  "VAR n : 0..2; ASSIGN next(n) := case n < 2 : n + 1; n = 2 : 0; TRUE : 7; esac;",
  "VAR m : {a, b, c}; ASSIGN next(m) := case m = a : b; m != a : case m = b : c; m = c : a; esac; esac;",
  "VAR d : 0..2; INVARSPEC 4 / d > 0 | d = 0",
  "VAR d : 0..2; DEFINE unused := 4 / d;",
  "VAR d : 0..3; n : 0..3; ASSIGN init(n) := 3 / d; init(d) := 2;",
  "VAR d : 0..3; n : 0..3; INVAR d != 0 ASSIGN n := 3 / d;",
  "VAR i : 0..3; a : array 0..2 of boolean; INVARSPEC i < 3 -> a[i]",
])("finds nothing in %s", (body) => {
  expect(faultsOf(body)).toEqual([]);
});

it("names only the first values of a long enumeration", () => {
  const [[, message]] = faultsOf("VAR m : {a, b, c, d, e, f, g, h, i}; k : {z, a}; ASSIGN init(m) := z;");
  expect(message).toBe("m would be z, outside its type {a, b, c, d, e, f, g, h, …}");
});
