//! Works out a panel's wiring from the LEDs that were lit and what a person read.

mod align;
mod contradiction;
mod doubt;
mod evidence;
mod marks;
mod reading;
mod search;
mod shapes;
#[cfg(test)]
mod tests;
mod wiring;

use tm16xx_chips::{Led, Mode};

pub use self::align::Fit;
pub use self::contradiction::Contradiction;
pub use self::doubt::Question;
pub use self::reading::{Reading, parse_readings};
use self::search::{Search, TooHard};

/// Enough rival wirings to describe a doubt.
const MOST_RIVALS: usize = 24;

/// Why there is no answer.
#[derive(Debug, PartialEq)]
pub enum Unsolved {
    TooFewPictures,
    Doubt { questions: Vec<Question>, settled_by: Vec<String> },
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
) -> Result<Fit, Unsolved> {
    if pictures.len() < readings.len() {
        return Err(Unsolved::TooFewPictures);
    }
    let mut fits = align::fits(&mut Search::new(mode), readings, pictures, MOST_RIVALS)?;
    match &fits[..] {
        [] => Err(Unsolved::Contradiction(contradiction::blame(mode, readings, pictures)?)),
        [_] => Ok(fits.remove(0)),
        [first, ..] => {
            let wirings: Vec<_> = fits.iter().map(|fit| &fit.wiring).collect();
            let pairs = align::pairs(readings, pictures, &first.pictures);
            let settled_by = doubt::settling_readings(mode, &pairs, &first.wiring);
            Err(Unsolved::Doubt { questions: doubt::questions(&wirings), settled_by })
        }
    }
}
