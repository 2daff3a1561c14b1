//! The limits that keep memory bounded, whatever a file holds.

/// Logic channels in one capture: one for each bit of a change.
pub const MOST_CHANNELS: usize = 64;
/// Bytes in a line of text, or in one word of a VCD.
pub const LONGEST_LINE: usize = 64 * 1024;
/// Bytes before the first sample of a text file, or in the metadata of a session file.
pub const LARGEST_HEADER: usize = 1024 * 1024;
/// Bytes in the name of a channel.
pub const LONGEST_NAME: usize = 256;
/// Files inside a session file. sigrok puts up to 4 MiB of samples in each.
pub const MOST_CHUNKS: usize = 65_534;
/// Bytes in a session file's list of those files.
pub const LARGEST_DIRECTORY: usize = 16 * 1024 * 1024;
/// Bytes that are kept of one sniffed transaction.
pub const LONGEST_TRANSACTION: usize = 4096;
/// Samples a second: one each picosecond.
pub const HIGHEST_SAMPLE_RATE: u64 = 1_000_000_000_000;
/// Days from the first sample to the last.
pub const LONGEST_CAPTURE_DAYS: u64 = 100;
pub const LONGEST_CAPTURE_PS: u64 = LONGEST_CAPTURE_DAYS * 24 * 60 * 60 * 1_000_000_000_000;
