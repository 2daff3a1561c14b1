//! The reference job with the common-anode panel.

#![no_std]
#![no_main]

use cortex_m_programs::{full_speed, stop};

#[cortex_m_rt::entry]
fn main() -> ! {
    let Ok(()) = jobs::reference::<jobs::anode::Layout, _>(full_speed(), |_| {});
    stop()
}
