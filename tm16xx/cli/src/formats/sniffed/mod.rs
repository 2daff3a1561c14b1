//! Bytes that something else has decoded already: typed lines, sigrok's annotations, and Saleae's
//! tables.
//!
//! `layout` tells the three apart, and the reader for each makes an `Item` of every line. `reader`
//! gathers the items into a `Packet` for each transaction.
//!
//! All typed text goes through one tokeniser, `words`, once the file's `habits` are known, such as
//! its `notation` for numbers. `marks` splits a line that holds several transactions, and `typed`
//! separates the bytes from the times, labels and remarks around them.

mod find_notation;
mod habits;
mod layout;
mod line;
mod marks;
mod notation;
mod reader;
mod saleae;
mod sigrok;
mod stream;
mod typed;
mod words;

pub use self::layout::Layout;
pub use self::line::Sniffer;
pub use self::reader::{Packet, Sniffed};
pub use self::stream::Stream;
