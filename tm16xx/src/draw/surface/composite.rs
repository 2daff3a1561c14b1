//! Surfaces that pass their work on to others.

use crate::HasDigits;
use crate::draw::Glyph;
use crate::draw::font::Face;
use crate::draw::font::token::starts_with;
use crate::draw::surface::{Features, OneFrame, Raw};

/// The digits of one frame, whichever way up is chosen at run time.
#[derive(Debug)]
pub enum EitherWayUp<'a, L: HasDigits> {
    Upright(OneFrame<'a, L, false>),
    Rotated(OneFrame<'a, L, true>),
}

macro_rules! either {
    ($self:ident.$method:ident($($argument:expr),*)) => {
        match $self {
            Self::Upright(frame) => frame.$method($($argument),*),
            Self::Rotated(frame) => frame.$method($($argument),*),
        }
    };
}

impl<L: HasDigits> Raw for EitherWayUp<'_, L> {
    type Cells = L::Cells;
    const CELLS: L::Cells = L::CELLS;
    const DIGITS: u8 = OneFrame::<L, false>::DIGITS;
    const COLONS: &'static [u8] = OneFrame::<L, false>::COLONS;
    const EXTRAS: &'static [&'static str] = OneFrame::<L, false>::EXTRAS;
    const FEATURES: Features = OneFrame::<L, false>::FEATURES.with(OneFrame::<L, true>::FEATURES);

    fn colons(&self) -> &'static [u8] {
        either!(self.colons())
    }

    fn set_colon(&mut self, position: u8, on: bool) {
        either!(self.set_colon(position, on));
    }

    fn shape(&self, digit: u8, face: Face, cell: u8) -> Glyph {
        either!(self.shape(digit, face, cell))
    }

    fn segments(&self, digit: u8) -> Glyph {
        either!(self.segments(digit))
    }

    fn load(&self, digit: u8) -> Glyph {
        either!(self.load(digit))
    }

    fn store(&mut self, digit: u8, glyph: Glyph) {
        either!(self.store(digit, glyph));
    }

    fn light_point(&mut self, digit: u8) {
        either!(self.light_point(digit));
    }

    fn has_point(&self, digit: u8) -> bool {
        either!(self.has_point(digit))
    }
}

/// Digits past this many are left out of a joined row.
const MOST_DIGITS: usize = 128;

/// The digits of `A`, and to their right those of `B`.
#[derive(Debug)]
pub struct Joined<A, B>(pub(crate) A, pub(crate) B);

impl<A: Raw, B: Raw> Joined<A, B> {
    /// The positions of the colons, and how many there are.
    const ALL_COLONS: &'static ([u8; MOST_DIGITS], usize) = &{
        let (mut all, mut count) = ([0; MOST_DIGITS], 0);
        while count < A::COLONS.len() + B::COLONS.len() && count < MOST_DIGITS {
            all[count] = match count.checked_sub(A::COLONS.len()) {
                None => A::COLONS[count],
                Some(index) => A::DIGITS + B::COLONS[index],
            };
            count += 1;
        }
        (all, count)
    };
}

macro_rules! half {
    ($self:ident.$method:ident($digit:ident $(, $argument:expr)*)) => {
        match $digit.checked_sub(A::DIGITS) {
            None => $self.0.$method($digit $(, $argument)*),
            Some(digit) => $self.1.$method(digit $(, $argument)*),
        }
    };
}

impl<A: Raw, B: Raw> Raw for Joined<A, B> {
    type Cells = [u8; MOST_DIGITS + 1];
    const CELLS: Self::Cells = [0; MOST_DIGITS + 1];
    const DIGITS: u8 = match A::DIGITS as usize + B::DIGITS as usize {
        digits @ ..MOST_DIGITS => digits as u8,
        _ => MOST_DIGITS as u8,
    };
    const COLONS: &'static [u8] = Self::ALL_COLONS.0.split_at(Self::ALL_COLONS.1).0;
    const EXTRAS: &'static [&'static str] = common_start(A::EXTRAS, B::EXTRAS);
    const FEATURES: Features = A::FEATURES.with(B::FEATURES);

    fn set_colon(&mut self, position: u8, on: bool) {
        self.0.set_colon(position, on);
        if let Some(position) = position.checked_sub(A::DIGITS) {
            self.1.set_colon(position, on);
        }
    }

    fn shape(&self, digit: u8, face: Face, cell: u8) -> Glyph {
        half!(self.shape(digit, face, cell))
    }

    fn segments(&self, digit: u8) -> Glyph {
        half!(self.segments(digit))
    }

    fn load(&self, digit: u8) -> Glyph {
        half!(self.load(digit))
    }

    fn store(&mut self, digit: u8, glyph: Glyph) {
        half!(self.store(digit, glyph));
    }

    fn light_point(&mut self, digit: u8) {
        half!(self.light_point(digit));
    }

    fn has_point(&self, digit: u8) -> bool {
        half!(self.has_point(digit))
    }
}

/// A cell must mean the same character on both panels.
const fn common_start<'a>(left: &'a [&'a str], right: &[&str]) -> &'a [&'a str] {
    let mut count = 0;
    while count < left.len()
        && count < right.len()
        && starts_with(left[count].as_bytes(), right[count].as_bytes())
    {
        count += 1;
    }
    left.split_at(count).0
}
