//! A law's premises and conclusions for given names, as facts.
//!
//! In a row, y z w u v are the names, a b c d e their arguments, and t s the second arguments of the first two.
//! E, S and R are the series of exp, that of sin, and one term of either; L and A are the series of artanh and
//! arctan at p/q, times the power of q that clears the denominators.

use num_bigint::BigInt;
use num_traits::{One, ToPrimitive};

use super::Fact;
use super::laws::Law;
use super::names::{Meaning, Names};
use crate::arith::{Meter, Multi, Name, fraction};
use crate::certificate::{Expr, SignSet, Symbol};
use crate::error::{Error, Result};

/// Terms of a series.
const MAX_TERMS: u32 = 20_000;

pub(crate) struct Instance<'a> {
    law: &'static Law,
    letters: Vec<(&'static str, Multi)>,
    meter: &'a Meter,
}

impl<'a> Instance<'a> {
    pub(crate) fn new(
        law: &'static Law,
        table: &mut Names,
        (names, numbers, terms): (&[Name], &[u32], &[Multi]),
        meter: &'a Meter,
    ) -> Result<Self> {
        let mut this = Self { law, letters: Vec::new(), meter };
        let mut groups = law.takes.split(';').map(|group| group.split_whitespace().collect::<Vec<_>>());
        let [functions, number_letters, term_letters] = [(); 3].map(|()| groups.next().unwrap_or_default());
        if [functions.len(), number_letters.len(), term_letters.len()] != [names.len(), numbers.len(), terms.len()] {
            return Err(this.misfit());
        }
        this.letters.extend(number_letters.into_iter().zip(numbers.iter().map(|&n| Multi::integer(n))));
        this.letters.extend(term_letters.into_iter().zip(terms.iter().cloned()));
        let mut first = None;
        for (i, (function, &name)) in functions.into_iter().zip(names).enumerate() {
            this.letters.push((["y", "z", "w", "u", "v"][i], Multi::name(name)));
            match &*table.meaning(name).ok_or_else(|| this.misfit())?.clone() {
                Meaning::Apply(symbol, arguments) if function == "*" && *first.get_or_insert(*symbol) == *symbol => {
                    this.arguments(i, arguments);
                }
                Meaning::Apply(symbol, arguments) => {
                    this.function(function, *symbol, name)?;
                    this.arguments(i, arguments);
                }
                Meaning::Zero(term, ends) if function == "zero" && is_continuous(term, name) => {
                    for (letter, at) in [("TL", &ends[0]), ("TH", &ends[1]), ("T", &Multi::name(name))] {
                        let value = table.expand(term, Some((name, at)), meter)?.ok_or_else(|| this.misfit())?;
                        this.letters.push((letter, value));
                    }
                    this.letters.extend(["L", "H"].into_iter().zip(ends.clone()));
                }
                _ => return Err(this.misfit()),
            }
        }
        Ok(this)
    }

    fn function(&mut self, pattern: &'static str, symbol: Symbol, name: Name) -> Result<()> {
        let (word, letter) = pattern.split_once(':').unwrap_or((pattern, ""));
        let fits = word == symbol.word()
            && symbol.index().map(Multi::integer).is_none_or(|index| {
                let wanted = letter.parse::<u32>().ok().map(Multi::integer).or_else(|| self.letter(letter).cloned());
                self.letters.push((letter, index.clone()));
                wanted.is_none_or(|wanted| wanted == index)
            });
        if symbol == Symbol::Pi {
            self.letters.push(("pi", Multi::name(name)));
        }
        if fits { Ok(()) } else { Err(self.misfit()) }
    }

    fn arguments(&mut self, position: usize, arguments: &[Multi]) {
        let letters = [["a", "t"], ["b", "s"], ["c", ""], ["d", ""], ["e", ""]][position];
        self.letters.extend(letters.into_iter().zip(arguments.iter().cloned()));
    }

    fn letter(&self, letter: &str) -> Option<&Multi> {
        self.letters.iter().find(|known| known.0 == letter).map(|known| &known.1)
    }

    fn misfit(&self) -> Error {
        Error::refused("law", format!("`{}` does not fit its names, numbers and terms", self.law.name))
    }

    pub(crate) fn premises(&self) -> Result<Vec<Fact>> {
        let claims = match self.law.name {
            "same" => &["a = b", "t = s"][..["a", "t"].iter().filter(|letter| self.letter(letter).is_some()).count()],
            _ => self.law.premises,
        };
        claims.iter().map(|claim| self.fact(claim)).collect()
    }

    pub(crate) fn conclusions(&self) -> Result<Vec<Fact>> {
        self.law.conclusions.iter().map(|claim| self.fact(claim)).collect()
    }

    fn fact(&self, claim: &str) -> Result<Fact> {
        let mut words = claim.split(' ');
        let [left, relation, right] = [(); 3].map(|()| words.next().unwrap_or_default());
        let signs = SignSet::named(relation).ok_or_else(|| Error::internal(format!("the claim `{claim}`")))?;
        let poly = &self.sum(&mut { left })? - &self.sum(&mut { right })?;
        Ok(Fact { poly: poly.primitive(), signs })
    }

    fn sum(&self, text: &mut &str) -> Result<Multi> {
        let mut sum = if text.starts_with('-') { Multi::zero() } else { self.product(text)? };
        while let Some(operator) = take(text, "+-") {
            let next = self.product(text)?;
            sum = if operator == '+' { &sum + &next } else { &sum - &next };
        }
        Ok(sum)
    }

    fn product(&self, text: &mut &str) -> Result<Multi> {
        let mut product = self.power(text)?;
        while let Some(operator) = take(text, "*/") {
            let next = self.power(text)?;
            product = match operator {
                '*' => product.mul(&next, self.meter)?,
                _ => product.scale(&fraction(1, self.natural(&next)?)),
            };
        }
        Ok(product)
    }

    fn power(&self, text: &mut &str) -> Result<Multi> {
        let base = self.operand(text)?;
        match take(text, "^") {
            Some(_) => base.pow(self.natural(&self.operand(text)?)?, self.meter),
            None => Ok(base),
        }
    }

    fn operand(&self, text: &mut &str) -> Result<Multi> {
        let word;
        (word, *text) = text.split_at(text.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(text.len()));
        let mut arguments = Vec::new();
        if text.starts_with('(') {
            while take(text, "(,").is_some() {
                arguments.push(self.sum(text)?);
            }
            take(text, ")");
        }
        match (word, &arguments[..]) {
            ("", [inner]) => Ok(inner.clone()),
            ("turn", [k]) => {
                let quarter = (k.constant_term().to_integer() % 4u8).to_usize().ok_or_else(|| self.misfit())?;
                Ok(Multi::integer([0, 1, 0, -1][quarter]))
            }
            ("E", [n, v]) => self.taylor(n, v, |_| Multi::one()),
            ("S", [n, s, c, v]) => self.taylor(n, v, |i| [s.clone(), c.clone(), -s, -c][i as usize % 4].clone()),
            ("R", [n, v]) => {
                let n = self.count(n)?;
                Ok(v.pow(n, self.meter)?.scale(&fraction(1, (1..=n).map(BigInt::from).product::<BigInt>())))
            }
            ("L" | "A", [n, p, q]) => self.odd_series(n, p, q, word == "A"),
            _ => {
                let value = word.parse::<u32>().ok().map(Multi::integer).or_else(|| self.letter(word).cloned());
                value.ok_or_else(|| Error::internal(format!("the law `{}` has no `{word}`", self.law.name)))
            }
        }
    }

    fn natural(&self, value: &Multi) -> Result<u32> {
        value.as_rational().and_then(|n| n.to_integer().to_u32()).ok_or_else(|| self.misfit())
    }

    fn count(&self, value: &Multi) -> Result<u32> {
        let count = Some(self.natural(value)?).filter(|&count| count <= MAX_TERMS);
        count.ok_or_else(|| Error::limit(format!("a series is past the limit of {MAX_TERMS} terms")))
    }

    /// Σ derivative(i)·vⁱ/i!, with one division at the end.
    fn taylor(&self, count: &Multi, v: &Multi, derivative: impl Fn(u32) -> Multi) -> Result<Multi> {
        let (mut sum, mut scale, numer) = (Multi::zero(), BigInt::one(), v.numerator());
        for i in (0..self.count(count)?).rev() {
            scale *= v.denom() * (i + 1);
            sum = &sum.mul(&numer, self.meter)? + &derivative(i).scale(&scale.clone().into());
        }
        Ok(sum.scale(&fraction(1, scale)))
    }

    /// Σ ±p²ⁱ⁺¹q²⁽ⁿ⁻¹⁻ⁱ⁾/(2i + 1).
    fn odd_series(&self, count: &Multi, p: &Multi, q: &Multi, alternating: bool) -> Result<Multi> {
        let (p2, q2) = (p.pow(2, self.meter)?, q.pow(2, self.meter)?);
        let p2 = if alternating { -&p2 } else { p2 };
        let (mut sum, mut power) = (Multi::zero(), Multi::one());
        for i in (0..self.count(count)?).rev() {
            sum = &sum.mul(&p2, self.meter)? + &power.scale(&fraction(1, 2 * i + 1));
            power = power.mul(&q2, self.meter)?;
        }
        sum.mul(p, self.meter)
    }
}

/// Takes the next character if it is one of `wanted`.
fn take(text: &mut &str, wanted: &str) -> Option<char> {
    let next = text.chars().next().filter(|&next| wanted.contains(next))?;
    *text = &text[1..];
    Some(next)
}

fn is_continuous(term: &Expr, unknown: Name) -> bool {
    mentions_continuously(term, unknown).is_some()
}

/// Whether the term mentions the unknown, unless it is not continuous in it.
fn mentions_continuously(term: &Expr, unknown: Name) -> Option<bool> {
    let is_positive = |term: &Expr| {
        matches!(term, Expr::Apply(Symbol::Inv, n)
            if matches!(&n[..], [Expr::Num(n)] if n.is_integer() && n.numer() >= &BigInt::one()))
    };
    let mut mentions = *term == Expr::Name(unknown);
    for child in term.children() {
        mentions |= mentions_continuously(child, unknown)?;
    }
    use Symbol::{Abs, Arctan, Cos, Exp, Id, Inv, Ln, Root, Sin};
    let continuous = match term {
        Expr::Apply(Inv | Ln, argument) => matches!(&argument[..], [Expr::Max(pair)] if is_positive(&pair[1])),
        Expr::Apply(symbol, _) => matches!(symbol, Abs | Id | Root(_) | Exp | Sin | Cos | Arctan),
        _ => true,
    };
    (continuous || !mentions).then_some(mentions)
}
