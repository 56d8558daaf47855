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

#[test]
fn what_no_step_removes_goes_to_the_search_for_proofs() {
    answers(&format!("{YZ} (assert (= (+ x y) 1)) (check-sat (< (+ (^ x 4) (^ y 4)) 0.125))"), "unsat");
    answers(
        &format!(
            "{YZ} (assert (and (> x 0) (> y 0))) (check-sat (< (+ (/ (^ x 3) y) (/ (^ y 3) x)) (+ (* x x) (* y y))))"
        ),
        "unsat",
    );
    let circle = "(and (= (+ (* x x) (* y y)) 1) (= (^ x 3) (+ y 0.5)))";
    prints(&format!("{YZ} (assert {circle}) (check-sat) (eval {circle})"), "sat true");
    each("unsat", &["(and (> x (root-obj (- (* x x) 2) 2)) (< (* x x) 2))"]);
}

#[test]
fn functions_are_read_as_cvc5_and_dreal_write_them() {
    each("unsat", &["(> (sin x) 1)", "(< (exp x) (+ x 1))", "(> real.pi 3.1416)", "(and (> x 0) (>= (log x) x))"]);
    each(
        "unsat",
        &["(and (> x 0) (<= (sqrt x) 0))", "(and (> x 4) (< (^ x 0.5) 2))", "(> (atan x) 2)", "(< (sec 0) 1)"],
    );
    each(
        "unsat",
        &["(< (atan2 1 (- 1)) 2.35)", "(> (atan2 (- 1) 0) (- 1.5))", "(< (arccot (- 1)) 2)", "(< (pow 2 x) 0)"],
    );
    prints("(assert (= (sqrt x) 3)) (check-sat) (eval x)", "sat 9.0");
    prints("(assert (= (cos x) x)) (check-sat) (eval (< 0.739 x 0.74))", "sat true");
}

#[test]
fn a_function_outside_its_domain_is_unspecified() {
    each("sat", &["(< (sqrt x) 0)", "(> (arcsin x) 2)", "(and (= x (- 1)) (= (log x) 7))", "(< (^ x 0.5) 0)"]);
    each("unsat", &["(and (<= (- 1) x (- 1)) (< (sqrt x) (sqrt (- 1))))", "(and (= x 2) (= (^ (- 2) x) 5))"]);
    prints("(assert (= x 2)) (check-sat (> (^ (- 2) x) 3)) (eval (^ (- 2) x))", "sat 4.0");
    each("unknown", &["(= (^ (- 8) (/ 1 3)) 5)"]);
    prints(
        "(assert (= (sqrt (- 4)) x 2)) (check-sat) (get-model)",
        "sat ( (define-fun x () Real 2.0) (define-fun sqrt-undefined ((a Real)) Real (ite (= a (- 4.0)) 2.0 0.0)) )",
    );
}
