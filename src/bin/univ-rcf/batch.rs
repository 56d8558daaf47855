//! Many goals on all cores, in order.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use rayon::prelude::*;

use crate::status::{Outcome, Status};

/// Results are held for this many items at a time, so a long batch streams.
const CHUNK: usize = 1024;

/// Runs `work` on every item and hands the results to `emit` in order. Returns the highest status.
pub fn run<T: Sync, R: Send>(
    items: &[T],
    work: impl Fn(&T) -> R + Sync,
    mut emit: impl FnMut(&T, R) -> Outcome,
) -> Outcome {
    if let [item] = items {
        return emit(item, work(item));
    }
    // The bar draws only on a terminal.
    let style = ProgressStyle::with_template("{bar:40} {pos}/{len}").unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new(items.len() as u64).with_style(style).with_finish(ProgressFinish::AndClear);
    let mut status = Status::Ok;
    for chunk in items.chunks(CHUNK) {
        let results: Vec<R> = chunk.par_iter().with_max_len(1).map(&work).inspect(|_| bar.inc(1)).collect();
        let mut pairs = chunk.iter().zip(results);
        status = bar.suspend(|| {
            pairs.try_fold(status, |status, (item, result)| emit(item, result).map(|next| next.max(status)))
        })?;
    }
    Ok(status)
}
