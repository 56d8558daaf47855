//! The names and terms of a format 2 proof, as text and as floats.

use std::f64::consts::PI;

use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::float::{apply, bisect, divide, power};
use super::sampled::decimal;
use crate::arith::Name;
use crate::certificate::{Definition, Expr, SignSet, Symbol};
use crate::formula::{Dialect, Function};

/// A name whose definition is longer than this is written as its number.
const SHORT: usize = 32;

/// The loosest operator of a text. A leading minus sign counts as a sum.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Level {
    Sum,
    Product,
    Power,
    Atom,
}

#[derive(Clone)]
pub(super) struct Text(pub(super) String, pub(super) Level);

impl Text {
    pub(super) fn atom(text: impl ToString) -> Self {
        Self(text.to_string(), Level::Atom)
    }

    pub(super) fn at(&self, level: Level) -> String {
        if self.1 < level { format!("({})", self.0) } else { self.0.clone() }
    }
}

/// How each name is written.
pub(super) struct Glossary<'a> {
    definitions: &'a [Definition],
    names: Vec<Text>,
    /// A line for each name that does not explain itself.
    pub(super) lines: Vec<String>,
}

impl<'a> Glossary<'a> {
    pub(super) fn new(definitions: &'a [Definition], dialect: Dialect) -> Self {
        let (mut this, values) =
            (Self { definitions, names: Vec::new(), lines: Vec::new() }, values(definitions, dialect));
        let is_variable = |name: &str| {
            definitions
                .iter()
                .any(|other| matches!(other, Definition::Forall(x) | Definition::Exists(x, _) if x == name))
        };
        for ((index, definition), value) in definitions.iter().enumerate().zip(values) {
            let mut own = format!("v{index}");
            while is_variable(&own) {
                own.push('\'');
            }
            this.names.push(Text::atom(&own));
            let about = |text: &str| match value {
                value if value.is_finite() && text.parse::<BigRational>().is_err() => {
                    format!(" ≈ {}", decimal(value, 10))
                }
                _ => String::new(),
            };
            let text = match definition {
                Definition::Forall(variable) => {
                    this.lines.push(format!("{variable}: any real number"));
                    Text::atom(variable)
                }
                Definition::Exists(variable, term) => {
                    let Text(text, _) = this.term(term);
                    this.lines.push(format!("{variable} = {text}{}, chosen", about(&text)));
                    Text::atom(variable)
                }
                Definition::Zero(term, low, high) => {
                    let [term, low, high] = [term, low, high].map(|term| this.term(term).0);
                    this.lines.push(format!("{own}{}: a zero of {term} between {low} and {high}", about(&term)));
                    continue;
                }
                Definition::Apply(Symbol::Id, arguments) if arguments.len() == 1 => {
                    this.lines.push(format!("{own} = {}", this.term(&arguments[0]).0));
                    continue;
                }
                // The certificate names a term only to repeat it.
                Definition::Let(term) => Some(this.term(term))
                    .filter(|text| text.0.len() <= 8 * SHORT)
                    .unwrap_or_else(|| this.abbreviated(own, this.term(term))),
                Definition::Apply(symbol, arguments) => this.abbreviated(own, this.application(*symbol, arguments)),
            };
            this.names[index] = text;
        }
        this
    }

    fn abbreviated(&mut self, name: String, text: Text) -> Text {
        if text.0.len() <= SHORT {
            return text;
        }
        self.lines.push(format!("{name} = {}", text.0));
        Text::atom(name)
    }

    pub(super) fn name(&self, name: Name) -> Text {
        self.names.get(name as usize).cloned().unwrap_or_else(|| Text::atom(format!("v{name}")))
    }

    pub(super) fn term(&self, term: &Expr) -> Text {
        match term {
            Expr::Num(value) if value.is_negative() => Text(value.to_string(), Level::Sum),
            Expr::Num(value) => Text(value.to_string(), if value.is_integer() { Level::Atom } else { Level::Product }),
            Expr::Name(name) => self.name(*name),
            Expr::Sum(items) | Expr::Product(items) if items.len() == 1 => self.term(&items[0]),
            Expr::Sum(items) => Text(self.sum(items.iter().map(|item| self.signed(item))), Level::Sum),
            Expr::Product(_) => match self.signed(term) {
                (false, text) => text,
                negative => Text(self.sum([negative]), Level::Sum),
            },
            Expr::Pow(base, exponent) => Text(format!("{}^{exponent}", self.term(base).at(Level::Atom)), Level::Power),
            Expr::Max(pair) => self.call("max", None, &pair[..]),
            Expr::Apply(symbol, arguments) => self.application(*symbol, arguments),
        }
    }

    /// `term relation 0`, with the subtracted summands moved to the right.
    pub(super) fn comparison(&self, term: &Expr, relation: SignSet) -> String {
        if let Expr::Name(name) = term
            && let Some(Definition::Let(term)) = self.definitions.get(*name as usize)
        {
            return self.comparison(term, relation);
        }
        if let Some((name, factor, constant)) = self.long_bound(term) {
            let relation = if factor < 0.0 { -relation } else { relation };
            return format!("{} {relation} about {}", self.name(name).0, decimal(-constant / factor, 10));
        }
        let items = if let Expr::Sum(items) = term { &items[..] } else { std::slice::from_ref(term) };
        let (right, left): (Vec<_>, Vec<_>) = items.iter().map(|item| self.signed(item)).partition(|(minus, _)| *minus);
        let is_number = |side: &[(bool, Text)]| side.iter().all(|(_, text)| !text.0.contains(char::is_alphabetic));
        let swap = is_number(&left) && !is_number(&right);
        let [left, right] = [left, right].map(|side| self.sum(side.into_iter().map(|(_, text)| (false, text))));
        if swap { format!("{right} {} {left}", -relation) } else { format!("{left} {relation} {right}") }
    }

    /// A term `factor·name + constant` whose numbers are too long to read.
    fn long_bound(&self, term: &Expr) -> Option<(Name, f64, f64)> {
        let Expr::Sum(items) = term else { return None };
        let [Expr::Product(factors), constant] = &items[..] else { return None };
        let (Expr::Name(name), numbers) = factors.split_last()? else { return None };
        let number = |term| value(term, &[], Dialect::Lean);
        let (factor, constant) = (numbers.iter().map(number).product::<f64>(), number(constant));
        let is_let = matches!(self.definitions.get(*name as usize), Some(Definition::Let(_)));
        (!is_let && factor.abs() > 1e4 && (constant / factor).is_normal()).then_some((*name, factor, constant))
    }

    /// Whether a summand is subtracted, and its text without that sign.
    fn signed(&self, term: &Expr) -> (bool, Text) {
        match term {
            Expr::Num(value) => (value.is_negative(), self.term(&Expr::Num(value.abs()))),
            Expr::Product(items) => {
                let (minus, mut factors, rest) = match &items[..] {
                    [Expr::Num(c), rest @ ..] => (
                        c.is_negative(),
                        Vec::from_iter((!c.abs().is_one()).then(|| Text(c.abs().to_string(), Level::Power))),
                        rest,
                    ),
                    all => (false, Vec::new(), all),
                };
                factors.extend(rest.iter().map(|factor| self.term(factor)));
                let texts: Vec<_> = factors.iter().map(|factor| factor.at(Level::Power)).collect();
                (minus, Text(if texts.is_empty() { "1".to_owned() } else { texts.join("*") }, Level::Product))
            }
            _ => (false, self.term(term)),
        }
    }

    fn sum(&self, items: impl IntoIterator<Item = (bool, Text)>) -> String {
        let (mut sum, mut items) = (String::new(), Vec::from_iter(items));
        if let Some(first) = items.iter().position(|(minus, _)| !minus) {
            items[..=first].rotate_right(1);
        }
        for (minus, text) in items {
            sum += [["", "-"], [" + ", " - "]][usize::from(!sum.is_empty())][usize::from(minus)];
            sum += &text.at(if sum.is_empty() { Level::Sum } else { Level::Product });
        }
        if sum.is_empty() { "0".to_owned() } else { sum }
    }

    fn application(&self, symbol: Symbol, arguments: &[Expr]) -> Text {
        let operand = |term: &Expr| self.term(term).at(Level::Atom);
        match (symbol, arguments) {
            (Symbol::Pi, _) => Text::atom("pi"),
            (Symbol::Inv, [a]) => Text(format!("1/{}", operand(a)), Level::Product),
            (Symbol::Root(2), [a]) => Text(format!("√{}", operand(a)), Level::Power),
            (Symbol::Power(n), [a]) => Text(format!("{}^{n}", operand(a)), Level::Power),
            _ => self.call(symbol.word(), symbol.index(), arguments),
        }
    }

    fn call(&self, function: &str, index: Option<u32>, arguments: &[Expr]) -> Text {
        let arguments = index.map(|n| n.to_string()).into_iter().chain(arguments.iter().map(|a| self.term(a).0));
        Text::atom(format!("{function}({})", arguments.collect::<Vec<_>>().join(", ")))
    }
}

/// The value of each name. One that depends on a universal variable is not a number.
pub(super) fn values(definitions: &[Definition], dialect: Dialect) -> Vec<f64> {
    let mut values = Vec::new();
    for (index, definition) in definitions.iter().enumerate() {
        values.push(f64::NAN);
        values[index] = match definition {
            Definition::Forall(_) => f64::NAN,
            Definition::Exists(_, term) | Definition::Let(term) => value(term, &values, dialect),
            Definition::Apply(symbol, arguments) => application(*symbol, arguments, &values, dialect),
            Definition::Zero(term, low, high) => {
                let [low, high] = [low, high].map(|end| value(end, &values, dialect));
                let mut at = |x| {
                    values[index] = x;
                    value(term, &values, dialect)
                };
                if at(low).is_nan() { f64::NAN } else { bisect(low, high, |x| at(x) < 0.0) }
            }
        };
    }
    values
}

fn value(term: &Expr, values: &[f64], dialect: Dialect) -> f64 {
    let of = |term: &Expr| value(term, values, dialect);
    match term {
        Expr::Num(number) => number.to_f64().unwrap_or(f64::NAN),
        Expr::Name(name) => values.get(*name as usize).copied().unwrap_or(f64::NAN),
        Expr::Sum(items) => items.iter().map(of).sum(),
        Expr::Product(items) => items.iter().map(of).product(),
        Expr::Pow(base, exponent) => of(base).powf((*exponent).into()),
        Expr::Max(pair) => match pair.each_ref().map(of) {
            [a, b] if a.is_nan() || b.is_nan() => f64::NAN,
            [a, b] => a.max(b),
        },
        Expr::Apply(symbol, arguments) => application(*symbol, arguments, values, dialect),
    }
}

fn application(symbol: Symbol, arguments: &[Expr], values: &[f64], dialect: Dialect) -> f64 {
    let [a, t] = [0, 1].map(|index| arguments.get(index).map_or(0.0, |term| value(term, values, dialect)));
    let function = match symbol {
        _ if a.is_nan() || t.is_nan() => return f64::NAN,
        Symbol::Pi => return PI,
        Symbol::Id => return a,
        Symbol::Inv => return divide(1.0, a, dialect),
        Symbol::Quotient => return divide(a, t, dialect),
        Symbol::Abs => return a.abs(),
        Symbol::Step => return f64::from(a > 0.0),
        Symbol::Power(n) => return a.powf(n.into()),
        Symbol::Rpow => return power(a, t, dialect),
        Symbol::Root(n) => Some(Function::Root(n)),
        _ => Function::named(symbol.word(), |row| row.plain),
    };
    function.map_or(f64::NAN, |function| apply(function, a, dialect))
}
