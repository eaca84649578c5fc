import { describe, expect, test } from "vitest";
import { subformulas } from "../../../../src/engine/arithmetic/formula";
import { complaints, problemOf, responses } from "../../../engine/arithmetic/solving";

const XY = "(declare-const x Int) (declare-fun y () Int) ";
const nest = (count, open, inner) =>
  Array.from({ length: count }, (_, index) => open(index)).join("") + inner + ")".repeat(count);

describe("SMT-LIB", () => {
  test("prints models and values as other solvers do", () => {
    const script = `(set-logic QF_LIA) (set-info :source |two (
      lines|) (set-info :note "a ""quoted"" ) ; word")
      (declare-const |a b| Int) (declare-const p Bool) ; a comment
      (assert (! (and (= (+ |a b| 7) 0) (not p)) :named both)) (check-sat) (get-model)
      (get-value ((div |a b| 2) (mod |a b| -2) (abs |a b|) both)) (exit) (ignored)`;
    expect(responses(script)).toEqual([
      "sat",
      "(\n  (define-fun |a b| () Int (- 7))\n  (define-fun p () Bool false)\n)",
      "(((div |a b| 2) (- 4))\n ((mod |a b| -2) 1)\n ((abs |a b|) 7)\n (both true))",
    ]);
  });

  test("pushes and pops assertions and declarations", () => {
    const script = `${XY} (assert (< x y)) (push 2) (declare-const z Bool) (assert (and z (> x y))) (check-sat) (get-model)
      (pop 1) (declare-const z Int) (assert (= z x 3)) (check-sat) (get-value (z)) (check-sat-assuming ((= y 3)))
      (pop) (check-sat-assuming ((= y 3))) (get-unsat-core) (echo "done")`;
    expect(responses(script)).toEqual([
      "unsat",
      expect.stringMatching(/^\(error/),
      "sat",
      "((z 3))",
      "unsat",
      "sat",
      "unsupported",
      '"done"',
    ]);
  });

  test.each([
    ["(let ((x y) (y x)) (and (= x 1) (= y 2))) (= x 1)", "unsat"],
    ["(let ((z x)) (exists ((x Int)) (= x (+ z 1))))", "sat"],
    ["(distinct x y 0) (<= 0 x 1) (<= 0 y 1)", "unsat"],
    ["((_ divisible 4) x) (= (mod x 2) 1)", "unsat"],
    ["(forall ((z Int)) (= z (+ (* 3 (div z 3)) (mod z 3))))", "sat"],
    ["(forall ((b Bool)) (= (ite b x y) 1)) (distinct x y)", "unsat"],
    ["(=> false true false) (= (- 9 2 3) 4) (= (div 100 5 2) 10)", "sat"],
  ])("decides %s", (conjuncts, verdict) =>
    expect(responses(`${XY}(assert (and ${conjuncts})) (check-sat)`)).toEqual([verdict]),
  );

  test("keeps what let and define-fun share", () => {
    const doubling = nest(40, (index) => `(let ((a (ite (< a ${index}) (+ a y) (- a 1))))`, "(= a 5)");
    const functions = Array.from(
      { length: 40 },
      (_, n) => `(define-fun f${n + 1} ((b Bool)) Bool (xor (f${n} b) (and b (f${n} b))))`,
    );
    const script = `${XY} (define-fun f0 ((b Bool)) Bool (or b (< x 0))) ${functions.join("")}
      (assert (f40 (< y 0))) (assert (let ((a x)) ${doubling})) (check-sat)`;
    expect(subformulas(problemOf(script, "a.smt2").formula).length).toBeLessThan(10_000);
  });

  test("names the choices of a sum with too many cases to split", () => {
    const bits = Array.from({ length: 12 }, (_, place) => place);
    const script = `${bits.map((place) => `(declare-const b${place} Bool)`).join("")}
      (assert (= 2049 (+ ${bits.map((place) => `(ite b${place} ${2 ** place} 0)`).join(" ")}))) (check-sat) (get-value (b0 b1 b11))`;
    expect(responses(script)).toEqual(["sat", "((b0 true)\n (b1 false)\n (b11 true))"]);
  });

  test("reads thousands of nested lets", () => {
    const script = `${XY}(assert (= x 0)) (assert ${nest(8000, () => "(let ((x (+ x 1)))", "(= y x)")}) (check-sat) (get-value (y))`;
    expect(responses(script)).toEqual(["sat", "((y 8000))"]);
  });

  test.each([
    ["(assert (= (* 2 x (+ y 1)) 6))", "nonlinear (* 2 x (+ y 1))"],
    [
      "(define-fun times ((a Int) (b Int)) Int (* a b)) (assert (= (times 2 x) (times x y)))",
      "nonlinear (* a b)",
    ],
    ["(assert (= (div x y) 1))", "nonlinear y"],
    ["(assert (= (mod x 0) 1))", "division-by-zero 0"],
    ["(declare-const r Real) (assert (< r 1))", "unsupported-real Real"],
    ["(assert (< x 0.5))", "unsupported-real 0.5"],
    ["(assert (< (to_real x) 1))", "unsupported-real to_real"],
    ["(declare-const a (Array Int Int))", "unsupported-array Array"],
    ["(assert (= (select x 1) 1))", "unsupported-array select"],
    ["(declare-const v (_ BitVec 8))", "unsupported-bit-vector BitVec"],
    ["(assert (= x #xff))", "unsupported-bit-vector #xff"],
    ["(declare-fun f (Int) Int) (assert (= (f x) 1))", "unsupported-function f"],
    ["(declare-sort U 0)", "unsupported-command declare-sort"],
    ["(asert (= x 1))", "unknown-command asert"],
    ["(assert (= x z))", "undeclared-name z"],
    ["(define-fun f ((n Int)) Int (f n))", "undeclared-name f"],
    ["(declare-const x Bool)", "duplicate-name x"],
    ["(assert (+ x 1))", "sort-mismatch (+ x 1)"],
    ["(assert (= x true))", "sort-mismatch true"],
    ["(assert (not))", "operand-count (not)"],
    ["(assert (let (x 1) true))", "syntax x"],
    ["(pop 1)", "pop-without-push (pop 1)"],
    ["(assert (= x 1)", "syntax ("],
    ["(assert (= x 1)))", "syntax )"],
    ["(assert (= |x 1))", "syntax |"],
  ])("refuses %s", (commands, expected) =>
    expect(complaints(`${XY}${commands} (check-sat)`, "a.smt2")[0]).toBe(expected),
  );

  test("says once that a declaration is bad, and not again at each use", () => {
    expect(complaints("(declare-const r Real) (assert (< r 1)) (check-sat)", "a.smt2")).toHaveLength(1);
  });
});
