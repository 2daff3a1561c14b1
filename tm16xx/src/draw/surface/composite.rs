//! Surfaces that pass their work on to others.

use crate::HasDigits;
use crate::draw::Glyph;
use crate::draw::font::Face;
use crate::draw::font::token::starts_with;
use crate::draw::surface::one_frame::OneFrame;
use crate::draw::surface::span::Span;
use crate::draw::surface::{Features, JoinedCells, MAX_JOINED_DIGITS, SurfaceOps};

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
    const FEATURES: Features = OneFrame::<L, false>::FEATURES.with(OneFrame::<L, true>::FEATURES);

    #[inline]
    fn digit_count(&self) -> u8 {
        OneFrame::<L, false>::DIGITS
    }

    either_way_up! {
        fn colon_count(&;) -> u8;
        fn readout_count(&;) -> u8;
        fn extras(&;) -> &'static [&'static str];
        fn colon(&; index: u8) -> u8;
        fn set_colon(&mut; position: u8, on: bool);
        fn readout(&; index: u8) -> Span;
        fn shape(&; digit: u8, face: Face, cell: u8) -> Glyph;
        fn formable(&; digit: u8, glyph: Glyph) -> Glyph;
        fn load(&; digit: u8) -> Glyph;
        fn store(&mut; digit: u8, glyph: Glyph);
        fn put(&mut; digit: u8, face: Face, cell: u8, point: bool);
        fn put_on_blank(&mut; digit: u8, face: Face, cell: u8, point: bool);
        fn has_point(&; digit: u8) -> bool;
        fn light_point(&mut; digit: u8);
    }
}

/// The digits of `A`, and to their right those of `B`.
#[derive(Debug)]
pub struct Joined<A, B>(pub(crate) A, pub(crate) B);

/// Defines methods that call the method of the same name on the surface that has the digit.
macro_rules! on_own_side {
    ($(fn $name:ident(&$($mut:ident)?; digit $(, $argument:ident: $type:ty)*) $(-> $output:ty)?;)*) => {$(
        fn $name(&$($mut)? self, digit: u8 $(, $argument: $type)*) $(-> $output)? {
            match digit.checked_sub(self.0.digit_count()) {
                None => self.0.$name(digit $(, $argument)*),
                Some(digit) => self.1.$name(digit $(, $argument)*),
            }
        }
    )*};
}

impl<A: SurfaceOps, B: SurfaceOps> SurfaceOps for Joined<A, B> {
    type Cells = JoinedCells;
    const CELLS: JoinedCells = [0; size_of::<JoinedCells>()];
    const FEATURES: Features = A::FEATURES.with(B::FEATURES);

    #[inline]
    fn digit_count(&self) -> u8 {
        self.0.digit_count().saturating_add(self.1.digit_count()).min(MAX_JOINED_DIGITS)
    }

    #[inline]
    fn colon_count(&self) -> u8 {
        self.0.colon_count().saturating_add(self.1.colon_count())
    }

    #[inline]
    fn readout_count(&self) -> u8 {
        let count = side_readouts(&self.0).saturating_add(side_readouts(&self.1));
        if Self::FEATURES.some_readouts { count } else { 0 }
    }

    #[inline]
    fn extras(&self) -> &'static [&'static str] {
        common_start(self.0.extras(), self.1.extras())
    }

    fn colon(&self, index: u8) -> u8 {
        match index.checked_sub(self.0.colon_count()) {
            None => self.0.colon(index),
            Some(index) => self.0.digit_count() + self.1.colon(index),
        }
    }

    fn set_colon(&mut self, position: u8, on: bool) {
        self.0.set_colon(position, on);
        if let Some(position) = position.checked_sub(self.0.digit_count()) {
            self.1.set_colon(position, on);
        }
    }

    fn readout(&self, index: u8) -> Span {
        let Some(index) = index.checked_sub(side_readouts(&self.0)) else {
            return side_readout(&self.0, index);
        };
        side_readout(&self.1, index).shifted(self.0.digit_count())
    }

    on_own_side! {
        fn shape(&; digit, face: Face, cell: u8) -> Glyph;
        fn formable(&; digit, glyph: Glyph) -> Glyph;
        fn load(&; digit) -> Glyph;
        fn store(&mut; digit, glyph: Glyph);
        fn put(&mut; digit, face: Face, cell: u8, point: bool);
        fn put_on_blank(&mut; digit, face: Face, cell: u8, point: bool);
        fn has_point(&; digit) -> bool;
        fn light_point(&mut; digit);
    }
}

/// When only one side of a joined row has readouts, all of the other side counts as one readout.
fn side_readouts<S: SurfaceOps>(side: &S) -> u8 {
    if S::FEATURES.some_readouts { side.readout_count() } else { 1 }
}

fn side_readout<S: SurfaceOps>(side: &S, index: u8) -> Span {
    if S::FEATURES.some_readouts { side.readout(index) } else { Span::whole(side) }
}

/// The extra characters that both fonts list in the same order. Only for those does a cell mean the
/// same character on both panels.
#[inline]
fn common_start<'a>(left: &'a [&'a str], right: &[&str]) -> &'a [&'a str] {
    let is_same = |(left, right): &(&&str, &&str)| starts_with(left.as_bytes(), right.as_bytes());
    left.get(..left.iter().zip(right).take_while(is_same).count()).unwrap_or_default()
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
