//! Reading input, and replacing output files atomically.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};

use univ_rcf::{Source, Syntax};

use crate::status::{Outcome, Stop, fail, refuse};

fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

/// The name of an input in messages.
pub fn origin(path: &Path) -> String {
    if is_standard(path) { "standard input".to_owned() } else { path.display().to_string() }
}

pub fn unreadable(path: &Path, error: &io::Error) -> Stop {
    refuse(&format!("cannot read {}: {error}", origin(path)))
}

pub fn open(path: &Path) -> Outcome<Box<dyn BufRead>> {
    if is_standard(path) {
        return Ok(Box::new(io::stdin().lock()));
    }
    let mut file = BufReader::new(File::open(path).map_err(|error| unreadable(path, &error))?);
    // A folder opens, and fails only when it is read.
    file.fill_buf().map_err(|error| unreadable(path, &error))?;
    Ok(Box::new(file))
}

pub fn read(path: &Path) -> Outcome<String> {
    let mut bytes = Vec::new();
    // One byte past the limit is enough for `decode` to refuse the input.
    let mut input = open(path)?.take(univ_rcf::MAX_INPUT_BYTES as u64 + 1);
    input.read_to_end(&mut bytes).map_err(|error| unreadable(path, &error))?;
    univ_rcf::decode(bytes).map_err(|error| fail(&error, Some(&origin(path))))
}

/// The goals or polynomials of a file.
pub fn sources(path: &Path, syntax: Option<Syntax>) -> Outcome<Vec<Source>> {
    Source::split_owned(read(path)?, syntax).map_err(|error| fail(&error, Some(&origin(path))))
}

/// The file that a path names, unless it is `-`.
pub fn named(path: &Option<PathBuf>) -> Option<&Path> {
    path.as_deref().filter(|path| !is_standard(path))
}

/// Refuses a file that is both read and written, or written twice.
pub fn check_distinct<'a>(paths: impl IntoIterator<Item = Option<&'a Path>>) -> Outcome<()> {
    let paths: Vec<&Path> = paths.into_iter().flatten().collect();
    let same = |a: &Path, b: &Path| a == b || matches!((a.canonicalize(), b.canonicalize()), (Ok(a), Ok(b)) if a == b);
    match (0..paths.len()).find(|&i| paths[..i].iter().any(|earlier| same(earlier, paths[i]))) {
        Some(i) => Err(refuse(&format!("{} is named twice, and would be overwritten", paths[i].display()))),
        None => Ok(()),
    }
}

/// Replaces the file whole or not at all, keeping its permissions and any link to it.
pub fn write(path: &Path, contents: &[u8]) -> Outcome<()> {
    replace(path, contents).map_err(|error| refuse(&format!("cannot write {}: {error}", path.display())))
}

fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    // A device or a pipe must not be renamed over.
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return fs::write(path, contents);
    }
    let target = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let folder = target.parent().unwrap_or(&target);
    // Made as any new file is: the default for temporary files is readable by its owner alone.
    let mut new = tempfile::Builder::new().prefix(".univ-rcf").make_in(folder, |path| File::create_new(path))?;
    new.write_all(contents)?;
    if let Some(old) = old {
        new.as_file().set_permissions(old.permissions())?;
    }
    new.as_file().sync_all()?;
    new.persist(&target)?;
    Ok(())
}
