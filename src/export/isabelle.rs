//! Isabelle theories.

use askama::Template;

use super::wide::{self, Certified};
use super::{decision, names, narrow_remark, remark, render, text};
use crate::answer::{Answer, Options};
use crate::error::Result;
use crate::limits::Budget;
use crate::search::Decision;
use crate::syntax::print::{self, Printed};
use crate::syntax::{Fact, Statement, Syntax};

/// A root list of up to this many characters is preferred to the cover: a reader can see the roots in it.
const SHORT: usize = 1000;
/// Isabelle finds a cover from a root list at each replay, which past this degree can take seconds.
const LOW_DEGREE: usize = 30;

#[derive(Template)]
#[template(path = "export.thy", escape = "none")]
struct Theory<'a> {
    theory: &'a str,
    lemmas: Vec<(String, &'a Proved)>,
}

/// A lemma without its name.
#[derive(Clone, Debug)]
pub(super) struct Proved {
    lemma: Lemma,
    /// One for all conclusions, or one for each.
    certificates: Vec<String>,
}

/// A lemma without its name and its proof.
#[derive(Clone, Debug, Default, Template)]
#[template(path = "lemma.thy", escape = "none")]
pub(super) struct Lemma {
    pub(super) remark: Option<String>,
    /// Names with their type.
    fixes: Vec<String>,
    pub(super) assumes: Vec<Fact>,
    shows: Vec<Fact>,
}

pub(super) fn theory(lemmas: Vec<(String, &Proved)>, theory: &str) -> Result<String> {
    render(&Theory { theory, lemmas })
}

impl Proved {
    pub(super) fn new(answer: &Answer, options: &Options) -> Result<Self> {
        if let Some(decision) = decision(answer) {
            let lemma = Lemma::narrow(answer, decision, &options.budget())?;
            return Ok(Self { lemma, certificates: vec![text::wrap(shorter_certificate(answer, decision))] });
        }
        let Some(lemma) = Lemma::written(answer) else {
            let (lemma, Certified { certificate, point }) =
                wide::printed(answer, Syntax::Isabelle, options, |printed| {
                    let lemma = Lemma::printed(printed, answer.is_valid());
                    Ok((lemma.source()?, lemma))
                })?;
            let remark = remark(answer.is_valid(), point.as_deref());
            return Ok(Self { lemma: Lemma { remark, ..lemma }, certificates: vec![text::wrap(certificate)] });
        };
        if !lemma.has_several() {
            return Ok(Self { lemma, certificates: vec![text::wrap(answer.cover())] });
        }
        // Each conclusion is a subgoal, with variables of its own.
        let alone = |prop: &String| {
            let part = Lemma { shows: vec![unnamed(prop.clone())], ..lemma.clone() };
            Ok(text::wrap(wide::certify(&part.source()?, Syntax::Isabelle, Some(answer), options)?.certificate))
        };
        let mut certificates = lemma.conclusions().map(alone).collect::<Result<Vec<_>>>()?;
        if certificates.iter().all(|certificate| *certificate == certificates[0]) {
            certificates.truncate(1);
        }
        Ok(Self { lemma, certificates })
    }
}

fn shorter_certificate(answer: &Answer, decision: &Decision) -> String {
    let cover = answer.cover();
    let readable = decision.polynomial && decision.polarity.is_some() && decision.proofs.len() == 1;
    let list = (readable && decision.degree <= LOW_DEGREE).then(|| answer.certificate());
    list.filter(|list| list.len() <= SHORT.max(cover.len())).unwrap_or(cover)
}

impl Lemma {
    /// The statement of a format 1 answer.
    pub(super) fn narrow(answer: &Answer, decision: &Decision, budget: &Budget) -> Result<Self> {
        if let Some(lemma) = Self::written(answer) {
            return Ok(lemma);
        }
        let remark = narrow_remark(decision, print::name(&answer.goal().variable, Syntax::Isabelle), budget)?;
        Ok(Self { remark, ..Self::printed(print::goal(answer.goal(), Syntax::Isabelle, budget)?, decision.valid) })
    }

    /// A false goal is always printed: `⟹` and `⋀` of a source cannot stand under a negation.
    fn written(answer: &Answer) -> Option<Self> {
        if answer.goal().syntax() != Syntax::Isabelle || !answer.is_valid() {
            return None;
        }
        let Statement::Isabelle { fixes, functions, assumes, shows } = answer.goal().statement()? else { return None };
        let labels = assumes.iter().chain(&shows).filter_map(|fact| fact.name.as_ref());
        if labels
            .chain(&fixes)
            .chain(functions.iter().map(|(name, _)| name))
            .any(|name| names::is_isabelle_keyword(name))
        {
            return None;
        }
        let typed = |(name, arity): &(String, u8)| {
            format!("{name} :: \"{}real\"", "real \\<Rightarrow> ".repeat((*arity).into()))
        };
        Some(Self { remark: None, fixes: functions.iter().map(typed).chain(reals(&fixes)).collect(), assumes, shows })
    }

    fn printed(Printed { text, free, .. }: Printed, valid: bool) -> Self {
        let formula = text::wrap(text);
        if valid {
            return Self { fixes: Vec::from_iter(reals(&free)), shows: vec![unnamed(formula)], ..Self::default() };
        }
        let binders: String = free.iter().map(|name| format!("\\<forall>{name}::real. ")).collect();
        Self { shows: vec![unnamed(format!("\\<not> ({binders}{formula})"))], ..Self::default() }
    }

    /// The lemma as a goal to read.
    fn source(&self) -> Result<String> {
        Ok(format!("lemma{}", render(self)?))
    }

    fn conclusions(&self) -> impl Iterator<Item = &String> {
        self.shows.iter().flat_map(|fact| &fact.props)
    }

    /// Whether it leaves more than one subgoal.
    fn has_several(&self) -> bool {
        self.conclusions().count() > 1
    }

    /// `name: "A" "B" and …`.
    fn listed(facts: &[Fact]) -> String {
        let fact = |fact: &Fact| {
            let props = fact.props.iter().map(|prop| format!("\"{prop}\""));
            fact.name.iter().map(|name| format!("{name}:")).chain(props).collect::<Vec<_>>().join(" ")
        };
        facts.iter().map(fact).collect::<Vec<_>>().join("\n    and ")
    }
}

fn reals(names: &[String]) -> Option<String> {
    (!names.is_empty()).then(|| format!("{} :: real", names.join(" ")))
}

fn unnamed(prop: String) -> Fact {
    Fact { name: None, props: vec![prop] }
}
