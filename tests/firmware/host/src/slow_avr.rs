//! `Spin` and avr-hal's delay, on an ATmega328P at 8 MHz and at 1 MHz.

use embedded_hal::digital::OutputPin;
use jobs::slow_avr::{ch455, fd628};
use jobs::{cathode, lcd, unacknowledged};
use tm16xx::sim::VirtualChip;
use tm16xx::{Frame, Layout};

use crate::Result;
use crate::emulators::{Edge, edges, wait_until};
use crate::images::Images;

/// The pin that is high during each step.
const MARKER: usize = 3;

pub fn check(images: &Images) -> Result {
    let edges = edges(images, "avr_slow_clocks", &[])?;
    let marks = Vec::from_iter((0..edges.len()).filter(|&index| edges[index].bit == MARKER));
    let steps = marks.windows(2).map(|pair| &edges[pair[0]..pair[1]]).filter(|step| step[0].high);
    let steps = Vec::from_iter(steps);
    assert_eq!(steps.len(), 20);

    let delays = [("Spin", 8), ("Spin", 1), ("avr-hal", 8), ("avr-hal", 1)];
    for ((delay, mhz), steps) in delays.into_iter().zip(steps.chunks(5)) {
        let shortfalls = [
            shortfall_ns::<cathode::Layout>(steps[0], mhz)?,
            shortfall_ns::<unacknowledged::Layout>(steps[1], mhz)?,
            shortfall_ns::<fd628::Layout>(steps[2], mhz)?,
            shortfall_ns::<ch455::Layout>(steps[3], mhz)?,
            shortfall_ns::<lcd::glass::Layout>(steps[4], mhz)?,
        ];
        // avr-hal's delay is too early for the slowest chip, so the manual says to use `Spin`.
        let [leds @ .., lcd] = shortfalls;
        let allowed_ns = if delay == "Spin" { 0 } else { 1500 };
        assert!(leds == [0; 4] && lcd <= allowed_ns, "{delay} at {mhz} MHz: {shortfalls:?}");
    }
    Ok(())
}

/// Replays one step, and returns the most by which it falls short of one of the chip's times.
fn shortfall_ns<L: Layout>(step: &[Edge], mhz: u64) -> Result<u64> {
    let chip = VirtualChip::<L>::new();
    let mut pins = [chip.dio(), chip.clk(), chip.stb()];
    for edge in &step[1..] {
        wait_until(&chip, (edge.cycle - step[0].cycle) * 1000 / mhz)?;
        pins[edge.bit].set_state(edge.high.into())?;
    }
    let mut all = Frame::new();
    all.fill();
    assert_eq!(chip.lit(), all);
    let shortfalls = Vec::from_iter(chip.violations().iter().map(|it| it.short_by_ns));
    assert!(!shortfalls.contains(&0), "a rule that is not a time: {:?}", chip.violations());
    Ok(shortfalls.into_iter().max().unwrap_or(0))
}
