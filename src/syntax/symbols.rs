//! How each syntax spells each token.

use super::Syntax::{self, Isabelle, Lean, Plain, Tptp};
use crate::formula::Relation;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
    /// Lean's `⦃ ⦄` and Isabelle's `⟦ ⟧`.
    Double,
    /// Isabelle's `[: :]`, around coefficients.
    Coefficients,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Number,
    Name,
    /// `²`, `⁻¹` or `\<^sup>2`.
    Superscript,
    Truth(bool),
    Forall,
    Exists,
    NotExists,
    /// Isabelle's `⋀`.
    MetaForall,
    /// Isabelle's `⟹`.
    MetaImplies,
    /// Isabelle's `≡`.
    MetaEquals,
    Iff,
    Implies,
    Or,
    And,
    Not,
    Compare(Relation),
    In,
    NotIn,
    Plus,
    Minus,
    Times,
    Divide,
    Power,
    /// Isabelle's `powi`.
    IntegerPower,
    /// Isabelle's `powr`.
    RealPower,
    /// `√`, `∛` or `∜`, with its index.
    Root(u32),
    /// Lean's `•`.
    Scale,
    /// Lean's `⊔` and `⊓`.
    Join,
    Meet,
    /// Lean's `⁺` (true) and `⁻`.
    Part(bool),
    /// `∑` and `∏`.
    BigSum,
    BigProduct,
    Lambda,
    /// `=>` or `↦`.
    MapsTo,
    Bar,
    /// Lean's `‖`.
    DoubleBar,
    If,
    Then,
    Else,
    Union,
    Intersection,
    Without,
    Subset,
    /// Lean's `ᶜ`.
    Complement,
    /// Lean's `''` and Isabelle's backtick.
    Image,
    Empty,
    Infinity,
    /// Lean's `↑`.
    Coerce,
    Open(Bracket),
    Close(Bracket),
    Comma,
    Dot,
    DotDot,
    /// What puts a type on a term: `:`, or `::` in Isabelle.
    Colon,
    Semicolon,
    /// Lean's `:=`.
    Define,
    /// A Lean string or character.
    Quoted,
    /// A comment or string that runs to the end of the text.
    Unclosed,
    Other,
    End,
}

/// The provers that accept a spelling. We read the others too, where they can mean only one thing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Native {
    Both,
    Only(Syntax),
    Neither,
}

use Native::{Both, Neither, Only};
use Token::*;

/// The token at the start of `text`, its length, and who accepts it.
pub(super) fn ascii(text: &[u8], syntax: Syntax) -> (Token, usize, Native) {
    let isabelle = syntax == Isabelle;
    match text {
        [b'!', b'=', ..] => (Compare(Relation::Ne), 2, Neither),
        [b'!', ..] if syntax == Tptp => (Forall, 1, Both),
        [b'?', ..] if syntax == Tptp => (Exists, 1, Both),
        [b'|', ..] if syntax == Tptp => (Or, 1, Both),
        [b':', ..] if syntax == Tptp => (In, 1, Both),
        [b'<', b'=', b'=', b'>', ..] | [b'<', b'-', b'-', b'>', ..] => (Iff, 4, Neither),
        [b'<', b'=', b'>', ..] => (Iff, 3, Neither),
        [b'<', b'-', b'>', ..] => (Iff, 3, Only(Lean)),
        [b'<', b'=', ..] => (Compare(Relation::Le), 2, Both),
        [b'<', b'>', ..] => (Compare(Relation::Ne), 2, Neither),
        // Both provers take `<-` for an arrow.
        [b'<', b'-', ..] => (Compare(Relation::Lt), 1, Neither),
        [b'<', ..] => (Compare(Relation::Lt), 1, Both),
        [b'>', b'=', ..] => (Compare(Relation::Ge), 2, Both),
        [b'>', ..] => (Compare(Relation::Gt), 1, Both),
        [b'=', b'=', b'>', ..] => (if isabelle { MetaImplies } else { Implies }, 3, Only(Isabelle)),
        [b'=', b'=', ..] => (if isabelle { MetaEquals } else { Compare(Relation::Eq) }, 2, Only(Isabelle)),
        [b'=', b'>', ..] if !syntax.is_typed() => (Implies, 2, Neither),
        [b'=', b'>', ..] => (MapsTo, 2, Both),
        [b'=', ..] => (Compare(Relation::Eq), 1, Both),
        [b'-', b'-', b'>', ..] => (Implies, 3, Only(Isabelle)),
        [b'-', b'>', ..] => (Implies, 2, Only(Lean)),
        [b'-', ..] => (Minus, 1, Both),
        [b'+', ..] => (Plus, 1, Both),
        [b'*', b'*', ..] => (Power, 2, Neither),
        [b'*', ..] => (Times, 1, Both),
        [b'/', b'\\', next @ ..] if !(isabelle && next.starts_with(b"<")) => (And, 2, Only(Lean)),
        [b'/', ..] => (Divide, 1, Both),
        [b'\\', b'/', ..] => (Or, 2, Only(Lean)),
        [b'\\', ..] if syntax == Lean => (Without, 1, Only(Lean)),
        [b'^', ..] => (Power, 1, Both),
        [b'&', b'&', ..] => (And, 2, Neither),
        [b'&', ..] => (And, 1, Only(Isabelle)),
        [b'[', b'|', ..] if isabelle => (Open(Bracket::Double), 2, Both),
        [b'[', b':', ..] if isabelle => (Open(Bracket::Coefficients), 2, Both),
        [b':', b']', ..] if isabelle => (Close(Bracket::Coefficients), 2, Both),
        [b'%', ..] if isabelle => (Lambda, 1, Both),
        [b'`', ..] if isabelle => (Image, 1, Both),
        [b'\'', b'\'', ..] if syntax == Lean => (Image, 2, Both),
        [b'|', b']', ..] if isabelle => (Close(Bracket::Double), 2, Both),
        [b'|', ..] => (if isabelle { Or } else { Bar }, 1, Both),
        [b'~', b'=', ..] => (Compare(Relation::Ne), 2, Only(Isabelle)),
        [b'~', b':', ..] if isabelle => (NotIn, 2, Both),
        [b'~', ..] => (Not, 1, Only(Isabelle)),
        [b'!', b'!', ..] if isabelle => (MetaForall, 2, Both),
        [b'!', ..] => (if isabelle { Forall } else { Not }, 1, Only(Isabelle)),
        [b'?', b' ', ..] if isabelle => (Exists, 1, Both),
        [b':', b':', ..] if syntax != Lean => (Colon, 2, Both),
        [b':', b'=', ..] => (Define, 2, Both),
        [b':', ..] => (if isabelle { In } else { Colon }, 1, Both),
        [b'.', b'.', ..] => (DotDot, 2, Both),
        // Isabelle takes `x.y` for one name.
        [b'.', next, ..] if next.is_ascii_alphabetic() => (Dot, 1, Only(Lean)),
        [b'.', ..] => (Dot, 1, Only(Isabelle)),
        [b',', ..] => (Comma, 1, Both),
        [b';', ..] => (Semicolon, 1, Both),
        [b'(', ..] => (Open(Bracket::Round), 1, Both),
        [b')', ..] => (Close(Bracket::Round), 1, Both),
        [b'[', ..] => (Open(Bracket::Square), 1, Both),
        [b']', ..] => (Close(Bracket::Square), 1, Both),
        [b'{', ..] => (Open(Bracket::Curly), 1, Both),
        [b'}', ..] => (Close(Bracket::Curly), 1, Both),
        _ => (Other, 1, Both),
    }
}

pub(super) fn unicode(symbol: char, syntax: Syntax) -> (Token, Native) {
    let isabelle = syntax == Isabelle;
    match symbol {
        '∀' => (Forall, Both),
        '∃' => (Exists, Both),
        '∄' => (NotExists, Only(Isabelle)),
        '⋀' if isabelle => (MetaForall, Both),
        '≡' if isabelle => (MetaEquals, Both),
        '⟹' => (if isabelle { MetaImplies } else { Implies }, Only(Isabelle)),
        '→' => (Implies, Only(Lean)),
        '⟶' => (Implies, Only(Isabelle)),
        '⇒' if !isabelle => (Implies, Neither),
        '↔' => (Iff, Only(Lean)),
        '⟷' => (Iff, Only(Isabelle)),
        '⇔' | '⟺' => (Iff, Neither),
        '∨' => (Or, Both),
        '∧' => (And, Both),
        '¬' => (Not, Both),
        '≤' => (Compare(Relation::Le), Both),
        '≥' => (Compare(Relation::Ge), Both),
        '≠' => (Compare(Relation::Ne), Both),
        '⩽' | '≦' => (Compare(Relation::Le), Neither),
        '⩾' | '≧' => (Compare(Relation::Ge), Neither),
        '∈' => (In, Both),
        '∉' => (NotIn, Both),
        '−' | '–' | '‐' | '‑' => (Minus, Neither),
        '·' | '×' | '⋅' | '∙' | '∗' => (Times, Neither),
        '÷' | '∕' | '⁄' => (Divide, Neither),
        '¦' => (Bar, Only(Isabelle)),
        '∣' if syntax == Plain => (Bar, Neither),
        '∪' => (Union, Both),
        '∩' => (Intersection, Both),
        '∖' => (Without, Neither),
        '⊆' => (Subset, Both),
        '√' if !isabelle => (Root(2), Both),
        '∛' if syntax == Plain => (Root(3), Both),
        '∜' if syntax == Plain => (Root(4), Both),
        '∑' => (BigSum, Both),
        '∏' => (BigProduct, Both),
        'λ' => (Lambda, Both),
        '↦' => (MapsTo, Only(Lean)),
        '‖' if syntax == Lean => (DoubleBar, Both),
        '•' if syntax == Lean => (Scale, Both),
        '⊔' if syntax == Lean => (Join, Both),
        '⊓' if syntax == Lean => (Meet, Both),
        '⁺' | '⁻' if syntax == Lean => (Part(symbol == '⁺'), Both),
        'ᶜ' if syntax == Lean => (Complement, Both),
        '∅' => (Empty, Only(Lean)),
        '∞' => (Infinity, Neither),
        '⊤' => (Truth(true), Neither),
        '⊥' => (Truth(false), Neither),
        '↑' if syntax == Lean => (Coerce, Both),
        '⦃' | '⟦' => (Open(Bracket::Double), Both),
        '⦄' | '⟧' => (Close(Bracket::Double), Both),
        _ => (Other, Both),
    }
}

pub(super) fn word(word: &str, syntax: Syntax) -> (Token, Native) {
    match (word, syntax) {
        ("if", _) => (If, Both),
        ("then", _) => (Then, Both),
        ("else", _) => (Else, Both),
        ("True", _) => (Truth(true), Both),
        ("False", _) => (Truth(false), Both),
        ("true", Plain | Lean) => (Truth(true), Neither),
        ("false", Plain | Lean) => (Truth(false), Neither),
        ("forall", Plain | Lean) | ("ALL", Isabelle) => (Forall, Both),
        ("exists", Plain | Lean) | ("EX", Isabelle) => (Exists, Both),
        ("not", Plain) => (Not, Both),
        ("and", Plain) => (And, Both),
        ("or", Plain) => (Or, Both),
        ("implies", Plain) => (Implies, Both),
        ("iff", Plain) => (Iff, Both),
        ("in", Plain) => (In, Both),
        ("$true", Tptp) => (Truth(true), Both),
        ("$false", Tptp) => (Truth(false), Both),
        ("fun", Lean) => (Lambda, Both),
        ("SUM", Isabelle) => (BigSum, Both),
        ("PROD", Isabelle) => (BigProduct, Both),
        ("powr", Isabelle) => (RealPower, Both),
        ("powi", Isabelle) => (IntegerPower, Both),
        ("Un", Isabelle) => (Union, Both),
        ("Int", Isabelle) => (Intersection, Both),
        _ => (Name, Both),
    }
}

/// Isabelle's names, between `\<` and `>`, for the characters that a statement can hold.
#[rustfmt::skip]
const ISABELLE: [(char, &str); 65] = [
    ('∀', "forall"), ('∃', "exists"), ('∄', "nexists"), ('⋀', "And"), ('≡', "equiv"), ('⟹', "Longrightarrow"),
    ('⟶', "longrightarrow"), ('⟷', "longleftrightarrow"), ('∨', "or"), ('∧', "and"), ('¬', "not"), ('≤', "le"),
    ('≥', "ge"), ('≠', "noteq"), ('∈', "in"), ('∉', "notin"), ('¦', "bar"), ('∪', "union"), ('∩', "inter"),
    ('⟦', "lbrakk"), ('⟧', "rbrakk"), ('⇧', "^sup"), ('⇩', "^sub"), ('‹', "open"), ('›', "close"), ('―', "comment"),
    ('ℝ', "real"), ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ε', "epsilon"), ('ζ', "zeta"),
    ('η', "eta"), ('θ', "theta"), ('ι', "iota"), ('κ', "kappa"), ('μ', "mu"), ('ν', "nu"), ('ξ', "xi"), ('π', "pi"),
    ('ρ', "rho"), ('σ', "sigma"), ('τ', "tau"), ('υ', "upsilon"), ('φ', "phi"), ('χ', "chi"), ('ψ', "psi"),
    ('ω', "omega"), ('Γ', "Gamma"), ('Δ', "Delta"), ('Θ', "Theta"), ('Λ', "Lambda"), ('Ξ', "Xi"), ('Π', "Pi"),
    ('Σ', "Sigma"), ('Υ', "Upsilon"), ('Φ', "Phi"), ('Ψ', "Psi"), ('Ω', "Omega"),
    ('λ', "lambda"), ('⇒', "Rightarrow"), ('∑', "Sum"), ('∏', "Prod"), ('⊆', "subseteq"),
];

/// The first character of Isabelle text and its length, with `\<name>` as one character.
pub(super) fn isabelle_char(text: &str) -> Option<(char, usize)> {
    if let Some(rest) = text.strip_prefix("\\<") {
        let length = rest.bytes().take(40).take_while(|&byte| byte.is_ascii_alphabetic() || byte == b'^').count();
        if rest[length..].starts_with('>') {
            let known = ISABELLE.iter().find(|(_, name)| *name == &rest[..length]);
            return Some((known.map_or(char::REPLACEMENT_CHARACTER, |&(symbol, _)| symbol), length + 3));
        }
    }
    text.chars().next().map(|symbol| (symbol, symbol.len_utf8()))
}

fn isabelle_name(symbol: char) -> Option<&'static str> {
    (!symbol.is_ascii()).then(|| ISABELLE.iter().find(|&&(known, _)| known == symbol)).flatten().map(|&(_, name)| name)
}

/// Whether [`isabelle_ascii`] leaves only ASCII of `text`.
pub(super) fn has_isabelle_names(text: &str) -> bool {
    text.chars().all(|symbol| symbol.is_ascii() || isabelle_name(symbol).is_some())
}

/// Spells `text` in ASCII, as a theory file holds it, as far as Isabelle has names for its characters.
pub(super) fn isabelle_ascii(text: &str) -> String {
    let mut ascii = String::with_capacity(text.len());
    for symbol in text.chars() {
        match isabelle_name(symbol) {
            Some(name) => ascii.extend(["\\<", name, ">"]),
            None => ascii.push(symbol),
        }
    }
    ascii
}
