//! Tables of accepted and refused input. An accepted goal is pinned by its plain printed form, in which a narrow goal
//! has the variable `x`.

mod doubt;
mod files;
mod functions;
mod isabelle;
mod lean;
mod limits;
mod plain;
mod round_trip;
mod tptp;
mod unfolding;

use super::{Goal, Syntax, print};
use crate::error::{ErrorKind, Result};

fn reading(goal: &Goal) -> String {
    if goal.formula.is_narrow() {
        print::prop(&goal.formula.arena, goal.formula.root, "x", Syntax::Plain).unwrap()
    } else {
        print::goal(goal, Syntax::Plain).unwrap().text
    }
}

fn outcome(goal: Result<Goal>) -> String {
    goal.map_or_else(|error| format!("{}: {error}", error.kind().name()), |goal| reading(&goal))
}

/// The rows of a table with one `input ⇒ expected` a line; `⏎` is a line break in the input.
fn rows(table: &str) -> impl Iterator<Item = (String, &str)> {
    table.trim().lines().map(|row| {
        let (input, expected) = row.rsplit_once(" ⇒ ").expect("a row has two columns");
        (input.trim().replace('⏎', "\n"), expected.trim())
    })
}

/// Each input is detected as `syntax` and has the expected reading, as does the text that the goal keeps.
fn accepts(syntax: Syntax, table: &str) {
    let mut wrong = Vec::new();
    for (input, expected) in rows(table) {
        let found = outcome(Goal::parse(&input, None).inspect(|goal| {
            assert_eq!(goal.syntax(), syntax, "{input}");
            assert_eq!(outcome(Goal::parse(goal.text(), Some(syntax))), reading(goal), "{input}");
        }));
        if found != expected {
            wrong.push(format!("{input} ⇒ {found}"));
        }
    }
    assert!(wrong.is_empty(), "read otherwise:\n{}", wrong.join("\n"));
}

/// Each input is refused as bad input, with that message and a place.
fn refuses(syntax: Syntax, table: &str) {
    let mut wrong = Vec::new();
    for (input, expected) in rows(table) {
        match Goal::parse(&input, Some(syntax)) {
            Err(error) if error.kind() == ErrorKind::Input && error.to_string() == expected => {
                assert!(error.render(None).contains('^'), "no caret for {input}");
            }
            other => wrong.push(format!("{input} ⇒ {}", outcome(other))),
        }
    }
    assert!(wrong.is_empty(), "not refused so:\n{}", wrong.join("\n"));
}
