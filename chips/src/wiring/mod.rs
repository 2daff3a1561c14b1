//! How both chip and panel files write pins, pairs of pins and the segments of a digit.

pub mod lists;
pub mod pairs;
pub mod segments;
