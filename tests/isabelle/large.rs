//! Goals at the edge of what the program takes. `benches/isabelle.rs` times the full sizes.

use crate::lemma::Lemma;
use crate::prover::Session;
use crate::wider::{assert_exports_load, assert_method_proves};

fn lemmas<Text: AsRef<str>>(goals: &[Text]) -> Vec<Lemma> {
    let lemma = |goal: &str| Lemma::of_plain(&goal.chars().take(60).collect::<String>(), goal);
    goals.iter().map(|goal| lemma(goal.as_ref())).collect()
}

#[test]
#[ignore = "needs Isabelle"]
fn high_powers_are_proved_without_multiplying_them_out() {
    let lemmas = lemmas(&[
        "x^10000 - x + 1 > 0",
        "x^2024 >= 2 ==> abs(x) > 1",
        "x >= -1 ==> (1 + x)^2024 >= 1 + 2024*x",
        "x > 0 ==> x^5000 + 4999 >= 5000*x",
        "0 < x < 1 ==> x*(1 - x)^1000 < 1/2000",
    ]);
    for outcome in assert_method_proves(&lemmas) {
        assert!(outcome.offer().unwrap().contains("(power "), "{outcome:?}");
    }
    assert_exports_load(&lemmas);
}

/// Each kind of chain that `Tools/input.ML` balances, nested to the left and to the right.
#[test]
#[ignore = "needs Isabelle"]
fn deep_goals_are_proved() {
    let chain = |item: &dyn Fn(usize) -> String| (1..=60).map(item).collect::<String>();
    let horner = format!("{}1{}", "1 + x*(".repeat(300), ")".repeat(300));
    let lemmas = lemmas(&[
        format!("x >= 0 ==> {horner} > 0"),
        format!("{}0{} <= x^2", "max(".repeat(60), chain(&|k| format!(", {}*x - {})", 2 * k, k * k))),
        format!("x > 60 ==> x > 0{}", chain(&|k| format!(" and x > {k}"))),
        format!("{}x != 1", chain(&|k| format!("x < {k} ==> "))),
        format!("exp(x) + y{} > y", chain(&|k| format!(" + {k}*x^2"))),
        format!("exp(x) > 0{}", chain(&|k| format!(" or x > {k}"))),
        format!("x^2 + 1{} > x", "0".repeat(1000)),
    ]);
    assert_method_proves(&lemmas);
    assert_exports_load(&lemmas);
    let damaged = lemmas[0].with_certificate("(cover 1 (factors (0 1)) (pivots 0))");
    let outcome = &Session::without_program().run_scripts(&[damaged])[0];
    assert!(outcome.is_error("rule check_cover: the formula is not known to be true in cell 0"), "{outcome:?}");
}

#[test]
#[ignore = "needs Isabelle"]
fn exports_past_the_limits_of_the_search_method_load() {
    assert_exports_load(&lemmas(&[
        "2^200000 > x - x",
        "(2^1000)^200 + x^2 > 0",
        "(-1)^4000000001 < x^2",
        "x^2 + 2^200000 < 0 ==> x = 1",
        "exp(200000*x) = exp(x)^200000",
        "ln(2^200000) > 0",
        r#"lemma "(x::real)^2 + 2 powi 200000 + 1^(200000^1) > 0""#,
        r#"lemma "(\<Sum>i::nat<1500. (x::real)) = 1500 * x""#,
        r#"lemma "card {x::real. x^2 = 2} \<noteq> 21""#,
    ]));
}
