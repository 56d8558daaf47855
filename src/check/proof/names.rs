//! The names of a proof, and `expand`, which turns a term into a polynomial in them.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use num_traits::Zero;

use crate::arith::{Meter, Multi, Name, fraction};
use crate::certificate::{Expr, Symbol};
use crate::error::Result;
use crate::formula::Dialect;

/// A higher power of anything but a number is not multiplied out.
pub(crate) const MAX_EXPANDED_POWER: u32 = 200;

#[derive(Clone, Debug)]
pub(crate) enum Meaning {
    Variable,
    /// Stands for its polynomial, and is no unknown.
    Let(Multi),
    Apply(Symbol, Vec<Multi>),
    Zero(Expr, [Multi; 2]),
}

/// `None` is an unknown term.
pub(crate) type Expanded = Result<Option<Multi>>;

pub(crate) struct Names {
    pub(crate) dialect: Dialect,
    /// Whether a function's value that has no name gets one, as in the search.
    open: bool,
    meanings: Vec<Rc<Meaning>>,
    /// For each name, the variables on which it depends.
    variables: Vec<BTreeSet<Name>>,
    applications: HashMap<(Symbol, Vec<Multi>), Name>,
    /// The names that `expand` has looked up, which a proof must define even if they cancel.
    pub(crate) met: BTreeSet<Name>,
}

impl Names {
    pub(crate) fn new(dialect: Dialect, open: bool) -> Self {
        let (meanings, variables, applications, met) = Default::default();
        Self { dialect, open, meanings, variables, applications, met }
    }

    pub(crate) fn count(&self) -> Name {
        self.meanings.len() as Name
    }

    pub(crate) fn meaning(&self, name: Name) -> Option<&Rc<Meaning>> {
        self.meanings.get(name as usize)
    }

    pub(crate) fn variables(&self, name: Name) -> &BTreeSet<Name> {
        &self.variables[name as usize]
    }

    /// Adds a name, which mentions no later one.
    pub(crate) fn push(&mut self, meaning: Meaning) -> Name {
        let name = self.count();
        let mut variables: BTreeSet<_> =
            meaning.mentions().into_iter().filter(|&n| n != name).flat_map(|n| self.variables(n)).copied().collect();
        match &meaning {
            Meaning::Variable => variables = BTreeSet::from([name]),
            Meaning::Apply(symbol, arguments) => {
                self.applications.entry((*symbol, arguments.clone())).or_insert(name);
            }
            Meaning::Let(_) | Meaning::Zero(..) => {}
        }
        self.variables.push(variables);
        self.meanings.push(Rc::new(meaning));
        name
    }

    /// The name of a function's value, which is new if there was none.
    pub(crate) fn intern(&mut self, symbol: Symbol, arguments: Vec<Multi>) -> Name {
        let key = (symbol, arguments);
        self.applications.get(&key).copied().unwrap_or_else(|| self.push(Meaning::Apply(symbol, key.1)))
    }

    pub(crate) fn value(&self, name: Name) -> Option<Multi> {
        Some(match &**self.meaning(name)? {
            Meaning::Let(value) => value.clone(),
            _ => Multi::name(name),
        })
    }

    pub(crate) fn apply(&mut self, symbol: Symbol, arguments: Vec<Multi>) -> Option<Multi> {
        let divisor = arguments.last().and_then(Multi::as_rational);
        match (symbol, divisor) {
            (Symbol::Inv, Some(a)) if !a.is_zero() => Some(Multi::rational(&a.recip())),
            (Symbol::Inv, Some(_)) if self.dialect != Dialect::Smt => Some(Multi::zero()),
            (Symbol::Quotient, Some(b)) if !b.is_zero() => Some(arguments[0].scale(&b.recip())),
            _ if self.open => {
                let name = self.intern(symbol, arguments);
                self.met.insert(name);
                Some(Multi::name(name))
            }
            _ => self.applications.get(&(symbol, arguments)).map(|&name| Multi::name(name)),
        }
    }

    pub(crate) fn quotient(&mut self, a: Multi, b: Multi, meter: &Meter) -> Expanded {
        if self.dialect == Dialect::Smt {
            return Ok(self.apply(Symbol::Quotient, vec![a, b]));
        }
        self.apply(Symbol::Inv, vec![b]).map(|inverse| a.mul(&inverse, meter)).transpose()
    }

    pub(crate) fn power(&mut self, base: Multi, exponent: u32, meter: &Meter) -> Expanded {
        if base.is_constant() || exponent <= MAX_EXPANDED_POWER {
            base.pow(exponent, meter).map(Some)
        } else {
            Ok(self.apply(Symbol::Power(exponent), vec![base]))
        }
    }

    /// The greater of two, or the lesser.
    pub(crate) fn extreme(&mut self, a: &Multi, b: &Multi, greater: bool) -> Option<Multi> {
        let (sum, gap) = (a + b, self.apply(Symbol::Abs, vec![a - b])?);
        Some(if greater { &sum + &gap } else { &sum - &gap }.scale(&fraction(1, 2)))
    }

    /// The polynomial of a term of the proof, with `at` in place of one name.
    pub(crate) fn expand(&mut self, term: &Expr, at: Option<(Name, &Multi)>, meter: &Meter) -> Expanded {
        let mut parts = Vec::new();
        for child in term.children() {
            let Some(part) = self.expand(child, at, meter)? else { return Ok(None) };
            parts.push(part);
        }
        match term {
            Expr::Num(value) => Ok(Some(Multi::rational(value))),
            Expr::Name(name) => Ok(at.filter(|at| at.0 == *name).map(|at| at.1.clone()).or_else(|| self.value(*name))),
            Expr::Sum(_) => Ok(Some(Multi::sum(parts))),
            Expr::Product(_) => parts.iter().try_fold(Multi::one(), |product, part| product.mul(part, meter)).map(Some),
            Expr::Pow(_, exponent) => self.power(parts.swap_remove(0), *exponent, meter),
            Expr::Max(_) => Ok(self.extreme(&parts[0], &parts[1], true)),
            Expr::Apply(symbol, _) => Ok(self.apply(*symbol, parts)),
        }
    }
}

impl Meaning {
    /// The names in the definition.
    pub(crate) fn mentions(&self) -> BTreeSet<Name> {
        match self {
            Self::Variable => BTreeSet::new(),
            Self::Let(value) => value.names(),
            Self::Apply(_, arguments) => arguments.iter().flat_map(Multi::names).collect(),
            Self::Zero(term, ends) => {
                let mut names: BTreeSet<_> = ends.iter().flat_map(Multi::names).collect();
                term.for_each_name(&mut |name| names.extend([name]));
                names
            }
        }
    }
}
