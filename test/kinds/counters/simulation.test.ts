import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { evaluate } from "../../../src/engine/arithmetic/evaluate";
import { and, atMost, divides, equal, not, or } from "../../../src/engine/arithmetic/formula";
import { number, scale, shift, subtract, variable } from "../../../src/engine/arithmetic/term";
import { Budget } from "../../../src/engine/base/budget";
import { traceOfMoves, walkAlong } from "../../../src/app/checking/simulator/walk";
import { isInitial, isStep } from "../../../src/kinds/counters/model/execution";
import { solutionsOf } from "../../../src/kinds/counters/simulation/solutions";
import { Dice } from "../../dice";
import { check, createCheckingServices } from "../../everyKind";
import { compileCounters } from "./checking";

const ANY = { constraint: "", fixed: {} };
const example = (name) => ({ name, text: readFileSync(`examples/counters/${name}`, "utf8") });

function open(document) {
  const { session, simulator } = createCheckingServices();
  expect(session.open(document, {})).toBe(true);
  return simulator;
}

const JUMPS = {
  name: "jumps.al",
  text: `module main()
    integer x, y;
    initial: x >= 1000000007 and y = 0;
    jump: x' > x + 5 and y' = y;
    count: y < 2 and y' = y + 1 and x' = x;
    main: jump | count;
    spec: invariant(y <= 2)
  endmodule`,
};

test("the solutions of a formula are those that the evaluator finds, each once", () => {
  const dice = new Dice(5);
  const names = ["a", "b", "c"];
  const range = [-3n, -2n, -1n, 0n, 1n, 2n, 3n];
  const points = range.flatMap((a) => range.flatMap((b) => range.map((c) => [a, b, c])));
  const box = names.flatMap((name) => [
    atMost(number(-3n), variable(name)),
    atMost(variable(name), number(3n)),
  ]);
  const part = () => scale(variable(dice.pick(names)), dice.pick(range));
  const term = () => shift(subtract(part(), part()), dice.pick(range));
  const atom = () =>
    dice.pick([
      equal(term(), part()),
      atMost(term(), part()),
      divides(3n, term()),
      not(equal(term(), part())),
    ]);
  let listed = 0;
  for (let round = 0; round < 12; round++) {
    const formula = and([...box, atom(), atom(), or([atom(), atom()])]);
    const expected = points.filter((point) =>
      evaluate(formula, new Map(names.map((name, at) => [name, point[at]]))),
    );
    const found = [...(solutionsOf(formula, names, new Budget())?.having(new Map()) ?? [])];
    expect(found.map((point) => names.map((name) => point.get(name)).join()).sort()).toEqual(
      expected.map(String).sort(),
    );
    listed += found.length;
  }
  expect(listed).toBeGreaterThan(100);
});

test("endless moves come smallest first, in pages, and crowd out no other transition", async () => {
  const simulator = open(JUMPS);
  const initial = await simulator.options(null, ANY, "2", 2);
  expect(initial.moves.map(({ state }) => state.x)).toEqual(["1000000009", "1000000010"]);
  expect(initial).toMatchObject({ uncounted: ["total", "matching"], inputs: [{ name: "x", values: null }] });
  const { moves } = await simulator.options({ x: "-7", y: "0" }, ANY, "0", 5);
  expect(moves.map(({ state }) => `${state.x} ${state.y}`)).toEqual(["0 0", "-7 1", "1 0", "-1 0", "2 0"]);
});

test("a typed value narrows the moves, and a slip in it is named", async () => {
  const simulator = open(JUMPS);
  const having = (x) => simulator.options({ x: "0", y: "0" }, { ...ANY, fixed: { x } }, "0", 5);
  expect(await having(" 0123456789012345678901")).toMatchObject({
    matching: "1",
    moves: [{ state: { x: "123456789012345678901", y: "0" } }],
  });
  expect(await having("5")).toMatchObject({ matching: "0", problem: null });
  expect(await having("5x")).toMatchObject({
    matching: "5",
    problem: "The value of `x` must be a whole number.",
  });
});

test.each(["bakery.al", "ticket.al", "sleeping-barber.al", "reservoir.fst", "shared-file.spec"])(
  "a random walk in %s replays on the plain evaluator",
  async (name) => {
    const { system } = compileCounters(example(name)).model.properties[0];
    const simulator = open(example(name));
    const request = { ...ANY, from: null, position: 0, steps: 25, seed: 3 };
    const moves = await simulator.walkAtRandom(request, 0);
    const states = moves.map(
      ({ state }) =>
        new Map(
          system.variables.map(({ name, values }) => [
            name,
            BigInt(values?.indexOf(state[name]) ?? state[name]),
          ]),
        ),
    );
    expect(states).toHaveLength(25);
    expect(isInitial(system, states[0])).toBe(true);
    for (let at = 1; at < moves.length; at++) {
      const transition = system.transitions.find(({ name }) => name === moves[at].inputs.transition);
      expect(isStep(system, transition, states[at - 1], states[at])).toBe(true);
    }
    const rest = { ...request, from: moves[9].state, position: 10, steps: 15 };
    expect(await simulator.walkAtRandom(rest, 0)).toEqual(moves.slice(10));
  },
);

test("a folded counterexample is a walk, which an edit cuts where it stops following", async () => {
  const document = example("reservoir.fst");
  const { trace } = check(document, { audience: "page" }).properties[0];
  const { moves, position } = walkAlong(trace, 2);
  expect(position).toBe(41);
  expect(moves[position].state).toEqual(trace.states[2]);
  const reviewed = (text) => open({ ...document, text }).review(traceOfMoves(moves), [], 0);
  expect(await reviewed(document.text)).toMatchObject({ valid: moves.length, startsInitially: true });
  expect(await reviewed(document.text.replace("level < 80", "level < 10"))).toMatchObject({ valid: 7 });
});
