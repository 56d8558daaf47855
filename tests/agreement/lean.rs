//! The cases in Lean's kernel. This needs neither Mathlib nor the tactic, so any Lean will do.

#[path = "../lean/prover.rs"]
mod prover;

use std::path::{Path, PathBuf};

use sexp::Sexp;

use crate::cases::{Case, Expr, cases};
use crate::record::{Prover, Run};
use prover::Lean;

pub const PROVER: Prover = Prover { name: "lean", cases, sources, script, run };

const HEADER: &str = "module\npublic import UnivRcf.Checker\nopen UnivRcf\n";

fn sources() -> Vec<PathBuf> {
    prover::imports(HEADER).iter().map(|module| Path::new("lean").join(prover::file_of(module))).collect()
}

fn node(expr: &Expr) -> String {
    let (operator, operands) = match expr {
        Expr::Integer(value) if *value < 0 => return format!("(.unary .neg (.num {}))", value.unsigned_abs()),
        Expr::Integer(value) => return format!("(.num {value})"),
        Expr::Apply(operator, operands) => (operator.as_str(), operands),
    };
    let head = match (operator, &operands[..]) {
        ("^", [base, Expr::Integer(n)]) => return format!("(.unary (.pow {n}) {})", node(base)),
        ("x", _) => ".var",
        ("true", _) => ".const true",
        ("false", _) => ".const false",
        ("neg", _) => ".unary .neg",
        ("inv", _) => ".unary .inv",
        ("abs", _) => ".unary .abs",
        ("+", _) => ".binary .add",
        ("-", _) => ".binary .sub",
        ("*", _) => ".binary .mul",
        ("/", _) => ".binary .div",
        ("min", _) => ".binary .min",
        ("max", _) => ".binary .max",
        ("if", _) => ".ite",
        ("<", _) => ".compare .lt",
        ("<=", _) => ".compare .le",
        ("=", _) => ".compare .eq",
        ("!=", _) => ".compare .ne",
        (">=", _) => ".compare .ge",
        (">", _) => ".compare .gt",
        ("not", _) => ".not",
        ("and", _) => ".connect .and",
        ("or", _) => ".connect .or",
        ("=>", _) => ".connect .imp",
        ("<=>", _) => ".connect .iff",
        _ => panic!("unknown operator {operator}"),
    };
    format!("({head}{})", operands.iter().map(|operand| format!(" {}", node(operand))).collect::<String>())
}

fn items(sexp: &Sexp) -> &[Sexp] {
    let Sexp::List(items) = sexp else { panic!("not a list: {sexp}") };
    items
}

/// The text of an atom, without the mark that `check` gave it.
fn word(sexp: &Sexp) -> String {
    sexp.to_string().replace('#', "")
}

fn list(items: &[Sexp], show: impl Fn(&Sexp) -> String) -> String {
    format!("[{}]", items.iter().map(show).collect::<Vec<_>>().join(", "))
}

fn bound(sexp: &Sexp) -> String {
    let text = word(sexp);
    let (num, den) = text.split_once('/').unwrap_or((&text, "1"));
    format!("⟨{num}, {den}⟩")
}

fn claim(sexp: &Sexp) -> String {
    let [factor, first, last, sign, splits @ ..] = items(sexp) else { panic!("not a claim: {sexp}") };
    format!("⟨{}, {}, {}, {}, {}⟩", word(factor), word(first), word(last), word(sign) == "+", list(splits, bound))
}

fn check(case: &Case) -> String {
    let Expr::Apply(_, body) = &case.sentence else { panic!("{} has no quantifier", case.name) };
    let formula = if case.claims_truth() { node(&body[0]) } else { format!("(.not {})", node(&body[0])) };
    // The mark keeps `sexp` from rounding long integers.
    let marked: String =
        case.cover.chars().map(|c| if c.is_ascii_digit() { format!("#{c}") } else { c.into() }).collect();
    let cover = sexp::parse(&marked).unwrap();
    let [kind, _, fields @ ..] = items(&cover) else { panic!("{} has no cover", case.name) };
    if word(kind) == "point" {
        return format!("checkPoint {formula} {}", bound(&fields[0]));
    }
    let field =
        |name| fields.iter().map(items).find(|field| word(&field[0]) == name).map_or(&[][..], |field| &field[1..]);
    let power = |power: &Sexp| format!("({}, {})", word(&items(power)[0]), word(&items(power)[1]));
    let fields = [
        list(field("factors"), |factor| list(items(factor), word)),
        list(field("products"), |product| list(items(product), power)),
        list(field("cuts"), bound),
        list(field("pivots"), |pivot| if word(pivot) == "-" { "none".into() } else { format!("some {}", word(pivot)) }),
        list(field("signs"), claim),
    ];
    format!("{} {formula} ⟨{}⟩", if word(kind) == "root" { "checkRoot" } else { "checkCover" }, fields.join(", "))
}

/// Two lines a case, which claim that it is accepted and that it is refused. Lean must prove exactly one.
fn script(cases: &[Case]) -> String {
    let claims =
        |case| [true, false].map(|verdict| format!("example : {} = {verdict} := by decide +kernel\n", check(case)));
    HEADER.to_owned() + &cases.iter().flat_map(claims).collect::<String>()
}

fn run(script: &str) -> Run {
    let lean = Lean::find();
    let messages = lean.run("Agreement", script);
    let said = |line| messages.iter().find(|message| message.pos.line == line).map(|message| &message.text);
    let verdict = |(case, line): (&Case, usize)| {
        let (accepted, refused) = (said(line), said(line + 1));
        assert_ne!(accepted.is_none(), refused.is_none(), "{}: {accepted:?}, {refused:?}", case.name);
        (case.name.to_owned(), accepted.is_none())
    };
    let accepted = cases().iter().zip((HEADER.lines().count() + 1..).step_by(2)).map(verdict).collect();
    Run { version: lean.version, accepted }
}

#[test]
#[ignore = "needs Lean: `lean` on PATH, or UNIV_RCF_LEAN"]
fn lean_gives_the_expected_verdicts() {
    PROVER.run_for_real();
}
