//! The sign table as text.

use num_bigint::Sign;

use super::chart::Chart;
use crate::answer::describe;
use crate::arith::decimal::significant;
use crate::error::Result;
use crate::limits::Budget;
use crate::search::Real;

pub(super) fn tables(charts: &[Chart], variable: &str, budget: &Budget) -> Result<String> {
    let mut tables = Vec::new();
    for (number, chart) in (1..).zip(charts) {
        let title = if charts.len() > 1 { format!("sentence {number}") } else { "formula".to_owned() };
        let mut lines = vec![format!("{title}: {}", chart.formula)];
        if !chart.atoms.is_empty() {
            lines.push("atoms:".to_owned());
            lines.extend((1..).zip(&chart.atoms).map(|(number, atom)| format!("  a{number}: {}", atom.text)));
        }
        lines.push(if chart.roots.is_empty() { "roots: none" } else { "roots:" }.to_owned());
        for (index, root) in chart.roots.iter().enumerate() {
            let digits = digits_to_tell_apart(&chart.roots, index, budget)?;
            lines.push(format!("  r{} {}", index + 1, describe(root, variable, digits, budget)?));
        }
        lines.push("signs of the left side less the right side:".to_owned());
        lines.extend(grid(chart, variable, budget)?);
        let intervals: Vec<_> =
            chart.runs(true).into_iter().map(|(first, last)| interval(chart, first, last)).collect();
        lines.push(format!("holds on: {}", if intervals.is_empty() { "∅".to_owned() } else { intervals.join(" ∪ ") }));
        tables.push(lines.join("\n"));
    }
    Ok(tables.join("\n\n"))
}

fn digits_to_tell_apart(roots: &[Real], index: usize, budget: &Budget) -> Result<u32> {
    let mut digits = 10;
    loop {
        let near = &roots[index.saturating_sub(1)..roots.len().min(index + 2)];
        let texts =
            near.iter().map(|root| root.rounded(|x| significant(x, digits), budget)).collect::<Result<Vec<_>>>()?;
        if texts.windows(2).all(|pair| pair[0] != pair[1]) {
            return Ok(digits);
        }
        digits += digits / 2;
    }
}

fn grid(chart: &Chart, variable: &str, budget: &Budget) -> Result<Vec<String>> {
    let places: Vec<_> = (0..chart.holds.len()).map(|region| interval(chart, region, region)).collect();
    let width = places.iter().map(|place| place.chars().count()).max().unwrap_or(0).max(variable.chars().count());
    let column = chart.atoms.len().to_string().len() + 3;
    let row = |place: &str, cells: &mut dyn Iterator<Item = String>, last: &str| {
        let cells: String = cells.map(|cell| format!("{cell:>column$}")).collect();
        format!("  {place}{}{cells}  {last}", " ".repeat(width - place.chars().count()))
    };
    let mut lines = vec![row(variable, &mut (1..=chart.atoms.len()).map(|number| format!("a{number}")), "formula")];
    for (region, place) in places.iter().enumerate() {
        budget.tick()?;
        let symbol = |sign| match sign {
            Sign::Minus => "-",
            Sign::NoSign => "0",
            Sign::Plus => "+",
        };
        let mut signs = chart.atoms.iter().map(|atom| symbol(atom.signs[region]).to_owned());
        lines.push(row(place, &mut signs, &chart.holds[region].to_string()));
    }
    Ok(lines)
}

/// The regions from `first` to `last` as one interval.
fn interval(chart: &Chart, first: usize, last: usize) -> String {
    let name = |index: usize| match &chart.roots[index] {
        Real::Rational(x) if x.numer().bits() + x.denom().bits() <= 40 => x.to_string(),
        _ => format!("r{}", index + 1),
    };
    let lower = match first {
        0 => "(-∞".to_owned(),
        _ if first.is_multiple_of(2) => format!("({}", name(first / 2 - 1)),
        _ if first == last => return format!("{{{}}}", name(first / 2)),
        _ => format!("[{}", name(first / 2)),
    };
    match last {
        _ if last == 2 * chart.roots.len() => format!("{lower}, ∞)"),
        _ => format!("{lower}, {}{}", name(last / 2), if last.is_multiple_of(2) { ')' } else { ']' }),
    }
}
