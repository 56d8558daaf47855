//! Tables of accepted and refused input. An accepted goal is pinned by its plain printed form, in which a narrow goal
//! has the variable `x`.

mod doubt;
mod files;
mod functions;
mod isabelle;
mod lean;
mod limits;
mod mutations;
mod plain;
mod round_trip;
mod tptp;
mod unfolding;

use super::{Goal, Syntax, print};
use crate::error::{ErrorKind, Result};
use crate::limits::Budget;

fn reading(goal: &Goal) -> String {
    if goal.formula.is_narrow() {
        print::prop(&goal.formula.arena, goal.formula.root, "x", Syntax::Plain, &Budget::default()).unwrap()
    } else {
        print::goal(goal, Syntax::Plain, &Budget::default()).unwrap().text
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

/// Each row of a table in the manual whose heading starts `| goal in` is read as its second column says.
#[test]
fn the_examples_of_the_manual_are_read_so() {
    let (mut syntax, mut checked) = (None, 0);
    for line in include_str!("../../../docs/syntax.md").lines().map(|line| line.replace("\\|", "¦¦")) {
        let cells: Vec<String> = line.split('|').map(|cell| cell.trim().replace("¦¦", "|")).collect();
        let code = |at: usize| cells.get(at)?.strip_prefix('`')?.strip_suffix('`');
        match (cells.get(1).map(|cell| cell.strip_prefix("goal in ")), syntax, code(1)) {
            (None, ..) => syntax = None,
            (Some(Some(name)), ..) => syntax = Some(name.split(' ').next().unwrap().parse::<Syntax>().unwrap()),
            (_, Some(syntax), Some(goal)) => {
                let found = Goal::parse(goal, Some(syntax))
                    .map(|goal| print::goal(&goal, Syntax::Plain, &Budget::default()).unwrap().text);
                // A row with a reason in words is one of a refused goal.
                assert_eq!(found.as_deref().ok(), code(2), "{goal}: {found:?}");
                checked += 1;
            }
            _ => {}
        }
    }
    assert!(checked > 30, "only {checked} examples were found");
}
