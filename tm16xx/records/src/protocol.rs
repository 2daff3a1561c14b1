//! The bytes that the driver sends. What differs between families of chips is data here.

use crate::literal::records;
use crate::{Framing, Settings};

records! {
    pub struct Protocol {
        /// Present if transactions are not whole bytes.
        pub framing: Option<Framing>,
        /// The 7-bit I²C addresses that the chip can be wired to, the default first. If there are
        /// none, each transaction starts with its command.
        pub device_addresses: &'static [u8],
        /// The command that selects the mode, if that is not part of the control command.
        pub mode: Option<u8>,
        /// Whether a mode command may blank the display, and clear RAM if it changes the mode.
        pub mode_blanks: bool,
        /// The data command that a burst needs first, if the chip has data commands.
        pub auto_increment: Option<u8>,
        pub fixed_address: Option<u8>,
        /// The first bytes that the chip takes as data commands. It is present only if the chip has
        /// such a command besides the one called `data` and the key read.
        pub data_group: Option<Pattern>,
        /// The command for each address of RAM; with a framing, the address itself.
        pub addresses: Series,
        /// Two changed words share a transaction if their addresses are at most this far apart. It is
        /// 0 if the chip takes no bursts.
        pub max_burst_step: u8,
        /// Whether a burst goes on from address 0 after the end of RAM.
        pub wraps: bool,
        /// Whether the chip takes writes only after a control command.
        pub control_first: bool,
        pub settings: Settings,
        /// How everything is sent to a display that may be dark.
        pub init: Sequence,
        /// How everything is sent to a display that may be lit.
        pub refresh: Sequence,
    }

    /// Which parts of the one order of start-up apply. The order is: the opening slots of the
    /// settings, RAM, the remaining slots, and RAM again.
    pub struct Sequence {
        /// How many slots go first.
        pub opening: u8,
        pub ram_first: bool,
        pub ram_last: bool,
    }

    /// The bytes that have `bits` where `mask` is set.
    pub struct Pattern {
        pub mask: u8,
        pub bits: u8,
    }

    /// A list of bytes, which needs no table if they are evenly spaced.
    pub enum Series {
        Spaced { first: u8, step: u8 },
        Listed { bytes: &'static [u8] },
    }
}

impl Protocol {
    /// Whether each transaction starts with an I²C address, and not with its command.
    pub const fn has_device_address(&self) -> bool {
        !self.device_addresses.is_empty()
    }

    /// Whether the chip takes a setting, a query or a one-off command that starts with `byte` as a
    /// data command. The next write to RAM then needs its own data command again.
    // A call would put the record in an AVR's RAM.
    #[inline(always)]
    pub const fn ends_data_command(self, byte: u8) -> bool {
        matches!(self.data_group, Some(group) if group.matches(byte))
    }

    /// Whether more than one word may follow an address.
    pub const fn takes_bursts(&self) -> bool {
        self.max_burst_step > 0
    }

    /// The bits at each address of RAM.
    pub const fn word_bits(&self) -> u8 {
        match self.framing {
            Some(framing) => framing.word_bits,
            None => 8,
        }
    }
}

impl Pattern {
    #[inline(always)]
    pub const fn matches(self, byte: u8) -> bool {
        byte & self.mask == self.bits
    }

    /// Whether some byte matches both.
    pub const fn overlaps(self, other: Self) -> bool {
        (self.bits ^ other.bits) & self.mask & other.mask == 0
    }

    /// The pattern that also matches with any value in the bits `free`.
    pub const fn freeing(self, free: u8) -> Self {
        Self { mask: self.mask & !free, bits: self.bits & !free }
    }

    /// The pattern that only `byte` matches.
    pub const fn exactly(byte: u8) -> Self {
        Self { mask: u8::MAX, bits: byte }
    }
}

impl Series {
    pub const fn new(bytes: &'static [u8]) -> Self {
        let [first, second, ..] = *bytes else { return Self::Listed { bytes } };
        let (step, mut index) = (second.wrapping_sub(first), 2);
        while index < bytes.len() {
            if bytes[index] != bytes[index - 1].wrapping_add(step) {
                return Self::Listed { bytes };
            }
            index += 1;
        }
        Self::Spaced { first, step }
    }

    // A call would put the record in an AVR's RAM.
    #[inline(always)]
    pub const fn get(self, index: u8) -> u8 {
        match self {
            Self::Spaced { first, step } => first.wrapping_add(index.wrapping_mul(step)),
            Self::Listed { bytes } if (index as usize) < bytes.len() => bytes[index as usize],
            Self::Listed { .. } => 0,
        }
    }
}
