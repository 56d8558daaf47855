//! Whether a formula has a solution, where Booleans and the values outside a domain may be chosen too, as in SMT-LIB.
//!
//! It is taken apart by steps that keep its solutions. Each piece that is left goes to the search, and so to the mirror.
//!
//! | file | job |
//! |---|---|
//! | `cases` | defined variables and Booleans |
//! | `unspecified` | divisions by 0, and functions outside their domain |
//! | `bounds` | what a formula says whatever those give |
//! | `several`, `points` | one variable at a time, by test points |
//! | `engine`, `witness` | the calls of the search, and the model in a proof |
//! | `model`, `value` | a solution, and the exact value of a term in it |
//! | `pole` | whether a goal divides by 0 at its point |
//! | `algebraic`, `field` | arithmetic on algebraic numbers |

mod algebraic;
mod bounds;
mod cases;
mod engine;
mod field;
mod model;
mod points;
mod pole;
mod several;
mod unspecified;
mod value;
mod witness;

pub(crate) use self::cases::satisfy;
pub(crate) use self::model::{Model, Operation, Outcome};
pub(crate) use self::pole::{Point, is_pole};
use self::unspecified::DEPENDS;
pub(crate) use self::value::{Value, value};
use crate::error::{Error, Result};
use crate::formula::{Builder, Dialect, Formula};
use crate::limits::Budget;

/// Refuses a true verdict on an SMT-LIB goal if it rests on `a / 0 = 0`, which a cover takes for granted and the
/// script does not. A false one stands, since a model may choose that value.
pub(crate) fn confirm(formula: &Formula, valid: bool, budget: &Budget) -> Result<()> {
    if formula.dialect != Dialect::Smt || !valid || !formula.may_divide_by_zero() {
        return Ok(());
    }
    let (mut builder, root) = Builder::of(formula, *budget)?;
    let query = builder.not(root)?;
    if builder.partial_terms(query)?.is_empty() || matches!(satisfy(&mut builder, query, 1)?, Outcome::Unsat) {
        return Ok(());
    }
    Err(Error::input(format!("{DEPENDS}, so no theorem matches it"))
        .with_help("assert that the divisor is not 0, or give the quotient a value there with `ite`"))
}
