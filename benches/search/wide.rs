//! The corpus's goals with roots, functions or several variables: how many are settled and how fast, beside z3.

use std::collections::BTreeMap;
use std::time::Instant;

use univ_rcf::{ErrorKind, Goal, Options, prove};

use crate::tools::Peer;
use crate::{Result, corpus, figure, heading, smt, tools};

/// Each file, and whether z3 can state its goals.
const FILES: [(&str, bool); 5] = [
    ("radicals", true),
    ("several", true),
    ("transcendental", false),
    ("near-misses", false),
    ("statements-wider", false),
];

#[derive(Default)]
struct Group {
    rows: usize,
    /// For each settled goal: seconds in the library, and bytes of its certificate.
    settled: Vec<(f64, usize)>,
    stated: usize,
    /// For each goal that z3 settles: the seconds of its process, and of ours.
    pairs: Vec<(f64, f64)>,
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied().unwrap_or(f64::NAN)
}

pub fn table(cap: u32) -> Result<()> {
    let mut groups = BTreeMap::<_, Group>::new();
    for (order, (file, with_z3)) in FILES.into_iter().enumerate() {
        for row in corpus::rows(&format!("{file}.jsonl")) {
            let label = row["kind"].as_str().map_or_else(|| file.to_owned(), |kind| format!("{file}, {kind}"));
            let statement = || format!("import Mathlib\nopen Real Set\n{}", row["text"].as_str().unwrap_or_default());
            let text = row["formula"].as_str().map_or_else(statement, str::to_owned);
            let group = groups.entry((order, label)).or_default();
            group.add(&text, row["valid"] == true, Some(cap).filter(|&cap| with_z3 && cap > 0))?;
        }
    }
    heading("goals | settled | median ms | most ms | median bytes | z3 settles | z3's median ms | ratio");
    for ((_, label), Group { rows, settled, stated, pairs }) in groups {
        let times: Vec<_> = settled.iter().map(|goal| goal.0 * 1e3).collect();
        let (most, bytes) =
            (times.iter().copied().fold(0.0, f64::max), median(settled.iter().map(|goal| goal.1 as f64).collect()));
        let mean = (pairs.iter().map(|(theirs, ours)| (theirs / ours).ln()).sum::<f64>() / pairs.len() as f64).exp();
        let z3 = match median(pairs.iter().map(|pair| pair.0 * 1e3).collect()) {
            _ if pairs.is_empty() => " | | ".to_owned(),
            time => format!("{} of {stated} | {} | {}", pairs.len(), figure(time), figure(mean)),
        };
        println!(
            "| {label} | {} of {rows} | {} | {} | {bytes} | {z3} |",
            settled.len(),
            figure(median(times)),
            figure(most)
        );
    }
    Ok(())
}

impl Group {
    fn add(&mut self, text: &str, valid: bool, cap: Option<u32>) -> Result<()> {
        self.rows += 1;
        let start = Instant::now();
        match prove(&Goal::parse(text, None)?, &Options::default()) {
            Ok(answer) if answer.is_valid() == valid => {
                self.settled.push((start.elapsed().as_secs_f64(), answer.cover().len()))
            }
            Err(error) if error.kind() == ErrorKind::Unknown => return Ok(()),
            _ => return Err(format!("no answer, or a wrong one: {text}").into()),
        }
        let (Some(cap), Ok((script, if_true))) = (cap, smt::script(text)) else { return Ok(()) };
        self.stated += 1;
        // z3's verdict may differ where the goal rests on a real power of a negative base, which it is not told.
        if let Ok(Peer::Answered(answers, seconds)) = tools::z3(&script, cap)
            && (answers == [if_true]) == valid
        {
            self.pairs.push((seconds, tools::ours("prove", text)?.seconds));
        }
        Ok(())
    }
}
