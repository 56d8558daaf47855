//! A proof as one line of text.

use std::fmt::{self, Display, Formatter};

use super::{Definition, Expr, LawUse, PROOF_FORMAT, Proof, Reason, Step, Symbol};
use crate::certificate::{FORMAT, write_list};

/// Each item with a space before it.
fn each<T: Display>(items: &[T]) -> impl Display {
    fmt::from_fn(move |f| items.iter().try_for_each(|item| write!(f, " {item}")))
}

fn list<T: Display>(items: &[T]) -> impl Display {
    fmt::from_fn(move |f| write_list(f, items, |f, item| item.fmt(f)))
}

impl Display for Proof {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "(proof {PROOF_FORMAT} (names{}){})", each(&self.names), each(&self.steps))
    }
}

impl Display for Definition {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Forall(variable) => write!(f, "(forall {variable})"),
            Self::Exists(variable, witness) => write!(f, "(exists {variable} {witness})"),
            Self::Let(term) => write!(f, "(let {term})"),
            Self::Apply(symbol, arguments) => write!(f, "({symbol}{})", each(arguments)),
            Self::Zero(term, low, high) => write!(f, "(zero {term} {low} {high})"),
        }
    }
}

impl Display for Symbol {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.word(), each(self.index().as_slice()))
    }
}

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Num(value) => value.fmt(f),
            Self::Name(name) => write!(f, "v{name}"),
            Self::Sum(items) => write!(f, "(+{})", each(items)),
            Self::Product(items) => write!(f, "(*{})", each(items)),
            Self::Pow(base, exponent) => write!(f, "(^ {base} {exponent})"),
            Self::Max(pair) => write!(f, "(max{})", each(&pair[..])),
            Self::Apply(symbol, arguments) => write!(f, "({symbol}{})", each(arguments)),
        }
    }
}

impl Display for Step<Expr> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Case(term, signs, steps) => write!(f, "(case {term} {signs}{})", each(steps)),
            Self::Have(term, signs, reason) => write!(f, "(have {term} {signs} {reason})"),
            Self::Law(law) => {
                let LawUse { law, names, numbers, terms, reasons } = &**law;
                write!(f, "(law {law} {} {} {}{})", list(names), list(numbers), list(terms), each(reasons))
            }
            Self::Absurd(fact, reason) => write!(f, "(absurd {fact} {reason})"),
            Self::Line(name, facts, table) => write!(f, "(line {name} {} (cover {FORMAT}{table}))", list(facts)),
            Self::Done(facts) => write!(f, "(done{})", each(facts)),
        }
    }
}

impl Display for Reason<Expr> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Any => return f.write_str("_"),
            Self::Fact(fact) => return fact.fmt(f),
            Self::Both(reasons) => write!(f, "(both{}", each(&reasons[..]))?,
            Self::Sum(parts) => {
                f.write_str("(sum")?;
                parts.iter().try_for_each(|(term, reason)| write!(f, " ({term} {reason})"))?;
            }
            Self::Product(parts) => {
                f.write_str("(product")?;
                parts.iter().try_for_each(|(term, exponent, reason)| write!(f, " ({term} {exponent} {reason})"))?;
            }
            Self::Times(term, reasons) => write!(f, "(times {term}{}", each(&reasons[..]))?,
            Self::Reduce(name, fact, reasons) => write!(f, "(reduce {name} {fact}{}", each(&reasons[..]))?,
            Self::Squares(name, reasons) => write!(f, "(squares {name}{}", each(&reasons[..]))?,
            Self::Between(name, ends, reasons) => {
                write!(f, "(between {name}")?;
                for end in ends.iter() {
                    match end {
                        Some((fact, reason)) => write!(f, " ({fact} {reason})")?,
                        None => f.write_str(" -")?,
                    }
                }
                each(reasons).fmt(f)?;
            }
        }
        f.write_str(")")
    }
}
