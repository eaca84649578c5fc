/** Seeded counter systems whose guards keep the counters small, with their graphs and formulas about them. */
import { evaluate } from "../../../../../src/engine/arithmetic/evaluate";
import { and, atMost, divides, equal, not, or, TRUE } from "../../../../../src/engine/arithmetic/formula";
import { add, linear, number, variable } from "../../../../../src/engine/arithmetic/term";
import { fire, isInitial, isStep } from "../../../../../src/kinds/counters/model/execution";
import { BOOLEAN_VALUES, commandTransition, primed } from "../../../../../src/kinds/counters/model/model";
import { ExplicitSpace } from "../../../../../src/engine/systems/explicit/space";
import { Dice } from "../../../../dice";

const VARIABLES = [
  { name: "mode", values: ["a", "b", "c"] },
  { name: "flag", values: BOOLEAN_VALUES },
  { name: "x", values: null },
  { name: "y", values: null },
];
const RANGE = [-1n, 0n, 1n, 2n, 3n, 4n, 5n];
const constant = (value) => number(BigInt(value));
const is = (name, value) => equal(variable(name), constant(value));
const inRange = (term) => and([atMost(number(RANGE[0]), term), atMost(term, number(RANGE.at(-1)))]);

export function randomSystem(seed) {
  const dice = new Dice(seed);
  const oneOf = (...makers) => makers[dice.below(makers.length)]();
  const counter = () => ["x", "y"][dice.below(2)];
  const term = () =>
    linear(
      [
        ["x", BigInt(dice.below(4) - 1)],
        ["y", BigInt(dice.below(3) - 1)],
      ],
      BigInt(dice.below(7) - 4),
    );
  const condition = () =>
    oneOf(
      () => atMost(term(), constant(0)),
      () => atMost(constant(dice.below(5)), variable(counter())),
      () => not(is(counter(), dice.below(4))),
      () => is("flag", dice.below(2)),
      () => or([is("mode", dice.below(3)), divides(2n, term())]),
      () => atMost(variable("mode"), variable(counter())),
    );
  const update = (name) =>
    oneOf(
      () => add(variable(name), constant(1)),
      () => add(variable(name), constant(dice.below(5) - 2)),
      () => variable(name),
      () => oneOf(() => constant(0), term),
    );
  const transitions = Array.from({ length: 3 + dice.below(3) }, (_, index) => {
    const updates = new Map(["x", "y"].map((name) => [name, update(name)]));
    const guard = [...[...updates.values()].map(inRange), dice.below(2) ? condition() : TRUE];
    if (dice.below(2)) guard.push(is("mode", index % 3));
    if (dice.below(2)) updates.set("mode", constant(dice.below(3)));
    if (dice.below(4) === 0) updates.set("flag", linear([["flag", -1n]], 1n));
    return commandTransition(`t${index}`, { guard: and(guard), updates }, VARIABLES);
  });
  if (dice.below(3) === 0) {
    const kept = ["mode", "flag", "y"].map((name) => equal(variable(primed(name)), variable(name)));
    const next = variable(primed("x"));
    transitions.push({
      name: "fall",
      command: null,
      relation: and([...kept, inRange(next), atMost(next, variable("x"))]),
    });
  }
  if (dice.below(4) > 0) {
    const guard = dice.below(2)
      ? condition()
      : not(or(transitions.flatMap(({ command }) => command?.guard ?? [])));
    transitions.push(commandTransition("rest", { guard, updates: new Map() }, VARIABLES));
  }
  const system = {
    variables: VARIABLES,
    restriction: dice.below(2) ? TRUE : atMost(constant(0), variable("y")),
    initial: and([is("mode", 0), is("y", 0), or([is("x", 0), is("x", dice.below(2))])]),
    transitions,
  };

  const formula = (depth) => {
    if (depth === 0) return { kind: "atom", atom: condition(), text: "p" };
    const quantified = (operand) => ({ kind: "EA"[dice.below(2)], operand });
    const pair = () => ({ left: formula(dice.below(depth)), right: formula(depth - 1) });
    return oneOf(
      () => quantified({ kind: "XFG"[dice.below(3)], operand: formula(depth - 1) }),
      () => quantified({ kind: "FG"[dice.below(2)], operand: formula(depth - 1) }),
      () => quantified({ kind: "U", ...pair() }),
      () => ({ kind: ["implies", "iff", "xor"][dice.below(3)], ...pair() }),
    );
  };
  return {
    system,
    bad: and([condition(), condition(), is(counter(), 1 + dice.below(5))]),
    formula: formula(2),
  };
}

/** The reachable states, found with the plain evaluator. */
export function graphOf(system) {
  const states = [];
  const numbers = new Map();
  const numberOf = (state) => {
    const key = VARIABLES.map(({ name }) => state.get(name)).join();
    if (!numbers.has(key)) numbers.set(key, states.push(state) - 1);
    return numbers.get(key);
  };
  const starts = [0n, 1n].flatMap((flag) =>
    [0n, 1n].map((x) => new Map(Object.entries({ mode: 0n, flag, x, y: 0n }))),
  );
  const initial = starts.filter((state) => isInitial(system, state)).map(numberOf);
  const successors = [];
  for (const from of states) {
    const targets = system.transitions.flatMap((transition) =>
      transition.command
        ? (fire(system, transition, from) ?? [])
        : RANGE.map((x) => new Map(from).set("x", x)).filter((to) => isStep(system, transition, from, to)),
    );
    successors.push([...new Set(targets.map(numberOf))].sort((a, b) => a - b));
  }
  const space = new ExplicitSpace({ successors, initial, justice: [] });
  const where = (condition) =>
    space.setOf([...states.keys()].filter((index) => evaluate(condition, states[index])));
  return { states, space, where, numberOf };
}
