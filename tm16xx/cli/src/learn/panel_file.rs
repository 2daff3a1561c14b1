//! A learnt wiring as YAML.

use std::fmt;

use tm16xx_chips::{Chip, Kind, Led, Mode, SEGMENT_NAMES};

use super::wiring::{SEGMENTS, Wiring};

pub struct PanelFile<'a> {
    pub chip: &'a Chip,
    pub mode: &'a Mode,
    pub wiring: &'a Wiring,
    /// The LEDs that were lit and are no part of the wiring.
    pub icons: Vec<Led>,
}

impl PanelFile<'_> {
    fn pair(&self, led: Led) -> String {
        let pins = [Kind::Grid.numbered(led.grid), Kind::Seg.numbered(led.seg)];
        format!("[{}]", pins.map(|pin| self.chip.name_of(pin)).join(", "))
    }

    /// A digit is spelt out if its point is somewhere else, or has another job.
    fn digit(&self, digit: usize) -> String {
        let Wiring { digits, marks, .. } = self.wiring;
        let is_free = |led: &Led| !marks.colon.contains(led) && !self.icons.contains(led);
        let regular = self.wiring.regular_point(digit);
        let point = marks.points.get(&digit).copied().or(regular.filter(is_free));
        if point == regular {
            return self.chip.name_of(digits[digit]);
        }
        self.spelt_out(digit, point.map(|led| format!("dp: {}", self.pair(led))))
    }

    /// A digit written as a map of its segments, with `more` as a last entry.
    fn spelt_out(&self, digit: usize, more: Option<String>) -> String {
        let entry =
            |it: usize| format!("{}: {}", SEGMENT_NAMES[it], self.pair(self.wiring.led(digit, it)));
        let entries: Vec<String> = (0..SEGMENTS).map(entry).chain(more).collect();
        let (first, rest) = entries.split_at(4);
        format!("{{ {},\n      {} }}", first.join(", "), rest.join(", "))
    }

    fn write_digits(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pins = self.wiring.segments.iter().chain(&self.wiring.marks.point_pin);
        let entry = |(&pin, name)| format!("{name}: {}", self.chip.name_of(pin));
        let segments: Vec<String> = pins.zip(SEGMENT_NAMES).map(entry).collect();
        writeln!(f, "segments: {{ {} }}", segments.join(", "))?;
        let digits: Vec<String> = (0..self.wiring.digits.len()).map(|it| self.digit(it)).collect();
        match digits.iter().any(|digit| digit.starts_with('{')) {
            true => writeln!(f, "digits:\n  - {}", digits.join("\n  - ")),
            false => writeln!(f, "digits: [{}]", digits.join(", ")),
        }
    }

    /// Digits that are evenly spaced are written once.
    fn write_spread_digits(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Wiring { digits, marks, .. } = self.wiring;
        let step = |to: usize| i16::from(digits[to].number) - i16::from(digits[to - 1].number);
        writeln!(f, "digits:")?;
        let mut first = 0;
        while first < digits.len() {
            let alike = (first + 1..digits.len()).take_while(|&next| step(next) == step(first + 1));
            let count = 1 + alike.count();
            let repeat = (count > 1).then(|| format!("repeat: {count}, step: {}", step(first + 1)));
            writeln!(f, "  - {}", self.spelt_out(first, repeat))?;
            first += count;
        }
        let point = |(digit, &led): (&usize, &Led)| format!("{}: {}", digit + 1, self.pair(led));
        let points: Vec<String> = marks.points.iter().map(point).collect();
        if points.is_empty() {
            Ok(())
        } else {
            writeln!(f, "point_after: {{ {} }}", points.join(", "))
        }
    }

    fn write_font(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shapes = &self.wiring.shapes;
        let entry = |&numeral: &char| {
            let lit = (0..SEGMENTS).filter(|&segment| shapes.lights(numeral, segment));
            format!("\"{numeral}\": {}", lit.map(|it| SEGMENT_NAMES[it]).collect::<String>())
        };
        let entries: Vec<String> = shapes.unusual.iter().map(entry).collect();
        if entries.is_empty() { Ok(()) } else { writeln!(f, "font: {{ {} }}", entries.join(", ")) }
    }

    fn write_icons(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let marks = &self.wiring.marks;
        let after: Vec<String> = marks.colon_after.iter().map(usize::to_string).collect();
        let colon: Vec<String> = marks.colon.iter().map(|&led| self.pair(led)).collect();
        if !colon.is_empty() {
            writeln!(
                f,
                "colon_after: {}\nicons:\n  colon: {}",
                one_or_list(&after),
                one_or_list(&colon)
            )?;
        } else if !self.icons.is_empty() {
            writeln!(f, "icons:")?;
        }
        (1..)
            .zip(&self.icons)
            .try_for_each(|(n, &led)| writeln!(f, "  icon{n}: {}", self.pair(led)))
    }
}

impl fmt::Display for PanelFile<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(bias) = self.mode.bias {
            writeln!(f, "bias: 1/{bias}")?;
        }
        match self.wiring.is_spread() {
            true => self.write_spread_digits(f)?,
            false => self.write_digits(f)?,
        }
        self.write_font(f)?;
        self.write_icons(f)
    }
}

fn one_or_list(items: &[String]) -> String {
    match items {
        [only] => only.clone(),
        _ => format!("[{}]", items.join(", ")),
    }
}
