//! Seeded scripts that divide a lot, against their own models and against z3.

use std::fmt::Write as _;
use std::process::Command;

use crate::Run;

struct Dice {
    state: u64,
    variables: &'static [&'static str],
}

impl Dice {
    fn roll(&mut self, sides: usize) -> usize {
        self.state = self.state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.state >> 33) as usize % sides
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.roll(choices.len())]
    }

    fn term(&mut self, depth: usize) -> String {
        match if depth == 0 { self.roll(3) } else { self.roll(14) } {
            0 | 1 => self.pick(self.variables).into(),
            2 | 3 => self.pick(&["0.0", "1.0", "2.0", "(- 1.0)", "3.0", "0.5"]).into(),
            4 => format!("(ite {} {} {})", self.formula(0, depth - 1), self.term(depth - 1), self.term(depth - 1)),
            5 => format!("(abs {})", self.term(depth - 1)),
            6 => format!("(- (* x x) {})", self.pick(&["1.0", "2.0"])),
            _ => format!(
                "({} {} {})",
                self.pick(&["/", "/", "/", "+", "-", "*"]),
                self.term(depth - 1),
                self.term(depth - 1)
            ),
        }
    }

    fn formula(&mut self, depth: usize, terms: usize) -> String {
        match if depth == 0 { 0 } else { self.roll(7) } {
            0..3 => {
                let relation = self.pick(&["=", "=", "<", "<=", ">", "distinct"]);
                format!("({relation} {} {})", self.term(terms), self.term(terms.saturating_sub(1)))
            }
            3 => format!("(not {})", self.formula(depth - 1, terms)),
            _ => {
                let connective = self.pick(&["and", "and", "and", "or", "=", "=>"]);
                format!("({connective} {} {})", self.formula(depth - 1, terms), self.formula(depth - 1, terms))
            }
        }
    }
}

const DECLARATIONS: &str = "(declare-const x Real) (declare-const y Real)";

/// Every fourth has two variables, and every eighth a quantifier.
fn formula(seed: u64) -> String {
    let mut dice = Dice { state: seed, variables: if seed.is_multiple_of(4) { &["x", "y"] } else { &["x"] } };
    let parts: Vec<_> = (0..=dice.roll(3)).map(|_| dice.formula(1, 2 + usize::from(seed.is_multiple_of(3)))).collect();
    let formula = format!("(and {})", parts.join(" "));
    if seed % 8 == 1 { format!("(forall ((x Real)) (not {formula}))") } else { formula }
}

/// The verdict, and for `sat` that x and y have their values.
fn answer(formula: &str) -> (String, String) {
    let run = Run::of(format!(
        "{DECLARATIONS} (assert {formula}) (check-sat) (eval {formula}) (eval x) (eval y) (get-model)"
    ));
    assert_eq!(run.failure, None, "{formula}\n{}", run.err);
    let lines: Vec<_> = run.out.lines().collect();
    assert!(lines[0] != "sat" || lines[1] == "true", "the model is none: {formula}\n{}", run.out);
    (
        lines[0].into(),
        if lines[0] == "sat" { format!("(and (= x {}) (= y {}))", lines[2], lines[3]) } else { "true".into() },
    )
}

#[test]
fn each_model_satisfies_its_script() {
    let verdicts: Vec<_> = (0..40).map(|seed| answer(&formula(seed)).0).collect();
    assert!(verdicts.iter().filter(|verdict| *verdict == "sat").count() > 20);
}

#[test]
#[ignore = "needs z3"]
fn z3_agrees_and_decides_no_more_in_one_variable() {
    let count = std::env::var("UNIV_RCF_SCRIPTS").map_or(500, |count| count.parse().unwrap());
    let cases: Vec<_> = (0..count).map(formula).map(|formula| (answer(&formula), formula)).collect();
    let mut script = String::new();
    for ((_, values), formula) in &cases {
        writeln!(script, "(reset) {DECLARATIONS} (assert {values}) (assert {formula}) (check-sat)").unwrap();
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, script).unwrap();
    let output = Command::new("z3").args(["-smt2", "-t:1000"]).arg(file.path()).output().expect("z3 is on the PATH");
    let theirs = String::from_utf8(output.stdout).unwrap();
    assert_eq!(theirs.lines().count(), cases.len(), "{theirs}");
    let (mut missed, mut faults) = (0, Vec::new());
    for (((ours, _), formula), theirs) in cases.iter().zip(theirs.lines()) {
        if ours != theirs && theirs != "unknown" {
            let excused = ours == "unknown" && (formula.contains('y') || formula.contains("forall"));
            missed += usize::from(excused);
            println!("{ours} against {theirs}: {formula}");
            faults.extend((!excused).then_some(formula));
        }
    }
    println!("{count} scripts; z3 decides {missed} more, with two variables or a quantifier");
    assert_eq!(faults, Vec::<&String>::new());
}
