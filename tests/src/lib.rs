//! What the test programs share.

pub mod chips;
pub mod rig;
