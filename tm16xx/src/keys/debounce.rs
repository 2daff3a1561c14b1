//! From raw reads to presses and releases.

use super::mask::KeyMask;
use super::{Iter, Keys};
use crate::HasKeys;

/// Something that happened to a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Event<K> {
    /// The key went down.
    Pressed(K),
    /// The key has stayed down for the long-press time. This comes once for each press.
    LongPressed(K),
    /// The key came up.
    Released(K),
    /// The key is still down, and its action is due again. Only a
    /// [`repeating`](Debouncer::repeating) debouncer gives this event.
    Repeated(K),
    /// The key was pressed briefly, once. Only a [`clicking`](Debouncer::clicking) debouncer gives
    /// this event.
    Clicked(K),
    /// The key was pressed briefly, twice in a row. Only a [`clicking`](Debouncer::clicking)
    /// debouncer gives this event.
    DoubleClicked(K),
}

/// The counters that a [`Debouncer`] keeps for one key.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct KeyTimer {
    /// Reads in a row that differed from the debounced state.
    differing: u8,
    /// Polls left until the long press, or 0 if none is due.
    until_long: u16,
    /// Polls left until the next repeat, or 0 if none is due.
    until_repeat: u8,
}

impl KeyTimer {
    pub const IDLE: Self = Self { differing: 0, until_long: 0, until_repeat: 0 };
}

/// Debounces each key on its own. It counts polls, not time, so poll at a steady rate.
///
/// A chip takes 5 ms or more to scan its keys, so there is no use in polling more often than every
/// 10 ms. A chip that clears its keys when they are read must be polled less often than it scans,
/// or a key that is held reads as up in between.
#[derive(Clone, Debug)]
pub struct Debouncer<L: HasKeys> {
    down: Keys<L>,
    timers: L::Timers,
    settle_polls: u8,
    long_press_polls: u16,
    first_repeat_polls: u8,
    repeat_polls: u8,
}

impl<L: HasKeys> Debouncer<L> {
    /// A key changes once `settle_polls` reads in a row agree; 0 and 1 both mean at once. A long
    /// press comes `long_press_polls` polls after the press; 0 means never.
    #[must_use]
    pub const fn new(settle_polls: u8, long_press_polls: u16) -> Self {
        Self {
            down: Keys::NONE,
            timers: L::TIMERS,
            settle_polls,
            long_press_polls,
            first_repeat_polls: 0,
            repeat_polls: 0,
        }
    }

    /// Makes a key that is held give [`Event::Repeated`]: `after_polls` polls after the press, and
    /// then every `every_polls`. 0 counts as 1.
    #[must_use]
    pub const fn repeating(mut self, after_polls: u8, every_polls: u8) -> Self {
        self.first_repeat_polls = if after_polls == 0 { 1 } else { after_polls };
        self.repeat_polls = if every_polls == 0 { 1 } else { every_polls };
        self
    }

    /// Takes the result of one `read_keys`, and returns the events that it caused.
    pub fn update(&mut self, read: Keys<L>) -> Events<L> {
        let before = self.down.bits();
        let changing = read.bits() ^ before;
        let [mut changed, mut long, mut repeated] = [L::KeyMask::EMPTY; 3];
        let mut bit = L::KeyMask::FIRST;
        for timer in self.timers.as_mut() {
            let differs = changing.intersects(bit);
            timer.differing = if differs { timer.differing.saturating_add(1) } else { 0 };
            if differs && timer.differing >= self.settle_polls {
                changed = changed | bit;
                *timer = KeyTimer::IDLE;
                if !before.intersects(bit) {
                    timer.until_long = self.long_press_polls;
                    timer.until_repeat = self.first_repeat_polls;
                }
            } else {
                if timer.until_long == 1 {
                    long = long | bit;
                }
                timer.until_long = timer.until_long.saturating_sub(1);
                if timer.until_repeat > 1 {
                    timer.until_repeat -= 1;
                } else if timer.until_repeat == 1 && !differs {
                    // A key that may be on its way up does not repeat, or a value that the user
                    // is stepping would overshoot.
                    repeated = repeated | bit;
                    timer.until_repeat = self.repeat_polls;
                }
            }
            bit = bit.shifted();
        }
        self.down = Keys::from_bits(before ^ changed);
        Events {
            released: Iter(changed & before),
            pressed: Iter(changed & !before),
            long_pressed: Iter(long),
            repeated: Iter(repeated),
        }
    }

    /// The keys that are down, after debouncing.
    #[must_use]
    pub const fn down(&self) -> Keys<L> {
        self.down
    }
}

/// The events of one poll: releases, then presses, long presses and repeats.
#[derive(Clone, Debug)]
pub struct Events<L: HasKeys> {
    pub(super) released: Iter<L>,
    pressed: Iter<L>,
    pub(super) long_pressed: Iter<L>,
    pub(super) repeated: Iter<L>,
}

impl<L: HasKeys> Iterator for Events<L> {
    type Item = Event<L::Key>;

    fn next(&mut self) -> Option<Self::Item> {
        (self.released.next().map(Event::Released))
            .or_else(|| self.pressed.next().map(Event::Pressed))
            .or_else(|| self.long_pressed.next().map(Event::LongPressed))
            .or_else(|| self.repeated.next().map(Event::Repeated))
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
        let [released, pressed, long_pressed, repeated] =
            [&self.released, &self.pressed, &self.long_pressed, &self.repeated]
                .map(|keys| Keys::<L>::from_bits(keys.0));
        defmt::write!(
            f,
            "Events(released: {}, pressed: {}, long: {}, repeated: {})",
            released,
            pressed,
            long_pressed,
            repeated
        );
    }
}
