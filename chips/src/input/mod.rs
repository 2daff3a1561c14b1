//! From a name or a path to a merged tree of text. Nothing here knows what a chip or a panel is.
//!
//! `source` finds a file on disk or in `builtin`, and `decode` turns its bytes into text. `yaml`
//! parses the text into a `tree`, and `syntax` explains the mistakes that stop it. `tidy` resolves
//! merge keys, and `extends` merges each file over its base, with `spelling` to say which keys are
//! the same. The readers of chips and panels then take typed values out of the tree through
//! `mapping` and `scalar`, and collect their problems in a `report`.

pub mod builtin;
mod decode;
pub mod extends;
pub mod mapping;
mod pin_ranges;
pub mod report;
pub mod scalar;
pub mod source;
mod spelling;
mod syntax;
mod tidy;
pub mod tree;
pub mod yaml;
