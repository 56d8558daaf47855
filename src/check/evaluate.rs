//! `lookup`, `pieces` and `truth`: a formula on all regions at once, from the signs of polynomials.
//!
//! Each step takes the regions that its caller still cares about. A result is sound on every region and
//! is that of the specification on those, so this saves work and changes no verdict.

use std::collections::HashMap;

use num_bigint::Sign;
use num_rational::BigRational;

use super::mask::Mask;
use super::signs::Signs;
use crate::arith::Poly;
use crate::error::{Error, Result};
use crate::formula::{Condition, ConditionId, Normal, Relation, Value, ValueId};
use crate::limits::Budget;

/// A source of signs: a checked cover, a list of sample points, or the search's own table.
pub(crate) trait Oracle {
    /// What is known of a primitive polynomial of degree 1 or more, at least on `care`.
    fn signs(&mut self, poly: &Poly, care: &Mask) -> Result<Signs>;
}

impl<F: FnMut(&Poly, &Mask) -> Result<Signs>> Oracle for F {
    fn signs(&mut self, poly: &Poly, care: &Mask) -> Result<Signs> {
        self(poly, care)
    }
}

/// The exact signs at one rational.
pub(crate) fn at_point(x: &BigRational, budget: &Budget) -> impl Oracle {
    move |poly: &Poly, care: &Mask| Ok(Signs::on(poly.sign_at(x, budget)?, care))
}

/// A goal, with the verdicts on the sentences decided so far.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    pub(crate) normal: &'a Normal,
    pub(crate) verdicts: &'a [bool],
    pub(crate) budget: &'a Budget,
}

impl Scope<'_> {
    /// `body` on the regions `0..regions`.
    pub(crate) fn truth(self, body: ConditionId, regions: usize, oracle: &mut dyn Oracle) -> Result<Truth> {
        Evaluator::new(self, regions, oracle).truth(body, &Mask::range(0..regions))
    }

    /// The verdict on the goal, once all its sentences have one.
    pub(crate) fn goal(self) -> Result<bool> {
        let mut closed = |_: &Poly, _: &Mask| Err(Error::internal("the variable occurs outside every sentence"));
        Ok(self.truth(self.normal.root, 1, &mut closed)?.holds.contains(0))
    }
}

/// Where a formula is known to hold, and where to fail.
#[derive(Clone, Debug, Default)]
pub(crate) struct Truth {
    pub(crate) holds: Mask,
    pub(crate) fails: Mask,
}

impl Truth {
    /// Known to be `value` on `agrees`, and the opposite on `differs`.
    fn new(value: bool, agrees: Mask, differs: Mask) -> Self {
        if value { Self { holds: agrees, fails: differs } } else { Self { holds: differs, fails: agrees } }
    }

    pub(crate) fn is(&self, value: bool) -> &Mask {
        if value { &self.holds } else { &self.fails }
    }
}

/// On the regions of `mask`, `denom > 0` and the term equals `numer / denom`.
#[derive(Clone, Debug)]
pub(crate) struct Piece {
    pub(crate) mask: Mask,
    pub(crate) numer: Poly,
    pub(crate) denom: Poly,
}

impl Piece {
    fn negated(&self) -> Self {
        Self { mask: self.mask.clone(), numer: -&self.numer, denom: self.denom.clone() }
    }

    /// Adds the part of this piece on `regions` to `pieces`, if there is one.
    fn keep(mut self, regions: &Mask, pieces: &mut Vec<Self>) {
        self.mask = &self.mask & regions;
        if !self.mask.is_empty() {
            pieces.push(self);
        }
    }
}

pub(crate) struct Evaluator<'a> {
    scope: Scope<'a>,
    all: Mask,
    oracle: &'a mut dyn Oracle,
    /// Of every condition met so far. A node with several parents is evaluated once, on all regions.
    pub(crate) truths: HashMap<ConditionId, Truth>,
    shared_pieces: HashMap<ValueId, Vec<Piece>>,
}

impl<'a> Evaluator<'a> {
    pub(crate) fn new(scope: Scope<'a>, regions: usize, oracle: &'a mut dyn Oracle) -> Self {
        Self { scope, all: Mask::range(0..regions), oracle, truths: HashMap::new(), shared_pieces: HashMap::new() }
    }

    pub(crate) fn truth(&mut self, id: ConditionId, care: &Mask) -> Result<Truth> {
        self.scope.budget.tick()?;
        if let Some(known) = self.truths.get(&id) {
            return Ok(known.clone());
        }
        let normal = self.scope.normal;
        let care = if normal.is_shared_condition(id) { &self.all.clone() } else { care };
        let truth = match normal[id] {
            Condition::Const(value) => Truth::new(value, self.all.clone(), Mask::default()),
            Condition::Sentence(index) => Truth::new(self.scope.verdicts[index], self.all.clone(), Mask::default()),
            Condition::Atom(relation, ref poly) => compare(relation, &self.oracle.signs(poly, care)?),
            Condition::Piecewise(relation, value) => compare(relation, &self.signs(value, care)?),
            Condition::Not(a) => self.truth(a, care).map(|a| Truth::new(false, a.holds, a.fails))?,
            Condition::Junction { all, ref operands } => self.junction(all, operands, care)?,
            Condition::Iff(a, b) => {
                let (a, b) = (self.truth(a, care)?, self.truth(b, care)?);
                Truth {
                    holds: (&a.holds & &b.holds) | (&a.fails & &b.fails),
                    fails: (&a.holds & &b.fails) | (&a.fails & &b.holds),
                }
            }
        };
        self.truths.insert(id, truth.clone());
        Ok(truth)
    }

    fn junction(&mut self, all: bool, operands: &[ConditionId], care: &Mask) -> Result<Truth> {
        let (mut unanimous, mut settled, mut open) = (self.all.clone(), Mask::default(), care.clone());
        for &operand in operands {
            let truth = self.truth(operand, &open)?;
            unanimous &= truth.is(all);
            open -= truth.is(!all);
            settled |= truth.is(!all);
        }
        Ok(Truth::new(all, unanimous, settled))
    }

    /// What is known of the sign of a value.
    pub(crate) fn signs(&mut self, value: ValueId, care: &Mask) -> Result<Signs> {
        let mut signs = Signs::default();
        for piece in self.pieces(value, care)? {
            let part = self.lookup(&piece.numer, &piece.mask)?;
            signs.ge |= &(&part.ge & &piece.mask);
            signs.le |= &(&part.le & &piece.mask);
            signs.ne |= &(&part.ne & &piece.mask);
        }
        Ok(signs)
    }

    fn lookup(&mut self, poly: &Poly, care: &Mask) -> Result<Signs> {
        if poly.is_constant() {
            return Ok(Signs::on(poly.leading_sign(), &self.all));
        }
        let signs = self.oracle.signs(&poly.primitive(self.scope.budget)?, care)?;
        Ok(if poly.leading_sign() == Sign::Minus { signs.negated() } else { signs })
    }

    pub(crate) fn pieces(&mut self, id: ValueId, care: &Mask) -> Result<Vec<Piece>> {
        self.scope.budget.tick()?;
        if care.is_empty() {
            return Ok(Vec::new());
        }
        if !self.scope.normal.is_shared_value(id) {
            return self.compute_pieces(id, care);
        }
        if !self.shared_pieces.contains_key(&id) {
            let pieces = self.compute_pieces(id, &self.all.clone())?;
            self.shared_pieces.insert(id, pieces);
        }
        let mut pieces = Vec::new();
        self.shared_pieces[&id].iter().for_each(|piece| piece.clone().keep(care, &mut pieces));
        Ok(pieces)
    }

    fn compute_pieces(&mut self, id: ValueId, care: &Mask) -> Result<Vec<Piece>> {
        match self.scope.normal[id] {
            Value::Fraction(ref p, ref q) => Ok(vec![Piece { mask: care.clone(), numer: p.clone(), denom: q.clone() }]),
            Value::Neg(a) => Ok(self.pieces(a, care)?.iter().map(Piece::negated).collect()),
            Value::Sum(ref operands) => self.fold(operands, care, sum),
            Value::Product(ref operands) => self.fold(operands, care, product),
            Value::Pow(a, exponent) => self.power(a, exponent, care),
            Value::Inv(a) => self.inverse(a, care),
            Value::Abs(a) => self.abs(a, care),
            Value::Min(a, b) => self.extreme(Relation::Le, a, b, care),
            Value::Max(a, b) => self.extreme(Relation::Ge, a, b, care),
            Value::If(condition, a, b) => {
                let truth = self.truth(condition, care)?;
                Ok([self.pieces(a, &(care & &truth.holds))?, self.pieces(b, &(care & &truth.fails))?].concat())
            }
        }
    }

    fn fold(&mut self, operands: &[ValueId], care: &Mask, combine: Combine) -> Result<Vec<Piece>> {
        let mut total = self.pieces(operands[0], care)?;
        for &operand in &operands[1..] {
            let next = self.pieces(operand, care)?;
            total = overlaps(&total, &next)
                .map(|(mask, i, j)| combine(mask, &total[i], &next[j], self.scope.budget))
                .collect::<Result<_>>()?;
        }
        Ok(total)
    }

    fn power(&mut self, a: ValueId, exponent: u32, care: &Mask) -> Result<Vec<Piece>> {
        let mut pieces = self.pieces(a, care)?;
        for piece in &mut pieces {
            piece.numer = piece.numer.pow(exponent, self.scope.budget)?;
            piece.denom = piece.denom.pow(exponent, self.scope.budget)?;
        }
        Ok(pieces)
    }

    fn inverse(&mut self, a: ValueId, care: &Mask) -> Result<Vec<Piece>> {
        let mut pieces = Vec::new();
        for Piece { mask, numer, denom } in self.pieces(a, care)? {
            let signs = self.lookup(&numer, &mask)?;
            Piece { mask: signs.known(Relation::Eq), numer: Poly::default(), denom: Poly::one() }
                .keep(&mask, &mut pieces);
            Piece { mask: signs.known(Relation::Lt), numer: -&denom, denom: -&numer }.keep(&mask, &mut pieces);
            Piece { mask: signs.known(Relation::Gt), numer: denom, denom: numer }.keep(&mask, &mut pieces);
        }
        Ok(pieces)
    }

    fn abs(&mut self, a: ValueId, care: &Mask) -> Result<Vec<Piece>> {
        let mut pieces = Vec::new();
        for piece in self.pieces(a, care)? {
            let signs = self.lookup(&piece.numer, &piece.mask)?;
            piece.negated().keep(&(&signs.le - &signs.ge), &mut pieces);
            piece.keep(&signs.ge, &mut pieces);
        }
        Ok(pieces)
    }

    /// `a` where it stands in `relation` to `b`, else `b`.
    fn extreme(&mut self, relation: Relation, a: ValueId, b: ValueId, care: &Mask) -> Result<Vec<Piece>> {
        let (left, right) = (self.pieces(a, care)?, self.pieces(b, care)?);
        // Each piece of either side stays one piece, on all the regions where it wins.
        let mut wins = [&left, &right].map(|side| vec![Mask::default(); side.len()]);
        for (mask, i, j) in overlaps(&left, &right) {
            let Piece { mask, numer, .. } = sum(mask, &left[i], &right[j].negated(), self.scope.budget)?;
            let signs = self.lookup(&numer, &mask)?;
            let first = &mask & &signs.known(relation);
            wins[1][j] |= &(&(&mask & &signs.known(relation.mirrored())) - &first);
            wins[0][i] |= &first;
        }
        let mut pieces = Vec::new();
        left.into_iter().chain(right).zip(wins.concat()).for_each(|(piece, wins)| piece.keep(&wins, &mut pieces));
        Ok(pieces)
    }
}

fn compare(relation: Relation, signs: &Signs) -> Truth {
    Truth { holds: signs.known(relation), fails: signs.known(relation.negated()) }
}

fn overlaps(left: &[Piece], right: &[Piece]) -> impl Iterator<Item = (Mask, usize, usize)> {
    let pairs =
        (0..left.len()).flat_map(move |i| (0..right.len()).map(move |j| (&left[i].mask & &right[j].mask, i, j)));
    pairs.filter(|(mask, ..)| !mask.is_empty())
}

type Combine = fn(Mask, &Piece, &Piece, &Budget) -> Result<Piece>;

fn sum(mask: Mask, a: &Piece, b: &Piece, budget: &Budget) -> Result<Piece> {
    budget.tick()?;
    if a.denom.is_constant() && a.denom == b.denom {
        return Ok(Piece { mask, numer: &a.numer + &b.numer, denom: a.denom.clone() });
    }
    let numer = &a.numer.mul(&b.denom, budget)? + &b.numer.mul(&a.denom, budget)?;
    Ok(Piece { mask, numer, denom: a.denom.mul(&b.denom, budget)? })
}

fn product(mask: Mask, a: &Piece, b: &Piece, budget: &Budget) -> Result<Piece> {
    Ok(Piece { mask, numer: a.numer.mul(&b.numer, budget)?, denom: a.denom.mul(&b.denom, budget)? })
}
