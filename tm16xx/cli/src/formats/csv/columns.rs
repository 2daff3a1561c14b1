//! Works out what each column holds.

use super::clock::Unit;
use super::preamble::Preamble;
use crate::formats::error::Error;
use crate::formats::text::cells::Cells;
use crate::output::printable::quoted;

#[derive(Clone, Copy, PartialEq)]
pub enum Column {
    Time(Unit),
    /// The number of a channel.
    Level(usize),
    /// An analog channel, or one without a heading, such as a row number.
    Ignored,
}

/// The columns, and the names of the channels. `first_row` gives the width if nothing else does.
pub fn identify(
    preamble: &Preamble,
    cells: &mut Cells,
    first_row: &[u8],
) -> Result<(Vec<Column>, Vec<String>), Error> {
    let headings: Vec<String> = match &preamble.header {
        Some(header) => {
            cells.split(header);
            cells.iter().map(|cell| String::from_utf8_lossy(cell).into_owned()).collect()
        }
        None => {
            cells.split(first_row);
            implied_headings(&preamble.names, cells.iter().len())
        }
    };
    // By default sigrok heads a column with its unit, and names it only in the comment.
    let is_logic = |heading: &String| heading.eq_ignore_ascii_case("logic");
    let has_units = headings.iter().any(is_logic);
    let (mut columns, mut names) = (Vec::new(), Vec::new());
    let mut probe = 0;
    for heading in &headings {
        let column = match Unit::from_heading(heading) {
            Some(_) if columns.iter().any(|column| matches!(column, Column::Time(_))) => {
                let cause = format!("{} is a second column of times", quoted(heading));
                let help = "export with one column of times, and a column for each channel";
                return Err(Error::new(cause, help));
            }
            Some(unit) => Column::Time(unit),
            None if heading.is_empty() => Column::Ignored,
            None if has_units => {
                let name = preamble.names.get(probe).cloned();
                probe += 1;
                if is_logic(heading) {
                    names.push(name.unwrap_or_else(|| format!("D{}", probe - 1)));
                    Column::Level(names.len() - 1)
                } else {
                    Column::Ignored
                }
            }
            None => {
                names.push(heading.clone());
                Column::Level(names.len() - 1)
            }
        };
        columns.push(column);
    }
    Ok((columns, names))
}

/// sigrok's optional column of times comes first, and its comment does not name it.
fn implied_headings(names: &[String], width: usize) -> Vec<String> {
    let has_time = !names.is_empty() && width == names.len() + 1;
    let mut headings = vec!["logic".to_owned(); if names.is_empty() { width } else { names.len() }];
    if has_time {
        headings.insert(0, "time".to_owned());
    }
    headings
}
