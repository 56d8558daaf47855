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

/// How a function is written and defined. Of several names the first is printed, and the others are only read.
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
    pub(crate) definition: Definition,
}

/// What a function is, for a checker.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Definition {
    /// It has laws of its own, under its first plain name.
    Own,
    Ratio(Function, Function),
    /// Half of exp a plus this multiple of exp (−a).
    Hyperbolic(i8),
}

type Names = &'static [&'static str];

const fn row(
    function: Function,
    plain: Names,
    lean: Names,
    isabelle: Names,
    smt: Names,
    overloaded: bool,
    definition: Definition,
) -> Row {
    Row { function, plain, lean, isabelle, smt, overloaded, definition }
}

/// `root` takes its index as a first argument; Mathlib and SMT-LIB have no such function.
#[rustfmt::skip]
static ROWS: [Row; 14] = {
    use Definition::*;
    use Function::*;
    [
        //  function plain                          Lean         Isabelle     SMT-LIB               overloaded, definition
        row(Sqrt,    &["sqrt"],                     &["sqrt"],   &["sqrt"],   &["sqrt"],            false, Own),
        row(Root(0), &["root"],                     &[],         &["root"],   &[],                  false, Own),
        row(Exp,     &["exp"],                      &["exp"],    &["exp"],    &["exp"],             true,  Own),
        row(Ln,      &["ln", "log"],                &["log"],    &["ln"],     &["log", "ln"],       true,  Own),
        row(Sin,     &["sin"],                      &["sin"],    &["sin"],    &["sin"],             true,  Own),
        row(Cos,     &["cos"],                      &["cos"],    &["cos"],    &["cos"],             true,  Own),
        row(Tan,     &["tan", "tg"],                &["tan"],    &["tan"],    &["tan"],             true,  Ratio(Sin, Cos)),
        row(Cot,     &["cot", "ctg"],               &["cot"],    &["cot"],    &["cot"],             true,  Ratio(Cos, Sin)),
        row(Arctan,  &["arctan", "atan", "arctg"],  &["arctan"], &["arctan"], &["arctan", "atan"],  false, Own),
        row(Arcsin,  &["arcsin", "asin"],           &["arcsin"], &["arcsin"], &["arcsin", "asin"],  false, Own),
        row(Arccos,  &["arccos", "acos"],           &["arccos"], &["arccos"], &["arccos", "acos"],  false, Own),
        row(Sinh,    &["sinh"],                     &["sinh"],   &["sinh"],   &["sinh"],            true,  Hyperbolic(-1)),
        row(Cosh,    &["cosh"],                     &["cosh"],   &["cosh"],   &["cosh"],            true,  Hyperbolic(1)),
        row(Tanh,    &["tanh"],                     &["tanh"],   &["tanh"],   &["tanh"],            true,  Ratio(Sinh, Cosh)),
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
