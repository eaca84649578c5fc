import { expect, test } from "vitest";
import { translateDocument } from "../../../src/calculators/automata/building";

function claim(text) {
  const [result] = translateDocument({ name: "a.ltl", text }, { buchi: true }).results;
  return "format" in result ? String(result.format("never")) : "";
}

// Spin 6.5.2 accepts each of these guards.
test.each([
  ["n mod 2 = 0", "((n % 2 == 0))"],
  ["b != TRUE", "(!(b == true))"],
  ["model = False", "((model == false))"],
  ["n - -1 <= v[2]", "((n - -1 <= v[2]))"],
  ['"n > 1 && P@cs"', "((n > 1 && P@cs))"],
  ["!empty(c)", "(nempty(c))"],
  ["!nfull(c)", "(full(c))"],
  ["init & !p_init", "(p_init_ && !p_init)"],
  ['"true"', "(p_true)"],
  ['"door open"', "(p_door_open)"],
  ["größe", "(p_gr_e)"],
  ["accept_init", "(p_accept_init)"],
])("in a never claim %s is %s", (atom, guard) => {
  expect(claim(`G (${atom})`)).toContain(`:: ${guard} -> goto`);
});

test("a comment says what a new name stands for", () => {
  expect(claim('G "a */ b"')).toContain('/* p_a_b stands for "a * / b" */');
});
