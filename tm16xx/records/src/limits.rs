//! The limits that the reader enforces, and by which the runtime and the tool size their arrays.

/// The bytes of a chip's RAM. The runtime numbers its bits with a `u8`.
pub const MAX_RAM_BYTES: usize = 32;
/// The digits of a panel.
pub const MAX_DIGITS: usize = 32;
/// The bytes with which a chip answers a key read or a query.
pub const MAX_REPLY_BYTES: usize = 8;
/// The slots of a chip's settings.
pub const MAX_SLOTS: usize = 64;
