//! Proves or refutes real goals that come down to one variable, with certificates that Lean and Isabelle check.
//!
//! A goal is any Boolean combination of comparisons between real terms, built from rationals, π, `+ - * / ^`, `abs`,
//! `min`, `max`, `if`, roots and the elementary functions. It may be written in plain syntax, Lean, Isabelle, SMT-LIB
//! or TPTP. A polynomial goal in one variable is always decided; any other may be given up as [`ErrorKind::Unknown`].
//!
//! ```
//! use univ_rcf::{Goal, Options, check, prove};
//!
//! let goal = Goal::parse("forall x. 0 <= x ==> x - x^3/6 <= sin(x)", None)?;
//! let answer = prove(&goal, &Options::default())?;
//! assert!(answer.is_valid());
//! check(&goal, &answer.cover(), &Options::default())?;
//! # Ok::<(), univ_rcf::Error>(())
//! ```

mod answer;
mod arith;
mod certificate;
mod check;
mod error;
mod explain;
mod export;
mod formula;
mod limits;
mod reduce;
mod sat;
mod search;
mod session;
mod solve;
mod syntax;
mod wire;

pub use answer::{Answer, Options, RealRoot, check, prove, roots, sign};
pub use error::{Error, ErrorKind, Result};
pub use explain::{explain, plot};
pub use export::{Target, Theorem, export};
pub use limits::MAX_INPUT_BYTES;
pub use session::{run_smt, run_smt_with};
pub use solve::{End, Interval, Solution, solve};
pub use syntax::{Goal, Source, Syntax, decode};
pub use wire::{Format, SavedAnswer, respond};
