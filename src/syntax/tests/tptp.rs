use super::{Syntax, accepts, outcome, refuses};
use crate::syntax::Source;

#[test]
fn formulas() {
    accepts(
        Syntax::Tptp,
        r"
        fof('a-1', conjecture, ! [X] : (0 <= X => sin(X) <= X)).         ⇒ forall X. 0 <= X ==> sin(X) <= X
        fof(1, conjecture, ! [X,Y] : ((X : (=0,1) & Y : (.5,pi=)) => X != Y | ~ X < Y)). ⇒ forall X. forall Y. (0 <= X /\ X < 1) /\ (1/2 < Y /\ Y <= pi) ==> X != Y \/ ~(X < Y)
        fof(a, conjecture, ? [X] : log(X) = ln(X)*1.8*10^-18).           ⇒ exists X. logb(10, X) = ln(X)*(9/5)*(10^18)^-1
        fof(a, conjecture, ! [X] : X^2 >= 0 & $true).                    ⇒ (forall x. x^2 >= 0) /\ true
        fof(a, negated_conjecture, abs(c) < nthrt(3, -1)).               ⇒ ~(abs(c) < root(3, -1))",
    );
    refuses(
        Syntax::Tptp,
        r"
        fof(a, conjecture, ! [X] : 0 < X => 0 < X^3). ⇒ no quantifier binds `X`
        fof(a, conjecture, ! [X] : f(X) > 0).         ⇒ `f` is outside the language
        fof(a, conjecture, 1 > 0)                     ⇒ expected `.` at the end, found the end of the goal
        cnf(a, negated_conjecture, (1 < 0)).          ⇒ expected `fof`, found `cnf`",
    );
}

#[test]
fn a_file_gives_each_conjecture_with_all_the_axioms() {
    let file = "% fof(no, conjecture, $false).
/* a
   comment */
fof('first', conjecture,
    c > 0).
include('Axioms/general.ax').
fof(known, axiom, c > 1).
fof(second, conjecture, c > 2).";
    let describe =
        |source: &Source| format!("{} {}: {}", source.line(), source.name().unwrap(), outcome(source.parse()));
    let goals = |file: &str| Source::split(file, None).unwrap().iter().map(describe).collect::<Vec<_>>();
    assert_eq!(goals(file), ["4 first: x > 1 ==> x > 0", "8 second: x > 1 ==> x > 2"]);

    let bad = Source::split(&file.replace("c > 1", "c >"), None).unwrap();
    assert_eq!(bad[0].parse().unwrap_err().line(), Some(7));
    let doubt =
        |file: &str| Source::split(file, None).unwrap()[0].parse().unwrap().doubt.and_then(|doubt| doubt.line());
    assert_eq!((doubt(file), doubt(&file.replace("Axioms/general", "mine"))), (None, Some(6)));
}

#[test]
fn negated_conjectures_are_refuted_together() {
    let sources = Source::split("fof(a, negated_conjecture, c > 1). fof(b, negated_conjecture, c < 0).", None).unwrap();
    assert_eq!(Vec::from_iter(sources.iter().map(|source| outcome(source.parse()))), ["x < 0 ==> ~(x > 1)"]);
}
