//! Pairs readings with pictures, in order. Pictures may be left over: a person misses some, and a
//! slow driver leaves half-drawn ones.

use std::ops::Range;

use tm16xx_chips::Led;

use super::evidence::Pair;
use super::reading::Reading;
use super::search::{Search, TooHard};
use super::wiring::Wiring;

/// A wiring, and the pairing under which it fits.
#[derive(Debug)]
pub struct Solution {
    pub wiring: Wiring,
    /// The picture of each reading.
    pub pictures: Vec<usize>,
}

/// The different wirings that fit under some pairing. It stops at about `most` of them.
pub fn fits(
    search: &mut Search,
    readings: &[Option<Reading>],
    pictures: &[Vec<Led>],
    most: usize,
) -> Result<Vec<Solution>, TooHard> {
    let mut aligner = Aligner { search, readings, pictures, most, fits: Vec::new() };
    aligner.extend(&mut Vec::new())?;
    Ok(aligner.fits)
}

/// The readings so far, each with its `chosen` picture.
pub fn pairs<'a>(
    readings: &'a [Option<Reading>],
    pictures: &'a [Vec<Led>],
    chosen: &[usize],
) -> Vec<Pair<'a>> {
    let all = readings.iter().zip(chosen);
    all.filter_map(|(reading, &index)| Some((reading.as_ref()?, &pictures[index][..]))).collect()
}

struct Aligner<'a> {
    search: &'a mut Search,
    readings: &'a [Option<Reading>],
    pictures: &'a [Vec<Led>],
    most: usize,
    fits: Vec<Solution>,
}

impl Aligner<'_> {
    fn extend(&mut self, chosen: &mut Vec<usize>) -> Result<(), TooHard> {
        let so_far = pairs(self.readings, self.pictures, chosen);
        if chosen.len() == self.readings.len() {
            for wiring in self.search.wirings(&so_far, self.most)? {
                if !self.fits.iter().any(|fit| fit.wiring == wiring) {
                    self.fits.push(Solution { wiring, pictures: chosen.clone() });
                }
            }
            return Ok(());
        }
        let first = chosen.last().map_or(0, |last| last + 1);
        let readings_after = self.readings.len() - chosen.len() - 1;
        let room = first..self.pictures.len().saturating_sub(readings_after);
        let branches = room.len() > 1 && !so_far.is_empty();
        if branches && self.search.wirings(&so_far, 1)?.is_empty() {
            return Ok(());
        }
        for picture in self.candidates(room, chosen.len()) {
            if self.fits.len() < self.most {
                chosen.push(picture);
                self.extend(chosen)?;
                chosen.pop();
            }
        }
        Ok(())
    }

    /// The pictures that `reading` may have. Of equal pictures only the first is tried, since
    /// it leaves the most pictures for the later readings.
    fn candidates(&self, room: Range<usize>, reading: usize) -> Vec<usize> {
        let first = room.start;
        let is_new = |&index: &usize| !self.pictures[first..index].contains(&self.pictures[index]);
        let most = if self.readings[reading].is_some() { usize::MAX } else { 1 };
        room.filter(is_new).take(most).collect()
    }
}
