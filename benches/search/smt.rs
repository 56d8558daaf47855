//! Restates a one-quantifier goal of the plain syntax for z3.

/// Binary operators, loosest first.
const LEVELS: [&[&str]; 8] =
    [&["<=>"], &["==>"], &["\\/"], &["/\\"], &["<=", ">=", "!=", "<", ">", "="], &["+", "-"], &["*", "/"], &["^"]];
const COMPARISON: usize = 4;
const POWER: usize = 7;

/// A script, and the answer to it that makes the goal true.
pub fn script(goal: &str) -> Result<(String, &'static str), String> {
    let (body, claim, answer) = match goal.split_once(". ") {
        Some(("forall x", body)) => (body, "not", "unsat"),
        Some(("exists x", body)) => (body, "and", "sat"),
        _ => return Err(format!("no quantifier at the start of `{goal}`")),
    };
    let mut reader = Reader(body);
    let body = reader.binary(0)?;
    reader.0.trim().is_empty().then_some(()).ok_or_else(|| reader.stuck())?;
    // On these goals z3 is quicker this way than with a plain `check-sat`, or with `reset` between them.
    Ok((format!("(push)(declare-const x Real)(assert ({claim} {body}))(check-sat-using qfnra-nlsat)(pop)\n"), answer))
}

struct Reader<'a>(&'a str);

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
                "/" if right.contains('x') || right == "0" => format!("(ite (= {right} 0) 0 (/ {left} {right}))"),
                _ => format!("({operator} {left} {right})"),
            };
        }
        Ok(left)
    }

    fn atom(&mut self) -> Result<String, String> {
        if self.eat("abs") {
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
        (word, self.0) = ahead.split_at(ahead.find(|c| !matches!(c, '0'..='9' | '.' | 'x')).unwrap_or(ahead.len()));
        if word.is_empty() { Err(self.stuck()) } else { Ok(word.to_owned()) }
    }
}
