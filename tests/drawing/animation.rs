//! Scrolling and blinking.

use std::cell::RefCell;

use tm16xx::{Blink, DrawError, Scroll};
use tm16xx_tests::chips::{clock_module, tm1616, tm1620_4};
use tm16xx_tests::rig::{printed, showing};

use crate::heart_rate;

tm16xx::tm16xx! { pub mod greeting { chip: TM1638, panel: "panels/greeting.yaml" } }

#[test]
fn text_enters_leaves_and_starts_again() {
    let mut frame: tm1620_4::Frame = printed("P");
    let mut scroll = Scroll::new("1.2°C").unwrap();
    for _ in 0..2 {
        let steps = [(); 7]
            .map(|()| (frame.digits(1..).scroll(&mut scroll).unwrap(), showing(frame).text()));
        assert_eq!(
            steps.each_ref().map(|step| step.0),
            [true, true, true, true, true, true, false]
        );
        assert_eq!(
            steps.map(|step| step.1),
            ["P  1.", "P 1.2", "P1.2°", "P2°C", "P°C ", "PC  ", "P   "]
        );
    }
}

#[test]
fn a_scroll_reports_what_it_cannot_draw() {
    assert_eq!(Scroll::new("5\n"), Err(DrawError::NoGlyph));
    let mut frame: tm1616::Frame = printed("8");
    assert_eq!(frame.scroll(&mut Scroll::new("12345 €").unwrap()), Err(DrawError::NoGlyph));
    assert_eq!(frame.scroll(&mut Scroll::new("1.").unwrap()), Err(DrawError::NoPoint));
    assert_eq!(frame, printed("8"));
    assert_eq!(frame.scroll(&mut Scroll::new("").unwrap()), Ok(false));
}

#[test]
fn blinking_hides_only_what_is_asked() {
    let content: heart_rate::Frame = printed("12:34");
    let steps = |mut blink: Blink<_>| [(); 3].map(|()| showing(blink.step(&content)).text());
    assert_eq!(steps(Blink::digits(2..).unwrap()), ["12:  ", "12:34", "12:  "]);
    assert_eq!(steps(Blink::new(printed(":"))), ["1234", "12:34", "1234"]);
    assert_eq!(steps(Blink::all()), ["    ", "12:34", "    "]);
    assert_eq!(Blink::<heart_rate::Layout>::digits(..5), Err(DrawError::NoSuchDigit));
}

#[test]
fn all_of_an_address_passes_on_digits_without_points() {
    let mut frame: clock_module::Frame = printed("88:88");
    let steps = Vec::from_iter(
        (0..13).map(|step| (frame.scroll_to("10.0.0.7", step), frame.text().to_string())),
    );
    let texts = Vec::from_iter(steps.iter().map(|step| step.1.as_str()));
    #[rustfmt::skip]
    assert_eq!(texts, [
        "   1", "  10", " 10_", "10_0", "0_0_", "_0_0", "0_0_", "_0_7", "0_7 ", "_7  ", "7   ", "    ", "   1",
    ]);
    assert_eq!(steps.iter().position(|step| !step.0), Some(11));
}

#[test]
fn the_caller_owns_the_text_and_may_change_it() {
    let (mut frame, mut text) = (tm1620_4::Frame::new(), "1.5°.€\n".to_owned());
    frame.scroll_to(&text, 3);
    assert_eq!(frame.text(), "1.5°. ");
    text.replace_range(.., "7");
    assert!(frame.scroll_to(&text, u32::MAX));
    assert_eq!(frame.text(), "   7");
    assert!(!frame.digits(2..2).scroll_to("", 5));
}

#[test]
fn a_step_that_cannot_be_drawn_does_not_stall_the_exact_scroll() {
    let (mut frame, mut scroll) = (tm1616::Frame::new(), Scroll::new("1.23456").unwrap());
    let steps = [(); 10].map(|()| frame.scroll(&mut scroll));
    assert_eq!(steps[..4], [Err(DrawError::NoPoint); 4]);
    assert_eq!(steps[4..], [Ok(true), Ok(true), Ok(true), Ok(true), Ok(true), Ok(false)]);
}

#[test]
fn a_blink_applied_again_and_again_keeps_its_phase() {
    let (blink, mut frame) = (Blink::digits(..2).unwrap(), heart_rate::Frame::new());
    let texts = [true, true, false, false].map(|hidden| {
        frame.show("12:34");
        blink.apply(&mut frame, hidden);
        frame.text().to_string()
    });
    assert_eq!(texts, ["  :34", "  :34", "12:34", "12:34"]);
}

#[test]
fn the_exact_scroll_has_the_panels_font() {
    let (mut frame, mut scroll) = (greeting::Frame::new(), Scroll::new("При").unwrap());
    assert_eq!([(); 3].map(|()| frame.scroll(&mut scroll)), [Ok(true); 3]);
    assert_eq!(frame.as_bytes()[..8], [0, 0, 0x37, 0, 0x73, 0, 0x3E, 0]);
}

#[test]
fn a_banner_goes_round() {
    let mut frame = clock_module::Frame::new();
    let mut step =
        |text: &str, step: u32| (frame.scroll_around(text, step), frame.text().to_string());
    let steps = [0, 1, 2, 3, 4, 5, 6].map(|at| step("HELL0", at));
    assert_eq!(steps.iter().position(|step| !step.0), Some(5));
    assert_eq!(steps.map(|step| step.1), ["HELL", "ELL0", "LL0 ", "L0 H", "0 HE", " HEL", "HELL"]);
    assert_eq!([step("1", 0).1, step("1", u32::MAX).1, step("", 7).1], ["1 1 ", " 1 1", "    "]);
}

#[test]
fn format_args_of_any_length_scrolls_and_so_does_what_dereferences_to_a_str() {
    let (mut frame, value) = (tm1620_4::Frame::new(), 21.5);
    frame.scroll_to(format_args!("{value:300}°"), 300);
    assert_eq!(frame.text(), "1.5° ");
    frame.scroll_around(format_args!("{value}°"), 1);
    assert_eq!(frame.text(), "1.5° ");
    frame.scroll_to(&RefCell::new("12".to_owned()).borrow(), 1);
    assert_eq!(frame.text(), "  12");
}

#[test]
fn a_value_that_fails_halfway_ends_in_dashes() {
    struct Failing;
    impl std::fmt::Display for Failing {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.write_str("1").and(Err(std::fmt::Error))
        }
    }
    let mut frame = tm1616::Frame::new();
    frame.scroll_around(format_args!("{Failing}"), 0);
    assert_eq!(frame.text(), "1-- ");
}
