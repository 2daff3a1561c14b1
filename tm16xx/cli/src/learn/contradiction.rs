//! Finds the reading that is to blame when no wiring fits them all.

use tm16xx_chips::{Led, Mode};

use super::align::fits;
use super::reading::Reading;
use super::search::{Search, TooHard};

#[derive(Debug, PartialEq)]
pub enum Contradiction {
    /// If any one of these readings is left out, the rest fit.
    Suspects(Vec<Suspect>),
    /// More than one reading is wrong. The readings before this one fit, and with it they do not.
    From { reading: usize },
}

#[derive(Debug, PartialEq)]
pub struct Suspect {
    pub reading: usize,
    /// What its picture shows, if the other readings decide that.
    pub shown: Option<String>,
}

pub fn blame(
    mode: &Mode,
    readings: &[Option<Reading>],
    pictures: &[Vec<Led>],
) -> Result<Contradiction, TooHard> {
    let search = &mut Search::new(mode);
    let mut suspects = Vec::new();
    for reading in (0..readings.len()).filter(|&index| readings[index].is_some()) {
        let mut others = readings.to_vec();
        others[reading] = None;
        if others.iter().all(Option::is_none) {
            break;
        }
        match &fits(search, &others, pictures, 2)?[..] {
            [] => {}
            [only] if readings.len() == pictures.len() => {
                let shown = Some(only.wiring.read(&pictures[reading]));
                suspects.push(Suspect { reading, shown });
            }
            _ => suspects.push(Suspect { reading, shown: None }),
        }
    }
    if !suspects.is_empty() {
        return Ok(Contradiction::Suspects(suspects));
    }
    let mut first_few = vec![None; readings.len()];
    for (reading, given) in readings.iter().enumerate().filter(|(_, given)| given.is_some()) {
        first_few[reading].clone_from(given);
        if fits(search, &first_few, pictures, 1)?.is_empty() {
            return Ok(Contradiction::From { reading });
        }
    }
    Err(TooHard)
}
