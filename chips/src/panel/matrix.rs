//! `matrix`: the LEDs that are drawn on as pixels.

use super::claims::{Claims, Owner};
use super::model::Matrix;
use crate::file_rule::FileRule;
use crate::input::mapping::Mapping;
use crate::input::report::Report;
use crate::input::tree::{Node, Value};
use crate::label::Label;
use crate::problem::Problem;
use crate::signal::{Kind, Led};
use crate::wiring::lists::{self, check_length, check_not_empty};
use crate::wiring::pairs::LED;

/// Each axis takes either kind of pin. Error messages suggest the kind that is listed first.
const AXES: [(&str, [Kind; 2]); 2] =
    [("columns", [Kind::Seg, Kind::Grid]), ("rows", [Kind::Grid, Kind::Seg])];

pub fn read(node: &Node, claims: &mut Claims, report: &mut Report) -> Option<Matrix> {
    let body = node.mapping(&["columns", "rows", "pixels"], report)?;
    let rows = match body.get("pixels") {
        None => read_axes(&body, claims, report)?,
        Some(pixels) => {
            report.check(&pixels.place, check_no_axes(&body))?;
            read_pixels(pixels, claims, report)?
        }
    };
    Some(Matrix { rows })
}

/// The LEDs where the pins of `columns` cross those of `rows`.
fn read_axes(
    body: &Mapping<'_>,
    claims: &mut Claims,
    report: &mut Report,
) -> Option<Vec<Vec<Led>>> {
    let [columns, rows] = AXES.map(|(key, kinds)| {
        lists::read(body.require(key, &format!("{}1-8", kinds[0]), report)?, &kinds, report)
    });
    let (columns, rows) = (columns?, rows?);
    let mut leds = vec![Vec::new(); rows.len()];
    for (y, row) in rows.iter().enumerate() {
        for (x, column) in columns.iter().enumerate() {
            // The first row is where each column is first used, so a fault there is blamed on the
            // column. The first pixel and all later rows are blamed on the row.
            let place = if y == 0 && x > 0 { &column.place } else { &row.place };
            report.check(place, check_axes(column.value, row.value))?;
            let led = LED.order(column, row).and_then(|p| claims.claim(&p, Owner::Pixel { x, y }));
            leds[y].push(report.check(place, led)?);
        }
    }
    Some(leds)
}

/// `pixels`, which lists the LEDs of each row.
fn read_pixels(node: &Node, claims: &mut Claims, report: &mut Report) -> Option<Vec<Vec<Led>>> {
    let mut rows: Vec<Vec<Led>> = Vec::new();
    for (y, row) in node.one_or_many().iter().enumerate() {
        if let Value::List(items) = &row.value {
            report.check(&row.place, check_not_empty(items.len(), "LED"))?;
        }
        let pairs = report.flawless(|report| LED.read_all(row, report))?;
        let width = rows.first().map_or(pairs.len(), Vec::len);
        report.check(&row.place, check_width(y, pairs.len(), width))?;
        report.check(&row.place, check_length((y + 1) * width))?;
        let leds = pairs.iter().enumerate().map(|(x, (item, pair))| {
            report.check(&item.place, claims.claim(pair, Owner::Pixel { x, y }))
        });
        rows.push(leds.collect::<Option<_>>()?);
    }
    report.check(&node.place, check_not_empty(rows.len(), "row")).map(|()| rows)
}

fn check_no_axes(body: &Mapping<'_>) -> Result<(), Problem> {
    AXES.iter().find(|(key, _)| body.get(key).is_some()).map_or(Ok(()), |(key, _)| {
        Err(FileRule::MisplacedKey.broken(
            format!("a matrix cannot have both `pixels` and `{key}`"),
            "keep `pixels`, or `columns` and `rows`; `null` removes an inherited key",
        ))
    })
}

fn check_width(y: usize, length: usize, width: usize) -> Result<(), Problem> {
    if length == width {
        return Ok(());
    }
    Err(FileRule::BadValue.broken(
        format!("row {y} has {length} pixel(s), but row 0 has {width}"),
        "give every row the same length; a range includes both ends",
    ))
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
