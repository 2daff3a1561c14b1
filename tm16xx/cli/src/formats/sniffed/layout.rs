//! Tells from the start of a text whether it holds bytes, and in which layout.

use std::borrow::Cow;

use super::line::{Item, is_blank};
use super::saleae::Table;
use super::sigrok::Annotations;
use super::typed::Typed;
use crate::formats::error::Error;
use crate::formats::text::cells::rough_cells;

const COLOUR: &str = "\x1b[";

pub enum Layout {
    Typed(Typed),
    Sigrok(Annotations),
    Saleae(Box<Table>),
}

impl Layout {
    /// `None` if the text is more like rows of samples.
    pub fn of(start: &[u8]) -> Result<Option<Self>, Error> {
        let start = plain(start);
        let lines: Vec<&str> = start.split(['\n', '\r']).filter(|it| !is_blank(it)).collect();
        if let Some(table) = Table::like(&lines)? {
            return Ok(Some(Self::Saleae(Box::new(table))));
        }
        if let Some(annotations) = Annotations::like(&lines) {
            return Ok(Some(Self::Sigrok(annotations)));
        }
        let (samples, others): (Vec<&str>, Vec<&str>) = lines.iter().partition(|it| is_sample(it));
        if samples.len() >= others.len() {
            return Ok(None);
        }
        let typed = Typed::like(&lines);
        let has_bytes = |line: &&&str| matches!(typed.clone().read(line), Ok(Item::Whole(_)));
        let is_sigroks = others.iter().any(|line| line.contains("Channels ("));
        let count = others.iter().filter(has_bytes).count();
        Ok((count > samples.len() && !is_sigroks).then_some(Self::Typed(typed)))
    }

    /// Gives what the line holds, and its time in nanoseconds, if it has one whose unit is known.
    pub(super) fn read(&mut self, line: &[u8]) -> Result<(Item, Option<u64>), Error> {
        let text = plain(line);
        match self {
            Self::Saleae(table) => table.read(line),
            _ if is_blank(&text) => Ok((Item::Blank, None)),
            Self::Sigrok(annotations) => Ok((annotations.read(&text)?, None)),
            Self::Typed(typed) => Ok((typed.read(&text)?, None)),
        }
    }
}

/// Takes out the colours of a terminal's log, whose numbers would pass for bytes.
fn plain(text: &[u8]) -> Cow<'_, str> {
    let text = String::from_utf8_lossy(text);
    let Some((before, coloured)) = text.split_once(COLOUR) else { return text };
    let after_code = |part: &'_ str| {
        let rest = part.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
        rest.strip_prefix('m').unwrap_or(part).to_owned()
    };
    coloured.split(COLOUR).map(after_code).fold(before.to_owned(), |all, part| all + &part).into()
}

/// Whether a line is levels, perhaps with a time or a voltage among them.
fn is_sample(line: &str) -> bool {
    let cells = rough_cells(line);
    let is_level = |cell: &&str| matches!(cell.trim_end_matches(".00"), "0" | "1" | "X");
    let is_byte = |cell: &str| {
        cell.starts_with("0x") || (cell.len() == 2 && u8::from_str_radix(cell, 16).is_ok())
    };
    // A decimal comma leaves the rest of a time in the second cell.
    cells.iter().any(is_level)
        && !cells.iter().skip(1).any(|cell| is_byte(cell) && *cell != "00")
        && !cells.first().is_some_and(|cell| is_byte(cell) && cell.contains(char::is_alphabetic))
}
