//! The record of the panel, as the viewer sees it.

use tm16xx::sim::engine::{Digit, Panel, Shape};
use tm16xx_chips::{self as model, Board, Chip, Kind, Led, Name, Signal};

use super::{bit, label, leak};

pub fn panel(board: &Board) -> Panel {
    let Board { chip, mode, panel, .. } = board;
    let bits = |leds: &[Led]| leak(leds.iter().map(|&led| bit(chip, led)));
    let named = |name: &Name, leds: &[Led]| (&*label(name).leak(), bits(leds));
    let pins = |kind: Kind| mode.pins(kind).iter().map(move |&number| kind.numbered(number));
    let numbered = |kind: Kind| leak(pins(kind).map(|pin| (pin.number, offset(chip, pin))));
    let axis = |mut pins: Vec<Signal>| {
        if panel.rotated {
            pins.reverse();
        }
        leak(pins.into_iter().map(|pin| offset(chip, pin)))
    };
    let (columns, rows) = match panel.matrix.clone() {
        Some(matrix) => (matrix.columns, matrix.rows),
        None => (pins(Kind::Grid).collect(), pins(Kind::Seg).collect()),
    };
    let (digits, colon_after) = as_mounted(panel);
    let colon = panel.icons.iter().find(|icon| icon.name.is("colon") && !digits.is_empty());
    let shape = |&model::Shape { character, seven, fourteen }| Shape { character, seven, fourteen };
    Panel {
        digits: leak(digits.iter().map(|it| digit(chip, it))),
        colon: colon.map_or(&[], |icon| bits(&icon.leds)),
        colon_after: leak(colon_after),
        rotated: panel.rotated,
        font: leak(panel.font.iter().map(shape)),
        icons: leak(panel.icons.iter().map(|icon| named(&icon.name, &icon.leds))),
        lamps: leak(panel.lamps.iter().map(|row| named(&row.name, &row.leds))),
        columns: axis(columns),
        rows: axis(rows),
        has_matrix: panel.matrix.is_some(),
        grids: numbered(Kind::Grid),
        segments: numbered(Kind::Seg),
    }
}

fn as_mounted(panel: &model::Panel) -> (Vec<model::Digit>, Vec<u8>) {
    if !panel.rotated {
        return (panel.digits.clone(), panel.colon_after.clone());
    }
    let mirrored = panel.colon_after.iter().rev().map(|after| panel.digits.len() as u8 - after);
    (panel.rotated_digits(), mirrored.collect())
}

fn digit(chip: &Chip, digit: &model::Digit) -> Digit {
    Digit {
        wired: digit.leds.iter().rev().fold(0, |wired, led| wired << 1 | u16::from(led.is_some())),
        leds: digit.leds.map(|led| led.map_or(0, |led| bit(chip, led))),
        fourteen: digit.fourteen,
    }
}

/// A pin's part of the bit of each LED on it.
fn offset(chip: &Chip, pin: Signal) -> u8 {
    match pin.kind {
        Kind::Grid => chip.ram.grids.get(&pin.number).map_or(0, |address| address.wrapping_mul(8)),
        _ => chip.ram.segments.get(&pin.number).copied().unwrap_or(0),
    }
}
