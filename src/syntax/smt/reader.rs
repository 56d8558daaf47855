//! From bytes to commands. One command is read at a time, so a client on a pipe gets each answer at once.

use std::io::{self, BufRead};

use super::sexp::{Command, Role, SHORT, Within};
use crate::error::{Error, Result};
use crate::limits::{MAX_DEPTH, MAX_INPUT_BYTES, too_deep};

/// The commands of a script. An error ends it, since there is no telling where the next command starts.
pub(crate) struct Reader<R> {
    input: R,
    scan: Scan,
}

#[derive(Default)]
struct Scan {
    within: Within,
    /// The line breaks and the bytes of the script so far.
    breaks: usize,
    total: usize,
    bytes: Vec<u8>,
    command: Command,
    /// Where each open list starts, and the last atom.
    open: Vec<u32>,
    atom: u32,
}

impl<R: BufRead> Reader<R> {
    pub(crate) fn new(input: R) -> Self {
        Self { input, scan: Scan::default() }
    }

    pub(crate) fn read(&mut self) -> Result<Option<Command>> {
        loop {
            let buffer = match self.input.fill_buf() {
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => continue,
                buffer => buffer.map_err(|cause| Error::input(format!("cannot read the script: {cause}")))?,
            };
            if buffer.is_empty() {
                return self.scan.end();
            }
            let mut used = 0;
            let mut complete = false;
            while !complete && used < buffer.len() {
                complete = self.scan.byte(buffer[used])?;
                used += 1;
            }
            self.input.consume(used);
            if complete {
                return self.scan.take().map(Some);
            }
        }
    }
}

impl Scan {
    /// Takes one byte, and tells whether it completes a command.
    fn byte(&mut self, byte: u8) -> Result<bool> {
        self.total += 1;
        if self.total > MAX_INPUT_BYTES {
            return Err(Error::limit(format!("the script is past the limit of {} MiB", MAX_INPUT_BYTES >> 20)));
        }
        self.breaks += usize::from(byte == b'\n');
        let (at, role, mut complete) = (self.bytes.len() as u32, self.within.step(byte), false);
        match role {
            Role::Blank if at == 0 => return Ok(false),
            Role::Open => self.open.push(at),
            Role::Close if let Some(start) = self.open.pop() => {
                self.command.long.extend((at - start >= SHORT).then_some((start, at + 1)));
                complete = self.open.is_empty();
            }
            Role::StartsAtom => self.atom = at,
            _ => {}
        }
        if at == 0 {
            self.command.line = self.breaks + 1;
        }
        self.bytes.push(byte);
        self.command.depth = self.command.depth.max(self.open.len());
        if self.open.len() > MAX_DEPTH {
            return Err(self.fault(too_deep(), at));
        }
        // Text outside any list is a command of its own to the end of the line, and is refused later.
        Ok(complete || byte == b'\n' && self.within == Within::Space && self.open.is_empty())
    }

    fn end(&mut self) -> Result<Option<Command>> {
        match (self.within, self.open.first()) {
            _ if self.bytes.is_empty() => Ok(None),
            (Within::Quoted(quote), _) => {
                Err(self.fault(Error::input(format!("this `{}` is never closed", char::from(quote))), self.atom))
            }
            (_, Some(&list)) => {
                Err(self.fault(Error::input("this `(` is never closed").with_help("add the missing `)`"), list))
            }
            _ => self.take().map(Some),
        }
    }

    fn take(&mut self) -> Result<Command> {
        self.command.long.sort_unstable();
        match String::from_utf8(std::mem::take(&mut self.bytes)) {
            Ok(text) => Ok(Command { text, ..std::mem::take(&mut self.command) }),
            Err(cause) => {
                let at = cause.utf8_error().valid_up_to() as u32;
                self.bytes = cause.into_bytes();
                Err(self.fault(Error::input("the script is not valid UTF-8").with_help("save it as UTF-8"), at))
            }
        }
    }

    fn fault(&self, error: Error, at: u32) -> Error {
        error.at(&String::from_utf8_lossy(&self.bytes), at as usize..at as usize + 1).below(self.command.line - 1)
    }
}
