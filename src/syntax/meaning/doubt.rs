//! Free names that may not be meant as variables.
//!
//! A goal that holds for every value of a name holds for the one that was meant, so only a false verdict is in doubt.

use std::collections::HashSet;

use super::Reader;
use super::scope::{Role, Variable};
use crate::error::{Error, Result, quote};
use crate::syntax::Syntax;
use crate::syntax::builtin::{is_foreign_function, is_plain_function};
use crate::syntax::lexer::{Lexer, is_blank};
use crate::syntax::symbols::isabelle_ascii;
use crate::syntax::tree::Id;

impl Reader<'_> {
    fn free(&self) -> impl Iterator<Item = &Variable> {
        self.variables.iter().filter(|variable| variable.role == Role::Free)
    }

    pub(super) fn has_e_beside_another(&self) -> bool {
        self.is(Syntax::Plain)
            && self.free().any(|variable| variable.name == "e")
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
        let (text, functions) = (self.tree.text, self.free_functions().map(|id| (self.tree.span(id), true)));
        for (place, is_function) in self.free().map(|variable| (variable.place.clone(), false)).chain(functions) {
            let name = &text[place.clone()];
            // Beside another variable, `sin - x` is no arithmetic on a variable called `sin`.
            if self.is(Syntax::Plain) && !narrow && is_plain_function(name, Syntax::Plain) {
                return Err(no_argument(name).at(text, place));
            }
            notes.extend(self.is(Syntax::Plain).then(|| note(name, &names)).flatten());
            let find = || {
                if self.is(Syntax::Plain) { run_together(name, &names) } else { self.constant_doubt(name, is_function) }
            };
            doubt = doubt.or_else(|| Some(find()?.at(text, place)));
        }
        if self.mode.euler {
            notes.push("`e` was read as Euler's number; to make it a variable, bind it with `forall e.`".to_owned());
        }
        Ok((doubt, notes))
    }

    /// The doubt about a free name that the file or the library may define.
    fn constant_doubt(&self, name: &str, is_function: bool) -> Option<Error> {
        let is_doubtful = if self.is(Syntax::Isabelle) {
            // A name that stands for a number is no function of the library.
            let is_library = is_foreign_function(name)
                || matches!(name, "id" | "o" | "O" | "Suc" | "Inf" | "Sup" | "inf" | "sup" | "Min" | "Max");
            is_function && is_library || name == "default" || self.context.doubtful.contains(&isabelle_ascii(name))
        } else {
            self.context.doubtful.contains(name)
        };
        is_doubtful.then(|| {
            let message = format!("{} may be a constant: the goal is false only if it is a variable", quote(name));
            Error::input(message).with_help(match self.tree.syntax {
                Syntax::Lean => format!("write its value in its place, or bind it with `({name} : ℝ)`"),
                _ => format!("write its value in its place, or add `fixes {name} :: real`"),
            })
        })
    }

    /// Notes the numeral of `2.5 E-5` with a free `E`, which is one number or `2.5*E - 5`.
    fn note_spaced_exponent(&mut self, number: Id) {
        let (text, span) = (self.tree.text, self.tree.span(number));
        if !self.is(Syntax::Plain) || self.misread.is_some() {
            return;
        }
        let from = text[span.end..].trim_start_matches(is_blank);
        let Some(rest) = from.strip_prefix(['e', 'E']) else { return };
        let unsigned = rest.strip_prefix(['+', '-', '−']).unwrap_or(rest);
        let end = text.len() - unsigned.trim_start_matches(|digit: char| digit.is_ascii_digit()).len();
        let name = Lexer::new(text, span.end..text.len(), Syntax::Plain);
        let is_bound = self.scope.get(name.spelling()).is_some_and(|binders| !binders.is_empty());
        if end > text.len() - unsigned.len() && name.end <= end && !is_bound {
            let written = &text[span.start..end];
            let joined = quote(&written.replace(is_blank, ""));
            let error = Error::input(format!("{} has two readings", quote(written))).at(text, span.start..end);
            self.misread = Some(error.with_help(format!("write {joined} for one number, or put `*` after the first")));
        }
    }

    /// Notes a numeral with two readings, such as `2e+1` beside an `e`. A term has no verdict to doubt.
    pub(super) fn check_numeral(&mut self, id: Id) -> Result<()> {
        self.note_spaced_exponent(id);
        let (tree, spelling) = (self.tree, self.tree.spelling(id));
        let Some(at) = spelling.find(['e', 'E']).filter(|_| self.is(Syntax::Plain)) else { return Ok(()) };
        let (mantissa, letter, exponent) = (&spelling[..at], &spelling[at..=at], &spelling[at + 1..]);
        if exponent.starts_with(['+', '-', '−']) && self.misread.is_none() && self.is_operand(letter) {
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

/// The error for a function that would have to be read as a variable.
pub(in crate::syntax) fn no_argument(name: &str) -> Error {
    Error::input(format!("the function {} has no argument", quote(name)))
        .with_help("put brackets around the argument, and write an inverse function by its name")
}

/// `xy` beside `x` and `y`, or `sinx` beside `x`.
fn run_together(name: &str, names: &HashSet<&str>) -> Option<Error> {
    let letters: Vec<&str> = name.split_inclusive(|_| true).collect();
    let meant = if letters.len() > 1 && letters.iter().all(|letter| names.contains(letter)) {
        letters.join("*")
    } else {
        applied(name, |argument| names.contains(argument))?
    };
    let message = format!("{} may mean `{meant}`: the goal is false only if it is one variable", quote(name));
    Some(Error::input(message).with_help(format!("write `{meant}`, or bind it with `forall {name}.`")))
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
