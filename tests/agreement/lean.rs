//! The cases in Lean's kernel. This needs neither Mathlib nor the tactic, so any Lean will do.

#[path = "../lean/prover.rs"]
pub mod prover;

use std::path::{Path, PathBuf};

use sexp::Sexp;

use crate::cases::{Case, Expr, cases};
use crate::record::{Prover, Run};
use prover::Lean;

pub const PROVER: Prover = Prover { name: "lean", cases, sources, script, run };

const HEADER: &str = "module\npublic import UnivRcf.Checker\nopen UnivRcf\n";

fn sources() -> Vec<PathBuf> {
    sources_of(HEADER)
}

pub fn sources_of(header: &str) -> Vec<PathBuf> {
    prover::imports(header).iter().map(|module| Path::new("lean").join(prover::file_of(module))).collect()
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
        _ => constructor(operator).unwrap_or_else(|| panic!("unknown operator {operator}")),
    };
    format!("({head}{})", operands.iter().map(|operand| format!(" {}", node(operand))).collect::<String>())
}

/// For the operators that both formats have.
pub fn constructor(operator: &str) -> Option<&'static str> {
    Some(match operator {
        "true" => ".const true",
        "false" => ".const false",
        "neg" => ".unary .neg",
        "inv" => ".unary .inv",
        "abs" => ".unary .abs",
        "+" => ".binary .add",
        "-" => ".binary .sub",
        "*" => ".binary .mul",
        "/" => ".binary .div",
        "min" => ".binary .min",
        "max" => ".binary .max",
        "if" => ".ite",
        "<" => ".compare .lt",
        "<=" => ".compare .le",
        "=" => ".compare .eq",
        "!=" => ".compare .ne",
        ">=" => ".compare .ge",
        ">" => ".compare .gt",
        "not" => ".not",
        "and" => ".connect .and",
        "or" => ".connect .or",
        "=>" => ".connect .imp",
        "<=>" => ".connect .iff",
        _ => return None,
    })
}

pub fn items(sexp: &Sexp) -> &[Sexp] {
    let Sexp::List(items) = sexp else { panic!("not a list: {sexp}") };
    items
}

/// The text of an atom, without the mark that `parse` gave it.
pub fn word(sexp: &Sexp) -> String {
    sexp.to_string().replace('#', "")
}

pub fn list(items: &[Sexp], show: impl Fn(&Sexp) -> String) -> String {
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

/// The mark keeps `sexp` from rounding long integers.
pub fn parse(text: &str) -> Sexp {
    let marked: String = text.chars().map(|c| if c.is_ascii_digit() { format!("#{c}") } else { c.into() }).collect();
    sexp::parse(&marked).unwrap()
}

fn check(case: &Case) -> String {
    let Expr::Apply(_, body) = &case.sentence else { panic!("{} has no quantifier", case.name) };
    let formula = if case.claims_truth() { node(&body[0]) } else { format!("(.not {})", node(&body[0])) };
    let certificate = parse(case.cover);
    let [kind, _, fields @ ..] = items(&certificate) else { panic!("{} has no cover", case.name) };
    if word(kind) == "point" {
        return format!("checkPoint {formula} {}", bound(&fields[0]));
    }
    format!("{} {formula} {}", if word(kind) == "root" { "checkRoot" } else { "checkCover" }, cover(fields))
}

pub fn cover(fields: &[Sexp]) -> String {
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
    format!("⟨{}⟩", fields.join(", "))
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
