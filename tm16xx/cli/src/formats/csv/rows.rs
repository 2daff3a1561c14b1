//! Turns the rows of samples into records.

use std::mem;

use super::clock::Clock;
use super::columns::Column;
use super::preamble::is_comment;
use crate::formats::decimal::Decimal;
use crate::formats::error::Error;
use crate::formats::rate::time_of_sample;
use crate::formats::source::{Record, Source};
use crate::formats::text::cells::{Cells, without_padding};
use crate::formats::text::lines::Lines;
use crate::output::printable::quoted;

/// Spreadsheets drop every row past this one.
const LAST_SPREADSHEET_ROW: u64 = 1 << 20;

pub enum Timing {
    /// Each row is one sample.
    Counted { rate: u64, samples: u64 },
    /// Each row has its time.
    Written(Clock),
}

pub struct Rows {
    lines: Lines,
    cells: Cells,
    columns: Vec<Column>,
    timing: Timing,
    first_line: u64,
    /// Whether `lines` is still on the first row.
    is_fresh: bool,
    /// The levels of the last row. It is `None` before the first row and after the end.
    levels: Option<u64>,
    /// What followed the time in the last row. A row that ends the same has the same levels.
    after_time: Vec<u8>,
    /// The first line on which a channel has no level.
    first_gap: Option<u64>,
}

impl Source for Rows {
    fn next_record(&mut self) -> Result<Option<Record>, Error> {
        while mem::take(&mut self.is_fresh) || self.lines.advance()? {
            let record = self.read_row().map_err(|error| error.on_line(self.lines.number))?;
            if record.is_some() {
                return Ok(record);
            }
        }
        self.check_not_clipped()?;
        Ok(self.levels.take().map(|levels| Record { at_ps: self.now_ps(), levels }))
    }

    fn remark(&self) -> Option<String> {
        let meaning = "is a gap or a disabled channel; the last level is kept";
        self.first_gap.map(|line| format!("`X`, first on line {line}, {meaning}"))
    }
}

impl Rows {
    pub fn new(lines: Lines, cells: Cells, columns: Vec<Column>, timing: Timing) -> Self {
        let (first_line, after_time) = (lines.number, Vec::new());
        Self {
            lines,
            cells,
            columns,
            timing,
            first_line,
            is_fresh: true,
            levels: None,
            after_time,
            first_gap: None,
        }
    }

    /// Gives a record if the levels have changed.
    #[inline]
    fn read_row(&mut self) -> Result<Option<Record>, Error> {
        if self.read_row_with_same_levels()? {
            return Ok(None);
        }
        let line = self.lines.current();
        if without_padding(line).is_empty() || is_comment(line) {
            return Ok(None);
        }
        let levels = self.read_cells()?;
        let has_changed = self.levels.replace(levels) != Some(levels);
        let record = has_changed.then(|| Record { at_ps: self.now_ps(), levels });
        match &mut self.timing {
            Timing::Counted { samples, .. } => *samples += 1 + self.lines.skip_repeats(),
            Timing::Written(clock) if has_changed => clock.check_change()?,
            Timing::Written(_) => {}
        }
        self.remember_after_time();
        Ok(record)
    }

    /// A fast path for a row that differs from the row before only in its time.
    #[inline]
    fn read_row_with_same_levels(&mut self) -> Result<bool, Error> {
        if let Timing::Written(clock) = &mut self.timing
            && !self.after_time.is_empty()
            && let Some(cell) = self.lines.current().strip_suffix(self.after_time.as_slice())
            && !cell.contains(&self.cells.separator)
            && let Some(time) = Decimal::parse(cell)
        {
            return clock.advance_to(time, cell).map(|()| true);
        }
        Ok(false)
    }

    fn remember_after_time(&mut self) {
        let line = self.lines.current();
        self.after_time.clear();
        if let [Column::Time(_), ..] = self.columns[..]
            && !line.contains(&b'"')
            && let Some(end) = line.iter().position(|&byte| byte == self.cells.separator)
        {
            self.after_time.extend_from_slice(&line[end..]);
        }
    }

    fn read_cells(&mut self) -> Result<u64, Error> {
        self.cells.split(self.lines.current());
        check_width(self.cells.iter().len(), self.columns.len())?;
        let mut levels = 0;
        for (index, (column, cell)) in self.columns.iter().zip(self.cells.iter()).enumerate() {
            match (column, &mut self.timing) {
                (Column::Level(channel), _) if matches!(cell, b"X" | b"x") => {
                    self.first_gap.get_or_insert(self.lines.number);
                    levels |= self.levels.unwrap_or(u64::MAX) & 1 << channel;
                }
                (Column::Level(channel), _) => {
                    levels |= level(cell).ok_or_else(|| not_a_level(cell, index))? << channel;
                }
                (Column::Time(_), Timing::Written(clock)) => clock.advance(cell)?,
                _ => {}
            }
        }
        Ok(levels)
    }

    fn now_ps(&self) -> i128 {
        match &self.timing {
            Timing::Counted { rate, samples } => time_of_sample(*samples, *rate),
            Timing::Written(clock) => clock.now_ps(),
        }
    }

    /// Refuses a file that ends just at a spreadsheet's last row. Without a header that count proves
    /// nothing, because analysers also record a power of two of samples.
    fn check_not_clipped(&self) -> Result<(), Error> {
        if self.lines.number != LAST_SPREADSHEET_ROW || self.first_line == 1 {
            return Ok(());
        }
        Err(Error::new(
            format!("the file has {LAST_SPREADSHEET_ROW} lines, so a spreadsheet has cut it short"),
            "give the file as the analyser exported it, or delete a line to read this much",
        ))
    }
}

fn check_width(cells: usize, columns: usize) -> Result<(), Error> {
    let counts = || format!("the row has {cells} cells where {columns} are expected");
    if cells < columns {
        return Err(Error::damaged(format!("{}: it is cut short, or a cell is empty", counts())));
    }
    if cells > columns {
        let help = "give each column a heading; with decimal commas, separate cells by semicolons";
        return Err(Error::new(counts(), help));
    }
    Ok(())
}

/// Reads a level, which a spreadsheet may have turned into `1.00`.
fn level(cell: &[u8]) -> Option<u64> {
    match cell {
        b"0" => Some(0),
        b"1" => Some(1),
        _ => match Decimal::parse(cell)?.scaled(12)? {
            0 => Some(0),
            1_000_000_000_000 => Some(1),
            _ => None,
        },
    }
}

fn not_a_level(cell: &[u8], column: usize) -> Error {
    Error::new(
        format!("{} in column {} is not a level, 0 or 1", quoted(cell), column + 1),
        "export the raw digital channels, one in each column, with any times headed `Time [s]`",
    )
}
