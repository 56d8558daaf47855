//! What is said of sets, as comparisons and quantifiers.

use num_traits::ToPrimitive;

use super::Reader;
use super::scope::{Bound, Role};
use super::typing::Typing;
use crate::error::{Error, Result};
use crate::formula::{Prop, PropId, Quantifier, Relation, Term, TermId};
use crate::syntax::Syntax;
use crate::syntax::builtin::{Builtin, Space};
use crate::syntax::parser::set_help;
use crate::syntax::sort::{Sort, Type};
use crate::syntax::tree::{Binding, Expr, Id, Item, Link, List};

/// The elements that a set may be said to have. Each is two variables.
const MAX_COUNT: usize = 100;

impl Reader<'_> {
    pub(super) fn is_set(&self, id: Id) -> bool {
        self.tree.is_set(id)
            || match self.lookup(id) {
                Some(Bound::Definition(definition)) => self.definitions[definition].sort == Sort::Set,
                Some(_) => false,
                None => matches!(self.tree.spelling(id), "Set.univ" | "UNIV") && self.tree.syntax.is_typed(),
            }
    }

    /// The proposition that `element` is in `set`. `typing` is that of the elements.
    pub(super) fn member(&mut self, element: TermId, set: Id, typing: &mut Typing) -> Result<PropId> {
        let items = self.tree.items(self.tree[set]);
        match self.tree[set] {
            Expr::SetOf(inner, Type::Real) => {
                typing.known = Some(Type::Real);
                self.member(element, inner, typing)
            }
            Expr::SetOf(_, narrow) => Err(self.not_real(set, "a set", narrow)),
            Expr::List(List::Bounds, ..) => self.compare_with_all(element, items, false, typing),
            Expr::List(List::Elements, ..) => {
                let parts = self.comparisons(element, items, false, typing)?;
                self.join(false, parts)
            }
            Expr::List(list @ (List::Union | List::Intersection), ..) => {
                let parts = items.iter().map(|&item| self.part(element, item, typing)).collect::<Result<_>>()?;
                self.join(list == List::Intersection, parts)
            }
            Expr::List(List::Sum, ..)
                if self.is(Syntax::Isabelle) && items.iter().skip(1).all(|&(link, _)| link == Link::Inverse) =>
            {
                let first = self.member(element, items[0].1, typing)?;
                items[1..].iter().try_fold(first, |before, &item| {
                    let parts = vec![before, self.part(element, item, typing)?];
                    self.join(true, parts)
                })
            }
            Expr::Complement(inner) => self.part(element, (Link::Inverse, inner), typing),
            Expr::Neg(inner) if self.is(Syntax::Isabelle) => self.part(element, (Link::Inverse, inner), typing),
            Expr::Bind(Binding::Set, name, sort, condition) => {
                let own = self.element_type(name, sort)?;
                let member = self.with(name, Bound::Term(element, own), |reader| reader.prop(condition))?;
                self.merge(typing, own);
                Ok(member)
            }
            Expr::Image(function, source) => self.image(element, function, Some(source), typing),
            Expr::Name | Expr::Called | Expr::List(List::Call, ..) => self.named_set(element, set, typing),
            _ => Err(self.not_a_set(set)),
        }
    }

    fn not_a_set(&self, id: Id) -> Error {
        let error = self.tree.error(id, format!("the set {} is outside the language", self.tree.quote(id)));
        error.with_help(set_help(self.tree.syntax))
    }

    /// The type of a name that stands for a given term.
    pub(super) fn element_type(&mut self, name: Id, sort: Sort) -> Result<Typing> {
        match sort {
            Sort::Number(Type::Real) => Ok(Typing::REAL),
            Sort::Number(narrow) => Err(self.not_a_real_variable(name, narrow)),
            Sort::Function(..) | Sort::Set => Err(self.not_given(name)),
            Sort::Unstated => {
                let (variable, mut typing) = (self.declare(name, Role::Absent, false), Typing::default());
                self.has_type_of(variable, &mut typing);
                Ok(typing)
            }
        }
    }

    fn part(&mut self, element: TermId, (link, set): Item, typing: &mut Typing) -> Result<PropId> {
        let member = self.member(element, set, typing)?;
        if link == Link::Inverse { self.arena.prop(Prop::Not(member)) } else { Ok(member) }
    }

    fn named_set(&mut self, element: TermId, set: Id, typing: &mut Typing) -> Result<PropId> {
        if let Some(Bound::Definition(definition)) = self.lookup(set) {
            typing.known = Some(Type::Real);
            return self.member_of_given(set, definition, element);
        }
        let (head, arguments) = if let Expr::List(..) = self.tree[set] { self.parts(set) } else { (set, Vec::new()) };
        let ends = |relations: &[Relation]| -> Vec<Item> {
            relations.iter().zip(&arguments).map(|(&relation, &end)| (Link::Compare(relation), end)).collect()
        };
        match Builtin::named(self.tree.spelling(head), self.tree.syntax) {
            Some((builtin, space)) if builtin.is_set() && space != Space::Written("Finset") => {}
            _ => return Err(self.not_a_set(head)),
        }
        match self.builtin(head)? {
            Builtin::Interval(relations) | Builtin::Between(relations) if relations.len() != arguments.len() => {
                Err(self.wrong_count(set, relations.len()))
            }
            Builtin::Interval(relations) => self.compare_with_all(element, &ends(relations), false, typing),
            Builtin::Between(relations) => self.compare_with_all(element, &ends(relations), true, typing),
            _ if arguments.len() == 1 => self.image(element, arguments[0], None, typing),
            _ => Err(self.wrong_count(set, 1)),
        }
    }

    fn compare_with_all(&mut self, element: TermId, ends: &[Item], sort: bool, typing: &mut Typing) -> Result<PropId> {
        let parts = self.comparisons(element, ends, sort, typing)?;
        self.join(true, parts)
    }

    fn comparisons(&mut self, element: TermId, items: &[Item], sort: bool, typing: &mut Typing) -> Result<Vec<PropId>> {
        let mut points = items.iter().map(|&(_, item)| self.point(item, typing)).collect::<Result<Vec<_>>>()?;
        if let (true, &[a, b]) = (sort, &points[..]) {
            points = vec![self.arena.term(Term::Min(a, b))?, self.arena.term(Term::Max(a, b))?];
        }
        let parts = items.iter().zip(points).map(|(&(link, _), point)| {
            self.arena.prop(match link {
                Link::Compare(Relation::Ge) => Prop::Compare(Relation::Le, point, element),
                Link::Compare(Relation::Gt) => Prop::Compare(Relation::Lt, point, element),
                Link::Compare(relation) => Prop::Compare(relation, element, point),
                Link::Direct | Link::Inverse => Prop::Compare(Relation::Eq, element, point),
            })
        });
        parts.collect()
    }

    /// Unlike the side of a comparison, an element or an end is not converted to a wider type.
    pub(super) fn point(&mut self, id: Id, typing: &mut Typing) -> Result<TermId> {
        let mut own = Typing::default();
        let term = self.term(id, &mut own)?;
        self.merge(typing, own);
        match own.known {
            Some(narrow) if narrow != Type::Real => Err(self.not_real(id, "a term", narrow)),
            _ => Ok(term),
        }
    }

    /// `y ∈ f '' S` is `∃ x, x ∈ S ∧ f x = y`.
    fn image(&mut self, element: TermId, function: Id, source: Option<Id>, typing: &mut Typing) -> Result<PropId> {
        // Isabelle's method does not unfold an image.
        self.foreign |= self.is(Syntax::Isabelle);
        let mut own = Typing::default();
        let (variable, x) = self.any_element(function, &mut own)?;
        let mut parts = Vec::from_iter(source.map(|source| self.member(x, source, &mut own)).transpose()?);
        let value = self.value_at(function, x, &mut own, typing)?;
        self.check_real(function, "a function", own)?;
        parts.push(self.arena.prop(Prop::Compare(Relation::Eq, value, element))?);
        let body = self.join(true, parts)?;
        self.quantify(Quantifier::Exists, variable, body)
    }

    /// A new bound variable, named after that of `{x | …}` or `fun x => …`.
    fn any_element(&mut self, mut of: Id, typing: &mut Typing) -> Result<(usize, TermId)> {
        while let Expr::SetOf(inner, _) = self.tree[of] {
            of = inner;
        }
        let named = if let Expr::Bind(_, name, ..) = self.tree[of] { Some(name) } else { None };
        let variable = self.declare(named.unwrap_or(of), Role::Bound, false);
        if named.is_none() {
            self.variables[variable].name = "x".into();
        }
        Ok((variable, self.variable(variable, typing)?))
    }

    /// `S = T` or `S ⊆ T`, by the `connective` between the two memberships.
    pub(super) fn compare_sets(
        &mut self,
        id: Id,
        a: Id,
        b: Id,
        connective: fn(PropId, PropId) -> Prop,
    ) -> Result<PropId> {
        let mut typing = Typing::default();
        let named =
            if matches!(self.tree[b], Expr::Bind(..)) && !matches!(self.tree[a], Expr::Bind(..)) { b } else { a };
        let (variable, x) = self.any_element(named, &mut typing)?;
        let body = connective(self.member(x, a, &mut typing)?, self.member(x, b, &mut typing)?);
        self.check_real(id, "a comparison", typing)?;
        let body = self.arena.prop(body)?;
        self.quantify(Quantifier::Forall, variable, body)
    }

    /// `IsGreatest S a` is `a ∈ S ∧ ∀ x, x ∈ S → x ≤ a`.
    pub(super) fn extreme(&mut self, id: Id) -> Result<PropId> {
        let (Builtin::Extreme(relation), &[set, value]) = (self.applied(id)?, &self.parts(id).1[..]) else {
            return Err(self.wrong_count(id, 2));
        };
        let mut typing = Typing::default();
        let value = self.point(value, &mut typing)?;
        let attained = self.member(value, set, &mut typing)?;
        self.spend(set)?;
        let (variable, x) = self.any_element(set, &mut typing)?;
        let member = self.member(x, set, &mut typing)?;
        self.check_real(id, "a comparison", typing)?;
        let (low, high) = if relation == Relation::Le { (x, value) } else { (value, x) };
        let bounded = Prop::Implies(member, self.arena.prop(Prop::Compare(Relation::Le, low, high))?);
        let bounded = self.arena.prop(bounded)?;
        let parts = vec![attained, self.quantify(Quantifier::Forall, variable, bounded)?];
        self.join(true, parts)
    }

    /// A set has n elements if it has n in ascending order, and does not have n + 1.
    pub(super) fn count(&mut self, call: Id, size: Id) -> Result<PropId> {
        let (Builtin::Count { exact }, &[set]) = (self.applied(call)?, &self.parts(call).1[..]) else {
            return Err(self.wrong_count(call, 1));
        };
        let Some(count) = self.constant(size, Type::Natural)?.to_usize().filter(|&count| count <= MAX_COUNT) else {
            let error = Error::limit(format!("this size of a set is past the limit of {MAX_COUNT}"));
            return Err(error.at(self.tree.text, self.tree.span(size)));
        };
        if count == 0 && !exact {
            let message = format!("in {}, an infinite set has the size 0 too", self.tree.syntax.title());
            return Err(self.tree.error(call, message).with_help("say that the set equals the empty set"));
        }
        let mut parts = Vec::new();
        if count > 0 {
            let (variables, body) = self.ascending(set, 1, count)?;
            parts.push(self.quantify_all(Quantifier::Exists, &variables, body)?);
        }
        let (variables, body) = self.ascending(set, 0, count)?;
        let body = self.arena.prop(Prop::Not(body))?;
        parts.push(self.quantify_all(Quantifier::Forall, &variables, body)?);
        self.join(true, parts)
    }

    /// New variables with the numbers `first` to `last`, and the proposition that they ascend and are in `set`.
    fn ascending(&mut self, set: Id, first: usize, last: usize) -> Result<(Vec<usize>, PropId)> {
        let (mut typing, mut variables, mut terms, mut parts) = (Typing::default(), Vec::new(), Vec::new(), Vec::new());
        for number in first..=last {
            let (variable, x) = self.any_element(set, &mut typing)?;
            self.variables[variable].name.push_str(&number.to_string());
            if let Some(&before) = terms.last() {
                parts.push(self.arena.prop(Prop::Compare(Relation::Lt, before, x))?);
            }
            variables.push(variable);
            terms.push(x);
        }
        for x in terms {
            self.spend(set)?;
            parts.push(self.member(x, set, &mut typing)?);
        }
        self.check_real(set, "a set", typing)?;
        Ok((variables, self.join(true, parts)?))
    }
}
