//! What the macro tells the runtime about a chip and its panel.

use core::fmt::Debug;
use core::hash::Hash;

use crate::__private::{Generated, KeyTimer, Wiring};

/// A chip in one mode, with one panel. Each generated module has a `Layout` type that
/// implements this.
///
/// This trait and the ones built on it are for use in bounds. Only [`tm16xx!`](crate::tm16xx)
/// implements them.
pub trait Layout: Generated + Copy + Debug + Eq + Hash + 'static {
    /// The GRID pins of the mode.
    type Grid: Copy + Debug + Eq;
    /// The SEG pins of the mode.
    type Seg: Copy + Debug + Eq;
    /// The icons of the panel.
    type Icon: Copy + Debug + Eq;

    #[doc(hidden)]
    type Ram: Bytes;
    #[doc(hidden)]
    const BLANK: Self::Ram;
    /// `BLANK`, with `zero` in some of its bytes. If the compiler cannot see through `zero`, it
    /// stores the bytes one by one, which is smaller than linking `memset`.
    #[doc(hidden)]
    fn blank(zero: u8) -> Self::Ram;
    /// The bits that drive an LED.
    #[doc(hidden)]
    const LEDS: Self::Ram;
    /// An LED is known by its bit in RAM: its grid's number here plus its segment's.
    #[doc(hidden)]
    const GRID_BITS: &'static [u8];
    #[doc(hidden)]
    const SEG_BITS: &'static [u8];
    #[doc(hidden)]
    const PROTOCOL: Protocol;
    #[doc(hidden)]
    const TIMING: Timing;
    #[doc(hidden)]
    const ABOUT: About;
    #[doc(hidden)]
    fn led(grid: Self::Grid, seg: Self::Seg) -> u8;
    #[doc(hidden)]
    fn icon_leds(icon: Self::Icon) -> &'static [u8];
}

/// A layout whose panel has digits to draw on.
#[diagnostic::on_unimplemented(
    message = "this panel has no digits to draw on",
    label = "needs a panel with digits",
    note = "without a `panel:`, digits need SEG1-7; describe other wirings in a panel file, or light single LEDs with `set`"
)]
pub trait HasDigits: Layout {
    /// A byte for each digit.
    #[doc(hidden)]
    type Cells: Bytes;
    #[doc(hidden)]
    const CELLS: Self::Cells;
    #[doc(hidden)]
    const UPRIGHT: Wiring;
    #[doc(hidden)]
    const ROTATED: Wiring;
}

/// A layout whose chip scans keys.
#[diagnostic::on_unimplemented(
    message = "this chip has no key inputs",
    label = "needs a chip that scans keys",
    note = "keys can be read only from chips with K pins, whose description has a `keys` section"
)]
pub trait HasKeys: Layout {
    /// The keys that the panel names, or else all of the chip's.
    type Key: Copy + Debug + Eq + 'static;

    #[doc(hidden)]
    type Reply: Bytes + Default;
    #[doc(hidden)]
    type Timers: Copy + Debug + AsMut<[KeyTimer]>;
    #[doc(hidden)]
    const TIMERS: Self::Timers;
    #[doc(hidden)]
    const KEYS: &'static [Self::Key];
    #[doc(hidden)]
    const KEY_SCAN: KeyScan;
    /// The position of `key` in `KEYS`.
    #[doc(hidden)]
    fn key_index(key: Self::Key) -> u8;
}

/// A layout whose chip has STB, CLK and data pins.
#[diagnostic::on_unimplemented(
    message = "this chip has a two-wire bus, with no STB pin",
    label = "a three-wire bus",
    note = "use `bus::TwoWire::new(dio, clk, delay)`"
)]
pub trait ThreeWireChip: Layout {}

/// A layout whose chip has only CLK and data pins.
#[diagnostic::on_unimplemented(
    message = "this chip has a three-wire bus, with an STB pin",
    label = "a two-wire bus",
    note = "use `bus::ThreeWire`, `bus::Spi` or `bus::SpiDevice`"
)]
pub trait TwoWireChip: Layout {
    #[doc(hidden)]
    type Acknowledge;
}

pub trait Bytes: Copy + Debug + Eq + Hash + AsRef<[u8]> + AsMut<[u8]> + Send + Sync {}

impl<const N: usize> Bytes for [u8; N] {}

/// The commands that the driver sends, as whole bytes.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Protocol {
    pub mode: Option<u8>,
    pub auto_increment: u8,
    pub fixed_address: Option<u8>,
    pub on: u8,
    pub off: u8,
    pub brightness_mask: u8,
    pub address: u8,
    pub address_mask: u8,
}

impl Protocol {
    #[inline(always)]
    pub(crate) const fn address_command(self, address: u8) -> u8 {
        self.address | address << self.address_mask.trailing_zeros()
    }
}

/// Minimum times in nanoseconds, as the description gives them.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Timing {
    pub clock_period: u32,
    pub read_clock_period: u32,
    pub clock_low: u32,
    pub clock_high: u32,
    pub data_setup: u32,
    pub data_hold: u32,
    pub clock_to_strobe: u32,
    pub strobe_high: u32,
    pub start_stop: u32,
    pub read_wait: u32,
    pub output_delay: u32,
    pub power_on: u32,
}

impl Timing {
    pub(crate) const fn period(self, reading: bool) -> u32 {
        if reading { self.read_clock_period } else { self.clock_period }
    }
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct KeyScan {
    pub command: u8,
    pub bytes: u8,
    /// The reply is the code of one key, and all ones for none.
    pub coded: bool,
    pub keys: &'static [KeyBits],
}

/// A key is down when `reply[byte] & mask == value`.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct KeyBits {
    pub byte: u8,
    pub mask: u8,
    pub value: u8,
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wires {
    ThreeWire,
    TwoWire,
    TwoWireAck,
}

/// What only the virtual chip needs. Firmware never refers to it, so it takes no flash.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct About {
    pub wires: Wires,
    /// The mode command of each of the chip's modes.
    pub modes: &'static [u8],
    /// Opcode and field bits: of the data command, the control command and any others.
    pub data: (u8, u8),
    pub control: (u8, u8),
    pub extras: &'static [(u8, u8)],
    pub key_scan: Option<KeyScan>,
    pub grids: &'static [u8],
    pub segments: &'static [u8],
    pub digits: Option<Wiring>,
    pub icons: &'static [(&'static str, &'static [u8])],
}
