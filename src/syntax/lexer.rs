//! Cuts a formula into tokens, one at a time. It never fails: what it does not know is [`Token::Other`].

use std::collections::HashSet;
use std::ops::Range;

use super::Syntax;
use super::symbols::{self, Native, Token};

pub(super) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[derive(Clone)]
pub(super) struct Lexer<'a> {
    /// All that comes before the end of the formula, so that positions count from the start of the goal.
    text: &'a str,
    syntax: Syntax,
    pub(super) token: Token,
    pub(super) start: usize,
    pub(super) end: usize,
    /// Where the token before this one ended.
    pub(super) previous_end: usize,
    /// Whether something so far was spelt in a way that the prover itself would not accept.
    pub(super) foreign: bool,
    /// Whether `λ`, `fun`, `SUM`, `PROD` and `powr` are names, as in format 1's reading.
    pub(super) former: bool,
}

impl<'a> Lexer<'a> {
    /// Stands on the first token of `text[range]`.
    pub(super) fn new(text: &'a str, range: Range<usize>, syntax: Syntax) -> Self {
        Self::with(text, range, syntax, false)
    }

    pub(super) fn with(text: &'a str, range: Range<usize>, syntax: Syntax, former: bool) -> Self {
        let (text, start) = (&text[..range.end], range.start);
        let mut lexer =
            Self { text, syntax, token: Token::End, start, end: start, previous_end: start, foreign: false, former };
        lexer.advance();
        lexer
    }

    pub(super) fn spelling(&self) -> &'a str {
        &self.text[self.start..self.end]
    }

    /// The white space and comments before this token.
    pub(super) fn gap(&self) -> &'a str {
        &self.text[self.previous_end..self.start]
    }

    /// The text before this token.
    pub(super) fn before(&self) -> &'a str {
        &self.text[..self.start]
    }

    /// The text after this token.
    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.end..]
    }

    pub(super) fn peek(&self) -> Self {
        let mut next = self.clone();
        next.advance();
        next
    }

    /// The lexer on this token and on each later one.
    pub(super) fn tokens(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |lexer| Some(lexer.peek())).take_while(|lexer| lexer.token != Token::End)
    }

    pub(super) fn advance(&mut self) {
        self.previous_end = self.end;
        let closed = self.skip_blanks();
        self.start = self.end;
        let (token, native) = if closed { self.scan() } else { self.take(None, Token::Unclosed) };
        self.foreign |= native != Native::Both && native != Native::Only(self.syntax);
        self.token = token;
    }

    fn next_char(&self) -> Option<(char, usize)> {
        match self.syntax {
            Syntax::Isabelle => symbols::isabelle_char(self.rest()),
            _ => self.rest().chars().next().map(|symbol| (symbol, symbol.len_utf8())),
        }
    }

    /// Stops, and returns false, at a comment that is never closed.
    fn skip_blanks(&mut self) -> bool {
        while let Some((symbol, length)) = self.next_char() {
            let rest = self.rest();
            let line = || Some(rest.find(['\n', '\r']).unwrap_or(rest.len()));
            let skipped = match (symbol, self.syntax) {
                (' ' | '\n' | '\r', _) => Some(1),
                ('#', Syntax::Plain) => line(),
                ('%', Syntax::Tptp) => line(),
                ('/', Syntax::Tptp) if rest.starts_with("/*") => rest[2..].find("*/").map(|at| at + 4),
                ('-', Syntax::Lean) if rest.starts_with("--") => line(),
                ('/', Syntax::Lean) if rest.starts_with("/-") => nested_length(rest, "/-", "-/"),
                ('(', Syntax::Isabelle) if rest.starts_with("(*") => nested_length(rest, "(*", "*)"),
                ('―', Syntax::Isabelle) => {
                    let body = rest[length..].trim_start();
                    cartouche_length(body).map(|inner| rest.len() - body.len() + inner)
                }
                _ if is_blank(symbol) => Some(length),
                _ => break,
            };
            let Some(skipped) = skipped else { return false };
            self.end += skipped;
        }
        true
    }

    /// Takes `length` bytes as `token`; without a length, all the rest as unclosed.
    fn take(&mut self, length: Option<usize>, token: Token) -> (Token, Native) {
        self.end = length.map_or(self.text.len(), |length| self.end + length);
        (if length.is_some() { token } else { Token::Unclosed }, Native::Both)
    }

    fn scan(&mut self) -> (Token, Native) {
        let Some((symbol, length)) = self.next_char() else { return (Token::End, Native::Both) };
        let rest = self.rest();
        match (symbol, self.syntax) {
            ('0'..='9', _) => self.number(),
            ('.', Syntax::Plain | Syntax::Tptp) if self.starts_fraction() => self.number(),
            ('\'' | '"', Syntax::Tptp) => self.take(string_length(rest), Token::Quoted),
            ('$', Syntax::Tptp) => {
                self.end += 1;
                self.name()
            }
            ('"', Syntax::Lean) => self.take(string_length(rest), Token::Quoted),
            ('r', Syntax::Lean) if rest[1..].trim_start_matches('#').starts_with('"') => {
                let opening = rest.find('"').unwrap_or(1);
                let closing = format!("\"{}", &rest[1..opening]);
                self.take(rest[opening + 1..].find(&closing).map(|at| 2 * opening + 1 + at), Token::Quoted)
            }
            ('\'', Syntax::Lean) if rest.starts_with("'\"'") => self.take(Some(3), Token::Quoted),
            ('\'', Syntax::Lean) if rest.starts_with("'\\\"'") => self.take(Some(4), Token::Quoted),
            ('«', Syntax::Lean) => self.name(),
            ('⇧', Syntax::Isabelle) if rest[length..].starts_with(|digit: char| digit.is_ascii_digit()) => {
                self.end += length + 1;
                let native = rest[length..].starts_with('2');
                (Token::Superscript, if native { Native::Both } else { Native::Neither })
            }
            _ if is_letter(symbol) && !(symbol == 'λ' && self.syntax.is_typed() && !self.former) => self.name(),
            _ if symbol.is_ascii() => {
                let (token, length, native) = symbols::ascii(rest.as_bytes(), self.syntax);
                self.end += length;
                (token, native)
            }
            _ if rest.strip_prefix('⁻').unwrap_or(rest).starts_with(SUPERSCRIPTS) => {
                self.end += rest.len() - rest[length..].trim_start_matches(SUPERSCRIPTS).len();
                (Token::Superscript, if self.spelling() == "⁻¹" { Native::Only(Syntax::Lean) } else { Native::Neither })
            }
            _ => {
                self.end += length;
                symbols::unicode(symbol, self.syntax)
            }
        }
    }

    /// `.5` is a number, except straight after an operand, as in `forall x.5*x > 0`.
    fn starts_fraction(&self) -> bool {
        let after_operand = matches!(self.token, Token::Name | Token::Number | Token::Close(_));
        !after_operand && self.rest().as_bytes().get(1).is_some_and(u8::is_ascii_digit)
    }

    fn number(&mut self) -> (Token, Native) {
        let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
        self.end += digits(self.rest());
        let mut native = Native::Both;
        while let Some(group @ 1..) = self.rest().strip_prefix('_').map(digits) {
            (self.end, native) = (self.end + 1 + group, Native::Only(Syntax::Lean));
        }
        if let Some(fraction @ 1..) = self.rest().strip_prefix('.').map(digits) {
            self.end += 1 + fraction;
            while let Some(group @ 1..) = self.rest().strip_prefix('_').map(digits) {
                (self.end, native) = (self.end + 1 + group, Native::Only(Syntax::Lean));
            }
        }
        if let Some(signed) = self.rest().strip_prefix(['e', 'E']) {
            let exponent = signed.strip_prefix(['+', '-', '−']).unwrap_or(signed);
            if digits(exponent) > 0 {
                self.end = self.text.len() - exponent.len() + digits(exponent);
                return (
                    Token::Number,
                    if signed.starts_with('−') { Native::Neither } else { Native::Only(Syntax::Lean) },
                );
            }
        }
        (Token::Number, native)
    }

    fn name(&mut self) -> (Token, Native) {
        let lean = self.syntax == Syntax::Lean;
        while let Some((symbol, length)) = self.next_char() {
            let rest = self.rest();
            self.end += match symbol {
                // `2πx` has no variable called `πx`.
                'π' if self.syntax == Syntax::Plain => {
                    self.end += if self.end == self.start { length } else { 0 };
                    break;
                }
                '0'..='9' | '\'' | '₀'..='₉' => length,
                '′' if self.syntax == Syntax::Plain => length,
                '⇩' if self.syntax == Syntax::Isabelle => length,
                '!' | '?' if lean && !rest.starts_with("!=") => length,
                '.' if lean && rest[1..].starts_with(|next| is_letter(next) || next == '«') => length,
                '≥' if lean && self.spelling() == "ℝ" && rest.starts_with("≥0") => length,
                '«' if lean => match rest.find('»') {
                    Some(at) => at + '»'.len_utf8(),
                    None => return self.take(None, Token::Unclosed),
                },
                _ if is_letter(symbol) => length,
                _ => break,
            };
        }
        match symbols::word(self.spelling(), self.syntax) {
            (Token::Lambda | Token::BigSum | Token::BigProduct | Token::RealPower, _) if self.former => {
                (Token::Name, Native::Neither)
            }
            word => word,
        }
    }
}

/// White space, with the invisible characters that pasting brings along.
pub(super) fn is_blank(symbol: char) -> bool {
    symbol.is_whitespace() || matches!(symbol, '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2062}' | '\u{feff}')
}

/// Raised letters are left out: `xⁿ` is not a name.
pub(super) fn is_letter(symbol: char) -> bool {
    let raised = matches!(symbol, 'ª' | 'º' | 'ʰ'..='˿' | 'ᴬ'..='ᵡ' | 'ᶛ'..='ᶿ' | 'ⁱ' | 'ⁿ');
    symbol == '_' || symbol.is_alphabetic() && !raised
}

/// The length of the comment that opens `text`; comments nest.
pub(super) fn nested_length(text: &str, open: &str, close: &str) -> Option<usize> {
    let (mut depth, mut at) = (0, 0);
    loop {
        let pair = text.as_bytes().get(at..at + 2)?;
        let step = i32::from(pair == open.as_bytes()) - i32::from(pair == close.as_bytes());
        depth += step;
        at += if step == 0 { 1 } else { 2 };
        if depth == 0 {
            return Some(at);
        }
    }
}

/// The length of the string that opens `text`, up to the next unescaped copy of its first character.
pub(super) fn string_length(text: &str) -> Option<usize> {
    let (bytes, mut at) = (text.as_bytes(), 1);
    while *bytes.get(at)? != bytes[0] {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    Some(at + 1)
}

/// The length of the Isabelle cartouche that opens `text`.
pub(super) fn cartouche_length(text: &str) -> Option<usize> {
    let (mut depth, mut at) = (0, 0);
    loop {
        let (symbol, length) = symbols::isabelle_char(&text[at..])?;
        depth += i32::from(symbol == '‹') - i32::from(symbol == '›');
        at += length;
        if depth <= 0 {
            return (symbol == '›').then_some(at);
        }
    }
}

/// `text[range]` without its comments, and with no white space but single spaces and line breaks.
pub(super) fn without_comments(text: &str, range: Range<usize>, syntax: Syntax) -> String {
    let mut clean = String::with_capacity(range.len());
    let mut lexer = Lexer::new(text, range, syntax);
    while lexer.token != Token::End {
        if !clean.is_empty() && !lexer.gap().is_empty() {
            clean.push_str(if lexer.gap().contains('\n') { "\n    " } else { " " });
        }
        clean.push_str(lexer.spelling());
        lexer.advance();
    }
    clean
}

/// The names in a formula.
pub(crate) fn names(text: &str, syntax: Syntax) -> HashSet<&str> {
    let tokens = Lexer::new(text, 0..text.len(), syntax).tokens();
    tokens.filter(|lexer| lexer.token == Token::Name).map(|lexer| lexer.spelling()).collect()
}
