//! What a flush sends, and how fast.

use fastrand::Rng;
use tm16xx::bus::ThreeWire;
use tm16xx::sim::{DelayKind, Rule};
use tm16xx::{Frame, HasStrobe};
use tm16xx_tests::rig::{broken, on, three_pins};

use crate::wire::Wire;
use crate::{tm1621, tm1621d, tm1622};

#[test]
fn one_changed_nibble_is_thirteen_clocks() {
    use tm1621::{Grid, Seg};
    let (wire, mut display) = Wire::<tm1621::Layout>::ready();
    let cases = [
        (Grid::G0, Seg::S0, "101 000000 1000"),
        (Grid::G3, Seg::S1, "101 000001 0001"),
        (Grid::G1, Seg::S0, "101 000000 1100"),
        (Grid::G2, Seg::S31, "101 011111 0010"),
    ];
    for (com, seg, frame) in cases {
        display.frame_mut().set(com, seg, true);
        display.flush().unwrap();
        display.flush().unwrap();
        wire.assert_sent(&[frame]);
    }
}

#[test]
fn eight_commons_take_two_addresses_for_each_seg() {
    use tm1622::{Grid, Seg};
    let (wire, mut display) = Wire::<tm1622::Layout>::ready();
    display.frame_mut().set(Grid::G3, Seg::S1, true);
    display.frame_mut().set(Grid::G4, Seg::S31, true);
    display.flush().unwrap();
    wire.assert_sent(&["101 000010 0001", "101 111111 1000"]);
}

#[test]
fn only_the_packages_pins_and_the_modes_commons_are_lit() {
    let (wire, mut display) = Wire::<tm1621d::Layout>::ready();
    display.frame_mut().fill();
    display.flush().unwrap();
    wire.assert_sent(&[&format!("101 001001 {}", "1110".repeat(14))]);
}

/// A write's ID and address are 9 clocks, so bridging up to two nibbles is cheaper.
fn fewest_clocks(old: &[u8], new: &[u8]) -> usize {
    let differs = |at: &usize| (old[at / 2] ^ new[at / 2]) >> (at % 2 * 4) & 0x0F != 0;
    let changed = Vec::from_iter((0..2 * new.len()).filter(differs));
    let gaps = changed.windows(2).map(|pair| (4 * (pair[1] - pair[0] - 1)).min(9));
    9 * changed.len().min(1) + 4 * changed.len() + gaps.sum::<usize>()
}

fn flushes_are_shortest<L: HasStrobe>() {
    let (wire, mut display) = Wire::<L>::ready();
    let mut rng = Rng::with_seed(20);
    for _ in 0..200 {
        let old = *display.frame();
        let mut bytes = old.as_bytes().to_vec();
        for _ in 0..rng.u8(..12) {
            bytes[rng.usize(..old.as_bytes().len())] ^= 1 << rng.u8(..8);
        }
        *display.frame_mut() = Frame::from_bytes(&bytes).unwrap();
        display.flush().unwrap();
        assert_eq!(wire.chip.ram(), bytes);
        assert_eq!(wire.take().concat().len(), fewest_clocks(old.as_bytes(), &bytes));
    }
    assert_eq!(wire.chip.violations(), []);
}

#[test]
fn no_flush_could_be_shorter() {
    flushes_are_shortest::<tm1621::Layout>();
    flushes_are_shortest::<tm1622::Layout>();
}

#[test]
fn the_timing_is_the_slower_datasheets() {
    use tm1621::timing as a;
    use tm1622::timing as b;
    assert_eq!([a::CLOCK_LOW_NS, a::CLOCK_HIGH_NS, a::STROBE_HIGH_NS], [3340, 3340, 4000]);
    assert_eq!([b::CLOCK_LOW_NS, b::CLOCK_HIGH_NS, b::MAX_CLOCK_HALF_NS], [3500, 3500, 125_000]);
}

#[test]
fn a_clock_can_be_too_slow_for_a_tm1622() {
    let (chip, mut display) = on::<tm1622::Layout, _>(|chip| {
        let delay = chip.hal_delay(DelayKind::Ticks(32_768));
        ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), delay)
    });
    display.init().unwrap();
    assert_eq!(chip.violations(), []);

    let (chip, mut display) =
        on::<tm1622::Layout, _>(|chip| three_pins(chip).with_half_period_ns(130_000));
    display.off().unwrap();
    assert!(broken(&chip).contains(&Rule::ClockStalled));
}
