//! Turns pairs of pins into LEDs, and refuses an LED that is given two jobs by mistake.
//!
//! An LED may have two jobs only if the file names that very LED for both, and the jobs are a point
//! and an icon, or two segments of one digit. An LED that follows from a pattern, as those of `segments`
//! do, may not: there, a second job is more likely a slip.

use std::collections::{HashMap, HashSet};
use std::fmt;

use crate::file_rule::FileRule;
use crate::input::mapping::Placed;
use crate::label::Label;
use crate::problem::Problem;
use crate::signal::Led;
use crate::wiring::pairs::Pair;

/// The job of an LED.
#[derive(Clone)]
pub enum Owner {
    /// Digits count from 0, as in the API.
    Segment {
        name: &'static str,
        digit: usize,
    },
    Icon(String),
    Lamp {
        row: String,
        index: usize,
    },
    Pixel {
        x: usize,
        y: usize,
    },
}

#[derive(Default)]
pub struct Claims {
    owners: HashMap<Led, Owner>,
    /// The LEDs of digits that the file names one by one, which may have a second job.
    named: HashSet<Led>,
    outputs: Vec<Placed<Label>>,
}

pub fn led_of([grid, seg]: &Pair) -> Led {
    Led::between(grid.value.signal, seg.value.signal)
}

impl Claims {
    /// Gives the LED to `owner`, and notes that the mode must drive its pins.
    pub fn claim(&mut self, pair: &Pair, owner: Owner) -> Result<Led, Problem> {
        for pin in pair {
            if !self.outputs.iter().any(|known| known.value == pin.value) {
                self.outputs.push(pin.clone());
            }
        }
        self.claim_if_driven(pair, owner)
    }

    /// As `claim`, for a segment or a point whose LED the file names.
    pub fn claim_named(&mut self, pair: &Pair, owner: Owner) -> Result<Led, Problem> {
        let led = self.claim(pair, owner)?;
        self.named.insert(led);
        Ok(led)
    }

    /// Gives the LED to `owner`, who does without it if the mode lacks its pins.
    pub fn claim_if_driven(&mut self, pair: &Pair, owner: Owner) -> Result<Led, Problem> {
        let led = led_of(pair);
        match self.owners.insert(led, owner.clone()) {
            None => Ok(led),
            Some(earlier) if self.named.contains(&led) && can_share(&earlier, &owner) => Ok(led),
            Some(earlier) => Err(claimed_twice(pair, &earlier, &owner)),
        }
    }

    pub fn release(&mut self, led: Led) {
        self.owners.remove(&led);
        self.named.remove(&led);
    }

    pub fn into_outputs(self) -> Vec<Placed<Label>> {
        self.outputs
    }
}

fn can_share(earlier: &Owner, later: &Owner) -> bool {
    match (earlier, later) {
        (Owner::Segment { name: "dp", .. }, Owner::Icon(_)) => true,
        (Owner::Segment { name: first, digit }, Owner::Segment { name: second, digit: other }) => {
            digit == other && first != second && ![first, second].contains(&&"dp")
        }
        _ => false,
    }
}

fn claimed_twice(pair: &Pair, earlier: &Owner, owner: &Owner) -> Problem {
    let [grid, seg] = pair.each_ref().map(|pin| pin.value);
    let takes = |icon: &str| format!("`{icon}: {{ takes: [{grid}, {seg}] }}`");
    let help = match (earlier, owner) {
        (Owner::Segment { name: "dp", digit }, Owner::Icon(icon)) => format!(
            "to use it as both, add `point_after: {{ {}: {grid}/{seg} }}`; to take it from the digit, \
             write {}",
            digit + 1,
            takes(icon)
        ),
        (Owner::Segment { .. }, Owner::Icon(icon)) => {
            format!("give each LED one job; to take it from the digit, write {}", takes(icon))
        }
        (Owner::Segment { .. }, Owner::Lamp { .. }) => {
            format!("take it from the digit with an icon, {}, and name that here", takes("name"))
        }
        (Owner::Icon(icon), Owner::Lamp { .. }) => {
            format!("write `{icon}` here to share the icon's LED, or remove the icon")
        }
        _ => "give each LED one job".to_owned(),
    };
    FileRule::LedClaimedTwice.broken(format!("{grid}/{seg} is both {earlier} and {owner}"), help)
}

impl fmt::Display for Owner {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Segment { name, digit } => write!(f, "segment {name} of digit {digit}"),
            Self::Icon(name) => write!(f, "icon `{name}`"),
            Self::Lamp { row, index } => write!(f, "lamp {index} of `{row}`"),
            Self::Pixel { x, y } => write!(f, "pixel ({x}, {y}) of the matrix"),
        }
    }
}
