//! From the bytes of a number to its numerals, without `core::fmt` or division.
//!
//! Every type of number arrives as a sign and a slice of bytes, so all types share one copy of the code.
//! `magnitude` scales and rounds those bytes, `numerals` turns them into one cell for each place, and a
//! `Figure` adds the sign and the point.

pub mod figure;
pub mod magnitude;
pub mod numerals;
