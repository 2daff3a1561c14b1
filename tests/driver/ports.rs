//! Numbers and replies, on a VFD relative that has an output port and an input port.

use tm16xx::bus::{Custom, ReadBus};
use tm16xx::sim::VirtualChip;
use tm16xx::{Listener, Rule, script};
use tm16xx_tests::chips::{tm1628_7, tm1650_8};
use tm16xx_tests::rig::{
    Rig, block_on, broken, i2c_bus, on, ready, spi, three_pins, three_wire, two_pins, two_wire,
};
use vfd::{Layout, cmd};

tm16xx::tm16xx! {
    mod vfd { chip: "chips/xy6312.yaml", mode: Grid7Seg10 }
    mod sensing { chip: "chips/sensing.yaml" }
    mod two_ports { chip: "chips/two-wire-ports.yaml" }
    mod polled { chip: "chips/polled.yaml", mode: Grid4Seg8 }
    mod taken { chip: "descriptions/format1/fourth/taken-names.yaml" }
}

fn ram(first: u8) -> Vec<u8> {
    [&[0xC0, first][..], &[0; 13]].concat()
}

#[test]
fn a_write_after_the_output_port_gets_its_data_command_again() {
    let (chip, mut display) = ready(three_wire::<Layout>());
    display.send(cmd::outputs().mask::<9>()).unwrap();
    display.show("1").unwrap();
    assert_eq!(chip.take_transactions(), [&[0x41, 0x09][..], &[0x40], &[0xC0, 0x06]]);

    display.refresh().unwrap();
    let ram = ram(0x06);
    let expected = [&[0x40][..], &ram, &[0x03], &[0x41, 0x09], &[0x8F], &[0x40], &ram];
    assert_eq!(chip.take_transactions(), expected);
    assert_eq!((chip.text().trim(), broken(&chip)), ("1", vec![]));
}

#[test]
fn so_does_the_first_write_after_a_start_up_that_sets_the_port() {
    let (chip, display) = three_wire::<Layout>();
    let mut display = display.with_setting(cmd::outputs().mask::<1>());
    display.init().unwrap();
    display.show("1").unwrap();
    let expected = [&[0x03][..], &[0x40], &ram(0), &[0x41, 0x01], &[0x8F], &[0x40], &[0xC0, 0x06]];
    assert_eq!(chip.take_transactions(), expected);
}

#[test]
fn so_does_a_write_in_a_script() {
    const SCRIPT: vfd::Script = script!(
        vfd::Script,
        [
            cmd::address::<0>().burst([0x06]),
            cmd::outputs().mask::<15>(),
            cmd::address::<2>().burst([0x5B]),
            cmd::control().on(),
            cmd::address::<4>().burst([0x4F]),
        ]
    );
    let expected =
        [&[0x40][..], &[0xC0, 0x06], &[0x41, 0x0F], &[0x40], &[0xC2, 0x5B], &[0x88], &[0xC4, 0x4F]];
    assert_eq!(Vec::from_iter(SCRIPT.transactions()), expected);
}

#[test]
fn a_listener_knows_that_either_port_ends_the_data_command() {
    for port in [[0x41, 0x09], [0x43, 0x05]] {
        let mut listener = Listener::<Layout>::new();
        assert_eq!(listener.feed(&port), Ok(()));
        assert_eq!(listener.feed(&[0xC0, 0x06]), Err(Rule::WriteModeNotSet));
    }
}

#[test]
fn a_number_is_checked_at_run_time_and_can_be_modified() {
    assert_eq!(cmd::outputs().try_mask(15).unwrap().byte(), 0x0F);
    assert_eq!(cmd::outputs().try_mask(16).unwrap_err().value, 16);
    let (chip, mut display) = ready(three_wire::<Layout>());
    display.modify(cmd::Outputs::mask::<6>).unwrap();
    display.modify(|outputs: cmd::Outputs| outputs.try_mask(9).unwrap()).unwrap();
    assert_eq!(chip.take_transactions(), [[0x41, 0x06], [0x41, 0x09]]);
    assert_eq!(chip.setting(), Some(cmd::outputs().mask::<9>()));
}

#[test]
fn a_range_narrows_a_number_and_leaves_the_other_fields_alone() {
    let trim = sensing::cmd::trim().r#type::<3>();
    assert_eq!([trim, trim.gain::<2>(), trim.automatic()].map(|it| it.byte()), [0x53, 0x23, 0xF3]);
    let gains = [1, 2, 9, 10].map(|gain| trim.try_gain(gain).ok().map(|it| it.byte()));
    assert_eq!(gains, [None, Some(0x23), Some(0x93), None]);
}

#[test]
fn the_numbers_of_a_field_with_levels_count_from_the_dimmest() {
    let level = |level| sensing::cmd::dimming().try_level(level).ok().map(|it| it.byte());
    assert_eq!([0, 2, 3, 4].map(level), [Some(0xE1), Some(0xE4), Some(0xEF), None]);
    let level = |level| tm1650_8::cmd::control().try_brightness(level).unwrap().byte();
    assert_eq!([0, 7].map(level), [0x10, 0x00]);
    assert_eq!(tm1628_7::cmd::control().try_brightness(5).unwrap().byte(), 0x85);
}

#[test]
fn a_value_that_is_not_one_of_the_levels_is_still_sent() {
    let (chip, mut display) = ready(on(i2c_bus::<sensing::Layout>));
    display.send(sensing::cmd::dimming().duty_1()).unwrap();
    assert_eq!(chip.take_transactions(), [[0xE0, 0xE0]]);
}

#[test]
fn a_name_that_was_taken_keeps_its_meaning() {
    let trim = taken::cmd::trim().try_offset();
    assert_eq!((trim.byte(), trim.gain().byte()), (0x04, 0x00));
    assert_eq!(trim.offset::<1>().try_gain(1).unwrap().byte(), 0x07);
}

fn reads_the_port<B: ReadBus<Layout>>(rig: Rig<Layout, B>) {
    let (chip, mut display) = ready(rig);
    assert_eq!(display.read(cmd::inputs()).unwrap(), [0x00]);
    chip.set_reply(cmd::inputs(), [0x35]);
    assert_eq!(display.read(cmd::inputs()).unwrap(), [0x35]);
    display.show("1").unwrap();
    assert_eq!(chip.take_transactions(), [&[0x43][..], &[0x43], &[0x40], &[0xC0, 0x06]]);
    assert_eq!(broken(&chip), []);
}

#[test]
fn the_input_port_is_read_on_pins_on_spi_and_by_a_transport() {
    reads_the_port(three_wire());
    reads_the_port(spi());
    reads_the_port(on(|chip| Custom::new(chip.transport(), chip.delay())));
}

#[test]
fn every_driver_reads() {
    let chip = VirtualChip::<Layout>::new();
    chip.set_reply(cmd::inputs(), [0xC1]);
    let replies = [
        vfd::Unbuffered::new(three_pins(&chip)).read(cmd::inputs()),
        block_on(vfd::AsyncUnbuffered::new(three_pins(&chip)).read(cmd::inputs())),
        block_on(vfd::AsyncDisplay::new(three_pins(&chip)).read(cmd::inputs())),
    ];
    assert_eq!((replies.map(Result::unwrap), broken(&chip)), ([[0xC1]; 3], vec![]));
}

#[test]
fn a_reply_of_several_bytes_is_read_on_two_wires() {
    let (chip, mut display) = ready(two_wire::<two_ports::Layout>());
    chip.set_reply(two_ports::cmd::inputs(), [0x01, 0x80, 0x35]);
    assert_eq!(display.read(two_ports::cmd::inputs()).unwrap(), [0x01, 0x80, 0x35]);
    assert_eq!(broken(&chip), []);
}

#[test]
fn on_i2c_a_query_may_be_an_address_of_its_own() {
    let (chip, mut display) = ready(on(i2c_bus::<polled::Layout>));
    chip.set_reply(polled::cmd::status(), [0x35]);
    assert_eq!(display.read(polled::cmd::status()).unwrap(), [0x35]);
    assert_eq!((chip.take_transactions(), broken(&chip)), (vec![vec![0x51]], vec![]));
    assert!(polled::I2C_ADDRESSES.contains(&0x28));
}

fn reads_each_channel<B: ReadBus<sensing::Layout>>(rig: Rig<sensing::Layout, B>) {
    let (chip, mut display) = ready(rig);
    let [first, second] = [0, 1].map(|it| sensing::cmd::int_flag().try_channel(it).unwrap());
    chip.set_reply(second, [0x12, 0x34]);
    assert_eq!([first, second].map(|it| display.read(it).unwrap()), [[0, 0], [0x12, 0x34]]);
    assert_eq!(chip.take_transactions(), [&[0xE0, 0x60][..], &[0xE1], &[0xE0, 0x61], &[0xE1]]);

    display.standby().unwrap();
    assert_eq!(display.read(second).unwrap(), [0x12, 0x34]);
    assert_eq!((chip.is_in_standby(), broken(&chip)), (true, vec![]));
}

#[test]
fn behind_a_device_address_a_query_is_answered_even_in_standby() {
    reads_each_channel(on(i2c_bus));
    reads_each_channel(on(two_pins));
}

#[test]
fn another_value_of_the_command_that_enters_standby_does_not_leave_it() {
    let (chip, mut display) = ready(on(i2c_bus::<sensing::Layout>));
    display.standby().unwrap();
    display.send(sensing::cmd::power().slow()).unwrap();
    display.modify(sensing::cmd::Control::on).unwrap();
    assert_eq!((chip.is_in_standby(), display.is_on()), (true, false));
}
