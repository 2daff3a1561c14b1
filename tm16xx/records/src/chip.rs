//! A chip in one mode.

use crate::literal::records;
use crate::{Opcode, Protocol};

records! {
    /// The record of a chip. The reader's model has a `Chip` too, so code that uses both calls this
    /// one `records::Chip`.
    pub struct Chip {
        pub wires: Wires,
        pub timing: Timing,
        pub protocol: Protocol,
        /// For each byte of RAM, the bits that drive an LED.
        pub leds: &'static [u8],
        /// The mode command of each of the chip's modes.
        pub modes: &'static [u8],
        /// Every command that has an opcode, and the key read.
        pub commands: &'static [Opcode],
        pub key_scan: Option<KeyScan>,
    }

    pub enum Wires {
        ThreeWire,
        TwoWire { high_bit_first: bool, ninth_clock: bool, acknowledge: Acknowledge },
        Uart { parity: Parity },
    }

    /// What the chip does to the data line in the ninth clock.
    pub enum Acknowledge {
        /// Holds it low for the whole clock.
        Full,
        /// Releases it at the rising edge.
        UntilRise,
        /// Leaves it alone.
        Never,
    }

    /// The parity bit of a UART.
    pub enum Parity {
        /// There is none.
        None,
        /// It makes the count of ones odd.
        Odd,
        /// It makes the count of ones even.
        Even,
    }

    /// Times in nanoseconds, minimums unless stated; 0 where one does not apply.
    ///
    /// A new timing key takes these steps:
    ///
    /// 1. Give it a field in `Timing`, and a row in the table of `chips/src/chip/timing.rs`.
    /// 2. List it in `tm16xx-macros/src/expand/timing.rs`, which makes it a generated constant.
    /// 3. Wait for it in each bus that it applies to. The pin buses gather their waits in a struct `Waits`. Note
    ///    that `ThreeWire::write` loops over *pieces*, which are bytes on most chips and single bits on a chip
    ///    with a `framing`.
    /// 4. If a bus cannot keep the time, refuse the chip with a const assertion, as `Waits::check` does.
    /// 5. Check it in `tm16xx/src/sim/wire`, with a variant of `Rule` from `tm16xx/src/listen/rule.rs`.
    pub struct Timing {
        /// From one CLK rise to the next.
        pub clock_period: u32,
        /// From one CLK rise to the next, during a key read.
        pub read_clock_period: u32,
        /// CLK low.
        pub clock_low: u32,
        /// CLK high.
        pub clock_high: u32,
        /// From a data change to the CLK rise.
        pub data_setup: u32,
        /// From the CLK rise to a data change.
        pub data_hold: u32,
        /// The longest that CLK may stay low or high inside a transaction.
        pub max_clock_half: u32,
        /// From the STB fall to the first CLK fall.
        pub strobe_to_clock: u32,
        /// From the last CLK rise to the STB rise.
        pub clock_to_strobe: u32,
        /// STB high.
        pub strobe_high: u32,
        /// On each side of a start or stop condition.
        pub start_stop: u32,
        /// From a stop to the next start.
        pub bus_free: u32,
        /// From the read command's last CLK rise to the next fall.
        pub read_wait: u32,
        /// From a CLK fall until the chip's output is valid.
        pub output_delay: u32,
        /// From power-on to the first command.
        pub power_on: u32,
        /// The bits per second of a UART.
        pub baud: u32,
        /// The idle time that ends a UART frame.
        pub frame_gap: u32,
        /// The longest idle time inside a UART frame.
        pub byte_gap: u32,
        /// How long the datasheets' open-drain line, of 10 kΩ and 100 pF, takes to count as high.
        pub rise: u32,
    }

    pub struct KeyScan {
        pub command: u8,
        pub bytes: u8,
        /// The reply is the code of a key, and not a bit for each.
        pub coded: bool,
        /// The code for no key, if the reply is a code.
        pub idle: u8,
        /// If a read clears the keys, the nanoseconds until a key that is held shows again; else 0.
        pub rescan: u32,
        pub keys: &'static [KeyBits],
    }

    /// A key is down when `reply[byte] & mask` is one of `values`. The first value is the key's
    /// own. The second is a code for several keys held together, or repeats the first.
    pub struct KeyBits {
        pub byte: u8,
        pub mask: u8,
        pub values: [u8; 2],
    }
}

impl Chip {
    /// How many addresses RAM has.
    pub const fn words(&self) -> u8 {
        // A plain division would link a panic into firmware wherever this call is not folded.
        match 8_u8.checked_div(self.protocol.word_bits()) {
            Some(words_in_byte) => self.leds.len() as u8 * words_in_byte,
            None => 0,
        }
    }
}

impl Timing {
    /// The period of the fastest clock with equal halves that meets every minimum, as an SPI or I²C
    /// peripheral makes it. It is never 0.
    pub const fn square_wave_period(self) -> u32 {
        let low = max(self.clock_low, max(self.data_setup, self.output_delay));
        let high = max(self.clock_high, self.data_hold);
        max(self.read_clock_period, max(max(low, high), 1).saturating_mul(2))
    }

    pub const fn period(self, reading: bool) -> u32 {
        if reading { self.read_clock_period } else { self.clock_period }
    }
}

impl KeyScan {
    /// Whether `reply` is what the pull-up gives when no chip answers. Read as a bit for each key,
    /// it would press them all. A code of all ones needs no such care, as it matches no other code.
    // A call would put the whole record in an AVR's RAM.
    #[inline(always)]
    pub fn is_silence(self, reply: &[u8]) -> bool {
        !self.coded && reply.iter().all(|&byte| byte == u8::MAX)
    }
}

impl KeyBits {
    /// The two bytes that firmware stores for this key. `coded` is that of the [`KeyScan`].
    pub const fn pack(self, coded: bool) -> [u8; 2] {
        if coded { self.values } else { [self.byte, self.mask] }
    }

    #[inline]
    pub const fn unpack([first, second]: [u8; 2], coded: bool) -> Self {
        match coded {
            true => Self { byte: 0, mask: u8::MAX, values: [first, second] },
            false => Self { byte: first, mask: second, values: [second; 2] },
        }
    }

    #[inline]
    pub fn is_down(self, reply: &[u8]) -> bool {
        let [own, shared] = self.values;
        let bits = reply.get(usize::from(self.byte)).map(|byte| byte & self.mask);
        bits == Some(own) || bits == Some(shared)
    }
}

/// Stands in for `Ord::max`, which is not `const`.
#[inline]
pub const fn max(a: u32, b: u32) -> u32 {
    if a > b { a } else { b }
}
