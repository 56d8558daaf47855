//! One request in, one answer out.

use std::time::Duration;

use serde_json::Value;

use super::fields::Record;
use super::{Fields, Format, with_meaning};
use crate::answer::{Options, prove};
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
            answer(&fields, options).unwrap_or_else(|error| Record::error(goal, &error)).with("id", id)
        }
    };
    record.write(format)
}

fn answer(fields: &Fields, options: &Options) -> Result<Record> {
    let seconds = |value: &Value| {
        let seconds = value.as_f64().or_else(|| value.as_str()?.parse().ok()).filter(|&seconds| seconds > 0.0)?;
        Some(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
    };
    let timeout = fields.get("timeout", "a positive number of seconds", seconds)?;
    let mut options = timeout.map_or_else(|| options.clone(), |timeout| options.clone().with_timeout(timeout));
    let effort = |value: &Value| u32::try_from(value.as_u64()?).ok().filter(|&effort| effort > 0);
    if let Some(effort) = fields.get("effort", "a whole number from 1", effort)? {
        options = options.with_effort(effort);
    }
    let flag = |name| fields.get(name, "true or false", Value::as_bool);
    options.wide = flag("wide")? == Some(true);
    let (text, options) = (fields.require("goal", "a string", Value::as_str)?, options.started());
    let goal = with_meaning(Goal::parse_with(text, fields.syntax()?, &options)?, fields.meaning()?);
    Ok(Record::answer(&prove(&goal, &options)?, flag("certificate")? != Some(false)))
}
