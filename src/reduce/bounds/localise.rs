//! Constant bounds on the functions' values on a cell, with which algebra can settle what is tight at an irrational point.

use std::collections::BTreeSet;

use num_bigint::BigInt;

use super::Frame;
use super::cell::Cell;
use super::cover::ATTEMPT;
use crate::arith::{Multi, Name};
use crate::certificate::Symbol;
use crate::error::Result;
use crate::reduce::state::Branch;

impl Branch<'_> {
    /// Puts each function's value between constants, and leaves the rest to algebra.
    pub(super) fn localise(&mut self, variable: Name) -> Result<bool> {
        self.attempt(ATTEMPT * 2, |this| {
            let Some(mut cell) = this.cell(variable)?.filter(|cell| cell.width().is_some()) else { return Ok(()) };
            let late = this.names_of_ends(&cell)?;
            for name in this.live_names()? {
                let symbol = this.world.symbol(name).filter(|symbol| !matches!(symbol, Symbol::Root(_)));
                if symbol.is_none() || this.is_variable(name) || this.is_constant(name)? {
                    continue;
                }
                for end in 0..2 {
                    (cell.singular, cell.courses) = ([end == 0, end == 1], Default::default());
                    cell = this.bound_by_end(cell, &late, name)?;
                }
            }
            this.refute_by_algebra()
        })
    }

    /// Bounds `name` by its value at the anchor, or else by a rational just past that.
    fn bound_by_end(&mut self, mut cell: Cell, late: &BTreeSet<Name>, name: Name) -> Result<Cell> {
        let y = Multi::name(name);
        let Some(course) = self.course(&mut cell, &y)? else { return Ok(cell) };
        let Some((exact, near)) = course.limit.clone() else { return Ok(cell) };
        let upper = &near * BigInt::from(2) > &course.range[0] + &course.range[1];
        let names = self.closure(exact.names())?;
        let bound = if names.iter().all(|&name| self.is_square_root(name)) {
            exact
        } else {
            cell.singular = [false; 2];
            Multi::rational(&self.beside(&course, upper)?)
        };
        let gap = if upper { &bound - &y } else { &y - &bound };
        let mut frame = Frame { cell: Some(cell), late: Some(late.clone()), bits: 24, ..Frame::default() };
        for order in [4, 8] {
            frame.restart(order);
            if let Some(signed) = self.show(&mut frame, &gap)? {
                let fact = self.have(&gap, signed);
                self.assume(fact);
                break;
            }
        }
        frame.into_cell()
    }
}
