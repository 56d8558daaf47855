//! What an answer says besides its verdict, and goals that get none.

use univ_rcf::{ErrorKind, Goal, Options, check, prove, respond};

use super::{decide, try_to_decide};

#[test]
fn points_are_exact() {
    for (goal, point) in [
        ("x*y >= 0", "x = -1, y = 1"),
        ("exists x. x > 0 /\\ sqrt(x)^4 = 2", "x = sqrt(2) (1.414213562)"),
        ("exists x. 5 <= x <= 7 /\\ cos(x) = 1/2", "x = 5*pi/3 (5.235987756)"),
        ("exists x. cos(x) = x", "x ≈ 0.7390851332, a zero of cos(x) - x"),
    ] {
        assert_eq!(decide(goal).point(), Some(point), "{goal}");
    }
}

#[test]
fn a_verdict_that_rests_on_a_value_outside_the_domain_names_the_point() {
    for goal in ["sqrt(x)^2 = x", "sqrt(x) >= 0"] {
        let notes = decide(goal).notes().to_vec();
        assert!(matches!(&notes[..], [note] if note.contains("outside its domain, at x = -1")), "{goal}: {notes:?}");
    }
    // The first holds whatever the value is, and the second fails inside the domain too.
    for goal in
        ["(sqrt(x) - 2)^2 >= 0", "sqrt(x) > x - 1 /\\ x > -1/2 \\/ sqrt(x) = 1 /\\ x < 0", "x >= 0 ==> sqrt(x) >= 0"]
    {
        assert_eq!(decide(goal).notes(), [""; 0], "{goal}");
    }
}

#[test]
fn an_unknown_goal_names_what_is_left() {
    for (goal, cause) in [
        ("a^6 + b^6 + c^6 + d^6 + p^6 + q^6 >= 6*a*b*c*d*p*q", "a, b, c, d, p and q remain"),
        ("1 <= x <= 2 ==> (arctan(x + 1) - arctan(x))^2 = arctan(1/(x^2 + x + 1))^2", "could not settle x in (1, 2)"),
        ("lemma \"arcsin 2 > 0\"", "may depend on arcsin(2) outside its domain"),
    ] {
        let error = try_to_decide(goal).expect_err(goal);
        assert!(error.kind() == ErrorKind::Unknown && error.to_string().contains(cause), "{goal}: {error}");
    }
}

#[test]
fn a_goal_that_format_1_certifies_keeps_its_cover() {
    for goal in ["x^3000 >= 0", "x^400 - x + 1 > 0", "(forall x. x^2 >= 0) /\\ (exists y. y < 0)"] {
        assert_eq!(decide(goal).format(), 1, "{goal}");
    }
}

#[test]
fn a_proof_names_no_part_of_its_goal() {
    let proof = decide("forall x y. x + y = 1 /\\ 0 < x ==> x^2 + y^2 >= 1/2").cover();
    for goal in [
        "forall z y x. exp(z) > 7 ==> 2*y = 2 - 2*x ==> 1 <= 2*(y*y + x*x) \\/ x <= 0",
        "forall a b. 0 < a /\\ a + b = 1 ==> a^2 + b^2 >= 1/2",
    ] {
        check(&Goal::parse(goal, None).unwrap(), &proof, &Options::default())
            .unwrap_or_else(|error| panic!("{goal}: {error}"));
    }
}

#[test]
fn a_law_of_one_prover_is_refused_for_the_other() {
    let proof = decide("example (x : ℝ) : 0 ≤ √x").cover();
    let refusal = check(&Goal::parse("lemma \"0 ≤ sqrt x\"", None).unwrap(), &proof, &Options::default()).unwrap_err();
    assert!(refusal.to_string().contains("`sqrt-neg` is no law of Isabelle"), "{refusal}");
}

#[test]
fn serve_takes_a_meaning_and_an_effort_and_may_be_asked_for_a_proof() {
    let ask = |request: &str| respond(request, &Options::default());
    let answer = ask(r#"(prove (goal "sqrt(-4) = -2") (meaning "isabelle") (effort 2))"#);
    assert!(answer.contains("(valid true)") && answer.contains(r#"(meaning "isabelle")"#), "{answer}");
    univ_rcf::SavedAnswer::parse(&answer).unwrap().check(&Options::default()).unwrap();
    let answer = ask(r#"{"goal":"x^2 >= 0","wide":true,"certificate":false}"#);
    assert!(answer.starts_with(r#"{"format":2,"goal":"x^2 >= 0","valid":true,"cover":"(proof 2"#), "{answer}");
    assert!(ask(r#"{"goal":"x > 0","effort":0}"#).contains("`effort` must be a whole number from 1"));
}

#[test]
fn the_time_out_stops_a_search_of_any_effort() {
    let goal = Goal::parse("sin(x) + sin(sqrt(2)*x) < 2", None).unwrap();
    let options = Options::default().with_effort(u32::MAX).with_timeout(std::time::Duration::from_millis(50));
    assert_eq!(prove(&goal, &options).unwrap_err().kind(), ErrorKind::Timeout);
}

#[test]
fn a_malformed_proof_is_bad_input_or_refused_by_its_rule() {
    let goal = Goal::parse("exp(x) > 0", None).unwrap();
    let deep = format!("(proof 2 (names (let {}", "(+ ".repeat(20_000));
    for (proof, kind, cause) in [
        ("(proof 1 (names))", ErrorKind::Input, "format 1 has no `proof`"),
        ("(proof 3 (names))", ErrorKind::Input, "format 3 is newer than format 2"),
        ("(cover 2)", ErrorKind::Input, "format 2 has no `cover`"),
        ("(proof 2 (names (tan v0)))", ErrorKind::Input, "expected a function, found `tan`"),
        ("(proof 2 (names (root 0 1)))", ErrorKind::Input, "expected a whole number from 1"),
        ("(proof 2 (names) (have 1 ~ _))", ErrorKind::Input, "expected one of `<`"),
        (&deep, ErrorKind::Limit, "nesting"),
        ("(proof 2 (names (exp v1) (forall x)) (done))", ErrorKind::Refused, "expand: "),
        ("(proof 2 (names (forall x) (exp v0)))", ErrorKind::Refused, "check_steps: after step 0"),
        ("(proof 2 (names (forall x) (exp v0)) (done 0))", ErrorKind::Refused, "done: at step 1"),
        ("(proof 2 (names (forall x) (exp v0)) (law exp-pos (0) () ()) (done 0))", ErrorKind::Refused, "does not fit"),
        ("(proof 2 (names (forall x) (exp v0)) (law exp-lower (1 1) (999999) ()))", ErrorKind::Limit, "a series"),
    ] {
        let error = check(&goal, proof, &Options::default()).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(cause), "{proof:.80}: {error}");
    }
}
