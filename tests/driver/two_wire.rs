//! What is special to the two-wire bus.

use std::convert::Infallible;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use tm16xx::bus::{TwoWire, TwoWireError};
use tm16xx_tests::chips::{clock_module, tm1637, tm1640};
use tm16xx_tests::rig::{on, ready, two_wire};

#[test]
fn a_missing_module_is_an_error_and_shows_the_frame_once_plugged_in() {
    let (chip, mut display) = two_wire::<clock_module::Layout>();
    chip.set_connected(false);
    display.frame_mut().print("12:34").unwrap();
    assert_eq!(display.init(), Err(TwoWireError::NoAcknowledge));
    assert_eq!(display.read_keys(), Err(TwoWireError::NoAcknowledge));
    assert_eq!(chip.clocks(), 18);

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
fn only_the_tm1637_has_a_ninth_clock() {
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
