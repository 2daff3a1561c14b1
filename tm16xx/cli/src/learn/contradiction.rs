//! Looks for a reading to blame when no wiring fits them all.

use tm16xx_chips::{Led, Mode};

use super::align::fits;
use super::reading::Reading;
use super::search::{Search, TooHard};

/// One reading has nothing to agree with, so it takes this many to outvote another.
const MIN_WITNESSES: usize = 2;

/// A reading without which the others fit a wiring.
#[derive(Debug, PartialEq)]
pub struct Suspect {
    pub reading: usize,
    /// What its picture shows, if the other readings decide that.
    pub shown: Option<String>,
}

/// The suspects for the first of `max_widths` that gives any.
pub fn suspects(
    mode: &Mode,
    max_widths: &[u8],
    readings: &[Option<Reading>],
    pictures: &[Vec<Led>],
) -> Vec<Suspect> {
    if readings.iter().flatten().count() <= MIN_WITNESSES {
        return Vec::new();
    }
    // A search that was cut short may have missed the true suspect, so it names none.
    let mut lists = max_widths
        .iter()
        .map_while(|&width| leave_each_out(&mut Search::new(mode, width), readings, pictures).ok());
    lists.find(|suspects| !suspects.is_empty()).unwrap_or_default()
}

fn leave_each_out(
    search: &mut Search,
    readings: &[Option<Reading>],
    pictures: &[Vec<Led>],
) -> Result<Vec<Suspect>, TooHard> {
    let mut suspects = Vec::new();
    for reading in (0..readings.len()).filter(|&index| readings[index].is_some()) {
        let mut others = readings.to_vec();
        others[reading] = None;
        match &fits(search, &others, pictures, 2)?[..] {
            [] => {}
            [only] if readings.len() == pictures.len() => {
                let shown = Some(only.wiring.read(&pictures[reading]));
                suspects.push(Suspect { reading, shown });
            }
            _ => suspects.push(Suspect { reading, shown: None }),
        }
    }
    Ok(suspects)
}
