//! `matrix`: the LEDs that are drawn on as pixels.

use super::claims::{Claims, Owner};
use super::model::Matrix;
use crate::input::fields::Placed;
use crate::input::report::Report;
use crate::input::tree::Node;
use crate::label::Label;
use crate::problem::Problem;
use crate::rule::Rule;
use crate::signal::OUTPUTS;
use crate::wiring::lists;
use crate::wiring::pairs::LED;

pub fn read(node: &Node, claims: &mut Claims, report: &mut Report) -> Option<Matrix> {
    let body = node.fields(&["columns", "rows"], report)?;
    let [columns, rows] = [("columns", "SEG1-8"), ("rows", "GRID1-8")]
        .map(|(key, example)| lists::read(body.require(key, example, report)?, &OUTPUTS, report));
    let (columns, rows) = (columns?, rows?);
    for (y, row) in rows.iter().enumerate() {
        for (x, column) in columns.iter().enumerate() {
            // A fault that shows in the first row is the column's, unless it is in the first pixel.
            let place = if y == 0 && x > 0 { &column.place } else { &row.place };
            report.check(place, check_axes(column.value, row.value))?;
            let led = LED.order(column, row).and_then(|p| claims.claim(&p, Owner::Pixel { x, y }));
            report.check(place, led)?;
        }
    }
    let signals = |pins: Vec<Placed<Label>>| pins.iter().map(|pin| pin.value.signal).collect();
    Some(Matrix { columns: signals(columns), rows: signals(rows) })
}

fn check_axes(column: Label, row: Label) -> Result<(), Problem> {
    if column.signal.kind != row.signal.kind {
        return Ok(());
    }
    Err(Rule::PinPair.broken(
        format!("column {column} and row {row} are pins of the same kind"),
        "put all columns on SEG pins and all rows on GRID pins, or the other way round",
    ))
}
