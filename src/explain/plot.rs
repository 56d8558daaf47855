//! Drawing panels as SVG.

use plotters::coord::Shift;
use plotters::prelude::*;

use super::curves::Panel;
use super::shortened;
use crate::error::{Error, Result};
use crate::limits::Budget;

const WIDTH: u32 = 1150;
const LEGEND_WIDTH: u32 = 320;
const PANEL_HEIGHT: u32 = 440;
/// More legend lines or root names than this would hide the curves.
const MAX_LABELS: usize = 10;
const FONT: &str = "sans-serif";
/// Okabe and Ito's colours, without the red that marks failure.
const COLOURS: [RGBColor; 6] = [
    RGBColor(0, 114, 178),
    RGBColor(0, 158, 115),
    RGBColor(230, 159, 0),
    RGBColor(204, 121, 167),
    RGBColor(86, 180, 233),
    RGBColor(70, 70, 70),
];

type Drawn = std::result::Result<(), DrawingAreaErrorKind<std::io::Error>>;

pub(super) fn svg(panels: &[Panel], budget: &Budget) -> Result<String> {
    let mut svg = String::new();
    let draw_all = |svg: &mut String| -> Drawn {
        let root = SVGBackend::with_string(svg, (WIDTH, PANEL_HEIGHT * panels.len() as u32)).into_drawing_area();
        root.fill(&WHITE)?;
        root.split_evenly((panels.len(), 1))
            .iter()
            .zip(panels)
            .try_for_each(|(area, panel)| draw(area, panel, budget))?;
        root.present()
    };
    draw_all(&mut svg).map_err(Error::internal)?;
    budget.tick().map(|()| svg)
}

/// Once the time is up, nothing more is drawn.
fn draw(area: &DrawingArea<SVGBackend<'_>, Shift>, panel: &Panel, budget: &Budget) -> Drawn {
    if budget.tick().is_err() {
        return Ok(());
    }
    let (area, legend) = area.split_horizontally(WIDTH - LEGEND_WIDTH);
    let (bottom, top) = y_range(panel);
    let mut chart = ChartBuilder::on(&area)
        .caption(shortened(&panel.title, 75), (FONT, 22))
        .margin(14)
        .x_label_area_size(44)
        .y_label_area_size(64)
        .build_cartesian_2d(panel.x_range.clone(), bottom..top)?;
    let mut mesh = chart.configure_mesh();
    mesh.max_light_lines(0).bold_line_style(BLACK.mix(0.07)).label_style((FONT, 15));
    mesh.x_desc(shortened(&panel.x_label, 90)).y_desc("left side − right side").draw()?;

    chart
        .draw_series(panel.failing.iter().map(|run| Rectangle::new([(run.start, bottom), (run.end, top)], shade())))?;
    let thin =
        panel.failing.iter().filter(|run| (run.end - run.start) * 300.0 < panel.x_range.end - panel.x_range.start);
    chart.draw_series(
        thin.map(|run| PathElement::new([(run.start, bottom), (run.start, top)], RED.mix(0.45).stroke_width(3))),
    )?;
    chart.draw_series([PathElement::new([(panel.x_range.start, 0.0), (panel.x_range.end, 0.0)], BLACK.mix(0.6))])?;

    for (index, (_, points)) in panel.curves.iter().enumerate().take_while(|_| budget.tick().is_ok()) {
        chart
            .draw_series(clipped(points, bottom, top).into_iter().map(|path| PathElement::new(path, stroke(index))))?;
    }
    chart.draw_series(panel.mark.iter().map(|&(_, x)| PathElement::new([(x, bottom), (x, top)], marker())))?;
    chart.draw_series(panel.roots.iter().map(|&(_, x)| Circle::new((x, 0.0), 4, BLACK.filled())))?;
    if panel.roots.len() <= MAX_LABELS {
        let together =
            |a: &(String, f64), b: &(String, f64)| (b.1 - a.1) * 40.0 < panel.x_range.end - panel.x_range.start;
        chart.draw_series(panel.roots.chunk_by(together).map(|roots| {
            let name = roots.iter().map(|(label, _)| label.as_str()).collect::<Vec<_>>().join(", ");
            EmptyElement::at((roots[0].1, 0.0)) + Text::new(name, (5, 8), (FONT, 16))
        }))?;
    }
    draw_legend(&legend, panel)
}

fn shade() -> ShapeStyle {
    RED.mix(0.15).filled()
}

fn marker() -> ShapeStyle {
    RGBColor(120, 40, 160).stroke_width(2)
}

fn stroke(curve: usize) -> ShapeStyle {
    COLOURS[curve % COLOURS.len()].stroke_width(2)
}

/// Beside the chart, where it hides no curve.
fn draw_legend(area: &DrawingArea<SVGBackend<'_>, Shift>, panel: &Panel) -> Drawn {
    let mut y = 30;
    let mut entry = |label: String, style: ShapeStyle, half_height: i32| {
        y += 26;
        area.draw(&Rectangle::new([(0, y - half_height), (20, y + half_height)], style))?;
        area.draw(&Text::new(label, (28, y - 6), (FONT, 16)))
    };
    if !panel.failing.is_empty() {
        entry("the formula fails".to_owned(), shade(), 7)?;
    }
    if let Some((label, _)) = &panel.mark {
        entry(shortened(label, 38), marker().filled(), 1)?;
    }
    for (index, (label, _)) in panel.curves.iter().enumerate().take(MAX_LABELS) {
        entry(shortened(label, 38), stroke(index).filled(), 1)?;
    }
    match panel.curves.len().saturating_sub(MAX_LABELS) {
        0 => Ok(()),
        more => entry(format!("and {more} more"), WHITE.filled(), 0),
    }
}

/// Room for the axis and most of each curve; poles and steep ends run off the panel.
fn y_range(panel: &Panel) -> (f64, f64) {
    let (mut bottom, mut top) = (0.0_f64, 0.0_f64);
    for (_, points) in &panel.curves {
        let mut values: Vec<f64> = points.iter().map(|&(_, y)| y).filter(|y| !y.is_nan()).collect();
        if values.is_empty() {
            continue;
        }
        values.sort_by(f64::total_cmp);
        let cap = 4.0
            * values[values.len() / 4]
                .abs()
                .min(values[values.len() * 3 / 4].abs())
                .max(values[values.len() / 2].abs());
        let cap = if cap > 0.0 { cap } else { f64::MAX };
        bottom = bottom.min(values[values.len() / 20].max(-cap));
        top = top.max(values[values.len() * 19 / 20].min(cap));
    }
    let margin = if top > bottom { (top - bottom) / 5.0 } else { 1.0 };
    (bottom - margin, top + margin)
}

/// The parts of a curve inside the panel. Nothing joins the two sides of a pole, or the lone value at one.
fn clipped(points: &[(f64, f64)], bottom: f64, top: f64) -> Vec<Vec<(f64, f64)>> {
    let inside = |&(_, y): &(f64, f64)| (bottom..=top).contains(&y);
    let toward = |(x0, y0): (f64, f64), (x1, y1): (f64, f64)| {
        let y = y1.clamp(bottom, top);
        (x0 + (x1 - x0) * (y - y0) / (y1 - y0), y)
    };
    let lone = |start: usize, length: usize| {
        let beside = |index: Option<usize>| index.and_then(|i| points.get(i)).map_or(0.0, |&(_, y)| y.abs());
        length == 1 && beside(start.checked_sub(1)).min(beside(Some(start + 1))) > 10.0 * (top - bottom)
    };
    let (mut paths, mut start) = (Vec::new(), 0);
    for run in points.chunk_by(|a, b| inside(a) == inside(b)) {
        if inside(&run[0]) && !lone(start, run.len()) {
            let before = points[..start].last().map(|&outside| toward(run[0], outside));
            let after = points.get(start + run.len()).map(|&outside| toward(run[run.len() - 1], outside));
            let path = before.into_iter().chain(run.iter().copied()).chain(after);
            paths.push(path.filter(|(_, y)| !y.is_nan()).collect());
        }
        start += run.len();
    }
    paths
}
