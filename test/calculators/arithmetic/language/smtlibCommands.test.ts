import { describe, expect, test } from "vitest";
import { solveDocument } from "../../../../src/calculators/arithmetic/session";
import { complaints, responses } from "../../../engine/arithmetic/solving";

const X = "(declare-const x Int) ";
const ERROR = expect.stringMatching(/^\(error "/);

describe("the commands of SMT-LIB", () => {
  test.each(["(assert (= x 6))", "(pop 1)", "(push 1)", "(reset-assertions)", "(reset)"])(
    "give no model after %s",
    (change) =>
      expect(
        responses(`${X}(push 1) (assert (= x 5)) (check-sat) ${change} (get-model) (get-value (1)) (eval 1)`),
      ).toEqual(["sat", ERROR, ERROR, ERROR]),
  );

  test.each([
    [`${X}(assert (= x 5)) (check-sat) (define-fun y () Int (+ x 1)) (get-value (y))`, ["sat", "((y 6))"]],
    [
      `(set-option :global-declarations true) (push 1) (define-sort S () Int) ${X}(assert (< x 0)) (pop 1)
       (assert (> x 0)) (check-sat) (reset-assertions) (declare-const y S) (assert (< x y 0)) (check-sat)`,
      ["sat", "sat"],
    ],
    [
      `(set-option :print-success true) ${X}(set-option :produce-proofs true) (check-sat) (get-option :print-success) (exit)`,
      ["success", "success", "unsupported", "sat", "true", "success"],
    ],
    [`(set-option :produce-proofs true) (check-sat)`, ["sat"]],
    [`(set-option :produce-models false) (check-sat) (get-model)`, ["sat", ERROR]],
    [
      `(define-sort Second (A B) B) (define-sort Same (T) (Second Bool T)) (declare-const |let| (Same Int))
       (declare-const |push| (Same Bool)) (assert (and |push| (= |let| 2))) (check-sat) (get-model)`,
      ["sat", "(\n  (define-fun |let| () Int 2)\n  (define-fun |push| () Bool true)\n)"],
    ],
    [
      `(define-fun |exists| ((a Int) (b Int)) Int (+ a b)) (assert (= ((as |exists| Int) 1 2) 3)) (check-sat)`,
      ["sat"],
    ],
    [
      `${X}(assert (= x (if true (- 7) 0))) (check-sat) (eval (rem x 2)) (eval (rem x (- 2)) :completion true)`,
      ["sat", "1", "(- 1)"],
    ],
    [`(define-fun rem ((a Int) (b Int)) Int (+ 1 (rem a b))) (check-sat) (eval (rem 5 3))`, ["sat", "3"]],
    [`(declare-const p Bool) (assert (not p)) (check-sat p) (check-sat)`, ["unsat", "sat"]],
    [
      `${X}(assert (or (! (> x 0) :named up) (! (< x 0) :weight 2 :named down))) (push 2) (assert (= x 3))
       (check-sat) (get-assignment) (get-info :assertion-stack-levels)`,
      ["sat", "((up true)\n (down false))", "(:assertion-stack-levels 2)"],
    ],
    [
      `(declare-const |a  b| Int) (assert (= |a  b| ; one\n 1)) (get-assertions) (check-sat) (get-value ((+ |a  b| ; more\n 1)))`,
      ["((= |a  b| 1))", "sat", "(((+ |a  b| 1) 2))"],
    ],
  ])("answer %s", (script, expected) => expect(responses(script)).toEqual(expected));

  test.each([
    ["(set-option :timeout 10)", "unsupported-option :timeout"],
    ['(set-option :regular-output-channel "out")', "unsupported-option :regular-output-channel"],
    ["(set-option :print-success yes)", "syntax yes"],
    ["(set-option :global-declarations true)", "late-option (set-option :global-declarations true)"],
    ["(set-logic LAI)", "unknown-logic LAI"],
    ["(set-logic QF_LIA) (assert (exists ((y Int)) (< x y)))", "outside-logic exists"],
    ["(push 1) (define-sort S () Int) (pop 1) (declare-const y S)", "unsupported-sort S"],
    ["(define-sort Int () Bool)", "duplicate-name Int"],
    ["(define-sort Same (T) T) (declare-const y Same)", "operand-count Same"],
    ["(assert (= (as x Bool) true))", "sort-mismatch x"],
    ["(assert (= (+ 2x 1) 3))", "syntax 2x"],
    ["(assert (let ((a 1) (a 2)) (= x a)))", "duplicate-name a"],
    ["(define-fun f ((a Int) (a Int)) Int a)", "duplicate-name a"],
    ["(define-fun f ((n Int)) Bool (! (> n 0) :named p)) (assert p)", "undeclared-name p"],
    ["(assert (! (> x 0) :named x))", "duplicate-name x"],
    ["(assert (! (> x 0) (< x 0)))", "syntax (< x 0)"],
    ["(declare-const false Bool)", "duplicate-name false"],
    ["(assert (forall ((y Int)) (> x 0)))", "unused-variable y"],
    ["(get-value (x))", "unanswerable-request (get-value (x))"],
    ["(check-sat) (exit)", "after-exit (check-sat)"],
  ])("point out %s", (commands, expected) =>
    expect(complaints(`${X}${commands} (check-sat)`, "a.smt2")).toEqual([expected]),
  );

  test("warn of an answer that differs from the stated status, which is for one check", () => {
    const text = "(set-info :status unsat) (check-sat) (check-sat)";
    expect(solveDocument({ name: "a.smt2", text }).diagnostics).toMatchObject([{ code: "status-differs" }]);
  });
});
