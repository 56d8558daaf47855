//! SMT-LIB scripts, through the library as `univ-rcf smt` and `univ-rcf prove` use it.

#[path = "../common/corpus.rs"]
#[expect(dead_code, reason = "the scripts are not in rows")]
mod corpus;
mod protocol;
mod random;
mod wide;

use std::fmt::Write;
use std::time::Duration;

use univ_rcf::{ErrorKind, Goal, Options, Source, Syntax, prove, run_smt};

const X: &str = "(declare-const x Real)\n";

struct Run {
    out: String,
    err: String,
    failure: Option<ErrorKind>,
}

impl Run {
    fn of(script: impl AsRef<[u8]>) -> Self {
        Self::within(script, None)
    }

    fn within(script: impl AsRef<[u8]>, timeout: Option<Duration>) -> Self {
        let (mut out, mut err) = (Vec::new(), Vec::new());
        let failure = run_smt(script.as_ref(), Some("a.smt2"), timeout, &mut out, &mut err).unwrap();
        Self { out: String::from_utf8(out).unwrap(), err: String::from_utf8(err).unwrap(), failure }
    }

    fn verdicts(&self) -> String {
        self.out.lines().filter(|line| ["sat", "unsat", "unknown"].contains(line)).collect::<Vec<_>>().join(",")
    }
}

#[track_caller]
fn answers(script: &str, expected: &str) {
    let run = Run::of(format!("{X}{script}"));
    assert_eq!((run.verdicts().as_str(), run.failure), (expected, None), "{script}\n{}", run.err);
}

#[track_caller]
fn each(expected: &str, assertions: &[&str]) {
    assertions.iter().for_each(|formula| answers(&format!("(assert {formula}) (check-sat)"), expected));
}

#[test]
fn terms_have_their_standard_meaning() {
    each(
        "unsat",
        &[
            "(< 0 x 1 x)",
            "(= x 1 2)",
            "(distinct x 1 x)",
            "(distinct (- 10 x 3) (- 7 x))",
            "(distinct (/ x 2 4) (* 0.125 x))",
            "(xor (> x 0) (> x 0) false)",
            "(= (> x 0) (< x 0) true)",
            "(distinct (> x 0) (> x 1) (> x 2))",
            "(not (=> (> x 2) (> x 1) (> x 0)))",
            "(not (=> false true false))",
            "(< (ite (< x 0) (- x) x) 0)",
            "(ite (> x 0) (< x 0) (> x 0))",
            "(let ((x 1) (y x)) (distinct (+ x y) (+ y 1)))",
            "(and (let ((x 1)) (= x 1)) (= x 2) (> x 2))",
            "(! (< (^ x 2.0) (to_real 0)) :named n :weight 2)",
            "(> (min x 1 (abs x)) (max -1.5 x))",
            "(distinct |x| x)",
            "(distinct (+ (div (- 7) 2) (mod (- 7) 2) (to_int (- 0.5))) (- 4))",
            "(distinct 1e-3 0.0010)",
            "(forall ((x Real) (unused Int)) (> (* x x) 0))",
            "(and (> x 0) (not (exists ((y Real)) (= (* y y) 2))))",
        ],
    );
    each(
        "sat",
        &[
            "(and)",
            "(distinct x 0 1)",
            "(xor true true true)",
            "(let ((x 1) (y x)) (distinct x y))",
            "(and (< x 0) (exists ((x Real)) (> x 0)))",
            "(forall ((y Real)) (> x 0))",
            "(= (^ x (- 2)) 2)",
        ],
    );
}

#[test]
fn definitions_are_scoped_where_they_are_made() {
    answers("(define-fun f ((y Real)) Real (+ x y)) (assert (let ((x 5)) (= (f x) 5))) (check-sat)", "sat");
    answers(
        "(define-fun f ((y Real)) Real x) (assert (= x 1)) (assert (let ((x 5)) (= (f x) 5))) (check-sat)",
        "unsat",
    );
    answers("(define-fun f ((x Real) (p Bool)) Bool (and p (> x 0))) (assert (f (- x) (> x 0))) (check-sat)", "unsat");
    answers("(define-sort R () Real) (define-const c R 2) (assert (! (> x c) :named a)) (check-sat (not a))", "unsat");
    answers("(declare-fun f (Real) Real) (declare-const n Int) (define-fun s () Real (gamma x)) (check-sat)", "sat");
}

#[test]
fn scopes_open_and_close() {
    answers(
        "(assert (> x 0)) (push 2) (assert (< x 0)) (check-sat) (pop 1) (check-sat) (pop) (check-sat)",
        "unsat,sat,sat",
    );
    answers("(push) (assert (> x 0)) (pop) (declare-const y Real) (assert (> y 0)) (check-sat)", "sat");
    answers("(push) (declare-const y Int) (pop) (declare-const y Real) (assert (> y 0)) (check-sat)", "sat");
    answers("(check-sat-assuming ((> x 0) (< x 0))) (check-sat) (exit) (check-sat)", "unsat,sat");
    answers("(assert false) (reset) (declare-const x Real) (check-sat)", "sat");
    answers("(assert false) (push 9) (reset-assertions) (assert (> x 0)) (check-sat)", "sat");
    answers("(set-option :global-declarations true) (push) (declare-const y Real) (pop) (check-sat (< y y))", "unsat");
}

#[test]
fn boolean_constants_are_decided() {
    let script = "(declare-const p Bool) (declare-const q Bool) (assert (=> p (> x 1))) (assert (= q (< (* x x) 1)))";
    answers(
        &format!("{script} (check-sat-assuming (p q)) (check-sat-assuming (p (not q))) (check-sat)"),
        "unsat,sat,sat",
    );
}

#[test]
fn division_by_zero_is_unspecified() {
    each("sat", &["(= (/ 1 x) 5)", "(and (= x 0) (= (* x (/ 1 x)) 0))", "(and (= x 0) (= (/ 1 x) (/ (+ x 1) x)))"]);
    each("sat", &["(and (> x 3) (= (/ x 0) 10))", "(forall ((y Real)) (=> (distinct y 0) (= (/ y y) 1)))"]);
    each(
        "unsat",
        &["(and (> x 1) (> (/ 1 x) 2))", "(= (/ x 0) 10 2)", "(< 2 (/ 1 x) 1)", "(< (+ x 2) (/ 1 x) (+ x 1))"],
    );
    each("unsat", &["(< (ite (= x 0) 1 (/ 1 (* x x))) 0)", "(= (* x (/ 1 x)) 2)"]);
    each("sat", &["(and (= x 0) (= (/ 1 x) 5))", "(= (/ 1 x) 0)", "(< (/ 1 (* x x)) 0)", "(< (/ 1 0) (/ 2 0))"]);
    each("sat", &["(< (/ 1 (^ (- (* x x) 2) 2)) 0)", "(< (/ x 0) (/ 1 0) (/ (- x) 0))", "(= (/ (/ x 0) 0) (+ x 1))"]);
    each("sat", &["(forall ((y Real)) (= (/ y y) 1))", "(forall ((y Real)) (> (/ y 0) 7))"]);
    each("unsat", &["(and (<= 1 x 1) (< (/ x 0) (/ 1 0)))", "(and (= (* x x) 2) (< (/ (* x x) 0) (/ 2 0)))"]);
    each("unsat", &["(< (* (/ x 0) (/ x 0)) 0)", "(and (forall ((y Real)) (= (/ y y) 1)) (= (/ 0 0) 2))"]);
    each("unknown", &["(forall ((y Real)) (> (/ y 0) y))"]);
}

#[test]
fn no_answer_is_given_past_a_lost_assertion_or_scope() {
    for (bad, cause) in [
        ("(assert (> (gamma x) 2))", "the function `gamma` is not supported"),
        ("(declare-const n Int) (assert (< 0 n 1))", "`n` is of sort Int, not Real"),
        ("(assert (exists ((n Int)) (< 0 n 1)))", "`n` is of sort Int, not Real"),
        ("(declare-fun f (Real) Real) (assert (< (f 0) (f 0)))", "`f` is an uninterpreted function"),
        ("(define-fun f ((y Real)) Real (f y)) (assert (> (f 1) 0))", "the function `f` is not supported"),
        ("(define-fun-rec f () Real (+ f 1)) (assert (> f 0))", "`f` is a recursive function"),
        ("(assert (> (root-obj (+ (^ x 2) 1) 1) 0))", "there is no root number 1"),
        ("(assert (as x Bool))", "expected a formula, found `x`"),
        ("(assert (= (div 7.0 2) 3))", "expected a term of sort Int, found `7.0`"),
        ("(define-fun f ((n Int)) Int n) (assert (> (f x) 0))", "expected a term of sort Int, found `x`"),
        ("(assert (let ((a 1) (a 2)) (> a 1)))", "`a` is bound twice"),
        ("(assert (let ((true false)) true))", "`true` is built in"),
        ("(define-fun f ((y Real)) Real y) (assert (let ((f 1)) (> (f 2) 0)))", "`f` takes 0 arguments"),
        ("(assert (is_int x))", "`is_int` is supported only on constants"),
        ("(assert (+ x 1))", "expected a formula, found `(+ x 1)`"),
        ("(assert (> z 0))", "`z` is not declared"),
        ("(assert (not))", "`not` takes 1 argument, not 0"),
        ("(assert true false)", "expected `(assert formula)`"),
        ("assert false)", "expected a command"),
        ("(pop 2)", "`pop` closes more scopes than the 1 open"),
    ] {
        let run = Run::of(format!(
            "{X}(assert (> x 0)) (push)\n{bad}\n(check-sat) (push) (pop) (check-sat) (pop) (check-sat)"
        ));
        assert_eq!((run.verdicts().as_str(), run.failure), ("unknown,unknown,sat", Some(ErrorKind::Input)), "{bad}");
        assert!(run.out.starts_with("(error \"line 3: ") && run.out.contains(cause), "{bad}: {}", run.out);
    }
}

#[test]
fn a_session_reads_as_a_solver_s() {
    let run = Run::of(
        r#"(set-option :print-success true) (set-info :source |a ) ; "|) ; (assert false)
(declare-const |a b| Real) (declare-const unused Real) (declare-const p Bool) (declare-const n Int)
(set-option :print-success false) (echo "say ""("";") (get-info :name) (get-proof) (get-model)
(push) (assert (and p (= (* 3 |a b|) (- 1)))) (check-sat) (get-model) (get-value ((* |a b| |a b|) (< |a b| unused)))
(pop) (push) (assert (= (* |a b| |a b|) 2)) (assert (< |a b| 0)) (check-sat)
(get-value (|a b| (* |a b| |a b|) (/ 1 (+ |a b| 3)) (abs (^ |a b| 3)) (exists ((y Real)) (> y 0))))
(pop) (push) (assert (= (/ |a b| 0) 10)) (check-sat) (get-model) (get-value ((/ |a b| 0)))
(pop) (assert (forall ((y Real)) (> (/ y 0) y))) (check-sat) (get-info :reason-unknown)
(assert
  (> (erf |a b|) 0))
(check-sat)
(assert (> 1 0)"#,
    );
    insta::assert_snapshot!(format!("{}---\n{}", run.out, run.err));
}

#[test]
fn encodings_and_line_ends_make_no_difference() {
    let script = "; π\r\n(declare-const |π| Real)\t(assert (> |π| 3))\r\n(check-sat)";
    let marked = format!("\u{feff}{script}");
    let little: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let big: Vec<u8> = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
    for bytes in [script.as_bytes(), marked.as_bytes(), &little, &big] {
        assert_eq!(Run::of(bytes).out, "sat\n");
    }
    assert!(Run::of(b"(assert |\xff|) (check-sat)").err.contains("not valid UTF-8"));
}

/// `(let ((a1 step(a0))) (let ((a2 step(a1))) … last))`, with `x` for `a0`.
fn let_chain(depth: usize, step: &str, last: &str) -> String {
    format!(
        "(assert (let ((a x)) {}{last}{})) (check-sat)",
        format!("(let ((a {step})) ").repeat(depth),
        ")".repeat(depth)
    )
}

fn function_chain(depth: usize, step: &str) -> String {
    let mut script = "(define-fun f0 ((y Real)) Real y)\n".to_owned();
    for i in 1..=depth {
        writeln!(script, "(define-fun f{i} ((y Real)) Real {})", step.replace('f', &format!("f{}", i - 1))).unwrap();
    }
    script + &format!("(assert (< (f{depth} (* x x)) 0)) (check-sat)")
}

#[test]
fn shared_terms_do_not_blow_up() {
    answers(&let_chain(5000, "(+ a a)", "(< (* a x) 0)"), "unsat");
    answers(&let_chain(200, "(ite (> a 0) a (- a))", "(< a 0)"), "unsat");
    answers(&let_chain(200, "(+ (abs a) (abs a))", "(and (> x 0) (< (/ 1 a) 0))"), "unsat");
    answers(&function_chain(5000, "(+ (f y) (f y))"), "unsat");
    answers(&function_chain(100, "(f (f y))"), "unsat");
}

#[test]
fn limits_stop_a_script_with_their_name() {
    for (script, cause) in [
        (format!("(assert {}", "(".repeat(2_000_000)), "nesting"),
        (let_chain(100, "(* a a)", "(> a 0)"), "degree"),
        (let_chain(100, "(* a a)", "(> a 0)").replace("(a x)", "(a 3)"), "bits"),
        ("(assert (> (^ (+ x 1) 4000000000) 0)) (check-sat)".into(), "degree"),
        ("(assert (> (^ (^ (^ 9 9999) 9999) 9999) 1e99999999999)) (check-sat)".into(), "bits"),
        (function_chain(60, "(+ (f (+ y 1)) (f (* 2 y)))"), "unfolding"),
        (function_chain(15_000, "(- (f y))"), "nesting"),
        (format!("(assert (distinct {})) (check-sat)", "x ".repeat(5000)), "pairs"),
    ] {
        let run = Run::of(format!("{X}{script}"));
        assert_eq!(run.failure, Some(ErrorKind::Limit), "{cause}: {}", run.err);
        assert!(run.err.contains(cause) && !run.out.contains("sat\n"), "{cause}: {}", run.err);
    }
    let run = Run::within(format!("{X}(check-sat (> x 0)) (get-info :reason-unknown)"), Some(Duration::ZERO));
    assert_eq!((run.out.as_str(), run.failure), ("unknown\n(:reason-unknown timeout)\n", Some(ErrorKind::Timeout)));
}

/// For each goal of a script: whether the theorem is true, or the line and message of the error.
fn theorems(script: &str) -> Vec<Result<bool, (Option<usize>, String)>> {
    let verdict = |source: &Source| {
        let goal = source.parse()?;
        let again = Goal::parse(goal.text(), Some(goal.syntax()))?;
        assert_eq!(again.text(), goal.text());
        prove(&again, &Options::default()).map(|answer| answer.is_valid())
    };
    let sources = Source::split(script, Some(Syntax::Smt)).unwrap();
    sources.iter().map(|source| verdict(source).map_err(|error| (error.line(), error.to_string()))).collect()
}

#[test]
fn each_check_sat_is_a_theorem_that_there_is_no_solution() {
    let found = theorems(
        "(declare-const x Real) (declare-const p Bool) (assert (> x 0)) (check-sat)
        (push) (assert (< (/ 1 x) 0)) (check-sat) (pop)
        (push) (assert (> (erf x) 0))
        (check-sat) (pop)
        (check-sat-assuming (p (= p (< x 0))))
        (reset-assertions) (assert (= x 0)) (check-sat) (check-sat (= (/ 1 x) 0)) (check-sat (= (/ 1 0) 1))
        (chek-sat)",
    );
    let expected = [
        Ok(false),
        Ok(true),
        Err((Some(3), "the function `erf`")),
        Ok(true),
        Ok(false),
        Ok(false),
        Err((None, "the answer may depend on the value of a division by zero")),
        Err((Some(7), "the command `chek-sat`")),
    ];
    assert_eq!(found.len(), expected.len());
    for (found, expected) in found.into_iter().zip(expected) {
        match (&found, expected) {
            (Err((line, message)), Err((at, start))) => assert!(*line == at && message.starts_with(start), "{found:?}"),
            _ => assert_eq!(found.ok(), expected.ok()),
        }
    }
}

#[test]
fn a_long_list_ends_at_its_own_bracket() {
    for length in 40..90 {
        let gap = " ".repeat(length);
        each("unsat", &[&format!("(< (+ x{gap}1) (! x :a \"))\" :b |)|{gap};)\n) (- x (* 1{gap})))")]);
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_scripts_get_their_known_answers() {
    let folder = corpus::path("smtlib");
    let table = std::fs::read_to_string(folder.join("answers.tsv")).unwrap();
    let rows: Vec<Vec<_>> = table.lines().skip(1).map(|row| row.split('\t').collect()).collect();
    assert!(!rows.is_empty());
    for row in &rows {
        let (file, known) = (row[0], row[1]);
        let script = std::fs::read_to_string(folder.join(file)).unwrap();
        let (run, theorems) = (Run::of(&script), theorems(&script));
        if known == "refused" {
            // These have several variables, and the table has no answer for them.
            let unsat = run.verdicts() == "unsat";
            assert!(run.failure.is_none() && (unsat || run.verdicts() == "sat"), "{file}: {}", run.err);
            assert!(theorems.iter().flatten().all(|&valid| valid == unsat), "{file}");
            continue;
        }
        assert_eq!((run.verdicts().as_str(), run.failure), (known, None), "{file}: {}", run.err);
        assert_eq!(theorems.len(), known.split(',').count(), "{file}");
        for (theorem, known) in theorems.into_iter().zip(known.split(',')) {
            match theorem {
                Ok(valid) => assert_eq!(valid, known == "unsat", "{file}"),
                Err((_, message)) => {
                    assert!(row[3].contains("x/0") && message.contains("by zero"), "{file}: {message}")
                }
            }
        }
    }
    println!("{} scripts", rows.len());
}
