//! A goal with its quantifiers moved to the front.

use std::collections::HashMap;

use crate::error::{Error, Result};
use crate::formula::{Formula, Node, Prop, PropId, Quantifier, VarId};

/// `<=>` doubles the quantifiers inside it.
const MAX_PARTS: usize = 200_000;

/// One variable of the prefix.
#[derive(Clone, Debug)]
pub(crate) struct Bound {
    /// As a proof writes it.
    pub(crate) name: String,
    pub(crate) source: VarId,
    pub(crate) universal: bool,
    /// The variable in whose scope this one is.
    pub(crate) outer: Option<usize>,
}

/// What joins the parts that have no quantifier.
#[derive(Debug)]
pub(super) enum Skeleton {
    Part { prop: PropId, positive: bool, scope: Option<usize> },
    Junction { all: bool, operands: Vec<Skeleton> },
}

#[derive(Debug)]
pub(crate) struct Prefix<'a> {
    pub(crate) formula: &'a Formula,
    /// From left to right.
    pub(crate) variables: Vec<Bound>,
    pub(super) skeleton: Skeleton,
}

impl<'a> Prefix<'a> {
    /// That of the goal if `positive`, and else that of its negation.
    pub(crate) fn new(formula: &'a Formula, positive: bool) -> Result<Self> {
        let mut walk = Walk { formula, variables: Vec::new(), quantified: HashMap::new(), parts: 0 };
        let mut scope = None;
        for variable in formula.arena.free_variables(Node::Prop(formula.root)) {
            scope = walk.bind(variable, positive, scope);
        }
        let skeleton = walk.skeleton(formula.root, positive, scope)?;
        Ok(Self { formula, variables: walk.variables, skeleton })
    }

    /// The variables around `scope`, from the inside out.
    pub(crate) fn around(&self, scope: Option<usize>) -> impl Iterator<Item = usize> {
        std::iter::successors(scope, |&index| self.variables[index].outer)
    }

    /// Whether a universal variable is in the scope of an existential one.
    pub(crate) fn alternates(&self) -> bool {
        self.variables.iter().any(|v| v.universal && v.outer.is_some_and(|outer| !self.variables[outer].universal))
    }
}

struct Walk<'a> {
    formula: &'a Formula,
    variables: Vec<Bound>,
    quantified: HashMap<PropId, bool>,
    parts: usize,
}

impl Walk<'_> {
    fn bind(&mut self, source: VarId, universal: bool, outer: Option<usize>) -> Option<usize> {
        let plain = |c: &char| !c.is_whitespace() && !"()\"\\".contains(*c);
        let name: String = self.formula.variables[source.index()].chars().filter(plain).collect();
        let name = if name.is_empty() { "_".to_owned() } else { name };
        self.variables.push(Bound { name, source, universal, outer });
        Some(self.variables.len() - 1)
    }

    fn has_quantifier(&mut self, id: PropId) -> bool {
        if let Some(&known) = self.quantified.get(&id) {
            return known;
        }
        let prop = &self.formula.arena[id];
        let mut found = matches!(prop, Prop::Sentence(..));
        prop.for_each_child(|child| found = found || matches!(child, Node::Prop(child) if self.has_quantifier(child)));
        self.quantified.insert(id, found);
        found
    }

    fn skeleton(&mut self, id: PropId, positive: bool, scope: Option<usize>) -> Result<Skeleton> {
        self.parts += 1;
        if self.parts > MAX_PARTS {
            return Err(Error::limit(format!("the quantifiers part the goal in more than {MAX_PARTS} pieces")));
        }
        let part = Skeleton::Part { prop: id, positive, scope };
        if !self.has_quantifier(id) {
            return Ok(part);
        }
        let implies = |walk: &mut Self, a, b| {
            let operands = vec![walk.skeleton(a, !positive, scope)?, walk.skeleton(b, positive, scope)?];
            Ok::<_, Error>(Skeleton::Junction { all: !positive, operands })
        };
        let prop = &self.formula.arena[id];
        Ok(match *prop {
            Prop::Const(_) | Prop::Compare(..) => part,
            Prop::Not(a) => self.skeleton(a, !positive, scope)?,
            Prop::And(ref items) | Prop::Or(ref items) => Skeleton::Junction {
                all: matches!(prop, Prop::And(_)) == positive,
                operands: items.iter().map(|&a| self.skeleton(a, positive, scope)).collect::<Result<_>>()?,
            },
            Prop::Implies(a, b) => implies(self, a, b)?,
            Prop::Iff(a, b) => {
                Skeleton::Junction { all: positive, operands: vec![implies(self, a, b)?, implies(self, b, a)?] }
            }
            Prop::Sentence(quantifier, variable, body) => {
                let scope = self.bind(variable, (quantifier == Quantifier::Forall) == positive, scope);
                self.skeleton(body, positive, scope)?
            }
        })
    }
}
