//! From the bytes of a file to text.

use crate::error::{Error, Result};
use crate::limits::MAX_INPUT_BYTES;

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, ends every line with `\n`, and drops colour codes.
///
/// ```
/// assert_eq!(univ_rcf::decode(b"\xef\xbb\xbfx > 0\r\n".to_vec())?, "x > 0\n");
/// # Ok::<(), univ_rcf::Error>(())
/// ```
pub fn decode(bytes: Vec<u8>) -> Result<String> {
    check_length(bytes.len())?;
    let mut text = match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return Err(undecodable("the input is UTF-32")),
        [0xff, 0xfe, ..] => utf16(&bytes, u16::from_le_bytes)?,
        [0xfe, 0xff, ..] => utf16(&bytes, u16::from_be_bytes)?,
        _ => match unmarked_utf16(&bytes) {
            Some(unit) => utf16(&bytes, unit)?,
            None => String::from_utf8(bytes).map_err(|cause| {
                let (bytes, at) = (cause.as_bytes(), cause.utf8_error().valid_up_to());
                let shown = String::from_utf8_lossy(&bytes[..bytes.len().min(at + 80)]);
                undecodable(&format!("the input is not UTF-8: it has the byte {:#04x}", bytes[at]))
                    .at(&shown, at..at + 3)
            })?,
        },
    };
    if text.starts_with('\u{feff}') {
        text.remove(0);
    }
    if text.contains(ESCAPE) {
        text = without_colours(&text);
    }
    Ok(unix_lines(text))
}

const ESCAPE: &str = "\u{1b}[";

/// A terminal's colour code would join the next word, and so hide a `theorem`.
fn without_colours(text: &str) -> String {
    let mut parts = text.split(ESCAPE);
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        match part.trim_start_matches(|symbol| matches!(symbol, '0'..='9' | ';')).strip_prefix(['m', 'K']) {
            Some(rest) => plain.push_str(rest),
            None => plain.extend([ESCAPE, part]),
        }
    }
    plain
}

pub(super) fn check_length(bytes: usize) -> Result<()> {
    if bytes > MAX_INPUT_BYTES {
        return Err(Error::limit(format!("the input is past the limit of {} MiB", MAX_INPUT_BYTES >> 20)));
    }
    Ok(())
}

/// Turns CRLF and a lone CR into LF.
pub(super) fn unix_lines(mut text: String) -> String {
    for ending in ["\r\n", "\r"] {
        if text.contains(ending) {
            text = text.replace(ending, "\n");
        }
    }
    text
}

/// Goals are mostly ASCII, so in UTF-16 every other byte tends to be 0, and in UTF-8 none is.
fn unmarked_utf16(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    let units = &bytes.as_chunks::<2>().0[..(bytes.len() / 2).min(4096)];
    let zeros = |side: usize| units.iter().filter(|unit| unit[side] == 0).count();
    let (first, second) = (zeros(0), zeros(1));
    if 8 * first.max(second) <= units.len() {
        None
    } else if first > second {
        Some(u16::from_be_bytes)
    } else {
        Some(u16::from_le_bytes)
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (units, rest) = bytes.as_chunks();
    if !rest.is_empty() {
        return Err(undecodable("the input looks like UTF-16, but has an odd number of bytes"));
    }
    char::decode_utf16(units.iter().copied().map(unit))
        .collect::<std::result::Result<_, _>>()
        .map_err(|cause| undecodable(&format!("the input is not valid UTF-16: {cause}")))
}

fn undecodable(message: &str) -> Error {
    Error::input(message).with_help("save the file as UTF-8")
}
