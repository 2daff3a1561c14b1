//! Files that the first release read keep their meaning. Those in `format1/` are never edited.

use std::path::Path;

use tm16xx_chips::{Board, Bus, Chip, Kind, Reference, Request, load};

use crate::folder::{Folder, icons, keys, wiring};

pub fn frozen(chip: &str, mode: Option<&str>, panel: Option<&str>) -> Board {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("descriptions/format1");
    let (chip, mode) = (Reference::new(chip), mode.map(String::from));
    load(&root, &Request { chip, mode, panel: panel.map(Reference::new) }).unwrap()
}

/// The RAM bit of each LED of the mode, grid by grid.
fn bits(board: &Board) -> Vec<usize> {
    board.mode.leds().map(|led| board.chip.ram.bit_of(led).unwrap()).collect()
}

#[test]
fn a_chip_and_its_family() {
    let folder = Folder::new();
    folder.write("family.yaml", include_str!("format1/tm16xx.yaml"));
    folder.write("chip.yaml", include_str!("format1/tm1637.yaml").replace("TM16xx", "family.yaml"));
    for board in [frozen("tm1637.yaml", None, None), folder.load("chip.yaml", None, None).unwrap()]
    {
        let Chip { protocol, settings, timing, .. } = &board.chip;
        assert_eq!((board.chip.bus, board.mode.command), (Bus::TwoWireAck, None));
        assert_eq!((protocol.auto_increment, protocol.fixed_address), (Some(0x40), Some(0x44)));
        assert_eq!(
            (settings.control.initial, settings.control.on, settings.control.off),
            (0x8F, 0x08, 0x00)
        );
        assert_eq!(protocol.addresses, [0xC0, 0xC1, 0xC2, 0xC3, 0xC4, 0xC5]);
        assert_eq!((timing.clock_period, timing.read_clock_period), (2000, 4082));
        assert_eq!(wiring(&board.panel)[5..], ["6/1 6/2 6/3 6/4 6/5 6/6 6/7 6/8"]);
        assert_eq!(keys(&board.panel)[15..], ["K2Ks8: K2 and KS8"]);
        assert_eq!(board.panel.keys[15].1.value, 0xE8);
    }
}

#[test]
fn a_chip_with_other_habits() {
    let board = frozen("odd.yaml", Some("Wide"), None);
    let Chip { protocol, settings, .. } = &board.chip;
    assert_eq!((board.mode.command, protocol.auto_increment), (Some(0xEA), Some(0x21)));
    assert_eq!(
        (settings.control.initial, settings.control.on, settings.control.off),
        (0x1C, 0x00, 0x01)
    );
    assert_eq!(settings.dimmer.levels, [0x00, 0x04, 0x08, 0x0C, 0x10, 0x14, 0x18, 0x1C]);
    assert_eq!((protocol.addresses[0], protocol.addresses[31]), (0x81, 0xBF));
    assert_eq!(bits(&board), [255, 240, 249, 23, 8, 17]);
    assert_eq!(board.panel.digits, []);
    assert_eq!(keys(&board.panel), ["K4Ks3: K4 and KS3", "K4Ks7: K4 and KS7"]);
}

#[test]
fn a_chip_in_its_datasheets_spellings() {
    let board = frozen("xy1605.yaml", Some("Grid2Seg8"), None);
    assert_eq!(board.mode.command, Some(0x02));
    assert_eq!(bits(&board), [39, 38, 37, 36, 35, 34, 33, 43, 23, 22, 21, 20, 19, 18, 17, 27]);
    assert_eq!(
        wiring(&board.panel),
        ["1/1 1/2 1/3 1/4 1/5 1/6 1/7", "2/1 2/2 2/3 2/4 2/5 2/6 2/7"]
    );
}

#[test]
fn remarks_in_labels_stay_remarks() {
    let chip = frozen("remarks.yaml", None, None).chip;
    let pin = chip.pin_of(Kind::Seg.numbered(3)).unwrap();
    assert_eq!((pin.number, pin.label.as_str(), pin.signals.len()), (Some(7), "SEG3/A", 1));
    assert_eq!(chip.pin_of(Kind::Seg.numbered(8)), None);
    assert_eq!((chip.settings.control.mode_mask, chip.modes[0].command), (0, Some(0x00)));
}

#[test]
fn regular_panels() {
    let front = frozen("TM1620", None, Some("front.yaml"));
    assert_eq!(front.mode.name.camel(), "Grid6Seg8");
    assert_eq!(wiring(&front.panel)[0], "6/4 6/5 6/6 6/1 6/2 6/3 6/7");
    assert_eq!(icons(&front.panel), ["Colon: 5/8 3/8"]);
    assert_eq!(front.panel.colon_after, [2, 4]);

    let swapped = frozen("TM1637", None, Some("swapped-segments.yaml")).panel;
    assert_eq!(wiring(&swapped)[1], "2/7 2/2 2/3 2/4 2/5 2/6 2/1");
    assert_eq!(icons(&swapped), ["Colon: 2/8"]);
    assert_eq!(swapped.colon_after, [2]);

    let module = frozen("TM1638", None, Some("led-and-key.yaml")).panel;
    assert_eq!(icons(&module)[7..], ["Led8: 8/9"]);
    assert_eq!(keys(&module)[3..=4], ["S4: K3 and KS7", "S5: K3 and KS2"]);
}

#[test]
fn irregular_digits() {
    let panel = frozen("TM1624", None, Some("thermometer.yaml")).panel;
    let expected = [
        "- - - - - - 1/4",
        "1/1 2/1 3/1 4/1 5/1 6/1 7/1",
        "1/2 2/2 3/2 4/2 5/2 6/2 7/2 2/4",
        "1/3 2/3 3/3 4/3 5/3 6/3 7/3",
    ];
    assert_eq!(wiring(&panel), expected);
    assert_eq!(icons(&panel), ["Celsius: 3/4 4/4"]);
}

#[test]
fn icons_in_place_of_inherited_ones() {
    let panel = frozen("TM1638", None, Some("renamed-lamps.yaml")).panel;
    assert_eq!(icons(&panel)[5..], ["Led8: 8/9", "A: 1/9", "Seg1: 2/9", "G1: 1/10", "Grid1: 2/10"]);
    assert_eq!(panel.lamps, []);
}
