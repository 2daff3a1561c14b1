//! From raw reads to presses and releases.

use super::Keys;
use crate::HasKeys;

/// Something that happened to a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Event<K> {
    /// It went down.
    Pressed(K),
    /// It has stayed down for the long-press time. This comes once for each press.
    LongPressed(K),
    /// It came up.
    Released(K),
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct KeyTimer {
    /// Reads in a row that differed from the debounced state.
    differing: u8,
    /// Polls left until the long press, or 0 if none is due.
    until_long: u16,
}

impl KeyTimer {
    pub const IDLE: Self = Self { differing: 0, until_long: 0 };
}

/// Debounces each key on its own. It counts polls, not time, so poll at a steady rate.
///
/// The chips scan their keys about every 5 to 8 ms, so polling faster than every 10 ms only
/// repeats reads.
#[derive(Clone, Debug)]
pub struct Debouncer<L: HasKeys> {
    down: Keys<L>,
    timers: L::Timers,
    settle_polls: u8,
    long_press_polls: u16,
}

impl<L: HasKeys> Debouncer<L> {
    /// A key changes once `settle_polls` reads in a row agree; 0 and 1 both mean at once. A long
    /// press comes `long_press_polls` polls after the press; 0 means never.
    #[must_use]
    pub const fn new(settle_polls: u8, long_press_polls: u16) -> Self {
        Self { down: Keys::NONE, timers: L::TIMERS, settle_polls, long_press_polls }
    }

    /// Takes one read, and returns what it caused.
    pub fn update(&mut self, read: Keys<L>) -> Events<L> {
        let before = self.down.bits;
        let mut long = 0;
        let mut bit = 1_u32;
        for timer in self.timers.as_mut() {
            let differs = (read.bits ^ before) & bit != 0;
            timer.differing = if differs { timer.differing.saturating_add(1) } else { 0 };
            if differs && timer.differing >= self.settle_polls {
                self.down.bits ^= bit;
                let until_long = if before & bit == 0 { self.long_press_polls } else { 0 };
                *timer = KeyTimer { differing: 0, until_long };
            } else if let Some(left) = timer.until_long.checked_sub(1) {
                timer.until_long = left;
                long |= if left == 0 { bit } else { 0 };
            }
            bit <<= 1;
        }
        Events {
            released: Keys::from_bits(before & !self.down.bits),
            pressed: Keys::from_bits(self.down.bits & !before),
            long_pressed: Keys::from_bits(long),
        }
    }

    /// The keys that are down, after debouncing.
    #[must_use]
    pub const fn down(&self) -> Keys<L> {
        self.down
    }
}

/// The events of one poll: releases, then presses, then long presses.
#[derive(Clone, Debug)]
pub struct Events<L: HasKeys> {
    released: Keys<L>,
    pressed: Keys<L>,
    long_pressed: Keys<L>,
}

impl<L: HasKeys> Iterator for Events<L> {
    type Item = Event<L::Key>;

    fn next(&mut self) -> Option<Self::Item> {
        (self.released.take_first().map(Event::Released))
            .or_else(|| self.pressed.take_first().map(Event::Pressed))
            .or_else(|| self.long_pressed.take_first().map(Event::LongPressed))
    }
}

#[cfg(feature = "defmt")]
impl<L: HasKeys> defmt::Format for Debouncer<L> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Debouncer({})", self.down);
    }
}

#[cfg(feature = "defmt")]
impl<L: HasKeys> defmt::Format for Events<L> {
    fn format(&self, f: defmt::Formatter<'_>) {
        let Self { released, pressed, long_pressed } = self;
        defmt::write!(
            f,
            "Events(released: {}, pressed: {}, long: {})",
            released,
            pressed,
            long_pressed
        );
    }
}
