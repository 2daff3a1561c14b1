//! Gives the one wiring that fits, or says that several do, or that none does.

use tm16xx_chips::{Led, Mode};

use super::align::{self, Solution};
use super::ambiguity::{self, Question};
use super::contradiction::{self, Contradiction};
use super::reading::Reading;
use super::search::{Search, TooHard};

/// Enough rival wirings to describe an ambiguity.
const MAX_RIVALS: usize = 24;

/// Why there is no answer.
#[derive(Debug, PartialEq)]
pub enum Unsolved {
    TooFewPictures,
    Ambiguous { questions: Vec<Question>, settled_by: Vec<String> },
    Contradiction(Contradiction),
    TooHard,
}

impl From<TooHard> for Unsolved {
    fn from(_: TooHard) -> Self {
        Self::TooHard
    }
}

/// The only wiring under which `readings` are among `pictures`, in order.
pub fn solve(
    mode: &Mode,
    readings: &[Option<Reading>],
    pictures: &[Vec<Led>],
) -> Result<Solution, Unsolved> {
    if pictures.len() < readings.len() {
        return Err(Unsolved::TooFewPictures);
    }
    let mut fits = align::fits(&mut Search::new(mode), readings, pictures, MAX_RIVALS)?;
    match &fits[..] {
        [] => Err(Unsolved::Contradiction(contradiction::blame(mode, readings, pictures)?)),
        [_] => Ok(fits.remove(0)),
        [first, ..] => {
            let wirings: Vec<_> = fits.iter().map(|fit| &fit.wiring).collect();
            let pairs = align::pairs(readings, pictures, &first.pictures);
            let settled_by = ambiguity::settling_readings(mode, &pairs, &first.wiring);
            Err(Unsolved::Ambiguous { questions: ambiguity::questions(&wirings), settled_by })
        }
    }
}
