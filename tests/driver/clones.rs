//! A clone gets the bytes of the chip that it works as, under its own name.

use tm16xx::Layout;
use tm16xx::bus::Bus;
use tm16xx_tests::rig::{Rig, three_wire, two_wire};

/// What starts the chip, and then shows a 1 on its first digit.
fn sent<L: tm16xx::HasDigits, B: Bus<L>>((chip, mut display): Rig<L, B>) -> Vec<Vec<u8>> {
    display.init().unwrap();
    display.show("1").unwrap();
    assert_eq!(chip.violations(), []);
    chip.take_transactions()
}

macro_rules! clones {
    ($rig:ident, $mode:ident, $bytes:expr, $($chip:ident)*) => {$({
        tm16xx::tm16xx! { mod it { chip: $chip, mode: $mode } }
        assert_eq!(sent($rig::<it::Layout>()), $bytes, stringify!($chip));
    })*};
}

fn cleared(bytes: usize) -> Vec<u8> {
    [vec![0xC0], vec![0; bytes]].concat()
}

#[test]
fn of_the_tm1650() {
    let bytes = [[0x68, 0], [0x6A, 0], [0x6C, 0], [0x6E, 0], [0x48, 0x01], [0x68, 0x06]];
    clones!(two_wire, Grid4Seg8, bytes, AiP650 AiP650E ET6226 ET6226M HD2015);
}

#[test]
fn of_the_tm1628_and_tm1668() {
    let bytes = [vec![0x03], vec![0x40], cleared(14), vec![0x8F], vec![0xC0, 0x06]];
    clones!(three_wire, Grid7Seg10, bytes, HT1628 HT1628B AiP1668);
}

#[test]
fn of_the_tm1624() {
    let bytes = [vec![0x03], vec![0x40], cleared(14), vec![0x8F], vec![0xC0, 0x06]];
    clones!(three_wire, Grid7Seg11, bytes, AiP1624);
}

#[test]
fn of_the_tm1638_and_tm1640() {
    let bytes = [vec![0x40], cleared(16), vec![0x8F], vec![0xC0, 0x06]];
    clones!(three_wire, Grid8Seg10, bytes, AiP1638);
    clones!(two_wire, Grid16Seg8, bytes, TM1640B);
}

#[test]
fn what_differs_is_kept() {
    tm16xx::tm16xx! {
        mod slower { chip: ET6226M, mode: Grid4Seg8 }
        mod one_key { chip: AiP650, mode: Grid4Seg8 }
    }
    assert_eq!((slower::timing::START_STOP_NS, slower::timing::DATA_SETUP_NS), (400, 400));
    let scan = one_key::Layout::CHIP.key_scan.unwrap();
    assert_eq!(scan.command, 0x4F);
    assert!(!scan.keys.iter().any(|key| key.is_down(&[0x7C]) || key.is_down(&[0x2E])));
}
