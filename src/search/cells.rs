//! From what the checker needs to the table of a cover: few factors, few cells, few claims.

use std::collections::BTreeMap;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::Zero;

use super::line::{HUGE_DEGREE, partial_sums_agree, splits};
use super::needs::Needs;
use super::simplest::simplest_dyadic;
use super::sweep::Sweep;
use super::table::SignTable;
use crate::arith::Poly;
use crate::certificate::{Claim, Table};
use crate::check::{Mask, Signs};
use crate::error::Result;
use crate::limits::Budget;

/// How often a cut is moved towards 0 for a group of huge degree. Each time lengthens the checkers' numbers.
const HALVINGS: usize = 12;

/// A factor of the cover. Factors of the line that always occur together are multiplied back into one,
/// which saves the checker a product and a claim.
struct Group {
    poly: Poly,
    signs: Signs,
    needed: Mask,
}

/// From inside one gap to inside a later one. Gap g is region 2g, just below root g.
struct Cell {
    first_gap: usize,
    last_gap: usize,
    pivot: Option<usize>,
    /// The other groups whose sign is needed here; none has a root here.
    claimed: Vec<usize>,
}

pub(super) struct Layout<'a> {
    table: &'a SignTable,
    budget: &'a Budget,
    groups: Vec<Group>,
    /// For each factor of the line, its group if it is in a needed polynomial.
    group_of: Vec<Option<usize>>,
    products: Vec<Vec<(usize, u32)>>,
}

impl<'a> Layout<'a> {
    pub(super) fn new(table: &'a SignTable, needs: &Needs, budget: &'a Budget) -> Result<Self> {
        let (line, all) = (&table.line, table.all());
        let mut uses = vec![Vec::new(); line.factors().len()];
        for &poly in &needs.polys {
            line.product(poly).iter().for_each(|&(factor, exponent)| uses[factor].push((poly, exponent)));
        }
        let mut members = BTreeMap::<_, Vec<_>>::new();
        for (factor, uses) in uses.iter().enumerate().filter(|(_, uses)| !uses.is_empty()) {
            members.entry(uses).or_default().push((factor, 1));
        }
        let (mut groups, mut group_of) = (Vec::new(), vec![None; uses.len()]);
        let mut products = BTreeMap::<_, Vec<_>>::new();
        for (group, (uses, members)) in members.into_iter().enumerate() {
            uses.iter().for_each(|&(poly, exponent)| products.entry(poly).or_default().push((group, exponent)));
            members.iter().for_each(|&(factor, _)| group_of[factor] = Some(group));
            let whole =
                uses.iter().find(|&&(poly, exponent)| exponent == 1 && line.product(poly).len() == members.len());
            groups.push(Group {
                poly: match whole {
                    Some(&(poly, _)) => table.polys[poly].clone(),
                    None => Poly::product(&members, line.factors(), budget)?,
                },
                signs: Signs::of_product(&members, &table.factor_signs, &all),
                needed: members.iter().fold(Mask::default(), |mask, &(factor, _)| mask | needs.factors[factor].clone()),
            });
        }
        let products = products.into_values().filter(|product| !matches!(product[..], [(_, 1)])).collect();
        Ok(Self { table, budget, groups, group_of, products })
    }

    /// The table of a `cover`.
    pub(super) fn line(self) -> Result<Table> {
        let (mut cuts, mut pivots, mut claims) = (Vec::new(), Vec::new(), Vec::<Claim>::new());
        // For each group, its latest claim and the gap where that ends.
        let mut latest = vec![None::<(usize, usize)>; self.groups.len()];
        self.cells(|cell| {
            let (index, gap) = (pivots.len(), cell.first_gap);
            if index > 0 {
                cuts.push(self.cut(gap, &cell.claimed)?);
            }
            pivots.push(cell.pivot);
            for group in cell.claimed {
                let next_root = |since: usize| self.groups[group].signs.ne.next_edge(2 * since);
                let unbroken = |&(_, since): &(usize, usize)| next_root(since).is_none_or(|region| region > 2 * gap);
                let claim = latest[group].filter(unbroken).map_or(claims.len(), |(claim, _)| claim);
                if claim == claims.len() {
                    claims.push(self.claim(group, index, 2 * gap));
                }
                claims[claim].last = index;
                latest[group] = Some((claim, cell.last_gap));
            }
            Ok(())
        })?;
        self.finish(cuts, pivots, claims)
    }

    /// The table of a `root`, for an irrational one: no other factor vanishes on its interval.
    pub(super) fn root(self, root: usize) -> Result<Table> {
        let (pivot, region) = (self.group_at(root), 2 * root + 1);
        let claimed =
            (0..self.groups.len()).filter(|&group| Some(group) != pivot && self.groups[group].needed.contains(region));
        let claims = claimed.map(|group| self.claim(group, 1, region)).collect();
        let interval = &self.table.line.roots()[root];
        self.finish(vec![interval.lower.clone(), interval.upper.clone()], vec![None, pivot, None], claims)
    }

    /// The lower end of a cell that starts in this gap, and claims these groups.
    fn cut(&self, gap: usize, claimed: &[usize]) -> Result<BigRational> {
        let (roots, two) = (self.table.line.roots(), BigInt::from(2));
        let lower = gap.checked_sub(1).map_or_else(|| &roots[0].lower - &two, |root| roots[root].upper.clone());
        let mut cut = simplest_dyadic(&lower, &roots[gap].lower);
        for &group in claimed.iter().filter(|&&group| self.starts_at_zero(group, gap)) {
            for nearer in std::iter::successors(Some(cut.clone()), |cut| Some(cut / &two)).take(HALVINGS) {
                if partial_sums_agree(&self.groups[group].poly, &nearer, self.budget)? {
                    cut = nearer;
                    break;
                }
            }
        }
        Ok(cut)
    }

    /// Whether this root is 0, and a group of huge degree is needed from there on and not before. Its claim is then
    /// kept to the right of a cut so near 0 that Isabelle's checker needs no Taylor shift.
    fn starts_at_zero(&self, group: usize, root: usize) -> bool {
        let (Group { poly, needed, .. }, at) = (&self.groups[group], &self.table.line.roots()[root]);
        let is_huge = poly.degree() >= HUGE_DEGREE && !poly.coeffs()[0].is_zero();
        is_huge && at.lower.is_zero() && at.upper.is_zero() && needed.first().is_some_and(|first| first > 2 * root)
    }

    fn group_at(&self, root: usize) -> Option<usize> {
        self.group_of[self.table.line.roots()[root].factor]
    }

    /// Grows each cell to the right for as long as at most one needed group has a root in it.
    fn cells(&self, mut close: impl FnMut(Cell) -> Result<()>) -> Result<()> {
        let mut sweep = Sweep::new(self.groups.iter().map(|group| &group.needed));
        let open = |gap: usize| Cell { first_gap: gap, last_gap: gap, pivot: None, claimed: Vec::new() };
        let mut close = |mut cell: Cell| {
            cell.claimed.retain(|&group| Some(group) != cell.pivot);
            cell.claimed.sort_unstable();
            close(cell)
        };
        // For each group, the first gap of the last cell in which it was needed, and of the last with a root of it.
        let [mut needed, mut rooted] = [(); 2].map(|()| vec![None; self.groups.len()]);
        let claim = |cell: &mut Cell, groups: &[usize], needed: &mut [Option<usize>]| {
            let gap = cell.first_gap;
            cell.claimed.extend(groups.iter().filter(|&&group| needed[group].replace(gap) != Some(gap)));
        };
        let mut cell = open(0);
        claim(&mut cell, sweep.at(0), &mut needed);
        for root in 0..self.table.line.roots().len() {
            self.budget.tick()?;
            // The groups that were needed just before the root are dealt with, unless a new cell starts here.
            let (here, before, mut entered) = (self.group_at(root), sweep.at(2 * root).to_vec(), Vec::new());
            sweep.advance(2 * root + 2, |group| entered.push(group));
            // The cell's one pivot if it takes in this root; an error if it would need two.
            let pivot = |cell: &Cell, needed: &[Option<usize>]| {
                let gap = Some(cell.first_gap);
                let new = entered.iter().copied().filter(|&group| rooted[group] == gap || Some(group) == here);
                let mut all = new.chain(cell.pivot).chain(here.filter(|&group| needed[group] == gap));
                let first = all.next();
                if all.all(|group| Some(group) == first) { Ok(first) } else { Err(()) }
            };
            let starts = entered.iter().any(|&group| self.starts_at_zero(group, root));
            let mut next = pivot(&cell, &needed);
            if starts || next.is_err() {
                close(std::mem::replace(&mut cell, open(root)))?;
                claim(&mut cell, &before, &mut needed);
                next = pivot(&cell, &needed);
            }
            (cell.pivot, cell.last_gap) = (next.unwrap_or(here), root + 1);
            claim(&mut cell, &entered, &mut needed);
            here.into_iter().for_each(|group| rooted[group] = Some(cell.first_gap));
        }
        close(cell)
    }

    fn claim(&self, group: usize, cell: usize, region: usize) -> Claim {
        let positive = self.groups[group].signs.at(region) == Sign::Plus;
        Claim { factor: group, first: cell, last: cell, positive, splits: Vec::new() }
    }

    fn finish(self, cuts: Vec<BigRational>, mut pivots: Vec<Option<usize>>, mut signs: Vec<Claim>) -> Result<Table> {
        for claim in &mut signs {
            let (lower, upper) = (claim.first.checked_sub(1).map(|cut| &cuts[cut]), cuts.get(claim.last));
            claim.splits = splits(&self.groups[claim.factor].poly, lower, upper, self.budget)?;
        }
        if pivots.iter().all(Option::is_none) {
            pivots.clear();
        }
        let factors = self.groups.into_iter().map(|group| group.poly.into_coeffs()).collect();
        Ok(Table { factors, products: self.products, cuts, pivots, signs })
    }
}
