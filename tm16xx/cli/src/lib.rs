//! The parts of the `tm16xx` host tool.
//!
//! This library serves the tool and its tests. It is not a stable API, and may change in any
//! release.

pub mod capture;
pub mod learn;
mod printable;

pub use printable::printable;
