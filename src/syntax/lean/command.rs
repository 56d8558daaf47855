//! Where the commands of a Lean file start, and where a statement ends.

use crate::syntax::lexer::Lexer;
use crate::syntax::symbols::Token;

/// `problem` is Compfiles' word for a theorem, and `proof_wanted` is Batteries'.
pub(super) const KEYWORDS: [&str; 5] = ["theorem", "lemma", "example", "problem", "proof_wanted"];

/// Whether the lexer stands on the start of a command. Most of these words are reserved, so no term holds one.
pub(super) fn is_command(lexer: &Lexer) -> bool {
    match lexer.spelling() {
        "#" => lexer.rest().starts_with(|next: char| next.is_ascii_lowercase()),
        "@" => lexer.rest().starts_with('['),
        "problem" | "proof_wanted" | "determine" | "class" => is_declaration(lexer),
        // Compfiles' `snip end` closes no section.
        "end" if lexer.before().trim_end().ends_with("snip") => false,
        "theorem" | "lemma" | "example" | "import" | "open" | "section" | "namespace" | "mutual" | "end"
        | "variable" | "include" | "omit" | "universe" | "set_option" | "attribute" | "instance" | "macro_rules"
        | "private" | "protected" | "public" | "noncomputable" | "nonrec" | "local" | "scoped" | "export" => {
            !lexer.before().ends_with(['.', '`'])
        }
        word => is_definition(word) || is_notation(word) && !lexer.before().ends_with(['.', '`']),
    }
}

/// Whether a word that may also be a variable heads its line, but for attributes and modifiers, and a name follows.
fn is_declaration(lexer: &Lexer) -> bool {
    let (before, next) = (lexer.before().trim_end_matches([' ', '\t']), lexer.peek());
    let heads = before.is_empty()
        || before.ends_with(['\n', ']', '/'])
        || ["private", "protected", "public", "noncomputable", " in"].iter().any(|word| before.ends_with(word));
    heads && next.token == Token::Name && ![lexer.spelling(), "by", "where"].contains(&next.spelling())
}

pub(super) fn is_definition(word: &str) -> bool {
    matches!(word, "def" | "abbrev" | "opaque" | "axiom" | "irreducible_def" | "alias" | "determine") || is_type(word)
}

/// Such a command also makes a namespace, with names of its own.
pub(super) fn is_type(word: &str) -> bool {
    matches!(word, "structure" | "inductive" | "class")
}

pub(super) fn is_notation(word: &str) -> bool {
    matches!(word, "notation" | "notation3" | "macro" | "syntax" | "elab")
        || matches!(word, "infix" | "infixl" | "infixr" | "prefix" | "postfix")
}

pub(super) fn starts_line(lexer: &Lexer) -> bool {
    lexer.before().is_empty() || lexer.before().ends_with('\n')
}

/// Moves to the end of a statement, and shows `visit` each token.
pub(super) fn skip_statement<'a>(lexer: &mut Lexer<'a>, mut visit: impl FnMut(&Lexer<'a>)) {
    let mut depth = 0usize;
    while !matches!(lexer.token, Token::End | Token::Unclosed) && !is_command(lexer) {
        match lexer.token {
            Token::Open(_) => depth += 1,
            Token::Close(_) => depth = depth.saturating_sub(1),
            // Inside a binder, this is a default value.
            _ if depth > 0 => {}
            Token::Define => return,
            Token::Bar if starts_arm(lexer) => return,
            _ if matches!(lexer.spelling(), "by" | "where") => return,
            _ => {}
        }
        visit(lexer);
        lexer.advance();
    }
}

/// Whether the bar that the lexer stands on opens `| pattern => proof`.
fn starts_arm(lexer: &Lexer) -> bool {
    let mut ahead = lexer.peek();
    while !matches!(ahead.token, Token::MapsTo | Token::Bar | Token::Define | Token::End)
        && ahead.spelling() != "fun"
        && !ahead.spelling().starts_with('λ')
        && !matches!(ahead.token, Token::Compare(_) | Token::Unclosed)
        && !is_command(&ahead)
    {
        ahead.advance();
    }
    ahead.token == Token::MapsTo && !lexer.gap().is_empty()
}

/// Whether the lexer stands on `word name binders : statement :=` at the start of a line, where the word is no tactic.
pub(super) fn looks_like_a_theorem(lexer: &Lexer) -> bool {
    const TACTICS: &str = "have haveI let letI obtain set suffices replace wlog by_cases by_contra by_contra! rcases \
        cases cases' induction induction' generalize show calc intro intros rintro fun exact refine apply choose lift";
    if lexer.token != Token::Name || !starts_line(lexer) || TACTICS.split(' ').any(|word| word == lexer.spelling()) {
        return false;
    }
    let (mut ahead, mut depth, mut stated, mut compares) = (lexer.peek(), 0usize, false, false);
    if ahead.token != Token::Name || starts_line(&ahead) || is_command(&ahead) {
        return false;
    }
    loop {
        ahead.advance();
        match ahead.token {
            Token::End | Token::Unclosed => return false,
            _ if starts_line(&ahead) => return false,
            Token::Open(_) => depth += 1,
            Token::Close(_) => depth = depth.saturating_sub(1),
            _ if depth > 0 => {}
            Token::Colon => stated = true,
            Token::Compare(_) | Token::In | Token::Subset if stated => compares = true,
            Token::Define => return compares,
            Token::MapsTo => return false,
            _ if !stated || ahead.spelling() == "where" => return false,
            _ => {}
        }
    }
}
