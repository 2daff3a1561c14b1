//! From presses and releases to clicks and double clicks.

use super::mask::KeyMask;
use super::{Debouncer, Event, Iter, Keys};
use crate::HasKeys;

/// A [`Debouncer`] that also gives [`Event::Clicked`] and [`Event::DoubleClicked`], for each key on
/// its own. [`Debouncer::clicking`] makes one.
#[derive(Clone, Debug)]
pub struct ClickDebouncer<L: HasKeys> {
    debouncer: Debouncer<L>,
    window_polls: u8,
    /// The keys whose press has lasted too long to be a click.
    held: L::KeyMask,
    /// For each key that has had one click, the polls left in which a second press may begin. It is
    /// 0 for the other keys.
    windows: <L::KeyMask as KeyMask>::Counters,
}

impl<L: HasKeys> Debouncer<L> {
    /// Adds clicks to the events. A click is a press that ends before it gives
    /// [`Event::LongPressed`] or [`Event::Repeated`].
    ///
    /// If a second click begins within `window_polls` polls of the release, the two are a double
    /// click. A single click is therefore reported that many polls after the release. With a window
    /// of 0, each click is reported at once and there are no double clicks.
    #[must_use]
    pub const fn clicking(self, window_polls: u8) -> ClickDebouncer<L> {
        let (held, windows) = (L::KeyMask::EMPTY, L::KeyMask::ZEROED_COUNTERS);
        ClickDebouncer { debouncer: self, window_polls, held, windows }
    }
}

impl<L: HasKeys> ClickDebouncer<L> {
    /// Takes the result of one `read_keys`, and returns the events that it caused: releases first,
    /// then clicks, and then the others.
    pub fn update(&mut self, read: Keys<L>) -> impl Iterator<Item = Event<L::Key>> + use<L> {
        let mut events = self.debouncer.update(read);
        let released = core::mem::replace(&mut events.released.0, L::KeyMask::EMPTY);
        self.held = self.held | events.long_pressed.0 | events.repeated.0;
        let (clicked, down) = (released & !self.held, self.debouncer.down().bits());
        let [mut single, mut double] = [L::KeyMask::EMPTY; 2];
        let mut bit = L::KeyMask::FIRST;
        for window in self.windows.as_mut().iter_mut().take(const { L::KEYS.len() }) {
            let is_click = clicked.intersects(bit);
            let (is_held, is_up) = (self.held.intersects(bit), !down.intersects(bit));
            match *window {
                0 if is_click && self.window_polls == 0 => single = single | bit,
                0 if is_click => *window = self.window_polls,
                0 => {}
                _ if is_click => (double, *window) = (double | bit, 0),
                left if is_held || (is_up && left == 1) => (single, *window) = (single | bit, 0),
                _ => *window -= u8::from(is_up),
            }
            bit = bit.shifted();
        }
        self.held = self.held & !released;
        (Iter::<L>(released).map(Event::Released))
            .chain(Iter::<L>(single).map(Event::Clicked))
            .chain(Iter::<L>(double).map(Event::DoubleClicked))
            .chain(events)
    }

    /// The keys that are down, after debouncing.
    #[must_use]
    pub const fn down(&self) -> Keys<L> {
        self.debouncer.down()
    }
}

#[cfg(feature = "defmt")]
impl<L: HasKeys> defmt::Format for ClickDebouncer<L> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "ClickDebouncer({})", self.down());
    }
}
