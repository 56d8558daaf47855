//! LaTeX and Mathematica are not read. A goal in either is named as such, and shown in plain syntax.
//!
//! The rewriting is a guess for the user to confirm, so no verdict ever rests on it.

use super::Syntax;
use super::builtin::is_plain_function;
use crate::error::Error;

/// The longest goal that is rewritten. It also bounds the recursion.
const MAX_BYTES: usize = 600;

/// The LaTeX commands, other than functions, whose names we write too.
const SAME: &str = "forall exists in min max pi alpha beta gamma delta epsilon varepsilon theta lambda mu phi varphi";

/// The error for `text` if it is in one of the two. `reads` tells whether a text is a goal in plain syntax.
pub(super) fn recognise(text: &str, reads: impl Fn(&str) -> bool) -> Option<Error> {
    let short = text.len() <= MAX_BYTES;
    let (syntax, at, guess, example) = if let Some(at) = latex_mark(text) {
        ("LaTeX", at, short.then(|| from_latex(&mut { text }, false)), "forall x. x > 0 ==> (x + 1)/2 >= sqrt(x)")
    } else {
        let at = mathematica_mark(text)?;
        ("Mathematica", at, short.then(|| from_mathematica(text)), "forall x. x > 0 ==> sin(x) < x")
    };
    let guess =
        guess.map(|guess| guess.split_whitespace().collect::<Vec<_>>().join(" ").replace("( ", "(").replace(" )", ")"));
    let help = match guess.filter(|guess| reads(guess)) {
        Some(guess) => format!("in plain syntax it is `{guess}`"),
        None => format!("write it in plain syntax, as in `{example}`"),
    };
    let word = text[at + 1..].find(|next: char| !next.is_ascii_alphabetic()).unwrap_or(text.len() - at - 1);
    Some(Error::input(format!("this is {syntax}, which is not read")).at(text, at..at + 1 + word).with_help(help))
}

/// A command such as `\le`, or a `$`. `/\x` is a conjunction.
fn latex_mark(text: &str) -> Option<usize> {
    let is_command = |at: usize| {
        !text[..at].ends_with('/') && text[at + 1..].starts_with(|next: char| next.is_ascii_alphabetic() || next == '(')
    };
    let command = text.match_indices('\\').map(|(at, _)| at).find(|&at| is_command(at));
    command.or_else(|| text.find('$').filter(|_| text.trim_end().ends_with('$')))
}

/// A capitalised word with a square bracket, such as `Sin[`.
fn mathematica_mark(text: &str) -> Option<usize> {
    text.match_indices('[').find_map(|(at, _)| {
        let start = text[..at].trim_end_matches(|symbol: char| symbol.is_ascii_alphabetic()).len();
        (at - start > 1 && text.as_bytes()[start].is_ascii_uppercase()).then_some(start)
    })
}

/// Rewrites up to the brace that closes a group, or only `one` group or token.
fn from_latex(rest: &mut &str, one: bool) -> String {
    let mut plain = String::new();
    *rest = if one { rest.trim_start() } else { rest };
    while let Some(symbol) = rest.chars().next() {
        *rest = &rest[symbol.len_utf8()..];
        match symbol {
            '}' => break,
            '{' if one => plain = from_latex(rest, false),
            '{' if plain.ends_with(char::is_alphabetic) => plain += &format!("({})", from_latex(rest, false)),
            '{' => plain += &bracketed(from_latex(rest, false)),
            '\\' => plain += &latex_command(rest),
            '$' | '&' => {}
            _ => plain.push(symbol),
        }
        if one {
            break;
        }
    }
    plain.trim().to_owned()
}

fn latex_command(rest: &mut &str) -> String {
    let letters = rest.find(|next: char| !next.is_ascii_alphabetic()).unwrap_or(rest.len());
    let (name, after) =
        rest.split_at(if letters > 0 { letters } else { rest.chars().next().map_or(0, char::len_utf8) });
    *rest = after;
    let word = match name {
        "frac" | "dfrac" | "tfrac" => {
            let quotient = format!("{}/{}", bracketed(from_latex(rest, true)), bracketed(from_latex(rest, true)));
            let is_factor = rest.trim_start().starts_with(|next: char| next.is_alphanumeric() || "(^".contains(next));
            return if is_factor { format!("({quotient})") } else { quotient };
        }
        "sqrt" => {
            let index = rest.strip_prefix('[').and_then(|inside| inside.split_once(']'));
            *rest = index.map_or(*rest, |(_, after)| after);
            let start = index.map_or(" sqrt(".to_owned(), |(index, _)| format!(" root({index}, "));
            return format!("{start}{})", from_latex(rest, true));
        }
        "mathbb" | "mathrm" | "text" | "operatorname" => return format!(" {} ", from_latex(rest, true)),
        "le" | "leq" | "leqslant" => "<=",
        "ge" | "geq" | "geqslant" => ">=",
        "ne" | "neq" => "!=",
        "lt" => "<",
        "gt" => ">",
        "cdot" | "times" => "*",
        "land" | "wedge" => "/\\",
        "lor" | "vee" => "\\/",
        "neg" | "lnot" => "~",
        "to" | "implies" | "rightarrow" | "Rightarrow" | "Longrightarrow" => "==>",
        "iff" | "leftrightarrow" | "Leftrightarrow" | "Longleftrightarrow" => "<=>",
        "infty" => "inf",
        "lvert" | "rvert" | "vert" => return "|".to_owned(),
        "{" | "}" => return name.to_owned(),
        "left" | "right" | "big" | "Big" | "displaystyle" | "quad" | "qquad" => return String::new(),
        _ if letters == 0 => "",
        _ if SAME.split(' ').any(|same| same == name) || is_plain_function(name, Syntax::Plain) => {
            return format!(" {name}");
        }
        // With its backslash the guess does not read, and so is not shown.
        _ => return format!("\\{name}"),
    };
    format!(" {word} ")
}

fn bracketed(text: String) -> String {
    let call = text.trim_start_matches(|symbol: char| symbol.is_ascii_alphabetic());
    let is_call = call.starts_with('(') && call.find(')') == Some(call.len() - 1);
    let is_atom = text.chars().count() == 1 || text.bytes().all(|byte| byte.is_ascii_digit());
    if is_atom || is_call { text } else { format!("({text})") }
}

fn from_mathematica(text: &str) -> String {
    let (mut plain, mut rest) = (String::new(), text.trim());
    while let Some(start) = rest.find(|symbol: char| symbol.is_ascii_alphabetic()) {
        plain += &rest[..start];
        let length = rest[start..].find(|symbol: char| !symbol.is_ascii_alphanumeric()).unwrap_or(rest.len() - start);
        let (name, after) = rest[start..].split_at(length);
        rest = after;
        if !after.starts_with('[') {
            plain += match name {
                "E" => "exp(1)",
                "Pi" => "pi",
                _ => name,
            };
            continue;
        }
        let arguments: Vec<String> = arguments(&mut rest).into_iter().map(from_mathematica).collect();
        let alone = plain.is_empty() && rest.is_empty();
        let call = mathematica_call(name, &arguments);
        let is_connective = matches!(name, "ForAll" | "Exists" | "Implies" | "Equivalent");
        plain += &if is_connective && !alone { format!("({call})") } else { call };
    }
    (plain + rest).replace("&&", "/\\").replace("||", "\\/").replace(" == ", " = ")
}

/// Takes `[a, b]` from the start of `rest`.
fn arguments<'a>(rest: &mut &'a str) -> Vec<&'a str> {
    let (text, mut depth, mut start, mut arguments) = (*rest, 0, 1, Vec::new());
    *rest = "";
    for (at, symbol) in text.char_indices() {
        depth += i32::from("[({".contains(symbol)) - i32::from("])}".contains(symbol));
        if depth == 0 || depth == 1 && symbol == ',' {
            arguments.push(&text[start..at]);
            start = at + 1;
        }
        if depth == 0 {
            *rest = &text[start..];
            break;
        }
    }
    arguments
}

fn mathematica_call(name: &str, arguments: &[String]) -> String {
    let lower = name.to_ascii_lowercase();
    let names = |list: &str| list.replace(['{', '}', ','], "");
    match (name, arguments) {
        ("ForAll" | "Exists", [bound, body]) => format!("{lower} {}. {body}", names(bound)),
        ("ForAll", [bound, condition, body]) => format!("forall {}. {condition} ==> {body}", names(bound)),
        ("Exists", [bound, condition, body]) => format!("exists {}. ({condition}) /\\ ({body})", names(bound)),
        ("Implies", [a, b]) => format!("{a} ==> {b}"),
        ("Equivalent", [a, b]) => format!("{a} <=> {b}"),
        ("Element", [a, _]) => format!("{a} in R"),
        ("Simplify" | "FullSimplify", [goal, known]) => format!("{known} ==> {goal}"),
        ("Resolve" | "Reduce" | "Simplify" | "FullSimplify", [goal, ..]) => goal.clone(),
        ("Log", [a]) => format!("ln({a})"),
        ("Log", [base, a]) => format!("logb({base}, {a})"),
        ("CubeRoot", [a]) => format!("cbrt({a})"),
        ("Surd", [a, index]) => format!("root({index}, {a})"),
        ("Power", [a, b]) => format!("pow({a}, {b})"),
        _ => format!("{lower}({})", arguments.join(", ")),
    }
}
