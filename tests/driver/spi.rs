//! `SpiBus` and `SpiDevice`.

use std::cell::RefCell;
use std::convert::Infallible;

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{self as hal, Operation, SpiBus as _, SpiDevice as _};
use embedded_hal_bus::spi::{ExclusiveDevice, RefCellDevice};
use tm16xx::bus::{HeldStrobe, ReadBus, Spi, SpiDevice, SpiError, Spin};
use tm16xx::sim::{Delay, Pin, Rule, VirtualChip};
use tm16xx_tests::chips::led_and_key::{Display, Key, Layout, timing};
use tm16xx_tests::chips::tm1620_6;
use tm16xx_tests::rig::{Rig, broken, on, ready, spi};

pub fn held_strobe<L: tm16xx::Layout>(chip: &VirtualChip<L>) -> HeldStrobe<Pin, Delay> {
    HeldStrobe::new(chip.stb(), chip.delay(), timing::CLOCK_TO_STROBE_NS)
}

fn writes_and_reads<B: ReadBus<Layout>>((chip, mut display): Rig<Layout, B>) {
    display.init().unwrap();
    chip.press(Key::S2);
    assert_eq!(display.read_keys().unwrap().iter().collect::<Vec<_>>(), [Key::S2]);
    display.frame_mut().print("12").unwrap();
    display.flush().unwrap();
    let cleared = [0xC0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    assert_eq!(
        chip.take_transactions(),
        [&[0x40][..], &cleared, &[0x8F], &[0x42], &[0x40], &[0xC0, 0x06, 0x00, 0x5B]]
    );
    assert_eq!(chip.violations(), []);
}

#[test]
fn a_bus_works_in_both_bit_orders() {
    writes_and_reads(spi());
    writes_and_reads(on(|chip| {
        Spi::new(chip.spi(timing::MAX_CLOCK_HZ).lsb_first(), chip.stb(), chip.delay()).lsb_first()
    }));
}

#[test]
fn a_device_works_in_both_bit_orders() {
    let device = |chip: &VirtualChip<Layout>, spi| {
        SpiDevice::new(
            ExclusiveDevice::new(spi, held_strobe(chip), chip.delay()).unwrap(),
            chip.delay(),
        )
    };
    writes_and_reads(on(|chip| device(chip, chip.spi(1_000_000))));
    writes_and_reads(on(|chip| device(chip, chip.spi(1_000_000).lsb_first()).lsb_first()));
}

#[test]
fn a_device_without_a_held_strobe_breaks_the_rule_that_the_docs_warn_of() {
    let (chip, _) = ready(on::<Layout, _>(|chip| {
        let device = ExclusiveDevice::new(chip.spi(1_000_000), chip.stb(), chip.delay());
        SpiDevice::new(device.unwrap(), chip.delay())
    }));
    assert_eq!(broken(&chip), [Rule::ClockToStrobe; 3]);
}

#[test]
fn a_device_leaves_the_bus_to_others() {
    let chip = VirtualChip::<Layout>::new();
    let neighbour = chip.beside::<tm1620_6::Layout>();
    let bus = RefCell::new(chip.spi(1_000_000));
    let ours = RefCellDevice::new(&bus, held_strobe(&chip), chip.delay()).unwrap();
    let mut theirs = RefCellDevice::new(&bus, held_strobe(&neighbour), chip.delay()).unwrap();
    let mut display = Display::new(SpiDevice::new(ours, chip.delay()));
    display.init().unwrap();
    theirs.write(&[0x40]).unwrap();
    display.frame_mut().print("7").unwrap();
    display.flush().unwrap();
    assert_eq!((chip.text(), chip.violations()), ("7       ".into(), vec![]));
    assert_eq!(neighbour.take_transactions(), [[0x02]]);
}

#[test]
fn bytes_still_queued_after_an_error_go_out_before_stb_rises() {
    let (chip, mut display) = ready(spi::<Layout>());
    // STB falls, then the write fails with its byte queued.
    chip.fail_after(1);
    assert!(matches!(display.off(), Err(SpiError::Spi(_))));
    assert_eq!(chip.take_transactions(), [[0x87]]);
    assert_eq!(chip.violations(), []);
}

#[test]
fn both_buses_keep_the_timing_keys_that_only_a_users_chip_has() {
    tm16xx::tm16xx! { mod slow { chip: "chips/slow-strobe.yaml" } }
    fn check<B: ReadBus<slow::Layout>>((chip, mut display): Rig<slow::Layout, B>) {
        display.show("12").unwrap();
        chip.press(slow::Key::K1Ks2);
        assert_eq!(Vec::from_iter(display.read_keys().unwrap()), [slow::Key::K1Ks2]);
        assert_eq!((chip.text().trim(), chip.violations()), ("12", vec![]));
    }
    check(spi());
    check(on(|chip| {
        let device = ExclusiveDevice::new(chip.spi(1_000_000), held_strobe(chip), chip.delay());
        SpiDevice::new(device.unwrap(), chip.delay())
    }));
}

#[test]
fn a_device_with_no_delay_can_write_to_a_built_in_chip() {
    let (chip, mut display) = on::<Layout, _>(|chip| {
        let device = ExclusiveDevice::new_no_delay(chip.spi(1_000_000), held_strobe(chip));
        SpiDevice::new(device.unwrap(), chip.delay())
    });
    display.show("12").unwrap();
    assert_eq!((chip.text().trim(), chip.violations()), ("12", vec![]));
}

#[test]
fn a_bus_raises_a_clock_that_starts_low_before_it_selects_the_chip() {
    for (has_fifo, stb_is_high) in [(false, false), (false, true), (true, false), (true, true)] {
        let (chip, mut display) = on::<tm1620_6::Layout, _>(|chip| {
            let (spi, mut stb) = (chip.spi(1_000_000).with_late_polarity(), chip.stb());
            stb.set_state(stb_is_high.into()).unwrap();
            Spi::new(if has_fifo { spi.with_empty_flush() } else { spi }, stb, chip.delay())
        });
        display.init().unwrap();
        assert_eq!(chip.take_transactions()[0], [0x02]);
        assert_eq!((chip.mode(), chip.violations()), (Some(0x02), vec![]));
    }
}

#[test]
fn a_device_whose_clock_starts_low_needs_the_byte_that_the_docs_ask_for() {
    for (byte_first, command) in [(false, 0x04), (true, 0x02)] {
        let (chip, mut display) = on::<tm1620_6::Layout, _>(|chip| {
            let mut spi = chip.spi(1_000_000).with_late_polarity();
            if byte_first {
                spi.write(&[0xFF]).and_then(|()| spi.flush()).unwrap();
            }
            let device = ExclusiveDevice::new(spi, held_strobe(chip), chip.delay());
            SpiDevice::new(device.unwrap(), chip.delay())
        });
        display.init().unwrap();
        assert_eq!(chip.take_transactions()[0], [command]);
    }
}

/// A device that notes the length of each write in each transaction.
struct Lengths(Vec<Vec<usize>>);

impl hal::ErrorType for Lengths {
    type Error = Infallible;
}

impl hal::SpiDevice for Lengths {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        let length = |operation: &Operation<'_, u8>| match operation {
            Operation::Write(bytes) => bytes.len(),
            other => panic!("{other:?}"),
        };
        self.0.push(operations.iter().map(length).collect());
        Ok(())
    }
}

#[test]
fn a_device_is_reset_by_a_transaction_with_no_operation_and_not_by_an_empty_write() {
    let mut device = Lengths(Vec::new());
    Display::new(SpiDevice::new(&mut device, Spin::<1>)).init().unwrap();
    assert_eq!(device.0, [&[][..], &[1], &[17], &[1]]);
}
