//! Pixels: on one frame's matrix, or on several as one.

use crate::frame::set_led;
use crate::records::is_lit;
use crate::{Frame, Layout};

/// A rectangle of pixels, counted from the top left. It is sealed, and only for use in bounds.
pub trait Pixels: PixelOps {}

impl<P: PixelOps> Pixels for P {}

/// The methods of [`Pixels`], in a trait that users cannot name.
pub trait PixelOps {
    /// The width and the height.
    const SIZE: [u16; 2];
    /// Switches one pixel. Outside the rectangle it does nothing.
    fn put(&mut self, at: [u16; 2], on: bool);
}

/// Pixels, in the panel's `matrix`. Without one, the mode's grids are the columns and its segments
/// the rows. `x` counts from the left and `y` from the top, and either may be of any integer type.
impl<L: Layout> Frame<L> {
    /// Switches one pixel. Outside the matrix it does nothing.
    pub fn set_pixel(&mut self, x: impl TryInto<u16>, y: impl TryInto<u16>, on: bool) {
        self.canvas().set_pixel(x, y, on);
    }

    /// Whether a pixel is on. One outside the matrix is not.
    #[must_use]
    pub fn pixel(&self, x: impl TryInto<u16>, y: impl TryInto<u16>) -> bool {
        coordinates(x, y).and_then(led::<L>).is_some_and(|led| is_lit(self.as_bytes(), led))
    }

    /// The matrix alone, to join to others or to draw on with embedded-graphics.
    pub fn canvas(&mut self) -> Canvas<&mut Self> {
        Canvas { pixels: self, turned: false }
    }
}

fn coordinates(x: impl TryInto<u16>, y: impl TryInto<u16>) -> Option<[u16; 2]> {
    Some([x.try_into().ok()?, y.try_into().ok()?])
}

fn led<L: Layout>(at: [u16; 2]) -> Option<u8> {
    const { L::PANEL.pixels }.led(at, |index| L::LISTED_PIXELS.get(index))
}

impl<L: Layout> PixelOps for &mut Frame<L> {
    const SIZE: [u16; 2] = L::PANEL.pixels.size();

    fn put(&mut self, at: [u16; 2], on: bool) {
        if let Some(led) = led::<L>(at) {
            set_led(self.ram.as_mut(), led, on);
        }
    }
}

/// The matrices of one or more frames, from [`Frame::canvas`].
///
/// With the feature `embedded-graphics` it is a `DrawTarget` of `BinaryColor`, whose `clear` leaves
/// digits and icons alone.
///
/// ```
/// tm16xx::tm16xx! { mod shield { chip: TM1640, panel: MatrixShield } }
///
/// # fn main() {
/// let (mut left, mut right) = (shield::Frame::new(), shield::Frame::new());
/// let mut canvas = left.canvas().beside(right.canvas());
/// assert_eq!((canvas.width(), canvas.height()), (16, 8));
/// canvas.set_pixel(9, 0, true);
/// assert!(right.pixel(1, 0));
/// # }
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use = "a canvas changes nothing until something is drawn on it"]
pub struct Canvas<P> {
    pixels: P,
    turned: bool,
}

impl<P: Pixels> Canvas<P> {
    /// How many columns it has.
    #[must_use]
    pub const fn width(&self) -> u16 {
        P::SIZE[0]
    }

    /// How many rows it has.
    #[must_use]
    pub const fn height(&self) -> u16 {
        P::SIZE[1]
    }

    /// Switches one pixel. Outside the canvas it does nothing.
    pub fn set_pixel(&mut self, x: impl TryInto<u16>, y: impl TryInto<u16>, on: bool) {
        if let Some(at) = coordinates(x, y) {
            self.put(at, on);
        }
    }

    /// Turns it through 180° if `turned`.
    pub fn rotated_if(self, turned: bool) -> Self {
        Self { turned: self.turned != turned, ..self }
    }

    /// One canvas of this and, to its right, `right`. Their tops are level.
    pub fn beside<Q: Pixels>(self, right: Canvas<Q>) -> Canvas<JoinedCanvases<P, Q, 0>> {
        Canvas { pixels: JoinedCanvases(self, right), turned: false }
    }

    /// One canvas of this and, under it, `below`. Their left edges are in line.
    pub fn above<Q: Pixels>(self, below: Canvas<Q>) -> Canvas<JoinedCanvases<P, Q, 1>> {
        Canvas { pixels: JoinedCanvases(self, below), turned: false }
    }

    fn put(&mut self, [x, y]: [u16; 2], on: bool) {
        let [width, height] = P::SIZE;
        if x < width && y < height {
            self.pixels.put(if self.turned { [width - 1 - x, height - 1 - y] } else { [x, y] }, on);
        }
    }
}

/// Two canvases, one after the other along an axis: 0 for x and 1 for y.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct JoinedCanvases<A, B, const AXIS: usize>(Canvas<A>, Canvas<B>);

impl<A: Pixels, B: Pixels, const AXIS: usize> PixelOps for JoinedCanvases<A, B, AXIS> {
    const SIZE: [u16; 2] = {
        let mut size = if A::SIZE[1 - AXIS] > B::SIZE[1 - AXIS] { A::SIZE } else { B::SIZE };
        size[AXIS] = A::SIZE[AXIS].saturating_add(B::SIZE[AXIS]);
        size
    };

    fn put(&mut self, mut at: [u16; 2], on: bool) {
        self.0.put(at, on);
        if let Some(beyond) = at[AXIS].checked_sub(A::SIZE[AXIS]) {
            at[AXIS] = beyond;
            self.1.put(at, on);
        }
    }
}
