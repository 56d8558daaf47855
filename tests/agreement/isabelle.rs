//! The cases through the checker of `isabelle/`, with none of the methods' second tries.

#[expect(dead_code, reason = "shared with the other Isabelle tests")]
#[path = "../isabelle/prover.rs"]
pub mod prover;

use std::path::PathBuf;

use crate::cases::{Case, Expr, cases, is_function};
use crate::record::{Prover, Run};

pub const PROVER: Prover = Prover { name: "isabelle", cases, sources, script, run };

pub fn files(theories: &[&str], tools: &[&str]) -> Vec<PathBuf> {
    let theories = theories.iter().map(|name| format!("isabelle/Univ_RCF_{name}.thy"));
    theories.chain(tools.iter().map(|name| format!("isabelle/Tools/{name}.ML"))).map(PathBuf::from).collect()
}

fn sources() -> Vec<PathBuf> {
    let theories = ["Poly", "Descartes", "Signs", "Formula", "Claims", "Cover", "Rules", "Input"];
    files(&theories, &["reify", "certificate", "input", "checker", "verify"])
}

/// A job is `name | sentence | cover`.
const CHECK: &str = r#"
Driver.each_job \<^theory> 60 (fn job => fn () =>
  let
    val ctxt = \<^context>;
    val fields = space_explode "|" job;
    val goal = Thm.cterm_of ctxt (Syntax.read_term ctxt (nth fields 1));
    val reals = Univ_RCF_Reify.field ctxt HOLogic.realT;
    val sentence = Thm.dest_arg (Univ_RCF_Reify.code_of (Univ_RCF_Reify.reify ctxt reals NONE goal));
    val Univ_RCF_Certificate.Checkable cover = the_single (Univ_RCF_Certificate.read (nth fields 2));
  in
    (Univ_RCF_Verify.sentence ctxt cover sentence; "accepted")
      handle Univ_RCF_Certificate.REFUSED _ => "refused"
  end)"#;

fn script(cases: &[Case]) -> String {
    let jobs = cases.iter().map(|case| format!("{}|{}|{}", case.name, term(&case.sentence), case.cover));
    jobs.collect::<Vec<_>>().join("\n")
}

fn run(script: &str) -> Run {
    let jobs: Vec<_> = script.lines().map(str::to_owned).collect();
    let outcomes = prover::Session::without_program().run_jobs(CHECK, &jobs);
    let verdict = |(job, outcome): (&String, prover::Outcome)| {
        assert!(outcome.is_done(), "{job}: {outcome:?}");
        (job.split('|').next().unwrap().to_owned(), outcome.text == "accepted")
    };
    Run { version: prover::version(), accepted: jobs.iter().zip(outcomes).map(verdict).collect() }
}

pub fn term(expr: &Expr) -> String {
    let (operator, operands) = match expr {
        Expr::Integer(value) => return format!("({value}::real)"),
        Expr::Apply(operator, operands) => (operator.as_str(), operands),
    };
    match (operator, &operands[..]) {
        ("true", []) => "True".to_owned(),
        ("false", []) => "False".to_owned(),
        // The reifier would drop a quantifier whose variable does not occur.
        ("forall", [body]) => format!("(ALL x::real. {} \\<and> x = x)", term(body)),
        ("exists", [body]) => format!("(EX x::real. {} \\<and> x = x)", term(body)),
        ("forall" | "exists", [names @ .., body]) => {
            let names: Vec<_> = names.iter().map(|name| format!("({}::real)", term(name))).collect();
            format!("({} {}. {})", if operator == "forall" { "ALL" } else { "EX" }, names.join(" "), term(body))
        }
        (name, []) => name.to_owned(),
        ("root", [Expr::Integer(index), a]) => format!("(root {index} {})", term(a)),
        ("^", [a, Expr::Integer(exponent)]) => format!("({} ^ {exponent})", term(a)),
        ("if", [c, a, b]) => format!("(if {} then {} else {})", term(c), term(a), term(b)),
        _ => {
            let operands: Vec<_> = operands.iter().map(term).collect();
            let infix = |symbol: &str| format!("({})", operands.join(&format!(" {symbol} ")));
            let prefix = |name: &str| format!("({name} {})", operands.join(" "));
            match operator {
                "not" => prefix("\\<not>"),
                "neg" => prefix("-"),
                "inv" => prefix("inverse"),
                "rpow" => infix("powr"),
                "and" => infix("\\<and>"),
                "or" => infix("\\<or>"),
                "=>" => infix("-->"),
                "<=>" => infix("="),
                "!=" => infix("~="),
                _ if is_function(operator) => prefix(operator),
                _ => infix(operator),
            }
        }
    }
}

#[test]
#[ignore = "needs Isabelle"]
fn isabelle() {
    PROVER.run_for_real();
}
