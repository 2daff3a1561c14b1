//! The TM1652 on a plain pin.

use embedded_hal::delay::DelayNs;
use tm16xx::bus::{Bus, Shared, SoftUart};
use tm16xx::sim::{DelayKind, VirtualChip};
use tm16xx_tests::chips::tm1652_5::{Display, Layout, cmd};
use tm16xx_tests::rig::{Rig, on, ready};

fn sends_every_byte<B: Bus<Layout>>((chip, mut display): Rig<Layout, B>) {
    display.init().unwrap();
    assert_eq!(chip.take_transactions(), [&[0x08, 0, 0, 0, 0, 0, 0][..], &[0x18, 0xFE]]);
    for byte in 0..=u8::MAX {
        display.send(cmd::address::<1>().burst([byte])).unwrap();
        assert_eq!(chip.take_transactions(), [[0x88, byte]]);
    }
    assert_eq!(chip.violations(), []);
}

#[test]
fn a_delay_that_counts_microseconds_times_the_bits() {
    use DelayKind::*;
    for kind in [AvrHal, Ticks(1_000_000), EarlyTicks(1_000_000), NanosAsMicros, RoundsDown] {
        sends_every_byte(on(|chip| SoftUart::new(chip.dio(), chip.hal_delay(kind))));
    }
}

#[test]
fn a_counter_times_them_on_a_slow_cpu_with_any_delay() {
    sends_every_byte(on(|chip: &VirtualChip<Layout>| {
        let clock = chip.clone();
        let slow_counter = move || {
            clock.delay().delay_ns(3_300);
            (clock.elapsed_ns() / 1000) as u16
        };
        SoftUart::with_counter(chip.dio(), chip.hal_delay(DelayKind::Sleeps), slow_counter)
    }));
}

#[test]
fn the_flush_after_a_fault_at_any_bit_repairs_it() {
    for operations in 0..25 {
        let (chip, mut display) =
            ready(on::<Layout, _>(|chip| SoftUart::new(chip.dio(), chip.delay())));
        chip.fail_after(operations);
        display.show(7).unwrap_err();
        display.flush().unwrap();
        assert_eq!(chip.text(), "    7", "fault after {operations}");
    }
}

#[test]
fn a_timer_at_32_khz_leaves_the_display_dark_as_the_docs_warn() {
    let (chip, mut display) =
        on::<Layout, _>(|chip| SoftUart::new(chip.dio(), chip.hal_delay(DelayKind::Ticks(32_768))));
    display.show(7).unwrap();
    assert!(!chip.is_on());
}

#[test]
fn a_timer_may_be_shared_or_borrowed() {
    let chip = VirtualChip::<Layout>::new();
    let shared = Shared::new(chip.delay());
    Display::new(SoftUart::new(chip.dio(), &shared)).show(1).unwrap();
    assert_eq!(chip.text(), "    1");
    Display::new(SoftUart::new(chip.dio(), &mut chip.delay())).show(2).unwrap();
    assert_eq!(chip.text(), "    2");
}
