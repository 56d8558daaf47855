//! Reading a proof. The readers recurse, so the caller provides stack for the text's [`nesting`].

use super::{Definition, Expr, FactId, LawUse, PROOF_FORMAT, Proof, Reason, SYMBOLS, SignSet, Step, Symbol};
use crate::arith::Name;
use crate::certificate::scanner::Scanner;
use crate::certificate::{Cover, check_format};
use crate::error::{Error, Result};
use crate::limits::{Budget, MAX_DEPTH, too_deep};

/// How deep the brackets of a proof go.
pub(crate) fn nesting(text: &str) -> Result<usize> {
    let (mut depth, mut deepest) = (0usize, 0);
    for byte in text.bytes() {
        match byte {
            b'(' => depth += 1,
            b')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    if deepest > MAX_DEPTH { Err(too_deep()) } else { Ok(deepest) }
}

impl Proof {
    /// Whether a certificate is a proof, and not covers or root lists.
    pub(crate) fn is_meant_by(text: &str) -> bool {
        Scanner::new(text, &Budget::default()).eat(&["(", "proof"])
    }

    pub(crate) fn parse(text: &str, budget: &Budget) -> Result<Self> {
        let s = &mut Scanner::new(text, budget);
        ["(", "proof"].into_iter().try_for_each(|token| s.expect(token))?;
        let format = s.small("a format version")?;
        check_format(format)?;
        if format != PROOF_FORMAT {
            return Err(Error::input(format!("format {format} has no `proof`")));
        }
        ["(", "names"].into_iter().try_for_each(|token| s.expect(token))?;
        let proof = Self { names: rest(s, definition)?, steps: rest(s, step)? };
        if s.peek().is_empty() { Ok(proof) } else { Err(s.unexpected("the end")) }
    }
}

/// Items up to the closing bracket.
fn rest<'a, T>(s: &mut Scanner<'a>, read: impl FnMut(&mut Scanner<'a>) -> Result<T>) -> Result<Vec<T>> {
    s.until(&[")"], None, read)
}

fn bracketed<'a, T>(s: &mut Scanner<'a>, read: impl FnOnce(&mut Scanner<'a>) -> Result<T>) -> Result<T> {
    s.expect("(")?;
    let item = read(s)?;
    s.expect(")").map(|()| item)
}

fn name(s: &mut Scanner<'_>) -> Result<Name> {
    s.small("a name's number")
}

fn fact(s: &mut Scanner<'_>) -> Result<FactId> {
    s.small("a fact's number")
}

fn word(s: &mut Scanner<'_>, what: &str) -> Result<String> {
    s.word(|word| Some(word.to_owned())).ok_or_else(|| s.unexpected(what))
}

fn definition(s: &mut Scanner<'_>) -> Result<Definition> {
    bracketed(s, |s| {
        Ok(if s.eat(&["forall"]) {
            Definition::Forall(word(s, "a variable")?)
        } else if s.eat(&["exists"]) {
            Definition::Exists(word(s, "a variable")?, expr(s)?)
        } else if s.eat(&["let"]) {
            Definition::Let(expr(s)?)
        } else if s.eat(&["zero"]) {
            Definition::Zero(expr(s)?, expr(s)?, expr(s)?)
        } else {
            application(s).map(|(symbol, arguments)| Definition::Apply(symbol, arguments))?
        })
    })
}

fn application(s: &mut Scanner<'_>) -> Result<(Symbol, Vec<Expr>)> {
    let row = SYMBOLS.iter().find(|row| row.1 == s.peek());
    let &(mut symbol, _, count) = row.ok_or_else(|| s.unexpected("a function"))?;
    s.next();
    if let Symbol::Root(n) | Symbol::Power(n) = &mut symbol {
        *n = s.small::<std::num::NonZeroU32>("a whole number from 1")?.get();
    }
    Ok((symbol, (0..count).map(|_| expr(s)).collect::<Result<_>>()?))
}

fn expr(s: &mut Scanner<'_>) -> Result<Expr> {
    if s.eat(&["v"]) {
        name(s).map(Expr::Name)
    } else if s.eat(&["(", "+"]) {
        rest(s, expr).map(Expr::Sum)
    } else if s.eat(&["(", "*"]) {
        rest(s, expr).map(Expr::Product)
    } else if s.peek() == "(" {
        bracketed(s, |s| {
            Ok(if s.eat(&["^"]) {
                Expr::Pow(Box::new(expr(s)?), s.small("an exponent")?)
            } else if s.eat(&["max"]) {
                Expr::Max(Box::new([expr(s)?, expr(s)?]))
            } else {
                application(s).map(|(symbol, arguments)| Expr::Apply(symbol, arguments))?
            })
        })
    } else {
        s.rational().map(Expr::Num)
    }
}

fn signs(s: &mut Scanner<'_>) -> Result<SignSet> {
    s.word(SignSet::named).ok_or_else(|| s.unexpected("one of `<`, `<=`, `=`, `!=`, `>=` and `>`"))
}

fn step(s: &mut Scanner<'_>) -> Result<Step<Expr>> {
    if s.eat(&["(", "case"]) {
        Ok(Step::Case(expr(s)?, signs(s)?, rest(s, step)?))
    } else if s.eat(&["(", "done"]) {
        rest(s, fact).map(Step::Done)
    } else if s.eat(&["(", "law"]) {
        let (law, names) = (word(s, "a law")?, s.list(name)?);
        let (numbers, terms) = (s.list(|s| s.small("a whole number"))?, s.list(expr)?);
        Ok(Step::Law(Box::new(LawUse { law, names, numbers, terms, reasons: rest(s, reason)? })))
    } else {
        bracketed(s, |s| {
            if s.eat(&["have"]) {
                Ok(Step::Have(expr(s)?, signs(s)?, reason(s)?))
            } else if s.eat(&["absurd"]) {
                Ok(Step::Absurd(fact(s)?, reason(s)?))
            } else if s.eat(&["line"]) {
                match (name(s)?, s.list(fact)?, Cover::read(s)?) {
                    (name, facts, Cover::Line(table)) => Ok(Step::Line(name, facts, Box::new(table))),
                    _ => Err(s.locate(Error::input("in the certificate: `line` takes a `cover`"))),
                }
            } else {
                Err(s.unexpected("a step"))
            }
        })
    }
}

fn reason(s: &mut Scanner<'_>) -> Result<Reason<Expr>> {
    let pair = |s: &mut Scanner<'_>| Ok::<_, Error>(Box::new([reason(s)?, reason(s)?]));
    if s.eat(&["_"]) {
        Ok(Reason::Any)
    } else if s.peek() != "(" {
        s.small("a reason").map(Reason::Fact)
    } else if s.eat(&["(", "sum"]) {
        rest(s, |s| bracketed(s, |s| Ok((expr(s)?, reason(s)?)))).map(Reason::Sum)
    } else if s.eat(&["(", "product"]) {
        rest(s, |s| bracketed(s, |s| Ok((expr(s)?, s.small("an exponent")?, reason(s)?)))).map(Reason::Product)
    } else if s.eat(&["(", "between"]) {
        let end = |s: &mut Scanner<'_>| match s.eat(&["-"]) {
            true => Ok(None),
            false => bracketed(s, |s| Ok(Some((fact(s)?, reason(s)?)))),
        };
        let (name, ends, mut reasons) = (name(s)?, [end(s)?, end(s)?], vec![reason(s)?]);
        reasons.extend(rest(s, reason)?);
        Ok(Reason::Between(name, Box::new(ends), reasons))
    } else {
        bracketed(s, |s| {
            if s.eat(&["both"]) {
                pair(s).map(Reason::Both)
            } else if s.eat(&["times"]) {
                Ok(Reason::Times(expr(s)?, pair(s)?))
            } else if s.eat(&["reduce"]) {
                Ok(Reason::Reduce(name(s)?, fact(s)?, pair(s)?))
            } else if s.eat(&["squares"]) {
                Ok(Reason::Squares(name(s)?, Box::new([reason(s)?, reason(s)?, reason(s)?])))
            } else {
                Err(s.unexpected("a reason"))
            }
        })
    }
}
