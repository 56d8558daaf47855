//! Values and obstacles in words.

use std::fmt::Write;

use num_rational::BigRational;
use num_traits::{One, Signed};

use super::state::{Branch, Obstacle, Point};
use crate::arith::decimal::significant;
use crate::arith::{Multi, Name};
use crate::certificate::Symbol;
use crate::check::proof::Meaning;
use crate::error::{Error, Result};

/// Significant digits of a value.
const DIGITS: u32 = 10;
/// A longer term is left out.
const MAX_TERM: usize = 120;

/// The names of the goal's variables.
pub(super) type Labels = [(Name, String)];

impl Branch<'_> {
    /// `= 3/2 (1.5)`, `= sqrt(2) (1.414213562)` or `≈ 0.7390851332, a zero of x - cos(x)`.
    pub(super) fn describe(&self, value: &Multi, variable: &str) -> Result<String> {
        if let Some(whole) = value.as_rational().filter(BigRational::is_integer) {
            return Ok(format!("= {whole}"));
        }
        let decimal = self.decimal(value, DIGITS)?;
        let zero = value.as_name().and_then(|name| Some((name, self.world.zeros.borrow().get(&name)?.poly.clone())));
        Ok(match zero {
            Some((name, poly)) => {
                let text = self.plain(&poly.oriented().0, &[(name, variable.to_owned())]);
                match &*self.world.meaning(name) {
                    Meaning::Zero(_, [low, high]) if poly.names().len() == 1 && poly.has(name) => {
                        format!(
                            "≈ {decimal}, the root of {text} in ({}, {})",
                            low.constant_term(),
                            high.constant_term()
                        )
                    }
                    _ if text.len() <= MAX_TERM && !text.contains("abs") => format!("≈ {decimal}, a zero of {text}"),
                    _ => format!("≈ {decimal}"),
                }
            }
            None => match self.plain(value, &[]) {
                text if value.is_constant() || (text.len() <= MAX_TERM && !text.contains('?')) => {
                    format!("= {text} ({decimal})")
                }
                _ => format!("≈ {decimal}"),
            },
        })
    }

    fn decimal(&self, value: &Multi, digits: u32) -> Result<String> {
        let near = match value.as_rational() {
            Some(exact) => Some(exact),
            None => self.precise(value, &mut Point::default(), 64 + 4 * u64::from(digits), 3)?.and_then(|ball| {
                match ball.sign() {
                    Some(_) => ball.to_rational(),
                    None => Some(BigRational::default()),
                }
            }),
        };
        Ok(near.map_or_else(|| "?".to_owned(), |near| significant(&near, digits)))
    }

    /// The polynomial in plain syntax.
    fn plain(&self, poly: &Multi, labels: &Labels) -> String {
        let mut text = String::new();
        for (monomial, c) in poly.entries().rev() {
            if text.len() > 4 * MAX_TERM {
                return text + " …";
            }
            text += match (text.is_empty(), c.is_negative()) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            let power = |&(name, n): &(Name, u32)| {
                self.label(name, labels) + &if n > 1 { format!("^{n}") } else { String::new() }
            };
            let numer = Some(c.numer().abs()).filter(|n| !n.is_one() || monomial.is_empty()).map(|n| n.to_string());
            text += &numer.into_iter().chain(monomial.iter().rev().map(power)).collect::<Vec<_>>().join("*");
            if !c.is_integer() {
                let _ = write!(text, "/{}", c.denom());
            }
        }
        if text.is_empty() { "0".to_owned() } else { text }
    }

    fn label(&self, name: Name, labels: &Labels) -> String {
        if let Some((_, label)) = labels.iter().find(|label| label.0 == name) {
            return label.clone();
        }
        let Some((symbol, arguments)) = self.world.application(name) else { return "?".to_owned() };
        let inner = arguments.iter().map(|argument| self.plain(argument, labels)).collect::<Vec<_>>();
        match (symbol, &inner[..]) {
            (Symbol::Pi, _) => "pi".to_owned(),
            (Symbol::Id, [a]) => format!("({a})"),
            (Symbol::Inv, [a]) => format!("({a})^(-1)"),
            (Symbol::Quotient, [a, b]) => format!("(({a})/({b}))"),
            (Symbol::Power(n), [a]) => format!("(({a})^{n})"),
            (Symbol::Root(2), [a]) => format!("sqrt({a})"),
            (Symbol::Root(n), [a]) => format!("root({n}, {a})"),
            _ => format!("{}({})", symbol.word(), inner.join(", ")),
        }
    }

    /// The error for a goal that was not settled.
    pub(super) fn unknown(&self, obstacle: Option<Obstacle>, labels: &Labels) -> Result<Error> {
        let is_open = |name| self.world.row_of(name).is_some_and(|row| row.outside.is_some());
        let open = match &obstacle {
            Some(Obstacle::Place(name, ..)) => Some(*name).filter(|&name| is_open(name)),
            Some(Obstacle::Variables(names)) => names.iter().copied().find(|&name| is_open(name)),
            _ => None,
        };
        if let Some(name) = open {
            let message = format!(
                "the verdict may depend on {} outside its domain, where it has no set value",
                self.label(name, labels)
            );
            return Ok(Error::unknown(message).with_help("add a hypothesis that keeps the argument inside the domain"));
        }
        let message = match obstacle {
            Some(Obstacle::Place(name, ends, margin)) => {
                let mut texts = ["-∞", "∞"].map(str::to_owned);
                for digits in [5, 10, 20, 40] {
                    for (text, end) in texts.iter_mut().zip(&ends) {
                        *text = end.as_ref().map(|end| self.decimal(end, digits)).transpose()?.unwrap_or(text.clone());
                    }
                    if texts[0] != texts[1] {
                        break;
                    }
                }
                let power = margin.map(|bits| (bits * 30_103).div_euclid(100_000) + 1).filter(|&power| power < -2);
                let margin = power.map(|power| format!("; the margin there is below 1e{power}")).unwrap_or_default();
                format!("could not settle {} in ({}, {}){margin}", self.label(name, labels), texts[0], texts[1])
            }
            Some(Obstacle::Constant(poly)) => format!("could not tell {} from 0", self.plain(&poly, labels)),
            Some(Obstacle::Variables(names)) if names.len() > 1 => {
                let mut names: Vec<_> = names.iter().map(|&name| self.label(name, labels)).collect();
                let last = names.pop().unwrap_or_default();
                format!("could not bring the goal down to one variable: {} and {last} remain", names.join(", "))
            }
            _ => "could not settle the goal".to_owned(),
        };
        Ok(Error::unknown(message).with_help("the goal may be true or false; a higher effort may settle it"))
    }
}
