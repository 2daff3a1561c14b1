//! Recognises rows that were copied out of a table without its header.
//!
//! As typed text, such rows would pass for a transaction each, and give wrong bytes with no error.

use crate::formats::decimal::Decimal;
use crate::formats::error::Error;
use crate::formats::text::cells::{Cells, SEPARATORS};
use crate::formats::text::date;

/// This many lines show the layout, and the limit keeps the check quick on rows of samples.
const MAX_LINES: usize = 200;
/// Logic 1's export of decoded protocols.
const PHRASES: &str = "Time [s],Analyzer Name,Decoded Protocol Result";
/// The I²C analyzer's own export.
const I2C_BYTES: &str = "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK";
/// The values in the column `type` of Logic 2's data table that come with a byte.
const EVENTS: [&str; 3] = ["result", "address", "data"];

/// The header that `lines` have lost, or `None` if they are not rows of a table. It is an error if
/// the rows do not show what each column holds.
pub fn lost_header(lines: &[&str]) -> Result<Option<String>, Error> {
    let lines = &lines[..lines.len().min(MAX_LINES)];
    let mut needs_header = lines.iter().any(|line| has_address_phrase(line));
    // A phrase may hold a semicolon, so no single row shows the separator.
    for separator in SEPARATORS {
        let rows = split(lines, separator);
        let rows =
            Vec::from_iter(rows.iter().map(|row| Vec::from_iter(row.iter().map(|it| &**it))));
        let known = [(are_phrases(&rows), PHRASES), (are_i2c_bytes(&rows), I2C_BYTES)];
        if let Some((_, header)) = known.into_iter().find(|(is_layout, _)| *is_layout) {
            return Ok(Some(header.replace(',', &char::from(separator).to_string())));
        }
        needs_header |= are_events(&rows) || are_spi_bytes(&rows);
    }
    if needs_header {
        return Err(Error::new(
            "these look like rows of a Saleae table, without its header",
            "copy the table's first line too, and leave the rows as they were exported",
        ));
    }
    Ok(None)
}

fn split(lines: &[&str], separator: u8) -> Vec<Vec<String>> {
    let mut cells = Cells::separated_by(separator);
    let row = |line: &&str| {
        cells.split(line.as_bytes());
        cells.iter().map(|cell| String::from_utf8_lossy(cell).replace('\u{a0}', " ")).collect()
    };
    lines.iter().map(row).collect()
}

/// Rows such as `0.1,I2C,0x11 + ACK` or `0.1,SPI,MOSI: 0x03;  MISO: 0xFF`.
fn are_phrases(rows: &[Vec<&str>]) -> bool {
    let mut timed = rows.iter().filter(|row| row.len() >= 3 && is_time(row[0]));
    let is_i2c = |row: &Vec<&str>| match row[2].rsplit_once(" + ") {
        Some((value, "ACK" | "NAK")) => has_address_phrase(value) || is_one_byte(value),
        _ => false,
    };
    // A log of someone's own may say `MOSI:` too, but has whole transactions after it.
    let spi = timed.clone().filter_map(|row| {
        let values = row[2].strip_prefix("MOSI:").or(row[2].strip_prefix("MISO:"))?;
        Some(row.len() == 3 && is_one_byte(values.split("MISO:").next()?.trim_matches([' ', ';'])))
    });
    spi.reduce(|all, this| all && this) == Some(true) || timed.any(is_i2c)
}

/// Rows such as `0.1,0,0x70,0x21,Write,ACK`.
fn are_i2c_bytes(rows: &[Vec<&str>]) -> bool {
    rows.iter().any(|row| match row[..] {
        [time, _, _, _, "Read" | "Write", "ACK" | "NAK"] => is_time(time),
        _ => false,
    })
}

/// Rows such as `SPI,result,0.1,8e-6,0x03,0xFF`. The order of their later columns varies.
fn are_events(rows: &[Vec<&str>]) -> bool {
    rows.iter().any(|row| match row[..] {
        [_, event, start, duration, _, ..] => {
            EVENTS.contains(&event) && is_time(start) && is_time(duration)
        }
        _ => false,
    })
}

/// Rows such as `0.1,0,0x03,0xFF`, which have a packet ID, MOSI and MISO. A log of someone's own
/// may have a count or a length before two bytes, so only the user can say which this is.
fn are_spi_bytes(rows: &[Vec<&str>]) -> bool {
    let packet_id = |row: &Vec<&str>| match row[..] {
        [_, id, ref bytes @ ..] if matches!(bytes.len(), 1 | 2) => {
            let has_bytes = bytes.iter().all(|cell| cell.is_empty() || is_one_byte(cell));
            let id = if id.is_empty() { Some(0) } else { id.parse::<usize>().ok() };
            Some((id.filter(|_| has_bytes)?, bytes.len()))
        }
        _ => None,
    };
    let timed = rows.iter().filter(|row| row.len() > 1 && is_time(row[0]));
    let ids: Vec<(usize, usize)> = timed.map(packet_id).collect::<Option<_>>().unwrap_or_default();
    let are_lengths = ids.iter().all(|(id, bytes)| id == bytes);
    !are_lengths && ids.windows(2).any(|pair| pair[0].0 == pair[1].0)
}

fn has_address_phrase(text: &str) -> bool {
    text.contains("Setup Write to [") || text.contains("Setup Read to [")
}

/// Whether `text` is `0x41`, `0b01000001` or `'A' (0x41)`.
fn is_one_byte(text: &str) -> bool {
    let bare = text.strip_suffix(')').and_then(|it| it.rsplit_once('(')).map_or(text, |it| it.1);
    let is_byte = |prefix, radix| {
        bare.strip_prefix(prefix).is_some_and(|it| u8::from_str_radix(it, radix).is_ok())
    };
    is_byte("0x", 16) || is_byte("0b", 2)
}

/// Whether `cell` is a date or has a fraction. A whole number may as well be a byte or a count.
fn is_time(cell: &str) -> bool {
    let has_fraction = Decimal::parse(cell.as_bytes()).is_some_and(|it| it.exponent < 0);
    has_fraction || date::parse(cell.as_bytes()).is_some()
}
