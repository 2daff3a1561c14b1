//! Numbers with a fixed point.

use crate::draw::content::Quantity;
use crate::draw::number::magnitude::Remainder;
use crate::draw::show::Region;
use crate::draw::show::number::{show_rounded, with_most_decimals};
use crate::draw::surface::span::Span;
use crate::draw::{Integer, Surface};

/// A count of tenths, hundredths or smaller parts, for [`show`](crate::Frame::show). It shows as a
/// float does, with less code. [`Frame::number`](crate::Frame::number) returns one.
///
/// Two of them are equal only if their decimals are equal too: 7.5 is not 7.50.
///
/// ```
/// use tm16xx::Fixed;
///
/// tm16xx::tm16xx! { mod module { chip: TM1637, panel: FourDigitPoints } }
///
/// # fn main() {
/// # let mut frame = module::Frame::new();
/// frame.show((Fixed::new(215, 1), "°"));
/// assert_eq!(frame.text(), "21.5°");
/// frame.show(Fixed::new(12_346, 3));
/// assert_eq!(frame.text(), "12.35");
/// # }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Fixed<T> {
    value: T,
    decimals: u8,
}

impl<T: Integer> Fixed<T> {
    /// `value` divided by ten to the power of `decimals`.
    #[must_use]
    pub const fn new(value: T, decimals: u8) -> Self {
        Self { value, decimals }
    }

    /// The number without its point: 215 for 21.5.
    #[must_use]
    pub const fn value(self) -> T {
        self.value
    }

    /// How many of its numerals follow the point: 1 for 21.5.
    #[must_use]
    pub const fn decimals(self) -> u8 {
        self.decimals
    }
}

impl<T: Integer> Quantity for Fixed<T> {
    fn show_on<S: Surface>(self, surface: &mut S, region: Region) -> Option<Span> {
        let most = self.decimals.min(region.decimals.unwrap_or(u8::MAX));
        with_most_decimals::<S>(region.span, most, |decimals| {
            let (mut bytes, mut cut) = (self.value.magnitude(), Remainder::default());
            for _ in decimals..self.decimals {
                cut.cut_numeral(bytes.as_mut());
            }
            cut.round(bytes.as_mut());
            show_rounded(surface, region, bytes.as_ref(), self.value.is_negative(), decimals)
        })
    }
}
