import fc from "fast-check";
import { expect, test } from "vitest";
import { drain } from "../../../../src/engine/base/steps";
import { bitSetOf, membersOf } from "../../../../src/engine/systems/explicit/bitSet";
import { listSystem } from "../../../../src/kinds/finite/model/explicitSystem";
import { smvText, structures } from "../../../engine/checking/randomStructures";
import { systemOf } from "../symbolic/smvSystems";

test("a bit set gives back its members, across words", () => {
  expect(membersOf(bitSetOf(100, [99, 31, 0, 32, 63]))).toEqual([0, 31, 32, 63, 99]);
});

test("a listed system has the structure's states, edges and fairness", () => {
  fc.assert(
    fc.property(structures, (structure) => {
      const { system } = systemOf(smvText(structure).replace("MODULE main", ""));
      const listed = drain(listSystem(system, true));
      const { space } = listed;
      const valuesIn = (set) =>
        listed
          .states(set, 0n, 9)
          .map(([s]) => s)
          .sort();
      expect(valuesIn(space.initial)).toEqual(structure.initial);
      expect(space.justice.map(({ states }) => valuesIn(states))).toEqual(structure.fairness);
      for (const [s, targets] of structure.successors.entries()) {
        const sources = [...structure.successors.keys()].filter((t) => structure.successors[t].includes(s));
        expect(valuesIn(space.post(listed.singleton([s])))).toEqual(targets);
        expect(valuesIn(space.pre(listed.singleton([s])))).toEqual(sources);
      }
    }),
    { seed: 2, numRuns: 40 },
  );
});

test("fairness on inputs is a set of edges", () => {
  const { system } = systemOf(
    "IVAR go : boolean; VAR n : 0..2; ASSIGN init(n) := 0; next(n) := go ? (n + 1) mod 3 : n; FAIRNESS go",
  );
  const { space } = drain(listSystem(system));
  expect(space.graph.successors).toEqual([
    [0, 1],
    [1, 2],
    [0, 2],
  ]);
  expect(membersOf(space.pre(space.setOf([1]), space.justice[0]))).toEqual([0]);
  expect(membersOf(space.within(space.setOf([0, 2])).post(space.setOf([0, 1])))).toEqual([0]);
});

test("a model past a limit is refused", () => {
  const { system } = systemOf("VAR n : 0..9; INIT n = 0");
  expect(drain(listSystem(system, false, { states: 9, edges: 100 }))).toBeNull();
  expect(drain(listSystem(system, false, { states: 10, edges: 99 }))).toBeNull();
  expect(drain(listSystem(system, false, { states: 10, edges: 100 })).space.size).toBe(10);
  expect(drain(listSystem(systemOf("VAR w : unsigned word[64];").system))).toBeNull();
});
