use super::{Goal, Syntax, outcome, print, reading};
use crate::error::ErrorKind;
use crate::formula::{Arena, Prop, Relation, Term, VarId};
use crate::limits::Budget;

fn nested(before: &str, inner: &str, after: &str, depth: usize) -> String {
    format!("{}{inner}{}", before.repeat(depth), after.repeat(depth))
}

fn shapes(depth: usize) -> Vec<String> {
    let terms = [("(", ")"), ("- ", ""), ("-(", ")"), ("abs(", ")"), ("1 + x*(", ")"), ("(", ")*x + 1"), ("(", ")^1")];
    let props = [("(", ")"), ("¬", ""), ("¬(", ")"), ("x > 0 → ", ""), ("x > 0 → (", ")"), ("x > 0 ∧ (x > 1 ∨ ", ")")];
    let terms = terms.map(|(before, after)| nested(before, "x", after, depth) + " > 0");
    let rest =
        [nested("(if x > 0 then x else ", "x", ")", depth) + " > 0", format!("x^{} > 0", nested("1^", "1", "", depth))];
    terms.into_iter().chain(props.map(|(before, after)| nested(before, "x > 0", after, depth))).chain(rest).collect()
}

#[test]
fn nesting_of_5000_is_read_and_printed() {
    for shape in shapes(5_000) {
        let plain = reading(&Goal::parse(&format!("forall x. {shape}"), Some(Syntax::Plain)).unwrap());
        for text in [format!("example (x : ℝ) : {shape}"), format!("lemma fixes x :: real shows \"{shape}\"")] {
            assert!(outcome(Goal::parse(&text, None)) == plain, "{}", &text[..text.floor_char_boundary(60)]);
        }
    }
}

#[test]
fn deeper_nesting_is_a_limit() {
    let sets = [nested("(", "Set.univ", ")", 21_000), nested("", "∅", " ∪ ∅", 21_000)].map(|set| format!("x ∈ {set}"));
    let others = ["(".repeat(2_000_000), format!("x{} > 0", "⁻¹".repeat(21_000)), "∀ y : ℝ, ".repeat(21_000) + "True"];
    for shape in shapes(21_000).into_iter().chain(sets).chain(others) {
        let found = outcome(Goal::parse(&format!("example (x : ℝ) : {shape}"), None));
        assert!(
            found == "limit: the nesting is past the limit of 10000 levels",
            "{}",
            &shape[..shape.floor_char_boundary(30)]
        );
    }
}

#[test]
fn brackets_and_long_lists_add_no_depth() {
    let long = [nested("(", "x", ")", 5_000), "x*x - ".repeat(30_000) + "1"].map(|term| format!("{term} > 0"));
    for text in long.into_iter().chain(["x > 0 /\\ ".repeat(30_000) + "true"]) {
        assert!(Goal::parse(&text, None).unwrap().formula.depth() <= 3);
    }
}

#[test]
fn huge_numbers_are_refused_before_they_are_built() {
    let digits = "9".repeat(400_000);
    for term in
        ["1e999999999", "1e-99999999999999999999", &digits, "x^99999999999", "x^9^9^9", "x^(9^9999)^9999", "x^1e5000"]
    {
        let error = Goal::parse(&format!("{term} > 0"), None).unwrap_err();
        assert_eq!((error.kind(), error.line()), (ErrorKind::Limit, Some(1)), "{error}");
    }
}

#[test]
fn shared_terms_are_not_written_out_past_the_limit() {
    let mut arena = Arena::default();
    let mut term = arena.term(Term::Var(VarId(0))).unwrap();
    for _ in 0..100 {
        term = arena.term(Term::Min(term, term)).unwrap();
    }
    let same = arena.prop(Prop::Compare(Relation::Eq, term, term)).unwrap();
    assert_eq!(print::prop(&arena, same, "x", Syntax::Lean, &Budget::default()).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn unfolding_has_a_limit() {
    let chain = |count: usize, body: &dyn Fn(usize) -> String| {
        let steps: String = (1..=count).map(|at| format!("(forall x. f{at}(x) = {}) /\\ ", body(at - 1))).collect();
        format!("{steps} (forall x. f0(x) = x) ==> f{count}(1) > 0").replacen(
            "(forall",
            "(forall x. f0(x) = x) /\\ (forall",
            1,
        )
    };
    let wide = chain(40, &|before| format!("f{before}(x) + f{before}(x){} + 0", " ".repeat(1000)));
    let deep = chain(7000, &|before| format!("f{before}(x)"));
    let sums = format!("sum(k = 1..999999999, x{}+ k) > 0", " ".repeat(1000));
    let unique = "exists! x. ".repeat(40) + &format!("x{}= 0", " ".repeat(1000));
    for text in [wide, deep, sums, unique, "card({x | x > 0}) = 101".into(), "1001! > 0".into()] {
        assert_eq!(Goal::parse(&text, None).unwrap_err().kind(), ErrorKind::Limit, "{}", &text[..9]);
    }
    assert_eq!(
        outcome(Goal::parse(&chain(3000, &|before| format!("f{before}(x)")), None)),
        "(forall x. x = x) ==> 1 > 0"
    );
}

#[test]
fn a_huge_sum_has_its_like_terms_collected() {
    let piece = |n| format!("{n}*x*x - {n}/4*x + 0.5 x^2 - (x - 1)^2 + {n} + 0/0*x + 1/0 + ");
    let sum = (1..=20_000).map(piece).collect::<String>() + "x";
    let total = "200010000*(x^2 - x/4 + 1) + 20000*(x^2/2 - (x - 1)^2) + x";
    let goal = Goal::parse(&format!("{sum} = {total}"), None).unwrap();
    assert!(crate::prove(&goal, &crate::Options::default()).unwrap().is_valid());
    let Prop::Compare(_, left, _) = goal.formula.arena[goal.formula.root] else { panic!("not a comparison") };
    assert!(matches!(&goal.formula.arena[left], Term::Sum(operands) if operands.len() < 70_000));
}

/// A comment makes the goal huge, and so shelves its runs.
#[test]
fn a_huge_goal_is_read_as_a_small_one() {
    let run = |piece: &str| (1..400).map(|n| piece.replace('N', &n.to_string())).collect::<String>();
    let (sum, all) = (run(" - N*x^N/7 + abs(x - N)"), run(" ∧ (x > N ∨ ¬ y = N)"));
    let plain = [
        format!("|1{}| > 0{all}", run(" - x(N + long_name)(x + 1)")),
        format!("1{} > 0", run("*(x - N)/y")),
        format!("x{sum} + f(1) + 1{sum} > 0"),
        format!("x{sum} + 2.5 E-5{sum} > 0"),
        format!("x^(1{}) > sum(k = 1..2, 0{})", run(" + N - N"), run(" + x^k - N")),
        format!("x > 0{all} ∧ (forall t. f(t) = t{sum}){all} ==> 0{} > 0", " + f(1) + y".repeat(9)),
    ];
    let lean = [
        format!(
            "example (f : ℝ → ℝ) (x y : ℝ) (h : x > 0{all} ∧ ∀ t, f t = t{sum}) : 0{} > 0",
            run(" + N") + " + f 1" + &run(" + N")
        ),
        format!("example (y : ℝ) : ∀ x, y > 0{}", run(" ∧ x > N ∧ 1 < N")),
        format!("example (x : ℝ) : x > 0{} ∧ 1 / 2 > 0{all}", run(" ∧ x > N")),
    ];
    let isabelle = [format!("lemma \"∀x. (y::real) = x{sum}{all}\"")];
    let blanks = " ".repeat(1 << 20);
    for (syntax, goals, comment) in [
        (Syntax::Plain, &plain[..], format!("#{blanks}")),
        (Syntax::Lean, &lean[..], format!("/-{blanks}-/")),
        (Syntax::Isabelle, &isabelle[..], format!("(*{blanks}*)")),
    ] {
        for goal in goals {
            let huge = if syntax == Syntax::Plain { goal.clone() + &comment } else { goal.replacen(' ', &comment, 1) };
            assert!(
                outcome(Goal::parse(&huge, Some(syntax))) == outcome(Goal::parse(goal, Some(syntax))),
                "{}",
                &goal[..20]
            );
        }
    }
}
