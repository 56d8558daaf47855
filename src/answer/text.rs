//! Answers in words.

use std::fmt;

use super::Answer;
use crate::arith::decimal::significant;
use crate::error::Result;
use crate::limits::Budget;
use crate::search::Real;

/// Significant digits of a witness.
pub(crate) const DIGITS: u32 = 10;

/// `= 3/2 (1.5)` or `≈ 1.414213562, the root of x^2 - 2 in (1, 2)`.
pub(crate) fn describe(real: &Real, variable: &str, digits: u32, budget: &Budget) -> Result<String> {
    let decimal = real.rounded(|x| significant(x, digits), budget)?;
    Ok(match real {
        Real::Rational(x) if x.is_integer() => format!("= {x}"),
        Real::Rational(x) => format!("= {x} ({decimal})"),
        Real::Irrational(poly, root) => {
            format!("≈ {decimal}, the root of {} in ({}, {})", poly.display(variable), root.lower, root.upper)
        }
    })
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let role = |holds: bool| if holds { "witness" } else { "counterexample" };
        write!(f, "{}", self.is_valid())?;
        if self.decision.polarity.is_some() {
            return self.point().map_or(Ok(()), |point| write!(f, "\n  {}: {point}", role(self.is_valid())));
        }
        for (number, (proof, point)) in (1..).zip(self.decision.proofs.iter().zip(&self.points)) {
            write!(f, "\n  sentence {number} {}", if proof.holds { "holds" } else { "fails" })?;
            if let Some(point) = point {
                write!(f, ", {}: {point}", role(proof.holds))?;
            }
        }
        Ok(())
    }
}
