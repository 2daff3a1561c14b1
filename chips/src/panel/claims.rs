//! Turns pairs of pins into LEDs, and gives each LED one owner.

use std::collections::HashMap;

use crate::input::fields::Placed;
use crate::input::report::Report;
use crate::input::tree::{Node, Place};
use crate::problem::Problem;
use crate::rule::Rule;
use crate::signal::{Kind, Led, Signal};

pub const OUTPUTS: [Kind; 2] = [Kind::Grid, Kind::Seg];

#[derive(Default)]
pub struct Claims {
    owners: HashMap<[u8; 2], String>,
    outputs: Vec<Placed<Signal>>,
}

impl Claims {
    /// Claims the LED of a `[GRID, SEG]` node.
    pub fn claim_pair(&mut self, node: &Node, owner: &str, report: &mut Report) -> Option<Led> {
        let pins = read_pair(node, OUTPUTS, report)?;
        report.check(&node.place, self.claim(pins, owner))
    }

    /// `pins` are the GRID and then the SEG.
    pub fn claim(&mut self, pins: [Placed<Signal>; 2], owner: &str) -> Result<Led, Problem> {
        let [grid, seg] = pins.each_ref().map(|pin| pin.value.number);
        let led = Led { grid, seg };
        for pin in pins {
            if !self.outputs.iter().any(|known| known.value == pin.value) {
                self.outputs.push(pin);
            }
        }
        match self.owners.insert([grid, seg], owner.to_owned()) {
            None => Ok(led),
            Some(earlier) => Err(Rule::LedClaimedTwice.broken(
                format!("{led} is both {earlier} and {owner}"),
                "give each LED one job; a digit whose point serves as an icon lists its other \
                 LEDs one by one",
            )),
        }
    }

    pub fn into_outputs(self) -> Vec<Placed<Signal>> {
        self.outputs
    }
}

/// Reads a list of one pin of each of `kinds`, in either order.
pub fn read_pair(
    node: &Node,
    kinds: [Kind; 2],
    report: &mut Report,
) -> Option<[Placed<Signal>; 2]> {
    let [first, second] = node.list(report)? else {
        report.add(&node.place, not_a_pair("this does not list two pins".to_owned(), kinds));
        return None;
    };
    let [first, second] =
        [first, second].map(|pin| pin.parse(|text| Signal::parse(text, &kinds), report));
    order_pair([first?, second?], kinds, &node.place, report)
}

/// Puts two pins in the order of `kinds`, unless they are of the same kind.
pub fn order_pair(
    [first, second]: [Placed<Signal>; 2],
    kinds: [Kind; 2],
    place: &Place,
    report: &mut Report,
) -> Option<[Placed<Signal>; 2]> {
    if first.value.kind == second.value.kind {
        let message = format!("{} and {} are pins of the same kind", first.value, second.value);
        report.add(place, not_a_pair(message, kinds));
        return None;
    }
    Some(if first.value.kind == kinds[0] { [first, second] } else { [second, first] })
}

fn not_a_pair(message: String, [first, second]: [Kind; 2]) -> Problem {
    let help = format!("it takes one {first} and one {second}, such as `[{first}1, {second}2]`");
    Rule::PinPair.broken(message, help)
}
