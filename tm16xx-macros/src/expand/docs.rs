//! The rustdoc of a generated module.

use tm16xx_chips::{Bus, Parity, SEGMENT_NAMES};

use super::Context;

pub fn module(context: &Context<'_>) -> String {
    let chip = context.chip;
    let bus = match (chip.bus, chip.parity) {
        (Bus::ThreeWire, _) => "a three-wire bus",
        (Bus::TwoWire | Bus::TwoWireAck, _) => "a two-wire bus",
        (Bus::I2c, _) => "an I²C or two-wire bus",
        (Bus::Uart, Parity::None) => "a UART with no parity",
        (Bus::Uart, Parity::Odd) => "a UART with odd parity",
        (Bus::Uart, Parity::Even) => "a UART with even parity",
    };
    let mut sections =
        vec![format!("\n\nThe driver for {}, on {bus}.", escape(&context.subject()))];
    sections.extend(chip.datasheet.iter().map(|text| format!("Datasheet: {}", escape(text))));
    sections.extend(chip.voltages().map(|voltages| format!("Levels: {voltages}.")));
    sections.extend([pins(context), ram_map(context)]);
    sections.extend(digits(context));
    sections.join("\n\n")
}

/// A block of code for an item's rustdoc. It is marked as text, or it would be a doc test in the
/// user's crate.
pub fn example(code: &str) -> String {
    format!("\n\n```text\n{code}\n```")
}

/// Keeps text from a file from becoming Markdown, HTML, a link or a doc test.
fn escape(text: &str) -> String {
    let words: Vec<&str> = text.split_whitespace().collect();
    let escape = |c: char| match c {
        ' ' => c.to_string(),
        _ if c.is_alphanumeric() => c.to_string(),
        // The compiler refuses these even in comments, as they reorder what is shown.
        '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => String::new(),
        _ => format!("&#{};", u32::from(c)),
    };
    words.join(" ").chars().map(escape).collect()
}

fn table(title: &str, head: Vec<String>, rows: impl Iterator<Item = Vec<String>>) -> String {
    let rule = vec!["---".to_owned(); head.len()];
    let lines: Vec<String> = [head, rule]
        .into_iter()
        .chain(rows)
        .map(|cells| format!("| {} |", cells.join(" | ")))
        .collect();
    format!("# {title}\n\n{}", lines.join("\n"))
}

fn pins(Context { chip, mode, .. }: &Context<'_>) -> String {
    let rows = chip.pins.iter().map(|pin| {
        let number = pin.number.map_or("-".to_owned(), |number| number.to_string());
        let Some(active) = pin.outputs().find(|signal| mode.has(*signal)) else {
            let label = escape(&pin.label);
            return match pin.outputs().next() {
                Some(_) => vec![number, "unused".to_owned(), label],
                None => vec![number, label, String::new()],
            };
        };
        let others: Vec<String> =
            pin.signals.iter().filter(|other| **other != active).map(ToString::to_string).collect();
        vec![number, chip.name_of(active), others.join(", ")]
    });
    table("Pins", ["Pin", "In this mode", "Shared with"].map(String::from).into(), rows)
}

fn ram_map(context: &Context<'_>) -> String {
    let mut cells = vec!["-".to_owned(); usize::from(context.chip.ram.bytes) * 8];
    for led in context.mode.leds() {
        cells[usize::from(context.bit(led))] = format!("G{} S{}", led.grid, led.seg);
    }
    let word_bits = context.chip.ram.word_bits;
    let bits = (0..word_bits).map(|bit| format!("Bit {bit}"));
    let head = ["Address".to_owned()].into_iter().chain(bits).collect();
    let rows = cells
        .chunks(word_bits.into())
        .enumerate()
        .map(|(address, bits)| [&[format!("`{address:#04X}`")], bits].concat());
    table("RAM map", head, rows)
}

fn digits(Context { panel, .. }: &Context<'_>) -> Option<String> {
    let used: Vec<usize> = (0..SEGMENT_NAMES.len())
        .filter(|&segment| panel.digits.iter().any(|digit| digit.leds[segment].is_some()))
        .collect();
    let head = ["Digit"]
        .into_iter()
        .chain(used.iter().map(|&segment| SEGMENT_NAMES[segment]))
        .map(String::from)
        .collect();
    let rows = panel.digits.iter().enumerate().map(|(index, digit)| {
        let cell = |&segment: &usize| {
            let leds = digit.all_leds().filter(|&(bit, _)| bit == segment);
            let names: Vec<String> =
                leds.map(|(_, led)| format!("G{} S{}", led.grid, led.seg)).collect();
            if names.is_empty() { "-".to_owned() } else { names.join(", ") }
        };
        [index.to_string()].into_iter().chain(used.iter().map(cell)).collect()
    });
    (!panel.digits.is_empty()).then(|| table("Digits", head, rows))
}
