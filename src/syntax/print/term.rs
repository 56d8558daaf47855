//! Terms, with the types that a prover needs to read them as real.

use std::collections::HashSet;

use num_rational::BigRational;
use num_traits::Signed;

use super::{Level, Printer};
use crate::formula::{Arena, Function, Node, Term, TermId};
use crate::syntax::Syntax;

/// Whether the form of a term shows that it is not negative, whatever a function is outside its domain.
pub(crate) fn is_plainly_nonnegative(arena: &Arena, id: TermId) -> bool {
    let (mut pending, mut seen) = (vec![id], HashSet::new());
    while let Some(id) = pending.pop() {
        match arena[id] {
            _ if !seen.insert(id) => {}
            Term::Num(ref number) if !number.value().is_negative() => {}
            Term::Pi | Term::Abs(_) | Term::Apply(Function::Exp | Function::Cosh, _) => {}
            Term::Pow(_, exponent) if exponent % 2 == 0 => {}
            Term::Pow(a, _) | Term::Inv(a) | Term::Rpow(a, _) | Term::Apply(Function::Sqrt | Function::Root(_), a) => {
                pending.push(a);
            }
            Term::Sum(ref items) if items.iter().any(|&(subtracted, _)| subtracted) => return false,
            Term::Sum(ref items) | Term::Product(ref items) => pending.extend(items.iter().map(|&(_, a)| a)),
            _ => return false,
        }
    }
    true
}

impl Printer<'_> {
    /// Whether the prover sees from the term alone that it is real.
    pub(super) fn shows_type(&self, id: TermId) -> bool {
        if self.arena.is_narrow(Node::Term(id)) {
            return self.arena.has_variable(Node::Term(id));
        }
        match self.arena[id] {
            Term::Apply(function, a) if self.syntax == Syntax::Isabelle && function.row().overloaded => {
                self.shows_type(a)
            }
            Term::Rpow(a, b) if self.syntax == Syntax::Isabelle => self.shows_type(a) || self.shows_type(b),
            Term::Pi | Term::Apply(..) | Term::Rpow(..) | Term::Log(..) | Term::If(..) => true,
            ref other => {
                let mut shows = false;
                other.for_each_child(|child| shows = shows || matches!(child, Node::Term(a) if self.shows_type(a)));
                shows
            }
        }
    }

    /// Writes a term, and states that it is real unless that is `known`.
    pub(super) fn side(&mut self, id: TermId, known: bool) {
        if known {
            return self.term(id, Level::Sum);
        }
        self.spell("", "(", "(");
        self.term(id, Level::Sum);
        self.spell("", " : ℝ)", "::real)");
    }

    pub(super) fn term(&mut self, id: TermId, min: Level) {
        let arena = self.arena;
        match arena[id] {
            _ if self.budget.tick().is_err() => {}
            Term::Var(variable) => {
                let is_first = self.typed.as_mut().is_some_and(|typed| typed.insert(variable));
                let [before, after] = if is_first { ["(", "::real)"] } else { [""; 2] };
                self.out.extend([before, self.names.of(variable), after]);
            }
            Term::Pi => self.spell("pi", "Real.pi", "pi"),
            Term::Apply(function, a) => self.function(function, a, min),
            Term::Rpow(base, exponent) => self.real_power(base, exponent, min),
            Term::Log(base, a) => self.apply(self.spelling("logb", "Real.logb", "log"), &[base, a], min),
            Term::Num(ref number) => self.number(&number.value(), min),
            Term::Neg(a) => self.negation(a, min),
            Term::Sum(ref items) => match **items {
                [] => self.put("0"),
                [(false, only)] => self.term(only, min),
                [(true, only)] => self.negation(only, min),
                _ => self.at(Level::Sum, min, |this| this.sum(items)),
            },
            Term::Product(ref items) => self.product(items, min),
            Term::Pow(base, exponent) => self.at(Level::Power, min, |this| {
                this.term(base, Level::Atom);
                this.put(&if this.typed_exponents { format!("^({exponent}:ℕ)") } else { format!("^{exponent}") });
            }),
            Term::Inv(a) if self.syntax == Syntax::Isabelle => self.apply("inverse", &[a], min),
            Term::Inv(a) => self.at(Level::Power, min, |this| {
                this.term(a, Level::Atom);
                this.spell("^-1", "⁻¹", "");
            }),
            Term::Abs(a) => self.apply("abs", &[a], min),
            Term::Min(a, b) => self.apply("min", &[a, b], min),
            Term::Max(a, b) => self.apply("max", &[a, b], min),
            // The type is stated, as the variable may stand in the condition alone.
            Term::If(condition, yes, no) => {
                self.put("(if ");
                self.prop(condition, Level::Implies);
                self.put(" then ");
                self.side(yes, self.shows_type(yes));
                self.put(" else ");
                self.term(no, Level::Sum);
                self.put(")");
            }
        }
    }

    fn function(&mut self, function: Function, a: TermId, min: Level) {
        let row = function.row();
        match (function, self.syntax) {
            (Function::Root(index), Syntax::Lean) => self.lean_root(index, a, min),
            (Function::Root(index), Syntax::Isabelle) => self.apply(&format!("{} {index}", row.isabelle[0]), &[a], min),
            (Function::Root(index), _) => {
                self.put(&format!("{}({index}, ", row.plain[0]));
                self.term(a, Level::Sum);
                self.put(")");
            }
            (_, Syntax::Lean) => self.apply(&format!("Real.{}", row.lean[0]), &[a], min),
            (_, Syntax::Isabelle) => self.apply(row.isabelle[0], &[a], min),
            _ => self.apply(row.plain[0], &[a], min),
        }
    }

    /// Mathlib has no odd root, and its real power of a negative number is something else.
    fn lean_root(&mut self, index: u32, a: TermId, min: Level) {
        let exponent = format!("^(1/{index} : ℝ)");
        if is_plainly_nonnegative(self.arena, a) {
            return self.at(Level::Power, min, |this| {
                this.real_operand(a);
                this.put(&exponent);
            });
        }
        self.put("(if 0 ≤ ");
        self.side(a, self.shows_type(a));
        self.put(" then ");
        self.real_operand(a);
        self.put(&format!("{exponent} else -(-"));
        self.real_operand(a);
        self.put(&format!("){exponent})"));
    }

    fn real_power(&mut self, base: TermId, exponent: TermId, min: Level) {
        match self.syntax {
            Syntax::Lean => self.at(Level::Power, min, |this| {
                this.real_operand(base);
                this.put("^");
                this.real_operand(exponent);
            }),
            Syntax::Isabelle => self.at(Level::Power, min, |this| {
                this.term(base, Level::Atom);
                this.put(" powr ");
                this.term(exponent, Level::Atom);
            }),
            _ => self.apply("rpow", &[base, exponent], min),
        }
    }

    /// Lean types each side of a real power by itself, and takes bare numerals there for natural numbers.
    fn real_operand(&mut self, id: TermId) {
        if self.shows_type(id) { self.term(id, Level::Atom) } else { self.side(id, false) }
    }

    fn number(&mut self, value: &BigRational, min: Level) {
        let level = match (value.is_negative(), value.is_integer()) {
            (true, _) => Level::Signed,
            (false, false) => Level::Product,
            (false, true) => Level::Atom,
        };
        self.at(level, min, |this| this.put(&value.to_string()));
    }

    fn negation(&mut self, id: TermId, min: Level) {
        // Isabelle has no reading of `-x^2`.
        let inner = if self.syntax == Syntax::Isabelle { Level::Apply } else { Level::Power };
        self.at(Level::Signed, min, |this| {
            this.put("-");
            this.term(id, inner);
        });
    }

    fn sum(&mut self, items: &[(bool, TermId)]) {
        for (index, &(subtracted, item)) in items.iter().enumerate() {
            match (index, subtracted) {
                (0, true) => self.negation(item, Level::Sum),
                (0, false) => self.term(item, Level::Signed),
                _ => {
                    self.put(if subtracted { " - " } else { " + " });
                    self.term(item, Level::Product);
                }
            }
        }
    }

    fn product(&mut self, items: &[(bool, TermId)], min: Level) {
        let signed = match *items {
            [] => return self.put("1"),
            [(false, only)] => return self.term(only, min),
            [(divisor, first), ..] => match &self.arena[first] {
                Term::Num(number) => !divisor && number.value().is_negative(),
                first => !divisor && matches!(first, Term::Neg(_)),
            },
        };
        self.at(if signed { Level::Signed } else { Level::Product }, min, |this| {
            for (index, &(divisor, item)) in items.iter().enumerate() {
                let (operator, inner) = match (index, divisor) {
                    (0, false) if signed => ("", Level::Signed),
                    (0, false) if matches!(this.arena[item], Term::Num(_)) => ("", Level::Product),
                    (0, false) => ("", Level::Power),
                    (0, true) => ("1/", Level::Power),
                    (_, false) => ("*", Level::Power),
                    (_, true) => ("/", Level::Power),
                };
                this.put(operator);
                this.term(item, inner);
            }
        });
    }

    fn apply(&mut self, function: &str, arguments: &[TermId], min: Level) {
        let curried = matches!(self.syntax, Syntax::Lean | Syntax::Isabelle);
        self.at(if curried { Level::Apply } else { Level::Atom }, min, |this| {
            this.put(function);
            for (index, &argument) in arguments.iter().enumerate() {
                this.spell(if index == 0 { "(" } else { ", " }, " ", " ");
                this.term(argument, if curried { Level::Atom } else { Level::Sum });
            }
            this.spell(")", "", "");
        });
    }
}
