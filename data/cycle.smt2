; A function that returns to x after two steps and after three leaves x alone.
(set-logic QF_UF)
(declare-sort U 0)
(declare-const x U)
(declare-fun f (U) U)
(assert (= (f (f x)) x))
(assert (= (f (f (f x))) x))
(assert (not (= (f x) x)))
(check-sat)
