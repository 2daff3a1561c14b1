//! Finds the points and the colon, among the LEDs that the digits leave.

use tm16xx_chips::{Led, Signal};

use super::evidence::Evidence;
use super::wiring::{Marks, Wiring};

/// Two choices are enough to show an ambiguity, and a few more help to describe it.
const MAX_CHOICES: usize = 4;
const LEDS_IN_A_COLON: usize = 2;

/// The ways to add marks to `bare`. `lines` are the pins that all its points might share.
pub fn choices(evidence: &Evidence<'_>, bare: &Wiring, lines: &[Signal]) -> Vec<Marks> {
    let with_colon = |points: Vec<Marks>| -> Vec<Marks> {
        points.into_iter().flat_map(|marks| add_colon(evidence, bare, marks)).collect()
    };
    let regular = with_colon(points_on_one_pin(evidence, bare, lines));
    if regular.is_empty() { with_colon(points_anywhere(evidence, bare)) } else { regular }
}

fn points_on_one_pin(evidence: &Evidence<'_>, bare: &Wiring, lines: &[Signal]) -> Vec<Marks> {
    let wanted = evidence.points();
    let on_pin = |&pin: &Signal| {
        let point = |&(digit, pattern): &(usize, _)| {
            let led = Led::between(bare.digits[digit], pin);
            (evidence.pattern_of(led) == pattern).then_some((digit, led))
        };
        let points = wanted.iter().map(point).collect::<Option<_>>()?;
        Some(Marks { points, point_pin: Some(pin), ..Marks::default() })
    };
    let is_open = |pin: &&Signal| !wanted.is_empty() && !bare.segments.contains(pin);
    lines.iter().filter(is_open).filter_map(on_pin).collect()
}

fn points_anywhere(evidence: &Evidence<'_>, bare: &Wiring) -> Vec<Marks> {
    let mut choices = vec![Marks::default()];
    for (digit, pattern) in evidence.points() {
        let mut longer = Vec::new();
        for marks in &choices {
            for led in evidence.leds_with(pattern).filter(|&led| is_free(led, bare, marks)) {
                let mut marks = marks.clone();
                marks.points.insert(digit, led);
                longer.push(marks);
            }
        }
        longer.truncate(MAX_CHOICES);
        choices = longer;
    }
    choices
}

/// A panel has one colon icon. Colons that do not light with the first are left to be icons.
fn add_colon(evidence: &Evidence<'_>, bare: &Wiring, marks: Marks) -> Vec<Marks> {
    let colons = evidence.colons();
    let Some(&(_, pattern)) = colons.first() else { return vec![marks] };
    let free = |pattern| evidence.leds_with(pattern).filter(|&led| is_free(led, bare, &marks));
    if colons.iter().any(|&(_, pattern)| free(pattern).next().is_none()) {
        return Vec::new();
    }
    let leds: Vec<Led> = free(pattern).collect();
    let after: Vec<usize> = colons.iter().filter(|it| it.1 == pattern).map(|it| it.0).collect();
    let with = |colon: Vec<Led>| Marks { colon, colon_after: after.clone(), ..marks.clone() };
    // A colon that never goes dark looks just like an icon that never does.
    let goes_dark = pattern != evidence.pattern_where(|_| true);
    if goes_dark && leds.len() <= LEDS_IN_A_COLON * after.len() {
        return vec![with(leds)];
    }
    leds.into_iter().take(MAX_CHOICES).map(|led| with(vec![led])).collect()
}

fn is_free(led: Led, bare: &Wiring, marks: &Marks) -> bool {
    !bare.has(led) && !marks.points.values().any(|point| *point == led)
}
