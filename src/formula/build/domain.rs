//! Where quotients and functions are defined, as at school.

use std::collections::{HashMap, HashSet};

use num_traits::Signed;

use super::Builder;
use crate::error::Result;
use crate::formula::{Node, Prop, PropId, Relation, Term, TermId};

impl Builder {
    /// That the operands of `term` lie in the domain of its outermost operation.
    pub(crate) fn inside(&mut self, term: &Term) -> Result<PropId> {
        let signs: Vec<(Relation, TermId)> = match *term {
            Term::Product(ref items) => items.iter().filter(|item| item.0).map(|item| (Relation::Ne, item.1)).collect(),
            Term::Inv(a) => vec![(Relation::Ne, a)],
            Term::Apply(function, a) => {
                let mut conditions = Vec::new();
                for &(left, relation, right) in function.domain() {
                    let [left, right] = [left, right].map(|side| self.shaped(side, function, [a; 2]));
                    conditions.push(self.compare(relation, left?, right?)?);
                }
                return self.all(conditions);
            }
            Term::Log(base, a) => {
                let positive = [self.sign(Relation::Gt, base)?, self.sign(Relation::Gt, a)?];
                let proper = self.compare(Relation::Ne, base, Self::ONE)?;
                return self.all([positive[0], proper, positive[1]]);
            }
            Term::Rpow(base, exponent) => match (self.whole_exponent(exponent), self.value(exponent)) {
                (Some(0..), _) => Vec::new(),
                (Some(_), _) => vec![(Relation::Ne, base)],
                (_, Some(value)) => vec![(if value.is_positive() { Relation::Ge } else { Relation::Gt }, base)],
                _ => {
                    let at_zero = [self.sign(Relation::Eq, base)?, self.sign(Relation::Gt, exponent)?];
                    let cases = [self.sign(Relation::Gt, base)?, self.all(at_zero)?];
                    return self.any(cases);
                }
            },
            _ => Vec::new(),
        };
        let conditions = signs.into_iter().map(|(relation, a)| self.sign(relation, a)).collect::<Result<Vec<_>>>()?;
        self.all(conditions)
    }

    /// The terms below `top` whose operands may lie outside the domain, innermost first, each with that they do not.
    pub(crate) fn partial_terms(&mut self, top: impl Into<Node>) -> Result<Vec<(TermId, PropId)>> {
        let mut found = Vec::new();
        for id in self.terms_below(top) {
            if self.value(id).is_none() {
                let inside = self.inside(&self[id].clone())?;
                found.extend((inside != Self::TRUE).then_some((id, inside)));
            }
        }
        Ok(found)
    }

    /// That every term of `root` is defined. Of an `if`, only the branch that is taken counts, and nothing under a
    /// quantifier does.
    pub(crate) fn domain(&mut self, root: PropId) -> Result<PropId> {
        let simple = self.rewrite(root, &HashMap::new(), |_, _, _| Ok(None))?;
        let mut domains = HashMap::<Node, PropId>::new();
        for node in self.below(root) {
            let mut parts = Vec::new();
            match node {
                Node::Prop(id) if matches!(self[id], Prop::Sentence(..)) => {}
                Node::Term(id) if let Term::If(condition, a, b) = self[id] => {
                    let (yes, no) = (Prop::Implies(condition, domains[&a.into()]), domains[&b.into()]);
                    parts.extend([domains[&condition.into()], self.prop(yes)?, self.any([condition, no])?]);
                }
                _ => {
                    self.arena.for_each_child(node, |child| parts.push(domains[&child]));
                    if let Node::Term(id) = node {
                        parts.push(self.inside(&simple.term(&self[id]))?);
                    }
                }
            }
            domains.insert(node, self.all(parts)?);
        }
        let (mut flat, mut seen, mut stack) = (Vec::new(), HashSet::new(), vec![domains[&root.into()]]);
        while let Some(id) = stack.pop() {
            match &self[id] {
                _ if !seen.insert(id) => {}
                Prop::And(parts) => stack.extend(parts.iter().rev()),
                _ => flat.push(id),
            }
        }
        self.all(flat)
    }
}
