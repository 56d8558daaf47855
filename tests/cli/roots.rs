//! What `roots` reads, and how it shows a root.

use crate::{piped, run};

fn decimals(args: &[&str]) -> Vec<String> {
    run(&[&["roots"], args].concat()).out.lines().map(|line| line.split(' ').next().unwrap().to_owned()).collect()
}

#[test]
fn an_equation_is_read_and_another_formula_is_sent_to_solve() {
    assert_eq!(decimals(&["x^3 - 2*x = 7"]), ["2.2582588834"]);
    for formula in ["x^2 > 2", "x = 1 \\/ x = 2", "sqrt(x) = 2", "1/x = 2"] {
        let run = run(&["roots", formula]);
        assert!(run.code == 2 && run.err.contains("`univ-rcf solve`"), "{formula}: {}", run.err);
    }
}

#[test]
fn a_small_root_shows_its_significant_digits() {
    assert_eq!(decimals(&["x^3 - 3/10^50*x"]), ["-1.732050808e-25", "0.0000000000", "1.732050808e-25"]);
    assert_eq!(decimals(&["(3*10^8*x - 1)*(3000*x - 1)"]), ["3.333333333e-9", "0.0003333333"]);
    assert_eq!(decimals(&["3000*x + 1", "--digits", "2"]), ["-0.00033"]);
}

#[test]
fn a_wrapped_polynomial_is_one() {
    let whole = run(&["roots", "x^3 + 2*x^2 - 5*x - 6"]).out;
    for text in ["x^3\n  + 2*x^2 - 5*x - 6", "x^3 +\n2*x^2 -\n5*x - 6", "x^3\n+ 2*x^2\n- 5*x\n= 6"] {
        let run = piped(&["roots", "--file", "-"], text);
        assert_eq!(
            (&run.out, run.err.trim()),
            (&whole, "note: standard input, line 2 continues the polynomial of line 1")
        );
    }
    let run = piped(&["roots", "--file", "-"], "x^2\n- x + 1\n-x + 2");
    assert_eq!(run.out.matches("exactly").count(), 3);
    assert!(run.err.contains("line 2 is read as a polynomial of its own") && run.err.lines().count() == 1);
}
