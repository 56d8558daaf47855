//! A formula as it was written, before names and types are given a meaning.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use std::ops::{Index, Range};

use super::Syntax;
use super::builtin::Builtin;
use crate::error::{Error, Result};
use crate::formula::{MANY, Recent, Relation};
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

/// The types of numbers, each a subset of the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Type {
    Natural,
    Integer,
    Rational,
    Real,
}

impl Type {
    pub(super) fn named(name: &str, syntax: Syntax) -> Option<Self> {
        let (lean, isabelle) = (syntax != Syntax::Isabelle, syntax != Syntax::Lean);
        Some(match name {
            "ℝ" | "Real" if lean => Self::Real,
            "ℚ" | "Rat" if lean => Self::Rational,
            "ℤ" | "Int" if lean => Self::Integer,
            "ℕ" | "Nat" if lean => Self::Natural,
            "real" if isabelle => Self::Real,
            "rat" if isabelle => Self::Rational,
            "int" if isabelle => Self::Integer,
            "nat" if isabelle => Self::Natural,
            "R" | "reals" | "Reals" if syntax == Syntax::Plain => Self::Real,
            _ => return None,
        })
    }

    pub(super) fn name(self, syntax: Syntax) -> &'static str {
        let names =
            if syntax == Syntax::Isabelle { ["nat", "int", "rat", "real"] } else { ["ℕ", "ℤ", "ℚ", "ℝ"] };
        names[self as usize]
    }
}

/// What a bound name is declared to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sort {
    Unstated,
    Number(Type),
    /// A real-valued function: how many arguments it has, and a bit for each that is natural and not real.
    Function(u8, u8),
    /// A set of reals.
    Set,
}

impl Sort {
    pub(super) const REAL: Self = Self::Number(Type::Real);

    pub(super) fn named(text: &str, syntax: Syntax) -> Option<Self> {
        let text =
            ["->", "=>", "⇒", "\\<Rightarrow>"].iter().fold(text.to_owned(), |text, arrow| text.replace(arrow, "→"));
        if matches!(text.split_whitespace().collect::<Vec<_>>()[..], ["Set", "ℝ" | "Real"] | ["real", "set"]) {
            return Some(Self::Set);
        }
        let types = text.split('→').map(|part| Type::named(part.trim(), syntax)).collect::<Option<Vec<_>>>()?;
        match types[..] {
            [only] => Some(Self::Number(only)),
            [ref arguments @ .., Type::Real] if arguments.len() <= 8 => {
                let natural = arguments.iter().rev().try_fold(0, |bits, argument| match argument {
                    Type::Real | Type::Natural => Some(bits << 1 | u8::from(*argument == Type::Natural)),
                    _ => None,
                });
                Some(Self::Function(arguments.len() as u8, natural?))
            }
            _ => None,
        }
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
}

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
    /// The lists of more than [`MANY`] items, which are moved here and not copied.
    long: Vec<Vec<Item>>,
    recent: Recent,
}

impl<'a> Tree<'a> {
    pub(super) fn new(text: &'a str, syntax: Syntax) -> Self {
        Self {
            text,
            syntax,
            may_unfold: false,
            nodes: Vec::new(),
            items: Vec::new(),
            long: Vec::new(),
            recent: Recent::default(),
        }
    }

    pub(super) fn add(&mut self, expr: Expr, span: Range<usize>) -> Result<Id> {
        if let Some(leaf) = Id::leaf(expr, &span) {
            return Ok(leaf);
        }
        if let Some(known) = self.earlier(expr, &span) {
            return Ok(known);
        }
        self.may_unfold |= match expr {
            Expr::List(List::Call, ..) => Builtin::named(self.spelling(self.items(expr)[0].1), self.syntax).is_none(),
            Expr::Bind(_, _, sort, _) => matches!(sort, Sort::Function(..) | Sort::Set),
            _ => false,
        };
        let mut depth = 0;
        self.for_each_child(expr, |child| depth = depth.max(self.depth(child) + 1));
        if depth > 2 * MAX_DEPTH {
            return Err(too_deep().at(self.text, span));
        }
        self.nodes.push(Node { expr, start: span.start as u32, end: span.end as u32, depth: depth as u16 });
        Ok(Id(self.nodes.len() as u32 - 1))
    }

    pub(super) fn add_list<'i>(
        &mut self,
        list: List,
        items: impl Into<Cow<'i, [Item]>>,
        span: Range<usize>,
    ) -> Result<Id> {
        let (items, first, nodes) = (items.into(), self.items.len(), self.nodes.len());
        let count = items.len();
        if count > MANY {
            self.long.push(items.into_owned());
            return self.add(Expr::List(list, self.long.len() as u32 - 1, count as u32), span);
        }
        self.items.extend_from_slice(&items);
        let id = self.add(Expr::List(list, first as u32, count as u32), span)?;
        if self.nodes.len() == nodes {
            self.items.truncate(first);
        }
        Ok(id)
    }

    /// In a huge goal, a short piece of arithmetic that is spelt like an earlier one is that node, and has its place.
    fn earlier(&mut self, expr: Expr, span: &Range<usize>) -> Option<Id> {
        let shares = match expr {
            Expr::List(list, ..) => {
                matches!(list, List::Sum | List::Product | List::Chain | List::Min | List::Max | List::Call)
            }
            Expr::Name | Expr::Bind(..) | Expr::Implies(..) | Expr::Member(..) | Expr::Not(_) => false,
            _ => true,
        };
        if self.nodes.len() < MANY || span.len() > 200 || !shares {
            return None;
        }
        let (mut recent, spelling) = (std::mem::take(&mut self.recent), &self.text[span.clone()]);
        let known = recent.find(spelling, self.nodes.len(), |known| {
            let known = Id(known as u32);
            self.spelling(known) == spelling && self.is_like(self[known], expr)
        });
        self.recent = recent;
        known.map(Id)
    }

    /// Whether two nodes of one spelling are the same. Brackets can make a set in one place and not in another.
    fn is_like(&self, a: Expr, b: Expr) -> bool {
        let children = |expr| {
            let mut children = Vec::new();
            self.for_each_child(expr, |child| children.push(child));
            children
        };
        let is_leaf = |id: Id| matches!(self[id], Expr::Name | Expr::Number);
        let same = |(a, b): (&Id, &Id)| a == b || is_leaf(*a) && is_leaf(*b) && self.spelling(*a) == self.spelling(*b);
        let kind =
            |expr| (std::mem::discriminant(&expr), if let Expr::List(list, ..) = expr { Some(list) } else { None });
        let (first, second) = (children(a), children(b));
        kind(a) == kind(b) && first.len() == second.len() && first.iter().zip(&second).all(same)
    }

    /// The items of a list; anything else has none.
    pub(super) fn items(&self, expr: Expr) -> &[Item] {
        match expr {
            Expr::List(_, first, count) if count as usize > MANY => &self.long[first as usize],
            Expr::List(_, first, count) => &self.items[first as usize..][..count as usize],
            _ => &[],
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
    pub(super) fn for_each_free(&self, root: Id, mut visit: impl FnMut(Id)) {
        let (mut bound, mut pending) = (HashMap::<&str, usize>::new(), vec![(root, true)]);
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
        (id.0 & Id::LEAF == 0).then(|| &self.nodes[id.0 as usize])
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

/// A piece of the input between backticks, short and on one line.
pub(super) fn quote(text: &str) -> String {
    let start = &text[..text.floor_char_boundary(60)];
    let words: Vec<_> = start.split_whitespace().collect();
    let shown = words.join(" ").replace(char::is_control, "\u{fffd}");
    format!("`{shown}{}`", if start.len() < text.len() { "…" } else { "" })
}
