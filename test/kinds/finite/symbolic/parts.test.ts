import { expect, it } from "vitest";
import { systemOf } from "./smvSystems";

const partsOf = (body, partitioning) =>
  systemOf(body, { partitioning })
    .system.relation()
    .parts.map(({ label, written, conjuncts }) => [
      label,
      written.map(({ name }) => name).join(),
      conjuncts.length,
    ]);

const PROCESSES = `VAR a : boolean; b : boolean; p : process flip(a); q : process flip(b);
  MODULE flip(x) ASSIGN next(x) := !x; FAIRNESS running`;

it("makes a part of each process, which writes only its own variables", () => {
  expect(partsOf(PROCESSES, "disjunctive").toSorted()).toEqual([
    ["main", "", 0],
    ["p", "a", 1],
    ["q", "b", 1],
  ]);
});

it("makes a part of each disjunct, without its frame", () => {
  const body =
    "VAR a : boolean; n : 0..2; TRANS (n = 0 & next(a) & next(n) = n) | (next(n) = 0 & (a <-> next(a)))";
  expect(partsOf(body, "disjunctive")).toEqual([
    ["TRANS 1, disjunct 1", "a", 2],
    ["TRANS 1, disjunct 2", "n", 1],
  ]);
  expect(partsOf(body, "monolithic")).toEqual([["all moves", "a,n", 1]]);
});

it("makes `running` a guard on transitions", () => {
  const { system } = systemOf(PROCESSES);
  const { space } = system;
  const start = space.pick(space.all);
  const values = (set) =>
    system.states(set, 0n, 4).map((state) => state.filter((value) => value !== undefined));
  expect(space.justice.map(({ states }) => states)).toEqual([null, null]);
  expect(space.justice.map((guard) => values(space.post(start, guard)))).toEqual([
    [[true, false]],
    [[false, true]],
  ]);
});
