//! Walking a formula and putting terms for its variables. Nothing here recurses.

use std::collections::{HashMap, HashSet};

use super::Builder;
use crate::error::Result;
use crate::formula::{Arena, Dialect, Formula, Node, Prop, PropId, Term, TermId, VarId};
use crate::limits::Budget;

/// Terms for variables. One may mention another, but none leads back to itself.
pub(crate) type Definitions = HashMap<VarId, TermId>;

impl From<TermId> for Node {
    fn from(id: TermId) -> Self {
        Self::Term(id)
    }
}

impl From<PropId> for Node {
    fn from(id: PropId) -> Self {
        Self::Prop(id)
    }
}

impl Node {
    pub(crate) fn term(self) -> Option<TermId> {
        if let Self::Term(id) = self { Some(id) } else { None }
    }

    pub(crate) fn prop(self) -> Option<PropId> {
        if let Self::Prop(id) = self { Some(id) } else { None }
    }
}

/// What each node so far has become.
#[derive(Default)]
pub(crate) struct Images {
    pub(crate) terms: HashMap<TermId, TermId>,
    pub(crate) props: HashMap<PropId, PropId>,
}

impl Images {
    pub(crate) fn of(&self, node: Node) -> Node {
        match node {
            Node::Term(id) => self.terms[&id].into(),
            Node::Prop(id) => self.props[&id].into(),
        }
    }

    /// `term` over the images of its operands.
    pub(crate) fn term(&self, term: &Term) -> Term {
        let of = |id| self.terms[&id];
        let each = |items: &[(bool, TermId)]| items.iter().map(|&(opposite, id)| (opposite, of(id))).collect();
        match *term {
            Term::Var(_) | Term::Num(_) | Term::Pi => term.clone(),
            Term::Neg(a) => Term::Neg(of(a)),
            Term::Sum(ref items) => Term::Sum(each(items)),
            Term::Product(ref items) => Term::Product(each(items)),
            Term::Pow(a, exponent) => Term::Pow(of(a), exponent),
            Term::Inv(a) => Term::Inv(of(a)),
            Term::Abs(a) => Term::Abs(of(a)),
            Term::Min(a, b) => Term::Min(of(a), of(b)),
            Term::Max(a, b) => Term::Max(of(a), of(b)),
            Term::If(condition, a, b) => Term::If(self.props[&condition], of(a), of(b)),
            Term::Apply(function, a) => Term::Apply(function, of(a)),
            Term::Rpow(a, b) => Term::Rpow(of(a), of(b)),
            Term::Log(a, b) => Term::Log(of(a), of(b)),
        }
    }

    pub(crate) fn prop(&self, prop: &Prop) -> Prop {
        let of = |id| self.props[&id];
        match *prop {
            Prop::Const(value) => Prop::Const(value),
            Prop::Compare(relation, a, b) => Prop::Compare(relation, self.terms[&a], self.terms[&b]),
            Prop::Not(a) => Prop::Not(of(a)),
            Prop::And(ref parts) => Prop::And(parts.iter().copied().map(of).collect()),
            Prop::Or(ref parts) => Prop::Or(parts.iter().copied().map(of).collect()),
            Prop::Implies(a, b) => Prop::Implies(of(a), of(b)),
            Prop::Iff(a, b) => Prop::Iff(of(a), of(b)),
            Prop::Sentence(quantifier, variable, body) => Prop::Sentence(quantifier, variable, of(body)),
        }
    }
}

/// `top` and all that is below it, children first and from left to right. A defined variable is above its term.
fn below(arena: &Arena, top: Node, definitions: &Definitions) -> Vec<Node> {
    let (mut order, mut seen, mut stack) = (Vec::new(), HashSet::new(), vec![(top, false)]);
    while let Some((node, finished)) = stack.pop() {
        if finished {
            order.push(node);
        } else if seen.insert(node) {
            stack.push((node, true));
            stack.extend(children(arena, node, definitions).into_iter().rev().map(|child| (child, false)));
        }
    }
    order
}

/// Shows `top` and each node below it once, parents first and from left to right, with a byte of memory for each.
fn visit(arena: &Arena, top: Node, mut show: impl FnMut(Node)) {
    let (mut seen, mut stack) = ([Vec::new(), Vec::new()], vec![top]);
    while let Some(node) = stack.pop() {
        let (seen, index) = match node {
            Node::Term(id) => (&mut seen[0], id.0 as usize),
            Node::Prop(id) => (&mut seen[1], id.0 as usize),
        };
        seen.resize(seen.len().max(index + 1), false);
        if !std::mem::replace(&mut seen[index], true) {
            show(node);
            let first = stack.len();
            arena.for_each_child(node, |child| stack.push(child));
            stack[first..].reverse();
        }
    }
}

impl Formula {
    /// All its nodes, children first and from left to right.
    pub(crate) fn nodes(&self) -> Vec<Node> {
        below(&self.arena, self.root.into(), &Definitions::new())
    }

    /// A copy in which `term` and `prop` build each node, whose children are already the copy's. Nothing is simplified.
    pub(crate) fn copied(
        &self,
        budget: &Budget,
        term: impl Fn(&mut Arena, Term) -> Result<TermId>,
        prop: impl Fn(&mut Arena, Prop) -> Result<PropId>,
    ) -> Result<Self> {
        let (mut arena, mut images) = (Arena::default(), Images::default());
        for node in self.nodes() {
            budget.tick()?;
            match node {
                Node::Term(id) => _ = images.terms.insert(id, term(&mut arena, images.term(&self.arena[id]))?),
                Node::Prop(id) => _ = images.props.insert(id, prop(&mut arena, images.prop(&self.arena[id]))?),
            }
        }
        Ok(Self { arena, root: images.props[&self.root], ..self.clone() })
    }

    /// Whether it divides by anything but a number other than 0.
    pub(crate) fn may_divide_by_zero(&self) -> bool {
        let is_safe = |id: TermId| matches!(&self.arena[id], Term::Num(number) if *number != 0.into());
        let mut found = false;
        visit(&self.arena, self.root.into(), |node| match node.term().map(|id| &self.arena[id]) {
            Some(&Term::Inv(a)) => found |= !is_safe(a),
            Some(Term::Product(items)) => found |= items.iter().any(|&(divisor, a)| divisor && !is_safe(a)),
            _ => {}
        });
        found
    }
}

pub(super) fn children(arena: &Arena, node: Node, definitions: &Definitions) -> Vec<Node> {
    let mut children = Vec::new();
    match node {
        Node::Term(id) if let Term::Var(variable) = arena[id] => {
            children.extend(definitions.get(&variable).copied().map(Node::Term));
        }
        _ => arena.for_each_child(node, |child| children.push(child)),
    }
    children
}

impl Builder {
    /// A builder with the nodes and the variables of `formula`, just as they are, and its root.
    pub(crate) fn of(formula: &Formula, budget: Budget) -> Result<(Self, PropId)> {
        let (mut builder, mut images) = (Self::new(formula.dialect, budget), Images::default());
        for name in &formula.variables {
            builder.variable(name)?;
        }
        for node in formula.nodes() {
            match node {
                Node::Term(id) => _ = images.terms.insert(id, builder.share_term(images.term(&formula.arena[id]))?),
                Node::Prop(id) => _ = images.props.insert(id, builder.share_prop(images.prop(&formula.arena[id]))?),
            }
        }
        Ok((builder, images.props[&formula.root]))
    }

    /// The variables of `root`: the free ones, then the binders from left to right.
    fn variables(&self, root: PropId) -> Vec<VarId> {
        let mut variables = self.free(root);
        let mut seen: HashSet<_> = variables.iter().copied().collect();
        visit(&self.arena, root.into(), |node| {
            if let Node::Prop(id) = node
                && let Prop::Sentence(_, variable, _) = self[id]
            {
                variables.extend(seen.insert(variable).then_some(variable));
            }
        });
        variables
    }

    /// The formula with this root. It takes over all the nodes, so a huge one is not copied.
    pub(crate) fn into_formula(mut self, root: PropId) -> Formula {
        let (variables, mut numbers) = (self.variables(root), vec![VarId(0); self.names.len()]);
        variables.iter().zip(0..).for_each(|(variable, number)| numbers[variable.index()] = VarId(number));
        self.arena.renumber(&numbers);
        let variables = variables.into_iter().map(|variable| self.name(variable).to_owned()).collect();
        Formula { arena: self.arena, root, variables, dialect: self.dialect }
    }

    /// `root` alone as a formula, and which variable here each of its variables is.
    pub(crate) fn formula(&self, root: PropId, dialect: Dialect) -> Result<(Formula, Vec<VarId>)> {
        let variables = self.variables(root);
        let numbers: HashMap<_, _> = variables.iter().copied().zip((0..).map(VarId)).collect();
        let (mut arena, mut images) = (Arena::default(), Images::default());
        for node in self.below(root) {
            match node {
                Node::Term(id) => {
                    let mut term = images.term(&self[id]);
                    if let Term::Var(variable) = &mut term {
                        *variable = numbers[variable];
                    }
                    images.terms.insert(id, arena.term(term)?);
                }
                Node::Prop(id) => {
                    let mut prop = images.prop(&self[id]);
                    if let Prop::Sentence(_, variable, _) = &mut prop {
                        *variable = numbers[variable];
                    }
                    images.props.insert(id, arena.prop(prop)?);
                }
            }
        }
        let names = variables.iter().map(|&variable| self.name(variable).to_owned()).collect();
        Ok((Formula { arena, root: images.props[&root], variables: names, dialect }, variables))
    }

    /// `top` and all that is below it, children first and from left to right.
    pub(crate) fn below(&self, top: impl Into<Node>) -> Vec<Node> {
        below(&self.arena, top.into(), &Definitions::new())
    }

    pub(crate) fn terms_below(&self, top: impl Into<Node>) -> Vec<TermId> {
        self.below(top).into_iter().filter_map(Node::term).collect()
    }

    pub(crate) fn props_below(&self, top: impl Into<Node>) -> Vec<PropId> {
        self.below(top).into_iter().filter_map(Node::prop).collect()
    }

    /// The nodes below `top` that are `part` or have it below them.
    pub(crate) fn above(&self, top: impl Into<Node>, part: TermId) -> HashSet<Node> {
        let mut found = HashSet::new();
        for node in self.below(top) {
            let mut has = node == part.into();
            self.arena.for_each_child(node, |child| has |= found.contains(&child));
            found.extend(has.then_some(node));
        }
        found
    }

    /// Rebuilds and simplifies all below `top`, with `definitions` put in. `change` gets each node as it was and as it
    /// is rebuilt, and may give another of the same kind in its place.
    pub(crate) fn rewrite(
        &mut self,
        top: impl Into<Node>,
        definitions: &Definitions,
        mut change: impl FnMut(&mut Self, Node, Node) -> Result<Option<Node>>,
    ) -> Result<Images> {
        let mut images = Images::default();
        for node in below(&self.arena, top.into(), definitions) {
            let rebuilt = match node {
                Node::Term(id) => Node::Term(match self[id] {
                    Term::Var(variable) => definitions.get(&variable).map_or(id, |term| images.terms[term]),
                    Term::Num(_) => id,
                    ref term => self.simple_term(images.term(term))?,
                }),
                Node::Prop(id) => match self[id] {
                    // A copy of a sentence may come to stand inside it, and there the variable is the copy's own.
                    Prop::Sentence(_, variable, _) if definitions.contains_key(&variable) => node,
                    ref prop => self.simple_prop(images.prop(prop))?.into(),
                },
            };
            match (node, change(self, node, rebuilt)?.unwrap_or(rebuilt)) {
                (Node::Term(id), Node::Term(image)) => _ = images.terms.insert(id, image),
                (Node::Prop(id), Node::Prop(image)) => _ = images.props.insert(id, image),
                _ => unreachable!("a node is changed into one of its kind"),
            }
        }
        Ok(images)
    }

    pub(crate) fn resolve(&mut self, root: PropId, definitions: &Definitions) -> Result<PropId> {
        Ok(self.rewrite(root, definitions, |_, _, _| Ok(None))?.props[&root])
    }

    /// `root` with `value`, which must not mention `variable`, in the place of it.
    pub(crate) fn substitute(&mut self, root: PropId, variable: VarId, value: TermId) -> Result<PropId> {
        self.resolve(root, &[(variable, value)].into())
    }
}
