//! Derivatives, which show that a term has only one zero on an interval.

use std::collections::HashMap;

use crate::error::Result;
use crate::formula::{Builder, Function, Term, TermId};

/// The derivative of `term` in its only variable, unless it has an `if`. Wherever both are defined, it is one.
pub(super) fn derivative(builder: &mut Builder, term: TermId) -> Result<Option<TermId>> {
    let mut slopes = HashMap::new();
    for id in builder.terms_below(term) {
        let slope = match builder[id].clone() {
            _ if !builder.arena().has_variable(id.into()) => Builder::ZERO,
            Term::If(..) => return Ok(None),
            term => rule(builder, id, term, |operand| slopes[&operand])?,
        };
        slopes.insert(id, slope);
    }
    Ok(Some(slopes[&term]))
}

fn rule(builder: &mut Builder, id: TermId, term: Term, slope: impl Fn(TermId) -> TermId) -> Result<TermId> {
    let (inner, outer) = match term {
        Term::Neg(a) => return builder.neg(slope(a)),
        Term::Sum(items) => {
            return builder.simple_term(Term::Sum(items.iter().map(|&(minus, a)| (minus, slope(a))).collect()));
        }
        Term::Product(items) => {
            let mut parts = Vec::new();
            for (index, &(divisor, a)) in items.iter().enumerate().filter(|(_, item)| slope(item.1) != Builder::ZERO) {
                let mut factors = items.to_vec();
                factors[index] = (false, slope(a));
                factors.extend(if divisor { vec![(true, a); 2] } else { Vec::new() });
                parts.push((divisor, builder.simple_term(Term::Product(factors.into()))?));
            }
            return builder.simple_term(Term::Sum(parts.into()));
        }
        Term::Min(a, b) | Term::Max(a, b) => {
            // They are (a + b ∓ |a - b|)/2.
            let (gap, two) = (builder.sub(a, b)?, builder.integer(2)?);
            let (side, apart) = (signum(builder, gap)?, builder.sub(slope(a), slope(b))?);
            let items =
                [(false, slope(a)), (false, slope(b)), (matches!(term, Term::Min(..)), builder.mul(side, apart)?)];
            return builder.simple_term(Term::Sum(items.into())).and_then(|sum| builder.div(sum, two));
        }
        Term::Rpow(base, exponent) => {
            let ln = builder.term(Term::Apply(Function::Ln, base))?;
            let by_base = builder.mul(exponent, slope(base)).and_then(|above| builder.div(above, base))?;
            let by_exponent = builder.mul(slope(exponent), ln)?;
            return builder.add(by_base, by_exponent).and_then(|sum| builder.mul(id, sum));
        }
        Term::Log(base, a) => {
            let (ln, by_a) = (builder.term(Term::Apply(Function::Ln, base))?, builder.div(slope(a), a)?);
            let by_base = builder.mul(id, slope(base)).and_then(|above| builder.div(above, base))?;
            return builder.sub(by_a, by_base).and_then(|above| builder.div(above, ln));
        }
        Term::Pow(a, exponent) => {
            let (factor, lower) =
                (builder.integer(exponent)?, builder.simple_term(Term::Pow(a, exponent.saturating_sub(1)))?);
            (a, builder.mul(factor, lower)?)
        }
        Term::Inv(a) => (a, builder.power(a, -2).and_then(|square| builder.neg(square))?),
        Term::Abs(a) => (a, signum(builder, a)?),
        Term::Apply(function, a) => (a, builder.shaped(function.row().derivative, function, [a, id])?),
        Term::Var(_) => return Ok(Builder::ONE),
        Term::Num(_) | Term::Pi | Term::If(..) => return Ok(Builder::ZERO),
    };
    builder.mul(outer, slope(inner))
}

fn signum(builder: &mut Builder, a: TermId) -> Result<TermId> {
    builder.term(Term::Abs(a)).and_then(|size| builder.div(size, a))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::Ball;
    use crate::formula::Prop;
    use crate::limits::Budget;
    use crate::solve::numeric::Values;
    use crate::syntax::Goal;

    #[test]
    fn each_rule_agrees_with_a_difference_quotient() {
        let rows = Function::ALL.iter().filter(|function| function.index() > 0).map(|function| function.row().plain[0]);
        let functions = rows.chain(["cbrt", "abs"]);
        let others =
            ["-x^3/(x + 1)*x", "x^-1", "min(x, x^2) + max(-x, x^3)", "(x + 1)^(x/3)", "log(x, x + 2)", "|x - 1|"];
        for text in functions.map(|name| format!("{name}(x^2)")).chain(others.map(str::to_owned)) {
            let goal = Goal::parse(&format!("{text} = 0"), None).unwrap();
            let (mut builder, root) = Builder::of(&goal.formula, Budget::default()).unwrap();
            let Prop::Compare(_, term, _) = builder[root] else { unreachable!() };
            let slope = derivative(&mut builder, term).unwrap().unwrap();
            let at = |id, x: &Ball| Values::last(&builder, &builder.below(id), x, 200).unwrap().unwrap();
            let x = Ball::integer(5).shifted(-3);
            let rise = at(term, &x.add(&Ball::integer(1).shifted(-60), 200)).sub(&at(term, &x), 200);
            assert!(rise.shifted(60).sub(&at(slope, &x), 200).magnitude() < -40, "{text}");
        }
    }
}
