//! A set of keys.

use core::fmt;
use core::marker::PhantomData;

use super::mask::KeyMask;
use crate::records::KeyBits;
use crate::{HasKeys, Layout};

/// A set of keys, such as those that were down at one read.
// The set is two plain integers because `mask` and `is_empty` are `const`, and because released
// programs may name `Keys<L>` where `L` has no bound.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Keys<L> {
    low: u32,
    high: u32,
    layout: PhantomData<L>,
}

impl<L: Layout> Keys<L> {
    pub(super) fn from_bits(bits: L::KeyMask) -> Self {
        let (low, high) = bits.split();
        Self { low, high, layout: PhantomData }
    }

    /// A bit for each key, in the order of `Key::ALL`.
    pub(super) fn bits(self) -> L::KeyMask {
        L::KeyMask::join(self.low, self.high)
    }
}

impl<L: HasKeys> Keys<L> {
    /// The empty set.
    pub const NONE: Self = Self { low: 0, high: 0, layout: PhantomData };

    /// The keys that are down in a chip's reply. Bits that belong to no key may hold anything.
    pub(crate) fn decode(reply: &[u8]) -> Self {
        if const { L::KEY_SCAN }.is_silence(reply) {
            return Self::NONE;
        }
        let (mut bits, mut bit) = (L::KeyMask::EMPTY, L::KeyMask::FIRST);
        for index in 0..const { L::KEYS.len() } {
            if KeyBits::unpack(L::KEY_TABLE.pair(index), const { L::KEY_SCAN.coded }).is_down(reply)
            {
                bits = bits | bit;
            }
            bit = bit.shifted();
        }
        Self::from_bits(bits)
    }

    /// The bytes with which the chip would answer a key read while these keys are down. Firmware
    /// that stands in for an appliance's chip sends them to press its keys.
    ///
    /// A chip that replies with a code can report only one key, or a pair that has a code of its
    /// own. For any other set, the reply is that of the first key.
    #[must_use]
    pub fn to_reply(self) -> L::Reply {
        let coded = const { L::KEY_SCAN.coded };
        let bits =
            |key: L::Key| KeyBits::unpack(L::KEY_TABLE.pair(L::key_index(key).into()), coded);
        let (mut reply, mut down) = (L::Reply::default(), self.iter().map(bits));
        if coded {
            let code =
                down.next().map_or(const { L::KEY_SCAN.idle }, |KeyBits { values, .. }| {
                    let [own, shared] = values;
                    if down.any(|other| other.values[1] == shared) { shared } else { own }
                });
            reply.as_mut().fill(code);
            return reply;
        }
        for key in down {
            if let Some(byte) = reply.as_mut().get_mut(usize::from(key.byte)) {
                *byte |= key.mask;
            }
        }
        reply
    }

    /// Whether `key` is down.
    #[must_use]
    pub fn contains(self, key: L::Key) -> bool {
        self.bits().intersects(bit_of::<L>(key))
    }

    /// Whether no key is down.
    #[must_use]
    pub const fn is_empty(self) -> bool {
        self.low == 0 && self.high == 0
    }

    /// A number in which bit `key.index()` is set for each key that is down.
    ///
    /// It has room for the first 32 keys of `Key::ALL`. For a layout with more keys, use
    /// [`wide_mask`](Self::wide_mask).
    #[must_use]
    pub const fn mask(self) -> u32 {
        self.low
    }

    /// The same number as [`mask`](Self::mask), with room for all of the 64 keys that a chip can
    /// have.
    #[must_use]
    pub fn wide_mask(self) -> u64 {
        self.bits().widened()
    }

    /// The keys that are down, in the order of `Key::ALL`. `for key in keys` does the same.
    pub fn iter(self) -> Iter<L> {
        Iter(self.bits())
    }
}

fn bit_of<L: HasKeys>(key: L::Key) -> L::KeyMask {
    L::KeyMask::bit(L::key_index(key))
}

/// An iterator over a [`Keys`].
#[derive(Clone, Debug)]
pub struct Iter<L: HasKeys>(pub(super) L::KeyMask);

impl<L: HasKeys> Iterator for Iter<L> {
    type Item = L::Key;

    // AVR and Cortex-M0 have no instruction for `trailing_zeros`, so this searches with a loop.
    fn next(&mut self) -> Option<L::Key> {
        let mut bit = L::KeyMask::FIRST;
        for index in 0..const { L::KEYS.len() as u8 } {
            if self.0.intersects(bit) {
                self.0 = self.0 ^ bit;
                return L::key_at(index);
            }
            bit = bit.shifted();
        }
        None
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
        let bits = keys.into_iter().map(bit_of::<L>);
        Self::from_bits(bits.fold(L::KeyMask::EMPTY, |all, bit| all | bit))
    }
}

impl<L: HasKeys> fmt::Debug for Keys<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

#[cfg(feature = "defmt")]
impl<L: Layout> defmt::Format for Keys<L> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Keys({=u64:#b})", self.bits().widened());
    }
}
