//! From a parsed tree to a formula: resolves names, and checks that the source's own typing makes it speak of reals.
//!
//! Neither prover takes a numeral to be real. A comparison is over the reals only if something in it is: a variable
//! declared so, a term with a stated type, or a real function. Variables with no declared type that stand in one
//! comparison have one type, and are real once any of them stands in a real comparison.
//!
//! | file | job |
//! |---|---|
//! | `scope`, `typing` | what a name stands for, and whether it is real |
//! | `prop`, `term`, `sum`, `call`, `set` | the formula's nodes |
//! | `constant`, `range` | what is worked out while reading: exponents, casts, the ranges of sums |
//! | `definition` | functions and sets that a hypothesis gives |
//! | `doubt` | free names that may not be meant as variables |

mod call;
mod constant;
mod definition;
mod doubt;
mod prop;
mod range;
mod scope;
mod set;
mod sum;
mod term;
mod typing;

use std::collections::{BTreeSet, HashMap, HashSet};

use definition::Definition;
pub(super) use doubt::no_argument;
use range::Index;
use scope::{Bound, Role, Variable};
use typing::Typing;

use super::context::Context;
use super::tree::{Expr, Id, Item, Tree};
use super::{Syntax, parser};
use crate::error::{Error, Result};
use crate::formula::{Arena, Node, PropId, TermId, VarId};
use crate::limits::{MAX_DEPTH, too_deep, with_stack};

/// The bytes of a goal that may be read again, to write out its sums, sets and defined functions.
const MAX_UNFOLDED: usize = 8 << 20;

/// What a tree means.
pub(super) struct Meaning<T> {
    pub(super) arena: Arena,
    pub(super) root: T,
    pub(super) variables: Vec<String>,
    /// How many of the variables, from the first, are bound by nothing.
    pub(super) free: usize,
    /// The name of the outermost variable.
    pub(super) variable: String,
    /// Whether the prover itself would not accept the tree as it is written.
    pub(super) foreign: bool,
    /// The Lean namespaces that must be open.
    pub(super) opens: BTreeSet<&'static str>,
    /// Whether a hypothesis that gives a function or a set was unfolded.
    pub(super) has_definitions: bool,
    pub(super) doubt: Option<Error>,
    pub(super) notes_if_false: Vec<String>,
}

pub(super) fn of_prop(tree: &Tree, root: Id, context: &Context) -> Result<Meaning<PropId>> {
    read(tree, root, context, Reader::goal, Node::Prop)
}

pub(super) fn of_term(tree: &Tree, root: Id, context: &Context) -> Result<Meaning<TermId>> {
    read(tree, root, context, |reader, id| reader.term(id, &mut Typing::default()), Node::Term)
}

fn read<'a, T: Copy + Send>(
    tree: &'a Tree<'a>,
    root: Id,
    context: &'a Context,
    work: impl Fn(&mut Reader<'a>, Id) -> Result<T> + Sync,
    node: fn(T) -> Node,
) -> Result<Meaning<T>> {
    with_stack(if tree.may_unfold { 2 * MAX_DEPTH } else { tree.depth(root) }, || {
        let mut reader = Reader::new(tree, root, context, Mode::default());
        let mut top = work(&mut reader, root)?;
        if !reader.arena.is_narrow(node(top)) {
            let mode = Mode { euler: reader.has_e_beside_another(), ..reader.wanted };
            if mode != Mode::default() {
                reader = Reader::new(tree, root, context, mode);
                top = work(&mut reader, root)?;
            }
        }
        reader.finish(top, node(top))
    })
}

/// The readings that apply only to a goal that is not narrow, and so take a second pass.
#[derive(Clone, Copy, Default, PartialEq)]
struct Mode {
    /// A free `e` is Euler's number.
    euler: bool,
    /// Lean's `x ^ (2 : ℝ)` is a real power, as it is for the tactic, and not a product.
    real_powers: bool,
    /// `∀c∈{1, 2}. P c` is `P 1 ∧ P 2`, as it is for Isabelle's method. Lean's tactic keeps the variable.
    instances: bool,
}

struct Reader<'a> {
    tree: &'a Tree<'a>,
    root: Id,
    context: &'a Context,
    mode: Mode,
    arena: Arena,
    variables: Vec<Variable>,
    /// What each bound name stands for, innermost last.
    scope: HashMap<String, Vec<Bound>>,
    unbound: HashMap<String, Bound>,
    indices: Vec<Index>,
    definitions: Vec<Definition>,
    /// The terms of powers of variables and of short numerals, so that a long goal holds each once.
    powers: HashMap<(TermId, u32), TermId>,
    numerals: HashMap<String, TermId>,
    /// The free names that stand somewhere with no bracket after them.
    operands: Option<HashSet<String>>,
    /// The bytes that have been read again, and how far below the tree's own depth the reading now is.
    unfolded: usize,
    nesting: usize,
    /// Those of the other readings that would make a difference.
    wanted: Mode,
    /// The error for the first comparison of whole constants, which stands unless the goal also `has_real` ones.
    whole_comparison: Option<Error>,
    has_real: bool,
    /// The first spelling that may be meant as a number, though it is read with a variable or beside one.
    misread: Option<Error>,
    foreign: bool,
    opens: BTreeSet<&'static str>,
}

impl<'a> Reader<'a> {
    fn new(tree: &'a Tree<'a>, root: Id, context: &'a Context, mode: Mode) -> Self {
        Self {
            tree,
            root,
            context,
            mode,
            arena: Arena::default(),
            variables: Vec::new(),
            scope: HashMap::new(),
            unbound: HashMap::new(),
            indices: Vec::new(),
            definitions: Vec::new(),
            powers: HashMap::new(),
            numerals: HashMap::new(),
            operands: None,
            unfolded: 0,
            nesting: tree.depth(root),
            wanted: Mode::default(),
            whole_comparison: None,
            has_real: false,
            misread: None,
            foreign: false,
            opens: BTreeSet::new(),
        }
    }

    /// Shows each of a list's items, those on its shelves too. Their ids hold only during the call.
    fn each_item(&mut self, items: &[Item], visit: &mut dyn FnMut(&mut Reader<'_>, Item) -> Result<()>) -> Result<()> {
        for &item in items {
            match self.tree[item.1] {
                Expr::Shelved(index) => self.each_shelved(index, visit)?,
                _ => visit(self, item)?,
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn each_shelved(&mut self, index: u32, visit: &mut dyn FnMut(&mut Reader<'_>, Item) -> Result<()>) -> Result<()> {
        let (tree, context) = (self.tree, self.context);
        let (extended, items) = parser::unshelve(tree, index, context.budget)?;
        let mut reader =
            Reader { tree: &extended, ..std::mem::replace(self, Self::new(tree, self.root, context, self.mode)) };
        let result = items.into_iter().try_for_each(|item| visit(&mut reader, item));
        *self = Reader { tree, context, ..reader };
        result
    }

    /// Counts one more reading of `id`, since a short text can unfold to a huge formula.
    fn spend(&mut self, id: Id) -> Result<()> {
        self.unfolded += self.tree.span(id).len();
        if self.unfolded > MAX_UNFOLDED {
            let limit = MAX_UNFOLDED >> 20;
            let message = format!("with its sums, sets and functions written out, the goal grows by over {limit} MiB");
            return Err(Error::limit(message).at(self.tree.text, self.tree.span(id)));
        }
        self.context.budget.tick()
    }

    /// Runs `work`, which reads `id` away from its own place in the tree.
    fn elsewhere<T>(&mut self, id: Id, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.spend(id)?;
        let depth = self.tree.depth(id) + 2;
        self.nesting += depth;
        if self.nesting > 2 * MAX_DEPTH {
            return Err(too_deep().at(self.tree.text, self.tree.span(id)));
        }
        let value = work(self)?;
        self.nesting -= depth;
        Ok(value)
    }

    /// Checks the types, and numbers the variables: first the free ones, then the binders that were kept.
    fn finish<T>(mut self, root: T, top: Node) -> Result<Meaning<T>> {
        self.check_all_real()?;
        let (doubt, notes_if_false) = self.doubts(self.arena.is_narrow(top))?;
        let all = &self.variables;
        let with = |role| (0..all.len()).filter(move |&at| all[at].role == role);
        let order: Vec<usize> = with(Role::Free).chain(with(Role::Bound)).collect();
        if order.iter().enumerate().any(|(new, &old)| new != old) {
            let mut numbers = vec![VarId(0); all.len()];
            order.iter().enumerate().for_each(|(new, &old)| numbers[old] = VarId(new as u32));
            self.arena.renumber(&numbers);
        }
        let outermost = order.iter().map(|&at| &all[at]).find(|variable| variable.term.is_some());
        Ok(Meaning {
            root,
            variables: order.iter().map(|&at| all[at].name.clone()).collect(),
            free: with(Role::Free).count(),
            variable: outermost.map_or("x", |variable| &variable.name).to_owned(),
            // With both open, `Icc` has two readings.
            foreign: self.foreign || self.opens.contains("Set") && self.opens.contains("Finset"),
            has_definitions: !self.definitions.is_empty(),
            arena: self.arena,
            opens: self.opens,
            doubt,
            notes_if_false,
        })
    }

    fn is(&self, syntax: Syntax) -> bool {
        self.tree.syntax == syntax
    }
}
