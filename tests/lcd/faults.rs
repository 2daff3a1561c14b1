//! Recovery from a fault at every edge, and from a future that is dropped at every wait.

use tm16xx::bus::ThreeWire;
use tm16xx::sim::{Delay, Fault, Pin, Rule, VirtualChip};
use tm16xx_tests::rig::{block_on, broken, poll_times, ready, three_pins, three_wire};

use crate::pdc::{self, cmd};

type Pins = ThreeWire<Pin, Pin, Pin, Delay>;
type Outcome = Result<(), tm16xx::bus::ThreeWireError<Fault>>;

/// What is cut off is dropped, and nothing else may be heard.
fn assert_unharmed(chip: &VirtualChip<pdc::Layout>, text: &str, step: usize) {
    assert_eq!(chip.text(), text, "{step}");
    assert!(broken(chip).iter().all(|&rule| rule == Rule::UnfinishedByte), "{step}");
}

/// Fails each pin operation of `job` in turn, and has `check` look after the next flush.
fn at_every_edge(
    before: fn(&mut pdc::Display<Pins>) -> Outcome,
    job: fn(&mut pdc::Display<Pins>) -> Outcome,
    check: impl Fn(&VirtualChip<pdc::Layout>, usize),
) {
    for step in 0.. {
        let (chip, mut display) = three_wire::<pdc::Layout>();
        display.frame_mut().show("123.456");
        before(&mut display).unwrap();
        chip.fail_after(step);
        if job(&mut display).is_ok() {
            return assert!(step > 30);
        }
        display.flush().unwrap();
        check(&chip, step);
    }
}

#[test]
fn a_flush_mends_a_fault_in_starting_or_in_writing() {
    at_every_edge(|_| Ok(()), |it| it.init(), |chip, step| assert_unharmed(chip, "123.456", step));
    let shows_new = |chip: &_, step| assert_unharmed(chip, "723.451", step);
    at_every_edge(|it| it.flush(), |it| it.show("723.451"), shows_new);
}

#[test]
fn a_flush_completes_a_power_down_or_a_waking() {
    at_every_edge(
        |it| it.flush(),
        |it| it.send(cmd::power_down()),
        |chip, step| {
            assert_unharmed(chip, "      ", step);
            assert_eq!(chip.take_transactions().last().unwrap(), &[0b100, 0x00]);
        },
    );
    at_every_edge(
        |it| it.flush().and_then(|()| it.send(cmd::power_down())),
        |it| it.on(),
        |chip, step| assert_unharmed(chip, "123.456", step),
    );
}

#[test]
fn a_flush_restores_the_settings_after_a_fault() {
    at_every_edge(
        |it| it.send(cmd::clock().crystal()).and_then(|()| it.send(cmd::watchdog().on())),
        |it| it.modify(cmd::Irq::on),
        |chip, step| {
            assert_unharmed(chip, "123.456", step);
            let clock = chip.setting().map(cmd::Clock::byte);
            let others =
                [chip.setting().map(cmd::Watchdog::byte), chip.setting().map(cmd::Irq::byte)];
            assert_eq!((clock, others), (Some(0x14), [Some(0x07), Some(0x88)]), "{step}");
        },
    );
}

#[test]
fn a_flush_mends_a_dropped_future() {
    for polls in 1.. {
        let chip = VirtualChip::<pdc::Layout>::new();
        let mut display = pdc::AsyncDisplay::new(three_pins(&chip));
        block_on(display.show("123.456")).unwrap();
        if poll_times(polls, display.show("723.451")).is_some() {
            return assert!(polls > 30);
        }
        block_on(display.flush()).unwrap();
        assert_unharmed(&chip, "723.451", polls);
    }
}

#[test]
fn a_refresh_brings_back_a_chip_that_was_reset() {
    let (chip, mut display) = ready(three_wire::<pdc::Layout>());
    display.show(42).unwrap();
    chip.reset();
    display.refresh().unwrap();
    assert_eq!((chip.text(), chip.violations()), ("    42".into(), vec![]));
}
