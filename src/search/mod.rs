//! The search for certificates. Nothing here is trusted: the mirror checks every cover.
//!
//! | file | job |
//! |---|---|
//! | `line` | factors, and their real roots in order |
//! | `table`, `forecast` | the sign of each polynomial on each region between and at those roots |
//! | `witness`, `simplest` | the simplest rational that decides a sentence |
//! | `needs`, `cells`, `sweep` | otherwise: the signs that the checker needs, laid out as a cover |
//! | `regions` | where on the line a formula holds |
//! | `decide` | all of it, sentence by sentence |

mod cells;
mod decide;
mod forecast;
mod line;
mod needs;
mod real;
mod regions;
mod simplest;
mod sweep;
mod table;
mod witness;

pub(crate) use decide::{Decision, Proof, decide};
pub(crate) use line::Line;
pub(crate) use real::Real;
pub(crate) use regions::Regions;
pub(crate) use simplest::simplest_rational;
pub(crate) use table::SignTable;
