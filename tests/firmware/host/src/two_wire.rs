//! Clocks and bus time for each update, for both TM1637 drivers on the same virtual chip.

use jobs::two_wire;
use tm16xx::bus::TwoWire;
use tm16xx::sim::VirtualChip;
use tm1637_embedded_hal::{TM1637Builder, numbers};

use crate::Result;

type Chip = VirtualChip<two_wire::Layout>;

/// All six digits change, then only the last.
pub const UPDATES: [i32; 2] = [123_456, 123_457];

pub struct Cost {
    pub clocks: f64,
    pub microseconds: f64,
}

pub fn ours() -> Result<Vec<Cost>> {
    let chip = Chip::new();
    let mut display =
        two_wire::Display::new(TwoWire::full_speed(chip.dio(), chip.clk(), chip.delay()));
    display.init()?;
    let costs = measure(&chip, |value| {
        display.frame_mut().print_int(value)?;
        Ok(display.flush()?)
    });
    assert_eq!(chip.violations(), []);
    costs
}

/// With a delay of 1 µs, the shortest that stays within the chip's 500 kHz.
pub fn theirs() -> Result<Vec<Cost>> {
    let chip = Chip::new();
    let mut display =
        TM1637Builder::new(chip.clk(), chip.dio(), chip.delay()).delay_us(1).build_blocking::<6>();
    display.init().map_err(|error| format!("{error:?}"))?;
    measure(&chip, |value| {
        Ok(display
            .display_slice(0, &numbers::i32_6(value))
            .map_err(|error| format!("{error:?}"))?)
    })
}

fn measure(chip: &Chip, mut show: impl FnMut(i32) -> Result) -> Result<Vec<Cost>> {
    let mut costs = Vec::new();
    for value in UPDATES {
        let (clocks, ns) = (chip.clocks(), chip.elapsed_ns());
        show(value)?;
        assert_eq!(chip.text(), value.to_string());
        let microseconds = (chip.elapsed_ns() - ns) as f64 / 1000.0;
        costs.push(Cost { clocks: (chip.clocks() - clocks) as f64, microseconds });
    }
    Ok(costs)
}
