//! Each format gives the same changes, and each bad file its cause.

mod csv;
mod fuzz;
mod session;
mod sniffed;
mod vcd;

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

use super::{Error, Input, Options, open, parse_sample_rate};

/// What every good sample file holds: microseconds, and the levels of CLK (bit 0) and DIO.
const CHANGES: [(u64, u64); 4] = [(0, 0b11), (2, 0b01), (3, 0b00), (5, 0b11)];

#[derive(Debug)]
struct Contents {
    channels: Vec<String>,
    /// Picoseconds and levels.
    changes: Vec<(u64, u64)>,
    period_ps: Option<u64>,
}

fn opened(bytes: impl AsRef<[u8]>, options: &Options) -> Result<Input, Error> {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(bytes.as_ref()).unwrap();
    open(file.path(), options).map(|(input, _)| input)
}

fn read_with(bytes: impl AsRef<[u8]>, sample_rate: Option<u64>) -> Result<Contents, Error> {
    let options = Options { sample_rate, wanted: vec!["clk".into()] };
    let Input::Levels(mut capture) = opened(bytes, &options)? else {
        return Err(Error::wrong_format("this is sniffed bytes"));
    };
    let changes = capture.by_ref().map(|change| change.map(|it| (it.at_ps, it.levels)));
    let changes = changes.collect::<Result<_, _>>()?;
    let channels = capture.channels().to_vec();
    Ok(Contents { channels, changes, period_ps: capture.estimated_period_ps() })
}

fn read(bytes: impl AsRef<[u8]>) -> Contents {
    read_with(bytes, None).unwrap()
}

#[track_caller]
fn assert_is_the_sample(bytes: impl AsRef<[u8]>) {
    let contents = read_with(&bytes, None);
    let text = String::from_utf8_lossy(bytes.as_ref());
    let contents = contents.unwrap_or_else(|error| panic!("{error}\n{text}"));
    assert_eq!(contents.channels, ["CLK", "DIO"], "{text}");
    assert_eq!(contents.changes, CHANGES.map(|(us, levels)| (us * 1_000_000, levels)), "{text}");
}

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, cause: &str) {
    let error = read_with(bytes, None).unwrap_err();
    assert!(error.cause.contains(cause), "{error}");
}

fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

#[test]
fn other_kinds_of_file_are_named() {
    assert_refused("", "is empty");
    assert_refused("%PDF-1.7", "a PDF");
    assert_refused(b"\x89PNG\r\n", "a picture");
    assert_refused(b"\x1f\x8b\x08", "gzip");
    assert_refused("<SALEAE>\0\0", "binary export");
    assert_refused(b"\x7fELF\0\0\0", "binary file");
    assert_refused("name: TM1620\nextends: TM16xx\n", "no row of samples");
    assert_refused(zipped(&[("meta.json", b"{}")]), ".sal file");
    assert_refused(zipped(&[("[Content_Types].xml", b"")]), "spreadsheet");
    let folder = tempfile::tempdir().unwrap();
    let error = open(folder.path(), &Options::default()).err().unwrap();
    assert_eq!(error.cause, "this is a directory");
}

#[test]
fn sample_rates_are_read_as_people_write_them() {
    for text in ["1.5 MHz", "1,5M", "1500k", "1500000", "1.5e6", "1.5 MS/s"] {
        assert_eq!(parse_sample_rate(text), Ok(1_500_000), "{text}");
    }
    for text in ["", "fast", "0", "-1", "9e99", "2000 GHz"] {
        assert!(parse_sample_rate(text).is_err(), "{text}");
    }
}

#[test]
fn the_sample_period_shows_through_rounded_times() {
    let mut rng = fastrand::Rng::with_seed(1);
    let (mut text, mut sample) = ("Time [ns],CLK\n".to_owned(), 0);
    for row in 0..200 {
        text += &format!("{},{}\n", sample * 1000 / 24, row % 2);
        sample += rng.u64(3..60);
    }
    let period = read(text).period_ps.unwrap();
    assert!((41_600..41_750).contains(&period), "{period}");
}
