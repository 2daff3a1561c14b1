//! Where each segment of each digit is in RAM.
//!
//! A `Wiring` is always a constant and its methods are always inlined, so a panel's firmware holds
//! only the arm and the tables that are its own.

use super::Glyph;
use crate::DrawError;
use crate::frame::{at, set_bits};

#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Wiring {
    pub digits: u8,
    /// A bit for each digit that has 14 segments.
    pub fourteen: u32,
    /// The segments that every digit has.
    pub common: u16,
    pub leds: Leds,
    /// The LEDs of the colon icon, if there is one.
    pub colon: &'static [u8],
    /// For each colon, how many digits are to its left.
    pub colon_after: &'static [u8],
}

#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub enum Leds {
    /// Each digit is a byte in the font's own bit order, at `first + index * stride` (wrapping).
    /// The bits in `keep` are other LEDs.
    Bytes { first: u8, stride: u8, keep: u8 },
    /// Each digit is an address, a mask and a row number. A row is `row_length` pairs of an offset
    /// and a mask, one for each segment. An LED is at the sum of the two and under both masks, so
    /// regular digits, common cathode or anode, share one row. A missing segment's mask is 0.
    Table { digits: &'static [[u8; 3]], rows: &'static [[u8; 2]], row_length: u8 },
}

impl Wiring {
    #[inline(always)]
    pub(crate) const fn is_fourteen(&self, digit: u8) -> bool {
        self.fourteen != 0 && self.fourteen.wrapping_shr(digit as u32) & 1 != 0
    }

    /// Whether every digit has a point and all the segments that the font may light.
    #[inline(always)]
    pub(crate) const fn has_font(&self) -> bool {
        self.common == if self.fourteen == 0 { 0xFF } else { 0x7FFF }
    }

    /// Whether `digit` has an LED for every segment of `glyph`.
    #[inline(always)]
    pub(crate) const fn check(&self, digit: u8, glyph: Glyph) -> Result<(), DrawError> {
        let mut missing = glyph.bits() & !self.common;
        if let (1.., Leds::Table { .. }) = (missing, self.leds) {
            missing &= !self.segments(digit).bits();
        }
        match missing {
            0 => Ok(()),
            _ if missing == Glyph::DP.bits() => Err(DrawError::NoPoint),
            _ => Err(DrawError::NoSegment),
        }
    }

    /// Replaces the segments of `digit`, and touches no other bit.
    #[inline(always)]
    pub(crate) const fn store(&self, ram: &mut [u8], digit: u8, glyph: Glyph) {
        if let Leds::Bytes { first, stride, keep } = self.leds {
            let address = first.wrapping_add(digit.wrapping_mul(stride)) as usize;
            if address < ram.len() {
                ram[address] = ram[address] & keep | glyph.bits() as u8;
            }
        } else {
            let (base, common, mut row) = self.row(digit);
            let mut bits = glyph.bits();
            while let [[offset, mask], rest @ ..] = row {
                set_bits(ram, base.wrapping_add(*offset), common & *mask, bits & 1 != 0);
                (row, bits) = (rest, bits >> 1);
            }
        }
    }

    #[inline(always)]
    pub(crate) fn load(&self, ram: &[u8], digit: u8) -> Glyph {
        let byte = |address: u8| at(ram, address.into()).unwrap_or(0);
        if let Leds::Bytes { first, stride, .. } = self.leds {
            let bits = byte(first.wrapping_add(digit.wrapping_mul(stride)));
            return Glyph::from_bits(u16::from(bits) & self.common);
        }
        let (base, common, row) = self.row(digit);
        Glyph::from_bits(row.iter().rev().fold(0, |bits, &[offset, mask]| {
            bits << 1 | u16::from(byte(base.wrapping_add(offset)) & common & mask != 0)
        }))
    }

    /// The segments that `digit` has.
    #[inline(always)]
    pub(crate) const fn segments(&self, digit: u8) -> Glyph {
        let (_, _, mut row) = self.row(digit);
        let mut bits = 0;
        while let [rest @ .., [_, mask]] = row {
            (row, bits) = (rest, bits << 1 | (*mask != 0) as u16);
        }
        Glyph::from_bits(bits | self.common)
    }

    #[inline(always)]
    const fn row(&self, digit: u8) -> (u8, u8, &'static [[u8; 2]]) {
        if let Leds::Table { digits, rows, row_length } = self.leds
            && let Some([base, common, row]) = at(digits, digit as usize)
        {
            // With one row, the compiler then knows its address and length.
            let row = if rows.len() == row_length as usize { 0 } else { row as usize };
            if let Some((_, rest)) = rows.split_at_checked(row * row_length as usize)
                && let Some((row, _)) = rest.split_at_checked(row_length as usize)
            {
                return (base, common, row);
            }
        }
        (0, 0, &[])
    }
}
