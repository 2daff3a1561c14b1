//! Data out on one pin, and in on another.

use embedded_hal::digital::{InputPin, OutputPin};
use tm16xx::bus::{SplitPin, ThreeWire, TwoWire, TwoWireError};
use tm16xx::sim::{Fault, VirtualChip};
use tm16xx_tests::chips::{clock_module, led_and_key};
use tm16xx_tests::rig::{on, ready};

/// A DIO made of two pins, whose types let each do only its own job.
fn split<L: tm16xx::Layout>(
    chip: &VirtualChip<L>,
) -> SplitPin<impl OutputPin<Error = Fault> + use<L>, impl InputPin<Error = Fault> + use<L>> {
    SplitPin::new(chip.dio(), chip.dio())
}

#[test]
fn keys_come_in_on_the_input() {
    let (chip, mut display) = ready(on::<led_and_key::Layout, _>(|chip| {
        ThreeWire::new(split(chip), chip.clk(), chip.stb(), chip.delay())
    }));
    chip.press(led_and_key::Key::S3);
    assert_eq!(display.read_keys().unwrap().mask(), 0b100);
    assert_eq!(chip.violations(), []);
}

#[test]
fn an_acknowledge_comes_in_on_the_input() {
    let (chip, mut display) =
        on::<clock_module::Layout, _>(|chip| TwoWire::new(split(chip), chip.clk(), chip.delay()));
    display.show("12:34").unwrap();
    assert_eq!((chip.text(), chip.violations()), ("12:34".into(), vec![]));
    chip.set_connected(false);
    assert_eq!(display.show(1), Err(TwoWireError::NoAcknowledge));
}
