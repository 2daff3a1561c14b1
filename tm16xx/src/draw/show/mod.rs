//! How `show` places content on a panel that may lack points, colons or segments.
//!
//! `show` cannot fail, so it needs no copy of the frame. It draws the content with a `Pen`, which notes
//! what went wrong. If something did, it draws over that attempt at another place.

pub mod pen;
pub mod text;
