import { describe, expect, it } from "vitest";
import { Budget } from "../../../../src/engine/base/budget";
import { evaluate } from "../../../../src/kinds/finite/model/evaluate";
import { isInitial, isState, isTransition } from "../../../../src/kinds/finite/model/semantics";
import { findFaults } from "../../../../src/kinds/finite/symbolic/faults";
import { Relation } from "../../../../src/kinds/finite/symbolic/relation";
import { SymbolicSystem } from "../../../../src/kinds/finite/symbolic/system";
import { Dice } from "../../../dice";
import { randomModel, valuations } from "./randomModels";

const SEEDS = 120;

function explicit(seed) {
  const dice = new Dice(seed);
  const { model, guard } = randomModel(dice);
  const states = valuations(model.variables).filter((state) => isState(model, state));
  const moves = states
    .flatMap((current) =>
      valuations(model.variables, true).flatMap((inputs) =>
        states.map((next) => ({ current, inputs, next })),
      ),
    )
    .filter((moment) => isTransition(model, moment));
  return { dice, model, guard, states, moves, guarded: moves.filter((moment) => evaluate(guard, moment)) };
}

const cases = Array.from({ length: SEEDS }, (_, seed) => explicit(seed));
const text = (states) => [...new Set(states.map((state) => state.join()))].sort();
const listed = (system, set) => text(system.states(set, 0n, 1000));
const setOf = (system, states) => system.bdd.orAll(states.map((state) => system.singleton(state)));

describe.each([undefined, "monolithic", "conjunctive", "disjunctive"])("partitioning %s", (partitioning) => {
  it("has the states and images that brute force finds, through guards and within subspaces", () => {
    for (const [seed, { dice, model, guard, states, moves, guarded }] of cases.entries()) {
      const system = new SymbolicSystem(model, new Budget(), { partitioning });
      const check = (set, expected) => expect(listed(system, set), `seed ${seed}`).toEqual(text(expected));
      expect(findFaults(system)).toEqual([]);
      expect(system.count(system.space.all)).toBe(BigInt(states.length));
      for (const inside of [states, states.filter(() => dice.below(4))]) {
        const space = inside === states ? system.space : system.space.within(setOf(system, inside));
        const mark = space.mark();
        for (const through of [undefined, system.guard(guard, "guard"), undefined]) {
          const some = states.filter(() => dice.below(3) === 0);
          const edges = (through ? guarded : moves).filter(
            (m) => inside.includes(m.current) && inside.includes(m.next),
          );
          check(
            space.initial,
            inside.filter((state) => isInitial(model, state)),
          );
          check(
            space.post(setOf(system, some), through),
            edges.filter((m) => some.includes(m.current)).map((m) => m.next),
          );
          check(
            space.pre(setOf(system, some), through),
            edges.filter((m) => some.includes(m.next)).map((m) => m.current),
          );
          space.release(mark);
          system.bdd.sift();
        }
      }
    }
  });

  it("finds inputs between two states exactly when there are some", () => {
    for (const { dice, model, guard, states, moves, guarded } of cases.filter(
      ({ moves }) => moves.length > 0,
    )) {
      const system = new SymbolicSystem(model, new Budget(), { partitioning });
      const pairs = [
        dice.pick(moves),
        dice.pick(moves),
        { current: dice.pick(states), next: dice.pick(states) },
      ];
      for (const { current, next } of pairs) {
        for (const through of [undefined, system.guard(guard, "guard")]) {
          const possible = (through ? guarded : moves).filter(
            (m) => m.current === current && m.next === next,
          );
          const inputs = system.inputsBetween(current, next, through);
          expect(possible.length > 0 ? possible.map((m) => m.inputs) : [null]).toContainEqual(inputs);
        }
      }
    }
  });
});

it("gives the same images when no conjuncts are clustered, and inside a care set when simplified", () => {
  let staged = 0;
  for (const { dice, model, states } of cases) {
    const system = new SymbolicSystem(model, new Budget());
    const { space } = system;
    const fine = new Relation(system.layout, system.relation().parts, { clusterNodes: 0, unionNodes: 0 });
    const set = setOf(
      system,
      states.filter(() => dice.below(3) === 0),
    );
    expect(fine.image("forward", set, space.all)).toBe(space.post(set));
    expect(fine.image("backward", set, space.all)).toBe(space.pre(set));
    const care = setOf(
      system,
      states.filter(() => dice.below(2)),
    );
    expect(fine.simplified(care).image("backward", set, care)).toBe(space.intersect(care, space.pre(set)));
    if (fine.disjuncts.some(({ forward }) => forward.length > 1)) staged++;
  }
  expect(staged).toBeGreaterThan(SEEDS / 2);
});

it("keeps its images right through long work in one subspace and then another", () => {
  for (const { dice, model, states } of cases.slice(0, 40)) {
    const system = new SymbolicSystem(model, new Budget());
    const { space } = system;
    const some = () =>
      setOf(
        system,
        states.filter(() => dice.below(3)),
      );
    for (const inside of [some(), some()]) {
      const subspace = space.within(inside);
      const mark = space.mark();
      for (let round = 0; round < 20; round++) {
        const set = space.intersect(inside, some());
        for (const image of ["pre", "post"])
          expect(subspace[image](set)).toBe(space.intersect(inside, space[image](set)));
        space.release(mark);
        if (round % 10 === 9) system.bdd.collect();
      }
    }
  }
});

it("picks the same state under any variable order", () => {
  for (const { dice, model, states } of cases) {
    const some = states.filter(() => dice.below(2));
    if (some.length === 0) continue;
    const [first, second] = [[], ["v2", "v1.0", "v0.0"]].map((order) => {
      const system = new SymbolicSystem(model, new Budget(), { order });
      return system.states(system.space.pick(setOf(system, some)), 0n, 2);
    });
    expect(first).toEqual(second);
    expect(some).toContainEqual(first[0]);
    expect(first).toHaveLength(1);
  }
});
