//! Settings are stored, changed a field at a time, and never lost.

use tm16xx::bus::Bus;
use tm16xx::sim::VirtualChip;
use tm16xx::{Brightness, Display, HasDigits};
use tm16xx_tests::chips::{clock_module, tm1620_6, tm1638, tm1650_8, tm1652_5};
use tm16xx_tests::rig::{
    block_on, i2c_bus, on, poll_times, ready, three_pins, three_wire, two_pins, uart_bus,
};

use self::many::cmd;

tm16xx::tm16xx! { mod many { chip: "chips/many-settings.yaml" } }

const CLEARED: [u8; 15] = [0xC0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

#[test]
fn modify_changes_some_fields_and_keeps_the_others() {
    use tm1620_6::cmd::Control;
    let (chip, mut display) = ready(three_wire::<tm1620_6::Layout>());
    display.modify(|control: Control| control.brightness(Brightness::of::<5>())).unwrap();
    display.modify(Control::off).unwrap();
    assert_eq!((display.is_on(), display.brightness().level()), (false, 5));
    display.on().unwrap();
    assert_eq!(chip.take_transactions(), [[0x8D], [0x85], [0x8D]]);

    let (chip, mut display) = ready(on(uart_bus::<tm1652_5::Layout>));
    display.modify(tm1652_5::cmd::Control::current_2).unwrap();
    display.modify(tm1652_5::cmd::Control::off).unwrap();
    display.on().unwrap();
    assert_eq!(chip.take_transactions(), [[0x18, 0xF8], [0x18, 0x08], [0x18, 0xF8]]);
}

#[test]
fn modify_before_init_lights_no_garbage() {
    let (chip, mut display) = three_wire::<tm1620_6::Layout>();
    display.modify(tm1620_6::cmd::Control::on).unwrap();
    assert_eq!((chip.is_on(), chip.ram(), chip.violations()), (true, vec![0; 12], vec![]));
}

#[test]
fn modify_after_a_start_by_hand_sends_only_the_setting() {
    use tm1620_6::cmd;
    let (chip, mut display) = three_wire::<tm1620_6::Layout>();
    display.send(cmd::mode()).unwrap();
    display.send(cmd::grids([0; 6])).unwrap();
    display.send(cmd::control().on().brightness(Brightness::of::<2>())).unwrap();
    chip.take_transactions();
    display.modify(cmd::Control::off).unwrap();
    assert_eq!(chip.take_transactions(), [[0x82]]);
}

#[test]
fn only_a_control_command_counts_as_a_start_by_hand() {
    let (chip, mut display) = three_wire::<tm1638::Layout>();
    display.read_keys().unwrap();
    display.send(tm1638::cmd::data()).unwrap();
    display.modify(tm1638::cmd::Control::on).unwrap();
    assert_eq!((chip.is_on(), chip.violations()), (true, vec![]));
}

#[test]
fn a_control_command_that_is_chosen_for_the_start_does_not_darken_the_display() {
    let (chip, display) = on(uart_bus::<tm1652_5::Layout>);
    let mut display = display.with_setting(tm1652_5::cmd::control().current_2());
    display.show(1).unwrap();
    assert_eq!(chip.take_transactions().last().unwrap(), &[0x18, 0xF8]);
}

#[test]
fn a_level_between_two_steps_survives_off_and_on_without_an_on_bit() {
    let (chip, mut display) = ready(on(uart_bus::<tm1652_5::Layout>));
    display.send(tm1652_5::cmd::control().duty_6()).unwrap();
    display.off().unwrap();
    display.on().unwrap();
    assert_eq!(chip.take_transactions(), [[0x18, 0x6E], [0x18, 0x0E], [0x18, 0x6E]]);
}

#[test]
fn off_clears_the_whole_of_a_switch_that_has_a_third_value() {
    tm16xx::tm16xx! { mod blinker { chip: "chips/blinker.yaml", mode: Grid4Seg8 } }
    let (chip, mut display) = ready(on(i2c_bus::<blinker::Layout>));
    display.modify(blinker::cmd::Control::blinking).unwrap();
    assert!(display.is_on());
    display.off().unwrap();
    assert_eq!(chip.take_transactions(), [[0x48, 0x02], [0x48, 0x00]]);
}

#[test]
fn init_sends_the_settings_that_start_names_or_the_user_chose() {
    let (chip, mut display) = three_wire::<many::Layout>();
    display.init().unwrap();
    assert_eq!(
        chip.take_transactions(),
        [&[0xA0][..], &[0x00], &[0x40], &CLEARED, &[0x91], &[0x81]]
    );

    let (chip, display) = three_wire::<many::Layout>();
    let mut display = display
        .with_setting(cmd::scan().fast())
        .with_setting(cmd::trim().large())
        .with_setting(cmd::current().fast())
        .with_brightness(Brightness::of::<4>());
    display.init().unwrap();
    let chosen = [&[0xA1][..], &[0x00], &[0x40], &CLEARED, &[0xB0, 0x90], &[0x96], &[0x81]];
    assert_eq!(
        (chip.take_transactions(), chip.violations()),
        (chosen.map(Vec::from).into(), vec![])
    );
}

#[test]
fn a_refresh_repeats_kept_commands_and_not_one_offs() {
    let (chip, mut display) = ready(three_wire::<many::Layout>());
    display.send(cmd::click()).unwrap();
    display.send(cmd::scan().fast()).unwrap();
    display.modify(cmd::Trim::small).unwrap();
    display.modify(cmd::Output::inverted).unwrap();
    assert_eq!(chip.take_transactions(), [&[0xB8][..], &[0xA1], &[0xB0, 0x10], &[0x83]]);
    display.refresh().unwrap();
    let again =
        [&[0xA1][..], &[0x40], &CLEARED, &[0x00], &[0xB0, 0x10], &[0x91], &[0x83], &CLEARED];
    assert_eq!(chip.take_transactions(), again);
}

#[test]
fn a_dimmer_of_its_own_is_sent_alone_and_keeps_its_other_fields() {
    let (chip, mut display) = ready(three_wire::<many::Layout>());
    display.set_brightness(Brightness::of::<3>()).unwrap();
    display.modify(cmd::Current::fast).unwrap();
    // Step 4 is nearer to that level, but the level has not changed.
    assert_eq!(display.brightness().level(), 3);
    display.set_brightness(Brightness::MIN).unwrap();
    display.set_percent(0).unwrap();
    display.set_percent(100).unwrap();
    assert_eq!(chip.take_transactions(), [[0x92], [0x96], [0x97], [0x97], [0x80], [0x95], [0x81]]);
}

#[test]
fn every_setting_survives_a_fault_at_any_edge() {
    for operations in 0.. {
        let (chip, mut display) = ready(three_wire::<many::Layout>());
        chip.fail_after(operations);
        let outcomes = [
            display.send(cmd::scan().fast()),
            display.modify(cmd::Trim::large),
            display.modify(cmd::Current::fast),
            display.modify(cmd::Output::inverted),
            display.refresh(),
        ];
        if outcomes.iter().all(Result::is_ok) {
            return assert!(operations > 100);
        }
        chip.reset();
        display.refresh().unwrap();
        let settings = [
            chip.setting().map(cmd::Scan::byte),
            chip.setting().map(cmd::Trim::byte),
            chip.setting().map(cmd::Current::byte),
            chip.setting().map(cmd::Output::byte),
        ];
        assert_eq!(settings, [0xA1, 0x90, 0x95, 0x83].map(Some), "{operations}");
    }
}

#[test]
fn standby_keeps_the_level_and_on_ends_it() {
    let (chip, mut display) = ready(on(i2c_bus::<tm1650_8::Layout>));
    display.show("12").unwrap();
    display.set_brightness(Brightness::of::<5>()).unwrap();
    chip.take_transactions();
    display.standby().unwrap();
    assert!(chip.is_in_standby() && !display.is_on());
    display.on().unwrap();
    assert_eq!(chip.take_transactions(), [[0x48, 0x64], [0x48, 0x61]]);
    assert_eq!((chip.is_in_standby(), chip.text()), (false, "12  ".into()));
}

#[test]
fn without_a_standby_it_is_off() {
    let (chip, mut display) = ready(three_wire::<tm1620_6::Layout>());
    display.standby().unwrap();
    assert!(!chip.is_in_standby());
    display.on().unwrap();
    assert_eq!(chip.take_transactions(), [[0x87], [0x8F]]);
}

/// A chip that an earlier run of the firmware left showing "12".
fn left_running<L: HasDigits, B: Bus<L>>(bus: impl Fn(&VirtualChip<L>) -> B) -> VirtualChip<L> {
    let (chip, mut display) = ready(on(bus));
    display.show("12").unwrap();
    chip.take_transactions();
    chip
}

#[test]
fn firmware_can_say_that_it_left_the_display_off() {
    let chip = left_running(i2c_bus::<tm1650_8::Layout>);
    let mut display = tm1650_8::Display::new(i2c_bus(&chip));
    display.resume_off().unwrap();
    display.set_brightness(Brightness::MIN).unwrap();
    assert!(!display.is_on());
    display.on().unwrap();
    assert_eq!(chip.take_transactions(), [[0x48, 0x10], [0x48, 0x11]]);
    assert_eq!(chip.text(), "12  ");
}

#[test]
fn errors_after_resume_do_not_wipe_the_picture() {
    for operations in 0.. {
        let chip = left_running::<tm1638::Layout, _>(three_pins);
        let mut display = Display::<tm1638::Layout, _>::new(three_pins(&chip));
        chip.fail_after(operations);
        let outcomes = [
            display.resume(),
            display.read_keys().map(drop),
            display.modify(tm1638::cmd::Control::on),
        ];
        if outcomes.iter().all(Result::is_ok) {
            return assert!(operations > 100);
        }
        // This one fails while it brings the bus to idle, if the last call left that to do.
        chip.fail_after(0);
        display.off().unwrap_err();
        display.set_percent(1).unwrap();
        assert_eq!(
            (chip.text().trim(), chip.brightness()),
            ("12", Brightness::MIN),
            "{operations}"
        );
    }
}

#[test]
fn a_dropped_key_read_after_resume_does_not_wipe_the_picture() {
    let chip = left_running::<clock_module::Layout, _>(two_pins);
    let mut display = clock_module::AsyncDisplay::new(two_pins(&chip));
    block_on(display.resume()).unwrap();
    assert!(poll_times(5, display.read_keys()).is_none());
    block_on(display.set_brightness(Brightness::MIN)).unwrap();
    assert_eq!((chip.take_transactions(), chip.text()), (vec![vec![0x88]], "12  ".into()));
}

#[test]
fn a_failed_flush_after_resume_is_finished_by_the_next_setting() {
    let chip = left_running::<tm1620_6::Layout, _>(three_pins);
    let mut display = tm1620_6::Display::new(three_pins(&chip));
    display.resume().unwrap();
    chip.fail_after(90);
    display.show("34").unwrap_err();
    display.on().unwrap();
    assert_eq!(chip.text().trim(), "34");
}
