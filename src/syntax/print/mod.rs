//! Formulas as text, in plain syntax, Lean or Isabelle.
//!
//! The caller declares a free variable to be real; everything else is typed here. Brackets go wherever any of the
//! three grammars needs them.

mod names;
mod term;

use std::collections::{HashMap, HashSet};

use self::names::Names;
pub(crate) use self::names::name;
pub(crate) use self::term::is_plainly_nonnegative;
use super::{Goal, Syntax};
use crate::error::{Error, Result};
use crate::formula::{Arena, Formula, Function, Node, Prop, PropId, Quantifier, Relation, Term, TermId, VarId};
use crate::limits::{Budget, MAX_INPUT_BYTES, with_stack};

/// Lean finds the type of each bare exponent in a pass over all the others, which takes minutes at degree 100. So
/// past this many powers the types are stated.
const FEW_POWERS: u64 = 12;

/// Isabelle learns a binder's type only after its body, which takes minutes at degree 1,000. So past this length the
/// first use of each variable states it.
const SHORT: u64 = 1000;

pub(crate) struct Printed {
    pub(crate) text: String,
    /// The names of the free variables, in order.
    pub(crate) free: Vec<String>,
    /// Whether a variable was renamed because it would hide another.
    pub(crate) unshadowed: bool,
}

/// A formula in one variable, which is given this name.
pub(crate) fn prop(arena: &Arena, id: PropId, variable: &str, syntax: Syntax, budget: &Budget) -> Result<String> {
    Ok(write(arena, Node::Prop(id), Names::One(name(variable, syntax).to_owned()), syntax, budget)?.text)
}

/// A formula, or a part of it, with its own names for the variables where `syntax` allows them.
pub(crate) fn part(formula: &Formula, node: Node, syntax: Syntax, budget: &Budget) -> Result<Printed> {
    write(&formula.arena, node, Names::several(&formula.variables, syntax), syntax, budget)
}

/// A whole goal. If format 1 applies, all its sentences share one name.
pub(crate) fn goal(goal: &Goal, syntax: Syntax, budget: &Budget) -> Result<Printed> {
    let (formula, root) = (&goal.formula, Node::Prop(goal.formula.root));
    if formula.is_narrow() {
        write(&formula.arena, root, Names::One(name(&goal.variable, syntax).to_owned()), syntax, budget)
    } else {
        part(formula, root, syntax, budget)
    }
}

fn write(arena: &Arena, node: Node, mut names: Names, syntax: Syntax, budget: &Budget) -> Result<Printed> {
    with_stack(arena.depth(node), || {
        let size = measure(arena, node, syntax, budget, &mut HashMap::new())?;
        if size.length > MAX_INPUT_BYTES as u64 {
            let limit = MAX_INPUT_BYTES >> 20;
            return Err(Error::limit(format!("with its shared terms written out, the goal is past {limit} MiB")));
        }
        let bind = |variable| {
            names.bind(variable);
            names.of(variable).to_owned()
        };
        let free = arena.free_variables(node).into_iter().map(bind).collect();
        let typed_exponents = syntax == Syntax::Lean && size.powers > FEW_POWERS;
        let typed = (syntax == Syntax::Isabelle && size.length > SHORT).then(HashSet::new);
        let mut printer = Printer { arena, names, syntax, typed_exponents, typed, budget, out: String::new() };
        match node {
            Node::Prop(id) => printer.prop(id, Level::Loosest),
            Node::Term(id) => printer.term(id, Level::Loosest),
        }
        budget.tick().map(|()| Printed { text: printer.out, free, unshadowed: printer.names.has_unshadowed() })
    })
}

#[derive(Clone, Copy)]
struct Size {
    /// About how long the text is, at the least.
    length: u64,
    powers: u64,
}

/// The size of the text, found without writing shared nodes out.
fn measure(
    arena: &Arena,
    node: Node,
    syntax: Syntax,
    budget: &Budget,
    known: &mut HashMap<Node, Size>,
) -> Result<Size> {
    if let Some(&size) = known.get(&node) {
        return Ok(size);
    }
    budget.tick()?;
    let (mut size, mut copies) = (Size { length: 1, powers: 0 }, 1);
    match node.term().map(|id| &arena[id]) {
        Some(Term::Num(number)) => return Ok(Size { length: 1 + number.bits() / 4, ..size }),
        Some(Term::Pow(..)) => size.powers = 1,
        Some(&Term::Apply(Function::Root(_), a)) if syntax == Syntax::Lean && !is_plainly_nonnegative(arena, a) => {
            copies = 3;
        }
        _ => {}
    }
    let mut children = Vec::new();
    arena.for_each_child(node, |child| children.push(child));
    for child in children {
        let child = measure(arena, child, syntax, budget, known)?;
        size.length = size.length.saturating_add(child.length.saturating_mul(copies)).saturating_add(1);
        size.powers = size.powers.saturating_add(child.powers.saturating_mul(copies));
    }
    known.insert(node, size);
    Ok(size)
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
    names: Names,
    syntax: Syntax,
    typed_exponents: bool,
    /// The variables whose type has been stated at a use, if that is needed.
    typed: Option<HashSet<VarId>>,
    /// Once the time is up, nothing more is written.
    budget: &'a Budget,
    out: String,
}

impl Printer<'_> {
    fn put(&mut self, text: &str) {
        self.out.push_str(text);
    }

    fn spelling<'s>(&self, plain: &'s str, lean: &'s str, isabelle: &'s str) -> &'s str {
        match self.syntax {
            Syntax::Lean => lean,
            Syntax::Isabelle => isabelle,
            _ => plain,
        }
    }

    fn spell(&mut self, plain: &str, lean: &str, isabelle: &str) {
        self.put(self.spelling(plain, lean, isabelle));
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
            _ if self.budget.tick().is_err() => {}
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
            Prop::Sentence(quantifier, variable, body) => self.at(Level::Loosest, min, |this| {
                match quantifier {
                    Quantifier::Forall => this.spell("forall ", "∀ ", "\\<forall>"),
                    Quantifier::Exists => this.spell("exists ", "∃ ", "\\<exists>"),
                }
                this.names.bind(variable);
                this.out.push_str(this.names.of(variable));
                this.spell(". ", " : ℝ, ", "::real. ");
                this.prop(body, Level::Loosest);
                this.names.release(variable);
                this.typed.iter_mut().for_each(|typed| _ = typed.remove(&variable));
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
        self.side(a, self.shows_type(a) || self.shows_type(b));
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
}
