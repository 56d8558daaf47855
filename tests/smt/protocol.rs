//! Commands, options and values, as a client meets them.

use std::process::Command;

use univ_rcf::ErrorKind;

use crate::{Run, X, answers, each};

#[track_caller]
pub(crate) fn prints(script: &str, expected: &str) {
    let run = Run::of(format!("{X}{script}"));
    let words = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    assert_eq!((words(&run.out), run.failure), (words(expected), None), "{script}\n{}", run.err);
}

#[test]
fn what_z3_takes_is_read() {
    each("sat", &["and", "(exists ((p Bool)) (and p (> x 0)))", "(forall ((p Bool)) (exists ((q Bool)) (xor p q)))"]);
    each("unsat", &["or", "(forall ((p Bool)) (= p (> x 0)))", "(exists ((p Bool)) (forall ((q Bool)) (= p q)))"]);
    each("unsat", &["(< ((as * Real) x x) 0)", "(forall ((p Bool) (y Real)) (< (ite p y 0) (+ (* y y) 0.25)))"]);
    answers("(define-sort Id (T) T) (declare-const y (Id (Id Real))) (assert (< y y)) (check-sat)", "unsat");
    answers(
        "(push) (define-sort S () Int) (pop) (define-sort S () Real) (declare-const y S) (check-sat (> y 0))",
        "sat",
    );
    answers("(define-fun-rec f ((n Int)) Int (f n)) (define-funs-rec ((g () Real)) (g)) (check-sat)", "sat");
    answers("(define-fun-rec f ((y Real)) Real (* y y)) (assert (< (f x) 0)) (check-sat)", "unsat");
    answers("(define-fun abs ((y Real)) Real y) (declare-const pi Real) (assert (< (abs pi) 0)) (check-sat)", "sat");
    prints(
        "(declare-const k Real) (model-add y () Real (+ x 1)) (model-del k) (assert (= x k 2)) (check-sat) (get-model)",
        "sat ( (define-fun x () Real 2.0) (define-fun y () Real 3.0) )",
    );
    prints("(assert (> x 0))", "");
}

#[test]
fn a_command_that_loses_no_assertion_fails_alone() {
    for (bad, cause) in [
        ("(frobnicate)", "the command `frobnicate` is not supported"),
        ("(declare-const x Real)", "`x` is already declared"),
        ("(declare-const y)", "expected `(declare-const name sort)`"),
        ("(declare-fun + (Real Real) Real)", "`+` is built in"),
        ("(define-const false Bool true)", "`false` is built in"),
        ("(define-fun let ((a Real)) Real a)", "`let` is built in"),
        ("(declare-sort Real 0)", "the sort `Real` is already declared"),
        ("(define-sort Id (T) T) (declare-const y Id)", "`Id` takes 1 argument, not 0"),
        ("(define-fun n () Int 2.5)", "expected a term of sort Int"),
        ("(define-fun f ((y Real)) Bool (+ y 1))", "expected a formula"),
        ("(define-fun f ((p Bool)) Real (+ p 1))", "expected a real term"),
        ("(define-fun f ((y Real) (y Real)) Real y)", "`y` is bound twice"),
        ("(set-option :print-success 1)", "expected `true` or `false`"),
        ("(set-option :timeout soon)", "expected a whole number"),
        ("(set-logic NRA) (set-logic LRA)", "the logic is already set"),
        ("(get-value (z))", "`z` is not declared"),
        ("(check-sat-assuming (z))", "`z` is not declared"),
        ("hello", "expected a command"),
    ] {
        let run = Run::of(format!("{X}(assert (= x 2)) (check-sat)\n{bad}\n(eval x) (check-sat) (check-sat (< x 0))"));
        assert_eq!(run.failure, Some(ErrorKind::Input), "{bad}");
        assert!(run.out.contains(cause) && run.out.ends_with("\")\n2.0\nsat\nunsat\n"), "{bad}: {}", run.out);
    }
}

#[test]
fn after_a_lost_push_no_pop_can_be_trusted() {
    let run = Run::of(format!("{X}(push) (assert (< x x)) (push one) (pop) (check-sat) (reset) (check-sat)"));
    assert_eq!(run.verdicts(), "unknown,sat");
}

#[test]
fn options_are_kept_or_called_unsupported() {
    prints(
        r#"(set-option :print-success true) (set-option :smt.arith.solver 2) (set-option :produce-proofs true)
        (set-option :produce-proofs false) (set-option :diagnostic-output-channel "log") (set-option :random-seed 7)
        (get-option :random-seed) (get-option :global-declarations) (get-option :colour) (reset) (get-option :random-seed)"#,
        "success unsupported unsupported success unsupported success 7 false unsupported success 0",
    );
    prints(
        "(push 2) (assert (! (> x 0) :named a)) (assert (or (! (< x 0) :named |b c|) a)) (check-sat) (get-assignment)
        (get-info :assertion-stack-levels) (pop 2) (assert (= x 1)) (get-assertions)",
        "sat ((a true) (|b c| false)) (:assertion-stack-levels 2) ((= x 1))",
    );
}

#[test]
fn the_timeout_option_stops_a_check() {
    let run = Run::of(format!(
        "{X}(set-option :timeout 1) (check-sat (> (^ (+ x 3) 20000) (^ (- x 5) 19999))) (get-info :reason-unknown)
        (set-option :timeout 0) (check-sat (> x 0))"
    ));
    assert_eq!(
        (run.out.as_str(), run.failure),
        ("unknown\n(:reason-unknown timeout)\nsat\n", Some(ErrorKind::Timeout))
    );
}

#[test]
fn channels_are_followed() {
    let faulty = "(assert y) (check-sat)";
    let run = Run::of(format!("(set-option :diagnostic-output-channel \"stdout\") {faulty}"));
    assert_eq!((run.out.as_str(), run.err.as_str()), ("(error \"line 1: `y` is not declared\")\nunknown\n", ""));
    let run = Run::of("(set-option :regular-output-channel \"stderr\") (check-sat)");
    assert_eq!((run.out.as_str(), run.err.as_str()), ("", "sat\n"));
}

#[test]
fn a_value_has_the_sort_of_its_term() {
    prints(
        "(declare-const n Int) (define-const m Int (- 2)) (check-sat) (eval n) (eval m) (eval (to_int 3.5))
        (eval (ite (> x 0) 1 (abs m))) (eval (/ 4 2)) (eval (to_real 3)) (eval (+ x 3))",
        "sat 0 (- 2) 3 2 2.0 3.0 3.0",
    );
    prints("(set-logic QF_NRA) (check-sat) (eval 3)", "sat 3.0");
}

#[test]
fn a_printed_root_is_read_back() {
    let root = "(root-obj (+ (^ x 3) (* (- 3) x) 1) 2)";
    prints(
        &format!("(assert (= x {root})) (check-sat) (eval x) (check-sat (not (< 0.347 x 0.348)))"),
        &format!("sat {root} unsat"),
    );
    prints(&format!("(check-sat) (eval (> {root} 0)) (eval (root-obj (* x x (- x 1)) 2))"), "sat true 1.0");
    each("unsat", &["(distinct (* (root-obj (- (* x x) 2) 1) (root-obj (- (* x x) 2) 1)) 2)"]);
    each("unsat", &["(and (> x (root-obj (- (* x x) 2) 2)) (< x 1.414))"]);
}

#[test]
fn a_model_chooses_the_divisions_by_zero() {
    let model =
        |x, quotient| format!("( (define-fun x () Real {x}) (define-fun /0 ((a Real) (b Real)) Real {quotient}) )");
    prints("(assert (= (/ 1 x) 0)) (check-sat) (get-model)", &format!("sat {}", model("0.0", "0.0")));
    prints(
        "(assert (= (/ 1 (- x 3)) (+ (/ 2 0) 1) 0)) (check-sat) (get-model) (eval (/ 2 (- x 3))) (eval (/ 7 0))",
        &format!("sat {} (- 1.0) 0.0", model("3.0", "(ite (= a 2.0) (- 1.0) 0.0)")),
    );
}

#[test]
#[ignore = "needs a Python with pySMT, named by UNIV_RCF_PYTHON"]
fn pysmt_drives_the_program() {
    let mut python = Command::new(std::env::var("UNIV_RCF_PYTHON").unwrap_or("python3".into()));
    python.args([concat!(env!("CARGO_MANIFEST_DIR"), "/tests/smt/pysmt_client.py"), env!("CARGO_BIN_EXE_univ-rcf")]);
    assert!(python.status().unwrap().success());
}
