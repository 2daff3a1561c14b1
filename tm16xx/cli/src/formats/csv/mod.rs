//! CSV with a row for each sample (sigrok) or for each change (Saleae Logic), as exported or as a
//! spreadsheet saves it again.
//!
//! `preamble` reads up to the first row of samples, and `columns` decides what each column holds.
//! `rows` then streams the levels, with `clock` reading the times.

mod clock;
mod columns;
mod preamble;
mod rows;

use self::clock::Clock;
use self::columns::Column;
use self::preamble::Preamble;
use self::rows::{Rows, Timing};
use super::error::Error;
use super::source::{Opened, Options, checked_channels};
use super::text::Text;
use super::text::cells::Cells;
use super::text::lines::Lines;

pub fn open(text: Text, options: &Options) -> Result<Opened, Error> {
    let mut lines = Lines::new(text);
    let preamble = Preamble::read(&mut lines)?;
    let mut cells = Cells::like(lines.current());
    let (columns, names) = columns::identify(&preamble, &mut cells, lines.current())?;
    let channels = checked_channels(&names)?;
    let sample_rate = preamble.sample_rate.or(options.sample_rate);

    cells.split(lines.current());
    let first_time = columns.iter().enumerate().find_map(|(index, column)| match column {
        Column::Time(unit) => Some((*unit, cells.iter().nth(index).unwrap_or_default())),
        _ => None,
    });
    let timing = match (first_time, sample_rate) {
        (Some((unit, first)), _) => {
            Timing::Written(Clock::new(unit, first, preamble.sample_rate, sample_rate)?)
        }
        (None, Some(rate)) => Timing::Counted { rate, samples: 0 },
        (None, None) if preamble.header.is_none() => {
            let help = "if the rows are from a longer file, copy its header too; if they have no \
                        times, give the rate that they were recorded at with --sample-rate";
            return Err(Error::new("the CSV has no header, and states no sample rate", help));
        }
        (None, None) => {
            let cause = "the CSV states no sample rate, and has no column headed like `Time [s]`";
            return Err(Error::no_sample_rate(cause));
        }
    };
    Ok(Opened { channels, sample_rate, source: Box::new(Rows::new(lines, cells, columns, timing)) })
}
