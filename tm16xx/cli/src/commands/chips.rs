//! `tm16xx chips`

use std::io::Write;

use tm16xx_chips::{chip_names, panel_names};

use crate::output::table::table;
use crate::{Result, description};

pub fn run(out: &mut impl Write) -> Result<()> {
    let mut rows = vec![["Chip", "Bus", "Keys", "Modes"].map(String::from)];
    for name in chip_names() {
        let chip = description::chip(name)?;
        let modes: Vec<String> = chip.modes.iter().map(|mode| mode.name.camel()).collect();
        let keys = chip.keys.map_or(0, |scan| scan.keys.len());
        rows.push([chip.name, chip.bus.name().into(), keys.to_string(), modes.join(", ")]);
    }
    let panels: Vec<String> = panel_names().collect();
    Ok(writeln!(out, "{}\nPanels: {}", table(rows), panels.join(", "))?)
}
