//! The built-in panels for HT16K33 modules, against the bytes of their makers' drivers.

use tm16xx::{Frame, HasDigits, Layout};
use tm16xx_tests::chips::backpack;
use tm16xx_tests::rig::{i2c_bus, on, printed, ready};

tm16xx::tm16xx! {
    mod large { chip: HT16K33, panel: AdafruitLargeSevenSegment }
    mod quad { chip: HT16K33, panel: AdafruitAlphanumeric }
    mod qwiic { chip: VK16K33_24, panel: SparkfunAlphanumeric }
    mod matrix { chip: HT16K33, panel: AdafruitMatrix }
    mod mini { chip: HT16K33_24, panel: AdafruitMatrix }
    mod bicolour { chip: HT16K33, panel: AdafruitBicolourMatrix }
    mod bars { chip: HT16K33, panel: AdafruitBarGraph }
}

/// RAM from address 0, without the zeros at its end.
fn hex<L: Layout>(frame: &Frame<L>) -> String {
    let bytes: Vec<String> = frame.as_bytes().iter().map(|byte| format!("{byte:02X}")).collect();
    bytes.join(" ").trim_end_matches(" 00").to_owned()
}

fn text<L: HasDigits>(text: &str) -> String {
    hex(&printed::<L>(text))
}

fn drawn<L: Layout>(draw: impl FnOnce(&mut Frame<L>)) -> String {
    let mut frame = Frame::new();
    draw(&mut frame);
    hex(&frame)
}

#[test]
fn seven_segments() {
    assert_eq!(text::<backpack::Layout>("12:34"), "06 00 5B 00 02 00 4F 00 66");
    assert_eq!(text::<large::Layout>("12:34"), "06 00 5B 00 02 00 4F 00 66");
    assert_eq!(text::<backpack::Layout>("3.142"), "CF 00 06 00 00 00 66 00 5B");
}

#[test]
fn fourteen_segments() {
    assert_eq!(text::<quad::Layout>("ABCD"), "F7 00 8F 12 39 00 0F 12");
    assert_eq!(text::<quad::Layout>("MNVK"), "36 05 36 21 30 0C 70 24");
    assert_eq!(text::<qwiic::Layout>("ABCD"), "3F 00 0B 00 AB 00 0E 00 05 00 A5 00 01");
    assert_eq!(text::<qwiic::Layout>("MNVK"), "00 00 33 00 03 00 D0 00 AF 00 0F 00 48");
}

/// The makers' fonts have another 1 and 3, so only the bytes with the marks are compared.
#[test]
fn a_point_and_a_colon_light_on_fourteen_segments() {
    assert_eq!(text::<quad::Layout>("3.14K")[3..5], *"40");
    assert_eq!(text::<quad::Layout>("."), "00 40");
    assert_eq!(text::<qwiic::Layout>("12:34")[3..5], *"01");
    assert_eq!(text::<qwiic::Layout>("123.4")[9..11], *"01");
}

#[test]
fn matrices() {
    assert_eq!(drawn::<matrix::Layout>(|frame| frame.set_pixel(0, 0, true)), "80");
    assert_eq!(drawn::<mini::Layout>(|frame| frame.set_pixel(1, 0, true)), "01");
    assert_eq!(drawn::<bicolour::Layout>(|frame| frame.set_pixel(0, 0, true)), "01");
    assert_eq!(drawn::<bicolour::Layout>(|frame| frame.set_pixel(8, 0, true)), "00 01");
}

#[test]
fn the_bar_graph() {
    use bars::Lamps::{BarsGreen, BarsRed};
    let bar = |colour, index| drawn::<bars::Layout>(|frame| frame.set_lamp(colour, index, true));
    assert_eq!(
        [bar(BarsRed, 0), bar(BarsGreen, 12), bar(BarsRed, 23)],
        ["01", "00 10", "00 00 00 00 80"]
    );
}

#[test]
fn the_colon_leaves_the_large_modules_other_dots() {
    let mut frame = large::Frame::new();
    frame.set_icon(large::Icon::UpperLeft, true);
    frame.show("12:34");
    assert_eq!(frame.as_bytes()[4], 0x0A);
    frame.show("1234");
    assert_eq!(frame.as_bytes()[4], 0x08);
}

#[test]
fn the_large_modules_dots() {
    use large::Icon::{LowerLeft, UpperLeft, UpperRight};
    let dot = |icon| drawn::<large::Layout>(|frame| frame.set_icon(icon, true));
    assert_eq!(
        [LowerLeft, UpperLeft, UpperRight].map(dot),
        ["00 00 00 00 04", "00 00 00 00 08", "00 00 00 00 10"]
    );
}

#[test]
fn a_new_time_never_takes_the_colon_away() {
    let (chip, mut display) = ready(on(i2c_bus::<qwiic::Layout>));
    display.show("12:34").unwrap();
    chip.take_transactions();
    display.show("09:59").unwrap();
    let [write] = &chip.take_transactions()[..] else { panic!("it took several transactions") };
    assert_eq!((write[1], write[3], chip.text()), (0x00, 0x01, "09:59".into()));
}

#[test]
fn turning_fourteen_segments_swaps_the_diagonals_and_reverses_the_digits() {
    // Upside down, the K's bar and diagonals on the right are on the left: b, c, g2, h and l.
    let turned = drawn::<quad::Layout>(|frame| frame.rotated().show("K"));
    assert_eq!(turned, "00 00 00 00 00 00 86 09");
}
