//! How `show` places content on a panel that may lack points, colons or segments.
//!
//! `show` cannot fail, so it needs no copy of the frame. `text`, `number` and `time` each write their
//! cells with a `Pen`, which notes the `Flaws` of the attempt. If there are any, `arrange` draws over
//! that attempt at other places, and keeps the best. `caption` then adds a label or a unit on the
//! digits that a number has left.

pub mod arrange;
pub mod caption;
pub mod flaws;
pub mod number;
pub mod pen;
pub mod text;
pub mod time;

use crate::draw::surface::span::{Span, Style};

/// The digits that a value may use, with the options of its field.
///
/// It starts as the whole field. A readout, a label or a unit makes a narrower copy.
#[derive(Clone, Copy, Debug)]
pub struct Region {
    pub span: Span,
    pub style: Style,
    pub decimals: Option<u8>,
    /// Whether a time must have a colon or a point between its two parts. Three parts always must.
    pub needs_separator: bool,
}
