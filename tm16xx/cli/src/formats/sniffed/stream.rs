//! One way to split a file of sniffed bytes into transactions.

use super::line::Sniffer;

/// Most files have one stream. A table has one for each analyzer in it, and if the table does not
/// mark where transactions end, one for each likely length of the pause between them.
#[derive(Clone, Copy, PartialEq)]
pub struct Stream {
    pub sniffer: Sniffer,
    /// The analyzer's place among those of the table.
    pub(super) analyzer: usize,
    pub(super) boundary: Boundary,
}

/// What separates a table's transactions.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Boundary {
    /// Rows of their own mark the chip select.
    SelectRows,
    /// The packet ID or the I²C address changes.
    Columns,
    /// A byte starts more than this many nanoseconds after the byte before.
    Pause(u64),
}

impl Stream {
    pub(super) fn only(sniffer: Sniffer) -> Self {
        Self { sniffer, analyzer: 0, boundary: Boundary::Columns }
    }
}
