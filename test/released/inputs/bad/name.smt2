(assert (> x 0))
(check-sat)
