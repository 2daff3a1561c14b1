//! Writes by grid and from slices, and the check for bits that drive no LED.

use tm16xx::bus::Bus;
use tm16xx::{Brightness, Command, Display, Layout, checked};
use tm16xx_tests::chips::{tm1616, tm1620_4, tm1620_5, tm1620_6, tm1624_7, tm1637, tm1650_8};
use tm16xx_tests::rig::{Rig, i2c_bus, on, ready, three_wire, two_wire};

tm16xx::tm16xx! {
    mod backwards { chip: "chips/xy1605.yaml", mode: Grid2Seg8 }
    mod odd { chip: "chips/odd.yaml", mode: Wide }
    mod interleaved { chip: "chips/interleaved.yaml" }
    mod own_grids { chip: "chips/own-grids.yaml" }
}

/// The transactions that `command` makes after `init`, which a flush then leaves alone.
fn sent<L: Layout, B: Bus<L>>(rig: Rig<L, B>, command: impl Command<L>) -> Vec<Vec<u8>> {
    let (chip, mut display) = ready(rig);
    display.send(command).unwrap();
    display.flush().unwrap();
    assert_eq!((chip.lit(), chip.violations()), (*display.frame(), vec![]));
    chip.take_transactions()
}

#[test]
fn grids_are_spaced_as_the_datasheet_has_them() {
    let two_bytes_each = [[0xC0, 0x06, 0, 0x5B, 0, 0x4F, 0, 0x66, 0]];
    let digits = checked!(tm1616::cmd::grids([0x06, 0x5B, 0x4F, 0x66]));
    assert_eq!(sent(three_wire(), digits), two_bytes_each);
    assert_eq!(sent(two_wire(), tm1637::cmd::grids([0x06, 0x5B])), [[0xC0, 0x06, 0x5B]]);
    assert_eq!(sent(on(i2c_bus), tm1650_8::cmd::grids([0x06, 0x5B])), [[0x68, 0x06], [0x6A, 0x5B]]);
}

#[test]
fn a_grid_is_written_low_byte_first() {
    let write = checked!(tm1620_4::cmd::grid(tm1620_4::Grid::G3, 0x3001));
    assert_eq!(sent(three_wire(), write), [[0xC4, 0x01, 0x30]]);
    let write = tm1624_7::cmd::grid(tm1624_7::Grid::G7, 0x0401);
    assert_eq!(sent(three_wire(), write), [[0xCC, 0x01, 0x04]]);
}

#[test]
fn grids_follow_a_map_that_runs_backwards() {
    let both = backwards::cmd::grids([0x0802, 0x0080]);
    assert_eq!(sent(three_wire(), both), [[0xC2, 0x80, 0x00, 0x02, 0x08]]);
    let second = backwards::cmd::grid(backwards::Grid::G2, 0x0080);
    assert_eq!(sent(three_wire(), second), [[0xC2, 0x80, 0x00]]);
}

#[test]
fn grids_follow_a_map_with_uneven_gaps() {
    let write = odd::cmd::grid(odd::Grid::G2, 0x8201);
    assert_eq!(sent(three_wire(), write), [[0xBD, 0x01, 0x82]]);
}

#[test]
fn a_grid_keeps_the_bits_of_other_grids_between_and_beside_its_own() {
    let (chip, mut display) = ready(three_wire::<interleaved::Layout>());
    display.send(interleaved::cmd::grids([0xF00F, 0x1001, 0x2002])).unwrap();
    display.send(interleaved::cmd::grid(interleaved::Grid::G1, 0x4004)).unwrap();
    let [first, second] = [[0xC0, 0x0F, 0x01, 0xF2, 0x10, 0x20], [0xC0, 0x04, 0x01, 0x42, 0, 0]];
    assert_eq!(chip.take_transactions(), [&first[..], &second[..4]]);
}

#[test]
fn a_chip_files_own_command_called_grids_keeps_its_name() {
    assert_eq!(sent(three_wire(), own_grids::cmd::grids()), [[0x20]]);
    assert_eq!(sent(three_wire(), own_grids::cmd::grid(own_grids::Grid::G2, 1)), [[0xC2, 1, 0]]);
}

#[test]
fn a_stray_bit_is_named_with_its_cause() {
    let forgot_the_stride = tm1616::cmd::address::<0>().burst([0x06, 0x5B, 0x4F, 0x66]);
    assert_eq!(
        forgot_the_stride.checked().unwrap_err().to_string(),
        "bit 0 of byte 1, at address 0x01, drives no LED: the chip has no pin for it. \
         Each grid has 2 bytes; `cmd::grids` takes one value for each grid"
    );
    assert_eq!(
        tm1620_5::cmd::address::<1>().fixed(0x20).checked().unwrap_err().to_string(),
        "bit 5 of byte 0, at address 0x01, drives no LED: \
         it is for SEG14, but in mode Grid5Seg9 pin 11 is GRID5"
    );
    let past_the_last_grid = tm1620_4::cmd::address::<6>().burst_from(&[1, 0, 0, 0, 3, 0]).unwrap();
    assert_eq!(
        past_the_last_grid.checked().unwrap_err().to_string(),
        "bit 0 of byte 4, at address 0x0A, drives no LED: \
         it is for GRID6, but in mode Grid4Seg10 pin 10 is SEG13"
    );
    assert_eq!(
        tm1616::cmd::grids([0x06, 0x80]).checked().unwrap_err().to_string(),
        "bit 7 of the value for GRID2 drives no LED: the chip has no pin for it"
    );
}

#[test]
fn checked_accepts_exactly_the_datasheets_bits() {
    let accepts = |bit: &u16| tm1620_4::cmd::grid(tm1620_4::Grid::G4, 1 << bit).checked().is_ok();
    assert_eq!(Vec::from_iter((0..16).filter(accepts)), [0, 1, 2, 3, 4, 5, 6, 7, 12, 13]);
    let write = tm1620_4::cmd::address::<6>().burst([0xFF, 0x30, 0, 0]);
    assert_eq!(write.checked(), Ok(write));
}

#[test]
fn a_frames_bytes_go_as_a_slice() {
    let frame = tm16xx::frame!(tm1620_6::Frame, "12");
    let write = tm1620_6::cmd::address::<0>().burst_from(frame.as_bytes()).unwrap();
    assert_eq!(sent(three_wire(), write), [[0xC0, 0x06, 0, 0x5B, 0, 0, 0, 0, 0, 0, 0, 0, 0]]);
}

#[test]
fn a_function_can_be_generic_over_a_bursts_length() {
    use tm1620_6::{Layout, cmd};
    fn write<const N: usize>(display: &mut Display<Layout, impl Bus<Layout>>, bytes: [u8; N])
    where
        cmd::Address<2>: cmd::bounds::HasRoom<2, N>,
    {
        display.send(cmd::address::<2>().burst(bytes)).unwrap();
    }
    let (chip, mut display) = ready(three_wire());
    write(&mut display, [0x3F, 0, 0x06]);
    assert_eq!(chip.take_transactions(), [[0xC2, 0x3F, 0, 0x06]]);
}

#[test]
fn errors_at_run_time_name_their_cause() {
    use tm1620_6::cmd::AnyAddress;
    let last = AnyAddress::try_from(10).unwrap();
    let too_long = "the burst from address 10 is too long for the chip's RAM";
    assert_eq!(last.burst([0; 3]).unwrap_err().to_string(), too_long);
    assert_eq!(last.burst_from(&[0; 258]).unwrap_err().to_string(), too_long);
    let refused = [1, 12].map(|address| AnyAddress::try_from(address).unwrap_err().to_string());
    assert_eq!(
        refused,
        ["address 1 drives no LED in this mode", "address 12 is past the end of RAM"]
    );
}

#[test]
fn a_brightness_literal_gives_its_level() {
    let control = tm1620_6::cmd::control().on();
    assert_eq!(control.brightness(Brightness::of::<3>()).byte(), 0x8B);
}
