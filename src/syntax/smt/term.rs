//! From the text of a term to its node: names, `let`, quantifiers, annotations and defined functions.

use std::collections::HashMap;

use super::builtin;
use super::names::{Function, Meaning, Names, bindings, new_name, not_real};
use super::number::{self, Algebraics};
use super::sexp::{Command, Sexp, shorten};
use super::sort::{Sort, Sorted};
use crate::error::{Error, Result};
use crate::formula::{Builder, Prop, Quantifier, Relation, VarId, polynomial};
use crate::limits::{MAX_DEPTH, too_deep, with_stack};

/// The subterms that one command may read in the bodies of defined functions, beyond their own size.
const MAX_UNFOLDING: usize = 500_000;

/// What a bound name stands for, or its sort if that is outside the language.
type Local = std::result::Result<Sorted, Sort>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    Assert,
    /// No assertion holds an `Int` constant, so each is 0.
    Evaluate,
    /// Only the sorts matter, so calls are not unfolded.
    CheckSorts,
    /// Only the scopes matter, so nothing is read.
    Skip,
}

/// Reads terms of one command.
pub(super) struct Terms<'a> {
    builder: &'a mut Builder,
    algebraics: &'a mut Algebraics,
    names: &'a Names,
    purpose: Purpose,
    /// The innermost binding of a name comes last.
    locals: HashMap<&'a str, Vec<Local>>,
    /// The variables of the quantifiers around the term at hand.
    bound: Vec<VarId>,
    /// The serial number of the function being unfolded.
    unfolding: Option<usize>,
    unfolded: usize,
    calls: HashMap<(usize, Vec<Sorted>), Sorted>,
    /// What `:named` has named.
    pub(super) labels: Vec<(&'a str, Sorted)>,
    /// Whether the error is one in any logic, and not just outside the language.
    pub(super) ill_sorted: bool,
}

/// A new real variable or Boolean constant.
pub(super) fn variable(builder: &mut Builder, name: &str, sort: &Sort) -> Result<Option<(VarId, Sorted)>> {
    if !matches!(sort, Sort::Real | Sort::Bool) {
        return Ok(None);
    }
    let (variable, term) = builder.variable(name)?;
    let flag = *sort == Sort::Bool;
    Ok(Some((variable, if flag { Sorted::Bool(builder.sign(Relation::Gt, term)?) } else { Sorted::Real(term) })))
}

impl<'a> Terms<'a> {
    pub(super) fn new(
        builder: &'a mut Builder,
        algebraics: &'a mut Algebraics,
        names: &'a Names,
        purpose: Purpose,
    ) -> Self {
        let (locals, bound, unfolding, unfolded, calls, labels, ill_sorted) = Default::default();
        Self { builder, algebraics, names, purpose, locals, bound, unfolding, unfolded, calls, labels, ill_sorted }
    }

    /// Reads a part of `command`, which must be of `sort` if one is given.
    pub(super) fn read(&mut self, command: &Command, source: Sexp<'a>, sort: Option<&Sort>) -> Result<Sorted> {
        if self.purpose == Purpose::Skip {
            return Ok(Sorted::Bool(Builder::TRUE));
        }
        let depth = self.names.depth(command);
        if depth > 2 * MAX_DEPTH {
            return Err(command.root().locate(too_deep()));
        }
        let term = with_stack(depth, || self.term(source))?;
        sort.map_or(Ok(term), |sort| self.cast(term, sort, source))
    }

    /// Lets `name` stand for any term of `sort`.
    pub(super) fn assume(&mut self, name: &'a str, sort: &Sort) -> Result<()> {
        let local = self.arbitrary(sort)?;
        self.locals.insert(name, vec![local]);
        Ok(())
    }

    fn arbitrary(&mut self, sort: &Sort) -> Result<Local> {
        Ok(match sort {
            Sort::Int => Ok(Sorted::Int(self.builder.variable("")?.1)),
            _ => variable(self.builder, "", sort)?.map(|(_, term)| term).ok_or_else(|| sort.clone()),
        })
    }

    fn cast(&mut self, term: Sorted, sort: &Sort, source: Sexp<'_>) -> Result<Sorted> {
        let is_whole_power = |id| {
            source.items().next().is_some_and(|head| matches!(head.text(), "^" | "**" | "pow"))
                && self.builder.value(id).is_some_and(|value| value.is_integer())
        };
        match (term, sort) {
            (Sorted::Real(id), Sort::Int) if is_whole_power(id) => return Ok(Sorted::Int(id)),
            (Sorted::Real(_) | Sorted::Int(_), Sort::Int | Sort::Other(_)) if self.names.former => return Ok(term),
            _ => {}
        }
        term.cast(sort).ok_or_else(|| {
            self.ill_sorted = !self.names.former;
            match sort {
                Sort::Bool => source.expected("a formula"),
                Sort::Real => source.expected("a real term"),
                _ => source.expected(&format!("a term of sort {}", sort.name())),
            }
        })
    }

    fn wrong_count(&mut self, head: Sexp<'_>, bound: &str, wanted: usize, found: usize) -> Error {
        self.ill_sorted = !self.names.former;
        head.wrong_count(bound, wanted, found)
    }

    fn each(&mut self, sources: impl IntoIterator<Item = Sexp<'a>>) -> Result<Vec<Sorted>> {
        let mut terms = Vec::new();
        for source in sources {
            terms.push(self.term(source)?);
        }
        Ok(terms)
    }

    fn term(&mut self, source: Sexp<'a>) -> Result<Sorted> {
        self.spend(usize::from(self.unfolding.is_some())).map_err(|error| source.locate(error))?;
        if source.is_list() { self.list(source) } else { self.atom(source) }.map_err(|error| source.locate(error))
    }

    fn spend(&mut self, terms: usize) -> Result<()> {
        self.unfolded += terms;
        if self.unfolded > MAX_UNFOLDING + self.names.defined_bytes {
            let what = "unfolding the defined functions and the quantified Booleans";
            return Err(Error::limit(format!("{what} is past the limit of {MAX_UNFOLDING} terms")));
        }
        self.builder.budget.tick()
    }

    fn local(&self, name: &str) -> Option<&Local> {
        self.locals.get(name)?.last()
    }

    fn global(&self, name: &str) -> Option<&'a (usize, Meaning)> {
        self.names.meanings.get(name).filter(|(serial, _)| self.unfolding.is_none_or(|limit| *serial < limit))
    }

    /// Whether the script has taken the name of a function, such as `exp`, for a term.
    fn is_constant(&self, name: &str) -> bool {
        builtin::signature(name).is_some_and(|(_, least, _)| least > 0)
            && (self.local(name).is_some() || matches!(self.global(name), Some((_, Meaning::Term(_)))))
    }

    fn atom(&mut self, source: Sexp<'a>) -> Result<Sorted> {
        if let Some(name) = source.symbol()
            && let Some(term) = self.name(name, source)?
        {
            return Ok(term);
        }
        let whole = !source.text().contains(['.', 'e', 'E']);
        match (number::literal(source.text(), &self.builder.budget)?, source.symbol()) {
            (Some(value), _) => self.builder.number(value).map(if whole { Sorted::Int } else { Sorted::Real }),
            (None, Some(name)) if let Some((_, least, _)) = builtin::signature(name) => {
                Err(self.wrong_count(source, "at least ", least, 0))
            }
            (None, Some(name)) => Err(Error::input(format!("`{}` is not declared", shorten(name)))
                .with_help("declare a variable before its use, as in `(declare-const x Real)`")),
            (None, None) => Err(source.expected("a real term or a formula")),
        }
    }

    fn name(&mut self, name: &str, source: Sexp<'a>) -> Result<Option<Sorted>> {
        if let Some(local) = self.local(name) {
            return local.clone().map(Some).map_err(|sort| not_real(name, &sort));
        }
        match self.global(name).map(|(_, meaning)| meaning) {
            Some(Meaning::Term(term)) => Ok(Some(*term)),
            Some(Meaning::Foreign(Sort::Int)) if self.purpose == Purpose::Evaluate => {
                Ok(Some(Sorted::Int(Builder::ZERO)))
            }
            Some(Meaning::Foreign(sort)) => Err(not_real(name, sort)),
            Some(Meaning::Unusable(error)) => Err(error.clone()),
            Some(Meaning::Function(function)) => Err(self.wrong_count(source, "", function.parameters.len(), 0)),
            None => match self.labels.iter().find(|(label, _)| *label == name) {
                Some(&(_, term)) => Ok(Some(term)),
                None => builtin::constant(self.builder, name),
            },
        }
    }

    fn list(&mut self, source: Sexp<'a>) -> Result<Sorted> {
        // Only a call or an annotation has more, and a call may have millions.
        let items: Vec<_> = source.items().take(4).collect();
        let Some((&head, rest)) = items.split_first() else { return Err(source.expected("a term")) };
        match (head.text(), rest) {
            ("let", &[list, body]) => self.bind(list, body),
            ("forall", &[variables, body]) => self.quantify(Quantifier::Forall, variables, body),
            ("exists", &[variables, body]) => self.quantify(Quantifier::Exists, variables, body),
            ("let" | "forall" | "exists", _) => Err(head.error(format!("`{}` takes a list and a term", head.text()))),
            ("!", &[inner, ..]) => self.annotate(inner, &source.items().skip(2).collect::<Vec<_>>()),
            ("as", &[inner, _]) if self.names.former => self.term(inner),
            ("as", &[inner, sort]) => {
                let term = self.term(inner)?;
                self.cast(term, &self.names.sort(sort)?, inner)
            }
            ("root-obj", &[poly, rank]) if self.global("root-obj").is_none() => self.root(poly, rank),
            // Some solvers print `(x)` and `(2)`.
            (name, []) if builtin::signature(name).is_none() || self.is_constant(name) => self.term(head),
            _ if head.is_list() => self.qualified_call(head, source),
            _ => self.call(head, source),
        }
    }

    fn qualified_call(&mut self, head: Sexp<'a>, source: Sexp<'a>) -> Result<Sorted> {
        match head.items().take(4).collect::<Vec<_>>()[..] {
            [word, function, sort] if word.text() == "as" => {
                let term = self.call(function, source)?;
                self.cast(term, &self.names.sort(sort)?, source)
            }
            _ => self.call(head, source),
        }
    }

    /// Applies `head` to the rest of the list `source`.
    fn call(&mut self, head: Sexp<'a>, source: Sexp<'a>) -> Result<Sorted> {
        let name = head.symbol().ok_or_else(|| head.expected("a function of the real numbers"))?;
        let (local, signature) = (self.local(name).is_some() && !self.names.former, builtin::signature(name));
        let count = source.items().count() - 1;
        match (self.global(name).filter(|_| !local), signature) {
            (Some((serial, Meaning::Function(function))), _) => {
                self.unfold(*serial, function, head, &source.items().skip(1).collect::<Vec<_>>())
            }
            (Some((_, Meaning::Unusable(error))), _) => Err(head.locate(error.clone())),
            (_, Some((sort, least, most))) if (least..=most).contains(&count) => self.apply(name, sort, source),
            (_, Some((_, least, most))) => {
                Err(self.wrong_count(head, if least == most { "" } else { "at least " }, least, count))
            }
            (global, None) if local || global.is_some() => Err(self.wrong_count(head, "", 0, count)),
            (_, None) => Err(head.error(format!("the function `{}` is not supported", shorten(name))).with_help(
                "real arithmetic, the elementary functions, the connectives and what `define-fun` defines are read",
            )),
        }
    }

    fn apply(&mut self, name: &str, mut sort: Option<Sort>, call: Sexp<'a>) -> Result<Sorted> {
        let mut operands = Vec::new();
        for source in call.items().skip(1) {
            let operand = self.term(source)?;
            if operands.is_empty() && matches!(name, "ite" | "if") {
                self.cast(operand, &Sort::Bool, source)?;
            } else {
                self.cast(operand, sort.get_or_insert(operand.prop().map_or(Sort::Real, |_| Sort::Bool)), source)?;
            }
            operands.push(operand);
        }
        builtin::apply(self.builder, name, &operands)
    }

    fn unfold(
        &mut self,
        serial: usize,
        function: &'a Function,
        head: Sexp<'a>,
        sources: &[Sexp<'a>],
    ) -> Result<Sorted> {
        if sources.len() != function.parameters.len() {
            return Err(self.wrong_count(head, "", function.parameters.len(), sources.len()));
        }
        let call = (serial, self.each(sources.iter().copied())?);
        let mut locals = HashMap::new();
        for (((name, sort), &argument), &source) in function.parameters.iter().zip(&call.1).zip(sources) {
            locals.insert(name.as_str(), vec![Ok(self.cast(argument, sort, source)?)]);
        }
        if self.purpose == Purpose::CheckSorts {
            return self.arbitrary(&function.result)?.map_err(|sort| not_real(head.text(), &sort));
        } else if let Some(&known) = self.calls.get(&call) {
            return Ok(known);
        }
        let body = function.command.at(function.body);
        let outer = (std::mem::replace(&mut self.locals, locals), self.unfolding.replace(serial));
        let term = self.term(body)?;
        (self.locals, self.unfolding) = outer;
        let term = self.cast(term, &function.result, body)?;
        self.calls.insert(call, term);
        Ok(term)
    }

    /// The bindings of one `let` are simultaneous: none sees another.
    fn bind(&mut self, list: Sexp<'a>, body: Sexp<'a>) -> Result<Sorted> {
        let (names, sources): (Vec<_>, Vec<_>) = bindings(list, "(name term)", self.names.former)?.into_iter().unzip();
        let values = self.each(sources)?;
        self.within(names.into_iter().zip(values.into_iter().map(Ok)).collect(), body)
    }

    fn within(&mut self, locals: Vec<(&'a str, Local)>, body: Sexp<'a>) -> Result<Sorted> {
        for (name, value) in &locals {
            self.locals.entry(name).or_default().push(value.clone());
        }
        let term = self.term(body)?;
        for (name, _) in locals {
            self.locals.entry(name).or_default().pop();
        }
        Ok(term)
    }

    fn quantify(&mut self, quantifier: Quantifier, list: Sexp<'a>, body: Sexp<'a>) -> Result<Sorted> {
        let (mut locals, mut variables, outer) = (Vec::new(), Vec::new(), self.bound.len());
        for (name, sort) in bindings(list, "(name sort)", self.names.former)? {
            let sort = self.names.sort(sort)?;
            let bound = variable(self.builder, name, &sort)?;
            self.bound.extend(bound.map(|(variable, _)| variable));
            variables.extend(bound);
            locals.push((name, bound.map(|(_, term)| term).ok_or(sort)));
        }
        let inner = self.within(locals, body)?;
        self.bound.truncate(outer);
        let mut formula = self.cast(inner, &Sort::Bool, body)?.prop().unwrap_or(Builder::TRUE);
        for (variable, term) in variables.into_iter().rev() {
            formula = if let Sorted::Bool(_) = term {
                self.spend(self.builder.below(formula).len())?;
                let mut case = |value| self.builder.substitute(formula, variable, value);
                let cases = [case(Builder::ZERO)?, case(Builder::ONE)?];
                let distinct = if cases[0] == cases[1] { &cases[1..] } else { &cases };
                self.builder.junction(quantifier == Quantifier::Forall, distinct.iter().copied())?
            } else {
                self.builder.prop(Prop::Sentence(quantifier, variable, formula))?
            };
        }
        Ok(Sorted::Bool(formula))
    }

    /// `(root-obj p k)`, where p is in a variable `x` of its own.
    fn root(&mut self, source: Sexp<'a>, rank: Sexp<'a>) -> Result<Sorted> {
        let rank = rank.text().parse().map_err(|_| rank.expected("the number of a root"))?;
        let (x, unknown) = self.builder.variable("x")?;
        let term = self.within(vec![("x", Ok(Sorted::Real(unknown)))], source)?.term();
        let term = term.filter(|&term| self.builder.free(term) == [x]);
        match term.map(|term| polynomial(self.builder.arena(), term, &self.builder.budget)).transpose()?.flatten() {
            Some((poly, _)) if !poly.is_constant() => self.algebraics.root(self.builder, poly, rank).map(Sorted::Real),
            _ => Err(source.expected("a polynomial in `x`")),
        }
    }

    fn annotate(&mut self, inner: Sexp<'a>, attributes: &[Sexp<'a>]) -> Result<Sorted> {
        let term = self.term(inner)?;
        let mut after_keyword = false;
        for (index, &attribute) in attributes.iter().enumerate() {
            let keyword = attribute.text().starts_with(':');
            if !keyword && !after_keyword {
                return Err(attribute.expected("an attribute such as `:named`"));
            }
            let is_last = index + 1 == attributes.len();
            if attribute.text() == ":named" && self.unfolding.is_none() && !(is_last && self.names.former) {
                let name = attributes.get(index + 1).ok_or_else(|| attribute.error("`:named` needs a name"))?;
                // A term with a bound variable has no meaning outside its quantifier.
                if self.names.former
                    || self.bound.is_empty()
                    || !self.builder.free(term.node()).iter().any(|v| self.bound.contains(v))
                {
                    self.labels.push((new_name(*name, self.names.former)?, term));
                }
            }
            after_keyword = keyword;
        }
        Ok(term)
    }
}
