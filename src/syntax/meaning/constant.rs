//! The constants that are worked out while reading: exponents, and terms of a type narrower than ℝ.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Pow, Signed, ToPrimitive, Zero};

use super::Reader;
use super::scope::Bound;
use crate::arith::parse_integer;
use crate::error::{Error, Result};
use crate::syntax::Syntax;
use crate::syntax::builtin::Builtin;
use crate::syntax::lexer::SUPERSCRIPTS;
use crate::syntax::numeral::Literal;
use crate::syntax::sort::Type;
use crate::syntax::tree::{Expr, Id, Link, List, Tree};

/// Bits in an operand of arithmetic that is done while reading.
const MAX_BITS: u64 = 1024;
const MAX_FACTORIAL: u32 = 1000;

pub(super) enum Exponent {
    Whole(BigInt),
    Real,
}

pub(super) fn literal(tree: &Tree, id: Id) -> Result<Literal> {
    Literal::parse(tree.spelling(id)).map_err(|error| error.at(tree.text, tree.span(id)))
}

impl Reader<'_> {
    /// Tells a product from a real power. `fixed` is the exponent's type, if the operator fixes it.
    pub(super) fn exponent(&mut self, id: Id, fixed: Option<Type>) -> Result<Exponent> {
        if fixed == Some(Type::Real) || !self.is(Syntax::Isabelle) && !self.is_constant(id) {
            return Ok(Exponent::Real);
        }
        if self.is(Syntax::Lean) && self.stated_type(id) == Some(Type::Real) {
            self.wanted.real_powers = true;
            if self.mode.real_powers {
                return Ok(Exponent::Real);
            }
        }
        Ok(self.whole_exponent(id, fixed)?.map_or(Exponent::Real, Exponent::Whole))
    }

    /// The value of a constant exponent, unless it is real and not whole.
    fn whole_exponent(&mut self, id: Id, fixed: Option<Type>) -> Result<Option<BigInt>> {
        let tree = self.tree;
        if let (Expr::Number, Ok(small)) = (tree[id], tree.spelling(id).parse::<u32>()) {
            return Ok(Some(small.into()));
        }
        let stated = match tree.syntax {
            Syntax::Lean => self.stated_type(id),
            Syntax::Isabelle => fixed.or(Some(Type::Natural)),
            _ => Some(Type::Real),
        };
        let negative = stated.is_none() && matches!(tree[id], Expr::Neg(_));
        let value = self.evaluate(id, stated.unwrap_or(if negative { Type::Integer } else { Type::Natural }));
        let value = value.map_err(|error| self.with_power_help(error, id))?;
        let Some(whole) = value.filter(BigRational::is_integer) else {
            return match stated {
                Some(Type::Real) => Ok(None),
                _ => {
                    let error = tree.error(id, format!("the exponent {} is not a whole number", tree.quote(id)));
                    Err(self.with_power_help(error, id))
                }
            };
        };
        // The prover or the tactic would reject these, so an export restates them.
        let decimal = matches!(tree[id], Expr::Number) && tree.spelling(id).contains(['.', 'e', 'E']);
        self.foreign |= negative || decimal || stated >= Some(Type::Rational);
        Ok(Some(whole.to_integer()))
    }

    fn with_power_help(&self, error: Error, id: Id) -> Error {
        let exponent = self.tree.spelling(id);
        match self.tree.syntax {
            _ if exponent.len() > 40 || error.kind() != crate::ErrorKind::Input => error,
            Syntax::Lean => error.with_help(format!("for a real exponent, write `({exponent} : ℝ)`")),
            Syntax::Isabelle => error.with_help(format!("for a real exponent, write `powr ({exponent})`")),
            _ => error,
        }
    }

    /// Whether `id` is arithmetic on numerals and indices.
    pub(super) fn is_constant(&self, id: Id) -> bool {
        let tree = self.tree;
        match tree[id] {
            Expr::Number | Expr::Superscript => true,
            Expr::Name | Expr::Called => matches!(self.lookup(id), Some(Bound::Index(_))),
            Expr::Typed(a, _) | Expr::Cast(a, ..) | Expr::Neg(a) | Expr::Abs(a) | Expr::Inv(a) => self.is_constant(a),
            Expr::Power(a, b, fixed) => fixed != Some(Type::Real) && self.is_constant(a) && self.is_constant(b),
            list @ Expr::List(List::Sum | List::Product, ..) => {
                tree.items(list).iter().all(|&(_, item)| self.is_constant(item))
            }
            _ => self.factorial_of(id).is_some_and(|a| self.is_constant(a)),
        }
    }

    fn factorial_of(&self, id: Id) -> Option<Id> {
        match (self.tree[id], self.tree.items(self.tree[id])) {
            (Expr::Factorial(a), _) => Some(a),
            (_, &[_, (_, a)]) if self.tree.builtin(id) == Some(Builtin::Factorial) => Some(a),
            _ => None,
        }
    }

    /// The widest type that is stated on a leaf of a Lean term.
    pub(super) fn stated_type(&self, id: Id) -> Option<Type> {
        match self.tree[id] {
            Expr::Typed(_, stated) => Some(stated),
            Expr::Neg(a) | Expr::Inv(a) | Expr::Abs(a) | Expr::Power(a, ..) => self.stated_type(a),
            list @ Expr::List(List::Sum | List::Product, ..) => {
                self.tree.items(list).iter().filter_map(|&(_, item)| self.stated_type(item)).max()
            }
            _ => match self.lookup(id) {
                Some(Bound::Index(index)) => self.indices[index].stated,
                _ => self.factorial_of(id).map(|_| Type::Natural),
            },
        }
    }

    /// The value of a constant in the type `within`. It is refused unless each step gives what it gives on the reals.
    pub(super) fn constant(&mut self, id: Id, within: Type) -> Result<BigRational> {
        self.evaluate(id, within)?.ok_or_else(|| self.not_a_constant(id))
    }

    /// The same, but `None` for a real power, which need not be rational.
    fn evaluate(&mut self, id: Id, within: Type) -> Result<Option<BigRational>> {
        self.context.budget.tick()?;
        let tree = self.tree;
        let value = match tree[id] {
            Expr::Number => {
                let Literal { value, tens } = literal(tree, id)?;
                Some(if tens == 0 { value } else { return Err(too_large(tree, id)) })
            }
            Expr::Superscript => return superscript(tree, id).map(Some),
            Expr::Typed(inner, stated) => self.evaluate(inner, stated)?,
            Expr::Cast(inner, from, _) => {
                self.evaluate(inner, from.or_else(|| self.stated_type(inner)).unwrap_or(Type::Natural))?
            }
            Expr::Neg(a) => {
                self.foreign |= self.is(Syntax::Isabelle) && within == Type::Natural;
                self.small(id, a, within)?.map(|value| -value)
            }
            Expr::Abs(a) => self.evaluate(a, self.stated_type(a).unwrap_or(within))?.map(|value| value.abs()),
            Expr::Inv(a) => self.small(id, a, within)?.map(inverse),
            Expr::Power(base, power, fixed) if fixed != Some(Type::Real) => {
                let (Some(base), Some(power)) = (self.small(base, base, within)?, self.whole_exponent(power, fixed)?)
                else {
                    return Ok(None);
                };
                let size = |count: &u32| bits(&base).saturating_sub(2) * u64::from(*count) <= MAX_BITS;
                let count = power.magnitude().to_u32().filter(size).ok_or_else(|| too_large(tree, id))?;
                Some(Pow::pow(if power.is_negative() { inverse(base) } else { base }, count))
            }
            Expr::List(list @ (List::Sum | List::Product), ..) => self.total(id, list, within)?,
            _ => Some(match (self.lookup(id), self.factorial_of(id)) {
                (Some(Bound::Index(index)), _) => BigInt::from(self.index_value(id, index, within)?).into(),
                (_, Some(a)) => self.factorial(id, a)?.into(),
                _ => return Err(self.not_a_constant(id)),
            }),
        };
        value.map(|value| exact(tree, id, value, within)).transpose()
    }

    /// The value of an operand of `id`.
    fn small(&mut self, id: Id, operand: Id, within: Type) -> Result<Option<BigRational>> {
        self.evaluate(operand, within)?.map(|value| small(self.tree, id, value)).transpose()
    }

    fn total(&mut self, id: Id, list: List, within: Type) -> Result<Option<BigRational>> {
        let tree = self.tree;
        let mut total = BigRational::from_integer(u8::from(list == List::Product).into());
        for &(link, item) in tree.items(tree[id]) {
            let Some(value) = self.small(item, item, within)? else { return Ok(None) };
            total = match (list, link) {
                (List::Sum, Link::Inverse) => total - value,
                (List::Sum, _) => total + value,
                (_, Link::Inverse) => {
                    // Isabelle has no `/` on whole numbers.
                    self.foreign |= self.is(Syntax::Isabelle) && within < Type::Rational;
                    total * inverse(value)
                }
                _ => total * value,
            };
            total = exact(tree, id, small(tree, id, total)?, within)?;
        }
        Ok(Some(total))
    }

    fn factorial(&mut self, id: Id, of: Id) -> Result<BigInt> {
        if !matches!(self.tree[id], Expr::Factorial(_)) {
            self.applied(id)?;
        }
        if !self.is_constant(of) {
            return Err(self.outside(id));
        }
        let count = self.constant(of, Type::Natural)?.to_u32().filter(|&count| count <= MAX_FACTORIAL);
        let count = count.ok_or_else(|| {
            let message = format!("{} is past the limit of {MAX_FACTORIAL} for a factorial", self.tree.quote(of));
            Error::limit(message).at(self.tree.text, self.tree.span(of))
        })?;
        self.unfolded += count as usize;
        self.spend(of)?;
        Ok((1..=count).map(BigInt::from).product())
    }

    fn not_a_constant(&self, id: Id) -> Error {
        let tree = self.tree;
        match (tree[id], self.lookup(id)) {
            (_, Some(Bound::Narrow(binder, narrow))) => self.not_a_real_variable(binder, narrow),
            (Expr::Name | Expr::Called, _) => {
                let message = format!("{} stands where only a whole or rational constant can", tree.quote(id));
                tree.error(id, message).with_help("only goals about real variables are decided")
            }
            _ => {
                let error = tree.error(id, format!("{} is not a whole or rational constant", tree.quote(id)));
                error.with_help("write its value in its place")
            }
        }
    }
}

/// Refuses a value that `within` does not have, since the prover then rounds it or rejects the term.
fn exact(tree: &Tree, id: Id, value: BigRational, within: Type) -> Result<BigRational> {
    let fault = match within {
        Type::Natural | Type::Integer if !value.is_integer() => "which has no fractions",
        Type::Natural if value.is_negative() => "which has no negative numbers",
        _ => return Ok(value),
    };
    if !tree.syntax.is_typed() {
        return Err(tree.error(id, format!("{} is not a natural number", tree.quote(id))));
    }
    let (prover, within) = (tree.syntax.title(), within.name(tree.syntax));
    let error = tree.error(id, format!("{prover} reads {} over {within}, {fault}", tree.quote(id)));
    Err(error.with_help("that is not its meaning on the reals: write the whole number that you mean, or divide"))
}

fn superscript(tree: &Tree, id: Id) -> Result<BigRational> {
    let digit = |symbol| match SUPERSCRIPTS.iter().position(|&raised| raised == symbol) {
        Some(digit) => char::from_digit(digit as u32, 10),
        None if symbol == '⁻' => Some('-'),
        None => symbol.is_ascii_digit().then_some(symbol),
    };
    let digits: String = tree.spelling(id).chars().filter_map(digit).collect();
    parse_integer(&digits).map(Into::into).map_err(|error| error.at(tree.text, tree.span(id)))
}

fn inverse(value: BigRational) -> BigRational {
    if value.is_zero() { value } else { value.recip() }
}

fn bits(value: &BigRational) -> u64 {
    value.numer().bits() + value.denom().bits()
}

fn small(tree: &Tree, id: Id, value: BigRational) -> Result<BigRational> {
    if bits(&value) > 2 * MAX_BITS { Err(too_large(tree, id)) } else { Ok(value) }
}

fn too_large(tree: &Tree, id: Id) -> Error {
    let message =
        format!("{} is past the limit of {MAX_BITS} bits for a number in an exponent or a cast", tree.quote(id));
    Error::limit(message).at(tree.text, tree.span(id))
}
