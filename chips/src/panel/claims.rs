//! Turns pairs of pins into LEDs, and gives each LED one owner.

use std::collections::HashMap;
use std::fmt;

use crate::input::fields::Placed;
use crate::label::Label;
use crate::problem::Problem;
use crate::rule::Rule;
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

    /// For an LED that the panel does without if the mode lacks its pins.
    pub fn claim_if_driven(&mut self, pair: &Pair, owner: Owner) -> Result<Led, Problem> {
        let led = led_of(pair);
        match self.owners.insert(led, owner.clone()) {
            None => Ok(led),
            Some(earlier) => Err(claimed_twice(pair, &earlier, &owner)),
        }
    }

    pub fn release(&mut self, led: Led) {
        self.owners.remove(&led);
    }

    pub fn into_outputs(self) -> Vec<Placed<Label>> {
        self.outputs
    }
}

fn claimed_twice(pair: &Pair, earlier: &Owner, owner: &Owner) -> Problem {
    let [grid, seg] = pair.each_ref().map(|pin| pin.value);
    let takes = |icon: &str| format!("`{icon}: {{ takes: [{grid}, {seg}] }}`");
    let help = match (earlier, owner) {
        (Owner::Segment { name: "dp", .. }, Owner::Icon(icon)) if icon == "colon" => format!(
            "add `colon_is_point: true` to use it as both, or take it from the digit with {}",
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
    Rule::LedClaimedTwice.broken(format!("{grid}/{seg} is both {earlier} and {owner}"), help)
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
