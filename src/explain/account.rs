//! A format 2 proof in words: its names, its cases, and the laws and bounds that close each.

use std::collections::BTreeSet;

use super::names::{Glossary, Level, Text};
use super::shortened;
use crate::certificate::{Definition, Expr, FactId, LawUse, Proof, Reason, Step};
use crate::check::proof::Law;
use crate::error::Result;
use crate::limits::Budget;
use crate::syntax::{Goal, Syntax, print};

/// The characters of a fact that are shown.
const WIDTH: usize = 100;
/// Cases nested deeper than this are indented no further.
const DEEPEST: usize = 30;

/// The laws whose conclusions are series, in words. The letters are those of the table of laws.
const IN_WORDS: [(&str, &str, &str); 7] = [
    ("pi", "bounds on pi", "Machin's formula"),
    ("exp-lower", "the lower bound on y", TAYLOR),
    ("exp-upper", "the upper bound on y", TAYLOR),
    ("sin-bounds", "bounds on y", TAYLOR),
    ("cos-bounds", "bounds on y", TAYLOR),
    ("ln-bounds", "bounds on y-z", "the series of artanh"),
    ("arctan-bounds", "bounds on y-z", "the series of arctan"),
];
const TAYLOR: &str = "TERMS terms of the Taylor series at b";

pub(super) fn account(goal: &Goal, proof: &Proof, valid: bool, budget: &Budget) -> Result<String> {
    let glossary = Glossary::new(&proof.names, goal.formula.dialect);
    let mut lines = vec![format!("formula: {}", print::goal(goal, Syntax::Plain, budget)?.text)];
    if !glossary.lines.is_empty() {
        lines.push("names:".to_owned());
        lines.extend(glossary.lines.iter().map(|line| format!("  {line}")));
    }
    lines.push(if valid { "proof:" } else { "proof of the negation:" }.to_owned());
    let mut writer = Writer { proof, glossary, valid, facts: Vec::new(), lines, budget };
    writer.steps(&proof.steps, 1)?;
    Ok(writer.lines.join("\n"))
}

struct Writer<'a> {
    proof: &'a Proof,
    glossary: Glossary<'a>,
    valid: bool,
    /// The oldest first.
    facts: Vec<String>,
    lines: Vec<String>,
    budget: &'a Budget,
}

impl Writer<'_> {
    fn say(&mut self, depth: usize, line: String) {
        let line = "  ".repeat(depth.min(DEEPEST)) + &line;
        if self.lines.last() != Some(&line) {
            self.lines.push(line);
        }
    }

    fn fact(&self, id: FactId) -> &str {
        self.facts.iter().rev().nth(id).map_or("", String::as_str)
    }

    fn ending(&self) -> &'static str {
        if self.valid { "the formula holds" } else { "the formula fails" }
    }

    fn steps(&mut self, steps: &[Step<Expr>], depth: usize) -> Result<()> {
        let known = self.facts.len();
        for step in steps {
            self.budget.tick()?;
            let state = |term, signs| shortened(&self.glossary.comparison(term, signs), WIDTH);
            let line = match step {
                Step::Case(term, signs, inner) => {
                    let (assumed, opposite) = (state(term, *signs), state(term, !*signs));
                    self.facts.push(assumed.clone());
                    // A case that closes at once reads better as an assumption, or as a consequence.
                    let line = match &inner[..] {
                        [Step::Done(_)] => format!("assume {opposite}  [else {}]", self.ending()),
                        [Step::Absurd(id, reason)] => {
                            let source = (*id > 0).then(|| format!("from {}", shortened(self.fact(*id), WIDTH / 2)));
                            format!("{opposite}{}", self.methods(source, reason))
                        }
                        _ => {
                            self.say(depth, format!("case {assumed}:"));
                            self.steps(inner, depth + 1)?;
                            format!("otherwise {opposite}")
                        }
                    };
                    self.facts.pop();
                    self.facts.push(opposite);
                    line
                }
                Step::Have(term, signs, reason) => {
                    let fact = state(term, *signs);
                    self.facts.push(fact.clone());
                    format!("{fact}{}", self.methods(None, reason))
                }
                Step::Law(law) => self.law(law),
                Step::Absurd(id, reason) => {
                    format!("this contradicts {}{}", self.fact(*id), self.methods(None, reason))
                }
                Step::Line(name, ids, table) => {
                    let facts: Vec<_> = ids.iter().map(|&id| self.fact(id)).collect();
                    let (variable, cells) = (self.glossary.name(*name).0, table.cuts.len() + 1);
                    let cover = if cells == 1 { "1 cell".to_owned() } else { format!("{cells} cells") };
                    format!("no {variable} has {}  [a cover of {cover}]", facts.join(" and "))
                }
                Step::Done(_) => self.ending().to_owned(),
            };
            self.say(depth, line);
        }
        self.facts.truncate(known);
        Ok(())
    }

    /// The kinds of reason that are more than arithmetic on signs.
    fn methods(&self, source: Option<String>, reason: &Reason<Expr>) -> String {
        let (mut kinds, mut stack) = ([const { BTreeSet::new() }; 3], vec![reason]);
        while let Some(reason) = stack.pop() {
            match reason {
                Reason::Any | Reason::Fact(_) => {}
                Reason::Both(pair) | Reason::Times(_, pair) => stack.extend(&pair[..]),
                Reason::Sum(items) => stack.extend(items.iter().map(|(_, reason)| reason)),
                Reason::Product(items) => stack.extend(items.iter().map(|(.., reason)| reason)),
                Reason::Reduce(name, _, pair) => {
                    kinds[0].insert(*name);
                    stack.extend(&pair[..]);
                }
                Reason::Squares(name, three) => {
                    kinds[1].insert(*name);
                    stack.extend(&three[..]);
                }
                Reason::Between(name, ends, reasons) => {
                    kinds[2].insert(*name);
                    stack.extend(ends.iter().flatten().map(|(_, reason)| reason).chain(reasons));
                }
            }
        }
        let words = ["by an equation for", "by squaring away", "by the bounds on"].into_iter().zip(kinds);
        let listed = |(words, names): (&str, BTreeSet<_>)| {
            let names: Vec<_> = names.into_iter().rev().map(|name| self.glossary.name(name).0).collect();
            (!names.is_empty()).then(|| format!("{words} {}", names.join(", ")))
        };
        let methods: Vec<_> = source.into_iter().chain(words.filter_map(listed)).collect();
        if methods.is_empty() { String::new() } else { format!("  [{}]", methods.join("; ")) }
    }

    /// Records the conclusions, and gives the line that states them.
    fn law(&mut self, used: &LawUse<Expr>) -> String {
        let Some(law) = Law::named(&used.law) else { return used.law.clone() };
        let letters = self.letters(law, used);
        let stated = if let Some((_, fact, method)) = IN_WORDS.iter().find(|(name, ..)| *name == law.name) {
            let fact = filled(fact, &letters);
            self.facts.extend(std::iter::repeat_n(fact.clone(), law.conclusions.len()));
            format!("{fact} by {}", filled(method, &letters))
        } else {
            let exact = |claim: &'static str| match (claim.starts_with("y = turn"), &used.numbers[..]) {
                (true, &[k, l]) => {
                    let turns = k % 4 + 3 * (l % 4) + u32::from(law.name == "cos-turn");
                    ["y = 0", "y = 1", "y = 0", "y = -1"][turns as usize % 4]
                }
                _ => claim,
            };
            let facts = law.conclusions.iter().map(|claim| shortened(&filled(exact(claim), &letters), WIDTH));
            let facts: Vec<_> = facts.collect();
            self.facts.extend(facts.iter().cloned());
            facts.join(" and ")
        };
        format!("{stated}  [law {}{}]", law.name, if law.is_outside_domain() { ", outside the domain" } else { "" })
    }

    /// What each letter in a row of the table of laws stands for.
    fn letters(&self, law: &Law, used: &LawUse<Expr>) -> Vec<(&'static str, Text)> {
        let mut groups = law.takes.split(';').map(str::split_whitespace);
        let mut letters = Vec::new();
        for (position, (function, &name)) in groups.next().into_iter().flatten().zip(&used.names).enumerate() {
            letters.push((["y", "z", "w", "u", "v"][position], self.glossary.name(name)));
            if let Some(Definition::Apply(symbol, arguments)) = self.proof.names.get(name as usize) {
                let own = [["a", "t"], ["b", "s"], ["c", ""], ["d", ""], ["e", ""]][position];
                letters.extend(own.into_iter().zip(arguments.iter().map(|term| self.glossary.term(term))));
                letters
                    .extend(function.split_once(':').zip(symbol.index()).map(|((_, n), index)| (n, Text::atom(index))));
            }
        }
        if let Some(Definition::Zero(term, low, high)) =
            used.names.first().and_then(|&y| self.proof.names.get(y as usize))
        {
            letters.extend(
                [("T", term), ("L", low), ("H", high)].map(|(letter, term)| (letter, self.glossary.term(term))),
            );
        }
        letters.extend(used.numbers.first().map(|&m| ("TERMS", Text::atom(2 * u64::from(m)))));
        letters.extend(groups.next().into_iter().flatten().zip(used.numbers.iter().map(Text::atom)));
        letters.extend(groups.next().into_iter().flatten().zip(used.terms.iter().map(|term| self.glossary.term(term))));
        letters
    }
}

/// A claim of the table with its letters replaced, in brackets where they need them.
fn filled(claim: &str, letters: &[(&str, Text)]) -> String {
    let words: Vec<_> = claim.as_bytes().chunk_by(|a, b| a.is_ascii_alphabetic() && b.is_ascii_alphabetic()).collect();
    let mut text = String::new();
    for (index, word) in words.iter().enumerate() {
        let beside = |index: Option<usize>| index.and_then(|index| words.get(index)).map_or(b' ', |word| word[0]);
        let (before, after) = (beside(index.checked_sub(1)), beside(Some(index + 1)));
        let level = match (before, after) {
            (b'^', _) | (_, b'^') => Level::Atom,
            (b'*', _) => Level::Power,
            (b'-' | b'+', _) | (_, b'*') => Level::Product,
            _ => Level::Sum,
        };
        match (letters.iter().find(|(letter, _)| letter.as_bytes() == *word), word[0]) {
            (Some((_, value)), _) => text += &value.at(level),
            (None, sign @ (b'+' | b'-')) if !b" (".contains(&before) => text.extend([' ', sign.into(), ' ']),
            (None, _) => text += &String::from_utf8_lossy(word),
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_name_and_step_is_put_in_words() {
        let text = "(proof 2 (names (forall x) (sqrt (+ (* -1 v0) 1)) (root 2 (+ (* -1 v0) 1)) (exp v0) (exp 0)
                (zero (+ (^ v5 2) -2) 1 2) (exists y (* 2 v5)))
            (case (+ (* -1 v0) 1) < (done 0))
            (law root (2) () () 0)
            (case (+ v1 -3) > (law exp-lower (3 4) (2) ()) (absurd 0 (between 3 (1 _) - _)))
            (case (+ (* -1 v0) (* 2 v2)) = (absurd 2 (squares 2 _ _ _)))
            (have (+ (* -300000 v3) 100000) < _)
            (law zero (5) () () _ _ _)
            (line 0 (0 6) (cover 1 (cuts 0))))";
        let (goal, budget) = (Goal::parse("sqrt(1 - x) < exp(x)", None).unwrap(), Budget::default());
        insta::assert_snapshot!(account(&goal, &Proof::parse(text, &budget).unwrap(), true, &budget).unwrap());
    }

    #[test]
    fn a_letter_gets_the_brackets_that_it_needs() {
        let letters = [("a", Text("x + 1".into(), Level::Sum)), ("n", Text::atom(3)), ("y", Text::atom("y"))];
        assert_eq!(filled("a*y^n = -a+n*(y-a)", &letters), "(x + 1)*y^3 = -(x + 1) + 3*(y - (x + 1))");
    }
}
