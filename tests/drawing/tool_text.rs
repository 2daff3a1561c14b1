//! The host tool, which knows a panel only at run time, draws text as `show` does.

use fastrand::Rng;
use tm16xx::sim::engine::{Panel, show_text};
use tm16xx::{Frame, HasDigits};

/// Compares the two on seeded texts that fit the panel.
pub fn check<L: HasDigits>() {
    compare(&L::PANEL, |text| {
        let mut frame = Frame::<L>::new();
        frame.digits(..).show(text);
        frame.as_bytes().to_vec()
    });
}

fn compare(panel: &Panel, show: fn(&String) -> Vec<u8>) {
    let own = panel.font.iter().map(|shape| shape.character);
    let characters = Vec::from_iter("0011278-A° ".chars().chain(own));
    let mut rng = Rng::with_seed(39);
    for _ in 0..100 {
        let mut text = rng.choice(["", "", ":"]).unwrap().to_owned();
        for _ in 0..rng.usize(..=panel.digits.len()) {
            text.extend(rng.choice(&characters));
            text += rng.choice(["", "", "", "", ".", ".", ":"]).unwrap();
        }
        let expected = show(&text);
        let mut ram = vec![0; expected.len()];
        assert_eq!((show_text(panel, &text, &mut ram), ram), (Ok(()), expected), "{text:?}");
    }
}

#[test]
fn on_split_bars_and_on_colons_that_share_points() {
    check::<crate::shared_leds::brackets::Layout>();
    check::<crate::shared_leds::dotted::Layout>();
}
