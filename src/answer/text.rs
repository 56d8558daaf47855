//! Answers in words.

use std::fmt;

use super::{Answer, Verdict};
use crate::arith::decimal::significant;
use crate::error::Result;
use crate::limits::Budget;
use crate::sat::{Point, is_pole};
use crate::search::{Decision, Real};
use crate::syntax::Syntax;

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

/// Whoever writes a prover's syntax means that prover's values, so only the others are told.
pub(super) fn outside_note(answer: &Answer) -> Option<String> {
    let Verdict::Wide(settled) = &answer.verdict else { return None };
    let place =
        settled.outside.as_ref().filter(|_| !matches!(answer.goal.syntax(), Syntax::Lean | Syntax::Isabelle))?;
    let at = if place.is_empty() { String::new() } else { format!(", at {place}") };
    Some(format!("the verdict rests on the value that Mathlib gives a function outside its domain{at}"))
}

/// The verdict stands without this note, so a limit or the time-out only loses the note.
pub(super) fn pole_note(answer: &Answer, budget: &Budget) -> Option<String> {
    let point = match &answer.verdict {
        Verdict::Narrow(decision, _) if decision.polynomial => return None,
        Verdict::Narrow(decision, _) => Point::Narrow(decision.proofs.last()?.point.as_ref()?),
        Verdict::Wide(settled) => Point::Wide(settled),
    };
    let words = answer.point()?;
    let is_pole = is_pole(&answer.goal.formula, point, budget).ok()?;
    is_pole.then(|| format!("a divisor is 0 at {words}, and a/0 is 0 here; `solve` leaves such points out"))
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let role = |holds: bool| if holds { "witness" } else { "counterexample" };
        write!(f, "{}", self.is_valid())?;
        let Verdict::Narrow(decision @ Decision { polarity: None, .. }, points) = &self.verdict else {
            return self.point().map_or(Ok(()), |point| write!(f, "\n  {}: {point}", role(self.is_valid())));
        };
        for (number, (proof, point)) in (1..).zip(decision.proofs.iter().zip(points)) {
            write!(f, "\n  sentence {number} {}", if proof.holds { "holds" } else { "fails" })?;
            if let Some(point) = point {
                write!(f, ", {}: {point}", role(proof.holds))?;
            }
        }
        Ok(())
    }
}
