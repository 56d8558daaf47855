//! Operators of one level, as a flat list. In a huge goal, runs of its items go on a [`Shelf`].

use super::{PRODUCT, Parser, run};
use crate::error::Result;
use crate::formula::Relation;
use crate::limits::Budget;
use crate::syntax::Syntax;
use crate::syntax::symbols::Token;
use crate::syntax::tree::{Id, Item, Link, List, Mark, Shelf, Tree};

/// The bytes from which a goal is huge.
pub(super) const HUGE: usize = 1 << 20;
/// The bytes that make a run. Its tree comes back whole, so one with a huge item stays as it is.
const RUN: usize = 1 << 10;

/// Parses the items on a shelf again, into a tree that goes on from `tree`.
pub(in crate::syntax) fn unshelve<'a>(tree: &'a Tree<'a>, index: u32, budget: Budget) -> Result<(Tree<'a>, Vec<Item>)> {
    let Shelf { ref lexer, opened_by, level, count } = tree.shelf(index).0;
    let (parser, items) = run(
        lexer,
        || tree.extended(),
        budget,
        |parser| {
            (parser.opened_by, parser.shelves) = (opened_by, false);
            (0..count).map(|_| parser.item(level, Link::Direct, false)).collect()
        },
    )?;
    Ok((parser.tree, items))
}

impl<'a> Parser<'a> {
    /// Reads all the operators of one level.
    pub(super) fn list(&mut self, list: List, start: usize, first: Id, level: u16) -> Result<Id> {
        let (mut items, mut previous, mut run) = (vec![(Link::Direct, first)], Link::Direct, None);
        let of_sets = list == List::Chain && self.tree.is_set(first);
        let may_shelve = self.shelves && matches!(list, List::Sum | List::Product | List::And | List::Or);
        while self.infix_level() == Some(level) && self.link().is_some() {
            if list == List::Chain && items.len() == 2 && self.syntax != Syntax::Plain {
                break;
            }
            // The first two items tell what kind of list it is.
            if may_shelve && items.len() >= 2 && run.is_none() {
                let shelf = Shelf { lexer: self.lexer.clone(), opened_by: self.opened_by, level, count: 0 };
                run = Some((self.tree.mark(), items.len(), shelf));
            }
            let item = self.item(level, previous, of_sets)?;
            previous = item.0;
            items.push(item);
            if let Some((mark, from, shelf)) = run.take_if(|run| self.lexer.start - run.2.lexer.start >= RUN) {
                let shelved = self.shelve(list, mark, &items[from..], shelf)?;
                shelved.into_iter().for_each(|id| drop(items.splice(from.., [(Link::Direct, id)])));
            }
        }
        self.tree.add_list(list, &items, start..self.lexer.previous_end)
    }

    fn shelve(&mut self, list: List, mark: Mark, run: &[Item], shelf: Shelf<'a>) -> Result<Option<Id>> {
        let span = shelf.lexer.start..self.lexer.previous_end;
        // A definition is looked for in the tree, and changes how later names are parsed.
        let may_define = !self.functions.is_empty() || list == List::And && self.tree.binds_since(mark);
        if may_define || span.len() > HUGE {
            return Ok(None);
        }
        self.tree.shelve(mark, run, Shelf { count: run.len(), ..shelf }, span).map(Some)
    }

    /// How the operator that the lexer stands on joins an item to a list, if it does.
    fn link(&self) -> Option<Link> {
        Some(match self.lexer.token {
            Token::Minus | Token::Divide => Link::Inverse,
            Token::Compare(relation) => Link::Compare(relation),
            Token::MetaEquals => Link::Compare(Relation::Eq),
            Token::In | Token::NotIn | Token::Not | Token::Subset => return None,
            Token::Union | Token::Intersection | Token::Without => return None,
            _ => Link::Direct,
        })
    }

    /// Reads an operator, unless the item is a factor that has none, and the item.
    fn item(&mut self, level: u16, previous: Link, is_set: bool) -> Result<Item> {
        let link = self.link().unwrap_or(Link::Direct);
        if level != PRODUCT || matches!(self.lexer.token, Token::Times | Token::Divide) {
            self.skip_operator();
        } else if previous == Link::Inverse {
            let error = self.error("a factor with no `*` after a division is ambiguous");
            return Err(error.with_help("write `1/2*x` or `1/(2*x)`"));
        }
        Ok((link, if is_set { self.set(level + 1)? } else { self.expr(level + 1)? }))
    }

    fn skip_operator(&mut self) {
        if self.lexer.token == Token::Bar {
            self.lexer.foreign = true;
            if self.lexer.rest().starts_with('|') {
                self.lexer.advance();
            }
        }
        self.lexer.advance();
    }
}
