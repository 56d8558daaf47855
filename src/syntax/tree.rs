//! A formula as it was written, before names and types are given a meaning.

use std::collections::{HashMap, HashSet};
use std::ops::{Index, Range};

use super::Syntax;
use super::builtin::Builtin;
use super::lexer::Lexer;
use super::sort::{Sort, Type};
use super::symbols::Token;
use crate::error::{Error, Result, quote};
use crate::formula::Relation;
use crate::limits::{MAX_DEPTH, too_deep};

/// A node's index, or a short name or numeral by itself: most of a long goal is those, and they then take no memory.
///
/// From the top, such a leaf has the bit [`Id::LEAF`], the bit [`Id::NAME`], 3 bits of length and 27 of position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Id(u32);

impl Id {
    const LEAF: u32 = 1 << 31;
    const NAME: u32 = 1 << 30;
    const POSITION_BITS: u32 = 27;

    fn leaf(expr: Expr, span: &Range<usize>) -> Option<Self> {
        let kind = match expr {
            Expr::Number => Self::LEAF,
            Expr::Name => Self::LEAF | Self::NAME,
            _ => return None,
        };
        let fits = span.len() < 8 && span.start >> Self::POSITION_BITS == 0;
        fits.then(|| Self(kind | (span.len() as u32) << Self::POSITION_BITS | span.start as u32))
    }
}

/// What binds a name. The body of a sum or product is `range ⟶ term`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Binding {
    Forall,
    Exists,
    Unique,
    Lambda,
    /// `{x | …}`.
    Set,
    Sum,
    Product,
}

/// How an item is joined to those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Link {
    Direct,
    /// Subtracted, a divisor, or taken out of a set.
    Inverse,
    Compare(Relation),
}

pub(super) type Item = (Link, Id);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum List {
    Sum,
    Product,
    Min,
    Max,
    And,
    Or,
    /// Each item is compared with the one before it.
    Chain,
    /// The set of numbers that compare so with every item: an interval.
    Bounds,
    Elements,
    Union,
    Intersection,
    /// A name and its arguments.
    Call,
    /// Lean's `x.sqrt`: the name, then `x` and any other arguments.
    Method,
    /// Isabelle's `[:1, 2:]`.
    Coefficients,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Expr {
    Number,
    Superscript,
    Name,
    /// A name straight before a bracket, in plain syntax: the variable as a factor, or an unknown function.
    Called,
    Truth(bool),
    Neg(Id),
    Inv(Id),
    Abs(Id),
    Norm(Id),
    Root(u32, Id),
    /// The positive (true) or negative part.
    Part(bool, Id),
    Factorial(Id),
    Scale(Id, Id),
    /// The base, the exponent, and the exponent's type if the operator fixes it.
    Power(Id, Id, Option<Type>),
    If(Id, Id, Id),
    Typed(Id, Type),
    /// A set whose elements have a stated type.
    SetOf(Id, Type),
    /// A conversion from one type to another; either may be left to inference.
    Cast(Id, Option<Type>, Option<Type>),
    Not(Id),
    Implies(Id, Id),
    Iff(Id, Id),
    Member(Id, Id),
    Subset(Id, Id),
    Complement(Id),
    /// A function and a set.
    Image(Id, Id),
    /// The bound name, its sort and the body.
    Bind(Binding, Id, Sort, Id),
    /// The first index and the number of its items.
    List(List, u32, u32),
    /// Among the items of a sum, a product, a conjunction or a disjunction: those of this [`Shelf`].
    Shelved(u32),
}

/// A run of a list's items whose nodes were dropped, and how to parse it again. So a huge goal never has its whole
/// tree in memory.
pub(super) struct Shelf<'a> {
    /// On the operator before the first item.
    pub(super) lexer: Lexer<'a>,
    pub(super) opened_by: Token,
    pub(super) level: u16,
    pub(super) count: usize,
}

/// How many nodes, items and shelves a tree had at some point.
#[derive(Clone, Copy, Default)]
pub(super) struct Mark(usize, usize, usize);

struct Node {
    expr: Expr,
    start: u32,
    end: u32,
    depth: u16,
}

pub(super) struct Tree<'a> {
    pub(super) text: &'a str,
    pub(super) syntax: Syntax,
    /// Whether a name is applied or a function or set is bound, so that reading may go deeper than the tree.
    pub(super) may_unfold: bool,
    nodes: Vec<Node>,
    items: Vec<Item>,
    /// Each with one use of every name that is free in it.
    shelves: Vec<(Shelf<'a>, Box<[Id]>)>,
    /// The tree that has all before `first`, if this one holds a run from its shelves.
    outer: Option<&'a Self>,
    first: Mark,
}

impl<'a> Tree<'a> {
    pub(super) fn new(text: &'a str, syntax: Syntax) -> Self {
        let (nodes, items, shelves, first) = Default::default();
        Self { text, syntax, may_unfold: false, nodes, items, shelves, outer: None, first }
    }

    /// A tree that goes on from this one.
    pub(super) fn extended(&'a self) -> Self {
        Self { outer: Some(self), first: self.mark(), ..Self::new(self.text, self.syntax) }
    }

    pub(super) fn mark(&self) -> Mark {
        Mark(self.first.0 + self.nodes.len(), self.first.1 + self.items.len(), self.shelves.len())
    }

    pub(super) fn add(&mut self, expr: Expr, span: Range<usize>) -> Result<Id> {
        if let Some(leaf) = Id::leaf(expr, &span) {
            return Ok(leaf);
        }
        self.may_unfold |= match expr {
            Expr::List(List::Call, ..) => Builtin::named(self.spelling(self.items(expr)[0].1), self.syntax).is_none(),
            Expr::Bind(_, _, sort, _) => matches!(sort, Sort::Function(..) | Sort::Set),
            _ => false,
        };
        let mut depth = 0;
        self.for_each_child(expr, |child| depth = depth.max(self.depth(child) + 1));
        self.push(expr, span, depth)
    }

    fn push(&mut self, expr: Expr, span: Range<usize>, depth: usize) -> Result<Id> {
        if depth > 2 * MAX_DEPTH {
            return Err(too_deep().at(self.text, span));
        }
        self.nodes.push(Node { expr, start: span.start as u32, end: span.end as u32, depth: depth as u16 });
        Ok(Id(self.mark().0 as u32 - 1))
    }

    pub(super) fn add_list(&mut self, list: List, items: &[Item], span: Range<usize>) -> Result<Id> {
        let first = self.mark().1;
        self.items.extend_from_slice(items);
        self.add(Expr::List(list, first as u32, items.len() as u32), span)
    }

    /// Whether a name has been bound since `mark`.
    pub(super) fn binds_since(&self, mark: Mark) -> bool {
        self.nodes[mark.0..].iter().any(|node| matches!(node.expr, Expr::Bind(..)))
    }

    /// Puts one node in the place of `run`, which is all that has been added since `mark`.
    pub(super) fn shelve(&mut self, mark: Mark, run: &[Item], shelf: Shelf<'a>, span: Range<usize>) -> Result<Id> {
        let (mut seen, mut uses) = (HashSet::new(), Vec::new());
        self.for_each_free_in(run.iter().map(|&(_, id)| id), |id| {
            if seen.insert((self.spelling(id), matches!(self[id], Expr::Called))) {
                uses.push((self[id], self.span(id)));
            }
        });
        let depth = run.iter().map(|&(_, id)| self.depth(id)).max().unwrap_or(0);
        self.nodes.truncate(mark.0);
        self.items.truncate(mark.1);
        self.shelves.truncate(mark.2);
        let names = uses.into_iter().map(|(expr, span)| self.add(expr, span)).collect::<Result<_>>()?;
        self.shelves.push((shelf, names));
        self.push(Expr::Shelved(mark.2 as u32), span, depth)
    }

    pub(super) fn shelf(&self, index: u32) -> &(Shelf<'a>, Box<[Id]>) {
        self.outer.map_or_else(|| &self.shelves[index as usize], |outer| outer.shelf(index))
    }

    /// The items of a list; anything else has none.
    pub(super) fn items(&self, expr: Expr) -> &[Item] {
        let Expr::List(_, first, count) = expr else { return &[] };
        match self.outer {
            Some(outer) if (first as usize) < self.first.1 => outer.items(expr),
            _ => &self.items[first as usize - self.first.1..][..count as usize],
        }
    }

    pub(super) fn for_each_child(&self, expr: Expr, mut visit: impl FnMut(Id)) {
        match expr {
            Expr::Number | Expr::Superscript | Expr::Name | Expr::Called | Expr::Truth(_) => {}
            Expr::Neg(a) | Expr::Inv(a) | Expr::Abs(a) | Expr::Not(a) => visit(a),
            Expr::Norm(a) | Expr::Root(_, a) | Expr::Part(_, a) | Expr::Factorial(a) | Expr::Complement(a) => visit(a),
            Expr::Typed(a, _) | Expr::SetOf(a, _) | Expr::Cast(a, ..) | Expr::Bind(.., a) => visit(a),
            Expr::Scale(a, b) | Expr::Subset(a, b) | Expr::Image(a, b) => [a, b].into_iter().for_each(visit),
            Expr::Power(a, b, _) | Expr::Implies(a, b) | Expr::Iff(a, b) | Expr::Member(a, b) => {
                [a, b].into_iter().for_each(visit);
            }
            Expr::If(a, b, c) => [a, b, c].into_iter().for_each(visit),
            Expr::List(List::Method, ..) => self.items(expr)[1..].iter().for_each(|&(_, item)| visit(item)),
            Expr::List(..) => self.items(expr).iter().for_each(|&(_, item)| visit(item)),
            Expr::Shelved(index) => self.shelf(index).1.iter().copied().for_each(visit),
        }
    }

    /// Whether `id` is a proposition, and not a number.
    pub(super) fn is_prop(&self, mut id: Id) -> bool {
        while let Expr::If(_, branch, _) = self[id] {
            id = branch;
        }
        match self[id] {
            Expr::List(List::Call, ..) => matches!(self.builtin(id), Some(Builtin::Extreme(_))),
            Expr::List(list, ..) => matches!(list, List::And | List::Or | List::Chain),
            Expr::Bind(binding, ..) => matches!(binding, Binding::Forall | Binding::Exists | Binding::Unique),
            Expr::Truth(_) | Expr::Not(_) | Expr::Implies(..) | Expr::Iff(..) | Expr::Member(..) | Expr::Subset(..) => {
                true
            }
            _ => false,
        }
    }

    /// Whether `id` is a set by its form. A bare name may be one too.
    pub(super) fn is_set(&self, mut id: Id) -> bool {
        while let sum @ Expr::List(List::Sum, _, 1..) = self[id] {
            id = self.items(sum)[0].1;
        }
        match self[id] {
            Expr::List(List::Call, ..) => self.builtin(id).is_some_and(Builtin::is_set),
            Expr::List(list, ..) => matches!(list, List::Bounds | List::Elements | List::Union | List::Intersection),
            Expr::Bind(Binding::Set, ..) | Expr::SetOf(..) | Expr::Complement(_) | Expr::Image(..) => true,
            _ => false,
        }
    }

    /// What a call applies, unless the goal or its file gives the name another meaning.
    pub(super) fn builtin(&self, id: Id) -> Option<Builtin> {
        let name = self.spelling(self.items(self[id]).first()?.1);
        match self[id] {
            Expr::List(List::Call, ..) => Builtin::named(name, self.syntax).map(|(builtin, _)| builtin),
            Expr::List(List::Method, ..) => Builtin::method(name),
            _ => None,
        }
    }

    /// The names under `root` that nothing binds, but for those of [`Expr::Called`].
    pub(super) fn free_names(&self, root: Id) -> HashSet<&'a str> {
        let mut free = HashSet::new();
        self.for_each_free(root, |id| {
            if matches!(self[id], Expr::Name) {
                free.insert(self.spelling(id));
            }
        });
        free
    }

    /// Visits each use under `root` of a name that nothing binds.
    pub(super) fn for_each_free(&self, root: Id, visit: impl FnMut(Id)) {
        self.for_each_free_in([root], visit);
    }

    fn for_each_free_in(&self, roots: impl IntoIterator<Item = Id>, mut visit: impl FnMut(Id)) {
        let mut bound = HashMap::<&str, usize>::new();
        let mut pending: Vec<_> = roots.into_iter().map(|root| (root, true)).collect();
        while let Some((id, entering)) = pending.pop() {
            match self[id] {
                Expr::Name | Expr::Called if bound.get(self.spelling(id)).is_none_or(|&count| count == 0) => visit(id),
                Expr::Bind(_, name, _, body) if entering => {
                    *bound.entry(self.spelling(name)).or_default() += 1;
                    pending.extend([(id, false), (body, true)]);
                }
                Expr::Bind(_, name, ..) => *bound.entry(self.spelling(name)).or_default() -= 1,
                other => self.for_each_child(other, |child| pending.push((child, true))),
            }
        }
    }

    fn node(&self, id: Id) -> Option<&Node> {
        match self.outer {
            _ if id.0 & Id::LEAF != 0 => None,
            Some(outer) if (id.0 as usize) < self.first.0 => outer.node(id),
            _ => Some(&self.nodes[id.0 as usize - self.first.0]),
        }
    }

    pub(super) fn depth(&self, id: Id) -> usize {
        self.node(id).map_or(0, |node| node.depth.into())
    }

    pub(super) fn span(&self, id: Id) -> Range<usize> {
        let (position, length) = (id.0 % (1 << Id::POSITION_BITS), id.0 >> Id::POSITION_BITS & 7);
        let (start, end) = self.node(id).map_or((position, position + length), |node| (node.start, node.end));
        start as usize..end as usize
    }

    pub(super) fn spelling(&self, id: Id) -> &'a str {
        &self.text[self.span(id)]
    }

    /// The text of `id`, for a message.
    pub(super) fn quote(&self, id: Id) -> String {
        quote(self.spelling(id))
    }

    pub(super) fn error(&self, id: Id, message: impl Into<String>) -> Error {
        Error::input(message).at(self.text, self.span(id))
    }
}

impl Index<Id> for Tree<'_> {
    type Output = Expr;
    fn index(&self, id: Id) -> &Expr {
        self.node(id).map_or(if id.0 & Id::NAME == 0 { &Expr::Number } else { &Expr::Name }, |node| &node.expr)
    }
}
