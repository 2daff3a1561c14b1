//! What a person read on the display.

use std::collections::BTreeSet;
use std::iter;

use tm16xx::Glyph;
use tm16xx::sim::engine::MAX_DIGITS;

use crate::output::printable::quoted;

/// A pattern has one bit for each reading, and is a `u128`.
pub const MAX_READINGS: usize = 128;
/// Stands for a picture that was not read.
const UNREAD: &str = "?";

#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub text: String,
    /// From the left.
    pub cells: Vec<Cell>,
    /// For each lit colon, how many digits are to its left.
    pub colons: BTreeSet<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell {
    pub character: char,
    pub point: bool,
}

const DARK: Cell = Cell { character: ' ', point: false };

/// Reads a list such as `12:00,9:05,?`. Short readings get dark digits on their left.
pub fn parse_readings(list: &str) -> Result<Vec<Option<Reading>>, String> {
    let parse = |text: &str| (text.trim() != UNREAD).then(|| Reading::parse(text)).transpose();
    let texts = split(list).into_iter().filter(|text| !text.trim().is_empty());
    let mut readings: Vec<Option<Reading>> = texts.map(parse).collect::<Result<_, _>>()?;
    let width = readings.iter().flatten().map(|reading| reading.cells.len()).max().unwrap_or(0);
    if width == 0 {
        return Err("no reading has a digit; write them like `12:00,12:34`".into());
    }
    if readings.len() > MAX_READINGS || width > MAX_DIGITS {
        return Err(format!("the limit is {MAX_READINGS} readings of {MAX_DIGITS} digits"));
    }
    readings.iter_mut().flatten().for_each(|reading| reading.widen(width));
    Ok(readings)
}

/// A space is a dark digit. But if a space follows every comma and none starts the list, those
/// spaces are only punctuation.
fn split(list: &str) -> Vec<&str> {
    let is_spaced = !list.starts_with(' ') && list.split(',').skip(1).all(|it| it.starts_with(' '));
    list.split(if is_spaced { ", " } else { "," }).collect()
}

impl Reading {
    pub fn parse(text: &str) -> Result<Self, String> {
        let (mut cells, mut colons): (Vec<Cell>, _) = (Vec::new(), BTreeSet::new());
        for character in text.chars() {
            match (character, cells.last_mut()) {
                (':', _) => drop(colons.insert(cells.len())),
                ('.', Some(cell)) if !cell.point => cell.point = true,
                ('.', _) => cells.push(Cell { point: true, ..DARK }),
                _ if Glyph::seven_segment(character).is_some() => {
                    cells.push(Cell { character, point: false });
                }
                _ => {
                    let (character, text) = (quoted(character.to_string()), quoted(text));
                    return Err(format!("{character} in {text} has no seven-segment shape"));
                }
            }
        }
        Ok(Self { text: text.to_owned(), cells, colons })
    }

    fn widen(&mut self, width: usize) {
        let missing = width - self.cells.len();
        self.cells.splice(..0, iter::repeat_n(DARK, missing));
        self.colons = self.colons.iter().map(|after| after + missing).collect();
    }
}
