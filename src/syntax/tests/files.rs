use super::{Goal, Syntax, outcome};
use crate::syntax::{Source, decode};

const FILES: [&str; 3] = [
    "# goals\n∀ x. x² ≥ 0\n\nerf(x) > 0 # bad\nx > 1\n",
    "-- goals\ntheorem a (x : ℝ) : x^2 ≥ 0 := by\n  positivity\nexample (x : ℝ) : erf x > 0 := sorry\nexample (x : ℝ) :\n x > 1\n",
    "theory T imports Complex_Main begin\nlemma \"∀x::real. x^2 ≥ 0\"\n by simp\nlemma \"erf x > 0\" sorry\nlemma\n \"x > (1::real)\"\n",
];

fn read(bytes: Vec<u8>) -> Vec<(usize, String)> {
    let sources = Source::split(&decode(bytes).unwrap(), None).unwrap();
    sources.iter().map(|source| (source.line(), outcome(source.parse()))).collect()
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    for file in FILES {
        let expected = read(file.into());
        assert_eq!(expected.iter().map(|&(line, _)| line).collect::<Vec<_>>(), [2, 4, 5]);
        assert_eq!(expected[1].1, "input: `erf` is outside the language");
        assert_eq!(read(file.replace('\n', "\x1b[0m\n\x1b[1;31m").into()), expected);
        let marked = format!("\u{feff}{file}");
        for text in [
            file,
            &marked,
            &file.replace('\n', "\r\n"),
            &file.replace('\n', "\r"),
            &file.replace(' ', "\t"),
            file.trim(),
        ] {
            assert_eq!(read(text.into()), expected, "{text:?}");
            assert_eq!(read(text.encode_utf16().flat_map(u16::to_le_bytes).collect()), expected, "{text:?}");
            assert_eq!(read(text.encode_utf16().flat_map(u16::to_be_bytes).collect()), expected, "{text:?}");
        }
    }
}

#[test]
fn other_encodings_are_named() {
    let error = decode(b"x > 0\nx\xb2 >= 0\n".into()).unwrap_err();
    assert_eq!((error.to_string().as_str(), error.line()), ("the input is not UTF-8: it has the byte 0xb2", Some(2)));
    let message = |bytes: &[u8]| decode(bytes.into()).unwrap_err().to_string();
    assert_eq!(message(b"\xff\xfe\0\0x\0\0\0"), "the input is UTF-32");
    assert_eq!(message(b"\xff\xfex\0>"), "the input looks like UTF-16, but has an odd number of bytes");
}

#[test]
fn an_error_has_the_line_of_the_file() {
    let sources = Source::split("import Mathlib\n\nexample (x : ℝ) :\n  x > f 2 := sorry\n/- open", None).unwrap();
    let lines: Vec<_> = sources.iter().map(|source| source.parse().unwrap_err().line()).collect();
    assert_eq!(lines, [Some(4), Some(5)]);
}

#[test]
fn a_file_needs_a_goal_and_a_goal_is_one() {
    for empty in ["", " \n# nothing\n", "import Mathlib\n", "theory T imports Main begin end"] {
        assert_eq!(Source::split(empty, None).unwrap_err().to_string(), "the input holds no goal", "{empty:?}");
    }
    assert_eq!(outcome(Goal::parse(" ", None)), "input: the input holds no goal");
    assert_eq!(outcome(Goal::parse(FILES[1], None)), "input: expected one goal, found 3");
}

#[test]
fn bare_formulas_of_a_prover_make_a_batch() {
    let texts =
        |text, syntax| Vec::from_iter(Source::split(text, syntax).unwrap().iter().map(|goal| outcome(goal.parse())));
    let expected = ["forall x. x > 0 ==> x > 1", "exists x. x = 1"];
    assert_eq!(texts("∀ x : ℝ, x > 0 →\nx > 1\n∃ x : ℝ,\nx = 1", Some(Syntax::Lean)), expected);
    assert_eq!(texts("∀ x : ℝ, x > 0 → x > 1\nlemma \"∃x::real. x = 1\"", None), expected);
}
