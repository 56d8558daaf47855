//! TPTP as MetiTarski writes it: `fof(name, conjecture, ! [X] : (…)).`, with infix arithmetic.
//!
//! A goal is a conjecture and then the file's axioms, which are its hypotheses.

use super::context::Context;
use super::lexer::Lexer;
use super::parser::{self, Binder, Parser};
use super::split::{Copies, Lines, unclosed};
use super::symbols::{Bracket, Token};
use super::tree::{Binding, Expr, Id, quote};
use super::{Goal, Source, Syntax, meaning};
use crate::error::{Error, Result};

pub(super) const KEYWORDS: [&str; 5] = ["fof", "cnf", "tff", "thf", "include"];

fn is_goal(role: &str) -> bool {
    matches!(role, "conjecture" | "negated_conjecture")
}

pub(super) fn split(text: &str) -> Vec<Source> {
    let (mut lexer, mut lines) = (Lexer::new(text, 0..text.len(), Syntax::Tptp), Lines::new(text));
    let (mut sources, mut axioms, mut fault, mut doubt) = (Vec::new(), String::new(), None, None);
    while lexer.token != Token::End {
        let (start, keyword, line) = (lexer.start, lexer.spelling(), lines.at(lexer.start));
        let name = lexer.peek().peek();
        let role = name.peek().peek().spelling();
        if !skip_unit(&mut lexer) {
            sources.push(unclosed(text, lexer.start, Syntax::Tptp, lines.at(lexer.start)));
            break;
        }
        let source = Source::new(&text[start..lexer.previous_end], Syntax::Tptp, line);
        let name = name.spelling().trim_matches('\'');
        if keyword == "include" && name.contains("Axioms/") {
            // These hold MetiTarski's bounds on the functions, which are true anyway.
        } else if keyword == "include" || keyword != "fof" && KEYWORDS.contains(&keyword) && !is_goal(role) {
            let error = Error::input(format!("this {} is not read, and the goal is false without it", quote(keyword)));
            let error = error.with_help("state what it says as a `fof` axiom");
            doubt.get_or_insert_with(|| error.at(&source.text, 0..keyword.len()).below(line - 1));
        } else if keyword != "fof" || is_goal(role) {
            sources.push(Source { name: Some(name.to_owned()).filter(|_| keyword == "fof"), ..source });
        } else {
            // It is read here too, so that its fault has its own line.
            fault = fault.or_else(|| source.parse().err());
            axioms.extend(["\n", &source.text]);
        }
    }
    let mut copies = Copies::default();
    for source in sources.iter_mut().filter(|source| source.error.is_none()) {
        source.error =
            fault.clone().or_else(|| copies.spend(axioms.len()).err().map(|error| error.on_line(source.line)));
        source.text.push_str(if source.error.is_none() { &axioms } else { "" });
        source.context.doubt = doubt.clone();
    }
    sources
}

/// Moves past the dot that ends a unit, or up to the next one. Stops, and returns false, at an open comment or string.
fn skip_unit(lexer: &mut Lexer) -> bool {
    while lexer.token != Token::Unclosed {
        let last = lexer.token == Token::Dot;
        lexer.advance();
        if last
            || lexer.token == Token::End
            || KEYWORDS.contains(&lexer.spelling()) && lexer.rest().trim_start().starts_with('(')
        {
            return true;
        }
    }
    false
}

/// Reads a text that [`split`] made.
pub(super) fn parse(text: &str, context: &Context) -> Result<Goal> {
    let (parser, root) = parser::parse(text, Syntax::Tptp, |parser| {
        let (conclusion, mut hypotheses) = (unit(parser)?, Vec::new());
        while parser.lexer.token != Token::End {
            hypotheses.push(Binder::Hypothesis(unit(parser)?));
        }
        parser.bind(Binding::Forall, &hypotheses, conclusion, 0)
    })?;
    Ok(Goal::new(text, Syntax::Tptp, meaning::of_prop(&parser.tree, root, context)?))
}

fn unit(parser: &mut Parser) -> Result<Id> {
    let start = parser.lexer.start;
    if parser.lexer.spelling() != "fof" {
        return Err(parser.unexpected("`fof`").with_help("write `fof(name, conjecture, ! [X] : (X^2 >= 0)).`"));
    }
    parser.lexer.advance();
    parser.expect(Token::Open(Bracket::Round), "`(`")?;
    if !(parser.eat(Token::Quoted) || parser.eat(Token::Number)) {
        parser.expect(Token::Name, "the name of the formula")?;
    }
    parser.expect(Token::Comma, "`,` after the name")?;
    let role = parser.lexer.spelling();
    if !is_goal(role) && !matches!(role, "axiom" | "hypothesis" | "assumption" | "definition" | "lemma" | "theorem") {
        return Err(parser.unexpected("`conjecture` or `axiom`"));
    }
    parser.lexer.advance();
    parser.expect(Token::Comma, "`,` after the role")?;
    let formula = parser.expr(0)?;
    parser.expect(Token::Close(Bracket::Round), "an operator or `)`")?;
    parser.expect(Token::Dot, "`.` at the end")?;
    if role == "negated_conjecture" { parser.add(Expr::Not(formula), start) } else { Ok(formula) }
}
