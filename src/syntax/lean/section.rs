//! Lean's `variable`, `include` and `omit`: the binders that a theorem takes from the lines above it.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use super::command::is_command;
use super::theorem::theorem;
use crate::error::Result;
use crate::syntax::context::Context;
use crate::syntax::lexer::{Lexer, without_comments};
use crate::syntax::sort::Sort;
use crate::syntax::split::Copies;
use crate::syntax::symbols::Token;
use crate::syntax::{Syntax, parser};

struct Declaration<'a> {
    /// Empty for an instance argument.
    name: &'a str,
    brackets: [&'a str; 2],
    /// The type, on one line; shared by the names of one group.
    stated: Rc<str>,
    /// The earlier declarations that the type mentions, and the later ones that mention this one.
    needs: Rc<[usize]>,
    needed_by: Vec<usize>,
    /// The declaration of the same name that this one hides.
    hides: Option<usize>,
}

/// How many declarations and includes there were at some point.
#[derive(Clone, Copy)]
struct Mark(usize, usize);

/// What a theorem takes from its sections.
#[derive(Default)]
pub(super) struct Taken {
    pub(super) binders: String,
    /// A hypothesis that its proof may use, and that is not among the binders since it speaks of other variables.
    pub(super) left_out: Option<String>,
}

#[derive(Default)]
pub(super) struct Sections<'a> {
    declarations: Vec<Declaration<'a>>,
    by_name: HashMap<&'a str, usize>,
    /// The declarations that may be hypotheses, and those of them that are instances about no variable.
    hypotheses: Vec<usize>,
    closed_instances: Vec<usize>,
    /// Each `include` (true) and `omit` (false) in force.
    includes: Vec<(usize, bool)>,
    open: Vec<Mark>,
    /// Where to return after the next command, following `variable … in`.
    temporary: Option<Mark>,
    copies: Copies,
}

impl<'a> Sections<'a> {
    fn declares(&self, name: &str) -> bool {
        self.by_name.contains_key(name)
    }

    /// The declaration that a token names, as `x.sqrt` names `x`.
    fn mentioned(&self, token: &str) -> Option<usize> {
        self.by_name.get(token).or_else(|| self.by_name.get(token.split_once('.')?.0)).copied()
    }

    fn mark(&self) -> Mark {
        Mark(self.declarations.len(), self.includes.len())
    }

    pub(super) fn open(&mut self) {
        self.open.push(self.mark());
    }

    pub(super) fn close(&mut self) {
        self.open.pop().into_iter().for_each(|mark| self.restore(mark));
    }

    pub(super) fn end_command(&mut self) {
        self.temporary.take().into_iter().for_each(|mark| self.restore(mark));
    }

    fn restore(&mut self, Mark(declarations, includes): Mark) {
        self.includes.truncate(includes);
        for list in [&mut self.hypotheses, &mut self.closed_instances] {
            list.truncate(list.partition_point(|&index| index < declarations));
        }
        while let Some(last) = (self.declarations.len() > declarations).then(|| self.declarations.pop()).flatten() {
            match last.hides {
                Some(hidden) => self.by_name.insert(last.name, hidden),
                None => self.by_name.remove(last.name),
            };
            for &needed in last.needs.iter() {
                self.declarations[needed].needed_by.pop();
            }
        }
    }

    /// Reads what follows `variable`, `include` or `omit`.
    pub(super) fn declare(&mut self, command: &str, text: &'a str, lexer: &mut Lexer<'a>) {
        let mark = self.mark();
        loop {
            match (lexer.token, lexer.spelling()) {
                (Token::Name, "in") => {
                    self.temporary.get_or_insert(mark);
                    break;
                }
                (Token::Name, name) if command != "variable" && !is_command(lexer) => {
                    self.includes.extend(self.by_name.get(name).map(|&index| (index, command == "include")));
                    lexer.advance();
                }
                (Token::Open(_), _) => self.group(text, lexer, command == "variable"),
                _ => break,
            }
        }
    }

    /// Reads `(x y : ℝ)`, `{h : 0 < x}` or `[Fact (0 < x)]`.
    fn group(&mut self, text: &'a str, lexer: &mut Lexer<'a>, declares: bool) {
        let opening = lexer.spelling();
        lexer.advance();
        let mut names = if opening == "[" { vec![""] } else { Vec::new() };
        while opening != "[" && lexer.token == Token::Name && !is_command(lexer) {
            names.push(lexer.spelling());
            lexer.advance();
        }
        let (start, mut depth, mut needs) = (lexer.start, 0, BTreeSet::new());
        while !matches!(lexer.token, Token::End | Token::Unclosed) && !is_command(lexer) {
            match lexer.token {
                Token::Open(_) => depth += 1,
                Token::Close(_) if depth == 0 => break,
                Token::Close(_) => depth -= 1,
                _ => needs.extend(self.mentioned(lexer.spelling())),
            }
            lexer.advance();
        }
        let (end, Token::Close(_)) = (lexer.start, lexer.token) else { return };
        let brackets = [opening, lexer.spelling()];
        lexer.advance();
        // With no type, the group only changes the brackets of a variable.
        if !declares || start == end && names.iter().all(|name| self.declares(name)) {
            return;
        }
        let stated: Rc<str> = without_comments(text, start..end, Syntax::Lean).replace("\n   ", "").into();
        let needs: Rc<[usize]> = needs.into_iter().collect();
        // Past the limit, every later theorem that uses one of these names is refused.
        let within = self.copies.spend(names.len().saturating_mul(needs.len())).is_ok();
        let needs = if within { needs } else { Rc::default() };
        let is_hypothesis = may_be_empty(stated.trim_start_matches([':', ' ']), opening == "[");
        for name in names {
            let index = self.declarations.len();
            self.hypotheses.extend(is_hypothesis.then_some(index));
            self.closed_instances.extend((is_hypothesis && name.is_empty() && needs.is_empty()).then_some(index));
            needs.iter().for_each(|&needed| self.declarations[needed].needed_by.push(index));
            let hides = (!name.is_empty()).then(|| self.by_name.insert(name, index)).flatten();
            let (stated, needs) = (stated.clone(), needs.clone());
            self.declarations.push(Declaration { name, brackets, stated, needs, needed_by: Vec::new(), hides });
        }
    }

    /// The binders that Lean adds to a theorem: those that it mentions or includes, and what they need. An `example`
    /// may use any hypothesis, so it gets all that bear on its variable.
    pub(super) fn binders_for(&mut self, text: &str, tokens: &[&str], is_example: bool) -> Result<Taken> {
        let mentions = tokens.iter().any(|token| self.mentioned(token).is_some());
        self.copies.spend(usize::from(mentions) + self.includes.len())?;
        let included: HashMap<usize, bool> = self.includes.iter().copied().collect();
        let mut pending: Vec<usize> = included.into_iter().filter_map(|(index, kept)| kept.then_some(index)).collect();
        // A theorem that cannot be read is reported when its turn comes.
        for former in [false, true] {
            let context = Context { former, ..Context::default() };
            if mentions && let Ok((parser, theorem)) = parser::parse(text, Syntax::Lean, &context, theorem) {
                let (free, before) = (parser.tree.free_names(theorem.root), pending.len());
                pending.extend(free.into_iter().filter_map(|name| self.by_name.get(name)));
                if pending.len() > before {
                    break;
                }
            }
        }
        let mut chosen = BTreeSet::new();
        while let Some(index) = pending.pop() {
            let declaration = &self.declarations[index];
            if chosen.insert(index) {
                self.copies.spend(declaration.name.len() + declaration.stated.len() + declaration.needed_by.len())?;
                pending.extend(declaration.needs.iter());
                let comes_along = |&&other: &&usize| is_example || self.declarations[other].name.is_empty();
                pending.extend(declaration.needed_by.iter().filter(comes_along));
            }
        }
        let binder = |index: usize| {
            let Declaration { name, brackets: [open, close], stated, .. } = &self.declarations[index];
            format!(" {open}{}{close}", format!("{name} {stated}").trim())
        };
        let usable = if is_example { &self.hypotheses } else { &self.closed_instances };
        let left_out =
            usable.iter().find(|index| !chosen.contains(index)).map(|&index| binder(index).trim().to_owned());
        Ok(Taken { binders: chosen.into_iter().map(binder).collect(), left_out })
    }
}

/// Whether a binder of this type can make a statement vacuous. A class of structure on a type has instances.
fn may_be_empty(stated: &str, is_instance: bool) -> bool {
    let head = stated.split([' ', '*']).next().unwrap_or_default();
    let is_data = stated.is_empty()
        || Sort::named(stated, Syntax::Lean).is_some()
        || matches!(head, "Type" | "Set" | "Finset" | "ℂ");
    if is_instance { stated.contains("Fact") || stated.contains("NeZero") || stated.contains('ℝ') } else { !is_data }
}
