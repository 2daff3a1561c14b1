//! The digits of a slice of frames or displays, whose length is known only at run time.

use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use crate::AsyncDisplay;
use crate::draw::font::Face;
use crate::draw::surface::one_frame::OneFrame;
use crate::draw::surface::span::Span;
use crate::draw::surface::{Features, JoinedCells, MAX_JOINED_DIGITS, SurfaceOps};
use crate::draw::{Digits, Glyph};
use crate::{Frame, HasDigits, Layout};

/// One field over all the digits of `modules`, from left to right. They are frames or displays of one
/// generated module, or mutable references to those. Displays must be flushed afterwards.
///
/// ```
/// tm16xx::tm16xx! { mod module { chip: TM1637, panel: FourDigitPoints } }
///
/// # fn main() {
/// let (mut frames, fitted) = ([module::Frame::new(); 8], 2);
/// tm16xx::across(&mut frames[..fitted]).show(-1234.5);
/// assert!(frames[0].text() == "  -1" && frames[1].text() == "234.5");
/// # }
/// ```
///
/// The field ends after 128 digits, and any others are left as they are. For an empty slice it has no
/// digits. To join different kinds of panel, use [`followed_by`](Digits::followed_by).
pub fn across<M: HasFrame<Layout: HasDigits>>(modules: &mut [M]) -> Digits<Chain<'_, M>> {
    Digits::whole(Chain(modules))
}

/// What [`across`] takes a slice of. Users cannot name it.
#[diagnostic::on_unimplemented(
    message = "`across` does not take a slice of `{Self}`",
    note = "it takes frames or displays, as in `across(&mut frames[..count])`"
)]
pub trait HasFrame {
    type Layout: Layout;

    fn frame(&self) -> &Frame<Self::Layout>;
    fn frame_mut(&mut self) -> &mut Frame<Self::Layout>;
}

impl<L: Layout> HasFrame for Frame<L> {
    type Layout = L;

    fn frame(&self) -> &Self {
        self
    }

    fn frame_mut(&mut self) -> &mut Self {
        self
    }
}

#[blocking_and_async]
impl<L: Layout, B> HasFrame for AsyncDisplay<L, B> {
    type Layout = L;

    fn frame(&self) -> &Frame<L> {
        AsyncDisplay::frame(self)
    }

    fn frame_mut(&mut self) -> &mut Frame<L> {
        AsyncDisplay::frame_mut(self)
    }
}

impl<M: HasFrame> HasFrame for &mut M {
    type Layout = M::Layout;

    fn frame(&self) -> &Frame<M::Layout> {
        M::frame(self)
    }

    fn frame_mut(&mut self) -> &mut Frame<M::Layout> {
        M::frame_mut(self)
    }
}

/// The surface of one module of a chain.
type Module<'a, M> = OneFrame<'a, <M as HasFrame>::Layout, false>;

/// The digits of each module in turn.
#[derive(Debug)]
pub struct Chain<'a, M>(&'a mut [M]);

/// Turns an index that runs through a chain, whose modules have `each` of something, into the number
/// of a module and the index within that module.
#[inline]
fn split(index: u8, each: u8) -> (u8, u8) {
    (index.checked_div(each).unwrap_or(0), index.checked_rem(each).unwrap_or(0))
}

impl<M: HasFrame<Layout: HasDigits>> Chain<'_, M> {
    const DIGITS_EACH: u8 = Module::<M>::DIGITS;

    /// How many of something the chain has, if its modules have `each`. Modules that lie wholly past
    /// the last digit of the row do not count.
    #[inline]
    fn total(&self, each: u8) -> u8 {
        let limit = const { MAX_JOINED_DIGITS.div_ceil(Self::DIGITS_EACH) };
        (self.0.len().min(limit.into()) as u8).saturating_mul(each)
    }

    /// A module's surface borrows its frame mutably, so `read` is given the surface of a copy. Past
    /// the end of the chain, that is a blank frame.
    #[inline]
    fn read<T>(&self, module: u8, read: impl FnOnce(Module<'_, M>) -> T) -> T {
        let frame = self.0.get(usize::from(module)).map(M::frame);
        read(OneFrame(&mut frame.copied().unwrap_or_default()))
    }

    #[inline]
    fn change(&mut self, module: u8, change: impl FnOnce(Module<'_, M>)) {
        if let Some(module) = self.0.get_mut(usize::from(module)) {
            change(OneFrame(module.frame_mut()));
        }
    }
}

/// Defines methods that call the method of the same name on the module that has the digit, by way
/// of `read` or `change`.
macro_rules! on_own_module {
    ($($way:ident $name:ident(&$($mut:ident)?; digit $(, $argument:ident: $type:ty)*) $(-> $output:ty)?;)*) => {$(
        fn $name(&$($mut)? self, digit: u8 $(, $argument: $type)*) $(-> $output)? {
            let (module, digit) = split(digit, Self::DIGITS_EACH);
            self.$way(module, |$($mut)? module| module.$name(digit $(, $argument)*))
        }
    )*};
}

impl<M: HasFrame<Layout: HasDigits>> SurfaceOps for Chain<'_, M> {
    type Cells = JoinedCells;
    const CELLS: JoinedCells = [0; size_of::<JoinedCells>()];
    const FEATURES: Features = Module::<M>::FEATURES;

    fn digit_count(&self) -> u8 {
        self.total(Self::DIGITS_EACH).min(MAX_JOINED_DIGITS)
    }

    #[inline]
    fn colon_count(&self) -> u8 {
        self.total(Module::<M>::COLONS)
    }

    #[inline]
    fn readout_count(&self) -> u8 {
        self.total(Module::<M>::READOUTS)
    }

    #[inline]
    fn extras(&self) -> &'static [&'static str] {
        const { M::Layout::PANEL.extras }
    }

    fn colon(&self, index: u8) -> u8 {
        let (module, index) = split(index, Module::<M>::COLONS);
        module * Self::DIGITS_EACH + self.read(module, |module| module.colon(index))
    }

    fn set_colon(&mut self, position: u8, on: bool) {
        let (module, position) = split(position, Self::DIGITS_EACH);
        self.change(module, |mut module| module.set_colon(position, on));
        // Where two modules meet, the colon may be at the end of the left one.
        if let (0, Some(left)) = (position, module.checked_sub(1)) {
            self.change(left, |mut left| left.set_colon(Self::DIGITS_EACH, on));
        }
    }

    fn readout(&self, index: u8) -> Span {
        let (module, index) = split(index, Module::<M>::READOUTS);
        self.read(module, |module| module.readout(index)).shifted(module * Self::DIGITS_EACH)
    }

    on_own_module! {
        read shape(&; digit, face: Face, cell: u8) -> Glyph;
        read formable(&; digit, glyph: Glyph) -> Glyph;
        read load(&; digit) -> Glyph;
        read has_point(&; digit) -> bool;
        change store(&mut; digit, glyph: Glyph);
        change put(&mut; digit, face: Face, cell: u8, point: bool);
        change put_on_blank(&mut; digit, face: Face, cell: u8, point: bool);
        change light_point(&mut; digit);
    }
}
