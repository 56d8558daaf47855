//! Removing a variable from inequalities: by Fourier and Motzkin if it is linear, and by a discriminant if quadratic.

use num_bigint::Sign;

use crate::arith::{Multi, Name};
use crate::certificate::{Reason, SignSet, Step};
use crate::error::Result;
use crate::reduce::state::{Branch, Known};

/// Pairs of a lower and an upper bound on one variable.
const MAX_PAIRS: usize = 64;

impl Branch<'_> {
    /// The variables on which no other name depends, each with the facts about it.
    fn bare_variables(&mut self) -> Result<Vec<(Name, Vec<Known>)>> {
        let (names, mut bare) = (self.live_names()?, Vec::new());
        let mut inputs = std::collections::BTreeSet::new();
        for &name in &names {
            inputs.extend(self.inputs(name)?);
        }
        for name in names.into_iter().filter(|name| self.is_variable(*name) && !inputs.contains(name)) {
            let about = |known: &&Known| known.poly.has(name) && (!known.implied || known.poly.total_degree() == 1);
            bare.push((name, self.known.iter().filter(about).cloned().collect()));
        }
        Ok(bare)
    }

    /// If `plain`, only a variable whose coefficients are all rational.
    pub(crate) fn remove_linear(&mut self, plain: bool) -> Result<bool> {
        let mut choices = self.bare_variables()?;
        choices.retain(|(name, facts)| facts.iter().all(|known| known.poly.degree(*name) == 1));
        let size = |(name, facts): &(Name, Vec<Known>)| {
            (facts.iter().map(|known| known.poly.coefficients(*name)[1].total_degree()).sum::<u64>(), facts.len())
        };
        let Some((name, facts)) = choices.into_iter().min_by_key(size).filter(|choice| !plain || size(choice).0 == 0)
        else {
            return Ok(false);
        };
        let (mut lower, mut upper) = (Vec::new(), Vec::new());
        for known in &facts {
            let lead = known.poly.coefficients(name).swap_remove(1);
            match self.definite(&lead)? {
                None => return Ok(false),
                Some(Sign::NoSign) => return self.drop_zero_lead(name, known.fact).map(|()| true),
                Some(_) if known.signs == SignSet::NE && facts.len() > 2 => {
                    self.want(&known.poly, SignSet::GT);
                    return Ok(false);
                }
                Some(sign) => {
                    let (signs, bound) = (known.signs.by(sign), (known, known.poly.signed(sign), self.sign(&lead)?.1));
                    lower.extend(signs.within(SignSet::GE).then(|| bound.clone()));
                    upper.extend(signs.within(SignSet::LE).then_some(bound));
                }
            }
        }
        if lower.len() * upper.len() > MAX_PAIRS {
            return Ok(false);
        }
        for (low, high) in lower.iter().flat_map(|low| upper.iter().map(move |high| (low, high))) {
            let (a, b) = (low.1.coefficients(name), high.1.coefficients(name));
            // The upper fact at the lower bound.
            let value = &b[0].mul(&a[1], self.meter)? - &a[0].mul(&b[1], self.meter)?;
            let closed = low.0.signs.has(Sign::NoSign) && high.0.signs.has(Sign::NoSign);
            let ends = Box::new([Some((low.0.fact, low.2.clone())), None]);
            let close = |assumed| {
                vec![Step::Absurd(
                    high.0.fact,
                    Reason::Between(name, ends, vec![Reason::Fact(assumed), high.2.clone()]),
                )]
            };
            let excluded = if closed { SignSet::GT } else { SignSet::GE };
            if !value.is_constant() || excluded.has(value.leading_sign()) {
                let fact = self.unless(&value, excluded, close);
                self.assume(fact);
            }
        }
        self.known.retain(|known| !known.poly.has(name));
        Ok(true)
    }

    /// 4A·(Ay² + By + C) is a square less the discriminant. All but one of the `most` facts about y are lost.
    pub(crate) fn remove_quadratic(&mut self, most: usize) -> Result<bool> {
        let mut choices = Vec::new();
        for (name, facts) in self.bare_variables()?.into_iter().filter(|bare| bare.1.len() <= most) {
            for known in facts.iter().filter(|known| {
                known.poly.degree(name) == 2 && known.signs != SignSet::NE && (most > 1 || known.signs != SignSet::EQ)
            }) {
                choices.push((facts.len(), known.poly.coefficients(name)[2].total_degree(), name, known.clone()));
            }
        }
        let Some((_, _, name, known)) = choices.into_iter().min_by_key(|choice| (choice.0, choice.1)) else {
            return Ok(false);
        };
        let Ok([c, b, a]) = <[Multi; 3]>::try_from(known.poly.coefficients(name)) else { return Ok(false) };
        let sign = match self.definite(&a)? {
            None => return Ok(false),
            Some(Sign::NoSign) => return self.drop_zero_lead(name, known.fact).map(|()| true),
            Some(sign) => sign,
        };
        if known.signs.by(sign).within(SignSet::LE) {
            let discriminant = &b.pow(2, self.meter)? - &a.mul(&c, self.meter)?.part(4, 1);
            let base = &a.mul(&Multi::name(name), self.meter)?.part(2, 1) + &b;
            let square = (base.pow(2, self.meter)?, Reason::Product(vec![(base, 2, Reason::Any)]));
            let lead = self.sign(&a)?.1;
            let close = |assumed| {
                let sum = Reason::Sum(vec![square, (-&discriminant, Reason::Fact(assumed))]);
                vec![Step::Absurd(known.fact, Reason::Times(a.clone(), Box::new([lead, sum])))]
            };
            let excluded = if known.signs.has(Sign::NoSign) { SignSet::LT } else { SignSet::LE };
            if !discriminant.is_constant() || excluded.has(discriminant.leading_sign()) {
                let fact = self.unless(&discriminant, excluded, close);
                self.assume(fact);
            }
        }
        self.known.retain(|known| !known.poly.has(name));
        Ok(true)
    }
}
