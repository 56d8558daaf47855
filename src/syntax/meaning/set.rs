//! Membership of a set, as comparisons.

use super::Reader;
use super::term::Typing;
use crate::error::Result;
use crate::formula::{Prop, PropId, Relation, Term, TermId};
use crate::syntax::tree::{Expr, Id, Item, Link, List, Type};

impl Reader<'_> {
    pub(super) fn member(&mut self, element: TermId, set: Id, typing: &mut Typing) -> Result<PropId> {
        let items = self.tree.items(self.tree[set]);
        match self.tree[set] {
            Expr::Typed(inner, Type::Real) => {
                typing.known = Some(Type::Real);
                self.member(element, inner, typing)
            }
            Expr::Typed(_, narrow) => Err(self.not_real(set, "a set", narrow)),
            Expr::List(list @ (List::Bounds | List::Between | List::Elements), ..) => {
                self.compare_with_all(element, list, items, typing)
            }
            combination => {
                let mut parts = Vec::new();
                for &(link, item) in items {
                    let part = self.member(element, item, typing)?;
                    parts.push(if link == Link::Inverse { self.arena.prop(Prop::Not(part))? } else { part });
                }
                self.join(matches!(combination, Expr::List(List::Intersection, ..)), parts)
            }
        }
    }

    fn compare_with_all(&mut self, element: TermId, list: List, items: &[Item], typing: &mut Typing) -> Result<PropId> {
        let mut points = items.iter().map(|&(_, item)| self.point(item, typing)).collect::<Result<Vec<_>>>()?;
        if let (List::Between, &[a, b]) = (list, &points[..]) {
            points = vec![self.arena.term(Term::Min(a, b))?, self.arena.term(Term::Max(a, b))?];
        }
        let parts = items.iter().zip(points).map(|(&(link, _), point)| {
            self.arena.prop(match link {
                Link::Compare(Relation::Ge) => Prop::Compare(Relation::Le, point, element),
                Link::Compare(Relation::Gt) => Prop::Compare(Relation::Lt, point, element),
                Link::Compare(relation) => Prop::Compare(relation, element, point),
                Link::Direct | Link::Inverse => Prop::Compare(Relation::Eq, element, point),
            })
        });
        let parts = parts.collect::<Result<_>>()?;
        self.join(list != List::Elements, parts)
    }

    /// Unlike the side of a comparison, an element or an end is not converted to a wider type.
    pub(super) fn point(&mut self, id: Id, typing: &mut Typing) -> Result<TermId> {
        let mut own = Typing::default();
        let term = self.term(id, &mut own)?;
        typing.merge(own);
        match own.known {
            Some(narrow) if narrow != Type::Real => Err(self.not_real(id, "a term", narrow)),
            _ => Ok(term),
        }
    }
}
