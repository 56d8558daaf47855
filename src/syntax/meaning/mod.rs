//! From a parsed tree to a formula: resolves names, and checks that the source's own typing makes it speak of reals.
//!
//! Neither prover takes a numeral to be real. A comparison is over the reals only if something in it is: a variable
//! declared so, or a term with a stated type. A variable with no declared type is real if it stands in one such
//! comparison, and then makes all the others real in which it stands.

mod constant;
mod set;
mod term;

use std::collections::{HashMap, HashSet};

use term::Typing;

use super::Syntax;
use super::parser::LANGUAGE;
use super::symbols::isabelle_ascii;
use super::tree::{Expr, Id, Link, List, Tree, Type, quote};
use crate::error::{Error, Result};
use crate::formula::{Arena, Prop, PropId, Quantifier, Relation, TermId, VarId};
use crate::limits::with_stack;

/// What a tree means.
pub(super) struct Meaning<T> {
    pub(super) arena: Arena,
    pub(super) root: T,
    /// The name of the outermost variable.
    pub(super) variable: String,
    pub(super) variables: Vec<String>,
    /// Whether that variable is bound by nothing.
    pub(super) free: bool,
    /// Whether the prover itself would not accept the tree as it is written.
    pub(super) foreign: bool,
}

/// `defined` are the names to which the file around the goal gives a meaning of its own.
pub(super) fn of_prop(tree: &Tree, root: Id, defined: &[String]) -> Result<Meaning<PropId>> {
    read(tree, root, defined, Reader::prop)
}

pub(super) fn of_term(tree: &Tree, root: Id) -> Result<Meaning<TermId>> {
    read(tree, root, &[], |reader, id| reader.term(id, &mut Typing::default()))
}

fn read<'a, T: Send>(
    tree: &'a Tree<'a>,
    root: Id,
    defined: &'a [String],
    work: impl FnOnce(&mut Reader<'a>, Id) -> Result<T> + Send,
) -> Result<Meaning<T>> {
    with_stack(tree.depth(root), || {
        let mut reader = Reader {
            tree,
            root,
            defined: defined.iter().map(String::as_str).collect(),
            arena: Arena::default(),
            variables: Vec::new(),
            scope: HashMap::new(),
            used: None,
            first_sentence: None,
            unknown: None,
            powers: HashMap::new(),
            numerals: HashMap::new(),
            operands: None,
            foreign: false,
        };
        let root = work(&mut reader, root)?;
        let free = reader.used.map(|(variable, _)| variable);
        free.map_or(Ok(()), |variable| reader.check_real(variable))?;
        let name = free.or(reader.first_sentence).map(|variable| tree.spelling(reader.variables[variable].name));
        let variable = name.unwrap_or("x").to_owned();
        let variables = reader.variables.iter().map(|variable| tree.spelling(variable.name).to_owned()).collect();
        Ok(Meaning { arena: reader.arena, root, variable, variables, free: free.is_some(), foreign: reader.foreign })
    })
}

struct Variable {
    name: Id,
    declared_real: bool,
    inferred_real: bool,
}

struct Reader<'a> {
    tree: &'a Tree<'a>,
    root: Id,
    defined: HashSet<&'a str>,
    arena: Arena,
    variables: Vec<Variable>,
    scope: HashMap<std::borrow::Cow<'a, str>, usize>,
    /// The variable met since the nearest quantifier above, and where.
    used: Option<(usize, Id)>,
    first_sentence: Option<usize>,
    /// The terms of the variable, of its powers and of short numerals, so that a long goal holds each once.
    unknown: Option<(usize, TermId)>,
    powers: HashMap<(TermId, u32), TermId>,
    numerals: HashMap<&'a str, TermId>,
    /// The free names that stand somewhere with no bracket after them.
    operands: Option<HashSet<&'a str>>,
    foreign: bool,
}

impl<'a> Reader<'a> {
    fn prop(&mut self, id: Id) -> Result<PropId> {
        let tree = self.tree;
        let prop = match tree[id] {
            Expr::Truth(value) => Prop::Const(value),
            Expr::Not(a) => Prop::Not(self.prop(a)?),
            Expr::Implies(a, b) => Prop::Implies(self.prop(a)?, self.prop(b)?),
            Expr::Iff(a, b) => Prop::Iff(self.prop(a)?, self.prop(b)?),
            Expr::List(list @ (List::And | List::Or), ..) => {
                let mut parts = Vec::new();
                for &(_, item) in tree.items(tree[id]) {
                    parts.push(self.prop(item)?);
                }
                return self.join(list == List::And, parts);
            }
            Expr::List(List::Chain, ..) => return self.chain(id),
            Expr::Member(element, set) => {
                let mut typing = Typing::default();
                let element = self.point(element, &mut typing)?;
                let member = self.member(element, set, &mut typing)?;
                return self.check_atom(id, typing).map(|()| member);
            }
            Expr::Bind(quantifier, name, real, body) => return self.sentence(quantifier, name, real, body),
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

    fn not_a_prop(&mut self, id: Id) -> Error {
        // A fault inside the term says more.
        self.term(id, &mut Typing::default()).err().unwrap_or_else(|| {
            let error = self.tree.error(id, format!("expected a proposition, found the term {}", self.tree.quote(id)));
            error.with_help("compare it with something, as in `x^2 >= 0`")
        })
    }

    fn join(&mut self, all: bool, parts: Vec<PropId>) -> Result<PropId> {
        match parts[..] {
            [] => self.arena.prop(Prop::Const(all)),
            [only] => Ok(only),
            _ => self.arena.prop(if all { Prop::And(parts.into()) } else { Prop::Or(parts.into()) }),
        }
    }

    fn chain(&mut self, id: Id) -> Result<PropId> {
        let items = self.tree.items(self.tree[id]);
        if let [(_, a), (Link::Compare(relation @ (Relation::Eq | Relation::Ne)), b)] = *items
            && self.tree.is_prop(a)
        {
            let same = Prop::Iff(self.prop(a)?, self.prop(b)?);
            let same = self.arena.prop(same)?;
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
        self.check_atom(id, typing)?;
        self.join(true, parts)
    }

    fn check_atom(&mut self, id: Id, typing: Typing) -> Result<()> {
        match (typing.known, typing.untyped) {
            _ if self.tree.syntax == Syntax::Plain => Ok(()),
            (Some(Type::Real), untyped) => {
                untyped.into_iter().for_each(|variable| self.variables[variable].inferred_real = true);
                Ok(())
            }
            (Some(narrow), _) => Err(self.not_real(id, "a comparison", narrow)),
            (None, Some(_)) => Ok(()),
            (None, None) => {
                let (reading, example) = match self.tree.syntax {
                    Syntax::Lean => ("Lean reads it over ℕ or another default type", "(1 : ℝ)"),
                    _ => ("Isabelle reads it over an arbitrary type", "(1::real)"),
                };
                let message = format!("nothing in {} is real, so {reading}", self.tree.quote(id));
                Err(self.tree.error(id, message).with_help(format!("give one number a type, as in `{example}`")))
            }
        }
    }

    fn not_real(&self, id: Id, what: &str, narrow: Type) -> Error {
        let (narrow, real) = (narrow.name(self.tree.syntax), Type::Real.name(self.tree.syntax));
        let error = self.tree.error(id, format!("{} is {what} over {narrow}, not over {real}", self.tree.quote(id)));
        error.with_help(format!("only goals about real numbers are decided: state the type `{real}`"))
    }

    fn sentence(&mut self, quantifier: Quantifier, name: Id, declared_real: bool, body: Id) -> Result<PropId> {
        let variable = self.variables.len();
        self.variables.push(Variable { name, declared_real, inferred_real: false });
        let shadowed = self.scope.insert(self.key(name), variable);
        let outer = self.used.take();
        let body = self.prop(body)?;
        match shadowed {
            Some(shadowed) => self.scope.insert(self.key(name), shadowed),
            None => self.scope.remove(&self.key(name)),
        };
        let used = std::mem::replace(&mut self.used, outer);
        self.foreign |= !declared_real && used.is_none_or(|(other, _)| other != variable);
        match used {
            // A quantifier whose variable is not used changes nothing.
            Some((other, place)) if other != variable => return self.meet(other, place).map(|()| body),
            None if matches!(self.arena[body], Prop::Sentence(..)) => return Ok(body),
            None => {}
            Some(_) => {
                self.check_real(variable)?;
                self.first_sentence = Some(self.first_sentence.map_or(variable, |first| first.min(variable)));
            }
        }
        self.arena.prop(Prop::Sentence(quantifier, VarId(variable as u32), body))
    }

    /// In Isabelle, `α` and `\<alpha>` are one name.
    fn key(&self, name: Id) -> std::borrow::Cow<'a, str> {
        let name = self.tree.spelling(name);
        if self.tree.syntax == Syntax::Isabelle && !name.is_ascii() { isabelle_ascii(name).into() } else { name.into() }
    }

    fn check_real(&self, variable: usize) -> Result<()> {
        let Variable { name, declared_real, inferred_real } = self.variables[variable];
        let (reading, help) = match self.tree.syntax {
            _ if declared_real || inferred_real => return Ok(()),
            Syntax::Lean => ("Lean reads it over ℕ or another default type", "declare it, as in `(x : ℝ)`"),
            Syntax::Isabelle => ("Isabelle reads it over an arbitrary type", "give it a type, as in `(x::real)`"),
            _ => return Ok(()),
        };
        let message = format!("nothing says that {} is real, so {reading}", self.tree.quote(name));
        Err(self.tree.error(name, message).with_help(help))
    }

    /// Finds the variable that the name at `id` stands for.
    fn resolve(&mut self, id: Id) -> Result<usize> {
        let name = self.tree.spelling(id);
        if let Some((variable, place)) = self.used
            && self.tree.spelling(place) == name
        {
            return Ok(variable);
        }
        let variable = match self.scope.get(&self.key(id)) {
            Some(&variable) => variable,
            None => {
                self.check_free(id)?;
                self.variables.push(Variable { name: id, declared_real: false, inferred_real: false });
                self.scope.insert(self.key(id), self.variables.len() - 1);
                self.variables.len() - 1
            }
        };
        self.meet(variable, id).map(|()| variable)
    }

    /// Refuses an unbound name that is, or may well be, a constant.
    fn check_free(&mut self, id: Id) -> Result<()> {
        let (tree, name) = (self.tree, self.tree.spelling(id));
        self.check_undefined(id, &self.key(id))?;
        let constant = match tree.syntax {
            // Mathlib has notation for these letters, and a longer name may come from any import.
            Syntax::Lean => {
                let suffix = name.trim_end_matches(|end| matches!(end, '0'..='9' | '₀'..='₉' | '\'' | '_'));
                suffix.chars().count() != 1 || name.starts_with(['π', 'φ', 'ψ', 'γ', 'ℝ', 'ℚ', 'ℤ', 'ℕ'])
            }
            Syntax::Isabelle => matches!(name, "pi" | "undefined" | "top" | "bot" | "euler_mascheroni" | "ii"),
            _ if matches!(tree[id], Expr::Called) => {
                !self.operands.get_or_insert_with(|| tree.free_names(self.root)).contains(name)
            }
            _ => matches!(name, "pi" | "Pi" | "PI" | "π" | "inf" | "oo" | "infinity" | "NaN" | "nan"),
        };
        if constant {
            return Err(tree.error(id, format!("{} is outside the language", tree.quote(id))).with_help(LANGUAGE));
        }
        Ok(())
    }

    fn check_undefined(&self, id: Id, name: &str) -> Result<()> {
        if self.defined.contains(name) {
            let message = format!("{} is defined in this file or by an import, and is not unfolded", quote(name));
            return Err(self
                .tree
                .error(id, message)
                .with_help("write its value in its place, or bind it as a variable"));
        }
        Ok(())
    }

    /// Notes a use of `variable`, which must be the only one since the nearest quantifier.
    fn meet(&mut self, variable: usize, place: Id) -> Result<()> {
        match *self.used.get_or_insert((variable, place)) {
            (first, _) if first == variable => Ok(()),
            (_, first) => {
                let message =
                    format!("{} is a second variable, beside {}", self.tree.quote(place), self.tree.quote(first));
                let help = "only goals in one variable are decided: put a number in the place of one";
                Err(self.tree.error(place, message).with_help(help))
            }
        }
    }
}
