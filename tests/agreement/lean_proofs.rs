//! The format 2 cases in Lean's kernel. This needs neither Mathlib nor the tactic, so any Lean will do.

use sexp::Sexp;

use crate::cases::{Case, Expr, proofs};
use crate::lean::prover::{Lean, source};
use crate::lean::{constructor, cover, items, list, parse, sources_of, word};
use crate::record::{Prover, Run};

pub const PROVER: Prover = Prover { name: "lean_proofs", cases, sources: || sources_of(HEADER), script, run };

const HEADER: &str = "module
public import UnivRcf.Proof.Laws
public import UnivRcf.Proof.Uniform
open UnivRcf.Proof
noncomputable def judge (f : Formula) (alternates : Bool) (proof : Option UnivRcf.Proof) : Bool :=
  proof.any fun p => check f p && (!alternates || uniform p)
";

fn cases() -> Vec<Case> {
    proofs("lean")
}

fn apply(head: &str, operands: &[String]) -> String {
    format!("({head} {})", operands.join(" "))
}

/// Joins any number of operands, from the left.
fn chain(head: &str, operands: impl IntoIterator<Item = String>) -> Option<String> {
    operands.into_iter().reduce(|a, b| apply(head, &[a, b]))
}

fn call(symbol: &str, operands: &[String]) -> String {
    let operand = |i: usize| operands.get(i).map_or("(.num 0)", String::as_str);
    format!("(.call (.{symbol}) {} {})", operand(0), operand(1))
}

/// The goal's variables from left to right, each with whether it is universal.
fn variables(goal: &Expr) -> Vec<(String, bool)> {
    match goal {
        Expr::Apply(quantifier, operands) if matches!(quantifier.as_str(), "forall" | "exists") => {
            let (body, names) = operands.split_last().unwrap();
            names.iter().map(|name| (name.plain(), quantifier == "forall")).chain(variables(body)).collect()
        }
        _ => Vec::new(),
    }
}

/// The index of each variable that the proof lists: by name if all of its kind match, and else in order.
fn indices(variables: &[(String, bool)], names: &[Sexp]) -> Vec<(String, usize)> {
    let of_kind = |(kind, universal): (&str, bool)| {
        let own: Vec<_> = variables.iter().filter(|v| v.1 == universal).map(|v| v.0.clone()).collect();
        let binders = names.iter().map(items).zip(0..).filter(|(name, _)| word(&name[0]) == kind);
        let listed: Vec<_> = binders.map(|(name, i)| (word(&name[1]), i)).collect();
        if listed.iter().all(|(name, _)| own.contains(name)) {
            return listed;
        }
        own.into_iter().zip(listed.into_iter().map(|(_, i)| i)).collect()
    };
    [("forall", true), ("exists", false)].into_iter().flat_map(of_kind).collect()
}

fn node(expr: &Expr, index: &impl Fn(&str) -> usize) -> String {
    let (operator, operands) = match expr {
        Expr::Integer(value) => return number(&value.to_string()),
        Expr::Apply(operator, operands) => (operator.as_str(), &operands[..]),
    };
    let parts: Vec<_> = operands.iter().map(|operand| node(operand, index)).collect();
    let hyperbolic = |head: &str| {
        let both = [call("exp", &parts), call("exp", &[apply(".unary .neg", &parts)])];
        apply(".binary .div", &[apply(head, &both), number("2")])
    };
    match (operator, operands, constructor(operator)) {
        ("forall" | "exists", ..) => parts[parts.len() - 1].clone(),
        ("^", [_, Expr::Integer(n)], _) => apply(&format!(".unary (.pow {n})"), &parts[..1]),
        ("root", [Expr::Integer(n), _], _) => call(&format!("root {n}"), &parts[1..]),
        ("tan", ..) => apply(".binary .div", &[call("sin", &parts), call("cos", &parts)]),
        ("sinh", ..) => hyperbolic(".binary .sub"),
        ("cosh", ..) => hyperbolic(".binary .add"),
        ("+" | "*" | "and" | "or", _, Some(head)) => chain(head, parts).unwrap(),
        (_, _, Some(head)) => apply(head, &parts),
        (name, [], _) if name != "pi" => format!("(.var {})", index(name)),
        _ => call(operator, &parts),
    }
}

fn number(text: &str) -> String {
    let (num, den) = text.split_once('/').unwrap_or((text, "1"));
    if den == "1" && !num.starts_with('-') {
        return format!("(.num {num})");
    }
    format!("(.polynomial [{num}] {den} (.num 0))")
}

/// The first word of a list, and the rest.
fn split(sexp: &Sexp) -> (String, &[Sexp]) {
    match sexp {
        Sexp::List(items) => (word(&items[0]), &items[1..]),
        Sexp::Atom(_) => (word(sexp), &[]),
    }
}

/// A `Term`, or a `Definition` that is a function's value.
fn term(sexp: &Sexp) -> String {
    let (head, operands) = split(sexp);
    let terms = |from: usize| operands[from..].iter().map(term).collect::<Vec<_>>();
    match (head.as_str(), sexp) {
        (text, Sexp::Atom(_)) => text.strip_prefix('v').map_or_else(|| number(text), |i| format!("(.var {i})")),
        ("+", _) => chain(".binary .add", terms(0)).unwrap_or_else(|| number("0")),
        ("*", _) => chain(".binary .mul", terms(0)).unwrap_or_else(|| number("1")),
        ("^", _) => format!("(.unary (.pow {}) {})", word(&operands[1]), term(&operands[0])),
        ("max", _) => apply(".binary .max", &terms(0)),
        ("root" | "power", _) => call(&format!("{head} {}", word(&operands[0])), &terms(1)),
        _ => call(&head, &terms(0)),
    }
}

fn definition(sexp: &Sexp) -> String {
    let (head, operands) = split(sexp);
    match head.as_str() {
        "forall" => ".forall".to_owned(),
        "exists" => apply(".exists", &[term(&operands[1])]),
        "let" | "zero" => apply(&format!(".{head}"), &operands.iter().map(term).collect::<Vec<_>>()),
        _ => term(sexp),
    }
}

fn relation(sexp: &Sexp) -> &'static str {
    constructor(&word(sexp)).and_then(|head| head.strip_prefix(".compare ")).unwrap()
}

fn reason(sexp: &Sexp) -> String {
    let (head, operands) = split(sexp);
    let with = |fields: String, reasons: &[Sexp]| {
        apply(&format!(".{head} {fields}"), &reasons.iter().map(reason).collect::<Vec<_>>())
    };
    let lasts = || list(operands, |part| reason(items(part).last().unwrap()));
    match (head.as_str(), operands) {
        ("_", _) => ".any".to_owned(),
        ("both", _) => with(String::new(), operands),
        ("sum", _) => apply(".sum", &[list(operands, |part| term(&items(part)[0])), lasts()]),
        ("product", _) => {
            let power = |part: &Sexp| format!("({}, {})", term(&items(part)[0]), word(&items(part)[1]));
            apply(".product", &[list(operands, power), lasts()])
        }
        ("times", [t, reasons @ ..]) => with(term(t), reasons),
        ("reduce", [y, i, reasons @ ..]) => with(format!("{} {}", word(y), word(i)), reasons),
        ("squares", [y, reasons @ ..]) => with(word(y), reasons),
        ("between", [y, low, high, first, later @ ..]) => {
            let [(low, r), (high, s)] = [low, high].map(|end| match split(end) {
                (i, [r]) => (format!("(some {i})"), reason(r)),
                _ => ("none".to_owned(), ".any".to_owned()),
            });
            apply(".between", &[word(y), low, high, r, s, reason(first), list(later, reason)])
        }
        _ => format!("(.fact {head})"),
    }
}

fn law(name: &str, [names, numbers, terms]: [&[Sexp]; 3]) -> Option<String> {
    if let ("zero", [y], [], []) = (name, names, numbers, terms) {
        return Some(apply(".zero", &[word(y)]));
    }
    let rows = source("UnivRcf.Proof.Laws").replace(['«', '»'], "");
    rows.contains(&format!("def {name} : Law"))
        .then(|| apply(".law", &[format!("Laws.«{name}»"), list(names, word), list(numbers, word), list(terms, term)]))
}

/// `None` if no `Steps` can say it: a case is left open or goes on after it is closed, or Lean has no such law.
fn steps(sexps: &[Sexp]) -> Option<String> {
    let (first, rest) = sexps.split_first()?;
    let (head, operands) = split(first);
    let close = |text: String| rest.is_empty().then_some(text);
    match (head.as_str(), operands) {
        ("case", [t, op, inner @ ..]) => {
            Some(apply(".case", &[term(t), relation(op).into(), steps(inner)?, steps(rest)?]))
        }
        ("have", [t, op, r]) => {
            Some(format!("(.infer (.have {} {}) [{}] {})", term(t), relation(op), reason(r), steps(rest)?))
        }
        ("law", [name, names, numbers, terms, reasons @ ..]) => {
            let law = law(&word(name), [names, numbers, terms].map(items))?;
            Some(apply(".infer", &[law, list(reasons, reason), steps(rest)?]))
        }
        ("absurd", [i, r]) => close(apply(".absurd", &[word(i), reason(r)])),
        ("line", [y, facts, table]) => {
            close(apply(".line", &[word(y), list(items(facts), word), cover(&items(table)[2..])]))
        }
        ("done", facts) => close(apply(".done", &[list(facts, word)])),
        _ => panic!("not a step: {first}"),
    }
}

/// A line that claims the verdict of the case's label, given an `Option Proof`.
fn claim(case: &Case, proof: &str) -> String {
    let text = parse(case.cover);
    let (names, variables) = (&items(&items(&text)[2])[1..], variables(&case.sentence));
    let indices = indices(&variables, names);
    let index = |name: &str| indices.iter().find(|known| known.0 == name).map_or(names.len(), |known| known.1);
    let alternates = variables.windows(2).any(|pair| !pair[0].1 && pair[1].1);
    format!(
        "example : judge {} {alternates} {proof} = {} := by decide +kernel\n",
        node(&case.sentence, &index),
        case.good
    )
}

/// The packed name changes from case to case, since no verdict may depend on it.
fn script(cases: &[Case]) -> String {
    let line = |(number, case): (usize, &Case)| {
        let text = parse(case.cover);
        let [_, _, names, rest @ ..] = items(&text) else { panic!("{} has no proof", case.name) };
        let names = &items(names)[1..];
        let packed = number % (names.len() + 1);
        let proof = steps(rest).map(|steps| format!("(some ⟨{}, {steps}, {packed}⟩)", list(names, definition)));
        claim(case, proof.as_deref().unwrap_or("none"))
    };
    HEADER.to_owned() + &cases.iter().enumerate().map(line).collect::<String>()
}

/// Lean must prove each claim; they are the last lines of the script.
fn run(script: &str) -> Run {
    let (lean, cases) = (Lean::find(), cases());
    let first = script.lines().count() - cases.len() + 1;
    let name = |line: usize| line.checked_sub(first).map_or("the header", |i| cases[i].name);
    let faults: Vec<_> = lean.run("Proofs", script).into_iter().map(|said| (name(said.pos.line), said.text)).collect();
    assert!(faults.is_empty(), "{} disagrees: {faults:#?}", lean.version);
    Run { version: lean.version, accepted: cases.iter().map(|case| (case.name.to_owned(), case.good)).collect() }
}

#[test]
#[ignore = "needs Lean: `lean` on PATH, or UNIV_RCF_LEAN"]
fn lean_gives_the_expected_verdicts() {
    PROVER.run_for_real();
}

/// The tactic's parser builds other terms than this file does, and is what refuses a proof that no `Steps` can say.
#[test]
#[ignore = "needs a native Lean"]
fn native_parser_gives_the_expected_verdicts() {
    let imports = "module\npublic meta import Lean.Elab.ElabRules\npublic import UnivRcf.Tactic.Wide.Parse\n";
    let parser = r#"open Lean in
elab "parsed% " text:str : term => do
  match UnivRcf.Tactic.parseTree text.getString >>= UnivRcf.Tactic.parseProof (← getEnv) with
  | .ok proof => return mkApp2 (mkConst ``Option.some [0]) (mkConst ``UnivRcf.Proof) proof.data
  | .error _ => return mkApp (mkConst ``Option.none [0]) (mkConst ``UnivRcf.Proof)
"#;
    let lines: String = cases().iter().map(|case| claim(case, &format!("(parsed% {:?})", case.cover))).collect();
    run(&(HEADER.replace("module\n", imports) + parser + &lines));
}
