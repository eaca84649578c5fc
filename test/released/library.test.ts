import { join } from "node:path";
import { expect, test } from "vitest";
import { hoa } from "./outputs";
import { promised, recordIn } from "./promised";
import { input, RELEASE } from "./release";

const library = await (RELEASE
  ? import(join(RELEASE, "dist/library/index.js"))
  : import("../../src/library/index"));
const { automaton, bdd, check, iterates, MunuError } = library;

const [lift, door, product, far] = ["lift.smv", "door.kripke", "product.smv", "far.bool"].map(input);
const PAIRS = "(a & x) | (b & y)";

function translated(formula, options?) {
  const result = automaton(formula, options);
  return { ...result, hoa: hoa(result.hoa) };
}

/** The ids of inner nodes are not promised, so the diagram is spelled out from its root. */
function built(formula, options?) {
  const { root, nodes, ...figures } = bdd(formula, options);
  function spelled(id) {
    if (id === 0 || id === 1) return String(id);
    const { variable, low, high } = nodes.find((node) => node.id === id);
    return `(${variable} ? ${spelled(high)} : ${spelled(low)})`;
  }
  return { ...figures, innerNodes: nodes.length, diagram: spelled(root) };
}

const CALLS = {
  "check: countReachable": () => check(lift, { countReachable: true }),
  "check: COMPUTE, PSL and an instance": () => check(input("kinds.smv")),
  "check: name": () => check(door, { name: "door.kripke" }),
  "check: order": () => check(input("blink.smv"), { order: ["on"] }),
  "check: warnings": () => check(input("stuck.smv")),
  "check: maxNodes": () => check(product, { maxNodes: 5000 }),
  "check: timeoutSeconds": () =>
    check(product, { timeoutSeconds: 0.3 }).properties.some(({ verdict }) => verdict !== "unknown"),
  "check: an undeclared name": () => check(input("bad/name.smv")),
  "check: a value out of range": () => check(input("bad/range.smv")),
  "check: an unknown extension": () => check(lift, { name: "lift.txt" }),

  "iterates: a greatest fixpoint": () => [...iterates(lift, "EG floor < 3")],
  "iterates: name, and nested fixpoints": () => [...iterates(door, "EF EG closed", { name: "door.kripke" })],
  "iterates: μ, maxStates and order": () => [
    ...iterates(lift, "mu Z . floor = 3 | EX Z", { maxStates: 1, order: ["up", "floor"] }),
  ],
  "iterates: one at a time": () => iterates(lift, "EF floor = 3").next(),
  "iterates: maxNodes": () => [...iterates(product, "EF c = 0ud24_7", { maxNodes: 5000 })],
  "iterates: timeoutSeconds": () => [...iterates(product, "EF c = 0ud24_7", { timeoutSeconds: 0.3 })],
  "iterates: a bad formula": () => [...iterates(lift, "EF roof")],
  "iterates: a bad model": () => [...iterates(input("bad/syntax.smv"), "EF on")],

  "bdd: a formula": () => built(PAIRS),
  "bdd: order": () => built(PAIRS, { order: ["b", "a"] }),
  "bdd: a document": () => built("f := a | b\ng := f & !a"),
  "bdd: a constant": () => built("a | !a"),
  "bdd: maxNodes": () => built(far, { maxNodes: 1000 }),
  "bdd: timeoutSeconds": () => built(far, { timeoutSeconds: 0.3 }),
  "bdd: a bad formula": () => built("a &"),
  "bdd: a bad order": () => built(PAIRS, { order: ["a", "a"] }),

  "automaton: a formula": () => translated("G F p & G F q"),
  "automaton: buchi and timeoutSeconds": () =>
    translated("[]<>p && []<>q", { buchi: true, timeoutSeconds: 100 }),
  "automaton: unsatisfiable": () => translated("G p & F !p"),
  "automaton: a bad formula": () => translated("p U"),
  "automaton: two formulas": () => translated("F p\nG q"),
};

const compare = recordIn("library.json", Object.keys(CALLS));

function outcomeOf(call) {
  try {
    const returns = call();
    // The released library gave no path with a problem, so one is an addition.
    for (const problem of returns.problems ?? []) delete problem.trace;
    return { returns };
  } catch (error) {
    if (!(error instanceof MunuError)) throw error;
    return { throws: { name: error.name, message: error.message, problems: error.problems } };
  }
}

test.each(Object.entries(CALLS))("%s", (name, call) => compare(name, promised(outcomeOf(call))));

test("a program can make a MunuError of its own", () => {
  const problems = [{ severity: "error", code: "mine", message: "No.", line: 1, column: 2 }];
  expect(new MunuError("No.")).toBeInstanceOf(Error);
  expect(new MunuError("No.").problems).toEqual([]);
  expect(new MunuError("No.", problems)).toMatchObject({ name: "MunuError", message: "No.", problems });
});
