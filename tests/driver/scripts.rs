//! `script!`, as bytes.

use tm16xx::{Brightness, Layout, Script, checked, frame, script};
use tm16xx_tests::chips::{ht16k33, tm1616, tm1620_6, tm1650_8, tm1652_5};

tm16xx::tm16xx! { mod interleaved { chip: "chips/interleaved.yaml" } }

fn bytes<L: Layout>(script: Script<L>) -> Vec<&'static [u8]> {
    script.transactions().collect()
}

#[test]
fn it_takes_every_kind_of_command() {
    use tm1620_6::{Grid, Script, cmd};
    const SLICE: tm16xx::SliceWrite<'_, tm1620_6::Layout> =
        match cmd::address::<8>().burst_from(&[0x06, 0x00]) {
            Ok(write) => write,
            Err(_) => panic!(),
        };
    const ALL: Script = script!(
        Script,
        [
            cmd::mode(),
            cmd::grids([0x3F, 0x06]),
            cmd::grid(Grid::G3, 0x5B),
            checked!(cmd::address::<6>().burst([0x4F])),
            SLICE,
            cmd::address::<0x0A>().fixed(0x66),
            cmd::data().auto_increment(),
            cmd::control().on().brightness(Brightness::of::<2>()),
        ]
    );
    #[rustfmt::skip]
    assert_eq!(bytes(ALL), [
        &[0x02][..], &[0x40], &[0xC0, 0x3F, 0, 0x06, 0], &[0xC4, 0x5B, 0], &[0xC6, 0x4F],
        &[0xC8, 0x06, 0], &[0x44], &[0xCA, 0x66], &[0x40], &[0x8A],
    ]);
}

#[test]
fn a_frame_is_all_of_ram() {
    use tm1616::{Frame, Script};
    const ONE: Frame = frame!(Frame, "1");
    let ram = [0xC0, 0x06, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    assert_eq!(bytes(script!(Script, [frame!(Frame, "1"), &ONE])), [&[0x40][..], &ram, &ram]);
}

#[test]
fn a_data_command_is_sent_only_when_it_is_not_in_force() {
    use tm1616::{Script, cmd};
    let script = script!(
        Script,
        [
            cmd::data().fixed_address(),
            cmd::address::<0>().fixed(1),
            cmd::control().on(),
            cmd::data().fixed_address(),
            cmd::address::<2>().fixed(2),
            cmd::address::<4>().burst([3]),
        ]
    );
    assert_eq!(bytes(script), [&[0x44][..], &[0xC0, 1], &[0x88], &[0xC2, 2], &[0x40], &[0xC4, 3]]);
}

#[test]
fn an_empty_script_has_no_transactions() {
    assert_eq!(script!(tm1616::Script, []).transactions().count(), 0);
}

#[test]
fn a_chip_without_bursts_gets_a_transaction_for_each_byte() {
    use tm1650_8::{Frame, Script, cmd};
    let script = script!(Script, [cmd::control().on(), cmd::grids([1, 2]), frame!(Frame, " 1")]);
    let frame = [[0x68, 0], [0x6A, 0x06], [0x6C, 0], [0x6E, 0]];
    assert_eq!(bytes(script), [&[[0x48, 0x11], [0x68, 1], [0x6A, 2]][..], &frame].concat());
}

#[test]
fn the_device_address_is_left_out() {
    use ht16k33::{Script, cmd};
    let script =
        script!(Script, [cmd::system().running(), cmd::address::<2>().burst([0x3F, 0x40])]);
    assert_eq!(bytes(script), [&[0x21][..], &[0x02, 0x3F, 0x40]]);
}

#[test]
fn a_command_of_two_bytes_keeps_both() {
    use tm1652_5::{Script, cmd};
    assert_eq!(bytes(script!(Script, [cmd::control().duty_15().current_2()])), [[0x18, 0xF8]]);
}

#[test]
fn grids_that_share_a_byte_are_merged_in_it() {
    use interleaved::{Script, cmd};
    let script = script!(Script, [cmd::grids([0xF00F, 0x1001, 0x2002])]);
    let expected =
        [&[0x40][..], &[0xC0, 0x0F], &[0xC1, 0x01], &[0xC2, 0xF2], &[0xC3, 0x10], &[0xC4, 0x20]];
    assert_eq!(bytes(script), expected);
}
