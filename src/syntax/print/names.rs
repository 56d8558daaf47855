//! The names under which variables are printed.

use std::collections::{HashMap, HashSet};

use crate::formula::VarId;
use crate::limits::Budget;
use crate::syntax::{Syntax, parse_term};

/// The name that is printed for a goal's only variable: itself, or `x` if `syntax` might take it for something else.
pub(crate) fn name(variable: &str, syntax: Syntax) -> &str {
    if is_safe(variable, syntax) { variable } else { "x" }
}

fn is_safe(variable: &str, syntax: Syntax) -> bool {
    let mut rest = variable.chars();
    match syntax {
        // Isabelle's `o` is composition, and `O` that of relations.
        Syntax::Lean | Syntax::Isabelle => {
            rest.next().is_some_and(|first| first.is_ascii_alphabetic() && !matches!(first, 'o' | 'O'))
                && rest.all(|symbol| symbol.is_ascii_digit())
        }
        _ => parse_term(variable, &Budget::default()).is_ok_and(|(_, _, name)| name == variable),
    }
}

/// `t` for `theta`, and `a1` for `a_1` or `a₁`.
fn shortened(variable: &str) -> String {
    let initial = variable.chars().next().filter(char::is_ascii_alphabetic).unwrap_or('x');
    let digit = |symbol: char| symbol.to_digit(10).or_else(|| ('₀'..='₉').position(|d| d == symbol).map(|d| d as u32));
    std::iter::once(initial).chain(variable.chars().filter_map(|symbol| char::from_digit(digit(symbol)?, 10))).collect()
}

pub(super) enum Names {
    /// Each sentence is closed and in one variable, so one name does for all.
    One(String),
    Several(Scopes),
}

pub(super) struct Scopes {
    of: Vec<String>,
    taken: HashSet<String>,
    /// The names of the variables that are bound where the printer is.
    open: HashSet<String>,
    /// No number up to this one makes a fresh name.
    tried: usize,
    unshadowed: bool,
}

impl Names {
    pub(super) fn several(variables: &[String], syntax: Syntax) -> Self {
        // Beside another variable, plain syntax reads `e` as Euler's number.
        let euler = |name: &str| syntax == Syntax::Plain && name == "e" && variables.iter().any(|other| other != "e");
        let safe = |name: &str| is_safe(name, syntax) && !euler(name);
        let taken = variables.iter().filter(|name| safe(name)).cloned().collect();
        let (mut scopes, mut substitutes) =
            (Scopes { of: Vec::new(), taken, open: HashSet::new(), tried: 0, unshadowed: false }, HashMap::new());
        for name in variables {
            let substitute = || scopes.fresh(Some(shortened(name)).filter(|short| safe(short)).as_deref());
            let name = if safe(name) { name } else { substitutes.entry(name).or_insert_with(substitute) };
            scopes.of.push(name.clone());
        }
        Self::Several(scopes)
    }

    pub(super) fn of(&self, variable: VarId) -> &str {
        match self {
            Self::One(name) => name,
            Self::Several(scopes) => &scopes.of[variable.index()],
        }
    }

    /// Opens the scope of a variable, which is renamed if it would hide another.
    pub(super) fn bind(&mut self, variable: VarId) {
        if let Self::Several(scopes) = self {
            if scopes.open.contains(&scopes.of[variable.index()]) {
                scopes.of[variable.index()] = scopes.fresh(None);
                scopes.unshadowed = true;
            }
            scopes.open.insert(scopes.of[variable.index()].clone());
        }
    }

    pub(super) fn has_unshadowed(&self) -> bool {
        matches!(self, Self::Several(scopes) if scopes.unshadowed)
    }

    pub(super) fn release(&mut self, variable: VarId) {
        if let Self::Several(scopes) = self {
            scopes.open.remove(&scopes.of[variable.index()]);
        }
    }
}

impl Scopes {
    fn fresh(&mut self, wanted: Option<&str>) -> String {
        if let Some(name) = wanted.into_iter().chain(["x", "y", "z"]).find(|name| self.taken.insert((*name).to_owned()))
        {
            return name.to_owned();
        }
        loop {
            self.tried += 1;
            let name = format!("x{}", self.tried);
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }
}
