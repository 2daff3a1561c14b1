//! The records here are those that the macro generates.

use std::path::Path;

use tm16xx::Layout;
use tm16xx_chips::{Reference, Request, chip_names, load};

fn assert_same<L: Layout>(chip: &str, mode: Option<&str>, panel: Option<&str>) -> String {
    let (mode, panel) = (mode.map(str::to_owned), panel.map(Reference::new));
    let board = load(Path::new("."), &Request { chip: Reference::new(chip), mode, panel }).unwrap();
    assert_eq!(format!("{:#?}", super::chip(&board)), format!("{:#?}", L::CHIP), "{chip}");
    assert_eq!(format!("{:#?}", super::panel(&board)), format!("{:#?}", L::PANEL), "{chip}");
    chip.to_lowercase()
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
fn for_every_built_in_chip() {
    let compared = [
        same!(AiP1618, mode: Grid7Seg5),
        same!(AiP1628, mode: Grid7Seg10),
        same!(AiP1640, mode: Grid16Seg8),
        same!(CH455, mode: Grid4Seg7),
        same!(FD620, mode: Grid5Seg7),
        same!(FD628, mode: Grid7Seg10),
        same!(FD650, mode: Grid4Seg7),
        same!(FD6551, mode: Grid5Seg7),
        same!(HBS588, mode: Grid5Seg8),
        same!(PT6955, mode: Grid7Seg9),
        same!(PT6961, mode: Grid7Seg11),
        same!(PT6964, mode: Grid7Seg10),
        same!(SM1628C, mode: Grid7Seg10),
        same!(TA6932, mode: Grid16Seg8),
        same!(TM1616, mode: Grid4Seg7),
        same!(TM1618, mode: Grid7Seg5),
        same!(TM1620, mode: Grid6Seg8),
        same!(TM1624, mode: Grid7Seg11),
        same!(TM1628, mode: Grid7Seg10),
        same!(TM1629A, mode: Grid8Seg16),
        same!(TM1630, mode: Grid5Seg7),
        same!(TM1636, mode: Grid4Seg8),
        same!(TM1637, mode: Grid6Seg8),
        same!(TM1638, mode: Grid8Seg10),
        same!(TM1639, mode: Grid8Seg8),
        same!(TM1640, mode: Grid16Seg8),
        same!(TM1650, mode: Grid4Seg7),
        same!(TM1651, mode: Grid4Seg7),
        same!(TM1652, mode: Grid6Seg7),
        same!(TM1668, mode: Grid7Seg10),
        same!(TT1620, mode: Grid6Seg8),
    ];
    for name in chip_names() {
        assert!(compared.contains(&name.to_owned()), "add {name} to the list in this test");
    }
}

#[test]
fn for_each_kind_of_panel() {
    same!(TM1637, panel: FourDigitClock);
    same!(TM1638, panel: LedAndKeyTwoColour);
    same!(TM1638, panel: Qyf);
    same!(TM1640, panel: MatrixShield);
    same!(TM1628, panel: "tests/turned.yaml");
}
