//! Descartes' method on [0, 1]: bisection in floating point, and Newton steps into clusters.
//!
//! Everything rests on one fact: the counts of the parts of an interval add up to at most its own.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::HUGE_DEGREE;
use super::bernstein::{Bernstein, Count};
use super::dyadic::Dyadic;
use super::zoom::{Cell, log_error, taylor, zoom};
use crate::error::Result;
use crate::limits::Budget;

/// Bisections that leave the count as it was, before the roots are taken for a cluster.
const CLUSTER_STREAK: u32 = 16;
/// The fewest bits that a Newton step is asked to gain.
const LEAST_JUMP: i64 = 8;
/// At a huge degree, bisections that may pass with an uncertain count. Each is far cheaper than more precision, and
/// removes a coefficient that is 0 by accident.
const BLIND_STEPS: u32 = 3;

/// What the caller wants done with a cell.
pub(super) enum Step {
    Stop,
    Divide,
}

struct Node {
    cell: Cell,
    coeffs: Bernstein,
    count: Count,
    /// Bisections since the count last changed.
    streak: u32,
    /// Bisections since it was last certain.
    blind: u32,
}

impl Node {
    fn zoomed(poly: &[BigInt], cell: Cell, log_smallest: i64, budget: &Budget) -> Result<Self> {
        let (coeffs, count) = zoom(poly, &cell, log_smallest, budget)?;
        Ok(Self { cell, coeffs, count, streak: 0, blind: 0 })
    }
}

/// Divides [0, 2^-depth], from left to right, for as long as `visit` asks. Cells that are not `wanted` are left out.
/// What a Newton step passes over has the count 0, and is not visited.
pub(super) fn subdivide(
    poly: &[BigInt],
    depth: i64,
    wanted: impl Fn(&Cell) -> bool,
    mut visit: impl FnMut(&Cell, Count) -> Result<Step>,
    budget: &Budget,
) -> Result<()> {
    let coeffs = Bernstein::from_origin(poly, -depth, budget)?;
    let cell = Cell { start: BigInt::ZERO, depth, double: false };
    let mut pending = vec![Node { cell, count: coeffs.count(), coeffs, streak: 0, blind: 0 }];
    while let Some(mut node) = pending.pop() {
        if !wanted(&node.cell) {
            continue;
        }
        let may_go_blind = poly.len() > HUGE_DEGREE && node.count.first.is_some() && node.blind < BLIND_STEPS;
        if node.count.exact().is_none() && !may_go_blind {
            node = Node { streak: node.streak, ..Node::zoomed(poly, node.cell, node.coeffs.log_smallest(), budget)? };
        }
        if let Step::Stop = visit(&node.cell, node.count)? {
            continue;
        }
        if node.streak >= CLUSTER_STREAK {
            pending.push(close_in(poly, node, &wanted, budget)?);
            continue;
        }
        let blind = if node.count.exact().is_some() { 0 } else { node.blind + 1 };
        for (cell, coeffs) in node.cell.halves().into_iter().zip(node.coeffs.halves(budget)?).rev() {
            let count = coeffs.count();
            let streak = if count.most >= node.count.least { node.streak + 1 } else { 0 };
            pending.push(Node { cell, coeffs, count, streak, blind });
        }
    }
    Ok(())
}

/// Shrinks a cell around its cluster: by steps that double until one fails, and then by steps that halve.
fn close_in(poly: &[BigInt], mut node: Node, wanted: impl Fn(&Cell) -> bool, budget: &Budget) -> Result<Node> {
    let (mut bits, mut growing) = (LEAST_JUMP, true);
    while bits >= LEAST_JUMP && wanted(&node.cell) {
        match jump(poly, &node, bits, budget)? {
            Some(inner) => node = inner,
            None => growing = false,
        }
        bits = if growing { 2 * bits - 4 } else { bits / 2 };
    }
    Ok(Node { streak: 0, ..node })
}

/// A cell about 2^bits times narrower that keeps the whole count, if one is found where the cluster seems to be.
fn jump(poly: &[BigInt], node: &Node, bits: i64, budget: &Budget) -> Result<Option<Node>> {
    let Some(roots @ 1..) = node.count.exact() else { return Ok(None) };
    let (cell, steps) = (&node.cell, BigInt::one() << bits);
    // An end that has outlived many bisections may cut through the cluster, whose other roots then mislead Newton.
    let old = |end: &Dyadic| end.is_zero() || end.exponent() + cell.depth >= LEAST_JUMP;
    let ends = [(cell.lower(), BigInt::ZERO), (cell.upper(), steps.clone())];
    let old_ends = ends.into_iter().filter_map(|(end, place)| old(&end).then_some(place));
    let places = newton(poly, node, roots, bits, budget)?.into_iter().chain(old_ends);
    let mut offsets: Vec<_> = places.map(|place| place.clamp(BigInt::one(), &steps - 1u8) - 1u8).collect();
    offsets.dedup();
    let finer = bits - i64::from(cell.double);
    let guess = node.coeffs.log_smallest().min(node.coeffs.log_largest() - bits.saturating_mul(roots as i64));
    for offset in offsets {
        let part = Cell { start: (&cell.start << finer) + offset, depth: cell.depth + finer, double: true };
        let inner = Node::zoomed(poly, part, guess, budget)?;
        if inner.count.exact() == Some(roots) {
            return Ok(Some(inner));
        }
    }
    Ok(None)
}

/// Where Newton's method puts the cluster, from 0 at the cell's lower end to 2^bits at its upper end.
///
/// A cluster of k roots holds a simple root of derivative k − 1, and the step aims at that.
fn newton(poly: &[BigInt], node: &Node, roots: usize, bits: i64, budget: &Budget) -> Result<Option<BigInt>> {
    let unit = node.coeffs.log_largest() - log_error(poly) - bits - 2 * roots as i64 - 16;
    let local = taylor(poly, &node.cell, unit, budget)?;
    let Some([below, top]) = local.get(roots - 1..=roots).filter(|pair| !pair[1].is_zero()) else { return Ok(None) };
    Ok(Some(((-below << (bits + 1)) / (top * roots) + 1u8) >> 1u8))
}

/// One of the four ways in which [0, 1] covers the line: t, 1/t, −t and −1/t.
#[derive(Clone, Copy)]
pub(super) struct Chart {
    pub(super) mirror: bool,
    pub(super) invert: bool,
}

impl Chart {
    /// The polynomial in t. It has the sign of the one in x.
    pub(super) fn pull_back(self, coeffs: &[BigInt]) -> Vec<BigInt> {
        let signed = coeffs.iter().enumerate().map(|(i, c)| if self.mirror && i % 2 == 1 { -c } else { c.clone() });
        if self.invert { signed.rev().collect() } else { signed.collect() }
    }
}
