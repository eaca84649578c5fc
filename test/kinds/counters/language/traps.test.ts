import { expect, test } from "vitest";
import { compileAction } from "../../../../src/kinds/counters/language/action/compile";
import { readMist } from "../../../../src/kinds/counters/language/mist";

const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

test.each([
  ["x = x + 1", ["missing-prime"]],
  ["b = !b and x' = 0", ["missing-prime"]],
  ["x = x' + 1", []],
  ["x = y + 1 and x' = 0", []],
])("an update without its prime: %s", (body, expected) => {
  expect(codes(compileAction(`module main() integer x, y; boolean b; main: ${body}; endmodule`))).toEqual(
    expected,
  );
});

test.each([
  ["p >= 1 q >= 1", ["missing-comma"]],
  ["p >= 1\nq >= 1", []],
  ["p >= 1, q >= 1", []],
])("targets without their comma: %j", (targets, expected) => {
  expect(codes(readMist(`vars p q rules p >= 1 -> q' = q + 1; init p = 1 target ${targets}`))).toEqual(
    expected,
  );
});
