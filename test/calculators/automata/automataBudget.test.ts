import { expect, test } from "vitest";
import { translateEach } from "../../../src/calculators/automata/building";
import { CountingBudget } from "../../countingBudget";

const times = (count, item, separator) =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);
const hoa = (sets, body) =>
  `HOA: v1 Start: 0 AP: 1 "p" Acceptance: ${sets} ${times(sets, (set) => `Inf(${set})`, "&")} --BODY-- ${body} --END--`;
const ring = (states, sets) =>
  hoa(
    sets,
    times(
      states,
      (state) => `State: ${state} [0] ${(state + 1) % states} {${state % sets}} [!0] ${state}`,
      " ",
    ),
  );

/** The first budget is for reading, and the second for translating. */
function outcome(name, text, budgets, options = {}) {
  const [result] = translateEach({ name, text }, options, () => budgets.shift()).results;
  return result;
}
const messageOf = (result) => result.diagnostic?.message;

test.each([
  ["a.ltl", times(9000, () => "p", " & ")],
  ["a.hoa", ring(2000, 1)],
  ["a.hoa", "HOA: v1 States: 90000 Acceptance: 0 t --BODY-- --END--"],
])("the time runs out while %s is read", (name, text) => {
  expect(messageOf(outcome(name, text, [new CountingBudget(2)]))).toMatch(/on the reading of the text\.$/);
});

test.each([
  ["unrolling bounds", "a.ltl", "false & G(p -> F[0,1000] (q U[0,1000] r))", {}],
  ["choosing marks", "a.hoa", ring(100, 100), { simulation: false, determinise: false }],
])("the time runs out while %s, and none is spent on blame", (_, name, text, options) => {
  const result = outcome(name, text, [new CountingBudget(), new CountingBudget(2)], options);
  expect(messageOf(result)).toMatch(/ran out on the automaton\.$/);
});

test.each(["hoa", "dot", "never"] as const)("the time runs out while %s is printed", (format) => {
  const text = `G (${times(11, (index) => `p${index}`, " xor ")})`;
  const counting = new CountingBudget();
  outcome("a.ltl", text, [new CountingBudget(), counting], { buchi: true });
  const result = outcome("a.ltl", text, [new CountingBudget(), new CountingBudget(counting.ticks)], {
    buchi: true,
  });
  expect("format" in result && messageOf(result.format(format))).toMatch(/on the text of the automaton\.$/);
});

test("a guard whose text would fill the memory is refused", () => {
  const text = `G (${times(11, (index) => `p${index}`, " xor ")})`;
  const budgets = [new CountingBudget(), new CountingBudget(Infinity, { nodes: 10_000, seconds: Infinity })];
  const result = outcome("a.ltl", text, budgets);
  expect("format" in result && messageOf(result.format("hoa"))).toMatch(
    /^The text of the automaton grew past/,
  );
});

test("a formula is not translated before it is asked for", () => {
  const budgets = Array.from({ length: 4 }, () => new CountingBudget());
  outcome("a.ltl", "p\nq\nr", budgets);
  expect(budgets).toHaveLength(2);
});
