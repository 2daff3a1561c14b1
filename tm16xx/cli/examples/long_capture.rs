//! Writes a long capture for the benchmark: `long_capture SAMPLES FILE.sr` or `FILE.csv`.
//!
//! It is sampled at 8 MHz. A TM1628 gets all of its RAM every millisecond on a 500 kHz clock, and a
//! new number ten times a second.

use std::error::Error;
use std::fs::File;
use std::io::{BufWriter, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

const SAMPLES_PER_REFRESH: usize = 8000;
const SAMPLES_PER_HALF_BIT: usize = 8;
const REFRESHES_PER_NUMBER: usize = 100;
/// About 4 MiB, as sigrok has it.
const REFRESHES_PER_CHUNK: usize = 500;
const NUMERALS: [u8; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];
const CLK: u8 = 1;
const DIO: u8 = 2;
const STB: u8 = 4;

fn main() -> Result<(), Box<dyn Error>> {
    let [_, samples, path] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: long_capture SAMPLES FILE".into());
    };
    let count = samples.parse::<usize>()? / SAMPLES_PER_REFRESH;
    let refreshes = (0..count).map(|index| refresh(index / REFRESHES_PER_NUMBER));
    let mut file = BufWriter::new(File::create(path)?);
    if path.ends_with(".csv") {
        write_csv(&mut file, refreshes)?;
    } else {
        write_session(&mut file, refreshes)?;
    }
    Ok(file.flush()?)
}

fn refresh(number: usize) -> Vec<u8> {
    let digits = (0..7).rev().flat_map(|place| [NUMERALS[number / 10_usize.pow(place) % 10], 0]);
    let write: Vec<u8> = [0xC0].into_iter().chain(digits).collect();
    let mut halves = Vec::new();
    for bytes in [&[0x03][..], &[0x40], &write, &[0x8F]] {
        halves.extend([CLK | DIO | STB, CLK | DIO]);
        for bit in bytes.iter().flat_map(|byte| (0..8).map(move |bit| byte >> bit & 1)) {
            halves.extend([bit * DIO, (bit * DIO) | CLK]);
        }
    }
    let mut samples: Vec<u8> = halves.iter().flat_map(|&it| [it; SAMPLES_PER_HALF_BIT]).collect();
    samples.resize(SAMPLES_PER_REFRESH, CLK | DIO | STB);
    samples
}

fn write_session(
    file: &mut BufWriter<File>,
    refreshes: impl Iterator<Item = Vec<u8>>,
) -> Result<(), Box<dyn Error>> {
    let (mut zip, options) = (ZipWriter::new(file), SimpleFileOptions::default());
    zip.start_file("version", options)?;
    zip.write_all(b"2")?;
    zip.start_file("metadata", options)?;
    zip.write_all(
        b"[device 1]\ncapturefile=logic-1\ntotal probes=3\nsamplerate=8 MHz\n\
          probe1=D0\nprobe2=D1\nprobe3=D2\nunitsize=1\n",
    )?;
    for (index, samples) in refreshes.enumerate() {
        if index % REFRESHES_PER_CHUNK == 0 {
            zip.start_file(format!("logic-1-{}", index / REFRESHES_PER_CHUNK + 1), options)?;
        }
        zip.write_all(&samples)?;
    }
    zip.finish()?;
    Ok(())
}

fn write_csv(
    file: &mut impl Write,
    refreshes: impl Iterator<Item = Vec<u8>>,
) -> std::io::Result<()> {
    file.write_all(b"; Channels (3/3): D0, D1, D2\n; Samplerate: 8 MHz\nlogic,logic,logic\n")?;
    refreshes.flatten().try_for_each(|sample| {
        let level = |line: u8| b'0' + u8::from(sample & line != 0);
        file.write_all(&[level(CLK), b',', level(DIO), b',', level(STB), b'\n'])
    })
}
