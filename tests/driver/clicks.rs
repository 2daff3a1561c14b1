//! Clicks and double clicks.

use tm16xx::keys::Event::{Clicked, DoubleClicked, LongPressed, Pressed, Released};
use tm16xx::keys::{Debouncer, Event};
use tm16xx_tests::chips::led_and_key::Key::{S1, S8};
use tm16xx_tests::chips::led_and_key::{Key, Layout};

use crate::debounce::polled;

const PLAIN: Debouncer<Layout> = Debouncer::new(1, 4);

/// With a window of three polls. The other events must be those of a debouncer without clicks.
fn clicks(mut plain: Debouncer<Layout>, keys: &[(Key, &str)]) -> Vec<(usize, Event<Key>)> {
    let mut clicking = plain.clone().clicking(3);
    let (clicks, others): (_, Vec<_>) = polled(|read| clicking.update(read), keys)
        .into_iter()
        .partition(|(_, event)| matches!(event, Clicked(_) | DoubleClicked(_)));
    assert_eq!(others, polled(|read| plain.update(read), keys));
    assert_eq!(clicking.down(), plain.down());
    clicks
}

#[test]
fn a_second_press_within_the_window_makes_a_double_click() {
    assert_eq!(clicks(PLAIN, &[(S1, "##......")]), [(5, Clicked(S1))]);
    assert_eq!(clicks(PLAIN, &[(S1, "#...###.....")]), [(7, DoubleClicked(S1))]);
    assert_eq!(clicks(PLAIN, &[(S1, "#....#.....")]), [(4, Clicked(S1)), (9, Clicked(S1))]);
    assert_eq!(clicks(PLAIN, &[(S1, "#.#.#.....")]), [(3, DoubleClicked(S1)), (8, Clicked(S1))]);
}

#[test]
fn a_long_or_repeating_press_is_not_a_click() {
    assert_eq!(clicks(PLAIN, &[(S1, "#####.#.....")]), [(10, Clicked(S1))]);
    assert_eq!(clicks(PLAIN.repeating(2, 9), &[(S1, "###.....")]), []);
}

#[test]
fn a_click_and_then_a_long_press_come_in_that_order() {
    let mut debouncer = PLAIN.clicking(3);
    let seen = polled(|read| debouncer.update(read), &[(S1, "#.#####.....")]);
    assert_eq!(seen[3..], [(6, Clicked(S1)), (6, LongPressed(S1)), (7, Released(S1))]);
}

#[test]
fn bounces_make_no_double_click_and_keys_do_not_disturb_each_other() {
    assert_eq!(clicks(Debouncer::new(2, 0), &[(S1, "#.##.##.#......")]), [(13, Clicked(S1))]);
    assert_eq!(
        clicks(PLAIN, &[(S1, "#..#...."), (S8, ".#......")]),
        [(4, DoubleClicked(S1)), (5, Clicked(S8))]
    );
}

#[test]
fn without_a_window_a_click_comes_at_once() {
    let mut debouncer = PLAIN.clicking(0);
    let seen = polled(|read| debouncer.update(read), &[(S8, "#.#.")]);
    let click = [Pressed(S8), Released(S8), Clicked(S8)];
    assert_eq!(Vec::from_iter(seen.iter().map(|&(_, event)| event)), [click, click].concat());
}
