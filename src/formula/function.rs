//! The functions of one real argument, one row each.

/// A function of one real argument. Outside its domain it has the value that the formula's dialect gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Function {
    Sqrt,
    /// The nth root for n ≥ 1, with `root n (-a) = -root n a`.
    Root(u32),
    Exp,
    Ln,
    Sin,
    Cos,
    Tan,
    Cot,
    Arctan,
    Arcsin,
    Arccos,
    Sinh,
    Cosh,
    Tanh,
}

/// How a function is written. Of several names the first is printed, and the others are only read.
#[derive(Debug)]
pub(crate) struct Row {
    pub(crate) function: Function,
    /// TPTP has these too.
    pub(crate) plain: &'static [&'static str],
    /// In the namespace `Real`.
    pub(crate) lean: &'static [&'static str],
    pub(crate) isabelle: &'static [&'static str],
    pub(crate) smt: &'static [&'static str],
    /// Whether Isabelle has it for other types too, so that it does not make its argument real.
    pub(crate) overloaded: bool,
}

type Names = &'static [&'static str];

const fn row(function: Function, plain: Names, lean: Names, isabelle: Names, smt: Names, overloaded: bool) -> Row {
    Row { function, plain, lean, isabelle, smt, overloaded }
}

/// `root` takes its index as a first argument; Mathlib and SMT-LIB have no such function.
#[rustfmt::skip]
static ROWS: [Row; 14] = {
    use Function::*;
    [
        //  function plain                          Lean         Isabelle     SMT-LIB               overloaded
        row(Sqrt,    &["sqrt"],                     &["sqrt"],   &["sqrt"],   &["sqrt"],            false),
        row(Root(0), &["root"],                     &[],         &["root"],   &[],                  false),
        row(Exp,     &["exp"],                      &["exp"],    &["exp"],    &["exp"],             true),
        row(Ln,      &["ln", "log"],                &["log"],    &["ln"],     &["log", "ln"],       true),
        row(Sin,     &["sin"],                      &["sin"],    &["sin"],    &["sin"],             true),
        row(Cos,     &["cos"],                      &["cos"],    &["cos"],    &["cos"],             true),
        row(Tan,     &["tan", "tg"],                &["tan"],    &["tan"],    &["tan"],             true),
        row(Cot,     &["cot", "ctg"],               &["cot"],    &["cot"],    &["cot"],             true),
        row(Arctan,  &["arctan", "atan", "arctg"],  &["arctan"], &["arctan"], &["arctan", "atan"],  false),
        row(Arcsin,  &["arcsin", "asin"],           &["arcsin"], &["arcsin"], &["arcsin", "asin"],  false),
        row(Arccos,  &["arccos", "acos"],           &["arccos"], &["arccos"], &["arccos", "acos"],  false),
        row(Sinh,    &["sinh"],                     &["sinh"],   &["sinh"],   &["sinh"],            true),
        row(Cosh,    &["cosh"],                     &["cosh"],   &["cosh"],   &["cosh"],            true),
        row(Tanh,    &["tanh"],                     &["tanh"],   &["tanh"],   &["tanh"],            true),
    ]
};

impl Function {
    pub(crate) fn row(self) -> &'static Row {
        let same = |row: &&Row| std::mem::discriminant(&row.function) == std::mem::discriminant(&self);
        ROWS.iter().find(same).expect("every function has a row")
    }

    /// The function that has `name` in a column of the table. `root` gives `Root(0)`, for the caller to fill in.
    pub(crate) fn named(name: &str, column: impl Fn(&Row) -> Names) -> Option<Self> {
        ROWS.iter().find(|row| column(row).contains(&name)).map(|row| row.function)
    }
}
