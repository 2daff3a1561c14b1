//! LEDs and keys, each of which lies between two pins.

use super::lists::{self, check_length};
use crate::file_rule::FileRule;
use crate::input::mapping::Placed;
use crate::input::report::Report;
use crate::input::tree::{Node, Value};
use crate::label::Label;
use crate::problem::Problem;
use crate::signal::Kind;

/// No pair is written with more characters than this. The limit keeps `split`, which tries each place
/// in the text, from being slow.
const MAX_PAIR_LENGTH: usize = 64;

/// Two pins, in the order of their [`Sides`].
pub type Pair = [Placed<Label>; 2];

/// The kinds of pin that each side of a pair takes, the usual one first.
#[derive(Clone, Copy)]
pub struct Sides(pub [&'static [Kind]; 2]);

pub const LED: Sides = Sides([&[Kind::Grid], &[Kind::Seg]]);
/// Some chips read keys on their SEG pins, and scan them with their GRID pins.
pub const KEY: Sides = Sides([&[Kind::KeyInput, Kind::Seg], &[Kind::KeyScan, Kind::Grid]]);

impl Sides {
    /// Reads a node that must be exactly one pair.
    pub fn read_one(self, node: &Node, report: &mut Report) -> Option<Pair> {
        let only = <[Pair; 1]>::try_from(self.read(node, report)?);
        let only = only.map_err(|_| self.not_a_pair("this is more than one pair of pins"));
        report.check(&node.place, only).map(|[pair]| pair)
    }

    /// What [`read`](Self::read) takes, or a list of those. Each pair comes with the node that
    /// names it.
    pub fn read_all<'a>(
        self,
        node: &'a Node,
        report: &mut Report,
    ) -> Option<Vec<(&'a Node, Pair)>> {
        let items =
            if is_list_of_pairs(node) { node.one_or_many() } else { std::slice::from_ref(node) };
        let mut pairs = Vec::new();
        for item in items {
            pairs.extend(self.read(item, report).into_iter().flatten().map(|pair| (item, pair)));
            report.check(&item.place, check_length(pairs.len()))?;
        }
        Some(pairs)
    }

    /// `[GRID1, SEG9]` or `GRID1/SEG9`. A range on either side gives several pairs.
    pub fn read(self, node: &Node, report: &mut Report) -> Option<Vec<Pair>> {
        let kinds = self.0.concat();
        let sides = match &node.value {
            Value::Text(_) => {
                let sides = node.parse(|text| self.parse(text), report)?.value;
                let placed = |side: Vec<Label>| side.into_iter().map(|l| node.placed(l)).collect();
                sides.into_iter().map(|sides| sides.map(placed)).collect()
            }
            Value::List(items) if items.len() == 2 => {
                let [first, second] = [0, 1].map(|side| lists::read(&items[side], &kinds, report));
                vec![[first?, second?]]
            }
            _ => return report.refuse(&node.place, self.not_a_pair("this does not list two pins")),
        };
        let mut pairs = Vec::new();
        for [firsts, seconds] in sides {
            report.check(&node.place, check_length(pairs.len() + firsts.len() * seconds.len()))?;
            for (first, second) in firsts.iter().flat_map(|a| seconds.iter().map(move |b| (a, b))) {
                pairs.push(report.check(&node.place, self.order(first, second))?);
            }
        }
        Some(pairs)
    }

    /// Parses pairs with commas between them, so that they can be pasted from the generated rustdoc.
    fn parse(self, text: &str) -> Result<Vec<[Vec<Label>; 2]>, Problem> {
        check_length(text.split(',').count())?;
        let pair = |part: &str| {
            split(part).ok_or_else(|| self.not_a_pair(&format!("`{part}` is not a pair of pins")))
        };
        text.split(',').map(str::trim).map(pair).collect()
    }

    /// Puts two pins in the order of these sides, whichever order the file has them in.
    pub fn order(self, first: &Placed<Label>, second: &Placed<Label>) -> Result<Pair, Problem> {
        let fits = |[left, right]: &[&Placed<Label>; 2]| {
            self.0[0].contains(&left.value.signal.kind)
                && self.0[1].contains(&right.value.signal.kind)
        };
        let ordered = [[first, second], [second, first]].into_iter().find(fits);
        ordered.map(|pair| pair.map(Clone::clone)).ok_or_else(|| {
            let (first, second) = (first.value, second.value);
            let same = first.signal.kind == second.signal.kind;
            let fault = if same { "are pins of the same kind" } else { "make no pair here" };
            self.not_a_pair(&format!("{first} and {second} {fault}"))
        })
    }

    fn not_a_pair(self, message: &str) -> Problem {
        let [first, second] = self.0.map(|kinds| kinds[0]);
        let help =
            format!("it takes one {first} and one {second}, such as `[{first}1, {second}2]`");
        FileRule::PinPair.broken(message, help)
    }
}

/// The two sides of `GRID1/SEG9`, `G1 S9`, `K1 and KS2` or `K1Ks2`.
fn split(text: &str) -> Option<[Vec<Label>; 2]> {
    // Separators do not count within a name, so `S G1` is a single pin.
    if text.len() > MAX_PAIR_LENGTH || Label::recognise(text).is_some() {
        return None;
    }
    let text = text.replace(" and ", "/");
    text.char_indices().find_map(|(at, c)| {
        let (first, second) = text.split_at(at);
        let after_number = first.ends_with(|c: char| c.is_ascii_digit()) && c.is_ascii_alphabetic();
        let second = second.strip_prefix(['/', ' ']).or(after_number.then_some(second))?;
        Some([lists::range(first.trim())?, lists::range(second.trim())?])
    })
}

/// Whether `text` names a pair by itself.
pub fn is_pair_text(text: &str) -> bool {
    text.split(',').any(|part| split(part.trim()).is_some())
}

/// Whether `node` is a list of pairs, and not the two sides of one.
fn is_list_of_pairs(node: &Node) -> bool {
    let is_pair = |item: &Node| match &item.value {
        Value::Text(text) => is_pair_text(text),
        value => matches!(value, Value::List(_)),
    };
    matches!(&node.value, Value::List(items) if items.iter().any(is_pair))
}
