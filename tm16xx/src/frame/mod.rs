//! The image of a chip's display RAM, and the ways to switch its LEDs without a font.
//!
//! This file switches single LEDs and icons. `lamps` switches the lamps of a group by number, `canvas`
//! switches pixels, and `graphics` passes embedded-graphics on to a canvas. Each asks the `Layout` for an
//! LED's bit, and sets that bit in the frame. Text and numbers are in `draw`.

mod canvas;
#[cfg(feature = "embedded-graphics")]
mod graphics;
mod lamps;

pub use canvas::{Canvas, Pixels};

use crate::records::is_lit;
use crate::{DrawError, Layout};

/// An image of the chip's display RAM. Drawing on it touches no bus;
/// [`Display::flush`](crate::Display::flush) sends it.
///
/// A display owns one frame, which [`Display::frame_mut`](crate::Display::frame_mut) lends. A frame is
/// also a plain `Copy` value, so you can draw one anywhere and keep it for later.
///
/// ```
/// tm16xx::tm16xx! { mod front { chip: TM1638, panel: LedAndKey } }
///
/// # fn main() {
/// let mut frame = front::Frame::new();
/// frame.digits(..4).show("HEAt");
/// frame.digits(4..).show((21.5, "°"));
/// frame.set_icon(front::Icon::Led1, true);
///
/// assert_eq!(frame.text(), "HEAt21.5°");
/// // The first grid has the H in its low byte, and the lamp in its high byte.
/// assert_eq!(frame.as_bytes()[..2], [0x76, 0x01]);
/// # }
/// ```
///
/// | To | Use |
/// | --- | --- |
/// | Show text, a number or a time | [`show`](Self::show) |
/// | Draw on some of the digits | [`digits`](Self::digits), [`readout`](Self::readout) |
/// | Get an error for what cannot be drawn exactly | [`print`](Self::print), [`print_int`](Self::print_int) |
/// | Switch icons, lamps and pixels | [`set_icon`](Self::set_icon), [`set_lamp`](Self::set_lamp), [`set_pixel`](Self::set_pixel) |
/// | Switch an LED by its pins | [`set`](Self::set) |
/// | Read the picture back | [`text`](Self::text), [`number`](Self::number), [`as_bytes`](Self::as_bytes) |
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Frame<L: Layout> {
    pub(crate) ram: L::Ram,
}

impl<L: Layout> Frame<L> {
    /// A frame with every LED off.
    #[must_use]
    pub const fn new() -> Self {
        Self { ram: L::BLANK }
    }

    /// A frame from a RAM image that starts at address 0, such as a captured one. Missing bytes are
    /// 0, and bits that drive no LED are dropped.
    ///
    /// # Errors
    ///
    /// [`DrawError::TooLong`] if there are more bytes than the chip has RAM.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, DrawError> {
        if bytes.len() > size_of::<L::Ram>() {
            return Err(DrawError::TooLong);
        }
        Ok(Self::masked(bytes))
    }

    pub(crate) fn masked(bytes: &[u8]) -> Self {
        let mut frame = Self { ram: L::LEDS };
        for (address, leds) in frame.ram.as_mut().iter_mut().enumerate() {
            *leds &= bytes.get(address).unwrap_or(&0);
        }
        frame
    }

    /// The RAM image from address 0. Bits that drive no LED are 0.
    #[must_use]
    pub fn as_bytes(&self) -> &[u8] {
        self.ram.as_ref()
    }

    /// Switches every LED off, icons included.
    pub fn clear(&mut self) {
        self.ram = L::BLANK;
    }

    /// Switches every LED on, as a lamp test.
    pub fn fill(&mut self) {
        self.ram = L::LEDS;
    }

    /// Switches the LED between `grid` and `seg`.
    #[inline]
    pub fn set(&mut self, grid: L::Grid, seg: L::Seg, on: bool) {
        set_led(self.ram.as_mut(), L::led(grid, seg), on);
    }

    /// Whether the LED between `grid` and `seg` is on.
    #[inline]
    #[must_use]
    pub fn get(&self, grid: L::Grid, seg: L::Seg) -> bool {
        is_lit(self.as_bytes(), L::led(grid, seg))
    }

    /// Switches all of an icon's LEDs.
    #[inline]
    pub fn set_icon(&mut self, icon: L::Icon, on: bool) {
        set_leds(self.ram.as_mut(), L::icon_leds(icon), on);
    }

    /// Whether all of an icon's LEDs are on.
    #[inline]
    #[must_use]
    pub fn icon(&self, icon: L::Icon) -> bool {
        all_lit(self.as_bytes(), L::icon_leds(icon))
    }

    /// Switches an icon off if it is on, and on otherwise.
    #[inline]
    pub fn toggle_icon(&mut self, icon: L::Icon) {
        self.set_icon(icon, !self.icon(icon));
    }
}

impl<L: Layout> Default for Frame<L> {
    fn default() -> Self {
        Self::new()
    }
}

#[cfg(feature = "defmt")]
impl<L: Layout> defmt::Format for Frame<L> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Frame({=[u8]:02x})", self.as_bytes());
    }
}

/// Stands in for `get(index).copied()`, which is not `const` yet.
#[inline]
pub(crate) const fn at<T: Copy>(items: &[T], index: usize) -> Option<T> {
    if index < items.len() { Some(items[index]) } else { None }
}

#[inline]
pub(crate) const fn set_bits(ram: &mut [u8], address: u8, mask: u8, on: bool) {
    let address = address as usize;
    if address < ram.len() {
        ram[address] = if on { ram[address] | mask } else { ram[address] & !mask };
    }
}

/// `led` counts bits from the start of RAM.
#[inline]
pub(crate) const fn set_led(ram: &mut [u8], led: u8, on: bool) {
    set_bits(ram, led / 8, 1 << (led % 8), on);
}

#[inline]
pub(crate) const fn set_leds(ram: &mut [u8], mut leds: &[u8], on: bool) {
    while let [led, rest @ ..] = leds {
        set_led(ram, *led, on);
        leds = rest;
    }
}

#[inline]
pub(crate) fn all_lit(ram: &[u8], leds: &[u8]) -> bool {
    leds.iter().all(|&led| is_lit(ram, led))
}
