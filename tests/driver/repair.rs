//! What a `Display` sends after a failure, byte by byte. `histories` tries every order of calls.

use tm16xx::Brightness;
use tm16xx::sim::VirtualChip;
use tm16xx_tests::chips::{ht16k33, tm1620_6, tm1637, tt1620};
use tm16xx_tests::rig::{
    block_on, broken, i2c_bus, on, poll_times, ready, three_pins, three_wire, two_wire,
};

const DIM: Brightness = Brightness::MIN;

#[test]
fn a_setting_given_to_send_repairs_a_failed_init() {
    use tm1637::cmd;
    let (chip, mut display) = two_wire::<tm1637::Layout>();
    chip.set_connected(false);
    display.init().unwrap_err();
    chip.set_connected(true);
    display.send(cmd::control().on()).unwrap();
    display.modify(cmd::Control::off).unwrap();
    assert_eq!(
        chip.take_transactions(),
        [&[0x40][..], &[0xC0, 0, 0, 0, 0, 0, 0], &[0x88], &[0x80]]
    );
}

#[test]
fn a_setting_given_to_send_repairs_an_init_that_was_dropped_in_its_wait() {
    let chip = VirtualChip::<tt1620::Layout>::new();
    let mut display = tt1620::AsyncDisplay::new(three_pins(&chip));
    assert_eq!(poll_times(1, display.init()), None);
    block_on(display.send(tt1620::cmd::control().on())).unwrap();
    assert_eq!((chip.is_on(), chip.ram(), broken(&chip)), (true, vec![0; 14], vec![]));
}

#[test]
fn a_setting_given_to_send_repairs_a_brown_out() {
    let (chip, mut display) = ready(on(i2c_bus::<ht16k33::Layout>));
    chip.set_connected(false);
    display.show("12").unwrap_err();
    chip.set_connected(true);
    display.send(ht16k33::cmd::control().on()).unwrap();
    assert_eq!((chip.is_on(), chip.text().trim()), (true, "12"));
}

#[test]
fn writes_and_key_reads_send_only_themselves_and_leave_the_repair_for_later() {
    use tm1637::cmd;
    let (chip, mut display) = ready(two_wire::<tm1637::Layout>());
    chip.fail_after(0);
    display.off().unwrap_err();
    display.read_keys().unwrap();
    display.send(cmd::grids([0x06])).unwrap();
    display.send(cmd::grids([0x5B])).unwrap();
    assert_eq!(chip.take_transactions(), [&[0x42][..], &[0x40], &[0xC0, 0x06], &[0xC0, 0x5B]]);
    display.send(cmd::control().on()).unwrap();
    assert_eq!(chip.take_transactions(), [&[0x40][..], &[0xC0, 0x5B, 0, 0, 0, 0, 0], &[0x88]]);
}

#[test]
fn a_resumed_chip_gets_all_of_its_settings_once_and_no_ram() {
    use ht16k33::cmd::Control;
    let (chip, _) = ready(on(i2c_bus::<ht16k33::Layout>));
    let mut display = ht16k33::Display::new(i2c_bus(&chip));
    display.resume().unwrap();
    chip.fail_after(0);
    display.set_brightness(DIM).unwrap_err();
    display.modify(Control::blink_1_hz).unwrap();
    display.modify(Control::steady).unwrap();
    let commands = [0x21, 0xA0, 0xE0, 0x85, 0x81].map(|command| [0xE0, command]);
    assert_eq!(chip.take_transactions(), commands);
}

#[test]
fn a_resumed_chip_gets_no_mode_command_that_could_clear_its_ram() {
    let (chip, _) = ready(three_wire::<tm1620_6::Layout>());
    let mut display = tm1620_6::Display::new(three_pins(&chip));
    display.resume().unwrap();
    chip.fail_after(0);
    display.off().unwrap_err();
    display.set_brightness(DIM).unwrap();
    assert_eq!(chip.take_transactions(), [[0x80]]);
}

#[test]
fn an_on_that_was_dropped_is_made_up_for_by_the_next_setting() {
    let (chip, mut display) = ready(on(i2c_bus::<ht16k33::Layout>));
    display.show("12").and(display.standby()).unwrap();
    let mut display = ht16k33::AsyncDisplay::new(i2c_bus(&chip));
    block_on(display.resume_standby()).unwrap();
    assert_eq!(poll_times(1, display.on()), None);
    block_on(display.modify(ht16k33::cmd::IntPin::active_low)).unwrap();
    assert_eq!((chip.is_on(), chip.text().trim()), (true, "12"));
}
