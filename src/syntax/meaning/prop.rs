//! Connectives, comparisons and quantifiers.

use super::Reader;
use super::scope::{Bound, Role};
use super::typing::Typing;
use crate::error::{Error, Result};
use crate::formula::{Node, Prop, PropId, Quantifier, Relation, VarId};
use crate::syntax::Syntax;
use crate::syntax::builtin::Builtin;
use crate::syntax::sort::{Sort, Type};
use crate::syntax::tree::{Binding, Expr, Id, Item, Link, List};

impl Reader<'_> {
    pub(super) fn prop(&mut self, id: Id) -> Result<PropId> {
        let tree = self.tree;
        let prop = match tree[id] {
            Expr::Truth(value) => Prop::Const(value),
            Expr::Not(a) => Prop::Not(self.prop(a)?),
            Expr::Implies(a, b) => Prop::Implies(self.prop(a)?, self.prop(b)?),
            Expr::Iff(a, b) => Prop::Iff(self.prop(a)?, self.prop(b)?),
            Expr::List(list @ (List::And | List::Or), ..) => {
                let mut parts = Vec::with_capacity(tree.items(tree[id]).len());
                self.push_props(tree.items(tree[id]), &mut parts)?;
                return self.join(list == List::And, parts);
            }
            Expr::List(List::Chain, ..) => return self.chain(id),
            Expr::Member(element, set) => {
                let mut typing = Typing::default();
                let element = self.point(element, &mut typing)?;
                let member = self.member(element, set, &mut typing)?;
                return self.check_real(id, "a comparison", typing).map(|()| member);
            }
            Expr::Subset(a, b) => return self.compare_sets(id, a, b, Prop::Implies),
            Expr::List(List::Call, ..) if tree.is_prop(id) => return self.extreme(id),
            Expr::Bind(Binding::Forall, _, Sort::Function(..) | Sort::Set, _) => return self.block(id),
            Expr::Bind(Binding::Forall, name, sort, body) => {
                return self.sentence(Quantifier::Forall, name, sort, body);
            }
            Expr::Bind(Binding::Exists, name, sort, body) => {
                return self.sentence(Quantifier::Exists, name, sort, body);
            }
            Expr::Bind(Binding::Unique, name, sort, body) => return self.unique(name, sort, body),
            Expr::If(condition, yes, no) if tree.is_prop(yes) => {
                let (condition, yes, no) = (self.prop(condition)?, self.prop(yes)?, self.prop(no)?);
                let otherwise = self.arena.prop(Prop::Not(condition))?;
                let cases = [Prop::Implies(condition, yes), Prop::Implies(otherwise, no)];
                Prop::And(cases.into_iter().map(|case| self.arena.prop(case)).collect::<Result<_>>()?)
            }
            _ => return Err(self.not_a_prop(id)),
        };
        self.arena.prop(prop)
    }

    pub(super) fn push_props(&mut self, items: &[Item], parts: &mut Vec<PropId>) -> Result<()> {
        self.each_item(items, &mut |reader, (_, item)| reader.prop(item).map(|part| parts.push(part)))
    }

    fn not_a_prop(&mut self, id: Id) -> Error {
        // A fault inside the term says more.
        self.term(id, &mut Typing::default()).err().unwrap_or_else(|| {
            let error = self.tree.error(id, format!("expected a proposition, found the term {}", self.tree.quote(id)));
            error.with_help("compare it with something, as in `x^2 >= 0`")
        })
    }

    pub(super) fn join(&mut self, all: bool, parts: Vec<PropId>) -> Result<PropId> {
        match parts[..] {
            [] => self.arena.prop(Prop::Const(all)),
            [only] => Ok(only),
            _ => self.arena.prop(if all { Prop::And(parts.into()) } else { Prop::Or(parts.into()) }),
        }
    }

    fn chain(&mut self, id: Id) -> Result<PropId> {
        let items = self.tree.items(self.tree[id]);
        if let [(_, a), (Link::Compare(relation @ (Relation::Eq | Relation::Ne)), b)] = *items
            && let Some(same) = self.other_equation(id, a, b)?
        {
            return if relation == Relation::Eq { Ok(same) } else { self.arena.prop(Prop::Not(same)) };
        }
        let (mut typing, mut previous, mut parts) = (Typing::default(), None, Vec::new());
        for &(link, item) in items {
            let term = self.term(item, &mut typing)?;
            if let (Link::Compare(relation), Some(previous)) = (link, previous) {
                parts.push(self.arena.prop(Prop::Compare(relation, previous, term))?);
            }
            previous = Some(term);
        }
        if !self.is_exact(id, typing) {
            self.check_real(id, "a comparison", typing)?;
        }
        self.join(true, parts)
    }

    /// Whether a Lean comparison is one of whole constants that have the same values on the reals, as `0 < 12` is.
    fn is_exact(&mut self, id: Id, typing: Typing) -> bool {
        let (sides, within) = (self.tree.items(self.tree[id]), typing.known.unwrap_or(Type::Natural));
        // A decimal would make it one of floats.
        let exact = self.is(Syntax::Lean)
            && within < Type::Rational
            && !typing.acted_on
            && sides.iter().all(|&(_, side)| self.is_constant(side) && self.constant(side, within).is_ok())
            && !self.tree.spelling(id).contains(['.', 'e', 'E']);
        if exact {
            self.foreign = true;
            self.whole_comparison = self.whole_comparison.take().or_else(|| self.unreal(id, "a comparison", typing));
        }
        exact
    }

    /// Reads `a = b` if its sides are not real numbers.
    fn other_equation(&mut self, id: Id, a: Id, b: Id) -> Result<Option<PropId>> {
        let is_count = |side| matches!(self.tree.builtin(side), Some(Builtin::Count { .. }));
        Ok(Some(if self.tree.is_prop(a) {
            let same = Prop::Iff(self.prop(a)?, self.prop(b)?);
            self.arena.prop(same)?
        } else if self.is_set(a) || self.is_set(b) {
            self.compare_sets(id, a, b, Prop::Iff)?
        } else if is_count(a) {
            self.count(a, b)?
        } else if is_count(b) {
            self.foreign = true;
            self.count(b, a)?
        } else {
            return Ok(None);
        }))
    }

    fn sentence(&mut self, quantifier: Quantifier, name: Id, sort: Sort, body: Id) -> Result<PropId> {
        if let Some(parts) = self.instances(quantifier, name, sort, body)? {
            return self.join(quantifier == Quantifier::Forall, parts);
        }
        let bound = self.binder(name, sort)?;
        let body = self.with(name, bound, |reader| reader.prop(body))?;
        match bound {
            Bound::Variable(variable) => self.quantify(quantifier, variable, body),
            _ => Ok(body),
        }
    }

    /// What a quantifier binds, if it is a number.
    pub(super) fn binder(&mut self, name: Id, sort: Sort) -> Result<Bound> {
        match sort {
            Sort::Unstated | Sort::Number(Type::Real) => {
                Ok(Bound::Variable(self.declare(name, Role::Bound, sort == Sort::REAL)))
            }
            Sort::Number(narrow) => {
                self.foreign = true;
                Ok(Bound::Narrow(name, narrow))
            }
            Sort::Function(..) | Sort::Set => Err(self.not_given(name)),
        }
    }

    /// A quantifier whose variable is not used changes nothing, so it is kept only as the sentence of a closed body.
    pub(super) fn quantify(&mut self, quantifier: Quantifier, variable: usize, body: PropId) -> Result<PropId> {
        let (id, node) = (VarId(variable as u32), Node::Prop(body));
        let narrow = self.arena.is_narrow(node);
        let binder = &mut self.variables[variable];
        if narrow && self.arena.free_variables(node) != [id] {
            binder.term = None;
        }
        if binder.term.is_none() {
            self.foreign |= !binder.real && !binder.matters;
            if !narrow || self.arena.has_variable(node) || matches!(self.arena[body], Prop::Sentence(..)) {
                binder.role = Role::Absent;
                return Ok(body);
            }
        }
        self.arena.prop(Prop::Sentence(quantifier, id, body))
    }

    /// `∃! x, P x` is `(∃ x, P x) ∧ ∀ x x', P x → P x' → x = x'`.
    fn unique(&mut self, name: Id, sort: Sort, body: Id) -> Result<PropId> {
        if let Sort::Number(narrow @ (Type::Natural | Type::Integer | Type::Rational)) = sort {
            return Err(self.not_a_real_variable(name, narrow));
        }
        let (mut typing, mut copies) = (Typing::default(), Vec::new());
        for _ in 0..3 {
            self.spend(body)?;
            let Bound::Variable(variable) = self.binder(name, sort)? else { return Err(self.not_given(name)) };
            let term = self.variable(variable, &mut typing)?;
            copies.push((variable, term, self.with(name, Bound::Variable(variable), |reader| reader.prop(body))?));
        }
        let [(witness, _, holds), (first, a, at_a), (second, b, at_b)] = [copies[0], copies[1], copies[2]];
        self.variables[second].name += "'";
        let exists = self.quantify(Quantifier::Exists, witness, holds)?;
        let mut only = self.arena.prop(Prop::Compare(Relation::Eq, a, b))?;
        for premise in [at_b, at_a] {
            only = self.arena.prop(Prop::Implies(premise, only))?;
        }
        let only = self.quantify_all(Quantifier::Forall, &[first, second], only)?;
        self.join(true, vec![exists, only])
    }

    pub(super) fn quantify_all(&mut self, quantifier: Quantifier, variables: &[usize], body: PropId) -> Result<PropId> {
        variables.iter().rev().try_fold(body, |body, &variable| self.quantify(quantifier, variable, body))
    }
}
