//! Seeded properties of flush, and a fault at every edge.

use fastrand::Rng;
use tm16xx::bus::{Bus, ReadBus};
use tm16xx::{Brightness, Display, Frame, Layout};
use tm16xx_tests::chips::*;
use tm16xx_tests::rig::{
    Rig, broken_despite_cut, deaf_i2c_bus, i2c_bus, on, ready, spi, three_wire, two_wire, uart_bus,
};

trait Numbered: Layout<Grid: TryFrom<u8>, Seg: TryFrom<u8>> {}
impl<L: Layout<Grid: TryFrom<u8>, Seg: TryFrom<u8>>> Numbered for L {}

fn edit<L: Numbered>(frame: &mut Frame<L>, rng: &mut Rng) {
    for _ in 0..rng.u8(..40) {
        if let (Ok(grid), Ok(seg)) = (rng.u8(1..=16).try_into(), rng.u8(1..=14).try_into()) {
            frame.set(grid, seg, rng.bool());
        }
    }
}

fn assert_in_step<L: Layout, B>((chip, display): &Rig<L, B>, case: usize, was_cut: bool) {
    assert_eq!(chip.ram(), display.frame().as_bytes(), "case {case}");
    // A chip that is switched off by dimming it holds no level while it is off.
    assert_eq!(
        chip.is_on().then(|| chip.brightness()),
        display.is_on().then(|| display.brightness())
    );
    assert_eq!(broken_despite_cut::<L, B>(chip, was_cut), [], "case {case}");
}

/// One of the display's operations, or one more that the caller supplies.
fn any_history_ends_in_step<L: Numbered, B: Bus<L>>(
    rig: fn() -> Rig<L, B>,
    extra: impl Fn(&mut Display<L, B>, u8) -> Result<(), B::Error>,
) {
    for seed in 0..150 {
        let (mut rng, mut rig) = (Rng::with_seed(seed as u64), rig());
        let (chip, display) = &mut rig;
        display.init().unwrap();
        // A fifth of the histories have no fault, and those may break no rule at all.
        let (has_faults, mut was_cut) = (seed % 5 != 0, false);
        for _ in 0..12 {
            if has_faults && rng.u8(..3) == 0 {
                let reach = 1 << rng.u8(3..9);
                chip.fail_after(rng.usize(..reach));
            }
            edit(display.frame_mut(), &mut rng);
            let outcome = match rng.u8(..10) {
                0 => display.init(),
                1 => display.refresh(),
                2 => display.on(),
                3 => display.off(),
                4 => display.set_brightness(Brightness::new(rng.u8(..8)).unwrap()),
                5 | 6 => extra(display, rng.u8(..)),
                _ => display.flush(),
            };
            was_cut |= outcome.is_err();
        }
        chip.cancel_failure();
        display.flush().unwrap();
        assert_in_step(&rig, seed, was_cut);
    }
}

#[test]
fn any_history_ends_with_the_chip_showing_the_frame() {
    any_history_ends_in_step(three_wire, |display, byte| {
        use tm1624_5::cmd;
        match byte % 4 {
            0 => display.send(cmd::mode()),
            1 => display.send(cmd::data().fixed_address()),
            2 => display.send(cmd::address::<3>().fixed(byte)),
            _ => display.send(cmd::address::<8>().burst([byte; 6])),
        }
    });
    any_history_ends_in_step(three_wire::<tm1638::Layout>, |display, _| {
        display.read_keys().map(drop)
    });
    any_history_ends_in_step(spi::<tm1628_4::Layout>, |display, _| display.read_keys().map(drop));
    any_history_ends_in_step(two_wire::<tm1637::Layout>, |display, _| {
        display.read_keys().map(drop)
    });
    any_history_ends_in_step(two_wire, |display, byte| {
        display.send(tm1640::cmd::address::<15>().fixed(byte))
    });
}

#[test]
fn any_history_ends_in_step_on_a_chip_that_is_deaf_in_standby() {
    fn extra<B: ReadBus<ht16k33::Layout>>(
        display: &mut ht16k33::Display<B>,
        byte: u8,
    ) -> Result<(), B::Error> {
        use ht16k33::cmd;
        match byte % 4 {
            0 => display.read_keys().map(drop),
            1 => display.modify(cmd::Control::blink_1_hz),
            2 => display.send(cmd::address::<3>().fixed(byte)),
            _ => {
                let outcome = display.standby();
                display.frame_mut().set(ht16k33::Grid::G0, ht16k33::Seg::S0, byte > 127);
                outcome.and(display.flush()).and(display.on())
            }
        }
    }
    any_history_ends_in_step(|| on(i2c_bus), extra);
    any_history_ends_in_step(two_wire, extra);
}

#[test]
fn any_history_ends_in_step_on_i2c_and_uart_chips() {
    type Tm1650 = tm1650_8::Layout;
    any_history_ends_in_step(|| on(i2c_bus::<Tm1650>), |display, _| display.read_keys().map(drop));
    any_history_ends_in_step(two_wire::<Tm1650>, |display, _| display.read_keys().map(drop));
    any_history_ends_in_step(two_wire::<ch455_7::Layout>, |display, _| {
        display.read_keys().map(drop)
    });
    any_history_ends_in_step(
        || on(i2c_bus),
        |display, byte| display.send(fd6551::cmd::address::<4>().fixed(byte)),
    );
    any_history_ends_in_step(
        || on(uart_bus),
        |display, byte| display.send(tm1652_6::cmd::address::<3>().burst([byte; 3])),
    );
}

fn survives_every_fault<L: Numbered, B: Bus<L>>(
    rig: fn() -> Rig<L, B>,
    operation: impl Fn(&mut Display<L, B>) -> Result<(), B::Error>,
) {
    for operations in 0.. {
        let mut rig = ready(rig());
        let (chip, display) = &mut rig;
        edit(display.frame_mut(), &mut Rng::with_seed(7));
        chip.fail_after(operations);
        if operation(display).is_ok() {
            assert!(operations > 1, "no fault was injected");
            return;
        }
        // Back to what the chip had, which a driver that trusts its last copy would skip.
        display.frame_mut().clear();
        display.flush().unwrap();
        assert_in_step(&rig, operations, true);
    }
}

#[test]
fn a_fault_at_any_edge_is_mended_by_the_next_flush() {
    survives_every_fault(three_wire::<tm1620_6::Layout>, Display::flush);
    survives_every_fault(three_wire::<tm1620_6::Layout>, Display::refresh);
    survives_every_fault(three_wire::<tm1638::Layout>, |display| display.read_keys().map(drop));
    survives_every_fault(spi::<tm1620_6::Layout>, Display::refresh);
    survives_every_fault(spi::<tm1638::Layout>, |display| display.read_keys().map(drop));
    survives_every_fault(two_wire::<tm1640::Layout>, Display::refresh);
    survives_every_fault(two_wire::<tm1637::Layout>, Display::refresh);
    survives_every_fault(two_wire::<tm1637::Layout>, |display| display.read_keys().map(drop));
    survives_every_fault(two_wire::<tm1651::Layout>, |display| display.read_keys().map(drop));
    survives_every_fault(two_wire::<tm1650_8::Layout>, Display::refresh);
    survives_every_fault(two_wire::<tm1650_8::Layout>, |display| display.read_keys().map(drop));
    survives_every_fault(two_wire::<ch455_8::Layout>, Display::refresh);
    survives_every_fault(two_wire::<ch455_8::Layout>, |display| display.read_keys().map(drop));
    survives_every_fault(two_wire::<ht16k33::Layout>, Display::refresh);
    survives_every_fault(two_wire::<ht16k33::Layout>, |display| display.read_keys().map(drop));
    survives_every_fault(|| on(i2c_bus::<ht16k33::Layout>), Display::refresh);
    survives_every_fault(|| on(i2c_bus::<fd6551::Layout>), Display::refresh);
    survives_every_fault(|| on(deaf_i2c_bus::<ch455_8::Layout>), Display::refresh);
    survives_every_fault(
        || on(i2c_bus::<fd650_7::Layout>),
        |display| display.read_keys().map(drop),
    );
    survives_every_fault(|| on(uart_bus::<tm1652_5::Layout>), Display::refresh);
    survives_every_fault(|| on(uart_bus::<tm1652_6::Layout>), Display::flush);
}

/// Tries every set of bytes that holds the changed ones. Each run of them costs an address.
fn fewest_bytes_then_transactions(changed: u32, ram_bytes: u32) -> (usize, usize) {
    let costs = (0..1_u32 << ram_bytes).filter(|sent| sent & changed == changed).map(|sent| {
        let runs = (sent & !(sent << 1)).count_ones() as usize;
        (sent.count_ones() as usize + runs, runs)
    });
    costs.min().unwrap()
}

#[test]
fn flush_is_minimal_against_brute_force() {
    let (chip, mut display) = ready(three_wire::<tm1624_7::Layout>());
    let mut rng = Rng::with_seed(1);
    for _ in 0..400 {
        let before = chip.ram();
        edit(display.frame_mut(), &mut rng);
        display.flush().unwrap();
        assert_eq!(chip.ram(), display.frame().as_bytes());

        let changed = (0..14).filter(|&at| before[at] != display.frame().as_bytes()[at]);
        let changed = changed.fold(0, |mask, at| mask | 1 << at);
        let sent = chip.take_transactions();
        assert_eq!((sent.concat().len(), sent.len()), fewest_bytes_then_transactions(changed, 14));
    }
}
