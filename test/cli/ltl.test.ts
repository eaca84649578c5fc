import { expect, test } from "vitest";
import { builtCommand } from "./builtCommand";

const { run, write } = builtCommand();

test("JSON gives the size and satisfiability", () => {
  expect(JSON.parse(run("ltl", "p U q", "--json").stdout)).toMatchObject({
    states: 2,
    edges: 3,
    satisfiable: true,
  });
  expect(JSON.parse(run("ltl", "G p & F !p", "--buchi", "--json").stdout)).toMatchObject({
    states: 1,
    edges: 0,
    satisfiable: false,
  });
});

test("its HOA can be read again, and printed as a never claim", () => {
  const file = write("a.hoa", run("ltl", "<> (n == 2)").stdout);
  expect(run("ltl", "--file", file, "--format", "never").stdout).toBe(`never { /* F (n = 2) */
T0_init:
  if
  :: ((n == 2)) -> goto accept_S1
  :: (!(n == 2)) -> goto T0_init
  fi;
accept_S1:
  if
  :: (1) -> goto accept_S1
  fi;
}
`);
});

test("DOT keeps a name as text", () => {
  expect(run("ltl", 'G "a\\"', "--format", "dot").stdout).toContain('0 -> 0 [label="\\"a\\\\\\""]');
});

test("bad input has status 2 and a place; a limit has status 3 and a culprit", () => {
  expect(run("ltl", "G (p -> AF q)")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("formula:1:9: error:"),
  });
  expect(run("ltl", "F a & G (p -> X[8] q)", "--max-states", "50")).toMatchObject({
    status: 3,
    stderr: expect.stringContaining("The subformula `G (p -> X[8] q)`"),
  });
});
