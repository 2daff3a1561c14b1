//! The display's methods and the command builders, as bytes on the bus.

use std::error::Error;

use embedded_hal::digital::OutputPin;
use tm16xx::bus::ThreeWireError;
use tm16xx::sim::Fault;
use tm16xx::{Brightness, DrawError};
use tm16xx_tests::chips::tm1620_6::{Grid, Layout, Seg, cmd};
use tm16xx_tests::chips::{tm1616, tm1624_7};
use tm16xx_tests::rig::{on, ready, three_pins, three_wire};

#[test]
fn builders_are_const_and_give_the_datasheets_bytes() {
    const BYTES: [u8; 9] = [
        cmd::mode().byte(),
        tm1624_7::cmd::mode().byte(),
        cmd::data().byte(),
        cmd::data().fixed_address().byte(),
        cmd::data().fixed_address().auto_increment().byte(),
        cmd::control().byte(),
        cmd::control().on().brightness(Brightness::MAX).byte(),
        cmd::control().brightness(Brightness::MAX).on().brightness(Brightness::MIN).byte(),
        cmd::address::<0x0A>().byte(),
    ];
    assert_eq!(BYTES, [0x02, 0x03, 0x40, 0x44, 0x40, 0x80, 0x8F, 0x88, 0xCA]);
}

#[test]
fn values_known_at_run_time_are_checked() {
    let valid = (0..=255).filter_map(|address| tm1616::cmd::AnyAddress::try_from(address).ok());
    assert_eq!(valid.map(|address| address.byte()).collect::<Vec<_>>(), [0xC0, 0xC2, 0xC4, 0xC6]);
    let last = cmd::AnyAddress::try_from(0x0A).unwrap();
    assert!(last.burst([0; 2]).is_ok());
    assert!(last.burst([0; 3]).is_err());
    assert_eq!(Brightness::try_from(7), Ok(Brightness::MAX));
    assert_eq!(Brightness::try_from(8).unwrap_err().value, 8);
}

#[test]
fn init_clears_old_ram_before_switching_on() {
    let (chip, mut display) = three_wire::<Layout>();
    assert_eq!(chip.ram(), [0xA5; 12]);
    display.frame_mut().print("1").unwrap();
    display.init().unwrap();
    assert_eq!((chip.ram(), chip.is_on(), chip.violations()), (vec![0; 12], true, vec![]));
    display.flush().unwrap();
    assert_eq!(chip.text(), "1     ");
}

#[test]
fn a_first_command_is_not_lost_if_the_pins_start_low() {
    let (chip, mut display) = on::<Layout, _>(|chip| {
        for mut pin in [chip.dio(), chip.clk(), chip.stb()] {
            pin.set_low().unwrap();
        }
        three_pins(chip)
    });
    display.init().unwrap();
    assert_eq!(chip.take_transactions()[0], [0x02]);
    assert_eq!(chip.violations(), []);
}

#[test]
fn flush_sends_only_what_changed() {
    let (chip, mut display) = ready(three_wire::<Layout>());
    let mut flushed = |leds: &[(Grid, Seg)]| {
        leds.iter().for_each(|&(grid, seg)| display.frame_mut().set(grid, seg, true));
        display.flush().unwrap();
        chip.take_transactions()
    };
    assert_eq!(flushed(&[(Grid::G3, Seg::S8)]), [[0xC4, 0x80]]);
    assert!(flushed(&[(Grid::G3, Seg::S8)]).is_empty());
    assert_eq!(flushed(&[(Grid::G1, Seg::S1), (Grid::G2, Seg::S2)]), [[0xC0, 0x01, 0x00, 0x02]]);
    assert_eq!(flushed(&[(Grid::G1, Seg::S2), (Grid::G6, Seg::S1)]), [[0xC0, 0x03], [0xCA, 0x01]]);
}

#[test]
fn refresh_brings_back_a_chip_that_was_reset() {
    let (chip, mut display) = ready(three_wire::<Layout>());
    display.frame_mut().print("0").unwrap();
    display.flush().unwrap();
    display.set_brightness(Brightness::new(2).unwrap()).unwrap();
    chip.reset();
    chip.take_transactions();
    display.refresh().unwrap();
    let ram = [0xC0, 0x3F, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    assert_eq!(chip.take_transactions(), [&[0x40][..], &ram, &[0x02], &[0x8A], &ram]);
    assert_eq!(chip.text(), "0     ");
}

#[test]
fn refresh_is_dark_for_one_command() {
    let (chip, mut display) = ready(three_wire::<Layout>());
    let start = chip.elapsed_ns();
    display.on().unwrap();
    let (one_command, before) = (chip.elapsed_ns() - start, chip.dark_ns());
    display.refresh().unwrap();
    assert!((1..=one_command).contains(&(chip.dark_ns() - before)));
}

#[test]
fn a_command_survives_a_fault_in_the_reset_before_it() {
    let (chip, mut display) = three_wire::<Layout>();
    chip.fail_after(0);
    display.send(cmd::address::<0x02>().fixed(0x3F)).unwrap_err();
    chip.fail_after(0);
    display.send(cmd::control().on().brightness(Brightness::MIN)).unwrap_err();
    assert!(chip.take_transactions().is_empty());
    display.flush().unwrap();
    assert_eq!((chip.text(), chip.brightness()), (" 0    ".into(), Brightness::MIN));
}

#[test]
fn a_percentage_dims_and_zero_switches_off() {
    let (chip, mut display) = ready(three_wire::<Layout>());
    for percent in [0, 1, 50, 100, 255] {
        display.set_percent(percent).unwrap();
    }
    assert_eq!(chip.take_transactions(), [[0x80], [0x88], [0x8C], [0x8F], [0x8F]]);
    for percent in 0..100 {
        assert_eq!(
            u16::from(Brightness::from_percent(percent).level()),
            u16::from(percent) * 8 / 100
        );
    }
}

#[test]
fn brightness_steps_stop_at_the_ends() {
    let (min, max) = (Brightness::MIN, Brightness::MAX);
    let steps = [min.dimmer(), min.brighter(), max.dimmer(), max.brighter()];
    assert_eq!(steps.map(Brightness::level), [0, 1, 6, 7]);
}

#[test]
fn show_draws_and_flushes_and_one_error_type_takes_both_kinds() {
    let (chip, mut display) = ready(three_wire::<Layout>());
    let mut both = |text| -> Result<(), tm16xx::Error<_>> {
        display.frame_mut().print(text)?;
        Ok(display.show(1)?)
    };
    assert_eq!(both("too long"), Err(tm16xx::Error::Draw(DrawError::TooLong)));
    assert_eq!((both(""), chip.take_transactions()), (Ok(()), vec![vec![0xCA, 0x06]]));
    chip.fail_after(0);
    let failed: Result<(), tm16xx::Error<_>> = (|| Ok(display.show(2)?))();
    assert!(matches!(failed, Err(tm16xx::Error::Bus(ThreeWireError::Strobe(Fault { .. })))));
}

#[test]
fn the_dimmest_level_is_reachable_and_survives_off_and_on() {
    let (chip, mut display) = ready(three_wire::<Layout>());
    display.set_brightness(Brightness::MIN).unwrap();
    display.off().unwrap();
    display.on().unwrap();
    display.off().unwrap();
    display.set_brightness(Brightness::new(5).unwrap()).unwrap();
    assert_eq!((display.is_on(), display.brightness().level()), (false, 5));
    display.on().unwrap();
    assert_eq!(chip.take_transactions(), [[0x88], [0x80], [0x88], [0x80], [0x85], [0x8D]]);
}

#[test]
fn writes_bring_their_data_command_and_are_kept_by_the_frame() {
    let (chip, mut display) = ready(three_wire::<Layout>());
    display.send(cmd::address::<0x02>().fixed(0x3F)).unwrap();
    display.send(cmd::address::<0x04>().fixed(0x06)).unwrap();
    display.send(cmd::address::<0x08>().burst([0x5B, 0xFF, 0x4F])).unwrap();
    display.flush().unwrap();
    assert_eq!(
        chip.take_transactions(),
        [&[0x44][..], &[0xC2, 0x3F], &[0xC4, 0x06], &[0x40], &[0xC8, 0x5B, 0x00, 0x4F]]
    );
    assert_eq!((chip.text(), chip.lit()), (" 01 23".into(), *display.frame()));
    assert_eq!(chip.violations(), []);
}

#[test]
fn flush_undoes_what_a_command_sent_by_hand_would_break() {
    let (chip, mut display) = ready(three_wire::<Layout>());
    display.send(cmd::data().fixed_address()).unwrap();
    display.frame_mut().print("12").unwrap();
    display.flush().unwrap();
    assert_eq!(chip.take_transactions(), [&[0x44][..], &[0x40], &[0xC0, 0x06, 0x00, 0x5B]]);

    display.send(cmd::control().on()).unwrap();
    display.send(cmd::mode()).unwrap();
    assert!(!chip.is_on());
    display.flush().unwrap();
    assert_eq!((chip.text(), chip.brightness()), ("12    ".into(), Brightness::MIN));
}

#[test]
fn an_error_names_the_pin_and_carries_its_error() {
    // A transaction starts with STB, then CLK, then DIO.
    let errors = [0, 1, 2].map(|operations| {
        let (chip, mut display) = ready(three_wire::<Layout>());
        chip.fail_after(operations);
        display.off().unwrap_err()
    });
    assert!(matches!(
        errors,
        [
            ThreeWireError::Strobe(Fault { .. }),
            ThreeWireError::Clock(Fault { .. }),
            ThreeWireError::Data(Fault { .. })
        ]
    ));
    assert_eq!((&errors[1] as &dyn Error).to_string(), "the CLK pin failed: Fault");
}

#[test]
fn release_gives_back_the_pins() {
    let (chip, display) = ready(three_wire::<Layout>());
    let (_, mut clk, _, _) = display.release().release();
    let before = chip.clocks();
    clk.set_low().and_then(|()| clk.set_high()).unwrap();
    assert_eq!(chip.clocks(), before + 1);
}
