//! One theorem, or a bare formula.

use std::ops::Range;

use super::command::KEYWORDS;
use crate::error::Result;
use crate::syntax::context::Context;
use crate::syntax::parser::{self, Parser};
use crate::syntax::symbols::Token;
use crate::syntax::text::Text;
use crate::syntax::tree::{Binding, Id};
use crate::syntax::{Goal, Statement, Syntax, meaning};

pub(super) struct Theorem {
    binders: Range<usize>,
    conclusion: usize,
    pub(super) root: Id,
}

/// Reads a statement that has been cut from its proof.
pub(in crate::syntax) fn parse(text: &Text, context: &Context) -> Result<Goal> {
    let (parser, Theorem { binders, conclusion, root }) = parser::parse(text, Syntax::Lean, context, theorem)?;
    let meaning = meaning::of_prop(&parser.tree, root, context)?;
    let (conclusion, opens) = (conclusion..text.len(), meaning.opens.iter().copied().collect());
    let layout = (!parser.lexer.foreign && !meaning.foreign).then_some(Statement::Lean { binders, conclusion, opens });
    Ok(Goal { layout, ..Goal::new(text, Syntax::Lean, meaning) })
}

pub(super) fn theorem(parser: &mut Parser) -> Result<Theorem> {
    let Some(keyword) = KEYWORDS.into_iter().find(|&keyword| keyword == parser.lexer.spelling()) else {
        return Ok(Theorem { binders: 0..0, conclusion: 0, root: parser.rest()? });
    };
    parser.lexer.advance();
    if keyword != "example" {
        parser.expect(Token::Name, "the name of the theorem")?;
    }
    let start = parser.lexer.start;
    let binders = parser.theorem_binders()?;
    let colon = parser.lexer.start;
    parser.expect(Token::Colon, "`:` and the statement")?;
    let (conclusion, body) = (parser.lexer.start, parser.rest()?);
    let root = parser.bind(Binding::Forall, &binders, body, start)?;
    Ok(Theorem { binders: start..colon, conclusion, root })
}
