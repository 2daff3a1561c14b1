//! Numbers stay within a readout, and are read back from one.

use fastrand::Rng;
use tm16xx::{Content, DrawError, Fixed, Frame, Glyph, HasDigits, TimeOfDay};
use tm16xx_tests::chips::{points_module, sonoff};
use tm16xx_tests::rig::showing;

use crate::half;
use crate::show::shown;

tm16xx::tm16xx! {
    mod thermostat { chip: TM1637, panel: "panels/thermostat.yaml" }
    mod colours { chip: TM1620, panel: "panels/three-colours.yaml" }
    mod turned { chip: TM1637, panel: "panels/two-rows-turned.yaml" }
    mod with_colon { chip: TM1637, panel: "panels/off-centre-colon.yaml" }
}

use thermostat::Readout::{Actual, Set};

#[test]
fn a_number_or_a_time_stays_in_one_row_or_is_dashes() {
    assert_eq!(shown::<sonoff::Layout>(12_345), "--------");
    assert_eq!(shown::<sonoff::Layout>(-123.4), "    -123");
    assert_eq!(shown::<sonoff::Layout>(TimeOfDay::new(12, 34)), "    1234");
    assert_eq!(shown::<sonoff::Layout>(("P", 21.5)), "    P21.5");
    assert_eq!([shown::<colours::Layout>(-12), shown::<colours::Layout>(12)], ["------", "    12"]);
}

#[test]
fn text_runs_across_readouts() {
    assert_eq!(shown::<sonoff::Layout>("door oPE"), "door oPE");
}

#[test]
fn a_number_takes_the_last_readout_in_which_it_fits() {
    // Seen upside down, the row is a spare digit, `short` and `long`.
    assert_eq!(shown::<turned::Layout>(12), "    12");
    let mut frame = turned::Frame::new();
    frame.rotated().show(12);
    assert_eq!(frame.as_bytes(), [0, 0, 0, 0x06, 0x5B, 0]);
    frame.rotated_if(true).show(123);
    assert_eq!(frame.as_bytes(), [0x06, 0x5B, 0x4F, 0, 0, 0]);
}

#[test]
fn a_field_uses_its_part_of_a_readout_or_all_of_itself_if_it_has_none() {
    let mut frame = thermostat::Frame::new();
    frame.digits(1..4).show(12);
    assert_eq!(frame.text(), " 12   ");
    let mut frame = turned::Frame::new();
    frame.digits(..1).show(7);
    assert_eq!(frame.text(), "7     ");
}

#[test]
fn a_colon_between_readouts_is_cleared_with_the_field() {
    assert_eq!(shown::<with_colon::Layout>(1234), "  1234");
}

#[test]
fn a_readout_is_its_range_of_digits_either_way_up() {
    let mut frame = thermostat::Frame::new();
    frame.readout(Actual).show(-7.5);
    frame.readout(Set).zero_padded().show(4);
    assert_eq!(frame.as_bytes(), [0x3F, 0x3F, 0x66, 0x40, 0x87, 0x6D]);

    let mut frames = [turned::Frame::new(); 4];
    frames[0].readout(turned::Readout::Short).show(88);
    frames[1].rotated().readout(turned::Readout::Short).show(88);
    frames[2].rotated_if(true).readout(turned::Readout::Short).show(88);
    frames[3].rotated_if(false).readout(turned::Readout::Short).show(88);
    frames.iter().for_each(|frame| assert_eq!(frame.as_bytes(), [0, 0, 0, 0x7F, 0x7F, 0]));
}

#[test]
fn print_keeps_to_a_readout_too() {
    let mut frame = thermostat::Frame::new();
    frame.print("888888").unwrap();
    assert_eq!(frame.print_int(1234), Err(DrawError::TooLong));
    assert_eq!(frame.print_time(12, 34), Err(DrawError::TooLong));
    assert_eq!(frame.text(), "888888");
    frame.print_fixed(-75, 1).unwrap();
    assert_eq!(frame.text(), "   -7.5");
}

#[test]
fn a_joined_panel_without_readouts_counts_as_one() {
    let (mut rows, mut module) = (thermostat::Frame::new(), points_module::Frame::new());
    rows.digits(..).followed_by(&mut module).show(1234);
    assert_eq!(format!("{}|{}", rows.text(), module.text()), "      |1234");
    rows.digits(..).followed_by(&mut module).show(12_345);
    assert_eq!(format!("{}|{}", rows.text(), module.text()), "------|----");
    module.digits(..).followed_by(&mut rows).show(123);
    assert_eq!(format!("{}|{}", module.text(), rows.text()), "    |   123");
    module.digits(..).followed_by(&mut rows).show(1234);
    assert_eq!(format!("{}|{}", module.text(), rows.text()), "1234|      ");
}

#[test]
fn an_appliances_bytes_are_read_by_readout() {
    let frame = thermostat::Frame::from_bytes(&[0x00, 0x5B, 0x27, 0x40, 0x87, 0x6D]).unwrap();
    assert_eq!(frame.number(Set), Some(Fixed::new(27, 0)));
    assert_eq!(frame.number(Actual).map(|it| (it.value(), it.decimals())), Some((-75, 1)));
    assert!(frame.readout_text(Set) == " 27" && frame.readout_text(Actual) == "-7.5");
}

pub fn read_back<L: HasDigits>(readout: L::Readout, content: impl Content) -> Option<Fixed<i32>> {
    let mut frame = Frame::<L>::new();
    frame.readout(readout).show(content);
    frame.number(readout)
}

#[test]
fn what_is_not_a_number_is_none() {
    for text in ["", "---", "Err", "21°", "1 2", "1.2.3", "b12"] {
        assert_eq!(read_back::<thermostat::Layout>(Set, text), None, "{text}");
    }
    let mut frame = thermostat::Frame::new();
    frame.show("123");
    frame.set_glyph(1, Glyph::A | Glyph::D).unwrap();
    assert_eq!(frame.number(Set), None);
}

#[test]
fn a_colon_between_readouts_is_read_with_neither() {
    use with_colon::Readout::{Left, Right};
    let frame = tm16xx::frame!(with_colon::Frame, "12:3456");
    assert!(frame.readout_text(Left) == "12" && frame.readout_text(Right) == "3456");
    assert_eq!(frame.number(Left), Some(Fixed::new(12, 0)));
}

#[test]
fn a_number_that_is_shown_is_read_back() {
    let mut rng = Rng::with_seed(29);
    for _ in 0..500 {
        let number = Fixed::new(rng.i32(-1999..=1999), rng.u8(..3));
        assert_eq!(read_back::<half::Layout>(half::Readout::Volts, number), Some(number));
        let number = Fixed::new(rng.i32(-99..=999), rng.u8(..2));
        assert_eq!(read_back::<turned::Layout>(turned::Readout::Long, number), Some(number));
    }
}

#[test]
fn a_picture_leaves_a_gap_between_readouts() {
    let picture = showing(tm16xx::frame!(colours::Frame, "111111")).picture();
    assert_eq!(picture, "\n  |   |     |   |     |   |\n  |   |     |   |     |   |\n");
}
