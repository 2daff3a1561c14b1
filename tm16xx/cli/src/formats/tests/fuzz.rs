//! Mutated files. `FUZZ_ROUNDS` makes a longer run.

use fastrand::Rng;

use super::csv::{SALEAE, SIGROK};
use super::session::{METADATA, SAMPLES, session};
use super::sniffed::{SAMPLES as SNIFFED, packets};
use super::vcd::DUMP;
use super::{Error, read_with};
use crate::output::printable::printable;

const WORDS: [&str; 16] = [
    "\n",
    "\r",
    ",",
    ";",
    "\"",
    "-",
    "E+127",
    "e-128",
    "99999999999999999999",
    "$end",
    "#",
    "\x1b",
    "°",
    "0.",
    "9999-12-31T23:59:59Z",
    " ",
];

fn mutate(rng: &mut Rng, sample: &[u8]) -> Vec<u8> {
    let mut bytes = sample.to_vec();
    for _ in 0..rng.u8(1..4) {
        let start = rng.usize(..=bytes.len());
        let end = (start + rng.usize(..6)).min(bytes.len());
        let from = rng.usize(..sample.len());
        let (end, insert) = match rng.u8(..8) {
            0 => (bytes.len(), Vec::new()),
            1 | 2 => (end, (start..end).map(|_| rng.u8(..)).collect()),
            3 | 4 => (end, sample[from..].iter().copied().take(rng.usize(..30)).collect()),
            _ => (end, WORDS[rng.usize(..WORDS.len())].into()),
        };
        bytes.splice(start..end, insert);
    }
    bytes
}

#[test]
fn any_file_gives_orderly_changes_or_a_printable_error() {
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(3000, |rounds| rounds.parse().unwrap());
    let chunks = [("logic-1-1", SAMPLES)];
    let whole_session = session(METADATA, &chunks);
    let mut read = 0;
    for seed in 0..rounds {
        let rng = &mut Rng::with_seed(seed);
        let file = match seed % 5 {
            0 => mutate(rng, SALEAE.as_bytes()),
            1 => mutate(rng, SIGROK.as_bytes()),
            2 => mutate(rng, DUMP.as_bytes()),
            3 => mutate(rng, &whole_session),
            _ => session(&String::from_utf8_lossy(&mutate(rng, METADATA.as_bytes())), &chunks),
        };
        match read_with(file, rng.bool().then_some(3_000_000)) {
            Ok(contents) => {
                read += 1;
                let mut pairs = contents.changes.windows(2);
                assert!(pairs.all(|it| it[0].0 < it[1].0 && it[0].1 != it[1].1), "seed {seed}");
                assert!(contents.channels.iter().all(|name| printable(name) == *name));
            }
            Err(Error { cause, .. }) => assert_eq!(printable(&cause), cause, "seed {seed}"),
        }
    }
    assert!(read > rounds / 10, "only {read} files got past their headers");
}

#[test]
fn any_sniffed_text_gives_bytes_or_a_printable_error() {
    for seed in 0..2000 {
        let file =
            mutate(&mut Rng::with_seed(seed), SNIFFED[seed as usize % SNIFFED.len()].as_bytes());
        match packets(file) {
            Ok(packets) => assert!(packets.iter().all(|it| !it.bytes.is_empty()), "seed {seed}"),
            Err(Error { cause, .. }) => assert_eq!(printable(&cause), cause, "seed {seed}"),
        }
    }
}
