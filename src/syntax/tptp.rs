//! TPTP as MetiTarski writes it: `fof(name, conjecture, ! [X] : (…)).`, with infix arithmetic.
//!
//! A goal is a conjecture and then the file's axioms, which are its hypotheses.

use super::context::Context;
use super::lexer::Lexer;
use super::parser::{self, Binder, Parser};
use super::split::{Copies, Lines, unclosed};
use super::symbols::{Bracket, Token};
use super::text::Text;
use super::tree::{Binding, Expr, Id};
use super::{Goal, Source, Syntax, meaning};
use crate::error::{Error, Result, quote};

pub(super) const KEYWORDS: [&str; 5] = ["fof", "cnf", "tff", "thf", "include"];

const NEGATED: &str = "negated_conjecture";

pub(super) fn split(text: &Text) -> Vec<Source> {
    let (mut lexer, mut lines) = (Lexer::new(text, 0..text.len(), Syntax::Tptp), Lines::new(text));
    let (mut sources, mut axioms, mut fault, mut doubt) = (Vec::new(), String::new(), None, None);
    let mut has_negated = false;
    while lexer.token != Token::End {
        let (start, keyword, line) = (lexer.start, lexer.spelling(), lines.at(lexer.start));
        let name = lexer.peek().peek();
        let role = name.peek().peek().spelling();
        if !skip_unit(&mut lexer) {
            sources.push(unclosed(text, lexer.start, Syntax::Tptp, lines.at(lexer.start)));
            break;
        }
        let source = Source::new(text.share(&text[start..lexer.previous_end]), Syntax::Tptp, line);
        // Several negated conjectures are refuted together.
        let is_goal = role == "conjecture" || role == NEGATED && !std::mem::replace(&mut has_negated, true);
        let name = name.spelling().trim_matches('\'');
        if keyword == "include" && name.contains("Axioms/") {
            // These hold MetiTarski's bounds on the functions, which are true anyway.
        } else if keyword == "include" || keyword != "fof" && KEYWORDS.contains(&keyword) && !is_goal {
            let error = Error::input(format!("this {} is not read, and the goal is false without it", quote(keyword)));
            let error = error.with_help("state what it says as a `fof` axiom");
            doubt.get_or_insert_with(|| error.at(&source.text, 0..keyword.len()).below(line - 1));
        } else if keyword != "fof" || is_goal {
            sources.push(Source { name: Some(name.to_owned()).filter(|_| keyword == "fof"), ..source });
        } else {
            // It is read here too, so that its fault has its own line.
            fault = fault.or_else(|| parse(&source.text, &Context::default()).err().map(|error| error.below(line - 1)));
            axioms.extend(["\n", &source.text]);
        }
    }
    let mut copies = Copies::default();
    for source in sources.iter_mut().filter(|source| source.error.is_none()) {
        source.error =
            fault.clone().or_else(|| copies.spend(axioms.len()).err().map(|error| error.on_line(source.line)));
        source.text = source.text.with(source.text.len(), if source.error.is_none() { &axioms } else { "" });
        source.context = doubt.is_some().then(|| Box::new(Context { doubt: doubt.clone(), ..Context::default() }));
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
pub(super) fn parse(text: &Text, context: &Context) -> Result<Goal> {
    let (parser, root) = parser::parse(text, Syntax::Tptp, context, |parser| {
        let ((role, first), mut hypotheses) = (unit(parser)?, Vec::new());
        let conclusion = if role == NEGATED { parser.add(Expr::Not(first), 0)? } else { first };
        while parser.lexer.token != Token::End {
            hypotheses.push(Binder::Hypothesis(unit(parser)?.1));
        }
        parser.bind(Binding::Forall, &hypotheses, conclusion, 0)
    })?;
    Ok(Goal::new(text, Syntax::Tptp, meaning::of_prop(&parser.tree, root, context)?))
}

/// Reads one `fof`, and gives its role and its formula.
fn unit<'a>(parser: &mut Parser<'a>) -> Result<(&'a str, Id)> {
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
    if !matches!(
        role,
        "conjecture" | NEGATED | "axiom" | "hypothesis" | "assumption" | "definition" | "lemma" | "theorem"
    ) {
        return Err(parser.unexpected("`conjecture` or `axiom`"));
    }
    parser.lexer.advance();
    parser.expect(Token::Comma, "`,` after the role")?;
    let formula = parser.expr(0)?;
    parser.expect(Token::Close(Bracket::Round), "an operator or `)`")?;
    parser.expect(Token::Dot, "`.` at the end")?;
    Ok((role, formula))
}
