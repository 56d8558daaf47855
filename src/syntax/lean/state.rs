//! A goal state as the editor shows it, restated as an `example` on the same lines.

use crate::syntax::lexer::{SUPERSCRIPTS, is_blank};
use crate::syntax::sort::Sort;
use crate::syntax::{Source, Syntax};

pub(in crate::syntax) fn is_state(text: &str) -> bool {
    text.contains('⊢') && text.lines().any(|line| line.trim_start_matches(is_blank).starts_with('⊢'))
}

pub(super) fn split(text: &str) -> Vec<Source> {
    let indent = |line: &str| line.chars().take_while(|&symbol| is_blank(symbol)).count();
    let margin = text.lines().find(|line| line.trim_start_matches(is_blank).starts_with('⊢')).map_or(0, indent);
    // An entry is a line, and those after it that are indented further.
    let mut entries: Vec<(usize, String)> = Vec::new();
    for (index, line) in text.lines().enumerate() {
        let code = line.split("--").next().unwrap_or_default().trim_matches(is_blank);
        match entries.last_mut() {
            _ if code.is_empty() || indent(line) <= margin && is_heading(code) => {}
            Some((_, entry)) if indent(line) > margin && !code.starts_with('⊢') && !declares(code) => {
                entry.extend(["\n  ", &accessible(code)]);
            }
            _ => entries.push((index + 1, accessible(code))),
        }
    }
    let mut sources = Vec::new();
    for goal in entries.split_inclusive(|(_, entry)| entry.starts_with('⊢')) {
        let (first, mut statement) = (goal[0].0, "example".to_owned());
        let mut line = first;
        for (start, entry) in goal {
            statement.extend(["\n".repeat(start.saturating_sub(line)), " ".to_owned(), binder(entry)]);
            line = start + entry.matches('\n').count();
        }
        sources.push(Source::new(statement.into(), Syntax::Lean, first));
    }
    sources
}

fn is_heading(line: &str) -> bool {
    !line.contains([':', '⊢'])
        && (line.starts_with("case ")
            || line.ends_with("goal")
            || line.ends_with("goals")
            || line.ends_with("Tactic state"))
}

/// Whether a line starts `a b : `.
fn declares(line: &str) -> bool {
    let is_name = |symbol: char| symbol.is_alphanumeric() || " _'✝".contains(symbol);
    line.split_once(" : ").is_some_and(|(names, _)| names.chars().all(is_name) && !names.starts_with("fun "))
}

/// Lean shows a name that cannot be written as `x✝` or `x✝¹`.
fn accessible(line: &str) -> String {
    let mut parts = line.split('✝');
    let mut written = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let rest = part.trim_start_matches(SUPERSCRIPTS);
        let digit = |raised| SUPERSCRIPTS.iter().position(|&known| known == raised).map(|digit| digit.to_string());
        written.push_str("_0");
        written.extend(part[..part.len() - rest.len()].chars().filter_map(digit));
        written.push_str(rest);
    }
    written
}

fn binder(entry: &str) -> String {
    if let Some(conclusion) = entry.strip_prefix('⊢') {
        return format!(":{conclusion}");
    }
    let (declaration, value) =
        entry.split_once(":=").map_or((entry, None), |(left, right)| (left.trim_end(), Some(right)));
    let (name, stated) = declaration.split_once(':').map_or(("", ""), |(name, stated)| (name.trim(), stated.trim()));
    match value {
        // A local definition, where a binder would have a default value.
        Some(value) if Sort::named(stated, Syntax::Lean).is_some() => {
            format!("({declaration}) ({name}_def : {name} ={value})")
        }
        _ if stated.starts_with("Fact ") || stated.starts_with("NeZero ") => format!("[{declaration}]"),
        _ => format!("({entry})"),
    }
}
