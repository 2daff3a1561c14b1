//! Surfaces that pass their work on to others.

use crate::HasDigits;
use crate::draw::Glyph;
use crate::draw::font::Face;
use crate::draw::font::token::starts_with;
use crate::draw::surface::one_frame::OneFrame;
use crate::draw::surface::span::Span;
use crate::draw::surface::{Features, SurfaceOps};

/// The digits of one frame, whichever way up is chosen at run time.
#[derive(Debug)]
pub enum EitherWayUp<'a, L: HasDigits> {
    Upright(OneFrame<'a, L, false>),
    Rotated(OneFrame<'a, L, true>),
}

/// Defines methods that call the method of the same name on whichever surface is in use.
macro_rules! either_way_up {
    ($(fn $name:ident(&$($mut:ident)?; $($argument:ident: $type:ty),*) $(-> $output:ty)?;)*) => {$(
        fn $name(&$($mut)? self, $($argument: $type),*) $(-> $output)? {
            match self {
                Self::Upright(frame) => frame.$name($($argument),*),
                Self::Rotated(frame) => frame.$name($($argument),*),
            }
        }
    )*};
}

impl<L: HasDigits> SurfaceOps for EitherWayUp<'_, L> {
    type Cells = L::Cells;
    const CELLS: L::Cells = L::CELLS;
    const DIGITS: u8 = OneFrame::<L, false>::DIGITS;
    const COLON_COUNT: u8 = OneFrame::<L, false>::COLON_COUNT;
    const READOUT_COUNT: u8 = OneFrame::<L, false>::READOUT_COUNT;
    const EXTRAS: &'static [&'static str] = OneFrame::<L, false>::EXTRAS;
    const FEATURES: Features = OneFrame::<L, false>::FEATURES.with(OneFrame::<L, true>::FEATURES);

    either_way_up! {
        fn colon(&; index: u8) -> u8;
        fn set_colon(&mut; position: u8, on: bool);
        fn readout(&; index: u8) -> Span;
        fn shape(&; digit: u8, face: Face, cell: u8) -> Glyph;
        fn formable(&; digit: u8, glyph: Glyph) -> Glyph;
        fn load(&; digit: u8) -> Glyph;
        fn store(&mut; digit: u8, glyph: Glyph);
        fn put(&mut; digit: u8, face: Face, cell: u8, point: bool);
        fn has_point(&; digit: u8) -> bool;
        fn light_point(&mut; digit: u8);
    }
}

/// Digits past this many are left out of a joined row.
const MAX_JOINED_DIGITS: u8 = 128;

/// The digits of `A`, and to their right those of `B`.
#[derive(Debug)]
pub struct Joined<A, B>(pub(crate) A, pub(crate) B);

/// Defines methods that call the method of the same name on the surface that has the digit.
macro_rules! on_own_side {
    ($(fn $name:ident(&$($mut:ident)?; digit $(, $argument:ident: $type:ty)*) $(-> $output:ty)?;)*) => {$(
        fn $name(&$($mut)? self, digit: u8 $(, $argument: $type)*) $(-> $output)? {
            match digit.checked_sub(A::DIGITS) {
                None => self.0.$name(digit $(, $argument)*),
                Some(digit) => self.1.$name(digit $(, $argument)*),
            }
        }
    )*};
}

impl<A: SurfaceOps, B: SurfaceOps> SurfaceOps for Joined<A, B> {
    type Cells = [u8; MAX_JOINED_DIGITS as usize + 1];
    const CELLS: Self::Cells = [0; MAX_JOINED_DIGITS as usize + 1];
    const DIGITS: u8 = match A::DIGITS.saturating_add(B::DIGITS) {
        digits @ ..MAX_JOINED_DIGITS => digits,
        _ => MAX_JOINED_DIGITS,
    };
    const COLON_COUNT: u8 = A::COLON_COUNT.saturating_add(B::COLON_COUNT);
    const READOUT_COUNT: u8 = match (A::READOUT_COUNT, B::READOUT_COUNT) {
        (0, 0) => 0,
        _ => side_readouts::<A>().saturating_add(side_readouts::<B>()),
    };
    const EXTRAS: &'static [&'static str] = common_start(A::EXTRAS, B::EXTRAS);
    const FEATURES: Features = A::FEATURES.with(B::FEATURES);

    fn colon(&self, index: u8) -> u8 {
        match index.checked_sub(A::COLON_COUNT) {
            None => self.0.colon(index),
            Some(index) => A::DIGITS + self.1.colon(index),
        }
    }

    fn set_colon(&mut self, position: u8, on: bool) {
        self.0.set_colon(position, on);
        if let Some(position) = position.checked_sub(A::DIGITS) {
            self.1.set_colon(position, on);
        }
    }

    fn readout(&self, index: u8) -> Span {
        let Some(index) = index.checked_sub(side_readouts::<A>()) else {
            return side_readout(&self.0, index);
        };
        let Span { start, end } = side_readout(&self.1, index);
        Span { start: A::DIGITS + start, end: A::DIGITS + end }
    }

    on_own_side! {
        fn shape(&; digit, face: Face, cell: u8) -> Glyph;
        fn formable(&; digit, glyph: Glyph) -> Glyph;
        fn load(&; digit) -> Glyph;
        fn store(&mut; digit, glyph: Glyph);
        fn put(&mut; digit, face: Face, cell: u8, point: bool);
        fn has_point(&; digit) -> bool;
        fn light_point(&mut; digit);
    }
}

/// When only one side of a joined row has readouts, all of the other side counts as one readout.
const fn side_readouts<S: SurfaceOps>() -> u8 {
    if S::READOUT_COUNT == 0 { 1 } else { S::READOUT_COUNT }
}

fn side_readout<S: SurfaceOps>(side: &S, index: u8) -> Span {
    if S::READOUT_COUNT == 0 { Span { start: 0, end: S::DIGITS } } else { side.readout(index) }
}

/// The extra characters that both fonts list in the same order. Only for those does a cell mean the
/// same character on both panels.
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn joined_fonts_share_extra_characters_up_to_their_first_difference() {
        assert_eq!(common_start(&["ä", "ö", "ü"], &["ä", "ü", "ü"]), ["ä"]);
        assert_eq!(common_start(&["ä", "ö"], &["ä"]), ["ä"]);
    }
}
