//! A set of keys.

use core::fmt;
use core::marker::PhantomData;

use crate::HasKeys;

/// The keys that were down at one read.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Keys<L> {
    /// A bit for each entry of `L::KEYS`.
    pub(super) bits: u32,
    layout: PhantomData<L>,
}

impl<L: HasKeys> Keys<L> {
    /// No key.
    pub const NONE: Self = Self::from_bits(0);

    pub(super) const fn from_bits(bits: u32) -> Self {
        Self { bits, layout: PhantomData }
    }

    /// Only the bits that the description names are looked at; the others may hold anything.
    pub(crate) fn decode(reply: &[u8]) -> Self {
        let keys = L::KEY_SCAN.keys.iter().rev();
        Self::from_bits(keys.fold(0, |bits, key| bits << 1 | u32::from(key.is_down(reply))))
    }

    /// Whether `key` is down.
    #[must_use]
    pub fn contains(self, key: L::Key) -> bool {
        self.bits & Self::bit(key) != 0
    }

    /// Whether no key is down.
    #[must_use]
    pub const fn is_empty(self) -> bool {
        self.bits == 0
    }

    /// A bit for each key that is down: bit 0 is the first of `Key::ALL`, whose `index` is 0.
    #[must_use]
    pub const fn mask(self) -> u32 {
        self.bits
    }

    /// The keys that are down, in the order of `Key::ALL`. `for key in keys` does the same.
    pub fn iter(self) -> Iter<L> {
        Iter(self)
    }

    pub(super) fn take_first(&mut self) -> Option<L::Key> {
        let key = L::KEYS.iter().copied().find(|&key| self.contains(key))?;
        self.bits &= !Self::bit(key);
        Some(key)
    }

    fn bit(key: L::Key) -> u32 {
        1_u32.wrapping_shl(L::key_index(key).into())
    }
}

/// The keys of a [`Keys`], one by one.
#[derive(Clone, Debug)]
pub struct Iter<L: HasKeys>(Keys<L>);

impl<L: HasKeys> Iterator for Iter<L> {
    type Item = L::Key;

    fn next(&mut self) -> Option<L::Key> {
        self.0.take_first()
    }
}

impl<L: HasKeys> IntoIterator for Keys<L> {
    type Item = L::Key;
    type IntoIter = Iter<L>;

    fn into_iter(self) -> Iter<L> {
        self.iter()
    }
}

impl<L: HasKeys> Default for Keys<L> {
    fn default() -> Self {
        Self::NONE
    }
}

impl<L: HasKeys> FromIterator<L::Key> for Keys<L> {
    fn from_iter<I: IntoIterator<Item = L::Key>>(keys: I) -> Self {
        Self::from_bits(keys.into_iter().fold(0, |bits, key| bits | Self::bit(key)))
    }
}

impl<L: HasKeys> fmt::Debug for Keys<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

#[cfg(feature = "defmt")]
impl<L> defmt::Format for Keys<L> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Keys({=u32:#b})", self.bits);
    }
}
