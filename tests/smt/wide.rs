//! Scripts in several variables, and with functions.

use std::fmt::Write;

use crate::protocol::prints;
use crate::{answers, each};

const YZ: &str = "(declare-const y Real) (declare-const z Real)";

#[test]
fn a_variable_for_each_subterm_costs_nothing() {
    let mut script = "(declare-const v0 Real) (assert (= (* x x) v0))".to_owned();
    for i in 1..=1000 {
        let before = i - 1;
        write!(script, "(declare-const v{i} Real) (declare-const p{i} Bool)").unwrap();
        write!(script, "(assert (= v{i} (+ v{before} 1))) (assert (= (> v{i} {i}) p{i}))").unwrap();
    }
    prints(
        &format!("{script} (check-sat (< v1000 1000)) (check-sat (not p7)) (eval v500) (eval p9)"),
        "unsat sat 500.0 false",
    );
}

#[test]
fn definitions_may_go_round() {
    prints(
        &format!(
            "{YZ} (assert (= x y)) (assert (= y (* z z))) (assert (= z (+ x (- 2)))) (check-sat (> x 1)) (eval y)"
        ),
        "sat 4.0",
    );
    answers(
        "(declare-const p Bool) (declare-const q Bool) (assert (= p q)) (assert (= q (not p))) (check-sat)",
        "unsat",
    );
}

#[test]
fn linear_variables_are_eliminated() {
    answers(
        &format!("{YZ} (assert (< 0 x y z)) (check-sat (< (+ x y) z 1)) (check-sat (< (+ z z) (+ x y)))"),
        "sat,unsat",
    );
    each("unsat", &["(forall ((y Real)) (> y x))", "(exists ((y Real)) (forall ((z Real)) (<= z y)))"]);
    each("sat", &["(forall ((y Real)) (exists ((z Real)) (> z (+ x y))))", "(forall ((y Real)) (>= (abs y) x))"]);
}

#[test]
fn values_in_two_irrationals_are_exact() {
    prints(
        &format!(
            "{YZ} (assert (and (= (* x x) 2) (= (* y y) 3) (> x 0) (> y 0))) (check-sat)
            (eval (+ x y)) (eval (* x y)) (eval (* (+ x y) (- y x))) (eval (sqrt x)) (eval (^ 8 (/ 2 3))) (eval (exp x))"
        ),
        "sat (root-obj (+ (^ x 4) (* (- 10) (^ x 2)) 1) 4) (root-obj (+ (^ x 2) (- 6)) 2) 1.0
        (root-obj (+ (^ x 4) (- 2)) 2) 4.0 (exp (root-obj (+ (^ x 2) (- 2)) 2))",
    );
}
