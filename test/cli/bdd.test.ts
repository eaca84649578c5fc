import { expect, test } from "vitest";
import { builtCommand } from "./builtCommand";

const { run, write } = builtCommand();
const FORMULA = "(a & b) | (c & d)";

test("--json gives the counts and the order, and says which variables went last", () => {
  const { status, stdout, stderr } = run("bdd", FORMULA, "--order", "a,c", "--json");
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { nodes: 8, models: "7", order: [..."acbd"] }]);
  expect(stderr).toContain("leaves out `b`, `d`");
});

test("a file is read by its extension, at the size asked for", () => {
  const file = write("eq.bool", "param n = 2\nall i in 1..n: a[i] <-> b[i]\norder a, b");
  expect(run("bdd", file, "--param", "n=4").stdout).toMatch(/^nodes: 47\nmodels: 16\n/);
});

test.each([
  ["dot", /^digraph/],
  ["svg", /^<svg/],
  ["tikz", /\\begin\{tikzpicture\}/],
])("--format %s", (format, opening) => {
  expect(run("bdd", FORMULA, "--format", format).stdout).toMatch(opening);
});

test.each([
  [[FORMULA, "--order", "a,b,a,zed"], 2, /`a` twice[^]*`zed`/],
  [["a & "], 2, /formula:1:3: error/],
  [["all i in 1..14: a[i] <-> b[i]", "--order", "a,b", "--max-nodes", "1000"], 3, /budget of 1,000 nodes/],
])("%j exits with %i and says why", (parameters, code, message) => {
  const { status, stdout, stderr } = run("bdd", ...parameters);
  expect([status, stdout]).toEqual([code, ""]);
  expect(stderr).toMatch(message);
});
