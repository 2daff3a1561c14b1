//! `matrix`: the LEDs that are drawn on as pixels.

use super::claims::{Claims, Owner};
use super::model::Matrix;
use crate::file_rule::FileRule;
use crate::input::mapping::Placed;
use crate::input::report::Report;
use crate::input::tree::Node;
use crate::label::Label;
use crate::problem::Problem;
use crate::signal::Kind;
use crate::wiring::lists;
use crate::wiring::pairs::LED;

pub fn read(node: &Node, claims: &mut Claims, report: &mut Report) -> Option<Matrix> {
    let body = node.mapping(&["columns", "rows"], report)?;
    // Each axis takes either kind of pin. Error messages suggest the kind that is listed first.
    let axes = [("columns", [Kind::Seg, Kind::Grid]), ("rows", [Kind::Grid, Kind::Seg])];
    let [columns, rows] = axes.map(|(key, kinds)| {
        lists::read(body.require(key, &format!("{}1-8", kinds[0]), report)?, &kinds, report)
    });
    let (columns, rows) = (columns?, rows?);
    for (y, row) in rows.iter().enumerate() {
        for (x, column) in columns.iter().enumerate() {
            // The first row is where each column is first used, so a fault there is blamed on the
            // column. The first pixel and all later rows are blamed on the row.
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
    Err(FileRule::PinPair.broken(
        format!("column {column} and row {row} are pins of the same kind"),
        "put all columns on SEG pins and all rows on GRID pins, or the other way round",
    ))
}
