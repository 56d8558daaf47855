//! The shared cases, as trees that each checker's test prints in its own syntax.

use sexp::{Atom, Sexp};

pub struct Case {
    pub name: &'static str,
    pub good: bool,
    /// For a cover, `(forall F)` or `(exists F)`. For a proof, any goal; its quantifiers list their variables.
    pub sentence: Expr,
    /// A cover or a proof.
    pub cover: &'static str,
}

/// An operator and its operands; variables, `pi`, `true` and `false` have none.
pub enum Expr {
    Integer(i64),
    Apply(String, Vec<Expr>),
}

pub fn cases() -> Vec<Case> {
    read(include_str!("cases.txt"), "good")
}

/// The format 2 cases, as they are to be judged with the laws of `prover`.
pub fn proofs(prover: &str) -> Vec<Case> {
    read(include_str!("proofs.txt"), prover)
}

fn read(text: &'static str, also_good: &str) -> Vec<Case> {
    let case = |line: &'static str| {
        let [head, sentence, cover] = line.split(" | ").collect::<Vec<_>>()[..] else { panic!("not a case: {line}") };
        let (label, name) = head.split_once(' ').unwrap();
        let good = label == "good" || label == also_good;
        Case { name, good, sentence: Expr::new(&sexp::parse(sentence).unwrap()), cover }
    };
    text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).map(case).collect()
}

impl Case {
    /// Whether the cover is of the kind that would prove the sentence, not refute it.
    pub fn claims_truth(&self) -> bool {
        matches!(&self.sentence, Expr::Apply(quantifier, _) if (quantifier == "forall") == self.cover.starts_with("(cover"))
    }
}

pub fn is_function(operator: &str) -> bool {
    operator.starts_with(char::is_alphabetic) && !matches!(operator, "and" | "or")
}

impl Expr {
    fn new(sexp: &Sexp) -> Self {
        match sexp {
            Sexp::Atom(Atom::I(value)) => Self::Integer(*value),
            Sexp::Atom(word) => Self::Apply(word.to_string(), Vec::new()),
            Sexp::List(items) => Self::Apply(items[0].to_string(), items[1..].iter().map(Self::new).collect()),
        }
    }

    pub fn plain(&self) -> String {
        let (operator, operands) = match self {
            Self::Integer(value) => return format!("({value})"),
            Self::Apply(operator, operands) => {
                (operator.as_str(), operands.iter().map(Self::plain).collect::<Vec<_>>())
            }
        };
        match (operator, &operands[..]) {
            (_, []) => operator.to_owned(),
            ("forall" | "exists", [body]) => format!("({operator} x. {body})"),
            ("forall" | "exists", [names @ .., body]) => format!("({operator} {}. {body})", names.join(" ")),
            ("not", [a]) => format!("(~{a})"),
            ("neg", [a]) => format!("(-{a})"),
            ("inv", [a]) => format!("({a}^(-1))"),
            ("if", [c, a, b]) => format!("(if {c} then {a} else {b})"),
            ("=>", [a, b]) => format!("({a} ==> {b})"),
            _ if is_function(operator) => format!("{operator}({})", operands.join(", ")),
            _ => format!("({})", operands.join(&format!(" {operator} "))),
        }
    }
}
