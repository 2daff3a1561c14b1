//! Finds how a file is to be read.

use super::decoding::Search;
use super::search_bytes::search_bytes;
use super::search_lines::search_lines;
use crate::Result;
use crate::decode::{Candidate, CaptureArgs};
use crate::formats::Input;

pub fn search<'a>(
    args: &'a CaptureArgs,
    chips: impl IntoIterator<Item = &'a Candidate>,
) -> Result<Search<'a>> {
    let chips = args.at_address(Vec::from_iter(chips))?;
    let (input, progress) = args.open()?;
    match input {
        Input::Levels(capture) => search_lines(args, &chips, capture, progress),
        Input::Bytes(sniffed) => search_bytes(args, &chips, sniffed),
    }
}
