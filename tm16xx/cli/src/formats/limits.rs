//! The limits that keep memory bounded, whatever a file holds.

/// Logic channels in one capture: one for each bit of a change.
pub const MAX_CHANNELS: usize = 64;
/// Bytes in a line of text, or in one word of a VCD.
pub const MAX_LINE_BYTES: usize = 64 * 1024;
/// Bytes before the first sample of a text file, or in the metadata of a session file.
pub const MAX_HEADER_BYTES: usize = 1024 * 1024;
/// Bytes in the name of a channel.
pub const MAX_NAME_BYTES: usize = 256;
/// Files inside a session file. sigrok puts up to 4 MiB of samples in each.
pub const MAX_CHUNKS: usize = 65_534;
/// Bytes in a session file's list of those files.
pub const MAX_DIRECTORY_BYTES: usize = 16 * 1024 * 1024;
/// Bytes that are kept of one sniffed transaction.
pub const MAX_TRANSACTION_BYTES: usize = 4096;
/// Samples a second: one each picosecond.
pub const MAX_SAMPLE_RATE: u64 = 1_000_000_000_000;
/// Days from the first sample to the last.
pub const MAX_CAPTURE_DAYS: u64 = 100;
pub const MAX_CAPTURE_PS: u64 = MAX_CAPTURE_DAYS * 24 * 60 * 60 * 1_000_000_000_000;
