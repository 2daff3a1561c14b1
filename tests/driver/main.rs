//! The driver and its buses, edge by edge against the virtual chip.

mod asynchronous;
mod commands;
mod datasheets;
mod debounce;
mod figures;
mod keys;
mod odd_chip;
mod properties;
mod shared_bus;
mod spi;
mod timing;
mod two_wire;
mod virtual_chip;
