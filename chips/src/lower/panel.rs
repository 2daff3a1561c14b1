//! The record of the panel, as the viewer sees it.

use tm16xx_records::{Digit, Panel, PixelMap};

use crate::board::Board;
use crate::chip::model::{Chip, has_commons};
use crate::leak::leak;
use crate::names::Name;
use crate::panel::model;
use crate::signal::{Kind, Led, Signal};

impl Board {
    /// The record of the panel.
    pub fn panel_record(&self) -> Panel {
        let Board { chip, mode, panel, .. } = self;
        let bits = |leds: &[Led]| leak(leds.iter().map(|&led| chip.ram.number_of(led)));
        let named = |name: &Name, leds: &[Led]| (&*name.label().leak(), bits(leds));
        let offset = |pin: Signal| chip.ram.offset_of(pin);
        let numbered = |kind: Kind| {
            leak(mode.pins(kind).iter().map(|&number| (number, offset(kind.numbered(number)))))
        };
        let (digits, colon_after) = panel.seen(panel.rotated);
        let readouts = panel.seen_readouts(panel.rotated);
        let extras = panel.font.iter().filter(|shape| shape.is_extra());
        Panel {
            digits: leak(digits.iter().map(|it| digit(chip, it))),
            colon: bits(panel.colon()),
            colon_after: leak(colon_after),
            readouts: leak(readouts.iter().map(|digits| (digits.start, digits.end))),
            rotated: panel.rotated,
            font: leak(panel.font.clone()),
            extras: leak(extras.map(|shape| &*shape.character.to_string().leak())),
            icons: leak(panel.icons.iter().map(|icon| named(&icon.name, &icon.leds))),
            lamps: leak(panel.lamps.iter().map(|row| named(&row.name, &row.leds))),
            pixels: pixel_map(chip, &panel.seen_pixels(mode)),
            has_matrix: panel.matrix.is_some(),
            has_commons: has_commons(&chip.pins),
            grids: numbered(Kind::Grid),
            segments: numbered(Kind::Seg),
        }
    }
}

/// Uses the smaller form whenever each row's bits are those of the first row plus one offset. That
/// holds for every matrix of `columns` and `rows`, and for many that are made of tiles.
fn pixel_map(chip: &Chip, matrix: &model::Matrix) -> PixelMap {
    let leds = Vec::from_iter(matrix.leds().map(|led| chip.ram.number_of(led)));
    let [width, height] = matrix.size();
    let columns = &leds[..width];
    let rows = Vec::from_iter(leds.chunks(width.max(1)).map(|row| row[0].wrapping_sub(leds[0])));
    let sums = rows.iter().flat_map(|row| columns.iter().map(|column| column.wrapping_add(*row)));
    if sums.eq(leds.iter().copied()) {
        PixelMap::Sums { columns: leak(columns.to_vec()), rows: leak(rows) }
    } else {
        PixelMap::Listed { width: width as u16, height: height as u16, leds: leak(leds) }
    }
}

fn digit(chip: &Chip, digit: &model::Digit) -> Digit {
    Digit {
        wired: digit.leds.iter().rev().fold(0, |wired, led| wired << 1 | u16::from(led.is_some())),
        leds: digit.leds.map(|led| led.map_or(0, |led| chip.ram.number_of(led))),
        extra_leds: leak(
            digit.extra_leds.iter().map(|&(bit, led)| (bit as u8, chip.ram.number_of(led))),
        ),
        fourteen: digit.fourteen,
    }
}
