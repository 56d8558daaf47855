//! One request in, one answer out.

use std::time::Duration;

use serde_json::Value;

use super::record::Record;
use super::{Fields, Format};
use crate::answer::{Answer, Options, prove};
use crate::error::Result;
use crate::syntax::Goal;

/// Answers one line of `univ-rcf serve`, in the format it came in. A bad request gets an error record.
///
/// ```
/// let answer = univ_rcf::respond(r#"(prove (goal "exists x. 2*x = 1"))"#, &Default::default());
/// assert!(answer.contains(r#"(valid true)"#) && answer.contains(r#"(cover "(point 1 1/2)")"#));
/// ```
pub fn respond(request: &str, options: &Options) -> String {
    let format = Format::of(request);
    let record = match format.read(request, "prove") {
        Err(error) => Record::error("", &error),
        Ok(fields) => {
            let goal = fields.0.get("goal").and_then(Value::as_str).unwrap_or_default();
            let id = fields.0.get("id").cloned();
            answer(&fields, options)
                .map_or_else(|error| Record::error(goal, &error), |a| Record::answer(&a))
                .with("id", id)
        }
    };
    record.write(format)
}

fn answer(fields: &Fields, options: &Options) -> Result<Answer> {
    let seconds = |value: &Value| {
        let seconds = value.as_f64().or_else(|| value.as_str()?.parse().ok()).filter(|&seconds| seconds > 0.0)?;
        Some(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
    };
    let timeout = fields.get("timeout", "a positive number of seconds", seconds)?;
    let options = timeout.map_or_else(|| options.clone(), |timeout| options.clone().with_timeout(timeout));
    prove(&Goal::parse(fields.require("goal", "a string", Value::as_str)?, fields.syntax()?)?, &options)
}
