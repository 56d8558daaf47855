//! The certificates and their text; `docs/certificates.md` and `docs/proofs.md` are the specifications.

mod cover;
mod proof;
mod root_list;
mod scanner;

pub(crate) use cover::{Claim, Cover, Table};
pub(crate) use proof::{Definition, Expr, FactId, LawUse, PROOF_FORMAT, Proof, Reason, SignSet, Step, Symbol, nesting};
pub(crate) use root_list::{Entry, RootList};

use crate::error::{Error, Result};
use crate::limits::Budget;

/// The format of covers, and of every record that holds no proof.
pub(crate) const FORMAT: u64 = 1;

/// Refuses a format that this release does not know, by its number.
pub(crate) fn check_format(format: u64) -> Result<()> {
    match format {
        FORMAT | PROOF_FORMAT => Ok(()),
        0 => Err(Error::input("there is no format 0")),
        _ => {
            Err(Error::input(format!("format {format} is newer than format {PROOF_FORMAT}, which this release reads"))
                .with_help("upgrade univ-rcf"))
        }
    }
}

/// A certificate string: one item for each sentence of a goal.
#[derive(Debug)]
pub(crate) enum Certificate {
    Covers(Vec<Cover>),
    RootLists(Vec<RootList>),
}

impl Certificate {
    pub(crate) fn parse(text: &str, budget: &Budget) -> Result<Self> {
        let mut scanner = scanner::Scanner::new(text, budget);
        if scanner.peek() == "(" {
            scanner.all(Cover::read).map(Self::Covers)
        } else {
            scanner.all(RootList::read).map(Self::RootLists)
        }
    }

    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Covers(covers) => covers.len(),
            Self::RootLists(lists) => lists.len(),
        }
    }
}

/// Items in brackets.
fn write_list<T>(f: &mut std::fmt::Formatter<'_>, items: &[T], write: Writer<T>) -> std::fmt::Result {
    f.write_str("(")?;
    write_separated(f, items, " ", write)?;
    f.write_str(")")
}

type Writer<T> = fn(&mut std::fmt::Formatter<'_>, &T) -> std::fmt::Result;

fn write_separated<T>(
    f: &mut std::fmt::Formatter<'_>,
    items: impl IntoIterator<Item = T>,
    separator: &str,
    mut write: impl FnMut(&mut std::fmt::Formatter<'_>, T) -> std::fmt::Result,
) -> std::fmt::Result {
    for (index, item) in items.into_iter().enumerate() {
        f.write_str(if index == 0 { "" } else { separator })?;
        write(f, item)?;
    }
    Ok(())
}
