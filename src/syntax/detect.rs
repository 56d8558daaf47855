//! Tells the syntax from the text.

use super::Syntax;
use super::builtin::Builtin;
use super::context::Context;
use super::lexer::{Lexer, is_blank, is_letter};
use super::parser::{self, Parser};
use super::symbols::Token;

/// The syntax of `text`, if it opens like a prover's file, a theorem or a script, or is a goal state.
pub(super) fn of_file(text: &str) -> Option<Syntax> {
    of_opening(text).or_else(|| super::lean::is_state(text).then_some(Syntax::Lean))
}

fn of_opening(text: &str) -> Option<Syntax> {
    let text = text.trim_start_matches(is_blank);
    let (word, rest) = first_word(text);
    let operand = rest.starts_with(['<', '>', '=', '!', '^', '*', '+', '-', '/', '≤', '≥', '≠', '²', '³'])
        && !rest.starts_with("--")
        && !rest.starts_with("/-");
    match word {
        _ if operand && !word.is_empty() => None,
        "theorem" | "lemma" => Some(of_theorem(rest)),
        "problem" | "proof_wanted" | "determine" | "class" | "structure" | "axiom" | "opaque" | "local"
        | "instance"
            if rest.starts_with(|next| is_letter(next) || next == ':' && word == "instance")
                && rest.contains(':')
                && !opens_plainly(text) =>
        {
            Some(Syntax::Lean)
        }
        "definition" | "abbreviation" | "fun" | "consts" | "locale"
            if (rest.contains(['"', '‹']) || rest.contains("\\<open>")) && !opens_plainly(text) =>
        {
            Some(Syntax::Isabelle)
        }
        "theory" | "corollary" | "proposition" | "chapter" | "subsection" | "text" | "context" => {
            Some(Syntax::Isabelle)
        }
        "ALL" | "EX" | "fixes" | "assumes" if rest.starts_with(|next| is_letter(next) || next == '"') => {
            Some(Syntax::Isabelle)
        }
        "section" if rest.starts_with(['‹', '"', '\\']) => Some(Syntax::Isabelle),
        "import" | "module" | "example" | "open" | "namespace" | "section" | "variable" | "set_option" | "def"
        | "private" | "protected" | "public" | "noncomputable" | "universe" | "abbrev" => Some(Syntax::Lean),
        "" if text.starts_with("/-") || text.starts_with("@[") => Some(Syntax::Lean),
        // `--x > 0` is a plain goal.
        "" if text.starts_with("--") => {
            let lexer = Lexer::new(text, 0..text.len(), Syntax::Lean);
            let code = &text[lexer.start..];
            (lexer.token != Token::End && of_opening(code) == Some(Syntax::Lean)).then_some(Syntax::Lean)
        }
        _ if rest.starts_with('(') && is_tptp(text) && !opens_plainly(text) => Some(Syntax::Tptp),
        "" if text.starts_with('%') || text.starts_with("/*") => {
            is_tptp(&text[Lexer::new(text, 0..text.len(), Syntax::Tptp).start..]).then_some(Syntax::Tptp)
        }
        "" if text.starts_with("(*") => Some(Syntax::Isabelle),
        "" if text.starts_with(';') => Some(Syntax::Smt),
        "" => {
            let (command, rest) = first_word(text.strip_prefix('(')?.trim_start());
            let family = matches!(command, "set" | "declare" | "define" | "check" | "get") && rest.starts_with('-');
            let known = family && rest[1..].starts_with(|next: char| next.is_ascii_lowercase());
            (known || matches!(command, "assert" | "push" | "echo" | "reset")).then_some(Syntax::Smt)
        }
        _ => None,
    }
}

/// Whether the first line is a formula in plain syntax, in which a keyword of another is a variable.
fn opens_plainly(text: &str) -> bool {
    let line = text.lines().next().unwrap_or_default();
    parser::parse(line, Syntax::Plain, &Context::default(), Parser::rest)
        .is_ok_and(|(parser, root)| parser.tree.is_prop(root))
}

fn is_tptp(text: &str) -> bool {
    let (word, rest) = first_word(text);
    super::tptp::KEYWORDS.contains(&word) && rest.starts_with('(') && rest.contains([',', '\''])
}

/// The first word, and what follows it and its white space.
fn first_word(text: &str) -> (&str, &str) {
    let end = text.find(|symbol: char| !is_letter(symbol) && !symbol.is_ascii_digit()).unwrap_or(text.len());
    (&text[..end], text[end..].trim_start())
}

/// Isabelle quotes a statement, so a quote comes before any formula.
fn of_theorem(text: &str) -> Syntax {
    let mut lexer = Lexer::new(text, 0..text.len(), Syntax::Lean);
    loop {
        match (lexer.token, lexer.spelling()) {
            (Token::Quoted, _) | (_, "‹" | "fixes" | "assumes" | "shows") => return Syntax::Isabelle,
            (_, "\\") if lexer.rest().starts_with('<') => return Syntax::Isabelle,
            (_, "(") if lexer.rest().starts_with('*') => return Syntax::Isabelle,
            (Token::Unclosed, opening) if opening.starts_with('"') => return Syntax::Isabelle,
            (Token::Compare(_) | Token::Define | Token::End, _) => return Syntax::Lean,
            _ => lexer.advance(),
        }
    }
}

/// The syntax of a bare formula: a prover's if it has that prover's way of stating a type, or its symbols.
pub(super) fn of_formula(text: &str) -> Syntax {
    if ![":", "\"", "‹", "↑", "¦", "\\<", "Set.", "Real."].iter().any(|mark| text.contains(mark)) {
        return Syntax::Plain;
    }
    let mut lexer = Lexer::new(text, 0..text.len(), Syntax::Plain);
    loop {
        let lean_type = || first_word(lexer.rest().trim_start()).0;
        match lexer.spelling() {
            "::" | "\"" | "‹" | "¦" => return Syntax::Isabelle,
            "\\" if lexer.rest().starts_with('<') => return Syntax::Isabelle,
            ":" if matches!(lean_type(), "ℝ" | "ℚ" | "ℤ" | "ℕ" | "Real" | "Rat" | "Int" | "Nat") => {
                return if is_pasted(text) { Syntax::Plain } else { Syntax::Lean };
            }
            "Set" | "Finset" | "↑" => return Syntax::Lean,
            "Real"
                if lexer.rest().strip_prefix('.').is_some_and(|name| Builtin::method(first_word(name).0).is_some()) =>
            {
                return if opens_plainly(text) { Syntax::Plain } else { Syntax::Lean };
            }
            "" => return Syntax::Plain,
            _ => lexer.advance(),
        }
    }
}

/// Whether `text` is mathematics such as `∀ x : ℝ, 0 < x < 1 → 2x < 2`, which Lean has no reading of. It has one of
/// `[0, 1]`, as a list.
fn is_pasted(text: &str) -> bool {
    let parses = |syntax| {
        let with =
            |former| parser::parse(text, syntax, &Context { former, ..Context::default() }, Parser::rest).is_ok();
        with(false) || with(true)
    };
    !text.contains('[') && !parses(Syntax::Lean) && parses(Syntax::Plain)
}
