//! What the readings leave open, and which further readings would settle it.

use std::collections::BTreeSet;

use tm16xx_chips::{Led, Mode, SEGMENT_NAMES, Signal};

use super::evidence::Pair;
use super::reading::Reading;
use super::search::Search;
use super::shapes::VARIANTS;
use super::wiring::{SEGMENTS, Wiring};

const MAX_SUGGESTIONS: usize = 8;
/// Suggestions that leave this many wirings or more count as equally poor, which bounds the search.
const MAX_RIVALS: usize = 8;

/// One part, and the places that it may have.
#[derive(Debug, PartialEq)]
pub enum Question {
    Polarity,
    Pin { part: String, pins: BTreeSet<Signal> },
    Shape(char),
    Led { part: String, leds: Vec<Led> },
}

/// Where `wirings` differ. They may be only some of those that fit, so there may be more questions.
pub fn questions(wirings: &[&Wiring]) -> Vec<Question> {
    let [first, ..] = wirings else { return Vec::new() };
    if wirings.iter().any(|wiring| wiring.segments[0].kind != first.segments[0].kind) {
        return vec![Question::Polarity];
    }
    let pin = |part: String, pin_of: &dyn Fn(&Wiring) -> Signal| {
        let pins: BTreeSet<Signal> = wirings.iter().map(|wiring| pin_of(wiring)).collect();
        (pins.len() > 1).then_some(Question::Pin { part, pins })
    };
    let led = |part: String, leds_of: &dyn Fn(&Wiring) -> Vec<Led>| {
        let mut leds: Vec<Led> = wirings.iter().flat_map(|wiring| leds_of(wiring)).collect();
        leds.sort_by_key(|led| (led.grid, led.seg));
        leds.dedup();
        let differ = wirings.iter().any(|wiring| leds_of(wiring) != leds_of(first));
        differ.then_some(Question::Led { part, leds })
    };
    let mut questions = Vec::new();
    for digit in 0..first.digits.len() {
        let name = format!("digit {} from the left", digit + 1);
        let point = |wiring: &Wiring| Vec::from_iter(wiring.marks.points.get(&digit).copied());
        questions.extend(pin(name.clone(), &|wiring| wiring.digits[digit]));
        questions.extend(led(format!("the point of {name}"), &point));
    }
    for (segment, name) in SEGMENT_NAMES[..SEGMENTS].iter().enumerate() {
        questions.extend(match first.is_spread() {
            true => {
                led(format!("segment {name} of the first digit"), &|it| vec![it.led(0, segment)])
            }
            false => pin(format!("segment {name}"), &|wiring| wiring.segments[segment]),
        });
    }
    questions.extend(led("the colon".into(), &|wiring| wiring.marks.colon.clone()));
    for (numeral, _) in VARIANTS {
        let is_unusual = |wiring: &Wiring| wiring.shapes.unusual.contains(&numeral);
        let differ = wirings.iter().any(|wiring| is_unusual(wiring) != is_unusual(first));
        questions.extend(differ.then_some(Question::Shape(numeral)));
    }
    questions
}

/// Further readings that would leave only `wiring`, if that is the true one. It is empty if no
/// readings would.
pub fn settling_readings(
    mode: &Mode,
    max_width: u8,
    pairs: &[Pair<'_>],
    wiring: &Wiring,
) -> Vec<String> {
    let Some((_, last)) = pairs.last() else { return Vec::new() };
    let icons: Vec<Led> = last.iter().copied().filter(|&led| !wiring.has(led)).collect();
    let imagine = |reading: Reading| {
        let lit = [wiring.draw(&reading), icons.clone()].concat();
        (reading, lit)
    };
    let is_new = |reading: &Reading| !pairs.iter().any(|(given, _)| given.text == reading.text);
    let imagined = Vec::from_iter(candidates(wiring).filter(is_new).map(imagine));
    let mut unused: Vec<Pair<'_>> = imagined.iter().map(|(it, lit)| (it, &lit[..])).collect();
    let mut all = pairs.to_vec();
    while !unused.is_empty() && all.len() < pairs.len() + MAX_SUGGESTIONS {
        let (mut fewest, mut best) = (usize::MAX, 0);
        for (index, &pair) in unused.iter().enumerate() {
            let rivals =
                Search::new(mode, max_width).wirings(&[&all[..], &[pair]].concat(), MAX_RIVALS);
            match rivals.map_or(MAX_RIVALS, |rivals| rivals.len().min(MAX_RIVALS)) {
                1 => {
                    let added = all[pairs.len()..].iter().chain([&pair]);
                    return added.map(|(reading, _)| reading.text.clone()).collect();
                }
                count if (1..fewest).contains(&count) => (fewest, best) = (count, index),
                _ => {}
            }
        }
        all.push(unused.remove(best));
    }
    Vec::new()
}

/// Runs of numerals in several orders: plain, with the colon, and with each known point.
fn candidates(wiring: &Wiring) -> impl Iterator<Item = Reading> {
    let marks = &wiring.marks;
    let mut markings: Vec<Vec<(usize, char)>> = vec![Vec::new()];
    if !marks.colon.is_empty() {
        markings.push(marks.colon_after.iter().map(|&after| (after, ':')).collect());
    }
    markings.extend(marks.points.keys().map(|digit| vec![(digit + 1, '.')]));
    let orders = [1, 3].into_iter().flat_map(|stride| (1..=10).map(move |it| (it * 7 + 4, stride)));
    let text = |(start, stride): (usize, usize), marking: &[(usize, char)]| {
        // Past ten digits, numerals must repeat; the order decides which digits share one.
        let numeral =
            |digit: usize| ((start + digit * stride + digit / 10 * start) % 10).to_string();
        let mut text: String = (0..wiring.digits.len()).map(numeral).collect();
        marking.iter().rev().for_each(|&(after, mark)| text.insert(after, mark));
        Reading::parse(&text).ok()
    };
    orders.flat_map(move |order| {
        markings.iter().filter_map(|marking| text(order, marking)).collect::<Vec<_>>()
    })
}
