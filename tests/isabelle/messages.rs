//! What the methods say when they fail. Each failure must have its own message, and never be an exception.

use crate::prover::Session;

fn assert_errors(session: &Session, cases: &[(String, &str)]) {
    let outcomes = session.run_scripts(&cases.iter().map(|(script, _)| script.clone()).collect::<Vec<_>>());
    let wrong = cases.iter().zip(&outcomes).filter(|((_, message), outcome)| !outcome.is_error(message));
    let wrong: Vec<_> = wrong.map(|((script, _), outcome)| format!("{script}\n  {outcome:?}")).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
#[ignore = "needs Isabelle"]
fn a_goal_that_is_false_or_unreadable_is_explained() {
    let cases = [
        ("ALL t::real. t ~= 3/2", "the goal is false Counterexample: t = 3/2"),
        ("0 < y ==> (y::real)^2 ~= 2", "Counterexample: y \\<approx> 1.41"),
        ("0 < y ==> (y::real)^2 ~= 2", "the root of y^2 - 2"),
        ("!!z::real. z / z = 1", "the goal is false Counterexample: z = 0"),
        ("0 < (q::rat)^2", "the goal is false Counterexample: q = 0"),
        ("y = x + 1 ==> 0 < (y::real)", "the goal is false Counterexample: x = -1"),
        ("sin t <= (1/2::real)", "the goal is false Counterexample: t = "),
        ("0 <= sqrt x", "the goal is false Counterexample: x = -"),
        ("0 < x^2 + (y::real)^2", "the goal is false Counterexample: x = 0, y = 0"),
        ("\\<alpha> * e < pi", "Counterexample: \\<alpha> = "),
        ("0 <= f x + exp (x::real)", "does not follow from what was read"),
        ("0 <= f x + exp (x::real)", "Taken as an arbitrary real: f x"),
        ("P x ==> 0 < (x::real)", "Premise not used: P x"),
        ("P x ==> exp x < (1::real)", "Premise not used: P x"),
        ("exp x < (0::real) | P", "Not used: cannot read \"P\""),
        ("ALL a::real. EX y. ALL x. y <= x^2 + a", "Each witness was taken as a constant"),
        ("(a::'a::linordered_field) * b <= a^2 + b^2", "one unknown, but \"a\" and \"b\" are two"),
        ("0 <= (x::real)^n", "Taken as an arbitrary real: x ^ n"),
        ("0 < (n::nat) + 1", "it is about \"nat\", not \"real\""),
        ("ALL k::int. 0 <= k^2", "it is about \"int\", not \"real\""),
        ("0 <= x^2", "add a type constraint"),
        ("P (x::real)", "cannot read \"P x\""),
        ("PROP P", "the conclusion is not a HOL formula"),
        ("0 <= ((x::real) + 1)^4000000000", "is above 100000"),
        ("0 <= (((x::'a::linordered_field) + 1)^10000)^10000", "the exponent 100000000 is above 100000"),
    ];
    assert_errors(&Session::ours(), &cases.map(|(goal, message)| (format!("lemma \"{goal}\" by univ_rcf"), message)));
}

#[test]
#[ignore = "needs Isabelle"]
fn an_assumption_that_was_not_chained_is_named() {
    let lemma = "lemma fixes x :: real assumes \"0 < x\" shows \"1 < x\"";
    let cases = [
        (format!("{lemma} by univ_rcf"), "Assumption not passed with \"using\": 0 < x"),
        (format!("{lemma} using assms by univ_rcf"), "the goal is false"),
    ];
    assert_errors(&Session::ours(), &cases);
}

#[test]
#[ignore = "needs Isabelle"]
fn a_goal_is_called_false_only_if_nothing_was_left_out() {
    let cases = [
        (r#"lemma "EX x::real. x^2 = 2" apply (rule exI) by univ_rcf"#, "Schematic variable not instantiated: ?x"),
        (r#"lemma assumes "(x::real)^2 < 0" shows False proof - show False by univ_rcf"#, "using\": x\\<^sup>2 < 0"),
        (r#"lemma assumes "P" shows "(2::real) < 1" by univ_rcf"#, "Assumption not passed with \"using\": P"),
        (r#"locale l = fixes c :: real assumes "1 < c" begin lemma "0 < c" by univ_rcf"#, "not passed"),
        (r#"lemma "EX x::real. exp x = 2" apply (rule exI) by univ_rcf"#, "Schematic variable not instantiated: ?x"),
        (r#"lemma "PROP P ==> (x::real) < 1" by univ_rcf"#, "Premise not used: PROP P"),
        (r#"lemma "real n ~= 1/2" by univ_rcf"#, "Taken as an arbitrary real: real n"),
        (r#"lemma "even n ==> real n ~= 1" by univ_rcf"#, "Premise not used: even n"),
        (r#"lemma "(q::rat)^2 ~= 2" by univ_rcf"#, "An irrational point need not exist in \"rat\""),
        (r#"lemma "EX q::rat. q^2 = 2" by univ_rcf"#, "An irrational point need not exist in \"rat\""),
    ];
    let outcomes = Session::ours().run_scripts(&cases.map(|(script, _)| script.to_owned()));
    for ((script, message), outcome) in cases.iter().zip(outcomes) {
        assert!(outcome.is_error(message) && !outcome.text.contains("is false"), "{script}\n  {outcome:?}");
    }
}

#[test]
#[ignore = "needs Isabelle"]
fn a_closed_goal_fails_as_a_method_does_and_has_no_counterexample() {
    let goals = ["(2::real) < 1", "EX x::real. x^2 < 0", "(ALL x::real. 0 <= x^2) & (2::real) < 1", "False"];
    for outcome in Session::ours().run_scripts(&goals.map(|goal| format!("lemma \"{goal}\" by univ_rcf"))) {
        assert!(outcome.is_error("univ_rcf: the goal is false Failed to apply initial proof method"), "{outcome:?}");
    }
}

#[test]
#[ignore = "needs Isabelle"]
fn a_bad_certificate_is_refused_by_its_rule() {
    let (all, some) = ("ALL x::real. x^2 = 2 --> x < 2", "EX x::real. x^2 = 2");
    let cases = [
        (all, "", "rule syntax: there is no certificate"),
        (all, "(cover 1", "rule syntax: expected \")\", found the end"),
        (all, "(cover 2)", "rule syntax: this is format 2"),
        (all, "(point 1 1/0)", "rule syntax: expected a positive denominator"),
        (all, "\\<forall>", "rule syntax: unexpected \"\\<forall>\""),
        (all, "[ALG [:1:] (1, 99999999999) (1, 0)]", "rule syntax: expected an exponent up to"),
        (all, "(cover 1 (factors (3)))", "rule well_formed: a factor"),
        (all, "(cover 1 (products ((99999999999999999999 1))))", "rule well_formed: a product"),
        (all, "(cover 1 (cuts 1 0))", "rule well_formed: the cuts"),
        (all, "(cover 1 (pivots - -))", "rule well_formed: the pivots"),
        (all, "(cover 1 (signs (0 0 0 +)))", "rule well_formed: claim 0"),
        (all, "(cover 1 (factors (-2 0 1)) (signs (0 0 0 + 0)))", "rule check_sign: the sign in claim 0"),
        (
            all,
            "(cover 1 (factors (-2 1)) (cuts 1) (signs (0 0 0 -)))",
            "rule check_cover: the formula is not known to be true in cell 1",
        ),
        (all, "(point 1 0)", "rule check_point: the formula is true at 0"),
        (some, "(root 1 (factors (-2 0 1)) (cuts 2 3) (pivots - 0 -))", "rule check_root: there is no pivot"),
        ("EX x::rat. x^2 = 2", "(root 1 (factors (-2 0 1)) (cuts 1 2) (pivots - 0 -))", "outside the reals"),
        ("EX c::real. ALL x. c < x", "(proof 2 (names (forall x) (exists c (+ v0 -1))) (done))", "must be a constant"),
        (all, "[ALG [:-2, 0, 1:] (-2, 0) (2, 0)]", "rule validity: entry 1"),
        (all, "[Rat 2, Rat 1]", "rule order: entry 1"),
        (all, "[Rat 2]", "rule all-roots: a root of [:-2, 0, 1:]"),
        ("ALL x::real. 0 < x^2", "[Rat 0]", "rule sample: the formula is false at 0"),
        ("ALL x::real. 1 < abs x + 2 * x^2 + 1", "[]", "refused by rule"),
        (some, "[Rat 1]", "rule witness: the formula is false at 1"),
        (some, "[]", "rule witness: the list is empty"),
        ("ALL x::real. 0 < x", "(point 1 -1/2)", "the goal is false Counterexample: x = -1/2"),
    ];
    assert_errors(&Session::without_program(), &cases.map(|(goal, text, message)| (replay(goal, text), message)));
}

fn replay(goal: &str, certificate: &str) -> String {
    format!("lemma \"{goal}\" by (univ_rcf_cert \"{certificate}\")")
}

#[test]
#[ignore = "needs Isabelle"]
fn a_bad_proof_is_refused_by_its_step_and_rule() {
    let (exp, positive) = ("(exp v0)", "(law exp-pos (1) () ())");
    let cases = [
        ("(exp v0", "(done)", "syntax: expected \")\", found the end"),
        ("(exp v0 v0)", "(done)", "syntax: expected a definition, found \"(exp v0 v0)\""),
        ("(tan v0)", "(done)", "syntax: expected a definition, found \"(tan v0)\""),
        ("(root 0 v0)", "(done)", "syntax: expected a whole number from 1 to 4294967295, found \"0\""),
        ("(let (^ 2 9999999))", "(done)", "syntax: expected a whole number from 0 to 1048576"),
        ("(exp v1)", "(done)", "expand: the definition of v1 mentions what has no name, or none yet"),
        (exp, "(done)", "done: at step 1, the goal is not known to hold"),
        (exp, positive, "check_steps: after step 1, a case is not closed"),
        (exp, "(case v1 > (done 0)) (done) (done)", "check_steps: at step 3, the case is closed and more steps follow"),
        (exp, "(case v1 > (done 0)) (law up (1) () ()) (done)", "law up: at step 3, Isabelle has no such law"),
        (exp, "(law zero () () ()) (done)", "law zero: at step 1, it takes one name"),
        (exp, "(law sin-range (1) () ()) (done)", "law sin-range: at step 1, the law does not fit"),
        (exp, "(law exp-zero (1) () ()) (done)", "law exp-zero: at step 1, there is not one reason for each premise"),
        (exp, "(law exp-zero (1) () () _) (done)", "law exp-zero: at step 1, premise 1 is not shown"),
        (exp, "(case (sin v0) > (done)) (done)", "case: at step 1, a term mentions what has no name"),
        (exp, "(case v1 > (done 0)) (have v0 > 0) (done)", "have: at step 3, the reason does not show the sign"),
        (exp, "(absurd 0 _)", "absurd: at step 1, there is no such fact"),
        (exp, &format!("{positive} (absurd 0 _)"), "absurd: at step 2, the reason does not contradict the fact"),
        (exp, &format!("{positive} (line 0 (0) (cover 1))"), "line: at step 2, a fact is not a polynomial in that"),
        (exp, &format!("{positive} (line 1 (0) (cover 1 (cuts 1 0)))"), "line: at step 2, well_formed: the cuts"),
    ];
    let script = |(name, steps, message)| {
        (replay("0 < exp (x::real)", &format!("(proof 2 (names (forall x) {name}) {steps})")), message)
    };
    assert_errors(&Session::without_program(), &cases.map(script));
}

const LEMMA: &str = "lemma \"0 < (x::real)^2 + 1\" using [[univ_rcf_timeout = 0.5]] by univ_rcf";

#[test]
#[ignore = "needs Isabelle"]
fn a_missing_program_comes_with_the_command_that_installs_it() {
    assert_errors(&Session::without_program(), &[(LEMMA.to_owned(), "isabelle univ_rcf_setup")]);
}

#[cfg(unix)]
fn with_stand_in(folder: &std::path::Path, script: &str) -> Session {
    use std::os::unix::fs::PermissionsExt;

    let program = folder.join("faulty program");
    std::fs::write(&program, format!("#!/bin/sh\n{script}\n")).unwrap();
    std::fs::set_permissions(&program, std::fs::Permissions::from_mode(0o755)).unwrap();
    Session::with_program(program)
}

/// The driver interrupts the first job. The second asks, in the same Isabelle, whether the first program still runs.
#[cfg(unix)]
#[test]
#[ignore = "needs Isabelle"]
fn an_interrupt_ends_the_program() {
    let folder = tempfile::tempdir().unwrap();
    let script = r#"cd "$(dirname "$0")"
        if [ ! -f pid ]; then echo $$ >pid; exec sleep 600; fi
        sleep 2
        if kill -0 "$(cat pid)"; then echo running; else echo ended; fi >state"#;
    let lemma = LEMMA.replace("0.5", "600");
    let jobs = [lemma.clone(), lemma];
    let outcomes = with_stand_in(folder.path(), script).run_jobs("Driver.run_scripts \\<^theory> 10", &jobs);
    assert_eq!(outcomes[0].status, "timeout");
    assert_eq!(std::fs::read_to_string(folder.path().join("state")).unwrap(), "ended\n");
}

/// The stand-in picks its answer by the constant in the goal.
#[cfg(unix)]
#[test]
#[ignore = "needs Isabelle"]
fn a_faulty_program_proves_nothing() {
    let faults = [
        ("sleep 60", "found no answer in 0.5 seconds"),
        ("echo broken >&2; exit 7", "gave no answer (exit code 7) broken"),
        ("echo '(answer (format 1) (valid'", "gave no answer (exit code 0)"),
        ("echo '(answer (format 1) (error (kind unknown) (message open)))'", "open It tries harder with"),
        ("echo '(answer (format 3))'", "answers in format 3"),
        ("echo '(answer (format 1) (valid true) (cover \"(cover 1)\"))'", "wrong answer: certificate refused by rule"),
    ];
    let arms: String = (1..).zip(faults).map(|(k, (action, _))| format!("*\"+ {k}\"*) {action};;\n")).collect();
    let folder = tempfile::tempdir().unwrap();
    let session = with_stand_in(folder.path(), &format!("read request\ncase \"$request\" in\n{arms}esac"));
    let cases = (1..).zip(faults).map(|(k, (_, message))| (LEMMA.replace("+ 1", &format!("+ {k}")), message));
    assert_errors(&session, &cases.collect::<Vec<_>>());
}
