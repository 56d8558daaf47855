//! A goal or a term in plain syntax.

use super::builtin::{is_foreign_function, is_plain_function};
use super::context::Context;
use super::lexer::Lexer;
use super::meaning::{self, Meaning};
use super::parser::{self, LANGUAGE, Parser};
use super::symbols::Token;
use super::text::Text;
use super::{Goal, Syntax, decode, foreign};
use crate::error::{Error, ErrorKind, Result, quote};
use crate::formula::{Arena, PropId, TermId};
use crate::limits::Budget;

pub(super) fn parse(text: &Text, context: &Context) -> Result<Goal> {
    let meaning = formula(text, context).map_err(|error| match error.kind() {
        ErrorKind::Timeout => error,
        _ => foreign::recognise(text, |guess| formula(guess, context).is_ok()).unwrap_or(error),
    })?;
    Ok(Goal::new(text, Syntax::Plain, meaning))
}

fn formula(text: &str, context: &Context) -> Result<Meaning<PropId>> {
    let (parser, root) = parser::parse(text, Syntax::Plain, context, Parser::rest)?;
    meaning::of_prop(&parser.tree, root, context)
}

/// Reads a term, and gives the name of its variable.
pub(crate) fn parse_term(text: &str, budget: &Budget) -> Result<(Arena, TermId, String)> {
    decode::check_length(text.len())?;
    let read = |former| -> Result<_> {
        let context = Context { former, budget: *budget, ..Context::default() };
        let (parser, root) = parser::parse(text, Syntax::Plain, &context, Parser::rest)?;
        let Meaning { arena, root, variables, variable, free, .. } = meaning::of_term(&parser.tree, root, &context)?;
        check_variables(text, &variables[..free]).map(|()| (arena, root, variable))
    };
    read(false).or_else(|error| {
        let former = read(true).ok().filter(|(arena, root, _)| arena.is_narrow((*root).into()));
        former.map_or_else(|| budget.tick().and(Err(error)), Ok)
    })
}

/// Refuses a `free` variable with the name of a function, as in `cos^-1(0)`, unless it also stands with no argument.
pub(super) fn check_variables(text: &str, free: &[String]) -> Result<()> {
    for name in free.iter().filter(|name| is_plain_function(name, Syntax::Plain) || is_foreign_function(name)) {
        let uses = || Lexer::new(text, 0..text.len(), Syntax::Plain).tokens().filter(|token| token.spelling() == name);
        if let Some(first) = uses().next().filter(|_| uses().all(has_argument)) {
            let error = if is_foreign_function(name) {
                Error::input(format!("{} is outside the language", quote(name))).with_help(LANGUAGE)
            } else {
                meaning::no_argument(name)
            };
            return Err(error.at(text, first.start..first.end));
        }
    }
    Ok(())
}

/// Whether an operand follows the name that the lexer stands on, or its exponent.
fn has_argument(mut lexer: Lexer) -> bool {
    lexer.advance();
    if lexer.token == Token::Superscript {
        lexer.advance();
    } else if lexer.token == Token::Power {
        lexer.advance();
        if lexer.token == Token::Minus {
            lexer.advance();
        }
        // An exponent that is bracketed for an inverse or a square is a few tokens long.
        let is_close = |lexer: &Lexer| matches!(lexer.token, Token::Close(_));
        let close = matches!(lexer.token, Token::Open(_)).then(|| lexer.clone().tokens().take(6).find(is_close));
        lexer = close.flatten().unwrap_or(lexer).peek();
    }
    if lexer.token == Token::Bar && !lexer.rest().starts_with(char::is_whitespace) {
        lexer.advance();
    }
    matches!(lexer.token, Token::Name | Token::Number | Token::Open(_) | Token::Root(_))
}
