//! What is special to the two-wire bus.

use std::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use tm16xx::bus::{Shared, TwoWire, TwoWireError};
use tm16xx::sim::VirtualChip;
use tm16xx_tests::chips::{clock_module, tm1637, tm1640};
use tm16xx_tests::rig::{on, ready, two_wire};

#[test]
fn a_missing_module_is_an_error_and_shows_the_frame_once_plugged_in() {
    let (chip, mut display) = two_wire::<clock_module::Layout>();
    chip.set_connected(false);
    display.frame_mut().print("12:34").unwrap();
    assert_eq!(display.init(), Err(TwoWireError::NoAcknowledge));
    assert_eq!(display.read_keys(), Err(TwoWireError::NoAcknowledge));
    // Each gave up after one byte, between two stops.
    assert_eq!(chip.clocks(), 2 * (1 + 9 + 1));

    chip.set_connected(true);
    display.flush().unwrap();
    assert_eq!((chip.text(), chip.ram()), ("12:34".into(), vec![0x06, 0xDB, 0x4F, 0x66, 0, 0]));
    assert_eq!(chip.violations(), []);
}

/// A line that is shorted to ground.
struct Shorted;

impl ErrorType for Shorted {
    type Error = Infallible;
}

impl OutputPin for Shorted {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl InputPin for Shorted {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(false)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(true)
    }
}

#[test]
fn a_shorted_line_is_not_taken_for_an_acknowledge() {
    let (_, mut display) =
        on::<tm1637::Layout, _>(|chip| TwoWire::new(Shorted, chip.clk(), chip.delay()));
    assert_eq!(display.init(), Err(TwoWireError::DataStuckLow));
}

#[test]
fn the_tm1637_has_a_ninth_clock_and_the_tm1640_does_not() {
    let (acknowledging, mut display) = ready(two_wire::<tm1637::Layout>());
    let before = acknowledging.clocks();
    display.off().unwrap();
    // One more clock comes before each stop.
    assert_eq!(acknowledging.clocks() - before, 9 + 1);

    let (silent, mut display) = ready(two_wire::<tm1640::Layout>());
    let before = silent.clocks();
    display.off().unwrap();
    assert_eq!(silent.clocks() - before, 8 + 1);
}

#[test]
fn init_works_from_pins_that_start_low() {
    let (chip, mut display) = two_wire::<tm1637::Layout>();
    chip.clk().set_low().unwrap();
    chip.dio().set_low().unwrap();
    display.init().unwrap();
    assert_eq!((chip.ram(), chip.is_on(), chip.violations()), (vec![0; 6], true, vec![]));
}

#[test]
fn two_chips_share_a_clock() {
    let left = VirtualChip::<clock_module::Layout>::new();
    let right = left.beside::<tm1637::Layout>();
    let clk = Shared::new(left.clk());
    let mut one = clock_module::Display::new(TwoWire::new(left.dio(), &clk, left.delay()));
    let mut two = tm1637::Display::new(TwoWire::new(right.dio(), &clk, right.delay()));
    one.show("12:34").unwrap();
    two.show("567890").unwrap();
    right.press(tm1637::Key::K1Ks2);
    assert!(one.read_keys().unwrap().is_empty());
    assert!(two.read_keys().unwrap().contains(tm1637::Key::K1Ks2));
    assert_eq!([left.text(), right.text()], ["12:34", "567890"]);
    assert_eq!([left.violations(), right.violations()], [[], []]);
}

#[test]
fn the_manuals_half_period_suits_modules_with_10_nf() {
    let slow = |chip: &VirtualChip<_>| {
        let [dio, clk] = [chip.dio(), chip.clk()].map(|pin| pin.with_rise_time_ns(120_000));
        TwoWire::new(dio, clk, chip.delay())
    };
    let (_, mut display) = on::<clock_module::Layout, _>(slow);
    assert!(display.show("12:34").is_err());
    let (chip, mut display) =
        on::<clock_module::Layout, _>(|chip| slow(chip).with_half_period::<150_000>());
    display.show("12:34").unwrap();
    for at_rise in [false, true] {
        chip.set_replies_at_rise(at_rise);
        for key in clock_module::Key::ALL {
            chip.press(key);
            assert_eq!(Vec::from_iter(display.read_keys().unwrap()), [key]);
            chip.release(key);
        }
    }
    assert_eq!((chip.text(), chip.violations()), ("12:34".into(), vec![]));
}

/// Reads the code of K1/KS1 by hand, and returns DIO as it was before and after each rise of CLK.
fn sampled_around_each_rise(at_rise: bool) -> [u8; 2] {
    let chip = VirtualChip::<tm1637::Layout>::new();
    chip.set_replies_at_rise(at_rise);
    chip.press(tm1637::Key::K1Ks1);
    let (mut dio, mut clk, mut delay) = (chip.dio(), chip.clk(), chip.delay());
    dio.set_low().unwrap();
    let mut clock = |high: bool| {
        clk.set_low().unwrap();
        dio.set_state(high.into()).unwrap();
        [false, true].map(|level| {
            clk.set_state(level.into()).unwrap();
            delay.delay_us(5);
            u8::from(dio.is_high().unwrap())
        })
    };
    for bit in 0..9 {
        clock(0x142 >> bit & 1 != 0);
    }
    (0..8).fold([0, 0], |[before, after], bit| {
        let levels = clock(true);
        [before | levels[0] << bit, after | levels[1] << bit]
    })
}

#[test]
fn a_chip_that_replies_at_the_rise_fools_an_early_sample() {
    assert_eq!(sampled_around_each_rise(false), [0xF7, 0xF7]);
    assert_eq!(sampled_around_each_rise(true), [0xEF, 0xF7]);
}
