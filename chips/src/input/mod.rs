//! From a name or a path to a merged tree of text, knowing nothing of chips or panels.

pub mod builtin;
mod decode;
pub mod extends;
pub mod fields;
pub mod report;
pub mod scalar;
pub mod source;
mod spelling;
mod syntax;
mod tidy;
pub mod tree;
pub mod yaml;
