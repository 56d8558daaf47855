//! Sums, products and quantifiers over a few given numbers, which are written out.

use num_traits::ToPrimitive;

use super::Reader;
use super::scope::Bound;
use super::typing::Typing;
use crate::error::{Error, Result};
use crate::formula::{PropId, Quantifier, Relation, TermId};
use crate::syntax::Syntax;
use crate::syntax::builtin::{Builtin, Space};
use crate::syntax::sort::{Sort, Type};
use crate::syntax::tree::{Expr, Id, Link, List};

pub(super) struct Index {
    pub(super) value: i64,
    /// Its type, if its binder or its range gives one. Otherwise the prover infers it, and we take it to be natural.
    pub(super) stated: Option<Type>,
    pub(super) used: bool,
}

/// The condition on an index, as comparisons with constants.
struct Range {
    /// If all are equations, the index is one of the constants. Otherwise it compares so with each.
    ends: Vec<(Relation, Id)>,
    listed: bool,
    stated: Option<Type>,
    /// The name of a Lean set.
    head: Option<Id>,
}

impl Reader<'_> {
    /// The instances of a quantifier, if it is written out.
    pub(super) fn instances(
        &mut self,
        quantifier: Quantifier,
        name: Id,
        sort: Sort,
        body: Id,
    ) -> Result<Option<Vec<PropId>>> {
        let (condition, rest) = match (quantifier, self.tree[body], self.tree.items(self.tree[body])) {
            (Quantifier::Forall, Expr::Implies(condition, rest), _) => (condition, rest),
            (Quantifier::Exists, Expr::List(List::And, ..), &[(_, condition), (_, rest)]) => (condition, rest),
            _ => return Ok(None),
        };
        let Some(range) = self.range(name, sort, condition) else { return Ok(None) };
        if self.is_whole_and_finite(&range) {
            // Lean's tactic writes out only these, so an export restates the others.
            let usual =
                matches!(range.ends[..], [(Relation::Lt | Relation::Le, _)] | [(Relation::Ge, _), (Relation::Le, _)]);
            let natural = quantifier == Quantifier::Forall && range.stated != Some(Type::Integer);
            self.foreign |= self.is(Syntax::Lean) && !(usual && natural);
            return self.for_each_index(name, sort, condition, rest, Self::prop).map(Some);
        }
        let is_bounded = matches!(self.tree[condition], Expr::Member(element, _) if element == name);
        if !range.listed
            || !is_bounded
            || self.is(Syntax::Lean)
            || range.stated.is_some_and(|stated| stated != Type::Real)
        {
            return Ok(None);
        }
        self.wanted.instances = true;
        if !self.mode.instances {
            return Ok(None);
        }
        let mut typing = self.element_type(name, if range.stated.is_some() { Sort::REAL } else { sort })?;
        let elements = range.ends.iter().map(|&(_, end)| self.point(end, &mut typing)).collect::<Result<Vec<_>>>()?;
        self.settle(typing);
        let instance = |element| {
            self.spend(rest)?;
            self.with(name, Bound::Term(element, typing), |reader| reader.prop(rest))
        };
        elements.into_iter().map(instance).collect::<Result<_>>().map(Some)
    }

    /// Whether `∀ name, body` is one over a few whole numbers.
    pub(super) fn is_over_whole_numbers(&self, name: Id, sort: Sort, body: Id) -> bool {
        let Expr::Implies(condition, _) = self.tree[body] else { return false };
        self.range(name, sort, condition).is_some_and(|range| self.is_whole_and_finite(&range))
    }

    fn is_whole_and_finite(&self, range: &Range) -> bool {
        let has = |relations: [Relation; 2]| range.ends.iter().any(|(relation, _)| relations.contains(relation));
        let from = has([Relation::Ge, Relation::Gt]) || range.stated != Some(Type::Integer);
        let finite = range.listed || from && has([Relation::Le, Relation::Lt]);
        let in_finset = range.head.is_some_and(|head| self.tree.spelling(head).starts_with("Finset."));
        let whole = range.stated.map_or(in_finset, |stated| stated < Type::Rational);
        whole && finite && range.ends.iter().all(|&(_, end)| self.is_constant(end))
    }

    fn range(&self, name: Id, sort: Sort, condition: Id) -> Option<Range> {
        let tree = self.tree;
        let is_index = |id| matches!(tree[id], Expr::Name) && self.key(id) == self.key(name);
        let mut range = match (tree[condition], tree.items(tree[condition])) {
            (Expr::Member(element, set), _) if is_index(element) => self.range_of(set)?,
            (Expr::List(List::Chain, ..), &[(_, a), (Link::Compare(relation @ (Relation::Lt | Relation::Le)), b)])
                if is_index(a) =>
            {
                Range { ends: vec![(relation, b)], listed: false, stated: None, head: None }
            }
            _ => return None,
        };
        let declared = if let Sort::Number(declared) = sort { Some(declared) } else { None };
        let of_ends = range.ends.iter().filter_map(|&(_, end)| self.stated_type(end)).max();
        // In plain syntax a variable is real whatever it is compared with.
        range.stated = declared.or(range.stated).or(of_ends.filter(|_| tree.syntax.is_typed()));
        // An end that mentions the index would be read with an outer one of that name.
        let mentions =
            |&(_, end): &(_, Id)| self.is_constant(end) && tree.free_names(end).contains(tree.spelling(name));
        (!range.ends.iter().any(mentions)).then_some(range)
    }

    fn range_of(&self, set: Id) -> Option<Range> {
        let (tree, items) = (self.tree, self.tree.items(self.tree[set]));
        let relation = |link| if let Link::Compare(relation) = link { relation } else { Relation::Eq };
        let named = |relations: &[Relation], stated| {
            let ends = relations.iter().copied().zip(items[1..].iter().map(|&(_, end)| end)).collect();
            (relations.len() + 1 == items.len()).then_some(Range {
                ends,
                listed: false,
                stated,
                head: Some(items[0].1),
            })
        };
        match (tree[set], tree.builtin(set)) {
            (Expr::SetOf(inner, stated), _) => Some(Range { stated: Some(stated), ..self.range_of(inner)? }),
            (Expr::List(list @ (List::Bounds | List::Elements), ..), _) => {
                let ends = items.iter().map(|&(link, end)| (relation(link), end)).collect();
                Some(Range { ends, listed: list == List::Elements, stated: None, head: None })
            }
            (_, Some(Builtin::Interval(relations))) => named(relations, None),
            (_, Some(Builtin::Range)) if self.is(Syntax::Lean) && self.is_constant(items[1].1) => {
                named(&[Relation::Lt], Some(Type::Natural))
            }
            _ => None,
        }
    }

    /// Reads `body` once for each value of the index `name` that `condition` allows.
    pub(super) fn for_each_index<T>(
        &mut self,
        name: Id,
        sort: Sort,
        condition: Id,
        body: Id,
        mut read: impl FnMut(&mut Self, Id) -> Result<T>,
    ) -> Result<Vec<T>> {
        let range = self.range(name, sort, condition).ok_or_else(|| self.not_a_range(name))?;
        let (index, mut parts) = (self.indices.len(), Vec::new());
        let values = self.values(name, &range)?;
        self.indices.push(Index { value: 0, stated: range.stated, used: false });
        for value in values {
            self.spend(body)?;
            self.indices[index].value = value;
            parts.push(self.with(name, Bound::Index(index), |reader| read(reader, body))?);
        }
        if self.is(Syntax::Isabelle) && range.stated.is_none() && !self.indices[index].used {
            return Err(self.untyped_index(name));
        }
        Ok(parts)
    }

    fn values(&mut self, name: Id, range: &Range) -> Result<Box<dyn Iterator<Item = i64>>> {
        if let Some(head) = range.head
            && let (_, Space::Opened(_)) = self.builtin_in(head)?
        {
            self.opens.insert("Finset");
        }
        let within = match range.stated {
            Some(Type::Rational | Type::Real) => return Err(self.not_a_range(name)),
            Some(whole) => whole,
            None if self.tree.syntax.is_typed() => Type::Natural,
            None => Type::Real,
        };
        let (mut low, mut high, mut listed) = ((within == Type::Natural).then_some(0), None, Vec::new());
        for &(relation, end) in &range.ends {
            let value = self.is_constant(end).then(|| self.constant(end, within)).transpose()?;
            let value = value.filter(|value| value.is_integer()).and_then(|value| value.to_i32());
            let value = i64::from(value.ok_or_else(|| self.not_a_range(name))?);
            match relation {
                Relation::Ge | Relation::Gt => low = Some(value + i64::from(relation == Relation::Gt)),
                Relation::Le | Relation::Lt => high = Some(value - i64::from(relation == Relation::Lt)),
                _ => listed.push(value),
            }
        }
        listed.sort_unstable();
        listed.dedup();
        match (low, high) {
            _ if range.listed => Ok(Box::new(listed.into_iter())),
            (Some(low), Some(high)) => Ok(Box::new(low..=high)),
            _ => Err(self.not_a_range(name)),
        }
    }

    fn not_a_range(&self, name: Id) -> Error {
        let message = format!("{} does not run between two given whole numbers", self.tree.quote(name));
        self.tree.error(name, message).with_help(match self.tree.syntax {
            Syntax::Lean => "write a range such as `Finset.range 5` or `Finset.Icc (1 : ℕ) 5`",
            Syntax::Isabelle => "write a range such as `k<5` or `k=1..5`, over `nat`",
            _ => "write `sum(k = 1..5, x^k)`",
        })
    }

    fn untyped_index(&self, id: Id) -> Error {
        let name = self.tree.spelling(id);
        let error =
            self.tree.error(id, format!("nothing says that the index {} is a whole number", self.tree.quote(id)));
        error.with_help(format!("give it a type, as in `{name}::nat`, and write `real {name}` for its value"))
    }

    /// The value of an index inside a constant of the type `within`.
    pub(super) fn index_value(&mut self, id: Id, index: usize, within: Type) -> Result<i64> {
        let Index { value, stated, .. } = self.indices[index];
        if self.is(Syntax::Isabelle) && within != stated.unwrap_or(Type::Natural) {
            return Err(self.untyped_index(id));
        }
        self.indices[index].used = true;
        Ok(value)
    }

    /// An index among real numbers.
    pub(super) fn index(&mut self, id: Id, index: usize, typing: &mut Typing) -> Result<TermId> {
        let Index { value, stated, .. } = self.indices[index];
        if self.is(Syntax::Isabelle) {
            // Isabelle makes it real, or puts its conversion at some depth.
            let name = self.tree.spelling(id);
            let error = self.tree.error(id, format!("the index {} stands among real numbers", self.tree.quote(id)));
            return Err(error.with_help(format!("write `real {name}`, or `of_int {name}`")));
        }
        // Lean would make an index of no stated type real, and then reject its range.
        self.foreign |= stated.is_none();
        if self.is(Syntax::Lean) {
            typing.known = typing.known.max(stated.or(Some(Type::Natural)));
        }
        self.whole_number(value)
    }
}
