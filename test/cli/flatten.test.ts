import { expect, test } from "vitest";
import { builtCommand } from "./builtCommand";

const { run, write } = builtCommand();
const textOf = (action) =>
  `module main() module P() boolean on; P: ${action}; endmodule main: P()*; endmodule`;

test("prints the counter system", () => {
  expect(run("flatten", write("lamps.al", textOf("!on and on'")))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("P_on' = P_on + 1"),
  });
});

test("gives an error its place", () => {
  expect(run("flatten", write("typo.al", textOf("off'")))).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("typo.al:1:41"),
  });
});
