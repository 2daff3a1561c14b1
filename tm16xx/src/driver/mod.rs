//! The three layers of the driver, and what they share.
//!
//! | Layer | Where |
//! | --- | --- |
//! | Commands and scripts | `command`, `query` and `write` have the types behind the generated `cmd` module, and `script` joins commands at compile time |
//! | `Unbuffered` | `unbuffered`, which takes whatever is `sendable` |
//! | `Display` | `display`, which keeps its settings in a `Stored` |
//!
//! In every layer, a command describes itself as an `Action`, and `transactions` turns that action
//! into bytes. Both drivers send those bytes through a `Port`, which owns the bus. The port's `Route`
//! puts a device address before each transaction, if the chip has such an address.

pub mod brightness;
pub mod command;
pub mod display;
pub mod i2c_address;
mod message;
mod port;
pub mod query;
pub mod route;
pub mod script;
pub mod sendable;
mod stored;
pub mod stray_bit;
mod transactions;
pub mod unbuffered;
pub mod write;
