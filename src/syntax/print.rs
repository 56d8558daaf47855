//! Formulas as text, in plain syntax, Lean or Isabelle.
//!
//! The caller declares a free variable to be real; everything else is typed here. Brackets go wherever any of the
//! three grammars needs them.

use std::collections::HashMap;

use num_rational::BigRational;
use num_traits::Signed;

use super::Syntax;
use crate::error::{Error, Result};
use crate::formula::{Arena, Function, Node, Prop, PropId, Quantifier, Relation, Term, TermId};
use crate::limits::{MAX_INPUT_BYTES, with_stack};

pub(crate) fn prop(arena: &Arena, id: PropId, variable: &str, syntax: Syntax) -> Result<String> {
    let root = Node::Prop(id);
    with_stack(arena.depth(root), || {
        if least_length(arena, root, &mut HashMap::new()) > MAX_INPUT_BYTES as u64 {
            let limit = MAX_INPUT_BYTES >> 20;
            return Err(Error::limit(format!("with its shared terms written out, the goal is past {limit} MiB")));
        }
        let mut printer = Printer { arena, variable: name(variable, syntax), syntax, out: String::new() };
        printer.prop(id, Level::Loosest);
        Ok(printer.out)
    })
}

/// The name that is printed for `variable`: itself, or `x` if `syntax` might take it for something else.
pub(crate) fn name(variable: &str, syntax: Syntax) -> &str {
    let mut rest = variable.chars();
    let safe = match syntax {
        // Isabelle's `o` is composition, and `O` that of relations.
        Syntax::Lean | Syntax::Isabelle => {
            rest.next().is_some_and(|first| first.is_ascii_alphabetic() && !matches!(first, 'o' | 'O'))
                && rest.all(|symbol| symbol.is_ascii_digit())
        }
        _ => super::parse_term(variable).is_ok_and(|(_, _, name)| name == variable),
    };
    if safe { variable } else { "x" }
}

/// About how long the text is, found without writing shared nodes out.
fn least_length(arena: &Arena, node: Node, known: &mut HashMap<Node, u64>) -> u64 {
    if let Some(&length) = known.get(&node) {
        return length;
    }
    let mut length = 1u64;
    if let Node::Term(id) = node
        && let Term::Num(value) = &arena[id]
    {
        return length + (value.numer().bits() + value.denom().bits()) / 4;
    }
    arena.for_each_child(node, |child| {
        length = length.saturating_add(least_length(arena, child, known)).saturating_add(1)
    });
    known.insert(node, length);
    length
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Loosest,
    Implies,
    Or,
    And,
    Compare,
    Sum,
    /// A product whose text starts with a minus sign.
    Signed,
    Product,
    Power,
    Apply,
    Atom,
}

struct Printer<'a> {
    arena: &'a Arena,
    variable: &'a str,
    syntax: Syntax,
    out: String,
}

impl Printer<'_> {
    fn put(&mut self, text: &str) {
        self.out.push_str(text);
    }

    fn spell(&mut self, plain: &str, lean: &str, isabelle: &str) {
        self.put(match self.syntax {
            Syntax::Lean => lean,
            Syntax::Isabelle => isabelle,
            _ => plain,
        });
    }

    /// Writes something of `level` where `min` is wanted.
    fn at(&mut self, level: Level, min: Level, write: impl FnOnce(&mut Self)) {
        self.put(if level < min { "(" } else { "" });
        write(self);
        self.put(if level < min { ")" } else { "" });
    }

    fn prop(&mut self, id: PropId, min: Level) {
        let arena = self.arena;
        match arena[id] {
            Prop::Const(value) => self.truth(value),
            Prop::Compare(relation, a, b) => self.at(Level::Compare, min, |this| this.compare(relation, a, b)),
            Prop::Not(a) => self.at(Level::Compare, min, |this| {
                this.spell("~", "¬", "\\<not> ");
                this.prop(a, Level::Atom);
            }),
            Prop::And(ref parts) => self.junction(true, parts, min),
            Prop::Or(ref parts) => self.junction(false, parts, min),
            Prop::Implies(a, b) => self.at(Level::Implies, min, |this| {
                this.prop(a, Level::Or);
                this.spell(" ==> ", " → ", " \\<longrightarrow> ");
                this.prop(b, Level::Implies);
            }),
            Prop::Iff(a, b) => self.at(Level::Loosest, min, |this| {
                this.prop(a, Level::Or);
                this.spell(" <=> ", " ↔ ", " \\<longleftrightarrow> ");
                this.prop(b, Level::Or);
            }),
            Prop::Sentence(quantifier, _, body) => self.at(Level::Loosest, min, |this| {
                match quantifier {
                    Quantifier::Forall => this.spell("forall ", "∀ ", "\\<forall>"),
                    Quantifier::Exists => this.spell("exists ", "∃ ", "\\<exists>"),
                }
                this.put(this.variable);
                this.spell(". ", " : ℝ, ", "::real. ");
                this.prop(body, Level::Loosest);
            }),
        }
    }

    fn truth(&mut self, value: bool) {
        if value { self.spell("true", "True", "True") } else { self.spell("false", "False", "False") }
    }

    fn junction(&mut self, all: bool, parts: &[PropId], min: Level) {
        let (level, inner) = if all { (Level::And, Level::Compare) } else { (Level::Or, Level::And) };
        match *parts {
            [] => self.truth(all),
            [only] => self.prop(only, min),
            _ => self.at(level, min, |this| {
                for (index, &part) in parts.iter().enumerate() {
                    match (index, all) {
                        (0, _) => {}
                        (_, true) => this.spell(" /\\ ", " ∧ ", " \\<and> "),
                        (_, false) => this.spell(" \\/ ", " ∨ ", " \\<or> "),
                    }
                    this.prop(part, inner);
                }
            }),
        }
    }

    fn compare(&mut self, relation: Relation, a: TermId, b: TermId) {
        self.side(a, [a, b].into_iter().any(|side| self.arena.has_variable(Node::Term(side))));
        match relation {
            Relation::Lt => self.put(" < "),
            Relation::Le => self.spell(" <= ", " ≤ ", " \\<le> "),
            Relation::Eq => self.put(" = "),
            Relation::Ne => self.spell(" != ", " ≠ ", " \\<noteq> "),
            Relation::Ge => self.spell(" >= ", " ≥ ", " \\<ge> "),
            Relation::Gt => self.put(" > "),
        }
        self.term(b, Level::Sum);
    }

    /// Writes a term, and states that it is real unless that is `known` from the variable.
    fn side(&mut self, id: TermId, known: bool) {
        if known {
            return self.term(id, Level::Sum);
        }
        self.spell("", "(", "(");
        self.term(id, Level::Sum);
        self.spell("", " : ℝ)", "::real)");
    }

    fn term(&mut self, id: TermId, min: Level) {
        let arena = self.arena;
        match arena[id] {
            Term::Var(_) => self.put(self.variable),
            Term::Pi => self.spell("pi", "Real.pi", "pi"),
            Term::Apply(Function::Root(index), a) => {
                self.put(&format!("root({index}, "));
                self.term(a, Level::Sum);
                self.put(")");
            }
            Term::Apply(function, a) => self.apply(function.row().plain[0], &[a], min),
            Term::Rpow(a, b) => self.apply("rpow", &[a, b], min),
            Term::Log(base, a) => self.apply("logb", &[base, a], min),
            Term::Num(ref value) => self.number(value, min),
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
                this.put(&format!("^{exponent}"));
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
                self.side(yes, arena.has_variable(Node::Term(yes)));
                self.put(" else ");
                self.term(no, Level::Sum);
                self.put(")");
            }
        }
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
                Term::Num(value) => !divisor && value.is_negative(),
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
