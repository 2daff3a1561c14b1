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
        Self::from_bits(L::KEY_SCAN.keys.iter().rev().fold(0, |bits, key| {
            let down = reply.get(usize::from(key.byte)).is_some_and(|b| b & key.mask == key.value);
            bits << 1 | u32::from(down)
        }))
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

    /// The keys that are down, in the order of `Key::ALL`.
    pub fn iter(self) -> impl Iterator<Item = L::Key> {
        L::KEYS.iter().copied().filter(move |&key| self.contains(key))
    }

    pub(super) fn take_first(&mut self) -> Option<L::Key> {
        let key = self.iter().next()?;
        self.bits &= !Self::bit(key);
        Some(key)
    }

    fn bit(key: L::Key) -> u32 {
        1_u32.wrapping_shl(L::key_index(key).into())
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
