; Remainders, in SMT-LIB
; Counted by threes, fives and sevens: 23 things.

(set-logic QF_LIA)
(declare-const n Int)
(assert (<= 0 n 104))
(assert (= (mod n 3) 2))
(assert (= (mod n 5) 3))
(assert (= (mod n 7) 2))
(check-sat)
(get-model)
