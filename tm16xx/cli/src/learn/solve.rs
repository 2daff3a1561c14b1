//! Gives the one wiring that fits, or says that several do, or that none does.

use tm16xx_chips::{Led, Mode};

use super::align::{self, Solution};
use super::ambiguity::{self, Question};
use super::contradiction::{Suspect, suspects};
use super::reading::Reading;
use super::search::{MAX_DIGIT_WIDTHS, Search, TooHard};

/// Enough rival wirings to describe an ambiguity.
const MAX_RIVALS: usize = 24;

/// Why there is no answer.
#[derive(Debug, PartialEq)]
pub enum Unsolved {
    TooFewPictures,
    Ambiguous {
        questions: Vec<Question>,
        settled_by: Vec<String>,
    },
    /// No wiring that the search knows fits. There may be no suspects.
    NoWiring(Vec<Suspect>),
    TooHard,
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
    for (round, max_width) in MAX_DIGIT_WIDTHS.into_iter().enumerate() {
        let fits = align::fits(&mut Search::new(mode, max_width), readings, pictures, MAX_RIVALS);
        let mut fits = fits.map_err(|TooHard| {
            // A slip in one reading is likelier than a wide wiring that the search did not get to.
            let suspects = suspects(mode, &MAX_DIGIT_WIDTHS[..round], readings, pictures);
            if suspects.is_empty() { Unsolved::TooHard } else { Unsolved::NoWiring(suspects) }
        })?;
        match &fits[..] {
            [] => {}
            [_] => return Ok(fits.remove(0)),
            [first, ..] => {
                let wirings: Vec<_> = fits.iter().map(|fit| &fit.wiring).collect();
                let pairs = align::pairs(readings, pictures, &first.pictures);
                let settled_by =
                    ambiguity::settling_readings(mode, max_width, &pairs, &first.wiring);
                let questions = ambiguity::questions(&wirings);
                return Err(Unsolved::Ambiguous { questions, settled_by });
            }
        }
    }
    Err(Unsolved::NoWiring(suspects(mode, &MAX_DIGIT_WIDTHS, readings, pictures)))
}
