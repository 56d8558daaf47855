//! Where a formula holds whatever the divisions by 0 give, and where it holds for some values of them.

use std::collections::{HashMap, HashSet};

use crate::error::Result;
use crate::formula::{Builder, Images, Node, Prop, PropId, Relation, Term, TermId, VarId};

/// `must` implies the formula, which implies `may`. Neither depends on a value outside a domain.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    pub(super) must: PropId,
    pub(super) may: PropId,
}

const OPEN: Bounds = Bounds { must: Builder::FALSE, may: Builder::TRUE };

struct Pass<'a> {
    builder: &'a mut Builder,
    /// A term equals its image wherever its entry in `open` fails.
    values: Images,
    open: HashMap<TermId, PropId>,
    props: HashMap<PropId, Bounds>,
}

impl Bounds {
    /// The bounds of `root`. With `only`, they are narrow formulas in that variable: nothing is known of any other,
    /// nor of a function.
    pub(super) fn of(builder: &mut Builder, root: PropId, only: Option<VarId>) -> Result<Self> {
        let hidden: HashSet<_> = builder.free(root).into_iter().filter(|&v| only.is_some_and(|x| x != v)).collect();
        let (values, open, props) = Default::default();
        let mut pass = Pass { builder, values, open, props };
        for node in pass.builder.below(root) {
            match node {
                Node::Prop(id) => {
                    let bounds = match pass.builder[id].clone() {
                        Prop::Sentence(..) if only.is_some() && !pass.builder.is_narrow(id) => OPEN,
                        prop => pass.formula(id, prop)?,
                    };
                    pass.props.insert(id, bounds);
                }
                Node::Term(id) => {
                    let (value, open) = match pass.builder[id].clone() {
                        Term::Var(variable) if hidden.contains(&variable) => (id, Builder::TRUE),
                        Term::Pi | Term::Apply(..) | Term::Rpow(..) if only.is_some() => (id, Builder::TRUE),
                        Term::If(condition, a, b) => pass.choice(pass.props[&condition], a, b)?,
                        term => pass.term(&term)?,
                    };
                    pass.values.terms.insert(id, if open == Builder::TRUE { Builder::ZERO } else { value });
                    pass.open.insert(id, open);
                }
            }
        }
        Ok(pass.props[&root])
    }
}

impl Pass<'_> {
    fn term(&mut self, term: &Term) -> Result<(TermId, PropId)> {
        let (mut operands, image) = (Vec::new(), self.values.term(term));
        term.for_each_child(|child| operands.extend(child.term()));
        let inside = self.builder.inside(&image)?;
        let mut causes = vec![self.builder.not(inside)?];
        causes.extend(operands.iter().map(|id| self.open[id]));
        let mut open = self.builder.any(causes)?;
        if matches!(term, Term::Product(items) if items.iter().all(|item| !item.0)) && open != Builder::FALSE {
            // One factor that is known to be 0 settles a product.
            let mut conditions = vec![open];
            for factor in &operands {
                let nonzero = self.builder.sign(Relation::Ne, self.values.terms[factor])?;
                conditions.push(self.builder.any([self.open[factor], nonzero])?);
            }
            open = self.builder.all(conditions)?;
        }
        Ok((self.builder.simple_term(image)?, open))
    }

    fn choice(&mut self, condition: Bounds, a: TermId, b: TermId) -> Result<(TermId, PropId)> {
        let builder = &mut *self.builder;
        let may_fail = builder.not(condition.must)?;
        let causes = [
            if condition.must == condition.may { Builder::FALSE } else { builder.all([condition.may, may_fail])? },
            builder.all([condition.may, self.open[&a]])?,
            builder.all([may_fail, self.open[&b]])?,
        ];
        let value = builder.term(Term::If(condition.must, self.values.terms[&a], self.values.terms[&b]))?;
        Ok((value, builder.any(causes)?))
    }

    fn formula(&mut self, id: PropId, prop: Prop) -> Result<Bounds> {
        match prop {
            Prop::Const(_) => Ok(Bounds { must: id, may: id }),
            Prop::Compare(relation, a, b) => {
                let open = self.builder.any([self.open[&a], self.open[&b]])?;
                let value = self.builder.compare(relation, self.values.terms[&a], self.values.terms[&b])?;
                let known = self.builder.not(open)?;
                Ok(Bounds { must: self.builder.all([known, value])?, may: self.builder.any([open, value])? })
            }
            Prop::Not(a) => self.negation(self.props[&a]),
            Prop::And(ref parts) | Prop::Or(ref parts) => {
                let parts: Vec<_> = parts.iter().map(|part| self.props[part]).collect();
                self.junction(matches!(prop, Prop::And(_)), &parts)
            }
            Prop::Implies(a, b) => {
                let parts = [self.negation(self.props[&a])?, self.props[&b]];
                self.junction(false, &parts)
            }
            Prop::Iff(a, b) => match [self.props[&a], self.props[&b]] {
                [a, b] if a.must == a.may && b.must == b.may => {
                    self.builder.prop(Prop::Iff(a.must, b.must)).map(|both| Bounds { must: both, may: both })
                }
                [a, b] => {
                    let negations = [self.negation(a)?, self.negation(b)?];
                    let cases = [self.junction(true, &[a, b])?, self.junction(true, &negations)?];
                    self.junction(false, &cases)
                }
            },
            Prop::Sentence(quantifier, variable, body) => {
                let Bounds { must, may } = self.props[&body];
                let mut bind = |body| self.builder.prop(Prop::Sentence(quantifier, variable, body));
                Ok(Bounds { must: bind(must)?, may: bind(may)? })
            }
        }
    }

    fn negation(&mut self, a: Bounds) -> Result<Bounds> {
        Ok(Bounds { must: self.builder.not(a.may)?, may: self.builder.not(a.must)? })
    }

    fn junction(&mut self, all: bool, parts: &[Bounds]) -> Result<Bounds> {
        let must = self.builder.junction(all, parts.iter().map(|part| part.must))?;
        Ok(Bounds { must, may: self.builder.junction(all, parts.iter().map(|part| part.may))? })
    }
}
