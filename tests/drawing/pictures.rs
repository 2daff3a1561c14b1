//! What the virtual chip draws and reads back.

use tm16xx::Glyph;
use tm16xx::sim::VirtualChip;
use tm16xx_tests::chips::{tm1616, tm1618_7};
use tm16xx_tests::rig::{printed, ready, showing, three_wire};

use crate::{fourteen, tanix};

#[test]
fn text_is_read_back_from_the_leds() {
    let chip = showing::<tanix::Layout>(printed("SO:S"));
    assert_eq!(chip.text(), "50:5 ");
    assert!(chip.shows("SO:S") && !chip.shows("SOS") && !chip.shows("too long"));

    let mut frame = tm1616::Frame::new();
    frame.set_glyph(1, Glyph::A | Glyph::C).unwrap();
    assert_eq!(showing(frame).text(), " \u{FFFD}  ");
}

#[test]
fn a_display_that_is_off_is_dark() {
    let (chip, mut display) = ready(three_wire::<tm1616::Layout>());
    display.frame_mut().print("8").unwrap();
    display.flush().unwrap();
    display.off().unwrap();
    assert_eq!((chip.text(), chip.ram()[0]), ("    ".into(), 0x7F));
}

fn tanix() -> VirtualChip<tanix::Layout> {
    let mut frame: tanix::Frame = printed("12:34");
    frame.set_icon(tanix::Icon::Usb, true);
    showing(frame)
}

#[test]
#[rustfmt::skip]
fn digits_and_icons_in_a_terminal() {
    assert_eq!(tanix().picture().lines().collect::<Vec<_>>(), [
        "     _     _",
        "  |  _| o  _| |_|",
        "  | |_  o  _|   |",
        "[usb]",
    ]);
    assert_eq!(showing::<fourteen::Layout>(printed("XKZ")).picture().lines().collect::<Vec<_>>(), [
        r"             ---",
        r" \ /  |  /     /",
        r"       -",
        r" / \  |  \   /",
        r"             ---",
    ]);
}

#[test]
fn a_panel_without_digits_is_drawn_as_a_matrix() {
    let mut frame = tm1618_7::Frame::new();
    frame.set(tm1618_7::Grid::G2, tm1618_7::Seg::S3, true);
    let chip = showing(frame);
    let top = "   SEG  1  2  3  4  5\nGRID1   .  .  .  .  .\nGRID2   .  .  #  .  .\n";
    assert!(chip.picture().starts_with(top));
    assert_eq!(chip.svg().matches("<circle").count(), 35);
}

#[test]
fn svg_lights_each_lit_segment_dot_and_label() {
    let svg = tanix().svg();
    assert_eq!(svg.matches("<path").count(), 4 * 7);
    assert_eq!(svg.matches("#ff4b2b").count(), (2 + 5 + 5 + 4) + 2 + 1);
    assert!(svg.contains("fill=\"#ff4b2b\">usb</text>"));
}
