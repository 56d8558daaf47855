//! Isabelle theories.

use askama::Template;

use super::{Theorem, each, printed, render, text};
use crate::answer::Answer;
use crate::error::Result;
use crate::syntax::{Fact, Statement, Syntax, print};

/// A root list of up to this many characters is preferred to the cover: a reader can see the roots in it.
const SHORT: usize = 1000;
/// Isabelle finds a cover from a root list at each replay, which past this degree can take seconds.
const LOW_DEGREE: usize = 30;

#[derive(Template)]
#[template(path = "export.thy", escape = "none")]
struct Theory<'a> {
    name: &'a str,
    lemmas: Vec<(Lemma<'a>, String)>,
}

/// A lemma without its proof, for `templates/lemma.thy`.
#[derive(Template)]
#[template(path = "lemma.thy", escape = "none")]
pub(super) struct Lemma<'a> {
    remark: Option<String>,
    name: &'a str,
    fixes: Vec<String>,
    pub(super) assumes: Vec<String>,
    shows: Vec<String>,
    /// Whether it leaves more than one subgoal.
    pub(super) several: bool,
}

pub(super) fn theory(theorems: &[Theorem<'_>], name: &str) -> Result<String> {
    let lemmas = each(theorems, |theorem| Ok((Lemma::of(theorem)?, text::wrap(certificate(theorem.answer)))))?;
    render(&Theory { name, lemmas })
}

fn certificate(answer: &Answer) -> String {
    let cover = answer.cover();
    let decision = &answer.decision;
    let readable = decision.polynomial && decision.polarity.is_some() && decision.proofs.len() == 1;
    let list = (readable && decision.degree <= LOW_DEGREE).then(|| answer.certificate());
    list.filter(|list| list.len() <= SHORT.max(cover.len())).unwrap_or(cover)
}

impl<'a> Lemma<'a> {
    /// A false goal is always printed: `⟹` and `⋀` of a source cannot stand under a negation.
    pub(super) fn of(theorem: &'a Theorem<'a>) -> Result<Self> {
        let (answer, name) = (theorem.answer, &theorem.name);
        let remark = theorem.remark(print::name(&answer.goal.variable, Syntax::Isabelle))?;
        if let (true, Some(Statement::Isabelle { fixes, assumes, shows, .. })) =
            (answer.is_valid(), &answer.goal.statement)
        {
            let several = shows.iter().map(|fact| fact.props.len()).sum::<usize>() > 1;
            let [assumes, shows] = [assumes, shows].map(|facts| facts.iter().map(fact).collect());
            return Ok(Self { remark, name, fixes: fixes.clone(), assumes, shows, several });
        }
        let (variable, formula) = printed(&answer.goal, Syntax::Isabelle)?;
        let (fixes, shows) = match (answer.is_valid(), variable) {
            (true, _) => (variable.into_iter().map(str::to_owned).collect(), formula),
            (false, None) => (Vec::new(), format!("\\<not> ({formula})")),
            (false, Some(x)) => (Vec::new(), format!("\\<not> (\\<forall>{x}::real. {formula})")),
        };
        Ok(Self { remark, name, fixes, assumes: Vec::new(), shows: vec![format!("\"{shows}\"")], several: false })
    }
}

fn fact(fact: &Fact) -> String {
    let props = fact.props.iter().map(|prop| format!("\"{prop}\""));
    fact.name.iter().map(|name| format!("{name}:")).chain(props).collect::<Vec<_>>().join(" ")
}
