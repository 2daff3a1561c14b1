//! Scrolling and blinking.

use tm16xx::{Blink, DrawError, Scroll};
use tm16xx_tests::chips::{tm1616, tm1620_4};
use tm16xx_tests::rig::{printed, showing};

use crate::heart_rate;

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
    assert_eq!(Scroll::new("5 €"), Err(DrawError::NoGlyph));
    let mut frame: tm1616::Frame = printed("8");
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
