//! Names that the prover accepts: valid, distinct, and no keywords.

use std::collections::{HashMap, HashSet};

use crate::answer::Answer;
use crate::syntax::{self, Syntax};

const LEAN_KEYWORDS: &str = include_str!("reserved/lean.txt");
const ISABELLE_KEYWORDS: &str = include_str!("reserved/isabelle.txt");
/// The theories that an export imports, directly or not. Isabelle refuses a second one of the same name.
const THEORIES: &str = include_str!("reserved/theories.txt");

fn is_listed(list: &str, name: &str) -> bool {
    list.split_ascii_whitespace().any(|word| word == name)
}

pub(super) fn is_isabelle_keyword(name: &str) -> bool {
    is_listed(ISABELLE_KEYWORDS, name)
}

/// Whether Lean takes each name in a statement for one.
pub(super) fn suit_lean(statement: &str) -> bool {
    syntax::names(statement, Syntax::Lean)
        .into_iter()
        .all(|name| name == "_" || is_lean_name(name) && !is_listed(LEAN_KEYWORDS, name))
}

/// What a theorem's name is made from.
#[derive(Clone, Debug)]
pub(super) struct Wish {
    name: Option<String>,
    namespaces: Vec<String>,
    valid: bool,
}

impl Wish {
    pub(super) fn of(answer: &Answer) -> Self {
        let goal = answer.goal();
        Self { name: goal.name.clone(), namespaces: goal.namespaces.clone(), valid: answer.is_valid() }
    }

    /// `name` as Lean declares it inside the theorem's namespaces.
    fn qualified(&self, name: &str, syntax: Syntax) -> String {
        if syntax != Syntax::Lean {
            return name.to_owned();
        }
        let inside = || {
            self.namespaces.iter().filter_map(|part| valid(part, syntax)).map(|part| part + ".").collect::<String>()
                + name
        };
        name.strip_prefix("_root_.").map_or_else(inside, str::to_owned)
    }
}

/// One name for each theorem. Where two would be the same, a name from the source of a true goal stays.
pub(super) fn theorems(wishes: &[Wish], syntax: Syntax) -> Vec<String> {
    let wanted = |(number, wish): (usize, &Wish)| {
        let name = wish.name.as_ref().and_then(|name| valid(name, syntax)).unwrap_or_else(|| format!("goal_{number}"));
        let is_own = wish.valid && wish.name.as_ref() == Some(&name);
        (wish.qualified(&if wish.valid { name } else { suffixed(&name, "_false") }, syntax), is_own)
    };
    let (mut names, own): (Vec<_>, Vec<_>) = (1..).zip(wishes).map(wanted).unzip();
    let mut order: Vec<_> = (0..names.len()).collect();
    order.sort_by_key(|&index| !own[index]);
    let (mut taken, mut given) = (Taken::new(&names), HashSet::new());
    for index in order {
        if !given.insert(names[index].clone()) {
            names[index] = taken.fresh(&names[index]);
        }
    }
    names
}

/// The names in use, each with the last number that was tried after it.
pub(super) struct Taken(HashMap<String, usize>);

impl Taken {
    pub(super) fn new<'a>(names: impl IntoIterator<Item = &'a String>) -> Self {
        Self(names.into_iter().map(|name| (name.clone(), 1)).collect())
    }

    /// The first of `name`, `name_2`, `name_3`, … that is not in use.
    pub(super) fn fresh(&mut self, name: &str) -> String {
        let (mut fresh, mut number) = (name.to_owned(), self.0.get(name).copied().unwrap_or(1));
        while self.0.contains_key(&fresh) {
            number += 1;
            fresh = suffixed(name, &format!("_{number}"));
        }
        self.0.extend([(name.to_owned(), number), (fresh.clone(), 1)]);
        fresh
    }
}

fn suffixed(name: &str, suffix: &str) -> String {
    name.strip_suffix('»').map_or_else(|| format!("{name}{suffix}"), |open| format!("{open}{suffix}»"))
}

/// `name`, or the nearest thing to it that the prover takes, unless nothing of it is left.
fn valid(name: &str, syntax: Syntax) -> Option<String> {
    let (is_name, keywords) = match syntax {
        Syntax::Lean => (is_lean_name(name), LEAN_KEYWORDS),
        _ => (is_isabelle_name(name), ISABELLE_KEYWORDS),
    };
    let name = if is_name { name.to_owned() } else { identifier(name, "goal")? };
    Some(if is_listed(keywords, &name) { name + "'" } else { name })
}

/// The ASCII letters and digits of `name`, joined by `_`, after `prefix` if they start with no letter.
fn identifier(name: &str, prefix: &str) -> Option<String> {
    let digit = |symbol| {
        if ('₀'..='₉').contains(&symbol) { char::from((symbol as u32 - '₀' as u32) as u8 + b'0') } else { symbol }
    };
    let name: String = name.replace("\\<^sub>", "").chars().map(digit).collect();
    let words = name.split(|symbol: char| !symbol.is_ascii_alphanumeric() && symbol != '\'');
    let name = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_");
    Some(if name.chars().next()?.is_ascii_alphabetic() { name } else { format!("{prefix}_{name}") })
}

fn is_lean_name(name: &str) -> bool {
    let first = |c: char| {
        let greek = matches!(c, 'α'..='ϻ' | 'Α'..='Ω' | 'ἀ'..='῾') && !matches!(c, 'λ' | 'Π' | 'Σ');
        c.is_ascii_alphabetic() || c == '_' || greek || matches!(c, '℀'..='⅏' | '𝒜'..='𝖟')
    };
    let later = |c| first(c) || matches!(c, '0'..='9' | '\'' | '!' | '?' | '₀'..='₉' | 'ₐ'..='ₜ' | 'ᵢ'..='ᵪ' | 'ⱼ');
    let is_part = |part: &str| match part.strip_prefix('«').and_then(|part| part.strip_suffix('»')) {
        Some(quoted) => !quoted.is_empty() && !quoted.contains(|c: char| c == '«' || c == '»' || c.is_control()),
        None => part.starts_with(first) && part.chars().all(later) && part != "_",
    };
    name.split('.').all(is_part)
}

/// Whether `name` is an identifier, in which subscripts and Greek letters are written as symbols.
fn is_isabelle_name(name: &str) -> bool {
    const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa mu nu xi pi rho sigma tau upsilon \
        phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega";
    let mut parts = name.split("\\<");
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        match part.split_once('>') {
            Some(("^sub", rest)) if !plain.is_empty() && !rest.is_empty() => plain += rest,
            Some((letter, rest)) if is_listed(GREEK, letter) => plain.extend([letter, rest]),
            _ => return false,
        }
    }
    plain.starts_with(|c: char| c.is_ascii_alphabetic())
        && plain.chars().all(|c| c.is_ascii_alphanumeric() || c == '_' || c == '\'')
        && !plain.ends_with('_')
}

/// What follows the keyword `theory`. See [`super::export`] for `name`.
pub(super) fn theory(name: &str) -> String {
    let stem = name.strip_suffix(".thy");
    let quotable =
        |stem: &&str| !stem.is_empty() && stem.chars().all(|c| c.is_ascii_alphanumeric() || "_-'".contains(c));
    let name = match stem.filter(quotable) {
        Some(stem) => stem.to_owned(),
        None if is_isabelle_name(name) && !name.contains('\\') => name.to_owned(),
        None => identifier(stem.unwrap_or(name), "Goals").unwrap_or_else(|| "Goals".to_owned()),
    };
    let keyword = is_listed(ISABELLE_KEYWORDS, &name);
    if is_listed(THEORIES, &name) || keyword && stem.is_none() {
        name + "_Goals"
    } else if keyword || !is_isabelle_name(&name) {
        format!("\"{name}\"")
    } else {
        name
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn theorem_names_change_only_where_they_must() {
        for (name, lean, isabelle) in [
            ("sq_pos'", "sq_pos'", "sq_pos'"),
            ("Foo.bar₁", "Foo.bar₁", "Foo_bar1"),
            ("h\\<^sub>1", "h1", "h\\<^sub>1"),
            ("«a *) \"b»", "«a *) \"b»", "a_b"),
            ("end", "end'", "end'"),
            ("next", "next", "next'"),
            ("2nd -/\nsorry", "goal_2nd_sorry", "goal_2nd_sorry"),
            ("inner_", "inner_", "inner"),
        ] {
            assert_eq!(valid(name, Syntax::Lean).as_deref(), Some(lean));
            assert_eq!(valid(name, Syntax::Isabelle).as_deref(), Some(isabelle));
        }
        assert_eq!(valid("«»", Syntax::Lean), None);
    }

    #[test]
    fn a_theory_keeps_the_name_of_its_file_where_it_can() {
        for (name, expected) in [
            ("Bounds.thy", "Bounds"),
            ("my-goals.thy", "\"my-goals\""),
            ("lemma.thy", "\"lemma\""),
            ("my-goals", "my_goals"),
            ("2024 \"a\"", "Goals_2024_a"),
            ("lemma", "lemma_Goals"),
            ("Real", "Real_Goals"),
            ("", "Goals"),
        ] {
            assert_eq!(theory(name), expected);
        }
    }
}
