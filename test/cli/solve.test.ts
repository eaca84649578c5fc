import { expect, test } from "vitest";
import { builtCommand } from "./builtCommand";

const { run, write } = builtCommand();
const COINS =
  "(declare-const x Int) (declare-const y Int) (assert (and (>= x 0) (>= y 0) (= (+ (* 3 x) (* 5 y)) 7))) (check-sat)";

test.each(["automata", "omega", "circuit"])("--engine %s prints the verdict and nothing else", (engine) => {
  expect(run("solve", write("coins.smt2", COINS), "--engine", engine)).toMatchObject({
    status: 0,
    stdout: "unsat\n",
    stderr: "",
  });
});

test("the friendly notation gets its model, and a circuit that munu check takes", () => {
  const file = write("odd.pres", "exists y. x = 2y + 1 & 4 < x < 7");
  expect(run("solve", file).stdout).toBe("sat\nx = 5\n");
  expect(run("check", write("odd.smv", run("solve", file, "--circuit").stdout)).stdout).toContain("is false");
});

test("bad input is refused at its place, with no verdict", () => {
  const { status, stdout, stderr } = run(
    "solve",
    write("bad.smt2", "(declare-const x Int)\n(assert (= (* x x) 4))\n(check-sat)"),
  );
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain("bad.smt2:2:12: error: This is a product of two variables");
});

test("at the budget the answer is unknown, and the reason goes to standard error", () => {
  const { status, stdout, stderr } = run(
    "solve",
    write("wide.pres", "1000003x <= 999983y"),
    "--raw",
    "--engine",
    "automata",
    "--max-nodes",
    "1000",
  );
  expect([status, stdout]).toEqual([3, "unknown\n"]);
  expect(stderr).toContain("The automaton of `1000003x ≤ 999983y` grew past");
});
