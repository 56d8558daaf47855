//! The cover: what the Lean, Isabelle and Rust checkers check.

use std::fmt::{self, Display, Formatter};

use num_bigint::BigInt;
use num_rational::BigRational;

use super::scanner::Scanner;
use super::{FORMAT, Writer, check_format, write_list, write_separated};
use crate::error::{Error, Result};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Cover {
    /// The body has one truth value on the whole line.
    Line(Table),
    /// A root of the pivot of cell 1 decides the sentence.
    Root(Table),
    /// This rational decides the sentence.
    Point(BigRational),
}

/// Cells, and the signs of factors on them. Nothing here is trusted to be well formed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Table {
    /// Coefficients, lowest degree first.
    pub(crate) factors: Vec<Vec<BigInt>>,
    /// Lists of (factor, exponent).
    pub(crate) products: Vec<Vec<(usize, u32)>>,
    pub(crate) cuts: Vec<BigRational>,
    /// One for each cell, or none at all.
    pub(crate) pivots: Vec<Option<usize>>,
    pub(crate) signs: Vec<Claim>,
}

/// A factor has one sign on the cells from `first` to `last`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Claim {
    pub(crate) factor: usize,
    pub(crate) first: usize,
    pub(crate) last: usize,
    pub(crate) positive: bool,
    pub(crate) splits: Vec<BigRational>,
}

impl Cover {
    pub(super) fn read(scanner: &mut Scanner<'_>) -> Result<Self> {
        scanner.expect("(")?;
        let kind = scanner.peek();
        if !["cover", "root", "point"].contains(&kind) {
            return Err(scanner.unexpected("`cover`, `root` or `point`"));
        }
        scanner.next();
        let format = scanner.small("a format version")?;
        check_format(format)?;
        if format != FORMAT {
            return Err(Error::input(format!("format {format} has no `{kind}`")));
        }
        let cover = match kind {
            "cover" => Self::Line(Table::read(scanner)?),
            "root" => Self::Root(Table::read(scanner)?),
            _ => Self::Point(scanner.rational()?),
        };
        scanner.expect(")")?;
        Ok(cover)
    }
}

impl Table {
    fn read(scanner: &mut Scanner<'_>) -> Result<Self> {
        let power = |s: &mut Scanner<'_>| {
            s.expect("(")?;
            let power = (s.small("a factor's index")?, s.small("an exponent")?);
            s.expect(")").map(|()| power)
        };
        let pivot = |s: &mut Scanner<'_>| if s.eat(&["-"]) { Ok(None) } else { s.small("a factor's index").map(Some) };
        Ok(Self {
            factors: field(scanner, "factors", |s| s.list(Scanner::integer))?,
            products: field(scanner, "products", |s| s.list(power))?,
            cuts: field(scanner, "cuts", Scanner::rational)?,
            pivots: field(scanner, "pivots", pivot)?,
            signs: field(scanner, "signs", Claim::read)?,
        })
    }
}

impl Claim {
    fn read(s: &mut Scanner<'_>) -> Result<Self> {
        s.expect("(")?;
        let (factor, first, last) = (s.small("a factor's index")?, s.small("a cell")?, s.small("a cell")?);
        let positive = s.eat(&["+"]);
        if !positive && !s.eat(&["-"]) {
            return Err(s.unexpected("`+` or `-`"));
        }
        Ok(Self { factor, first, last, positive, splits: s.until(&[")"], None, Scanner::rational)? })
    }
}

fn field<'a, T>(s: &mut Scanner<'a>, name: &str, read: impl FnMut(&mut Scanner<'a>) -> Result<T>) -> Result<Vec<T>> {
    if s.eat(&["(", name]) { s.until(&[")"], None, read) } else { Ok(Vec::new()) }
}

impl Display for Cover {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(table) => write!(f, "(cover {FORMAT}{table})"),
            Self::Root(table) => write!(f, "(root {FORMAT}{table})"),
            Self::Point(x) => write!(f, "(point {FORMAT} {x})"),
        }
    }
}

impl Display for Table {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_field(f, "factors", &self.factors, |f, factor| write_list(f, factor, |f, c| c.fmt(f)))?;
        write_field(f, "products", &self.products, |f, product| {
            write_list(f, product, |f, (j, e)| write!(f, "({j} {e})"))
        })?;
        write_field(f, "cuts", &self.cuts, |f, cut| cut.fmt(f))?;
        write_field(f, "pivots", &self.pivots, |f, pivot| match pivot {
            Some(factor) => factor.fmt(f),
            None => f.write_str("-"),
        })?;
        write_field(f, "signs", &self.signs, |f, Claim { factor, first, last, positive, splits }| {
            write!(f, "({factor} {first} {last} {}", if *positive { '+' } else { '-' })?;
            splits.iter().try_for_each(|split| write!(f, " {split}"))?;
            f.write_str(")")
        })
    }
}

fn write_field<T>(f: &mut Formatter<'_>, name: &str, items: &[T], write: Writer<T>) -> fmt::Result {
    if items.is_empty() {
        return Ok(());
    }
    write!(f, " ({name} ")?;
    write_separated(f, items, " ", write)?;
    f.write_str(")")
}
