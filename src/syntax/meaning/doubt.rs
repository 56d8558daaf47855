//! Free names that may not be meant as variables.
//!
//! A goal that holds for every value of a name holds for the one that was meant, so only a false verdict is in doubt.

use std::collections::HashSet;

use super::Reader;
use super::scope::Role;
use crate::error::{Error, Result};
use crate::syntax::Syntax;
use crate::syntax::builtin::{Builtin, is_foreign_function, is_plain_function};
use crate::syntax::lexer::is_blank;
use crate::syntax::tree::{Expr, Id, quote};

impl Reader<'_> {
    fn free(&self) -> impl Iterator<Item = Id> {
        self.variables.iter().filter(|variable| variable.role == Role::Free).map(|variable| variable.place)
    }

    pub(super) fn has_e_beside_another(&self) -> bool {
        self.is(Syntax::Plain)
            && self.free().any(|id| self.tree.spelling(id) == "e")
            && self.variables.iter().filter(|variable| variable.term.is_some()).count() > 1
    }

    /// The error to give in place of a false verdict, and the notes to add to one.
    pub(super) fn doubts(&self, narrow: bool) -> Result<(Option<Error>, Vec<String>)> {
        let mut doubt = self.misread.clone();
        // Beside another variable, the number is by far the likelier meaning.
        if let Some(error) = doubt.take_if(|_| !narrow) {
            return Err(error);
        }
        let mut notes = Vec::new();
        let names: HashSet<&str> = self.variables.iter().map(|variable| &*variable.name).collect();
        let doubtful: HashSet<&str> = self.context.doubtful.iter().map(String::as_str).collect();
        for id in self.free().chain(self.free_functions()) {
            let name = self.tree.spelling(id);
            if self.is(Syntax::Plain) {
                self.check_not_a_function(id, narrow)?;
                notes.extend(note(name, &names));
                doubt = doubt.or_else(|| self.run_together(id, &names)).or_else(|| self.former_factor(id));
            } else if doubt.is_none() && (doubtful.contains(&*self.key(id)) || self.is_library_name(name)) {
                let message = format!("{} may be a constant: the goal is false only if it is a variable", quote(name));
                doubt = Some(self.tree.error(id, message).with_help(match self.tree.syntax {
                    Syntax::Lean => format!("write its value in its place, or bind it with `({name} : ℝ)`"),
                    Syntax::Isabelle => format!("write its value in its place, or add `fixes {name} :: real`"),
                    _ => "write its value in its place, or bind it as a variable".to_owned(),
                }));
            }
        }
        if self.mode.euler {
            notes.push("`e` was read as Euler's number; to make it a variable, bind it with `forall e.`".to_owned());
        }
        Ok((doubt, notes))
    }

    fn is_library_name(&self, name: &str) -> bool {
        self.is(Syntax::Isabelle)
            && (Builtin::named(name, Syntax::Isabelle).is_some()
                || is_foreign_function(name)
                || matches!(name, "id" | "o" | "O" | "Suc" | "Inf" | "Sup" | "inf" | "sup" | "Min" | "Max" | "default"))
    }

    /// Beside another variable, `sin - x` or `sin^-1(x)` is no arithmetic on a variable called `sin`.
    fn check_not_a_function(&self, id: Id, narrow: bool) -> Result<()> {
        let name = self.tree.spelling(id);
        if narrow || !is_plain_function(name, Syntax::Plain) {
            return Ok(());
        }
        let error = self.tree.error(id, format!("the function {} has no argument", quote(name)));
        Err(error.with_help("put brackets around the argument, and write an inverse function by its name"))
    }

    /// `pow(pow + 1)`, which has only its former reading.
    fn former_factor(&self, id: Id) -> Option<Error> {
        let name = self.tree.spelling(id);
        (self.context.former && (is_plain_function(name, Syntax::Plain) || is_foreign_function(name))).then(|| {
            let message = format!("{} may be a function: the goal is false only if it is a variable", quote(name));
            self.tree.error(id, message).with_help(format!("write `*` after it, or bind it with `forall {name}.`"))
        })
    }

    /// Notes `2.5 E-5` with a free `E`, which is one number or `2.5*E - 5`.
    pub(super) fn note_spaced_exponent(&mut self, factor: Id, next: Id) {
        let tree = self.tree;
        let number = if let Expr::Neg(negated) = tree[factor] { negated } else { factor };
        if !matches!(tree[number], Expr::Number) || self.misread.is_some() {
            return;
        }
        let from = tree.text[tree.span(number).end..].trim_start_matches(is_blank);
        let Some(rest) = from.strip_prefix(['e', 'E']) else { return };
        let unsigned = rest.strip_prefix(['+', '-', '−']).unwrap_or(rest);
        let after = unsigned.trim_start_matches(|digit: char| digit.is_ascii_digit());
        let name = if let Expr::Power(base, ..) = tree[next] { base } else { next };
        let is_bound = self.scope.get(tree.spelling(name)).is_some_and(|binders| !binders.is_empty());
        if after.len() < unsigned.len() && !is_bound {
            let span = tree.span(number).start..tree.text.len() - after.len();
            let written = &tree.text[span.clone()];
            let joined = quote(&written.replace(is_blank, ""));
            let error = Error::input(format!("{} has two readings", quote(written))).at(tree.text, span);
            self.misread = Some(error.with_help(format!("write {joined} for one number, or put `*` after the first")));
        }
    }

    /// `xy` beside `x` and `y`, or `sinx` beside `x`.
    fn run_together(&self, id: Id, names: &HashSet<&str>) -> Option<Error> {
        let name = self.tree.spelling(id);
        let letters: Vec<&str> = name.split_inclusive(|_| true).collect();
        let meant = if letters.len() > 1 && letters.iter().all(|letter| names.contains(letter)) {
            letters.join("*")
        } else {
            applied(name, |argument| names.contains(argument))?
        };
        let message = format!("{} may mean `{meant}`: the goal is false only if it is one variable", quote(name));
        Some(self.tree.error(id, message).with_help(format!("write `{meant}`, or bind it with `forall {name}.`")))
    }

    /// Notes `2e+1` beside an `e`, where it can also be read with `e` as a factor. A term has no verdict to doubt.
    pub(super) fn check_numeral(&mut self, id: Id) -> Result<()> {
        let (tree, spelling) = (self.tree, self.tree.spelling(id));
        let Some(at) = spelling.find(['e', 'E']).filter(|_| self.is(Syntax::Plain)) else { return Ok(()) };
        let (mantissa, letter, exponent) = (&spelling[..at], &spelling[at..=at], &spelling[at + 1..]);
        if exponent.starts_with(['+', '-', '−'])
            && self.misread.is_none()
            && self.operands.get_or_insert_with(|| tree.free_names(self.root)).contains(letter)
        {
            let error = tree.error(id, format!("{} has two readings, since `{letter}` is also a name", tree.quote(id)));
            let error = error.with_help(format!(
                "write `{mantissa}*{letter} {exponent}` or `{mantissa}*10^{}`",
                exponent.trim_start_matches('+')
            ));
            if !tree.is_prop(self.root) {
                return Err(error);
            }
            self.misread = Some(error);
        }
        Ok(())
    }
}

/// `name` as a function or `pi` and an argument, if it is spelt as those two with nothing between.
fn applied(name: &str, is_argument: impl Fn(&str) -> bool) -> Option<String> {
    (2..name.len().min(7)).rev().filter(|&at| name.is_char_boundary(at)).find_map(|at| match name.split_at(at) {
        (_, argument) if !is_argument(argument) => None,
        ("pi", argument) => Some(format!("pi*{argument}")),
        (function, argument) => {
            (function == "abs" || is_plain_function(function, Syntax::Plain)).then(|| format!("{function}({argument})"))
        }
    })
}

fn note(name: &str, names: &HashSet<&str>) -> Option<String> {
    let is_argument = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit()) || matches!(text, "x" | "pi");
    let letters: Vec<&str> = name.split_inclusive(|_| true).collect();
    let hint = match (name, &letters[..]) {
        ("e" | "E", _) => "Euler's number is `exp(1)`".to_owned(),
        ("I", _) => "there are no complex numbers".to_owned(),
        (_, [a, b]) if name.chars().all(char::is_alphabetic) && (names.contains(a) || names.contains(b)) => {
            format!("a product is `{a}*{b}`")
        }
        _ => format!("for the value, write `{}`", applied(name, is_argument)?),
    };
    Some(format!("{} was read as a variable; {hint}", quote(name)))
}
