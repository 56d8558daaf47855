//! Text that must stay what it is inside a prover's file.

/// `text` as one line that neither ends nor opens a comment, a string, a cartouche or an
/// antiquotation, in Lean or in Isabelle.
pub(super) fn comment(text: &str) -> String {
    let mut safe = String::new();
    for symbol in text.chars() {
        let symbol = match symbol {
            '≈' => '~',
            '"' | '`' => '\'',
            _ if symbol.is_whitespace() => ' ',
            _ if symbol.is_alphanumeric() => symbol,
            _ if symbol == '\\' || symbol == '@' || !symbol.is_ascii_graphic() => '?',
            _ => symbol,
        };
        let before = safe.chars().next_back().unwrap_or(' ');
        if matches!((before, symbol), ('(', '*') | ('*', ')') | ('/', '-') | ('-', '/')) {
            safe.push(' ');
        }
        safe.push(symbol);
    }
    safe
}

/// Breaks a formula or a certificate at its spaces if it is too long for an editor. A shorter one stays on
/// one line, where it can be searched for and copied.
pub(super) fn wrap(text: String) -> String {
    const LONG: usize = 1000;
    const WIDTH: usize = 110;
    if text.len() <= LONG {
        return text;
    }
    let (mut wrapped, mut column) = (String::new(), 0);
    for word in text.split(' ') {
        if column > 0 && column + word.len() >= WIDTH {
            wrapped += "\n      ";
            column = 0;
        } else if !wrapped.is_empty() {
            wrapped.push(' ');
        }
        wrapped += word;
        column += word.len() + 1;
    }
    wrapped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_comment_can_be_left() {
        assert_eq!(comment("a(*)b/-/\n\"‹c›\\<close>@{d}"), "a( * )b/ - / '?c??<close>?{d}");
    }

    #[test]
    fn wrapping_changes_only_white_space() {
        let text = "(12345 -678) ".repeat(200) + "end";
        let wrapped = wrap(text.clone());
        assert!(wrapped.lines().all(|line| line.len() <= 120));
        assert!(wrapped.split_whitespace().eq(text.split_whitespace()));
    }
}
