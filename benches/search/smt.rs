//! Restates a goal of the plain syntax with one block of quantifiers for z3. Each root becomes a variable.

/// Binary operators, loosest first.
const LEVELS: [&[&str]; 8] =
    [&["<=>"], &["==>"], &["\\/"], &["/\\"], &["<=", ">=", "!=", "<", ">", "="], &["+", "-"], &["*", "/"], &["^"]];
const COMPARISON: usize = 4;
const POWER: usize = 7;

/// A script, and the answer to it that makes the goal true.
pub fn script(goal: &str) -> Result<(String, &'static str), String> {
    let (binder, body) = goal.split_once(". ").unwrap_or(("forall", goal));
    let mut names = binder.split(' ');
    let (claim, answer) = match names.next() {
        Some("forall") => ("not", "unsat"),
        Some("exists") => ("and", "sat"),
        _ => return Err(format!("no quantifier at the start of `{goal}`")),
    };
    let mut reader = Reader(body, names.map(|name| format!("(declare-const {name} Real)")).collect());
    let body = reader.binary(0)?;
    reader.0.trim().is_empty().then_some(()).ok_or_else(|| reader.stuck())?;
    // On these goals z3 is quicker this way than with a plain `check-sat`, or with `reset` between them.
    Ok((format!("(push){}(assert ({claim} {body}))(check-sat-using qfnra-nlsat)(pop)\n", reader.1.concat()), answer))
}

/// The text that is left, and a declaration for each variable and root.
struct Reader<'a>(&'a str, Vec<String>);

impl Reader<'_> {
    fn stuck(&self) -> String {
        format!("cannot restate `{:.40}` for z3", self.0)
    }

    fn eat(&mut self, token: &str) -> bool {
        self.0.trim_start().strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    /// Takes the longest operator ahead, if it is of this level.
    fn operator(&mut self, level: usize) -> Option<&'static str> {
        let ahead = self.0.trim_start();
        let found = LEVELS.iter().copied().flatten().find(|token| ahead.starts_with(**token))?;
        (LEVELS[level].contains(found) && self.eat(found)).then_some(found)
    }

    fn binary(&mut self, level: usize) -> Result<String, String> {
        if level == LEVELS.len() {
            return self.atom();
        } else if level == COMPARISON && self.eat("~") {
            return Ok(format!("(not {})", self.binary(level)?));
        } else if level == POWER && self.eat("-") {
            return Ok(format!("(- {})", self.binary(level)?));
        }
        let mut left = self.binary(level + 1)?;
        while let Some(operator) = self.operator(level) {
            let right = self.binary(if operator == "==>" { level } else { level + 1 })?;
            left = match operator {
                "<=>" => format!("(= {left} {right})"),
                "==>" => format!("(=> {left} {right})"),
                "\\/" => format!("(or {left} {right})"),
                "/\\" => format!("(and {left} {right})"),
                "!=" => format!("(distinct {left} {right})"),
                "^" if right == "0" => "1".to_owned(),
                "^" if right.starts_with("(/ ") => {
                    let (k, n) = right[3..right.len() - 1].split_once(' ').ok_or_else(|| self.stuck())?;
                    format!("(^ {} {k})", self.root(&left, n))
                }
                "/" if right.contains(char::is_alphabetic) || right == "0" => {
                    format!("(ite (= {right} 0) 0 (/ {left} {right}))")
                }
                _ => format!("({operator} {left} {right})"),
            };
        }
        Ok(left)
    }

    /// The nth root of `radicand`, and 0 where that is negative.
    fn root(&mut self, radicand: &str, n: &str) -> String {
        let meaning =
            |y: &str| format!("(assert (ite (< {radicand} 0) (= {y} 0) (and (>= {y} 0) (= (^ {y} {n}) {radicand}))))");
        let name = |at: usize| format!("root!{at}");
        let at = (0..self.1.len()).find(|&at| self.1[at].ends_with(&meaning(&name(at)))).unwrap_or_else(|| {
            let y = name(self.1.len());
            self.1.push(format!("(declare-const {y} Real){}", meaning(&y)));
            self.1.len() - 1
        });
        name(at)
    }

    fn atom(&mut self) -> Result<String, String> {
        if self.eat("sqrt") {
            return self.atom().map(|radicand| self.root(&radicand, "2"));
        } else if self.eat("if ") {
            let (test, _, a, _, b) =
                (self.binary(0)?, self.eat("then"), self.binary(0)?, self.eat("else"), self.binary(0)?);
            return Ok(format!("(ite {test} {a} {b})"));
        } else if self.eat("abs") {
            return Ok(format!("(let ((a {})) (ite (< a 0) (- a) a))", self.atom()?));
        } else if self.eat("max(") {
            let (a, comma, b) = (self.binary(0)?, self.eat(","), self.binary(0)?);
            let max = format!("(let ((a {a}) (b {b})) (ite (< a b) b a))");
            return if comma && self.eat(")") { Ok(max) } else { Err(self.stuck()) };
        } else if self.eat("(") {
            let inner = self.binary(0)?;
            return if self.eat(")") { Ok(inner) } else { Err(self.stuck()) };
        }
        let ahead = self.0.trim_start();
        let word;
        (word, self.0) =
            ahead.split_at(ahead.find(|c: char| !c.is_alphanumeric() && !"._".contains(c)).unwrap_or(ahead.len()));
        if word.is_empty() { Err(self.stuck()) } else { Ok(word.to_owned()) }
    }
}
