//! `repeat` and `step`: a digit that is spelt out once, and stands for several.

use tm16xx_records::MAX_DIGITS;

use crate::file_rule::FileRule;
use crate::input::mapping::{Mapping, Placed};
use crate::input::report::Report;
use crate::input::scalar;
use crate::problem::Problem;
use crate::wiring::pairs::Pair;

pub const KEYS: [&str; 2] = ["repeat", "step"];

/// For each digit after the first, how far its SEG pins are from the first one's.
pub fn read(body: &Mapping<'_>, report: &mut Report) -> Option<Vec<Placed<i16>>> {
    if KEYS.iter().all(|key| body.get(key).is_none()) {
        return Some(Vec::new());
    }
    let parse_count = |text: &str| scalar::number_in(text, 1..=MAX_DIGITS as u8);
    let count =
        body.require("repeat", "6", report).and_then(|node| node.parse(parse_count, report));
    let step = body.require("step", "2", report)?.parse(parse_step, report)?;
    let Placed { value: count, place } = count?;
    let shift = |index: u8| Placed { value: i16::from(index) * step.value, place: place.clone() };
    Some((1..count).map(shift).collect())
}

/// `pair` with its SEG pin moved. Whatever is wrong with that pin is blamed on `repeat`.
pub fn shifted([grid, seg]: &Pair, shift: &Placed<i16>) -> Result<Pair, Problem> {
    let number = i16::from(seg.value.signal.number) + shift.value;
    let number = u8::try_from(number).map_err(|_| {
        FileRule::UnknownPin.broken(
            format!("repeating {} reaches a SEG number of {number}", seg.value),
            "spell out the leftmost digit, and check `repeat` and the sign of `step`",
        )
    })?;
    Ok([grid.clone(), Placed { value: seg.value.renumbered(number), place: shift.place.clone() }])
}

fn parse_step(text: &str) -> Result<i16, Problem> {
    let (sign, size) = text.strip_prefix(['-', '−']).map_or((1, text), |size| (-1, size));
    match scalar::byte(size) {
        Ok(size @ 1..) => Ok(sign * i16::from(size)),
        _ => Err(FileRule::BadValue.broken(
            format!("`{text}` is not a step between digits"),
            "give what is added to each SEG number for the next digit to the right, as in 2 or -2",
        )),
    }
}
