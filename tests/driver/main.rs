//! The driver and its buses, edge by edge against the virtual chip.

mod asynchronous;
mod boards;
mod clicks;
mod clones;
mod commands;
mod datasheets;
mod debounce;
mod figures;
mod grids;
mod i2c;
mod ignored_bits;
mod keys;
mod listener;
mod many_keys;
mod odd_chip;
mod properties;
mod shared_bus;
mod soft_uart;
mod spi;
mod split_pin;
mod standby;
mod timing;
mod two_wire;
mod uart;
mod virtual_chip;
mod waking;
