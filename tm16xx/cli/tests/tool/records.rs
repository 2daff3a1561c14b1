//! The macro prints the records that the tool uses, and loses nothing on the way.

use std::path::Path;

use tm16xx::Layout;
use tm16xx_chips::{Reference, Request, load};

fn assert_same<L: Layout>(chip: &str, mode: Option<&str>, panel: Option<&str>) {
    let (mode, panel) = (mode.map(str::to_owned), panel.map(Reference::new));
    let board = load(Path::new("."), &Request { chip: Reference::new(chip), mode, panel }).unwrap();
    assert_eq!(board.chip_record(), L::CHIP, "{chip}");
    assert_eq!(board.panel_record(), L::PANEL, "{chip}");
}

macro_rules! same {
    ($chip:ident, mode: $mode:ident) => {{
        tm16xx::tm16xx! { mod board { chip: $chip, mode: $mode } }
        assert_same::<board::Layout>(stringify!($chip), Some(stringify!($mode)), None)
    }};
    ($chip:ident, panel: $panel:tt) => {{
        tm16xx::tm16xx! { mod board { chip: $chip, panel: $panel } }
        let panel = stringify!($panel).trim_matches('"');
        assert_same::<board::Layout>(stringify!($chip), None, Some(panel))
    }};
}

#[test]
fn for_a_chip_of_each_bus_and_family() {
    same!(CH455, mode: Grid4Seg7);
    same!(FD628, mode: Grid7Seg10);
    same!(FD6551, mode: Grid5Seg7);
    same!(TM1620, mode: Grid5Seg9);
    same!(TM1621, mode: Com3Bias2);
    same!(TM1622, mode: Com8Bias4);
    same!(TM1637, mode: Grid6Seg8);
    same!(TM1640, mode: Grid16Seg8);
    same!(TM1650, mode: Grid4Seg8);
    same!(TM1651, mode: Grid4Seg7);
    same!(TM1652, mode: Grid6Seg7);
    same!(TT1620, mode: Grid6Seg8);
}

#[test]
fn for_panels_of_digits_lamps_pixels_and_glass() {
    same!(TM1637, panel: FourDigitClock);
    same!(TM1638, panel: LedAndKeyTwoColour);
    same!(TM1638, panel: Qyf);
    same!(TM1640, panel: MatrixShield);
    same!(TM1621, panel: Pdc6x1);
    same!(TM1622, panel: Dm8ba10);
    same!(TM1628, panel: "tests/turned.yaml");
}
