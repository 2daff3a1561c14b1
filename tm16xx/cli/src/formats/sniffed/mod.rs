//! Bytes that something else has decoded already: lines of hex, sigrok's annotations, and Saleae's
//! tables.

mod layout;
mod line;
mod reader;
mod sigrok;
mod table;
mod typed;
mod words;

pub use self::layout::Layout;
pub use self::line::Sniffer;
pub use self::reader::{Packet, Sniffed};
