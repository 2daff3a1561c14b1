//! A panel, as the viewer sees it. An LED is known by its bit, counted from the start of RAM.

use crate::literal::records;

records! {
    /// The panel LED by LED, for whatever reads a frame or draws at compile time.
    pub struct Panel {
        pub digits: &'static [Digit],
        /// The LEDs of the colon icon, if there is one.
        pub colon: &'static [u8],
        /// For each colon, how many digits are to its left.
        pub colon_after: &'static [u8],
        /// The readouts from the left, each as its first digit and the digit after its last.
        pub readouts: &'static [(u8, u8)],
        /// Whether it is mounted upside down, which puts the points at the top.
        pub rotated: bool,
        pub font: &'static [Shape],
        /// The characters of `font` that the standard font lacks, in their order.
        pub extras: &'static [&'static str],
        /// The name and the LEDs of each icon, and then of each row of lamps.
        pub icons: &'static [(&'static str, &'static [u8])],
        pub lamps: &'static [(&'static str, &'static [u8])],
        pub pixels: PixelMap,
        /// Whether the description has a `matrix`. If not, the columns are the grids.
        pub has_matrix: bool,
        /// Whether the grids are an LCD's COM pins.
        pub has_commons: bool,
        /// For each pin of the mode, the number in its name and an offset. An LED's bit is the sum
        /// of the offsets of its two pins.
        pub grids: &'static [(u8, u8)],
        pub segments: &'static [(u8, u8)],
    }

    /// Where the pixels are, in one of two forms. The first is smaller, and the second can hold any
    /// wiring.
    pub enum PixelMap {
        /// The LED of the pixel at (x, y) is `columns[x] + rows[y]`, wrapping.
        Sums { columns: &'static [u8], rows: &'static [u8] },
        /// The LED of every pixel, row by row.
        Listed { width: u16, height: u16, leds: &'static [u8] },
    }

    pub struct Digit {
        /// The segments that it has, as a glyph's bits.
        pub wired: u16,
        /// The first LED of each of those segments, by its bit.
        pub leds: [u8; 15],
        /// The other LEDs of segments that have several, each with its segment's bit.
        pub extra_leds: &'static [(u8, u8)],
        pub fourteen: bool,
    }

    /// A panel's own shape for a character.
    pub struct Shape {
        pub character: char,
        /// `None` if the shape is only for 14 segments.
        pub seven: Option<u8>,
        pub fourteen: u16,
        /// The bars of `fourteen` whose left half stays dark, and those whose right half does.
        pub dark_halves: [u8; 2],
    }
}

/// What one digit shows. All three values are a glyph's bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look {
    /// The segments that have any LED lit.
    pub lit: u16,
    /// The lit segments whose first LED is dark, and those that have another LED dark. For a split
    /// bar, these are its left half and its right half.
    pub dark_halves: [u16; 2],
}

impl PixelMap {
    /// The width and the height.
    pub const fn size(self) -> [u16; 2] {
        match self {
            Self::Sums { columns, rows } => [columns.len() as u16, rows.len() as u16],
            Self::Listed { width, height, .. } => [width, height],
        }
    }

    /// The `leds` of a map that lists them.
    pub const fn listed(self) -> &'static [u8] {
        match self {
            Self::Sums { .. } => &[],
            Self::Listed { leds, .. } => leds,
        }
    }

    /// The LED of a pixel, unless that is outside. `listed` looks up an entry of [`Self::listed`], of
    /// which firmware has a copy that stays out of an AVR's RAM.
    // A call would put the record in an AVR's RAM.
    #[inline(always)]
    pub fn led(self, [x, y]: [u16; 2], listed: impl FnOnce(usize) -> u8) -> Option<u8> {
        match self {
            Self::Sums { columns, rows } => {
                Some(columns.get(usize::from(x))?.wrapping_add(*rows.get(usize::from(y))?))
            }
            Self::Listed { width, height, .. } => {
                (x < width && y < height).then(|| listed(usize::from(y * width + x)))
            }
        }
    }
}

impl Shape {
    /// Whether the standard font lacks its character.
    pub const fn is_extra(&self) -> bool {
        !matches!(self.character, ' '..='~' | '°')
    }
}

impl Digit {
    pub const fn look(&self, ram: &[u8]) -> Look {
        let (mut first_lit, mut segment) = (0, 0);
        while segment < self.leds.len() {
            first_lit |= (is_lit(ram, self.leds[segment]) as u16) << segment;
            segment += 1;
        }
        let (mut lit, mut extra_dark, mut extra_leds) =
            (first_lit & self.wired, 0, self.extra_leds);
        while let [(segment, led), rest @ ..] = extra_leds {
            let bit = 1_u16.wrapping_shl(*segment as u32);
            if is_lit(ram, *led) {
                lit |= bit
            } else {
                extra_dark |= bit
            }
            extra_leds = rest;
        }
        Look { lit, dark_halves: [lit & !first_lit, lit & extra_dark] }
    }

    /// The segments that have several LEDs, as a glyph's bits.
    pub const fn split(&self) -> u16 {
        let (mut split, mut extra_leds) = (0, self.extra_leds);
        while let [(segment, _), rest @ ..] = extra_leds {
            (split, extra_leds) = (split | 1_u16.wrapping_shl(*segment as u32), rest);
        }
        split
    }

    /// The LED of its point, if that is wired.
    pub const fn point(&self) -> u8 {
        self.leds[7]
    }
}

/// Whether the bit of `led` is set in `ram`. An LED past the end of `ram` is dark.
#[inline]
pub const fn is_lit(ram: &[u8], led: u8) -> bool {
    let address = led as usize / 8;
    address < ram.len() && ram[address] & 1 << (led % 8) != 0
}
