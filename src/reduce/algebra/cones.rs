//! Polynomial inequalities in several variables, by cutting their region into simplicial cones.
//!
//! A cone is where some linear forms are not negative, and there is one more form than there are variables. So each
//! fact is a homogeneous polynomial in the forms, and is refuted if all its coefficients have the wrong sign. A cut
//! compares two forms. It puts a corner at a simple rational point, which is where an inequality is often tight.

use std::rc::Rc;

use num_bigint::Sign;
use num_rational::BigRational;
use num_traits::{One, Signed as _, Zero};

use crate::arith::{Monomial, Multi, Name, exponent};
use crate::certificate::{FactId, Reason, SignSet, Step, Symbol};
use crate::error::Result;
use crate::reduce::state::{Branch, Signed};

/// The cones of a symmetric inequality grow as the factorial of this.
const MAX_VARIABLES: usize = 5;
/// Cuts inside one another. More would only close in on an irrational point.
const MAX_CUTS: u32 = 24;
/// The terms that all cones together write into a certificate.
const MAX_TERMS: usize = 3000;
/// The work of one try, which is repeated after each step that removes a name.
const WORK: u64 = 600_000;

#[derive(Clone)]
struct Form {
    poly: Multi,
    /// That it is not negative. The form 1 needs none.
    fact: Option<FactId>,
    /// How far from simple the corner is at which all other forms are 0.
    height: u64,
}

/// A fact, as a polynomial in the numbers of the forms.
#[derive(Clone)]
struct Claim {
    poly: Multi,
    signs: SignSet,
    fact: FactId,
}

#[derive(Clone)]
struct Cone {
    forms: Vec<Form>,
    claims: Vec<Claim>,
    cuts: u32,
}

impl Branch<'_> {
    /// Uses the facts that are polynomials in the variables, and says whether they are refuted.
    pub(super) fn refute_by_cones(&mut self) -> Result<bool> {
        let is_plain = |poly: &Multi| poly.names().into_iter().all(|name| self.is_variable(name));
        let facts: Vec<_> = self.open_facts().into_iter().filter(|known| is_plain(&known.poly)).collect();
        let variables: std::collections::BTreeSet<_> = facts.iter().flat_map(|known| known.poly.names()).collect();
        let is_joint = |poly: &Rc<Multi>| poly.total_degree() > 1 && poly.names().len() > 1;
        if !self.mode.cones || variables.len() > MAX_VARIABLES || !facts.iter().any(|known| is_joint(&known.poly)) {
            return Ok(false);
        }
        let (variables, mut terms) = (Vec::from_iter(variables), 0);
        self.attempt(WORK, |this| this.first_cones(&variables, &mut terms))?;
        Ok(self.closed)
    }

    /// Gives each variable a bound on one side, by cases on its sign if it has none.
    fn first_cones(&mut self, variables: &[Name], terms: &mut usize) -> Result<()> {
        self.settle_queue()?;
        let (mut forms, mut values) = (vec![Form { poly: Multi::one(), fact: None, height: 1 }], Vec::new());
        for &name in variables {
            let mut bounds = Vec::new();
            for known in &self.known {
                let side = [Sign::Plus, Sign::Minus].into_iter().find(|&side| !known.signs.has(-side));
                if let Some(side) =
                    side.filter(|_| known.poly.total_degree() == 1 && known.poly.names().iter().eq([&name]))
                {
                    let offset = known.poly.constant_term() / known.poly.coefficients(name)[1].constant_term();
                    bounds.push((side, if side == Sign::Plus { -offset } else { offset }, known.fact));
                }
            }
            let Some((side, end, fact)) = bounds.into_iter().max().filter(|_| !self.closed) else {
                let x = Multi::name(name);
                let again = !self.closed && self.case(&x, SignSet::GE, |inner| inner.first_cones(variables, terms))?;
                return if again { self.first_cones(variables, terms) } else { Ok(()) };
            };
            values.push((name, (&Multi::name(forms.len() as Name) + &Multi::name(0).scale(&end)).signed(side)));
            forms.push(Form { poly: Multi::name(name).signed(side).minus(&end), fact: Some(fact), height: 1 });
        }
        let mut claims = Vec::new();
        for known in self.known.iter().filter(|known| known.poly.names().iter().all(|name| variables.contains(name))) {
            if known.signs == SignSet::NE || (known.implied && known.poly.total_degree() > 1) {
                continue;
            }
            let mut parts = Vec::new();
            for (monomial, c) in known.poly.terms() {
                let missing = known.poly.total_degree() as u32 - monomial.iter().map(|power| power.1).sum::<u32>();
                let value = |name| values.iter().find(|value| value.0 == name).map(|value| value.1.clone());
                let term = Multi::term(monomial.clone(), c.clone()).substitute(value, self.meter)?;
                parts.push(term.mul(&Multi::name(0).pow(missing, self.meter)?, self.meter)?);
            }
            claims.push(Claim { poly: Multi::sum(parts), signs: known.signs, fact: known.fact });
        }
        self.refute_cone(Cone { forms, claims, cuts: 0 }, terms)
    }

    fn refute_cone(&mut self, mut cone: Cone, terms: &mut usize) -> Result<()> {
        while cone.cuts < MAX_CUTS && *terms < MAX_TERMS {
            let refuted = |claim: &&Claim| !self.signs_on(&cone, &claim.poly).meets(claim.signs);
            if let Some(claim) = cone.claims.iter().filter(refuted).min_by_key(|claim| claim.poly.terms().len()) {
                *terms += claim.poly.terms().len() + 2 * cone.forms.len();
                return self.close_cone(&cone, claim);
            }
            let (i, j, ratio) = match cone.claims.iter().find_map(|claim| Some((claim, crossing(claim)?))) {
                Some((claim, (side, rising, _))) if rising.len() == 1 => {
                    cone = self.bounded(&cone, claim, side, rising[0].0)?;
                    continue;
                }
                Some((_, (_, rising, falling))) => (rising[0].0, falling[0].0, -&falling[0].1 / &rising[0].1),
                None => match edge(&cone) {
                    Some((i, j)) => (i, j, BigRational::one()),
                    None => break,
                },
            };
            let gap = &cone.forms[i as usize].poly - &cone.forms[j as usize].poly.scale(&ratio);
            let first = |inner: &mut Self| inner.refute_cone(inner.halved(&cone, i, j, &ratio)?, terms);
            if !self.case(&gap, SignSet::GT, first)? {
                break;
            }
            cone = self.halved(&cone, j, i, &ratio.recip())?;
        }
        Ok(())
    }

    /// The part in which form `i` is at least `ratio` times form `j`, as the newest fact says.
    fn halved(&self, cone: &Cone, i: Name, j: Name, ratio: &BigRational) -> Result<Cone> {
        let (own, other) = (&cone.forms[i as usize], &cone.forms[j as usize]);
        let form = Form { poly: &own.poly - &other.poly.scale(ratio), fact: Some(self.next_fact() - 1), ..*own };
        let mut half = self.with_form(cone, i, form, &(&Multi::name(i) + &Multi::name(j).scale(ratio)))?;
        half.forms[j as usize].height += own.height;
        Ok(half)
    }

    /// The part in which a linear claim holds. Times `side`, it rises with form `i` alone.
    fn bounded(&self, cone: &Cone, claim: &Claim, side: Sign, i: Name) -> Result<Cone> {
        let linear = claim.poly.signed(side);
        let poly = linear.substitute(|k| Some(cone.forms[k as usize].poly.clone()), self.meter)?;
        let [rest, lead] = [0, 1].map(|k| linear.coefficients(i).swap_remove(k));
        let old = (&Multi::name(i) - &rest).scale(&lead.constant_term().recip());
        self.with_form(cone, i, Form { poly, fact: Some(claim.fact), height: 1 }, &old)
    }

    /// With `form` in the place of number `i`, which is `old` in the new forms.
    fn with_form(&self, cone: &Cone, i: Name, form: Form, old: &Multi) -> Result<Cone> {
        let mut next = Cone { cuts: cone.cuts + 1, ..cone.clone() };
        next.forms[i as usize] = form;
        for claim in &mut next.claims {
            claim.poly = claim.poly.substitute(|k| (k == i).then(|| old.clone()), self.meter)?;
        }
        Ok(next)
    }

    fn is_strict(&self, form: &Form) -> bool {
        form.fact.is_none_or(|fact| !self.facts[fact].signs.has(Sign::NoSign))
    }

    /// What the coefficients show of the sign.
    fn signs_on(&self, cone: &Cone, poly: &Multi) -> SignSet {
        let of_term = |(monomial, c): &(Monomial, num_bigint::BigInt)| {
            let strict = monomial.iter().all(|power| self.is_strict(&cone.forms[power.0 as usize]));
            if strict { SignSet::GT } else { SignSet::GE }.by(c.sign())
        };
        poly.terms().iter().map(of_term).fold(SignSet::EQ, |sum, signs| sum + signs)
    }

    /// Names the forms, shows the claim's sign in those names, and puts the forms back in.
    fn close_cone(&mut self, cone: &Cone, claim: &Claim) -> Result<()> {
        let (mut values, mut lows, mut back) = (Vec::new(), Vec::new(), Reason::Fact(claim.fact));
        for (k, form) in (0..).zip(&cone.forms) {
            let Some(mut fact) = form.fact.filter(|_| claim.poly.has(k)) else {
                values.push(form.poly.clone());
                continue;
            };
            let name = form.poly.as_name().unwrap_or_else(|| self.world.name(Symbol::Id, &form.poly));
            if form.poly.as_name().is_none() {
                let Some(equation) = self.law("id", &[name], &[])? else { return Ok(()) };
                let by = |rest| Reason::Reduce(name, equation, Box::new([Reason::Any, rest]));
                let signs = if self.is_strict(form) { SignSet::GT } else { SignSet::GE };
                (fact, back) = (self.have(&Multi::name(name), (signs, by(Reason::Fact(fact)))), by(back));
            }
            values.push(Multi::name(name));
            lows.push((name, fact));
        }
        let poly = claim.poly.substitute(|k| Some(values[k as usize].clone()), self.meter)?;
        let above = |why, &(name, fact)| Reason::Between(name, Box::new([Some((fact, Reason::Any)), None]), vec![why]);
        let signed: Signed = (self.signs_on(cone, &claim.poly), lows.iter().fold(Reason::Any, above));
        let fact = self.have(&poly, signed);
        self.step(Step::Absurd(fact, back));
        Ok(())
    }
}

type Slopes = Vec<(Name, BigRational)>;

/// If a linear inequality cuts the cone: the side on which it holds, and the forms with which it then rises and falls.
fn crossing(claim: &Claim) -> Option<(Sign, Slopes, Slopes)> {
    let side = [Sign::Plus, Sign::Minus].into_iter().find(|&side| !claim.signs.has(-side) && claim.signs.has(side))?;
    let linear = (claim.poly.total_degree() == 1).then(|| claim.poly.signed(side))?;
    let (rising, falling): (Slopes, Slopes) =
        linear.entries().map(|(monomial, c)| (monomial[0].0, c)).partition(|slope| slope.1.is_positive());
    (!rising.is_empty() && !falling.is_empty()).then_some((side, rising, falling))
}

/// Two forms to compare, from a term that stands in the way. There are none if all claims hold in the middle.
fn edge(cone: &Cone) -> Option<(Name, Name)> {
    let wrong = |claim: &Claim| {
        let middle = claim.poly.terms().iter().map(|term| &term.1).sum::<num_bigint::BigInt>();
        let side = if middle.is_zero() { (!claim.signs).iter().last()? } else { middle.sign() };
        let bad: Vec<_> =
            claim.poly.terms().iter().filter(|term| term.1.sign() != side).map(|term| term.0.clone()).collect();
        (!claim.signs.has(side) && !bad.is_empty()).then(|| (claim.poly.clone(), bad))
    };
    let (poly, bad) =
        cone.claims.iter().filter_map(wrong).min_by_key(|(poly, bad)| 64 * bad.len() / poly.terms().len())?;
    let height = |&(i, j): &(Name, Name)| cone.forms[i as usize].height + cone.forms[j as usize].height;
    let pairs = |names: Vec<Name>| {
        (0..names.len())
            .flat_map(|i| (0..i).map(move |j| (i, j)))
            .map(|(i, j)| (names[i], names[j]))
            .collect::<Vec<_>>()
    };
    let others =
        |monomial: &Monomial, corner| monomial.iter().map(|power| power.0).filter(|&k| Some(k) != corner).collect();
    // At a corner where the claim is tight, a smaller cone is no better, and only a narrower one is.
    let at_corners = poly.names().into_iter().flat_map(|corner| {
        let degree = poly.degree(corner);
        let leading = bad.iter().filter(move |monomial| exponent(monomial, corner) == degree);
        leading.flat_map(move |monomial| pairs(others(monomial, Some(corner))))
    });
    let inside = || bad.iter().flat_map(|monomial| pairs(others(monomial, None))).min_by_key(height);
    let any = || pairs(poly.names().into_iter().collect()).into_iter().min_by_key(height);
    at_corners.min_by_key(height).or_else(inside).or_else(any)
}
