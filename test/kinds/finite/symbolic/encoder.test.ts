import { describe, expect, it } from "vitest";
import { Budget } from "../../../../src/engine/base/budget";
import { evaluate, FAILED } from "../../../../src/kinds/finite/model/evaluate";
import { BOOLEAN, INTEGER } from "../../../../src/kinds/finite/model/expression";
import { findFaults } from "../../../../src/kinds/finite/symbolic/faults";
import { SymbolicSystem } from "../../../../src/kinds/finite/symbolic/system";
import { Dice } from "../../../dice";
import {
  condition,
  constant,
  declare,
  enumeration,
  equal,
  Expressions,
  modelOf,
  next,
  node,
  randomDomain,
  range,
  read,
  valuations,
  word,
} from "./randomModels";

const SEEDS = 400;

describe("expressions as BDDs", () => {
  it("have the evaluator's value at every valuation, and a fault exactly if it ever fails", () => {
    let failing = 0;
    for (let seed = 0; seed < SEEDS; seed++) {
      const dice = new Dice(seed);
      const variables = declare([randomDomain(dice, 8)], [randomDomain(dice, 8)], [randomDomain(dice, 4)]);
      const expressions = new Expressions(dice, variables.map(read), true);
      const value = expressions.scalar(expressions.anyType(), 3);
      const defined = equal(value, value);
      const system = new SymbolicSystem(modelOf(variables, { justice: [condition(defined)] }), new Budget());
      const states = valuations(variables);
      const outcomes = states.map((current) => evaluate(value, { current }));
      for (const outcome of new Set(outcomes)) {
        const set =
          outcome === FAILED
            ? system.space.complement(system.satisfying(defined))
            : system.satisfying(equal(value, constant(outcome, value.type)));
        system.bdd.collect();
        const found = states.map((state) => system.contains(set, state));
        expect(found, `seed ${seed}`).toEqual(outcomes.map((other) => other === outcome));
      }
      expect(findFaults(system).length > 0, `seed ${seed}`).toBe(outcomes.includes(FAILED));
      if (outcomes.includes(FAILED)) failing++;
    }
    expect(failing).toBeGreaterThan(SEEDS / 10);
    expect(failing).toBeLessThan(SEEDS / 2);
  });

  it.each(["add", "subtract", "multiply", "divide", "modulo", "shiftLeft", "shiftRight"])(
    "%s all pairs",
    (kind) => {
      for (const domain of [
        word(3, true),
        word(3, false),
        ...(kind.startsWith("shift") ? [] : [range(-5, 6)]),
      ]) {
        const variables = declare([domain], [domain]);
        const [left, right] = variables.map(read);
        const value = node({ kind, left, right }, left.type);
        const system = new SymbolicSystem(modelOf(variables), new Budget());
        for (const current of valuations(variables)) {
          const outcome = evaluate(value, { current });
          const set = system.satisfying(
            equal(value, outcome === FAILED ? value : constant(outcome, value.type)),
          );
          expect(system.contains(set, current), current.join()).toBe(outcome !== FAILED);
        }
      }
    },
  );

  it("counts in a range of two thousand million without listing it", () => {
    const variables = declare([range(0, 2_000_000_000)], [range(0, 2_000_000_000)]);
    const [a, b] = variables.map(read);
    const sum = node({ kind: "add", left: a, right: b }, INTEGER);
    const overflows = node({ kind: "less", left: sum, right: constant(0, INTEGER) });
    const system = new SymbolicSystem(modelOf(variables, { justice: [condition(overflows)] }), new Budget());
    const side = 4_000_000_000n - 2n ** 31n + 1n;
    expect(system.count(system.satisfying(overflows))).toBe((side * (side + 1n)) / 2n);
    const halves = [node(range(0, 999), INTEGER), node(range(1001, 2_000_000_000), INTEGER), a];
    const covered = node({
      kind: "in",
      left: node(range(5, 1_999_999_999), INTEGER),
      right: node({ kind: "union", operands: halves }, INTEGER),
    });
    expect(system.count(system.satisfying(covered))).toBe(2_000_000_001n);
  });

  it("takes long chains, long cases and large enumerations", () => {
    const names = Array.from({ length: 5000 }, (_, i) => `s${i}`);
    const variables = declare([enumeration(...names)], [enumeration(...names)], [BOOLEAN]);
    const [state, copy, flag] = variables.map(read);
    const symbol = (i) => constant(names[i % names.length], state.type);
    const arms = names.map((_, i) => ({ guard: equal(state, symbol(i)), value: symbol(i + 1) }));
    const otherwise = node({ kind: "failure", cause: "uncovered-case" }, state.type);
    let chain = flag;
    for (let i = 0; i < 20_000; i++) chain = node({ kind: "and", operands: [chain, flag] });
    const model = modelOf(variables, {
      assignments: [
        { kind: "next", target: variables[0], value: node({ kind: "case", arms, otherwise }, state.type) },
      ],
      stateConditions: [condition(chain)],
      transitionConditions: [
        condition(node({ kind: "or", operands: [equal(next(copy), copy), equal(next(copy), state)] })),
      ],
    });
    const system = new SymbolicSystem(model, new Budget());
    expect(findFaults(system)).toEqual([]);
    expect(system.states(system.space.post(system.singleton(["s4999", "s7", true])), 0n, 5)).toEqual([
      ["s0", "s7", true],
      ["s0", "s4999", true],
    ]);
  });
});
