//! `set-option` and `get-option`.

use std::time::Duration;

use crate::error::Result;
use crate::syntax::smt::Sexp;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Channel {
    Stdout,
    Stderr,
}

pub(super) struct Options {
    pub(super) print_success: bool,
    pub(super) regular: Channel,
    pub(super) diagnostic: Channel,
    /// Milliseconds; 0 is no bound.
    timeout: u64,
    /// Options that change nothing: models, assignments and assertions are always there, and nothing is random.
    idle: [(&'static str, String); 7],
}

/// What can only be left off.
const ABSENT: [&str; 3] = [":produce-proofs", ":produce-unsat-cores", ":produce-unsat-assumptions"];

impl Default for Options {
    fn default() -> Self {
        let idle = [
            (":produce-models", "true"),
            (":produce-assignments", "true"),
            (":produce-assertions", "true"),
            (":interactive-mode", "true"),
            (":incremental", "true"),
            (":random-seed", "0"),
            (":verbosity", "0"),
        ];
        let idle = idle.map(|(name, value)| (name, value.to_owned()));
        Self { print_success: false, regular: Channel::Stdout, diagnostic: Channel::Stderr, timeout: 0, idle }
    }
}

impl Options {
    /// Sets an option, and tells whether it is supported with this value.
    pub(super) fn set(&mut self, name: &str, value: Sexp<'_>) -> Result<bool> {
        let numeral = || value.text().parse::<u64>().map_err(|_| value.expected("a whole number"));
        match name {
            ":print-success" => self.print_success = value.boolean()?,
            ":timeout" => self.timeout = numeral()?,
            ":regular-output-channel" | ":diagnostic-output-channel" => {
                let slot = if name == ":regular-output-channel" { &mut self.regular } else { &mut self.diagnostic };
                *slot = match value.text() {
                    "\"stdout\"" => Channel::Stdout,
                    "\"stderr\"" => Channel::Stderr,
                    file if file.starts_with('"') => return Ok(false),
                    _ => return Err(value.expected("a string")),
                };
            }
            ":reproducible-resource-limit" => return Ok(numeral()? == 0),
            _ if ABSENT.contains(&name) => return Ok(!value.boolean()?),
            _ => match self.idle.iter_mut().find(|(known, _)| *known == name) {
                Some((_, old)) if old.parse::<bool>().is_ok() => *old = value.boolean()?.to_string(),
                Some((_, old)) => *old = numeral()?.to_string(),
                None => return Ok(false),
            },
        }
        Ok(true)
    }

    pub(super) fn get(&self, name: &str) -> Option<String> {
        let channel = |channel| if channel == Channel::Stdout { "\"stdout\"" } else { "\"stderr\"" }.to_owned();
        Some(match name {
            ":print-success" => self.print_success.to_string(),
            ":timeout" => self.timeout.to_string(),
            ":regular-output-channel" => channel(self.regular),
            ":diagnostic-output-channel" => channel(self.diagnostic),
            ":reproducible-resource-limit" => "0".into(),
            _ if ABSENT.contains(&name) => "false".into(),
            _ => self.idle.iter().find(|(known, _)| *known == name)?.1.clone(),
        })
    }

    pub(super) fn timeout(&self) -> Option<Duration> {
        (self.timeout > 0).then(|| Duration::from_millis(self.timeout))
    }

    /// After `reset`. A client goes on listening as it did.
    pub(super) fn reset(&mut self) {
        let Self { print_success, regular, diagnostic, .. } = *self;
        *self = Self { print_success, regular, diagnostic, ..Self::default() };
    }
}
