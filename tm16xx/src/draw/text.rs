//! Text, from a string, from `write!` and at compile time.

use core::fmt;

use super::font::{self, DEGREE, POINT, SPACE};
use super::{Align, Field};
use crate::frame::set_leds;
use crate::{DrawError, Frame, HasDigits, Layout};

/// Text as font cells, one for each digit.
pub(super) struct Line<'a> {
    cells: &'a mut [u8],
    pub length: u8,
    /// The last cell. It starts with a point, as there is no cell for one to join.
    last: u8,
    /// Whether there is a colon icon for `:` to light.
    has_colon: bool,
    colon: bool,
}

impl<'a> Line<'a> {
    #[inline(always)]
    pub const fn new(cells: &'a mut [u8], has_colon: bool) -> Self {
        Self { cells, length: 0, last: POINT, has_colon, colon: false }
    }

    #[inline(always)]
    const fn push_text(&mut self, text: &str) -> Result<(), DrawError> {
        let mut bytes = text.as_bytes();
        while let [byte, rest @ ..] = bytes {
            bytes = rest;
            match *byte {
                b':' if self.has_colon => self.colon = true,
                b':' => return Err(DrawError::NoColon),
                byte => {
                    if let Err(error) = self.push(byte) {
                        return Err(error);
                    }
                }
            }
        }
        Ok(())
    }

    /// Adds one byte of UTF-8. A point joins the cell before it, unless that has one already.
    #[inline(always)]
    pub const fn push(&mut self, byte: u8) -> Result<(), DrawError> {
        let cell = match byte {
            b'.' if self.last & POINT == 0 => {
                self.length -= 1;
                self.last | POINT
            }
            b'.' => SPACE | POINT,
            b' '..=b'~' => byte - b' ',
            // ° is C2 B0. Any other lead byte has been refused before its B0 is reached.
            0xC2 => return Ok(()),
            0xB0 => DEGREE,
            _ => return Err(DrawError::NoGlyph),
        };
        if self.length as usize >= self.cells.len() {
            return Err(DrawError::TooLong);
        }
        self.cells[self.length as usize] = cell;
        (self.length, self.last) = (self.length + 1, cell);
        Ok(())
    }
}

/// Keeps the error that `fmt::Write` has no room for.
struct Writer<'a> {
    line: Line<'a>,
    outcome: Result<(), DrawError>,
}

impl fmt::Write for Writer<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.outcome = self.outcome.and_then(|()| self.line.push_text(text));
        self.outcome.map_err(|_| fmt::Error)
    }
}

impl<L: HasDigits, const ROTATED: bool> Field<'_, L, ROTATED> {
    /// Shows printable ASCII and `°`, left-aligned by default.
    ///
    /// A `.` lights the point of the digit before it. A `:` takes no digit and lights the icon
    /// named `colon`, which like any icon stays lit until it is switched off. It does not move the
    /// text, so on a clock write `" 9:05"` and not `"9:05"`.
    pub fn print(&mut self, text: &str) -> Result<(), DrawError> {
        let mut cells = L::CELLS;
        let mut line = Line::new(cells.as_mut(), !Self::WIRING.colon.is_empty());
        line.push_text(text)?;
        self.show(&line)
    }

    /// Makes `write!(field, ...)` do what [`print`](Self::print) does. No trait needs importing.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), DrawError> {
        let mut cells = L::CELLS;
        let line = Line::new(cells.as_mut(), !Self::WIRING.colon.is_empty());
        let mut writer = Writer { line, outcome: Ok(()) };
        let formatted = fmt::write(&mut writer, arguments);
        writer.outcome?;
        formatted.map_err(|_| DrawError::Format)?;
        self.show(&writer.line)
    }

    #[inline(always)]
    pub(super) fn show(&mut self, line: &Line<'_>) -> Result<(), DrawError> {
        self.place(
            line.length,
            Align::Left,
            true,
            #[inline(always)]
            |index, fourteen| {
                font::text(line.cells.get(usize::from(index)).copied().unwrap_or(SPACE), fourteen)
            },
        )?;
        if line.colon {
            self.light_colon();
        }
        Ok(())
    }
}

impl<L: Layout<Ram = [u8; N]>, const N: usize> Frame<L> {
    /// A new frame with `text` [printed](Self::print) on it. This is `const`, and
    /// [`frame!`](crate::frame) makes its errors fail the build.
    pub const fn from_text<const DIGITS: usize>(text: &str) -> Result<Self, DrawError>
    where
        L: HasDigits<Cells = [u8; DIGITS]>,
    {
        // `Field::place` takes a closure, which a `const fn` cannot call.
        let wiring = L::UPRIGHT;
        let mut cells = [SPACE; DIGITS];
        let mut line = Line::new(&mut cells, !wiring.colon.is_empty());
        if let Err(error) = line.push_text(text) {
            return Err(error);
        }
        let mut ram = [0; N];
        set_leds(&mut ram, wiring.colon, line.colon);
        let mut digit = 0;
        while (digit as usize) < DIGITS {
            let glyph = font::text(cells[digit as usize], wiring.is_fourteen(digit));
            if let Err(error) = wiring.check(digit, glyph) {
                return Err(error);
            }
            wiring.store(&mut ram, digit, glyph);
            digit += 1;
        }
        Ok(Self { ram })
    }
}
