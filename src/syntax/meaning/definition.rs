//! Functions and sets that a hypothesis gives, as in `∀ f, (∀ x, f x = x + 1) → f 2 = 3`. They are unfolded.
//!
//! That is sound because the hypothesis has exactly one solution for each value of the variables before it.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::rc::Rc;

use num_traits::ToPrimitive;

use super::Reader;
use super::range::Index;
use super::scope::{Bound, Role};
use super::typing::Typing;
use crate::error::{Error, Result};
use crate::formula::{Prop, PropId, Quantifier, Relation, Term, TermId};
use crate::syntax::Syntax;
use crate::syntax::builtin::Builtin;
use crate::syntax::parser::is_operator;
use crate::syntax::sort::{Sort, Type};
use crate::syntax::tree::{Binding, Expr, Id, Link, List};

pub(super) struct Definition {
    name: Id,
    /// Unstated for a function that nothing binds.
    pub(super) sort: Sort,
    value: Option<Rc<Value>>,
}

struct Value {
    /// Each with the type of its argument; `None` for a natural number.
    parameters: Vec<(Id, Option<Typing>)>,
    result: Typing,
    body: Closure,
}

/// Part of the tree, with what its free names stand for in its own place.
struct Closure {
    names: HashMap<String, Bound>,
    id: Id,
}

/// A hypothesis in the form of a definition.
struct Equation {
    name: Id,
    parameters: Vec<(Id, Sort)>,
    body: Id,
    /// Whether it is `∀ x, x ∈ S ↔ …`.
    of_members: bool,
}

impl Reader<'_> {
    /// Reads a whole goal. Outside Lean, a function that a hypothesis gives needs no binder.
    pub(super) fn goal(&mut self, root: Id) -> Result<PropId> {
        let (tree, mut id) = (self.tree, root);
        let free = if tree.may_unfold && !self.is(Syntax::Lean) { tree.free_names(root) } else { HashSet::new() };
        while !free.is_empty() {
            id = match tree[id] {
                Expr::Bind(Binding::Forall, .., body) => body,
                Expr::Implies(hypothesis, rest) => {
                    for equation in
                        self.conjuncts(hypothesis).into_iter().filter_map(|id| self.equation(id)).collect::<Vec<_>>()
                    {
                        let (name, spelling) = (equation.name, tree.spelling(equation.name));
                        let is_new = free.contains(spelling)
                            && Builtin::named(spelling, tree.syntax).is_none()
                            && !self.unbound.contains_key(&*self.key(name));
                        if is_new && !equation.parameters.is_empty() && !equation.of_members {
                            self.check_undefined(name, &self.key(name))?;
                            // A longer name may be a constant of Isabelle's library.
                            self.foreign |= spelling.len() > 1;
                            let bound = self.add_definition(name, Sort::Unstated);
                            self.unbound.insert(self.key(name).into_owned(), bound);
                        }
                    }
                    rest
                }
                _ => break,
            };
        }
        if self.definitions.is_empty() { self.prop(root) } else { self.block_from(root, 0) }
    }

    /// The names of the functions that nothing binds.
    pub(super) fn free_functions(&self) -> impl Iterator<Item = Id> {
        self.definitions.iter().filter(|definition| definition.sort == Sort::Unstated).map(|definition| definition.name)
    }

    fn add_definition(&mut self, name: Id, sort: Sort) -> Bound {
        self.definitions.push(Definition { name, sort, value: None });
        Bound::Definition(self.definitions.len() - 1)
    }

    /// Reads the binder of a function or set, and what follows it.
    pub(super) fn block(&mut self, id: Id) -> Result<PropId> {
        self.block_from(id, self.definitions.len())
    }

    /// Goes down binders and hypotheses until the definitions from `first` on are given. A hypothesis may use a
    /// function before it is given, so the binders on the way are moved in front of all those hypotheses.
    fn block_from(&mut self, mut id: Id, first: usize) -> Result<PropId> {
        let (mut names, mut variables, mut hypotheses) = (Vec::new(), Vec::new(), Vec::new());
        let mut waiting = self.definitions.len() - first;
        loop {
            id = match self.tree[id] {
                Expr::Bind(Binding::Forall, name, sort @ (Sort::Function(..) | Sort::Set), body) => {
                    if is_operator(self.tree.spelling(name), self.tree.syntax) {
                        let message = format!("{} is a function of the library too", self.tree.quote(name));
                        return Err(self.tree.error(name, message).with_help("give this one another name"));
                    }
                    let bound = self.add_definition(name, sort);
                    self.enter(&self.key(name), bound);
                    names.push(name);
                    waiting += 1;
                    body
                }
                Expr::Bind(Binding::Forall, name, sort, body)
                    if waiting > 0 && !self.is_over_whole_numbers(name, sort, body) =>
                {
                    let bound = self.binder(name, sort)?;
                    if let Bound::Variable(variable) = bound {
                        variables.push(variable);
                    }
                    self.enter(&self.key(name), bound);
                    names.push(name);
                    body
                }
                Expr::Implies(hypothesis, rest) if waiting > 0 => {
                    let mut others = Vec::new();
                    for part in self.conjuncts(hypothesis) {
                        if self.define(part, first) { waiting -= 1 } else { others.push(self.closure(part)) }
                    }
                    hypotheses.extend((!others.is_empty()).then_some(others));
                    rest
                }
                _ => break,
            };
        }
        self.check_acyclic(first)?;
        self.foreign |= waiting > 0;
        let mut premises = Vec::new();
        for conjuncts in &hypotheses {
            let mut parts = Vec::new();
            for conjunct in conjuncts {
                self.inside(conjunct, |reader, id| reader.push_props(&[(Link::Direct, id)], &mut parts))?;
            }
            premises.push(self.join(true, parts)?);
        }
        let conclusion = self.prop(id)?;
        names.into_iter().for_each(|name| self.leave(&self.key(name)));
        let body = premises
            .into_iter()
            .rev()
            .try_fold(conclusion, |rest, premise| self.arena.prop(Prop::Implies(premise, rest)))?;
        self.quantify_all(Quantifier::Forall, &variables, body)
    }

    /// Refuses definitions from `first` on that lead back to themselves, used or not: they may have no solution.
    fn check_acyclic(&self, first: usize) -> Result<()> {
        let uses = |at: usize| {
            let bounds = self.definitions[at].value.iter().flat_map(|value| value.body.names.values());
            bounds.filter_map(|bound| if let Bound::Definition(used) = *bound { Some(used) } else { None })
        };
        let (mut open, mut done) = (HashSet::new(), HashSet::new());
        let mut pending: Vec<_> = (first..self.definitions.len()).rev().map(|at| (at, true)).collect();
        while let Some((at, entering)) = pending.pop() {
            if !entering {
                done.insert(at);
            } else if at >= first && !done.contains(&at) {
                if !open.insert(at) {
                    let name = self.definitions[at].name;
                    return Err(self
                        .tree
                        .error(name, format!("{} is given in terms of itself", self.tree.quote(name))));
                }
                pending.push((at, false));
                pending.extend(uses(at).map(|used| (used, true)).collect::<BTreeSet<_>>());
            }
        }
        Ok(())
    }

    fn conjuncts(&self, id: Id) -> Vec<Id> {
        let (mut parts, mut pending) = (Vec::new(), vec![id]);
        while let Some(id) = pending.pop() {
            match self.tree[id] {
                list @ Expr::List(List::And, ..) => {
                    pending.extend(self.tree.items(list).iter().rev().map(|&(_, id)| id))
                }
                _ => parts.push(id),
            }
        }
        parts
    }

    /// Recognises `∀ x, f x = a`, `f = fun x => a`, `S = {…}` and `∀ x, x ∈ S ↔ P`, unless they are recursive.
    fn equation(&self, id: Id) -> Option<Equation> {
        let tree = self.tree;
        let (binders, inner) = self.under(Binding::Forall, id);
        let (left, right) = match (tree[inner], tree.items(tree[inner])) {
            (Expr::Iff(left, right), _) => (left, right),
            (Expr::List(List::Chain, ..), &[(_, left), (Link::Compare(Relation::Eq), right)]) => (left, right),
            _ => return None,
        };
        let (name, arguments, of_members) = match tree[left] {
            Expr::Member(element, set) => (set, vec![element], true),
            _ if matches!(tree[inner], Expr::Iff(..)) => return None,
            Expr::List(List::Call, ..) => (self.parts(left).0, self.parts(left).1, false),
            _ => (left, Vec::new(), false),
        };
        if arguments.len() != binders.len() || arguments.len() > 8 {
            return None;
        }
        let binder_of = |&argument: &Id| {
            let same =
                |&(name, _): &(Id, Sort)| matches!(tree[argument], Expr::Name) && self.key(name) == self.key(argument);
            binders.iter().copied().find(same)
        };
        let mut parameters = arguments.iter().map(binder_of).collect::<Option<Vec<_>>>()?;
        let (more, body) = if of_members { (Vec::new(), right) } else { self.under(Binding::Lambda, right) };
        parameters.extend(more);
        let mut names: HashSet<_> = parameters.iter().map(|&(name, _)| self.key(name)).collect();
        let mut sound =
            names.len() == parameters.len() && matches!(tree[name], Expr::Name) && names.insert(self.key(name));
        tree.for_each_free(body, |used| sound &= self.key(used) != self.key(name));
        sound.then_some(Equation { name, parameters, body, of_members })
    }

    /// The names that a run of one kind of binder at `id` binds, and what is under them.
    fn under(&self, kind: Binding, mut id: Id) -> (Vec<(Id, Sort)>, Id) {
        let mut binders = Vec::new();
        while let Expr::Bind(binding, name, sort, body) = self.tree[id]
            && binding == kind
        {
            binders.push((name, sort));
            id = body;
        }
        (binders, id)
    }

    /// Takes the hypothesis `id` for a definition, if it gives one of those from `first` on that has none yet.
    fn define(&mut self, id: Id, first: usize) -> bool {
        let Some(Equation { name, parameters, body, of_members }) = self.equation(id) else { return false };
        let Some(Bound::Definition(at)) = self.lookup(name) else { return false };
        let sort = self.definitions[at].sort;
        let declared = |position: usize| match sort {
            Sort::Function(_, natural) if natural >> position & 1 == 1 => Sort::Number(Type::Natural),
            Sort::Unstated
                if parameters[position].1 != Sort::REAL && parameters[position].1 != Sort::Number(Type::Natural) =>
            {
                Sort::Unstated
            }
            Sort::Unstated => parameters[position].1,
            _ => Sort::REAL,
        };
        let fits = match sort {
            Sort::Function(count, _) => !of_members && parameters.len() == usize::from(count),
            Sort::Set => of_members || parameters.is_empty(),
            _ => !of_members && !parameters.is_empty(),
        };
        let agrees = |position: usize| [Sort::Unstated, declared(position)].contains(&parameters[position].1);
        if at < first || self.definitions[at].value.is_some() || !fits || !(0..parameters.len()).all(agrees) {
            return false;
        }
        let mut typed = |name, sort| match sort {
            Sort::Unstated => Some(Typing::like(self.declare(name, Role::Absent, false))),
            _ => (sort == Sort::REAL).then_some(Typing::REAL),
        };
        let result = typed(name, if sort == Sort::Unstated { sort } else { Sort::REAL }).unwrap_or_default();
        let typed = parameters.iter().enumerate().map(|(at, &(name, _))| (name, typed(name, declared(at)))).collect();
        let mut body = self.closure(body);
        parameters.iter().for_each(|&(name, _)| _ = body.names.remove(&*self.key(name)));
        self.definitions[at].value = Some(Rc::new(Value { parameters: typed, result, body }));
        true
    }

    fn closure(&self, id: Id) -> Closure {
        let mut names = HashMap::new();
        self.tree.for_each_free(id, |name| {
            _ = names.insert(self.key(name).into_owned(), self.lookup(name).unwrap_or(Bound::Unbound))
        });
        Closure { names, id }
    }

    fn inside<T>(&mut self, closure: &Closure, work: impl FnOnce(&mut Self, Id) -> Result<T>) -> Result<T> {
        closure.names.iter().for_each(|(name, &bound)| self.enter(name, bound));
        let value = work(self, closure.id)?;
        closure.names.keys().for_each(|name| self.leave(name));
        Ok(value)
    }

    pub(super) fn not_given(&self, name: Id) -> Error {
        let error = self.tree.error(name, format!("no hypothesis says what {} is everywhere", self.tree.quote(name)));
        error.with_help(match self.tree.syntax {
            Syntax::Lean => {
                "a function is read only with a hypothesis such as `∀ x, f x = x ^ 2` or `f = fun x => x ^ 2`"
            }
            Syntax::Isabelle => "a function is read only with an assumption such as `⋀x. f x = x^2` or `f = (λx. x^2)`",
            _ => "a function is read only with a hypothesis such as `(forall x. f(x) = x^2) ==> …`",
        })
    }

    fn value(&self, definition: usize) -> Result<Rc<Value>> {
        let Definition { name, value, .. } = &self.definitions[definition];
        value.clone().ok_or_else(|| self.not_given(*name))
    }

    /// Reads the body of a definition, with its parameters bound to `arguments`.
    fn unfold<T>(
        &mut self,
        value: &Value,
        arguments: Vec<Bound>,
        work: impl FnOnce(&mut Self, Id) -> Result<T>,
    ) -> Result<T> {
        self.elsewhere(value.body.id, |reader| {
            reader.inside(&value.body, |reader, body| {
                for (&(name, _), bound) in value.parameters.iter().zip(arguments) {
                    reader.enter(&reader.key(name), bound);
                }
                let result = work(reader, body)?;
                value.parameters.iter().for_each(|&(name, _)| reader.leave(&reader.key(name)));
                Ok(result)
            })
        })
    }

    /// Reads the call at `id` of a function that a hypothesis gives.
    pub(super) fn apply(&mut self, id: Id, definition: usize, arguments: &[Id], typing: &mut Typing) -> Result<TermId> {
        let value = self.value(definition)?;
        if self.definitions[definition].sort == Sort::Set || arguments.len() != value.parameters.len() {
            return Err(self.wrong_count(id, value.parameters.len()));
        }
        let mut bound = Vec::new();
        for (&argument, &(_, wanted)) in arguments.iter().zip(&value.parameters) {
            bound.push(match wanted {
                Some(wanted) => Bound::Term(self.typed_as(argument, wanted)?, wanted),
                None => {
                    let natural = self.constant(argument, Type::Natural)?.to_i64();
                    let value = natural.ok_or_else(|| self.outside(argument))?;
                    self.indices.push(Index { value, stated: Some(Type::Natural), used: true });
                    Bound::Index(self.indices.len() - 1)
                }
            });
        }
        self.result(&value, bound, typing)
    }

    fn result(&mut self, value: &Value, bound: Vec<Bound>, typing: &mut Typing) -> Result<TermId> {
        // Unlike a function's body, the side of an equation has no expected type.
        let term = self.unfold(value, bound, |reader, body| {
            let mut own = value.result;
            let term = reader.term(body, &mut own)?;
            reader.settle(own);
            Ok(term)
        })?;
        value.result.untyped.into_iter().for_each(|class| self.variables[class].matters = true);
        self.merge(typing, value.result);
        Ok(term)
    }

    fn typed_as(&mut self, id: Id, wanted: Typing) -> Result<TermId> {
        let Some(class) = wanted.untyped else { return self.real(id) };
        let mut own = Typing::default();
        self.has_type_of(class, &mut own);
        let term = self.point(id, &mut own)?;
        self.settle(own);
        Ok(term)
    }

    /// The value at `x`, whose type is `argument`, of a function that stands by itself.
    pub(super) fn value_at(
        &mut self,
        function: Id,
        x: TermId,
        argument: &mut Typing,
        typing: &mut Typing,
    ) -> Result<TermId> {
        match (self.tree[function], self.lookup(function)) {
            (Expr::Bind(Binding::Lambda, name, sort, body), _) => {
                let own = self.element_type(name, sort)?;
                self.merge(argument, own);
                self.settle(*argument);
                self.with(name, Bound::Term(x, own), |reader| reader.point(body, typing))
            }
            (_, Some(Bound::Definition(definition))) if self.definitions[definition].sort != Sort::Set => {
                let value = self.value(definition)?;
                let [(_, Some(wanted))] = value.parameters[..] else { return Err(self.outside(function)) };
                self.merge(argument, wanted);
                self.result(&value, vec![Bound::Term(x, wanted)], typing)
            }
            (Expr::Name, _) => match self.builtin(function)? {
                Builtin::Function(known) if self.is(Syntax::Lean) => {
                    (argument.known, typing.known) = (Some(Type::Real), Some(Type::Real));
                    self.arena.term(Term::Apply(known, x))
                }
                _ => Err(self.outside(function)),
            },
            _ => Err(self.outside(function)),
        }
    }

    /// The proposition that `element` is in a set that a hypothesis gives.
    pub(super) fn member_of_given(&mut self, place: Id, definition: usize, element: TermId) -> Result<PropId> {
        if self.definitions[definition].sort != Sort::Set {
            return Err(self.tree.error(place, format!("{} is a function, not a set", self.tree.quote(place))));
        }
        // The provers' own methods do not unfold a set.
        self.foreign = true;
        let value = self.value(definition)?;
        self.unfold(&value, vec![Bound::Term(element, Typing::REAL)], |reader, body| {
            if !value.parameters.is_empty() {
                return reader.prop(body);
            }
            let mut typing = Typing::REAL;
            reader.member(element, body, &mut typing).inspect(|_| reader.settle(typing))
        })
    }
}
